//! Keeps the address bar in step with a page, without adding to the history.

use super::Shell;
use crate::project::Link;
use crate::ui::browser::{self, Timer, history};
use leptos::prelude::*;
use std::cell::{Cell, RefCell};
use std::rc::Rc;

/// Browsers refuse more than about ten changes a second, and a key's release can go unreported.
const RETRY_AFTER_MS: u64 = 1500;

struct Address {
    shell: Shell,
    /// With the id to mark its entry with.
    unwritten: Cell<Option<(Link, u32)>>,
    written: RefCell<String>,
    key_is_down: Cell<bool>,
    retry: Timer,
}

/// Follows `wanted` while the component lives.
///
/// A rewrite costs up to a third of a keystroke, so what a key changes is written when it is released, after its frame.
/// A plain delay would not do: a reload or a script that follows the keystroke must meet the new address.
pub(super) fn follow(shell: Shell, wanted: Box<dyn Fn() -> (Link, u32)>) {
    let (unwritten, written, key_is_down) = Default::default();
    let address = Rc::new(Address { shell, unwritten, written, key_is_down, retry: Timer::new() });
    for (event, is_down) in [("keydown", true), ("keyup", false), ("blur", false)] {
        let address = Rc::clone(&address);
        browser::listen(event, move |_| address.catch_up(is_down));
    }
    browser::effect_now(move || {
        address.unwritten.set(Some(wanted()));
        if address.key_is_down.get() { address.try_later() } else { address.catch_up(false) }
    });
}

impl Address {
    fn catch_up(self: &Rc<Self>, key_is_down: bool) {
        self.key_is_down.set(key_is_down);
        let Some((link, id)) = self.unwritten.take().filter(|(link, _)| self.is_still_at(link)) else { return };
        let fragment = link.fragment();
        if history::replace(&fragment, id) {
            self.written.replace(fragment);
        } else {
            self.unwritten.set(Some((link, id)));
            self.try_later();
        }
    }

    fn try_later(self: &Rc<Self>) {
        let address = Rc::clone(self);
        self.retry.start(RETRY_AFTER_MS, move || address.catch_up(false));
    }

    /// False while the user is on the way to another address, which the page has yet to open.
    fn is_still_at(&self, link: &Link) -> bool {
        let current = history::fragment();
        let is_opened = |opened: &Link| opened.route == link.route && *opened == Link::parse(&current);
        *self.written.borrow() == current || self.shell.link.with_untracked(is_opened)
    }
}
