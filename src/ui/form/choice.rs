//! A choice from a list. A long list can be searched in any language, with or without accents.

use super::control::{Control, FieldLabel, Under};
use crate::duty::slewing::nearest_applications;
use crate::duty::{Choice, excerpt};
use crate::text::screen::form as text;
use crate::text::{fold, matches_words};
use crate::ui::prelude::*;
use crate::units::Locale;
use leptos::ev::KeyboardEvent;

const SEARCHABLE_FROM: usize = 60;
const SORTED_FROM: usize = 20;
const MATCHES_SHOWN: usize = 12;

#[component]
pub(super) fn ChoiceField(control: Control, choices: Vec<Choice>, default: Option<&'static str>) -> impl IntoView {
    let is_searchable = choices.len() >= SEARCHABLE_FROM || *control.field == crate::duty::slewing::APPLICATION;
    let choices = StoredValue::new(choices);
    let chosen = Memo::new(move |_| {
        let typed = control.text();
        if typed.trim().is_empty() { default.unwrap_or_default().to_owned() } else { typed }
    });
    let find = move |id: &str| choices.with_value(|all| all.iter().find(|choice| choice.id == id).copied());
    // A mangled link's value stays visible beside its error.
    let unknown = Memo::new(move |_| Some(chosen.get()).filter(|id| !id.is_empty() && find(id).is_none()));
    let name = move || match control.example().unwrap_or_else(|| chosen.get()) {
        id if id.is_empty() => Arg::from(text::NOT_STATED),
        id => find(&id).map_or_else(|| excerpt(&id).into(), |choice| choice.label.into()),
    };
    let locale = Memo::new(move |_| control.held.with(|held| held.format.locale));
    let option = move |id: &str, label: Arg| {
        view! { <option value=id.to_owned() prop:selected=chosen.with_untracked(|it| it == id)>{label}</option> }
    };
    let group = move |group: &[Choice]| {
        let options: Vec<_> = group.iter().map(|choice| option(choice.id, choice.label.into())).collect();
        match group[0].group {
            Some(name) => view! { <optgroup label=name>{options}</optgroup> }.into_any(),
            None => options.into_any(),
        }
    };
    let listed = move || {
        let all = in_order(choices.get_value(), locale.get());
        all.chunk_by(|a, b| a.group == b.group).map(group).collect::<Vec<_>>()
    };
    view! {
        <div class="field wide">
            <FieldLabel control />
            <div class="choice" class:example=move || control.example().is_some() data-chosen=name>
                <select
                    {..control.binding()}
                    node_ref={control.focus_target::<html::Select>()}
                    prop:value=move || chosen.get()
                    on:change=move |event| control.store(&event_target_value(&event))
                >
                    {default.is_none().then(|| option("", text::NOT_STATED.into()))}
                    {move || unknown.get().map(|id| option(&id, excerpt(&id).into()))}
                    {listed}
                </select>
            </div>
            {is_searchable.then(|| view! { <Finder control choices /> })}
            <Under control />
        </div>
    }
}

fn in_order(mut choices: Vec<Choice>, locale: Locale) -> Vec<Choice> {
    if choices.len() >= SORTED_FROM {
        let name = |words: Text| fold(words.get(locale));
        choices.sort_by_cached_key(|choice| (choice.group.map(name), name(choice.label)));
    }
    choices
}

#[component]
fn Finder(control: Control, choices: StoredValue<Vec<Choice>>) -> impl IntoView {
    let query = search_query();
    // With whether they are only the nearest to what was asked for.
    let result = Memo::new(move |_| {
        let (query, all) = (query.read(), choices.read_value());
        let (named, nearest) = (search(&all, &query), nearest_applications(&query));
        let nearest: Vec<_> = all.iter().copied().filter(|it| named.is_empty() && nearest.contains(&it.id)).collect();
        if nearest.is_empty() { (named, false) } else { (nearest, true) }
    });
    let found = Memo::new(move |_| result.read().0.clone());
    let pick = move |choice: Choice| {
        control.store(choice.id);
        query.set(String::new());
        control.state.focus(&control.path());
    };
    let pick_first = move |event: KeyboardEvent| {
        if let Some(first) = found.with_untracked(|found| found.first().copied()).filter(|_| event.key() == "Enter")
            && !result.read_untracked().1
        {
            pick(first);
        }
    };
    let count = move || match result.read().0.len() {
        _ if result.read().1 => Some(Arg::from(text::NO_JIB_CRANE)),
        0 if query.with(|query| !query.trim().is_empty()) => Some(Arg::from(text::NO_MATCH)),
        count => (count > MATCHES_SHOWN).then(|| text::more_matches(count - MATCHES_SHOWN).into()),
    };
    view! {
        <div class="finder">
            <input
                type="search"
                placeholder=text::SEARCH_THE_LIST
                aria-label=text::search_in(control.field.label)
                prop:value=move || query.get()
                on:input=move |event| query.set(event_target_value(&event))
                on:keydown=pick_first
            />
            <ul hidden=move || found.with(Vec::is_empty)>
                <For each=move || found.get().into_iter().take(MATCHES_SHOWN) key=|choice| choice.id let:choice>
                    <li>
                        <Button on_click=move || pick(choice)>
                            {choice.label} {choice.group.map(|group| view! { <small>{group}</small> })}
                        </Button>
                    </li>
                </For>
            </ul>
            <p class="help" role="status">{count}</p>
        </div>
    }
}

fn search(choices: &[Choice], query: &str) -> Vec<Choice> {
    let start = fold(query.trim());
    let names = |it: &Choice| {
        it.group.into_iter().chain([it.label]).flat_map(Text::in_each_language).collect::<Vec<_>>().join(" ")
    };
    let found = choices.iter().copied().filter(|it| !start.is_empty() && matches_words(&names(it), query));
    // Enter takes the first, which should be the one named so and not a special case of it.
    let is_named = |it: &Choice| it.label.in_each_language().any(|name| fold(name).starts_with(&start));
    let (named, others): (Vec<_>, Vec<_>) = found.partition(is_named);
    [named, others].concat()
}
