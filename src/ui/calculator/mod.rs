//! A calculator: the form on one side, the answers on the other.

mod example;
mod leading;
mod queries;
mod session;
mod views;

pub(crate) use example::example_values;
pub(crate) use queries::{queries, reservations};
pub(crate) use session::Session;

use super::deferred::deferred;
use super::prelude::*;
use super::{form, form::FormState, results, slewing};
use crate::duty::{Draft, Form, Kind};
use crate::text::screen::calculator as text;
use std::cell::RefCell;

/// With a form's id, the key under which the tab keeps its draft as a link, for a reload or an update.
const DRAFT_KEY: &str = "shaftwise.draft.";

thread_local! {
    /// What was last typed in each calculator, for when the user comes back to it.
    static LAST_DRAFTS: RefCell<Vec<Draft>> = const { RefCell::new(Vec::new()) };
}

/// The calculator as a page of the app, in step with the address bar.
pub(super) fn page(shell: Shell, kind: Kind) -> View {
    let session = Session::new(shell, kind, last_draft(shell, kind.form()));
    if kind == Kind::Slewing {
        slewing::remember_warning(session);
    }
    let visits = views::follow_links(session);
    remember(session.form);
    // A link without the duty, such as the tab that is open already, must be given it again.
    shell.keep_address(move || visits.with(|_| session.address()));
    views::current(session)
}

/// A form beside the calculator's own, kept until the tab is closed.
pub(super) fn remembered_form(shell: Shell, form: &'static Form) -> FormState {
    let state = FormState::new(shell, last_draft(shell, form));
    if !shell.embedded {
        remember(state);
    }
    state
}

fn last_draft(shell: Shell, form: &'static Form) -> Draft {
    let last = LAST_DRAFTS.with_borrow(|drafts| drafts.iter().find(|draft| draft.form == form).cloned());
    let before_reload = || {
        let link = Link::parse(&browser::tab_storage()?.get_item(&[DRAFT_KEY, form.id].concat()).ok()??);
        Some(link.draft(form, link.format(shell.format.get())))
    };
    let remembered = if shell.embedded { None } else { last.or_else(before_reload) };
    remembered.unwrap_or_else(|| Draft::example(form, shell.format.get()))
}

fn remember(form: FormState) {
    browser::effect(move || {
        let draft = form.draft.get();
        LAST_DRAFTS.with_borrow_mut(|drafts| {
            drafts.retain(|other| other.form != draft.form);
            drafts.push(draft);
        });
    });
}

/// Called as the page goes, for `last_draft` to find after a reload.
pub(super) fn store_drafts() {
    let Some(storage) = browser::tab_storage() else { return };
    for draft in LAST_DRAFTS.with_borrow(Vec::clone) {
        let link = Link::to_draft(&draft).with_format(draft.format());
        _ = storage.set_item(&[DRAFT_KEY, draft.form.id].concat(), &link.fragment());
    }
}

/// The form and the answers, in the app or in the embedded element.
pub(super) fn workspace(session: Session) -> View {
    let title = session.kind.form().title;
    let title = if session.shell.embedded { el("h2.title") } else { el("h1.title") }.child(title);
    let clear = live(move || clear_button(session));
    let is_slewing = session.kind == Kind::Slewing;
    let duty = el("section.duty")
        .attr("aria-label", text::DUTY)
        .child(el("div.bar").child(title).child(live(move || example::mark(session.form))).child(clear))
        .maybe(
            session.builder.map(|machine| component("load-builder", move || slewing::load_builder(session, machine))),
        )
        .child(form::form(session.form, session.is_unhurried))
        .child(super::catalog::installed_part(session))
        .child(live(move || queries::request_answers(session.form)))
        .child(leading::pinned(session));
    let answers = el("section.answers").attr("aria-label", text::ANSWERS).attr("tabindex", "-1");
    let answers = answers.child(live(move || match session.setting("saved") {
        Some(_) if !session.shell.embedded => deferred(move |screens| (screens.reopened)(session)),
        _ => nothing(),
    }));
    let answers =
        answers.maybe(is_slewing.then(|| live(move || slewing::unused_weights(session)))).child(queries(session));
    let wear_check = session.wear.map(|readings| slewing::wear_check(session, readings));
    el("div.calculator")
        .attr("data-kind", session.kind.id())
        .child(duty)
        .child(answers.child(results::results(session)).maybe(wear_check))
        .child(leading::announcer(session))
}

fn clear_button(session: Session) -> View {
    match session.cleared.get().filter(|_| session.form.draft.with(|draft| draft.to_pairs().is_empty())) {
        Some(cleared) => quiet_button(text::UNDO_CLEAR, move |_| session.restore(&cleared)),
        None => quiet_button(text::CLEAR, move |_| session.clear()),
    }
}
