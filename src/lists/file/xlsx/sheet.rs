//! The cells and merges of one worksheet.

use super::Shared;
use super::strings::{Runs, unescaped};
use super::xml::{Visitor, attribute, walk};
use crate::lists::file::grid::{Grid, Origin, Usage};
use crate::lists::file::{archive::Archive, cell::Cell, date, number_format::NumberFormat};
use crate::text::{Message, lists::file as text};
use calamine::{ExcelDateTime, ExcelDateTimeType};
use quick_xml::events::BytesStart;
use std::ops::RangeInclusive;

pub fn read(archive: &mut Archive, path: &str, shared: &Shared, usage: &mut Usage) -> Result<Grid, Message> {
    let (merges, in_data, row, column, cell) = Default::default();
    let mut sheet = Reader { shared, usage, grid: Grid::new(Origin::Workbook), merges, in_data, row, column, cell };
    walk(archive, path, &mut sheet)?;
    sheet.grid.set_merges(sheet.merges);
    Ok(sheet.grid)
}

struct Reader<'a> {
    shared: &'a Shared,
    usage: &'a mut Usage,
    grid: Grid,
    merges: Vec<(usize, RangeInclusive<u32>)>,
    /// Drawings have rows too.
    in_data: bool,
    /// A row or cell that states no place follows the one before.
    row: u32,
    column: usize,
    cell: OpenCell,
}

#[derive(Default)]
struct OpenCell {
    kind: Kind,
    style: usize,
    value: String,
    in_value: bool,
    runs: Runs,
}

#[derive(Clone, Copy, Default, PartialEq)]
enum Kind {
    #[default]
    Number,
    SharedText,
    InlineText,
    FormulaText,
    Flag,
    Date,
    Error,
}

impl Visitor for Reader<'_> {
    fn open(&mut self, name: &str, element: &BytesStart) -> Result<(), Message> {
        let understood = match name {
            "c" if self.in_data => self.open_cell(element),
            "row" if self.in_data => self.open_row(element),
            "mergeCell" => self.add_merge(element),
            _ => {
                self.pass(name, true);
                Some(())
            }
        };
        understood.ok_or_else(text::damaged_file)
    }

    fn text(&mut self, text: &str) {
        let OpenCell { kind, value, in_value, runs, .. } = &mut self.cell;
        // Some programs write an inline text a second time, as a value.
        if runs.is_shown() || (*in_value && *kind != Kind::InlineText) {
            value.push_str(text);
        }
    }

    fn close(&mut self, name: &str) -> Result<(), Message> {
        match name {
            "c" if self.in_data => self.close_cell()?,
            "row" if self.in_data => (self.row, self.column) = (self.row.saturating_add(1), 0),
            _ => self.pass(name, false),
        }
        Ok(())
    }
}

impl Reader<'_> {
    fn pass(&mut self, name: &str, entering: bool) {
        match name {
            "v" => self.cell.in_value = entering,
            "sheetData" => self.in_data = entering,
            // The runs of an inline text replace any value.
            "is" if entering => (self.cell.kind, self.cell.value) = (Kind::InlineText, String::new()),
            _ => self.cell.runs.pass(name, entering),
        }
    }

    #[inline(never)]
    fn open_row(&mut self, element: &BytesStart) -> Option<()> {
        if let Some(number) = element.try_get_attribute("r").ok()? {
            self.row = number.value.parse::<u32>().ok()?.checked_sub(1)?;
        }
        Some(())
    }

    #[inline(never)]
    fn open_cell(&mut self, element: &BytesStart) -> Option<()> {
        (self.cell.kind, self.cell.style) = Default::default();
        self.cell.value.clear();
        for attribute in element.attributes().with_checks(false) {
            let attribute = attribute.ok()?;
            match attribute.key.0 {
                "r" => (self.row, self.column) = place(&attribute.value)?,
                "s" => self.cell.style = attribute.value.parse().unwrap_or_default(),
                "t" => self.cell.kind = Kind::named(&attribute.value)?,
                _ => {}
            }
        }
        Some(())
    }

    #[inline(never)]
    fn close_cell(&mut self) -> Result<(), Message> {
        let (row, column) = (self.row, self.column);
        self.column = column.saturating_add(1);
        let mut push = |cell: Cell<&str>| self.grid.push(row, column, cell, self.usage);
        match (self.cell.kind, self.cell.value.trim_ascii()) {
            (_, "") => Ok(()),
            (Kind::Number, value) => match (value.parse(), self.shared.formats.get(self.cell.style)) {
                (Ok(number), None | Some(NumberFormat::Plain)) => push(Cell::Number(number)),
                (Ok(number), Some(format)) => push(formatted(number, format, self.shared.dates_from_1904).borrowed()),
                (Err(_), _) => push(Cell::Text(value)),
            },
            (Kind::SharedText, index) => {
                let words = index.parse().ok().and_then(|index| self.shared.strings.get(index));
                push(Cell::Text(&unescaped(words.ok_or_else(text::damaged_file)?)))
            }
            (Kind::InlineText | Kind::FormulaText, words) => push(Cell::Text(&unescaped(words))),
            (Kind::Flag, value) => push(Cell::Flag(!matches!(value, "0" | "false"))),
            (Kind::Date, value) => push(Cell::Date(value)),
            (Kind::Error, value) => push(Cell::Error(value)),
        }
    }

    #[inline(never)]
    fn add_merge(&mut self, element: &BytesStart) -> Option<()> {
        if let Some((first, last)) = attribute(element, "ref")?.replace('$', "").split_once(':') {
            let ((top, column), (bottom, _)) = (place(first)?, place(last)?);
            self.merges.push((column, top..=bottom));
        }
        Some(())
    }
}

impl Kind {
    fn named(name: &str) -> Option<Self> {
        Some(match name {
            "n" => Self::Number,
            "s" => Self::SharedText,
            "inlineStr" => Self::InlineText,
            "str" => Self::FormulaText,
            "b" => Self::Flag,
            "d" => Self::Date,
            "e" => Self::Error,
            _ => return None,
        })
    }
}

#[inline(never)]
fn formatted(number: f64, format: &NumberFormat, dates_from_1904: bool) -> Cell<String> {
    match format {
        NumberFormat::Plain => Cell::Number(number),
        NumberFormat::Percentage => Cell::Percent(number),
        NumberFormat::Date => date::cell(ExcelDateTime::new(number, ExcelDateTimeType::DateTime, dates_from_1904)),
        NumberFormat::Labelled(label) => Cell::number_with(number, label),
    }
}

/// Row 2 and column 27 for `AB3`.
fn place(reference: &str) -> Option<(u32, usize)> {
    let (letters, digits) = reference.split_at(reference.find(|c: char| !c.is_ascii_alphabetic())?);
    let column = letters.bytes().try_fold(0_usize, |before, letter| {
        before.checked_mul(26)?.checked_add(usize::from(letter.to_ascii_uppercase() - b'A') + 1)
    })?;
    Some((digits.parse::<u32>().ok()?.checked_sub(1)?, column.checked_sub(1)?))
}
