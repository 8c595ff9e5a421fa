//! The panel that a machine is typed in.

use super::leading::Pinned;
use super::omitted::omitted_fields;
use super::shaft_speed::ShaftSpeed;
use crate::duty::common::SPEED;
use crate::duty::{Draft, Field};
use crate::project::Worksheet;
use crate::text::screen::{calculator as text, draft};
use crate::ui::form::WholeForm;
use crate::ui::prelude::*;
use crate::ui::results::{OfRings, Rings, own_essentials};

const OTHERS_SHOWN: usize = 3;
/// Enough to tell one machine from another.
const VALUES_NAMED: usize = 3;

#[component]
pub(super) fn DutyPanel(#[prop(into)] on_see_answers: Callback<()>) -> impl IntoView {
    let session = use_session();
    let (title, omitted) = (session.kind.form().title, omitted_fields(session));
    let title = match session.shell.embedded {
        true => view! { <h2 class="title">{title}</h2> }.into_any(),
        false => view! { <h1 class="title">{title}</h1> }.into_any(),
    };
    view! {
        <section class="duty" aria-label=text::DUTY>
            <div class="bar">{title}<ClearButton /></div>
            <OtherMachines />
            {session.builder.map(|machine| view! { <OfRings pick=move |it: &'static Rings| (it.load_builder)(machine) /> })}
            <Keyed key=move || omitted.with(|all| all.iter().map(|field| field.key).collect::<String>()) let:_>
                <WholeForm state=session.form is_idle=session.is_idle.0 omitted=omitted.get() essentials=own_essentials(session.kind, session.form)>
                    {session.shaft_speed.filter(|_| !omitted.read().contains(&&SPEED.field)).map(|drive| view! { <ShaftSpeed drive /> })}
                </WholeForm>
            </Keyed>
            {(use_slots().installed_part)()}
            {session.wear.map(|readings| view! { <OfRings pick=move |it: &'static Rings| (it.wear_check)(readings) /> })}
            <RequestAnswers />
            <Pinned on_click=on_see_answers />
        </section>
    }
}

#[component]
fn ClearButton() -> impl IntoView {
    let sheet = use_session().sheet;
    let cleared = RwSignal::new(None::<Worksheet>);
    // Only until the next change, which it would undo too.
    let can_undo = Memo::new(move |_| {
        let is_untouched =
            |before: &Worksheet| sheet.with(|now| now.link().machine() == before.cleared().link().machine());
        cleared.with(|before| before.as_ref().is_some_and(is_untouched))
    });
    let click = move || match cleared.get_untracked().filter(|_| can_undo.get_untracked()) {
        Some(before) => {
            sheet.set(before);
            cleared.set(None);
        }
        None => {
            cleared.set(Some(sheet.get_untracked()));
            sheet.update(|sheet| *sheet = sheet.cleared());
        }
    };
    view! { <Button look="quiet" on_click=click>{move || if can_undo.get() { text::UNDO_CLEAR } else { text::CLEAR }}</Button> }
}

/// The way back to what was typed here before another machine was opened.
#[component]
fn OtherMachines() -> impl IntoView {
    let others = use_session().others;
    let item = |sheet: &Worksheet| {
        let (link, name) = (sheet.link(), name_of(sheet));
        view! { <li><LinkTo link>{name}</LinkTo></li> }
    };
    move || {
        let items: Vec<_> = others.with(|all| all.iter().take(OTHERS_SHOWN).map(item).collect());
        (!items.is_empty())
            .then(|| view! { <div class="earlier help"><span>{draft::TYPED_EARLIER}</span><ul>{items}</ul></div> })
    }
}

/// Its tag, and the first of its numbers.
fn name_of(sheet: &Worksheet) -> Arg {
    let duty = sheet.duty();
    let number = |(path, _): (String, String)| {
        let (range, entry) = (duty.form.locate(&path)?.0.range()?, duty.entry(&path));
        let Ok(reading) = entry.reading(range, duty.format()) else { return Some(crate::duty::excerpt(&entry.text)) };
        Some(range.dimension.ungrouped(reading.value, reading.unit, duty.format().locale))
    };
    let typed = if duty.is_example() { Vec::new() } else { duty.to_pairs() };
    let tag = sheet.settings().get("tag").map(crate::duty::excerpt);
    let words: Vec<_> = tag.into_iter().chain(typed.into_iter().filter_map(number).take(VALUES_NAMED)).collect();
    if words.is_empty() { duty.form.title.into() } else { words.join(" · ").into() }
}

/// The answers that were given in a request stay in the duty, where the form does not show them.
#[component]
fn RequestAnswers() -> impl IntoView {
    let state = use_session().form;
    let unshown = move || state.form.sections.iter().filter(|it| !it.is_shown()).flat_map(|it| it.fields).copied();
    let stated =
        Memo::new(move |_| state.draft.with(|it| unshown().filter(|field| it.states(field)).collect::<Vec<_>>()));
    let quote = move |field: &&'static Field| {
        let typed = state.draft.with(|draft| draft.entry(field.key).text);
        match field.input {
            crate::duty::Input::Text { .. } => draft::quoted(field.label, crate::duty::excerpt(&typed)).into(),
            _ => Arg::from(field.label),
        }
    };
    let words =
        Memo::new(move |_| stated.with(|all| draft::kept_from_request(Arg::List(all.iter().map(quote).collect()))));
    let remove = move || {
        state.edit(&|draft: &mut Draft| unshown().for_each(|field| draft.set_text(field.key, "")));
        state.form.fields().next().inspect(|first| state.focus(first.key));
    };
    view! {
        <Show when=move || stated.with(|all| !all.is_empty())>
            <p class="help kept">{move || words.get()} " " <Button look="quiet" on_click=remove>{draft::REMOVE_ANSWERS}</Button></p>
        </Show>
    }
}
