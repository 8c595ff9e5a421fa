//! The cells and merges of one worksheet.

use super::Shared;
use super::runs::{Runs, unescaped};
use crate::lists::file::limits::Usage;
use crate::lists::file::look::{Look, Script, Wording};
use crate::lists::file::xml::{Visitor, attribute, is_set, number};
use crate::lists::file::{Cell, Grid, Origin, archive::Archive, builder::Builder};
use crate::text::{Message, lists::file as text};
use quick_xml::events::BytesStart;

pub fn read(archive: &mut Archive, path: &str, shared: &Shared, usage: &mut Usage) -> Result<Grid, Message> {
    let (in_data, row, is_row_hidden, column, cell) = Default::default();
    let mut sheet =
        Reader { shared, usage, grid: Builder::new(Origin::Workbook), in_data, row, is_row_hidden, column, cell };
    archive.walk(path, &mut sheet)?;
    sheet.grid.finish(usage)
}

struct Reader<'a> {
    shared: &'a Shared,
    usage: &'a mut Usage,
    grid: Builder,
    /// Drawings have rows too.
    in_data: bool,
    /// A row or cell that states no place follows the one before.
    row: u32,
    is_row_hidden: bool,
    column: usize,
    cell: OpenCell,
}

#[derive(Default)]
struct OpenCell {
    kind: Kind,
    style: usize,
    value: Wording,
    in_value: bool,
    formula: Option<Wording>,
    in_formula: bool,
    runs: Runs,
    wording: Wording,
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
        match name {
            "c" if self.in_data => self.open_cell(element).ok_or_else(text::damaged_file)?,
            "v" => self.cell.in_value = true,
            "row" if self.in_data => self.open_row(element).ok_or_else(text::damaged_file)?,
            "f" => (self.cell.formula, self.cell.in_formula) = (Some(Wording::default()), true),
            "is" => self.cell.kind = Kind::InlineText,
            "sheetData" => self.in_data = true,
            "col" => self.open_columns(element),
            "mergeCell" => self.add_merge(element)?,
            _ => self.cell.runs.open(name, element),
        }
        Ok(())
    }

    fn text(&mut self, text: &str) -> Result<(), Message> {
        let cell = &mut self.cell;
        if cell.in_value {
            cell.value.push(text, Look::default());
        } else if cell.runs.is_shown() {
            let of_cell = Look { script: Script::Level, ..self.shared.styles.look(cell.style) };
            cell.wording.push(&unescaped(text), cell.runs.look.unwrap_or(of_cell));
        } else if let Some(formula) = cell.formula.as_mut().filter(|_| cell.in_formula) {
            formula.push(text, Look::default());
        }
        Ok(())
    }

    fn close(&mut self, name: &str) -> Result<(), Message> {
        match name {
            "c" if self.in_data => self.close_cell()?,
            "v" => self.cell.in_value = false,
            "row" if self.in_data => {
                if self.is_row_hidden {
                    self.grid.hide_rows(self.row..=self.row);
                }
                (self.row, self.column) = (self.row.saturating_add(1), 0);
            }
            "f" => self.cell.in_formula = false,
            "sheetData" => self.in_data = false,
            _ => self.cell.runs.close(name),
        }
        Ok(())
    }
}

impl Reader<'_> {
    #[inline(never)]
    fn open_columns(&mut self, element: &BytesStart) {
        if is_set(element, "hidden") || number(element, "width") == Some(0.0) {
            let [first, last] = ["min", "max"].map(|end| number(element, end).unwrap_or(1_usize).saturating_sub(1));
            self.grid.hide_columns(first..=last);
        }
    }

    #[inline(never)]
    fn open_row(&mut self, element: &BytesStart) -> Option<()> {
        self.is_row_hidden = false;
        for attribute in element.attributes().with_checks(false) {
            let attribute = attribute.ok()?;
            match attribute.key.0 {
                "r" => self.row = attribute.value.parse::<u32>().ok()?.checked_sub(1)?,
                "hidden" => self.is_row_hidden |= matches!(&*attribute.value, "1" | "true"),
                "ht" => self.is_row_hidden |= attribute.value == "0",
                _ => {}
            }
        }
        Some(())
    }

    #[inline(never)]
    fn open_cell(&mut self, element: &BytesStart) -> Option<()> {
        (self.cell.kind, self.cell.style, self.cell.formula) = Default::default();
        self.cell.value.clear();
        self.cell.wording.clear();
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
        let place = (self.row, self.column);
        self.column = self.column.saturating_add(1);
        let (Shared { texts, styles, is_calculated }, cell) = (self.shared, &mut self.cell);
        let (look, value) = (styles.look(cell.style), cell.value.text().trim_ascii());
        let is_placeholder = || match cell.kind {
            Kind::Number => value.is_empty() || (!is_calculated && value.parse() == Ok(0.0)),
            Kind::FormulaText => !is_calculated && value.is_empty(),
            _ => false,
        };
        let owned = match (&cell.formula, cell.kind, value.parse()) {
            (Some(formula), ..) if is_placeholder() => Some(Cell::uncalculated(formula.text())),
            (_, Kind::Number, Ok(number)) => Some(styles.show(number, cell.style)),
            (_, Kind::FormulaText, _) => Some(Cell::Text(unescaped(value).into_owned())),
            _ => None,
        };
        if cell.kind == Kind::SharedText && !value.is_empty() {
            let shown = value.parse().ok().and_then(|index| texts.show(index, look, &mut cell.wording));
            shown.ok_or_else(text::damaged_file)?;
        }
        let (shown, is_struck) = match (&owned, cell.kind) {
            (Some(owned), _) => (owned.borrowed(), look.is_struck),
            // Some programs write an inline text a second time, as a value.
            (_, Kind::SharedText | Kind::InlineText) => (Cell::Text(cell.wording.text()), cell.wording.is_struck()),
            _ if value.is_empty() => return Ok(()),
            (_, Kind::Flag) => (Cell::Flag(!matches!(value, "0" | "false")), look.is_struck),
            (_, Kind::Date) => (Cell::Date(value), look.is_struck),
            (_, Kind::Error) => (Cell::Error(value), look.is_struck),
            (_, Kind::Number | Kind::FormulaText) => (Cell::Text(value), look.is_struck),
        };
        self.grid.push(place, shown, is_struck, self.usage)
    }

    #[inline(never)]
    fn add_merge(&mut self, element: &BytesStart) -> Result<(), Message> {
        let area = attribute(element, "ref").ok_or_else(text::damaged_file)?.replace('$', "");
        let Some((first, last)) = area.split_once(':') else { return Ok(()) };
        let (first, last) = place(first).zip(place(last)).ok_or_else(text::damaged_file)?;
        self.grid.merge(first, last, self.usage)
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

/// Row 2 and column 27 for `AB3`.
fn place(reference: &str) -> Option<(u32, usize)> {
    let (letters, digits) = reference.split_at(reference.find(|c: char| !c.is_ascii_alphabetic())?);
    let column = letters.bytes().try_fold(0_usize, |before, letter| {
        before.checked_mul(26)?.checked_add(usize::from(letter.to_ascii_uppercase() - b'A') + 1)
    })?;
    Some((digits.parse::<u32>().ok()?.checked_sub(1)?, column.checked_sub(1)?))
}
