//! Which column of a table is what, and the numbers in it.

use super::{Finding, Import};
use crate::duty::excerpt;
use crate::text::{Message, problem, screen::my_range as text};
use crate::units::{Dimension, Locale, Unit};
use crate::workbook::{Cell, Column, Table};
use std::collections::BTreeMap;

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Mapping {
    /// By key.
    pub columns: BTreeMap<String, usize>,
    /// The user's choices, by key.
    pub units: BTreeMap<String, &'static Unit>,
    /// For the columns that do not show theirs.
    pub decimal_mark: Option<char>,
    /// For the prices that name none.
    pub currency: String,
}

impl Mapping {
    /// A key that two headings name is left to the user.
    pub fn guess(table: &Table) -> Self {
        let is_alone = |key: &str| table.columns.iter().filter(|column| column.key == key).count() == 1;
        let named = table.columns.iter().enumerate().filter(|(_, it)| !it.key.is_empty() && is_alone(&it.key));
        Self { columns: named.map(|(at, column)| (column.key.clone(), at)).collect(), ..Self::default() }
    }

    pub fn column<'a>(&self, table: &'a Table, key: &str) -> Option<&'a Column> {
        table.columns.get(*self.columns.get(key)?)
    }

    /// Never assumed where there is a choice: N·m for kN·m would pass a part a thousand times too weak.
    pub fn unit(&self, table: &Table, key: &str, dimension: Dimension) -> Option<&'static Unit> {
        let stated = &self.column(table, key)?.unit;
        let by_heading = match dimension.units() {
            [only] if stated.is_empty() => Some(*only),
            _ => dimension.find_unit(stated),
        };
        self.units.get(key).copied().or(by_heading)
    }

    /// None if it is blank, or no column gives the key.
    pub(super) fn cell<'a>(&self, cells: &'a [Cell], key: &str) -> Option<&'a Cell> {
        cells.get(*self.columns.get(key)?).filter(|cell| !cell.text().is_empty())
    }

    pub(super) fn text(&self, cells: &[Cell], key: &str) -> String {
        self.cell(cells, key).map(Cell::text).unwrap_or_default()
    }
}

/// Reads the numbers of a table, and notes whether any had two readings.
pub(super) struct Numbers<'a> {
    table: &'a Table,
    mapping: &'a Mapping,
    has_ambiguous: bool,
}

impl<'a> Numbers<'a> {
    pub fn new(table: &'a Table, mapping: &'a Mapping) -> Self {
        Self { table, mapping, has_ambiguous: false }
    }

    /// In the base unit. A unit in the cell itself comes before the column's.
    pub fn read(&mut self, cell: &Cell, key: &str, dimension: Dimension, unit: &'static Unit) -> Result<f64, Message> {
        match cell {
            Cell::Other(shown) => Err(problem::not_a_number(excerpt(shown))),
            Cell::Number(number, label) if label.is_empty() => Ok(dimension.to_base(*number, unit)),
            Cell::Number(number, label) => {
                Ok(number * dimension.read(&["1 ", label].concat(), unit, Locale::En)?.value)
            }
            Cell::Text(typed) => {
                let own_mark = self.mapping.column(self.table, key).and_then(|column| column.decimal_mark);
                let has_comma = own_mark.or(self.mapping.decimal_mark) == Some(',');
                let reading = dimension.read(typed, unit, if has_comma { Locale::PtBr } else { Locale::En })?;
                self.has_ambiguous |= own_mark.is_none() && reading.other.is_some();
                Ok(reading.value)
            }
        }
    }

    pub fn finish<T>(self, mut import: Import<T>) -> Import<T> {
        import.has_ambiguous_number = self.has_ambiguous;
        if self.has_ambiguous && self.mapping.decimal_mark.is_none() {
            import.findings.insert(0, Finding { row: None, words: text::MARK_NEEDED.into(), stops: true });
        }
        import
    }
}
