//! A row of any table.

use super::{Cell, Column, Erratum, Table};
use crate::text::Text;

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

    pub fn number(self, key: &str) -> Option<f64> {
        self.cell(key).number()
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
        match self.table.columns.first().and_then(|column| column.measure) {
            Some((dimension, unit)) => {
                crate::units::parse_float(name).map(|it| dimension.to_base(it, unit)) == self.cell_in(0).number()
            }
            None => name == self.name(),
        }
    }

    fn cell_in(self, at: usize) -> Cell {
        let Some(column) = self.table.columns.get(at) else { return Cell::Blank };
        Cell::unpack(self.table.cells[at * self.table.row_count + self.index], column.measure)
    }

    fn slot(self, slot: usize) -> Cell {
        self.cell_in(self.table.slots[slot].into())
    }

    #[inline]
    pub(super) fn number_at(self, slot: usize) -> Option<f64> {
        let Self { table, index } = self;
        let numbers = table.numbers.get_or_init(|| {
            let column = |at| table.rows().map(move |row| row.cell_in(at).number().unwrap_or(f64::NAN));
            (0..table.columns.len()).flat_map(column).collect()
        });
        numbers.get(usize::from(table.slots[slot]) * table.row_count + index).copied().filter(|it| !it.is_nan())
    }

    pub(super) fn text_at(self, slot: usize) -> Option<&'static str> {
        self.slot(slot).text()
    }

    pub(super) fn words_at(self, slot: usize) -> Option<Text> {
        if let Cell::Words(words) = self.slot(slot) { Some(words) } else { None }
    }

    pub(super) fn list_at(self, slot: usize) -> &'static [f64] {
        if let Cell::List(list) = self.slot(slot) { list } else { &[] }
    }
}
