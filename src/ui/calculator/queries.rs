//! What the user should confirm before trusting an answer: it may be for a duty that they do not mean.

use super::{Session, example_values};
use crate::duty::Value;
use crate::text::screen::calculator as text;
use crate::text::slewing::tools::NOT_APPLIED;
use crate::ui::form::FormState;
use crate::ui::prelude::*;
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

/// The button goes with its notice.
pub(super) fn keep_focus(event: &Event) {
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
