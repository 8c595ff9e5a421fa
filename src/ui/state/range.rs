//! The range in use, and where it came from. `ui/ranges.rs` reads and replaces it.

use super::use_shell;
use crate::range::Loaded;
use crate::text::Message;
use leptos::prelude::*;
use std::sync::{Arc, LazyLock};

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) enum Origin {
    #[default]
    None,
    /// Kept in this browser. It comes before the site's.
    Own,
    /// `range.json` beside the app.
    Site,
    /// The file that an element names.
    Attribute,
}

#[derive(Default)]
pub(crate) struct RangeState {
    /// Empty if there is none.
    pub loaded: Arc<Loaded>,
    pub origin: Origin,
    /// The last good one from each origin.
    pub kept: Vec<(Origin, Arc<Loaded>)>,
    /// Why the latest from an origin was refused, as sentences.
    pub refusals: Vec<(Origin, Vec<Message>)>,
    /// Counts the changes of `loaded`.
    pub revision: u32,
}

/// The app's, which may arrive before the app is mounted. Each element has its own.
pub(crate) static APP_RANGE: LazyLock<ArcRwSignal<RangeState>> = LazyLock::new(ArcRwSignal::default);

/// A memo or a closure that calls it follows a change of the range. A page that asks once starts afresh instead.
pub(crate) fn use_range() -> Arc<Loaded> {
    use_shell().loaded_range()
}

impl super::Shell {
    pub fn loaded_range(self) -> Arc<Loaded> {
        self.range.with(|state| Arc::clone(&state.loaded))
    }

    /// `key`, changed whenever the range is, for a `Keyed` view that holds rows of the catalogue.
    pub fn with_revision(self, key: &str) -> String {
        [key, " ", &self.range.with(|state| state.revision).to_string()].concat()
    }
}
