//! A printed table and what is known about it.

use super::{Erratum, Row, RowType};
use crate::text::Text;
use crate::units::{Dimension, Unit};
use std::marker::PhantomData;
use std::sync::OnceLock;

pub(crate) struct Table {
    /// Its file under `catalogs/`, without `.csv`.
    pub path: &'static str,
    /// Its id in the API, if it is a table of parts.
    pub series: Option<&'static str>,
    pub title: Text,
    pub vendor: &'static str,
    pub catalogue: Text,
    pub edition: Text,
    pub section: Text,
    pub columns: &'static [&'static Column],
    pub errata: &'static [Erratum],
    pub(super) row_type: &'static str,
    /// For each accessor of the row type, the index of its column here.
    pub(super) slots: &'static [u8],
    pub(super) row_count: usize,
    /// Packed, column by column.
    pub(super) cells: &'static [i32],
    /// The same cells in base units, with NaN for what is not a number, from the first time a method reads one.
    pub(super) numbers: OnceLock<Box<[f64]>>,
}

#[derive(Debug, PartialEq)]
pub(crate) struct Column {
    pub key: &'static str,
    /// The catalogue's letter for it, if any.
    pub symbol: &'static str,
    pub label: Text,
    /// What it measures and the unit it is printed in; none for text.
    pub measure: Option<(Dimension, &'static Unit)>,
}

impl Table {
    /// The series id, or the path of a table that holds no parts.
    pub fn id(&self) -> &'static str {
        self.series.unwrap_or(self.path)
    }

    pub fn rows(&'static self) -> impl DoubleEndedIterator<Item = Row> + ExactSizeIterator + Clone {
        (0..self.row_count).map(move |index| Row { table: self, index })
    }

    pub fn column(&self, key: &str) -> Option<&'static Column> {
        self.columns.iter().copied().find(|column| column.key == key)
    }

    /// The row whose first cell is `name`.
    pub fn find(&'static self, name: &str) -> Option<Row> {
        self.rows().find(|row| row.name() == name)
    }
}

impl PartialEq for Table {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

impl std::fmt::Debug for Table {
    fn fmt(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        formatter.write_str(self.path)
    }
}

/// A table whose rows are of type `R`.
pub(crate) struct Typed<R> {
    pub table: Table,
    row_type: PhantomData<R>,
}

impl<R: RowType> Typed<R> {
    pub(super) const fn new(table: Table) -> Self {
        Self { table, row_type: PhantomData }
    }

    pub fn rows(&'static self) -> impl DoubleEndedIterator<Item = R> + ExactSizeIterator + Clone {
        self.table.rows().map(R::wrap)
    }

    pub fn find(&'static self, name: &str) -> Option<R> {
        self.table.find(name).map(R::wrap)
    }
}
