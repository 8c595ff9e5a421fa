//! What nearly every component uses.

pub(crate) use super::browser;
pub(crate) use super::state::{
    FormState, Session, Shared, Shell, Slots, links, use_catalog, use_range, use_session, use_shell, use_slots,
};
pub(crate) use super::widgets::*;
pub(crate) use crate::project::Link;
pub(crate) use crate::text::{Arg, Message, Text};
pub(crate) use leptos::html;
pub(crate) use leptos::prelude::*;
