//! The vendors' tables, compiled from `catalogs/` with their errata applied.
//!
//! Methods read a row through its generated type, such as `MarlandAbc`, whose accessors give base units. Screens that
//! show any table go through [`Row`] and [`Column`].

mod cell;
mod erratum;
mod row;
mod table;
mod wording;

pub(crate) use cell::Cell;
pub(crate) use erratum::Erratum;
pub(crate) use row::{Row, RowType};
pub(crate) use table::{Column, Table, Typed};
pub(crate) use tables::*;

// Every column gets an accessor, whether or not a method reads it.
#[allow(dead_code, clippy::wrong_self_convention)]
mod tables {
    use super::{Column, Erratum, Row, RowType, Table, Typed};
    use crate::text::Text;
    use crate::units::*;

    include!(concat!(env!("OUT_DIR"), "/tables.rs"));
}

/// The table of parts with this series id.
pub(crate) fn find_series(id: &str) -> Option<&'static Table> {
    TABLES.iter().copied().find(|table| table.series == Some(id))
}

/// A part's name reduced to what people keep when they type it: `abc 1027` and `ABC-1027` are the same.
pub(crate) fn part_key(name: &str) -> String {
    // The decimal mark stays, or 222-6.3 would be 222-63.
    let kept = name.chars().map(|c| if c == ',' { '.' } else { c }).filter(|c| c.is_ascii_alphanumeric() || *c == '.');
    kept.map(|c| c.to_ascii_uppercase()).collect()
}
