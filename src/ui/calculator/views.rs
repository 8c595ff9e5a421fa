//! Moving between a calculator and its documents, without losing what was typed in either.

use super::{Session, workspace};
use crate::duty::Draft;
use crate::ui::deferred::deferred;
use crate::ui::documents::{self, Contact, TITLE_BLOCK};
use crate::ui::prelude::*;
use std::cell::RefCell;

pub(super) fn current(session: Session) -> View {
    let contact = Contact::new(session.shell);
    live(move || {
        let view = session.setting("view").unwrap_or_default();
        component(view.clone(), move || match documents::VIEWS.into_iter().find(|known| *known == view) {
            Some(view) => deferred(move |screens| component("", move || (screens.document)(session, contact, view))),
            None => workspace(session),
        })
    })
}

/// Opens each link that is navigated to, and counts them.
///
/// An entry of the history holds the duty as it was when the user left that view. Going back to it must not undo what
/// they have typed in another view since, so there the form stays as it is. A link that is opened afresh always counts.
pub(super) fn follow_links(session: Session) -> RwSignal<u32> {
    let (shell, visits) = (session.shell, RwSignal::new(0_u32));
    let previous = RefCell::new(shell.link.get_untracked());
    let left_behind = RefCell::new(Vec::new());
    browser::effect(move || {
        let link = shell.link.get();
        if crate::ui::pages::route_of(&link) != session.kind.id() {
            return;
        }
        untrack(|| {
            let (before, is_revisit) = (previous.replace(link.clone()), browser::is_revisit());
            browser::mark_history_entry();
            visits.update(|count| *count = count.wrapping_add(1));
            if before.get("view") != link.get("view") {
                let opened = link.draft(session.kind.form(), shell.format.get()).to_pairs();
                let is_stale = is_revisit && left_behind.borrow().contains(&opened);
                left_behind.borrow_mut().push(session.form.draft.with(Draft::to_pairs));
                if is_stale {
                    let keep =
                        |(key, _): &(&str, Text)| session.change_setting(key, before.get(key).unwrap_or_default());
                    return TITLE_BLOCK.iter().for_each(keep);
                }
            }
            session.open(&link);
        });
    });
    visits
}
