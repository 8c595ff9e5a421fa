//! What every screen shares: the language and units, the address, and where the screen is shown.

use super::prelude::*;
use crate::units::Format;
use leptos::prelude::window;
use web_sys::Element;

/// Up to here, the answers stand under the form.
const PHONE_WIDTH: f64 = 600.0;

#[derive(Clone, Copy)]
pub(crate) struct Shell {
    pub format: RwSignal<Format>,
    /// The address last navigated to. Typing rewrites the address bar but not this.
    pub link: RwSignal<Link>,
    /// Changes when charts must be painted again: another width, screen or colour scheme.
    pub display: RwSignal<u32>,
    /// True inside `<shaftwise-selector>`, which must not touch its host's address or storage.
    pub embedded: bool,
}

impl Shell {
    pub fn new(container: &Element, format: Format, link: Link, embedded: bool) -> Self {
        let shell =
            Self { format: RwSignal::new(format), link: RwSignal::new(link), display: RwSignal::new(0), embedded };
        browser::watch_width(container, move || shell.repaint());
        if let Ok(Some(scheme)) = window().match_media("(prefers-color-scheme: dark)") {
            browser::listen(&scheme, "change", move |_| shell.repaint());
        }
        // Zooming changes the pixel ratio even where the width stays.
        browser::listen(&window(), "resize", move |_| shell.repaint());
        shell
    }

    /// Whether to draw what is out of sight. On a phone, a screen's first frame does not wait for that.
    pub fn unhurried(self) -> RwSignal<bool> {
        let is_phone = window().inner_width().ok().and_then(|it| it.as_f64()).is_some_and(|width| width <= PHONE_WIDTH);
        let is_due = RwSignal::new(self.embedded || !is_phone);
        if !is_due.get_untracked() {
            browser::after_paint(move || _ = is_due.try_set(true));
        }
        is_due
    }

    pub fn repaint(self) {
        self.display.update(|count| *count = count.wrapping_add(1));
    }

    /// Opens another page, as a click on a link to it would.
    pub fn go(self, link: &Link) {
        if self.embedded {
            self.link.set(link.clone());
        } else {
            _ = window().location().set_hash(&link.fragment());
        }
    }

    /// Keeps the address bar at what `link` returns, without adding to the history, while the component lives.
    pub fn keep_address(self, link: impl Fn() -> Link + 'static) {
        if !self.embedded {
            super::address::follow(Box::new(move || link().with_format(self.format.get())));
        }
    }
}
