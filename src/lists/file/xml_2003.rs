//! The XML of Excel 2003, which business systems save under the name .xls.

use super::look::{Look, Wording};
use super::number_format::{FORMAT_BYTES, NumberFormat};
use super::sheets::Sheets;
use super::xml::{self, Visitor, attribute, is_set, number};
use super::{Cell, Sheet};
use crate::text::Message;
use quick_xml::events::BytesStart;
use std::collections::HashMap;
use std::rc::Rc;

#[inline(never)]
pub fn read(content: &str) -> Result<Vec<Sheet>, Message> {
    let mut workbook = Workbook::default();
    xml::walk(&mut content.trim_start().as_bytes(), &mut workbook)?;
    Ok(workbook.sheets.done)
}

#[derive(Clone, Default)]
struct Style {
    format: Rc<NumberFormat>,
    look: Look,
}

#[derive(Default)]
struct Workbook {
    styles: HashMap<String, Style>,
    /// That of the style or the cell being read, and of the row around it.
    style: Style,
    style_id: String,
    row_style: Option<Style>,
    column_styles: HashMap<usize, Style>,
    sheets: Sheets,
    /// A row, column or cell that states no place follows the one before.
    row: u32,
    column: usize,
    /// How many more rows the open row stands for, and whether they are hidden.
    row_span: (u32, bool),
    /// How many more rows and columns the open cell covers.
    cell_span: (u32, usize),
    formula: Option<String>,
    kind: Option<String>,
    wording: Wording,
    /// The look inside each element that is open in a cell's data.
    looks: Vec<Look>,
    in_comment: bool,
    in_visibility: bool,
}

impl Visitor for Workbook {
    fn open(&mut self, name: &str, element: &BytesStart) -> Result<(), Message> {
        if let Some(look) = self.looks.last() {
            self.looks.push(look.within(name));
            return Ok(());
        }
        let index = || number::<u32>(element, "Index").map(|index| index.saturating_sub(1));
        let named = |key| attribute(element, key).and_then(|id| self.styles.get(&id).cloned());
        match name {
            "Cell" => {
                self.column = index().map_or(self.column, |index| index as usize);
                let around = || self.row_style.as_ref().or(self.column_styles.get(&self.column)).cloned();
                self.style = named("StyleID").or_else(around).unwrap_or_default();
                self.cell_span =
                    (number(element, "MergeDown").unwrap_or(0), number(element, "MergeAcross").unwrap_or(0));
                (self.formula, self.kind) = (attribute(element, "Formula"), None);
                self.wording.clear();
            }
            "Data" if !self.in_comment => {
                self.kind = attribute(element, "Type");
                // A text with runs states every look itself.
                let has_runs = element.attributes_raw().contains("html40");
                self.looks.push(if has_runs { Look::default() } else { self.style.look });
            }
            "Row" => {
                (self.row, self.column, self.row_style) = (index().unwrap_or(self.row), 0, named("StyleID"));
                self.row_span = (number(element, "Span").unwrap_or(0), is_set(element, "Hidden"));
            }
            "Column" => {
                let first = index().map_or(self.column, |index| index as usize);
                let last = first.saturating_add(number(element, "Span").unwrap_or(0));
                if let Some(style) = named("StyleID") {
                    self.column_styles.extend((first..=last.min(super::limits::COLUMNS)).map(|at| (at, style.clone())));
                }
                if is_set(element, "Hidden") {
                    self.sheets.change(|grid| grid.hide_columns(first..=last));
                }
                self.column = last.saturating_add(1);
            }
            "Worksheet" => {
                (self.row, self.column, self.column_styles) = Default::default();
                self.sheets.start(attribute(element, "Name").unwrap_or_default(), false)?;
            }
            "Style" => {
                (self.style, self.style_id) =
                    (named("Parent").unwrap_or_default(), attribute(element, "ID").unwrap_or_default());
            }
            "NumberFormat" => self.style.format = Rc::new(format(&attribute(element, "Format").unwrap_or_default())),
            "Font" if !self.in_comment => self.style.look.is_struck = is_set(element, "StrikeThrough"),
            "Comment" => self.in_comment = true,
            "Visible" => self.in_visibility = true,
            _ => {}
        }
        Ok(())
    }

    fn text(&mut self, text: &str) -> Result<(), Message> {
        match self.looks.last() {
            Some(look) => self.wording.push(text, *look),
            None if self.in_visibility && text.contains("Hidden") => self.sheets.hide(),
            None => {}
        }
        Ok(())
    }

    fn close(&mut self, name: &str) -> Result<(), Message> {
        match name {
            _ if self.looks.pop().is_some() => {}
            "Cell" => self.add_cell(),
            "Row" => {
                let (first, last) = (self.row, self.row.saturating_add(self.row_span.0));
                if self.row_span.1 {
                    self.sheets.change(|grid| grid.hide_rows(first..=last));
                }
                self.row = last.saturating_add(1);
            }
            "Worksheet" => self.sheets.end(),
            "Style" => {
                self.sheets.usage.add_entry(FORMAT_BYTES + self.style_id.len())?;
                self.styles.insert(std::mem::take(&mut self.style_id), self.style.clone());
            }
            "Comment" => self.in_comment = false,
            "Visible" => self.in_visibility = false,
            _ => {}
        }
        Ok(())
    }
}

impl Workbook {
    fn add_cell(&mut self) {
        let shown = self.wording.text().trim();
        let cell = match (self.kind.as_deref(), shown.parse(), &self.formula) {
            (None | Some("Number"), _, Some(formula)) if shown.is_empty() => Cell::uncalculated(formula),
            (Some("Number"), Ok(number), _) => self.style.format.show(number, false),
            (Some("Boolean"), ..) => Cell::Flag(shown != "0"),
            (Some("DateTime"), ..) => {
                Cell::Date(shown.trim_end_matches(".000").trim_end_matches("T00:00:00").to_owned())
            }
            (Some("Error"), ..) => Cell::Error(shown.to_owned()),
            _ => Cell::Text(shown.to_owned()),
        };
        let (first, is_struck) = ((self.row, self.column), self.wording.is_struck());
        let last = (self.row.saturating_add(self.cell_span.0), self.column.saturating_add(self.cell_span.1));
        self.column = last.1.saturating_add(1);
        self.sheets.fill(|grid, usage| {
            grid.push(first, cell.borrowed(), is_struck, usage)?;
            grid.merge(first, last, usage)
        });
    }
}

/// The usual formats go by name.
fn format(code: &str) -> NumberFormat {
    match code {
        "Percent" => NumberFormat::of("0%"),
        _ if code.ends_with(" Date") || code.ends_with(" Time") => NumberFormat::of("d"),
        "General Number" | "Fixed" | "Standard" | "Scientific" | "Currency" | "Euro Currency" | "Yes/No"
        | "True/False" | "On/Off" => NumberFormat::default(),
        _ => NumberFormat::of(code),
    }
}
