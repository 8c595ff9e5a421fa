//! Rewrites the address bar without adding to the history.

use super::prelude::*;
use leptos::prelude::window;
use std::cell::Cell;
use std::rc::Rc;

/// Browsers refuse more than about ten changes a second.
const RETRY_AFTER_MS: i32 = 1500;

#[derive(Default)]
struct Writer {
    /// The address as it was when the change was asked for, and as it should be.
    change: Cell<Option<(String, String)>>,
    retry: browser::Timer,
}

/// Keeps the address at what `link` returns, while the current component lives.
pub(super) fn keep(link: Box<dyn Fn() -> Link>) {
    browser::mark_history_entry();
    let writer = Rc::new(Writer::default());
    let leaving = Rc::clone(&writer);
    browser::listen(&window(), "beforeunload", move |_| leaving.write());
    browser::effect(move || {
        let (link, current) = (link(), browser::fragment());
        let route = Link::parse(&current).route;
        // Otherwise the user is on the way to another page.
        if route.is_empty() || route == link.route {
            writer.change.set(Some((current, link.fragment())));
            // A change of address costs the browser as much as the new answers do, so they go first.
            browser::after_paint(writer.task());
        }
    });
}

impl Writer {
    /// Does nothing once the component has gone.
    fn task(self: &Rc<Self>) -> impl Fn() + 'static {
        let writer = Rc::downgrade(self);
        move || writer.upgrade().iter().for_each(Self::write)
    }

    fn write(self: &Rc<Self>) {
        // An address that was navigated to meanwhile stays.
        let is_due = |(from, to): &(String, String)| from != to && *from == browser::fragment();
        let Some((from, to)) = self.change.take().filter(is_due) else { return };
        _ = window().history().map(|history| history.replace_state_with_url(&history.state()?, "", Some(&to)));
        if browser::fragment() == from {
            self.change.set(Some((from, to)));
            self.retry.start(RETRY_AFTER_MS, self.task());
        }
    }
}
