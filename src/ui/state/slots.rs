//! The places in a calculator that the app or the element fills, so that a card need not import the pages above it.

use crate::catalog::Row;
use leptos::prelude::*;

/// Each is called inside a [`super::Session`], and shows nothing unless it is given.
#[derive(Clone, Copy)]
pub(crate) struct Slots {
    /// The element's request for a quote. It takes the id of a drive train's position, or "", and the part.
    pub quote: fn(&'static str, Signal<Row>) -> AnyView,
    /// "Save to project". It takes the id of a series, or "" for a whole drive train.
    pub save: fn(&'static str) -> AnyView,
    /// Adds a part to the comparison.
    pub compare: fn(Signal<Row>) -> AnyView,
    /// Under the form: finds a part by its number, to judge it in the duty.
    pub installed_part: fn() -> AnyView,
    /// Above the answers, while the link has `saved=`.
    pub saved_selection: fn() -> AnyView,
}

impl Default for Slots {
    fn default() -> Self {
        Self {
            quote: |_, _| ().into_any(),
            save: |_| ().into_any(),
            compare: |_| ().into_any(),
            installed_part: || ().into_any(),
            saved_selection: || ().into_any(),
        }
    }
}

pub(crate) fn use_slots() -> Slots {
    use_context().unwrap_or_default()
}
