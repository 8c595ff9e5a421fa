//! Quantities, and numbers as people type and read them.
//!
//! A value is converted once, on entry, to the base unit of its [`Dimension`], and again only for display.

mod format;
mod locale;
mod measure;
mod number;
mod read;
#[cfg(test)]
mod tests;
mod unit;

pub use format::Format;
pub(crate) use format::{json_number, plain_number};
pub use locale::Locale;
pub use measure::*;
pub(crate) use read::{ReadError, Reading, read_quantity};
pub use unit::Dimension;
pub(crate) use unit::symbols::*;
pub(crate) use unit::{Unit, spelling};

/// The units that values are shown in.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum UnitSystem {
    /// kW, mm, N·m, kN and °C.
    #[default]
    Metric,
    /// hp, in, lbf·ft, lbf and °F.
    Us,
}

impl UnitSystem {
    pub(crate) fn from_id(id: &str) -> Option<Self> {
        match id.to_ascii_lowercase().as_str() {
            "metric" | "si" => Some(Self::Metric),
            "us" | "imperial" => Some(Self::Us),
            _ => None,
        }
    }

    pub(crate) fn id(self) -> &'static str {
        match self {
            Self::Metric => "metric",
            Self::Us => "us",
        }
    }
}

/// A value in the base unit of its dimension.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Quantity {
    pub value: f64,
    pub dimension: Dimension,
}

impl Dimension {
    pub(crate) const fn of(self, value: f64) -> Quantity {
        Quantity { value, dimension: self }
    }
}
