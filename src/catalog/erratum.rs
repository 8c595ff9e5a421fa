//! Misprints and doubts.

use super::{Column, Table};
use crate::text::{Arg, Message, Text, catalog, outcome as text};
use crate::units::Dimension::Temperature;

/// An empty `column` marks the whole row, and an empty `row` the whole table.
#[derive(Debug, PartialEq)]
pub(crate) struct Erratum {
    pub row: &'static str,
    pub column: &'static str,
    pub printed: &'static str,
    /// Empty where the value is unknown.
    pub used: &'static str,
    /// In the printed unit. Between this and the used value, the vendor must be asked.
    pub trusted: Option<f64>,
    pub reason: Text,
}

impl Erratum {
    /// The printed value, the used value and the reason, in one sentence.
    pub fn message(&self, table: &Table) -> Message {
        let subject = match table.column(self.column) {
            None if self.row.is_empty() => table.title.into(),
            None if self.printed.is_empty() => self.row.into(),
            None => catalog::printed_as(self.printed, self.used).into(),
            Some(column) if self.used.is_empty() => {
                text::discarded_value(column.label, value(column, self.printed)).into()
            }
            Some(column) if self.used == self.printed => {
                text::doubted_value(column.label, value(column, self.used)).into()
            }
            Some(column) => {
                text::corrected_value(column.label, value(column, self.printed), value(column, self.used)).into()
            }
        };
        text::erratum(subject, self.reason)
    }
}

fn value(column: &Column, cell: &'static str) -> Arg {
    match column.measure().zip(cell.parse().ok()) {
        // A table that prints both scales is misprinted in one of them.
        Some(((Temperature, unit), _)) => [cell, "\u{a0}", unit.symbol()].concat().into(),
        Some(((dimension, unit), number)) => dimension.of(dimension.to_base(number, unit)).into(),
        None => cell.into(),
    }
}
