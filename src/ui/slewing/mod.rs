//! The two tools beside the slewing-ring calculator. Each has a form of its own, which is no part of the duty.

mod builder;
mod drive;
mod wear;

pub(crate) use builder::{LoadBuilder, UnusedWeights, Weights, show_new_cases};
pub(crate) use drive::{RingDrive, ring_drive};
pub(crate) use wear::{Readings, WearAdvice, WearButton, WearCheck, WearWarning};
