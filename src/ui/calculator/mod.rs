//! A calculator: the form on one side, the answers on the other.

mod leading;
mod session;

pub(crate) use session::Session;

use super::prelude::*;
use super::{form, results};
use crate::duty::{Draft, Kind};
use crate::text::screen::calculator as text;
use std::cell::RefCell;

thread_local! {
    /// What was last typed in each calculator, for when the user comes back to it.
    static LAST_DRAFTS: RefCell<Vec<Draft>> = const { RefCell::new(Vec::new()) };
}

/// The calculator as a page of the app, in step with the address bar.
pub(super) fn page(shell: Shell, kind: Kind) -> View {
    let last = LAST_DRAFTS.with_borrow(|drafts| drafts.iter().find(|draft| draft.form == kind.form()).cloned());
    let session = Session::new(shell, kind, last.unwrap_or_else(|| Draft::example(kind.form(), shell.format.get())));
    browser::effect(move || {
        let link = shell.link.get();
        if super::pages::route_of(&link) == kind.id() {
            untrack(|| session.open(&link));
        }
    });
    browser::effect(move || {
        let draft = session.form.draft.get();
        LAST_DRAFTS.with_borrow_mut(|drafts| {
            drafts.retain(|other| other.form != draft.form);
            drafts.push(draft);
        });
    });
    shell.keep_address(move || session.address());
    workspace(session)
}

/// The form and the answers, in the app or in the embedded element.
pub(super) fn workspace(session: Session) -> View {
    let title = session.kind.form().title;
    let title = if session.shell.embedded { el("h2.title") } else { el("h1.title") }.child(title);
    let clear = live(move || clear_button(session));
    let duty = el("section.duty")
        .attr("aria-label", text::DUTY)
        .child(el("div.bar").child(title).child(live(move || example_mark(session))).child(clear))
        .child(form::form(session.form))
        .child(leading::pinned(session));
    let answers = el("section.answers").attr("aria-label", text::ANSWERS).attr("tabindex", "-1");
    el("div.calculator")
        .attr("data-kind", session.kind.id())
        .child(duty)
        .child(answers.child(results::results(session)))
        .child(leading::announcer(session))
}

fn example_mark(session: Session) -> View {
    if session.shows_example() {
        el("span.tag").attr("title", text::EXAMPLE_HELP).child(text::EXAMPLE)
    } else {
        nothing()
    }
}

fn clear_button(session: Session) -> View {
    match session.cleared.get().filter(|_| session.form.draft.with(|draft| draft.to_pairs().is_empty())) {
        Some(draft) => quiet_button(text::UNDO_CLEAR, move |_| session.form.replace(draft.clone())),
        None => quiet_button(text::CLEAR, move |_| session.clear()),
    }
}
