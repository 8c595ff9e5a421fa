//! OpenDocument spreadsheets, zipped or flat. They are streamed here because the libraries expand every repeated cell
//! before a limit can be applied, and do not say what a cell shows.

mod styles;

use super::archive::Archive;
use super::limits;
use super::look::{Look, Script, Wording};
use super::sheets::Sheets;
use super::xml::{self, Visitor, attribute, attributes, number};
use super::{Cell, Sheet, shown_number};
use crate::text::{Message, lists::file as text};
use quick_xml::events::BytesStart;
use std::io::Read;
use styles::{Style, Styles};

#[inline(never)]
pub fn read(archive: &mut Archive) -> Result<Vec<Sheet>, Message> {
    let mut excerpt = |path| {
        let mut content = String::new();
        let read = archive.read(path, |member| Ok(member.take(1 << 20).read_to_string(&mut content)));
        read.ok()?.ok().map(|_| content)
    };
    if excerpt("META-INF/manifest.xml").is_some_and(|manifest| manifest.contains("encryption-data")) {
        return Err(text::encrypted_file());
    }
    let mut document = Document::default();
    archive.walk_if_present("styles.xml", &mut document)?;
    archive.walk("content.xml", &mut document)?;
    document.finish()
}

#[inline(never)]
pub fn read_flat(content: &str) -> Result<Vec<Sheet>, Message> {
    let mut document = Document::default();
    xml::walk(&mut content.as_bytes(), &mut document)?;
    document.finish()
}

#[derive(Default)]
struct Document {
    styles: Styles,
    is_spreadsheet: bool,
    sheets: Sheets,
    /// The style of each column's cells that name none.
    column_styles: Vec<Style>,
    row: OpenRow,
    column: usize,
    cell: Option<OpenCell>,
    wording: Wording,
    /// The look inside each element that is open in a cell, or none where its text is not the cell's, as in a comment.
    looks: Vec<Option<Look>>,
}

#[derive(Default)]
struct OpenRow {
    index: u32,
    repeats: u32,
    is_hidden: bool,
    style: Option<Style>,
    /// To fill its repeats with: each cell's column, its value, and whether it is struck out.
    cells: Vec<(usize, Cell<String>, bool)>,
}

struct OpenCell {
    element: BytesStart<'static>,
    look: Look,
    is_covered: bool,
    paragraphs: usize,
}

impl Visitor for Document {
    fn open(&mut self, name: &str, element: &BytesStart) -> Result<(), Message> {
        let style = |key| self.styles.named(element, key);
        if let Some(cell) = &mut self.cell {
            let outer = self.looks.last().copied().unwrap_or((name == "p").then_some(cell.look));
            let look =
                outer.filter(|_| name != "annotation").map(|it| style("style-name").unwrap_or_default().over(it));
            cell.paragraphs += usize::from(name == "p" && look.is_some());
            match (name, look) {
                ("p", Some(look)) if cell.paragraphs > 1 => self.wording.push("\n", look),
                ("s" | "tab" | "line-break", Some(look)) => self.wording.push(" ", look),
                _ => {}
            }
            self.looks.push(look);
            return Ok(());
        }
        match name {
            "table-cell" | "covered-table-cell" => {
                let of_column = || self.column_styles.get(self.column).copied();
                let style = style("style-name").or(self.row.style).or_else(of_column).unwrap_or_default();
                let look = Look { script: Script::Level, ..style.over(Look::default()) };
                self.cell = Some(OpenCell {
                    element: element.to_owned(),
                    look,
                    is_covered: name != "table-cell",
                    paragraphs: 0,
                });
                self.wording.clear();
            }
            "table-row" => {
                (self.row.repeats, self.row.is_hidden) = (count(element, "number-rows-repeated"), is_hidden(element));
                (self.row.style, self.column) = (style("default-cell-style-name"), 0);
            }
            "table-column" => {
                let (first, style) = (self.column_styles.len(), style("default-cell-style-name").unwrap_or_default());
                let end = first.saturating_add(count(element, "number-columns-repeated") as usize).min(limits::COLUMNS);
                self.column_styles.resize(end, style);
                if is_hidden(element) && end > first {
                    self.sheets.change(|grid| grid.hide_columns(first..=end - 1));
                }
            }
            "table" if self.is_spreadsheet => {
                let hidden = style("style-name").is_some_and(|style| style.hides_sheet);
                (self.row, self.column_styles) = Default::default();
                self.sheets.start(attribute(element, "name").unwrap_or_default(), hidden)?;
            }
            "spreadsheet" => self.is_spreadsheet = true,
            _ => self.styles.open(name, element),
        }
        Ok(())
    }

    fn text(&mut self, text: &str) -> Result<(), Message> {
        if let Some(Some(look)) = self.looks.last() {
            self.wording.push(text, *look);
        }
        Ok(())
    }

    fn close(&mut self, name: &str) -> Result<(), Message> {
        if self.looks.pop().is_some() {
            return Ok(());
        }
        match (self.cell.take(), name) {
            (Some(cell), _) => self.add_cell(&cell),
            (_, "table-row") => self.end_row(),
            (_, "table") => self.sheets.end(),
            (_, "style") => self.sheets.usage.add_entry(self.styles.close())?,
            _ => {}
        }
        Ok(())
    }
}

impl Document {
    fn finish(self) -> Result<Vec<Sheet>, Message> {
        if self.is_spreadsheet { Ok(self.sheets.done) } else { Err(text::wrong_file_type(text::ANOTHER_DOCUMENT)) }
    }

    fn add_cell(&mut self, open: &OpenCell) {
        let (row, first, element) = (&mut self.row, self.column, &open.element);
        self.column = first.saturating_add(count(element, "number-columns-repeated") as usize);
        let (cell, columns) = (value(open, self.wording.text()), first..self.column);
        // A blank cell would never trip a limit, however often it is repeated.
        if open.is_covered || cell.borrowed().is_blank() {
            return;
        }
        let is_struck = if self.wording.text().is_empty() { open.look.is_struck } else { self.wording.is_struck() };
        let bottom = row.index.saturating_add(count(element, "number-rows-spanned") - 1);
        self.sheets.fill(|grid, usage| {
            columns.into_iter().try_for_each(|column| {
                grid.push((row.index, column), cell.borrowed(), is_struck, usage)?;
                row.cells.extend((row.repeats > 1).then(|| (column, cell.clone(), is_struck)));
                grid.merge((row.index, column), (bottom, column), usage)
            })
        });
    }

    fn end_row(&mut self) {
        let OpenRow { index, repeats, is_hidden, cells, .. } = std::mem::take(&mut self.row);
        let last = index.saturating_add(repeats.saturating_sub(1));
        self.row.index = last.saturating_add(1);
        self.sheets.fill(|grid, usage| {
            for row in (index..=last).skip(1).take_while(|_| !cells.is_empty()) {
                for (column, cell, is_struck) in &cells {
                    grid.push((row, *column), cell.borrowed(), *is_struck, usage)?;
                }
            }
            if is_hidden {
                grid.hide_rows(index..=last);
            }
            Ok(())
        });
    }
}

fn value(OpenCell { element, paragraphs, .. }: &OpenCell, shown: &str) -> Cell<String> {
    // LibreOffice adds a type of its own, under the same name.
    let kinds: Vec<_> = attributes(element, "value-type").collect();
    let number = number::<f64>(element, "value");
    let is_unsaved = *paragraphs == 0 && kinds.iter().all(|kind| kind == "float") && number.is_none_or(|it| it == 0.0);
    // LibreOffice saves a formula that gives an empty text with no type, but with an empty paragraph.
    if let Some(formula) = is_unsaved.then(|| attribute(element, "formula")).flatten() {
        return Cell::uncalculated(formula.split_once('=').map_or(&formula, |(_, after)| after));
    }
    let saved = match kinds.first().map(String::as_str) {
        _ if kinds.iter().any(|kind| kind == "error") => Some(Cell::Error(shown.to_owned())),
        Some("percentage") if shown.is_empty() => number.map(Cell::Percent),
        Some("float" | "currency" | "percentage") => number.map(|number| shown_number::cell(number, shown)),
        Some("boolean") => attribute(element, "boolean-value").map(|value| Cell::Flag(value == "true")),
        Some("date") => attribute(element, "date-value").map(Cell::Date),
        Some("time") => Some(Cell::Date(shown.to_owned())),
        _ => attribute(element, "string-value").filter(|_| shown.is_empty()).map(Cell::Text),
    };
    saved.unwrap_or_else(|| Cell::Text(shown.to_owned()))
}

fn is_hidden(element: &BytesStart) -> bool {
    attribute(element, "visibility").is_some_and(|it| it != "visible")
}

/// At least 1.
fn count(element: &BytesStart, name: &str) -> u32 {
    number(element, name).unwrap_or(1).max(1)
}
