//! What the user should confirm before trusting an answer: it may be for a duty that they do not mean.

use super::Session;
use crate::duty::{Draft, Field, Input, Value};
use crate::text::screen::{calculator as text, form::numbered};
use crate::text::slewing::tools::NOT_APPLIED;
use crate::ui::form::FormState;
use crate::ui::prelude::*;
use std::cell::Cell;
use web_sys::Event;

/// For above the answers and above a document.
pub(crate) fn queries(session: Session) -> View {
    el("div.queries").child(live(move || doubtful_number(session))).child(live(move || example_values(session.form)))
}

/// For what leaves the screen: a sheet, or a saved selection.
pub(crate) fn reservations(session: Session) -> Option<View> {
    let weights = session.has_unused_weights.get().then(|| Arg::from(NOT_APPLIED));
    let all = weights.into_iter().chain(session.doubt().map(|(_, doubt)| doubt.sentence().into()));
    let lines: Vec<_> = all.map(|words| el("li").attr("data-level", "warning").child(words)).collect();
    (!lines.is_empty()).then(|| el("ul.notes").children(lines))
}

fn doubtful_number(session: Session) -> View {
    let Some((form, doubt)) = session.doubt() else { return nothing() };
    let settle = |(value, words)| {
        button(text::it_is(words), move |event| {
            keep_focus(&event);
            form.edit(&|draft| draft.set_value(doubt.field, doubt.place, &Value::Number(value)));
        })
    };
    let actions = el("div.actions").children(doubt.readings.clone().map(settle));
    notice("consult").attr("data-doubt", "").child(el("p").child(doubt.sentence())).child(actions)
}

/// Once the example is typed over, follows which of its values the user has yet to touch.
pub(super) fn track_example(form: FormState) {
    // The count of replacements when the form last held the example. A link that shares some values with it is not it.
    let example_at = Cell::new(None);
    browser::effect(move || {
        let (is_example, replaced) = (form.shows_example(), form.replaced.get());
        let was_example = example_at.replace(is_example.then_some(replaced)) == Some(replaced);
        let mut pairs = match (is_example, was_example) {
            (true, _) => Vec::new(),
            (false, true) => Draft::example(form.form, Default::default()).to_pairs(),
            (false, false) => form.leftovers.get_untracked(),
        };
        if !pairs.is_empty() {
            let now = form.draft.with(Draft::to_pairs);
            // A row moves up when one above it is removed.
            let is_moved = |old: &(String, String), new: &(String, String)| {
                old.1 == new.1 && old.0.rsplit('.').next() == new.0.rsplit('.').next()
            };
            let follow =
                |old| now.iter().find(|new| *new == old).or(now.iter().find(|new| is_moved(old, new))).cloned();
            pairs = pairs.iter().filter_map(follow).collect();
        }
        if form.leftovers.with_untracked(|known| *known != pairs) {
            form.leftovers.set(pairs);
        }
    });
}

pub(crate) fn example_values(form: FormState) -> View {
    let mut names: Vec<Arg> = Vec::new();
    for (field, place) in form.leftovers.get().iter().filter_map(|(path, _)| form.form.locate(path)) {
        let name = match place {
            Some((Field { input: Input::Rows { noun, .. }, .. }, index)) => numbered(*noun, index + 1).into(),
            _ => field.label.into(),
        };
        if !names.contains(&name) {
            names.push(name);
        }
    }
    if names.is_empty() {
        return nothing();
    }
    let confirm = quiet_button(text::THEY_ARE_MINE, move |event| {
        keep_focus(&event);
        form.leftovers.set(Vec::new());
    });
    let words = el("p").child(text::still_the_examples(Arg::List(names))).child(" ").child(confirm);
    notice("info").attr("data-leftovers", "").child(words)
}

/// The button goes with its notice.
fn keep_focus(event: &Event) {
    browser::focus(event, ".answers, h1[tabindex]".to_owned());
}

/// The answers that were given in a request stay in the duty, where the form does not show them.
pub(super) fn request_answers(form: FormState) -> View {
    let further = || form.form.sections.iter().filter(|it| !it.is_shown()).flat_map(|it| it.fields).copied();
    let stated: Vec<_> = form.draft.with(|draft| further().filter(|field| draft.states(field)).collect());
    if stated.is_empty() {
        return nothing();
    }
    el("p.help kept").child(text::kept_from_request(stated.iter().map(|field| field.label).collect()))
}
