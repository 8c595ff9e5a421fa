//! The screens, as Leptos components.

// A folder imports only from those above it; the blank lines keep them in that order.
pub(crate) mod browser;

mod state;

mod widgets;

mod prelude;

mod ranges;

mod form;

mod figure;

mod slewing;

mod results;

mod calculator;

mod documents;

mod projects;

mod catalog;

mod lists;

mod builder;

mod my_range;

mod start;

mod help;

mod app;

mod element;

pub use app::{report_release, start_app, take_range};
pub use element::Embedded;
pub use ranges::keep_ranges_with;
