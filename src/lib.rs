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

// A module imports only from those above it; the blank lines keep them in that order.
// A wasm module uses only a part of the layers that all three share. The build with every feature finds their dead code.

#[cfg_attr(partial_build, allow(dead_code, unused_imports))]
pub mod units;

#[cfg_attr(partial_build, allow(dead_code, unused_imports))]
mod text;

#[cfg_attr(partial_build, allow(dead_code, unused_imports))]
mod catalog;

#[cfg_attr(partial_build, allow(dead_code, unused_imports))]
mod duty;

#[cfg_attr(partial_build, allow(dead_code, unused_imports))]
mod workbook;

#[cfg_attr(partial_build, allow(dead_code, unused_imports))]
mod range;

#[cfg_attr(partial_build, allow(dead_code, unused_imports))]
mod select;

#[cfg_attr(partial_build, allow(dead_code, unused_imports))]
mod project;

#[cfg_attr(partial_build, allow(dead_code, unused_imports))]
mod document;

mod api;

#[cfg(any(feature = "app", feature = "lists"))]
mod list_messages;

#[cfg(feature = "js")]
#[doc(hidden)]
pub mod js;

#[cfg(feature = "lists")]
mod lists;

#[cfg(feature = "chart")]
#[cfg_attr(not(feature = "app"), allow(dead_code, unused_imports))]
mod chart;

#[cfg(feature = "app")]
#[doc(hidden)]
pub mod ui;

#[cfg(test)]
mod example_vendor;

#[cfg(doctest)]
#[doc = include_str!("../docs/api.md")]
struct ExamplesInTheManual;

/// The fields of the calculators and their choices, for [`Values`]. A calculator also takes some of `common`, of `seat`
/// and of the others: `docs/api.md` says which.
pub mod fields {
    pub use crate::duty::{
        backstop, common, conveyor, coupling, drive_train, freewheel, motor, other_make, seat, slewing,
    };
}

pub use api::*;
pub use duty::{Duty, FieldOf, Kind};
#[cfg(feature = "lists")]
#[doc(hidden)]
pub use lists::js as list_exports;
pub use select::{Status, Verdict};
pub use units::{Dimension, Format, Locale, UnitSystem};
