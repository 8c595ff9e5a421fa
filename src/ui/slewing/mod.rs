//! The two tools beside the slewing-ring calculator. Each has a form of its own, which is no part of the duty.

mod builder;
mod wear;

pub(super) use builder::{load_builder, remember_warning, stated_machine, unused_weights};
pub(super) use wear::{readings_of, wear_advice, wear_button, wear_check, wear_concern, wear_warning};
