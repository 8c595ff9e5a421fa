//! A row of any table.

use super::{Cell, Column, Erratum, Table};
use crate::text::Text;
use crate::units::{Length, Measure};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Row {
    pub table: &'static Table,
    pub index: usize,
}

/// A generated view of a row, with one accessor for each column.
pub(crate) trait RowType: Copy {
    const NAME: &str;

    fn wrap(row: Row) -> Self;
}

impl Row {
    /// The first cell: a part's name or an id.
    pub fn name(self) -> &'static str {
        self.cell_in(0).text().unwrap_or_default()
    }

    pub fn typed<R: RowType>(self) -> Option<R> {
        (self.table.row_type == R::NAME).then(|| R::wrap(self))
    }

    /// Blank if the table has no such column.
    pub fn cell(self, key: &str) -> Cell {
        self.table.columns.iter().position(|column| column.key == key).map_or(Cell::Blank, |at| self.cell_in(at))
    }

    /// In the base unit, for code that treats all columns alike.
    pub fn number(self, key: &str) -> Option<f64> {
        self.cell(key).number()
    }

    /// None if the cell is blank, or the table has no such column of that type.
    pub fn get<Q: Measure>(self, key: &str) -> Option<Q> {
        self.cell(key).measure()
    }

    /// The value that an erratum trusts instead of the printed one. Between the two, the vendor must be asked.
    pub fn trusted<Q: Measure>(self, key: &str) -> Option<Q> {
        let mut doubts = self.table.errata.iter().filter(|erratum| erratum.trusted.is_some() && erratum.column == key);
        let trusted = doubts.find(|erratum| self.is_named(erratum.row))?.trusted?;
        let (dimension, unit) = self.table.column(key)?.measure()?;
        Cell::Number(dimension.of(dimension.to_base(trusted, unit))).measure()
    }

    pub fn cells(self) -> impl Iterator<Item = (&'static Column, Cell)> {
        self.table.columns.iter().enumerate().map(move |(at, column)| (*column, self.cell_in(at)))
    }

    /// The errata on this row and on its whole table.
    pub fn errata(self) -> impl Iterator<Item = &'static Erratum> {
        self.table.errata.iter().filter(move |erratum| erratum.row.is_empty() || self.is_named(erratum.row))
    }

    /// Whether its first cell is printed as `name`.
    fn is_named(self, name: &str) -> bool {
        match self.table.columns.first().and_then(|column| column.measure()) {
            Some((dimension, unit)) => {
                name.parse().ok().map(|it| dimension.to_base(it, unit)) == self.cell_in(0).number()
            }
            None => name == self.name(),
        }
    }

    fn cell_in(self, at: usize) -> Cell {
        self.table.cells().get(at * self.table.row_count + self.index).copied().unwrap_or(Cell::Blank)
    }

    fn slot(self, slot: usize) -> Cell {
        self.cell_in(self.table.slots[slot].into())
    }

    pub(super) fn number_at<Q: Measure>(self, slot: usize) -> Option<Q> {
        self.slot(slot).measure()
    }

    pub(super) fn text_at(self, slot: usize) -> Option<&'static str> {
        self.slot(slot).text()
    }

    pub(super) fn words_at(self, slot: usize) -> Option<Text> {
        self.slot(slot).words()
    }

    pub(super) fn list_at(self, slot: usize) -> &'static [Length] {
        self.slot(slot).list()
    }
}
