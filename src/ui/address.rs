//! Keeps the address bar in step with a page, without adding to the history.

use super::prelude::*;
use leptos::prelude::window;
use std::cell::Cell;
use std::rc::Rc;

/// Browsers refuse more than about ten changes a second, and a key's release can go unreported.
const RETRY_AFTER_MS: i32 = 1500;

#[derive(Default)]
struct Address {
    unwritten: Cell<Option<Link>>,
    key_is_down: Cell<bool>,
}

/// Follows `link` while the component lives.
///
/// A rewrite costs up to a third of a keystroke, so what a key changes is written when it is released, after its frame.
/// A plain delay would not do: a reload or a script that follows the keystroke must meet the new address.
pub(super) fn follow(link: Box<dyn Fn() -> Link>) {
    browser::mark_history_entry();
    let address = Rc::new(Address::default());
    for (event, is_down) in [("keydown", true), ("keyup", false), ("blur", false)] {
        let address = Rc::clone(&address);
        browser::listen(&window(), event, move |_| address.catch_up(is_down));
    }
    let retry = browser::Timer::default();
    browser::effect(move || {
        address.unwritten.set(Some(link()));
        if address.key_is_down.get() || !address.write() {
            let address = Rc::clone(&address);
            retry.start(RETRY_AFTER_MS, move || address.catch_up(false));
        }
    });
}

impl Address {
    fn catch_up(&self, key_is_down: bool) {
        self.key_is_down.set(key_is_down);
        self.write();
    }

    /// False if the browser refused.
    fn write(&self) -> bool {
        let refused = self.unwritten.take().filter(|link| !replace(link));
        let is_written = refused.is_none();
        self.unwritten.set(refused);
        is_written
    }
}

fn replace(link: &Link) -> bool {
    let (current, wanted) = (browser::fragment(), link.fragment());
    let route = Link::parse(&current).route;
    // The user is on the way to another page.
    if current == wanted || !(route.is_empty() || route == link.route) {
        return true;
    }
    _ = window().history().map(|history| history.replace_state_with_url(&history.state()?, "", Some(&wanted)));
    browser::fragment() == wanted
}
