//! OpenDocument spreadsheets. They are streamed here because calamine expands every repeated cell before a limit can
//! be applied, and does not say which numbers are percentages.

use super::Sheet;
use super::archive::Archive;
use super::cell::Cell;
use super::grid::{Grid, Origin, Usage};
use crate::text::{Message, lists::file as text};
use quick_xml::escape::unescape;
use quick_xml::events::{BytesStart, Event};
use std::collections::HashSet;
use std::io::{BufRead, Read};
use std::ops::RangeInclusive;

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
    if excerpt("mimetype").is_some_and(|kind| !kind.contains("spreadsheet")) {
        return Err(text::wrong_file_type(text::ANOTHER_DOCUMENT));
    }
    archive.read("content.xml", |content| {
        let mut xml = quick_xml::Reader::from_reader(content);
        xml.config_mut().expand_empty_elements = true;
        Document::default().read(&mut xml).ok_or_else(text::damaged_file)
    })
}

#[derive(Default)]
struct Document {
    /// The name of the style being read.
    style: Option<String>,
    /// A sheet is hidden by its style.
    hiding_styles: HashSet<String>,
    sheets: Vec<Sheet>,
    usage: Usage,
    merges: Vec<(usize, RangeInclusive<u32>)>,
    row: u32,
    row_repeats: u32,
    column: usize,
    /// The filled cells of the row being read: the first column, how many it fills, and the value.
    cells: Vec<(usize, u32, Cell<String>)>,
}

impl Document {
    /// None if the XML is broken.
    fn read(mut self, xml: &mut quick_xml::Reader<impl BufRead>) -> Option<Vec<Sheet>> {
        let mut buffer = Vec::new();
        loop {
            buffer.clear();
            match xml.read_event_into(&mut buffer).ok()? {
                Event::Start(element) => match element.name().0 {
                    "style:style" => self.style = attribute(&element, "style:name"),
                    "style:table-properties" if attribute(&element, "table:display").as_deref() == Some("false") => {
                        self.hiding_styles.extend(self.style.take());
                    }
                    "table:table" => self.start_sheet(&element),
                    "table:table-row" => self.row_repeats = count(&element, "table:number-rows-repeated"),
                    "table:table-cell" | "table:covered-table-cell" => self.add_cell(&element, shown_text(xml)?),
                    _ => {}
                },
                Event::End(element) => match element.name().0 {
                    "table:table-row" => self.end_row(),
                    "table:table" => self.end_sheet(),
                    "office:spreadsheet" => return Some(self.sheets),
                    _ => {}
                },
                Event::Eof => return None,
                _ => {}
            }
        }
    }

    fn start_sheet(&mut self, element: &BytesStart) {
        let name = attribute(element, "table:name").unwrap_or_default();
        let hidden = attribute(element, "table:style-name").is_some_and(|style| self.hiding_styles.contains(&style));
        self.sheets.push(Sheet { name, hidden, grid: Ok(Grid::new(Origin::Workbook)) });
        self.row = 0;
    }

    fn end_sheet(&mut self) {
        if let Some(Sheet { grid: Ok(grid), .. }) = self.sheets.last_mut() {
            grid.set_merges(std::mem::take(&mut self.merges));
        }
        self.merges.clear();
    }

    fn add_cell(&mut self, element: &BytesStart, shown: String) {
        let number = || attribute(element, "office:value")?.parse().ok();
        let cell = match attribute(element, "office:value-type").as_deref() {
            _ if attribute(element, "calcext:value-type").as_deref() == Some("error") => {
                Some(Cell::Error(shown.clone()))
            }
            Some("currency") => number().map(Cell::Number),
            Some("float") => {
                let label =
                    shown.trim_start_matches(|c: char| c.is_ascii_digit() || c.is_whitespace() || "+-.,".contains(c));
                number().map(|number| Cell::number_with(number, label))
            }
            Some("percentage") => number().map(Cell::Percent),
            Some("boolean") => attribute(element, "office:boolean-value").map(|value| Cell::Flag(value == "true")),
            Some("date") => attribute(element, "office:date-value").map(Cell::Date),
            Some("time") => Some(Cell::Date(shown.clone())),
            _ => attribute(element, "office:string-value").map(Cell::Text),
        };
        let repeats = count(element, "table:number-columns-repeated");
        if let Some(cell) = cell.or_else(|| (!shown.trim().is_empty()).then_some(Cell::Text(shown))) {
            self.cells.push((self.column, repeats, cell));
            let below = count(element, "table:number-rows-spanned") - 1;
            self.merges.extend((below > 0).then(|| (self.column, self.row..=self.row.saturating_add(below))));
        }
        self.column = self.column.saturating_add(repeats as usize);
    }

    fn end_row(&mut self) {
        let rows = self.row..self.row.saturating_add(self.row_repeats);
        (self.row, self.column) = (rows.end, 0);
        let mut cells = std::mem::take(&mut self.cells);
        // A blank cell would never trip a limit, however often it is repeated.
        cells.retain(|(_, _, cell)| !cell.borrowed().is_blank());
        let Some(sheet) = self.sheets.last_mut().filter(|_| !cells.is_empty()) else { return };
        let Ok(grid) = &mut sheet.grid else { return };
        let filled = rows.into_iter().try_for_each(|row| {
            cells.iter().try_for_each(|(first, repeats, cell)| {
                let mut columns = (0..*repeats as usize).map(|offset| first.saturating_add(offset));
                columns.try_for_each(|column| grid.push(row, column, cell.borrowed(), &mut self.usage))
            })
        });
        if let Err(limit) = filled {
            sheet.grid = Err(limit);
        }
    }
}

/// The paragraphs of a cell, up to its end, without its comment or drawings.
fn shown_text(xml: &mut quick_xml::Reader<impl BufRead>) -> Option<String> {
    let (mut shown, mut buffer) = (String::new(), Vec::new());
    let (mut depth, mut in_paragraph) = (0_usize, false);
    loop {
        buffer.clear();
        match xml.read_event_into(&mut buffer).ok()? {
            Event::Start(element) => {
                if depth == 0 {
                    in_paragraph = element.name().0 == "text:p";
                    shown.extend((in_paragraph && !shown.is_empty()).then_some('\n'));
                } else if in_paragraph && matches!(element.name().0, "text:s" | "text:tab" | "text:line-break") {
                    shown.push(' ');
                }
                depth += 1;
            }
            Event::End(_) if depth == 0 => return Some(shown),
            Event::End(_) => depth -= 1,
            Event::Text(words) if in_paragraph && depth > 0 => shown.push_str(&words.xml10_content()),
            Event::GeneralRef(name) if in_paragraph => shown.push_str(&unescape(&format!("&{};", &*name)).ok()?),
            Event::Eof => return None,
            _ => {}
        }
    }
}

fn attribute(element: &BytesStart, name: &str) -> Option<String> {
    let found = element.try_get_attribute(name).ok()??;
    unescape(&found.value).ok().map(Into::into)
}

/// At least 1.
fn count(element: &BytesStart, name: &str) -> u32 {
    attribute(element, name).and_then(|digits| digits.parse().ok()).unwrap_or(1).max(1)
}
