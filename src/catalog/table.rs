//! A printed table and what is known about it.

use super::own::Own;
use super::{Cell, Design, Erratum, Row, RowType};
use crate::text::Text;
use crate::units::{Dimension, Unit};
use std::marker::PhantomData;
use std::sync::OnceLock;

pub(crate) struct Table {
    /// Its file under `catalogs/`, without `.csv`.
    pub path: &'static str,
    /// Its id in the API, if it is a table of parts.
    pub series: Option<&'static str>,
    pub traits: Traits,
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
    /// Column by column, as the build wrote them.
    pub(super) packed: &'static [i32],
    /// The same, from the first time that one is read.
    pub(super) cells: OnceLock<Box<[Cell]>>,
}

/// What a folder says of one of its series.
pub(crate) struct Traits {
    /// The ids of those that judge it, separated by spaces.
    pub(super) calculators: &'static str,
    /// Of a backstop or a freewheel.
    pub design: Option<Design>,
    /// The `facts.csv` of its own folder, so that no vendor gets another's advice.
    pub facts: Option<&'static Table>,
    /// Of a series that a range brings.
    pub own: Option<&'static Own>,
}

impl Traits {
    /// For a table that holds no parts.
    pub(super) const NONE: Self = Self { calculators: "", design: None, facts: None, own: None };

    pub fn is_judged_by(&self, calculator: &str) -> bool {
        self.calculators.split(' ').any(|id| id == calculator)
    }
}

#[derive(Debug, PartialEq)]
pub(crate) struct Column {
    pub key: &'static str,
    /// The catalogue's letter for it, if any.
    pub symbol: &'static str,
    pub label: Text,
    pub(super) printed: Option<(Dimension, &'static str)>,
}

impl Column {
    /// What it measures and the unit it is printed in; none for text.
    pub fn measure(&self) -> Option<(Dimension, &'static Unit)> {
        match self.printed? {
            (Dimension::Number, _) => Some((Dimension::Number, Dimension::Number.base_unit())),
            (dimension, unit) => Some((dimension, dimension.find_unit(unit)?)),
        }
    }
}

impl Table {
    /// The series id, or the path of a table that holds no parts.
    pub fn id(&self) -> &'static str {
        self.series.unwrap_or(self.path)
    }

    /// Whether it is a range's data, and must be marked so wherever it shows.
    pub fn is_own(&self) -> bool {
        self.traits.own.is_some()
    }

    pub fn folder(&self) -> &'static str {
        self.path.split_once('/').map_or(self.path, |(folder, _)| folder)
    }

    pub(super) fn cells(&self) -> &[Cell] {
        self.cells.get_or_init(|| {
            let columns = self.columns.iter().map(|column| column.measure()).zip(self.packed.chunks(self.row_count));
            columns.flat_map(|(measure, packed)| packed.iter().map(move |cell| Cell::unpack(*cell, measure))).collect()
        })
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

/// Each table is kept once, and a range may bring a changed one under the same path.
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
