//! The vendors' tables, with their errata applied.
//!
//! A method reads a row through its generated type, such as `MarlandAbc`, whose accessors give typed quantities. Code
//! that serves any table goes through [`Row`] and [`Column`].

mod advice;
mod cell;
mod erratum;
#[cfg_attr(not(test), expect(dead_code, reason = "only the tests load a folder"))]
mod loading;
pub(crate) mod own;
mod own_tables;
mod row;
mod sorting;
mod source;
mod table;
mod wording;

pub(crate) use advice::Advice;
pub(crate) use cell::Cell;
pub(crate) use erratum::Erratum;
pub(crate) use own_tables::{OTHER_MAKE, other_make};
pub(crate) use row::{Row, RowType};
pub(crate) use sorting::sorted_rows;
pub(crate) use source::design::{Design, Dust, Keyway, VerticalShaft};
pub(crate) use table::{Column, Table, Traits, Typed};
pub(crate) use tables::*;

use std::borrow::Cow;

// Every column gets an accessor, whether or not a method reads it.
#[allow(dead_code, clippy::wrong_self_convention)]
mod tables {
    use super::{Column, Design, Dust, Erratum, Keyway, Row, RowType, Table, Traits, Typed, VerticalShaft};
    use crate::text::Text;
    use crate::units::*;

    include!(concat!(env!("OUT_DIR"), "/tables.rs"));
}

/// The tables that a selection is made from: those compiled from `catalogs/`, and any that were loaded since.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Catalog {
    tables: Cow<'static, [&'static Table]>,
    /// The series that a range shows, in its order. Empty for all.
    only: Vec<&'static Table>,
}

impl Catalog {
    pub fn built_in() -> &'static Self {
        static BUILT_IN: Catalog = Catalog { tables: Cow::Borrowed(TABLES), only: Vec::new() };
        &BUILT_IN
    }

    /// Folder by folder: its series in the order of its `series.csv`, then its other tables.
    pub fn tables(&self) -> impl Iterator<Item = &'static Table> + Clone {
        self.tables.iter().copied()
    }

    /// The tables of parts.
    pub fn series(&self) -> impl Iterator<Item = &'static Table> + Clone {
        self.tables().filter(|table| table.series.is_some())
    }

    /// Where a series stands among those that are shown; none if it is left out. All are equal without an `only`.
    pub fn place_of(&self, series: &Table) -> Option<usize> {
        if self.only.is_empty() { Some(0) } else { self.only.iter().position(|shown| *shown == series) }
    }

    pub fn find_series(&self, id: &str) -> Option<&'static Table> {
        self.tables().find(|table| table.series == Some(id))
    }
}

/// A part's name reduced to what people keep when they type it: `abc 1027` and `ABC-1027` are the same.
pub(crate) fn part_key(name: &str) -> String {
    // The decimal mark stays, or 222-6.3 would be 222-63.
    let kept = name.chars().map(|c| if c == ',' { '.' } else { c }).filter(|c| c.is_ascii_alphanumeric() || *c == '.');
    kept.map(|c| c.to_ascii_uppercase()).collect()
}
