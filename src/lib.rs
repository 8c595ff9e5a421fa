//! Selects backstops, freewheels, couplings and slewing rings, each by its vendor's own method.
//!
//! ```
//! use shaftwise::{Duty, Locale, Status, select};
//!
//! // The example in Marland's catalogue.
//! let duty = Duty::from_link("#/backstop?power_kw=150&speed_rpm=55&stall_torque_percent=200")?;
//! let report = select(&duty, Locale::En);
//! let marland = report.find("marland-abc").unwrap();
//! assert_eq!(marland.status, Status::Selected);
//! assert_eq!(marland.pick.as_ref().unwrap().part, "ABC-1027");
//! # Ok::<(), shaftwise::InputError>(())
//! ```
//!
//! A selection is preliminary, and is to be confirmed with the vendor.

#![warn(missing_docs)]
// Each wasm module uses a part of the core; the build with every feature is the one that finds dead code.
#![cfg_attr(not(all(feature = "app", feature = "api", feature = "lists")), allow(dead_code, unused_imports))]

// A module imports only from those above it; the blank lines keep them in that order.

pub mod units;

mod text;

mod catalog;

mod duty;

mod select;

mod project;

mod document;

mod api;

#[cfg(any(feature = "app", feature = "lists"))]
mod list_messages;

#[cfg(feature = "lists")]
mod lists;

#[cfg(feature = "js")]
#[doc(hidden)]
pub mod js;

#[cfg(feature = "chart")]
mod chart;

#[cfg(feature = "app")]
#[doc(hidden)]
pub mod ui;

#[cfg(test)]
mod example_vendor;

/// The fields of the calculators and their choices, for [`Values`]. A calculator also takes some of `common`, of `seat`
/// and of the others: `docs/api.md` says which.
pub mod fields {
    pub use crate::duty::{backstop, common, coupling, drive_train, freewheel, seat, slewing};
}

pub use api::*;
pub use duty::{Duty, FieldOf, Kind};
#[cfg(feature = "lists")]
#[doc(hidden)]
pub use lists::js as list_exports;
pub use select::{Status, Verdict};
pub use units::{Dimension, Format, Locale, UnitSystem};
