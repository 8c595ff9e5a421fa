//! A choice from a list. A long list can be searched in any language, with or without accents.

use super::control::Control;
use crate::duty::Choice;
use crate::text::screen::form as text;
use crate::text::{fold, matches_words};
use crate::ui::prelude::*;
use web_sys::{Event, KeyboardEvent};

const SEARCHABLE_FROM: usize = 60;
const SORTED_FROM: usize = 20;
const MATCHES_SHOWN: usize = 12;

pub(super) fn choice(
    control: &Control,
    mut choices: Vec<Choice>,
    default: Option<&str>,
    search: RwSignal<String>,
) -> View {
    if choices.len() >= SORTED_FROM {
        let name = |words: Text| fold(words.get(control.format.locale));
        let mut keyed: Vec<_> = choices.iter().map(|it| ((it.group.map(name), name(it.label)), *it)).collect();
        crate::order::sort_by(&mut keyed, &|a, b| a.0.cmp(&b.0));
        choices = keyed.into_iter().map(|(_, choice)| choice).collect();
    }
    let chosen = if control.entry.is_blank() { default.unwrap_or_default() } else { &control.entry.text };
    let mut select = control
        .bind(el("select"))
        .maybe(default.is_none().then(|| option(String::new(), text::NOT_STATED.into(), chosen)));
    let (name, unknown): (Arg, _) = match choices.iter().find(|choice| choice.id == chosen) {
        Some(choice) => (choice.label.into(), false),
        None if chosen.is_empty() => (text::NOT_STATED.into(), false),
        // A mangled link's value stays visible beside its error.
        None => (crate::duty::excerpt(chosen).into(), true),
    };
    select = select.maybe(unknown.then(|| option(chosen.to_owned(), name.clone(), chosen)));
    for group in choices.chunk_by(|a, b| a.group == b.group) {
        let options = group.iter().map(|choice| option(choice.id.to_owned(), choice.label.into(), chosen));
        select = match group[0].group {
            Some(name) => select.child(el("optgroup").attr("label", name).children(options)),
            None => select.children(options),
        };
    }
    let select = select.prop("value", chosen).on("change", control.store());
    let select = el("div.choice").attr("data-chosen", name).child(select);
    let finder = (choices.len() >= SEARCHABLE_FROM).then(|| finder(control.clone(), choices, search));
    el("div.field wide").child(control.label()).child(select).maybe(finder).child(control.under(None))
}

fn finder(control: Control, choices: Vec<Choice>, search: RwSignal<String>) -> View {
    live(move || {
        let query = searched(search);
        let names = |it: &Choice| {
            it.group.into_iter().chain([it.label]).flat_map(Text::in_each_language).collect::<Vec<_>>().join(" ")
        };
        let mut found: Vec<_> =
            choices.iter().filter(|it| !query.trim().is_empty() && matches_words(&names(it), &query)).collect();
        // Enter takes the first, which should be the one named so and not a special case of it.
        let start = fold(query.trim());
        let is_named = |it: &Choice| it.label.in_each_language().any(|name| fold(name).starts_with(&start));
        crate::order::sort_by(&mut found, &|a, b| is_named(b).cmp(&is_named(a)));
        let pick = |choice: &Choice| {
            let (state, path, id) = (control.state, control.path.clone(), choice.id);
            move |event: Event| {
                state.edit(&|draft| draft.set_text(&path, id));
                search.set(String::new());
                browser::focus(&event, ["select[name='", &path, "']"].concat());
            }
        };
        let first = found.first().map(|choice| pick(choice));
        let input = el("input")
            .attr("type", "search")
            .attr("placeholder", text::SEARCH_THE_LIST)
            .attr("aria-label", text::search_in(control.field.label))
            .prop("value", &query)
            .on("input", move |event| search.set(browser::target_value(&event)))
            .on("keydown", move |event| {
                let is_enter =
                    wasm_bindgen::JsCast::dyn_ref::<KeyboardEvent>(&event).is_some_and(|it| it.key() == "Enter");
                first.iter().filter(|_| is_enter).for_each(|pick| pick(event.clone()));
            });
        let item = |choice: &&Choice| {
            el("li").child(button(choice.label, pick(choice)).maybe(choice.group.map(|group| el("small").child(group))))
        };
        let count = match found.len() {
            0 if !query.trim().is_empty() => text::NO_MATCH.into(),
            count if count > MATCHES_SHOWN => text::more_matches(count - MATCHES_SHOWN).into(),
            _ => nothing(),
        };
        el("div.finder")
            .child(input)
            .maybe((!found.is_empty()).then(|| el("ul").children(found.iter().take(MATCHES_SHOWN).map(item))))
            .child(el("p.help").attr("role", "status").child(count))
    })
}
