//! What every screen shares: the language and units, the address, and where the screen is shown.

use super::{APP_RANGE, RangeState, Shared};
use crate::catalog::Catalog;
use crate::project::Link;
use crate::ui::browser;
use crate::units::Format;
use leptos::prelude::*;
use web_sys::Element;

/// Up to here, the answers stand under the form.
const PHONE_WIDTH: f64 = 600.0;

#[derive(Clone, Copy)]
pub(crate) struct Shell {
    pub range: Shared<RwSignal<RangeState>>,
    pub format: Shared<RwSignal<Format>>,
    /// The address last navigated to. Typing rewrites the address bar but not this.
    pub link: Shared<RwSignal<Link>>,
    /// Changes when charts must be painted again: another width, screen or colour scheme.
    pub display: Shared<RwSignal<u32>>,
    pub folds: Folds,
    /// True inside `<shaftwise-selector>`, which must not touch its host's address or storage.
    pub embedded: bool,
}

pub(crate) fn use_shell() -> Shell {
    expect_context()
}

/// With the own series of the range in use.
pub(crate) fn use_catalog() -> &'static Catalog {
    use_shell().loaded_range().catalog
}

impl Shell {
    pub fn provide(container: &Element, format: Format, link: Link, embedded: bool) -> Self {
        let (display, folds) = Default::default();
        let shell = Self {
            range: Shared(if embedded { RwSignal::default() } else { APP_RANGE.clone().into() }),
            format: Shared(RwSignal::new(format)),
            link: Shared(RwSignal::new(link)),
            display,
            folds,
            embedded,
        };
        browser::watch_width(container, move || shell.repaint());
        let is_dark = leptos_use_media_query::use_media_query("(prefers-color-scheme: dark)");
        Effect::watch(move || is_dark.get(), move |_, _, _| shell.repaint(), false);
        // Zooming changes the pixel ratio even where the width stays.
        browser::listen("resize", move |_| shell.repaint());
        provide_context(shell);
        shell
    }

    /// Whether to draw what is out of sight. On a phone, a screen's first frame does not wait for that.
    pub fn is_idle(self) -> ReadSignal<bool> {
        let is_phone = window().inner_width().ok().and_then(|it| it.as_f64()).is_some_and(|width| width <= PHONE_WIDTH);
        let (is_idle, set_idle) = signal(self.embedded || !is_phone);
        if !is_idle.get_untracked() {
            browser::after_paint(move || _ = set_idle.try_set(true));
        }
        is_idle
    }

    pub fn repaint(self) {
        self.display.update(|count| *count = count.wrapping_add(1));
    }

    /// Opens another page of the app, as a click on a link to it would.
    pub fn go(self, link: &Link) {
        if !self.embedded {
            _ = window().location().set_hash(&link.fragment());
        }
    }

    /// Keeps the address bar at what `link` returns, without adding to the history, while the component lives.
    pub fn keep_address(self, link: impl Fn() -> Link + 'static) {
        if !self.embedded {
            let id = browser::history::new_id();
            super::address::follow(self, Box::new(move || (link().with_format(self.format.get()), id)));
        }
    }
}

/// The ids of the folds that are open. They outlast the folds, which go while the input is wrong.
#[derive(Clone, Copy, Default)]
pub(crate) struct Folds(pub Shared<RwSignal<Vec<String>>>);

impl Folds {
    pub fn is_open(self, id: &str) -> bool {
        self.0.with(|open| open.iter().any(|known| known == id))
    }

    pub fn set_open(self, id: &str, is_open: bool) {
        if untrack(|| self.is_open(id)) != is_open {
            self.0.update(|open| if is_open { open.push(id.to_owned()) } else { open.retain(|known| known != id) });
        }
    }
}
