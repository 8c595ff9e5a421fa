//! A session as a page of the app: it opens what the address names, and keeps the address and the tab in step.

use super::{Session, Shell, address, use_shell};
use crate::duty::{Draft, Kind};
use crate::project::{Link, RecentDrafts, Worksheet};
use crate::ui::browser::{self, history};
use leptos::prelude::*;

const DRAFTS: &str = "shaftwise.drafts";
/// With a form's id, where the first release kept its draft.
const FIRST_FORMAT: &str = "shaftwise.draft.";

#[derive(Clone, Copy)]
struct Recent(StoredValue<RecentDrafts>);

pub(crate) fn provide_recent_drafts() {
    let stored = browser::tab_item(DRAFTS);
    let mut recent = RecentDrafts::read(stored.as_deref().unwrap_or_default());
    for kind in Kind::ALL.iter().filter(|_| stored.is_none()) {
        recent.add_first_format(history::new_id(), kind.form(), &|id| browser::tab_item(&[FIRST_FORMAT, id].concat()));
    }
    provide_context(Recent(StoredValue::new(recent)));
}

/// A calculator that the first release left a draft of in this tab.
pub(crate) fn first_format_calculator() -> Option<Kind> {
    Kind::ALL.iter().copied().find(|kind| browser::tab_item(&[FIRST_FORMAT, kind.form().id].concat()).is_some())
}

impl Session {
    /// For a calculator's page. It opens each link to that calculator that is navigated to.
    pub fn of_calculator(kind: Kind) -> Self {
        let (shell, recent) = (use_shell(), expect_context::<Recent>());
        let (id, sheet) = shell.link.with_untracked(|link| recent.open(shell, kind, link));
        let (id, session) = (RwSignal::new(id), Self::new(kind, sheet));
        let open = move |link: &Link| {
            if link.route == kind.id() {
                let (opened, sheet) = recent.open(shell, kind, link);
                session.sheet.set(sheet);
                id.set(opened);
            }
        };
        Effect::watch(move || shell.link.get(), move |link, _, _| open(link), false);
        browser::effect_now(move || {
            let format = shell.format.get();
            session.others.set(recent.0.with_value(|recent| recent.others(kind.form(), id.get(), format)));
        });
        browser::effect_now(move || session.sheet.with(|sheet| recent.keep(id.get(), sheet)));
        address::follow(shell, Box::new(move || (session.address(), id.get())));
        session
    }

    /// For another page that shows the duty of `link`, such as a part's replacements. What is typed there is typed for
    /// the same machine as in the calculator that led to it. `own_address` turns the machine's link into the page's.
    pub fn of_page(kind: Kind, link: &Link, own_address: impl Fn(&Link) -> Link + 'static) -> Self {
        let (shell, recent) = (use_shell(), expect_context::<Recent>());
        let link = Link { route: kind.id().to_owned(), ..link.machine() };
        let blank = Worksheet::new(Draft::empty(kind.form(), shell.format.get_untracked()));
        let opened = link.fields().next().is_some().then(|| recent.open(shell, kind, &link));
        let (id, sheet) = opened.unwrap_or((history::new_id(), blank));
        let session = Self::new(kind, sheet);
        browser::effect_now(move || {
            // Or merely looking would leave the calculator blank.
            session.sheet.with(|sheet| sheet.is_edited().then(|| recent.keep(id, sheet)));
        });
        address::follow(shell, Box::new(move || (own_address(&session.address()).with_format(shell.format.get()), id)));
        session
    }
}

impl Recent {
    fn open(self, shell: Shell, kind: Kind, link: &Link) -> (u32, Worksheet) {
        let format = shell.format.get_untracked();
        let (id, sheet) = self.0.with_value(|recent| recent.open(kind.form(), link, history::entry_id(), format));
        (id.unwrap_or_else(history::new_id), sheet)
    }

    /// At once, since a phone may discard the tab without notice.
    fn keep(self, id: u32, sheet: &Worksheet) {
        self.0.update_value(|recent| {
            recent.keep(id, sheet);
            browser::set_tab_item(DRAFTS, &recent.write());
        });
    }
}
