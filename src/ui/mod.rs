//! The screens: Leptos components, by region.

mod address;
mod app;
pub(crate) mod browser;
mod builder;
mod calculator;
mod catalog;
mod deferred;
mod documents;
mod element;
mod figure;
mod form;
mod header;
mod lists;
mod pages;
mod projects;
mod results;
mod shell;
mod slewing;
mod transfer;
mod view;
mod widgets;

pub use app::{offer_update, start_app};
pub use element::Embedded;

/// What nearly every component uses.
mod prelude {
    pub(crate) use super::browser;
    pub(crate) use super::shell::Shell;
    pub(crate) use super::view::{View, component, el, live, nothing};
    pub(crate) use super::widgets::*;
    pub(crate) use crate::project::Link;
    pub(crate) use crate::text::{Arg, Message, Text};
    pub(crate) use leptos::prelude::{
        Get, GetUntracked, Memo, RwSignal, Set, Track, Update, With, WithUntracked, untrack,
    };
}
