//! The web pages that business systems save under the name .xls. As in a spreadsheet, a page's tables make one sheet.

mod styles;
mod tokens;

use super::builder::Builder;
use super::limits::{self, Usage};
use super::look::{Look, Wording};
use super::{Cell, Grid, Origin, Sheet, encoding, shown_number};
use crate::text::{Message, lists::file as text};
use html_escape::decode_html_entities;
use styles::{Classes, Style};
use tokens::{Tag, Token, tokens};

/// Of elements open in one cell. Any more are passed over.
const MOST_DEPTH: usize = 64;
/// Of an archive, whose library holds every part and heading at several times its size.
const MOST_LINES: usize = 1_500_000;
const MOST_PARTS: usize = 10_000;
const EMPTY_ELEMENTS: [&str; 6] = ["br", "hr", "img", "input", "link", "meta"];
const BLOCKS: [&str; 7] = ["br", "p", "div", "li", "td", "th", "tr"];

/// Whether a text that starts so, in lower case, is a page and its parts in the form of an e-mail (MHTML).
pub fn is_archive(start: &str) -> bool {
    let mut headings = start.lines().take_while(|line| !line.trim().is_empty());
    headings.any(|line| line.starts_with("mime-version:"))
}

/// Each page with a table is a sheet.
#[inline(never)]
pub fn read_archive(bytes: &[u8]) -> Result<Vec<Sheet>, Message> {
    let lines = || bytes.split(|byte| *byte == b'\n');
    if lines().count() > MOST_LINES || lines().filter(|line| line.starts_with(b"--")).count() > MOST_PARTS {
        return Err(text::too_much_text(limits::TEXT_BYTES / limits::MEGABYTE));
    }
    let bytes = bytes.strip_prefix(b"\xEF\xBB\xBF").unwrap_or(bytes).trim_ascii_start();
    let archive = mailparse::parse_mail(bytes).map_err(|_| text::damaged_file())?;
    let (mut sheets, mut classes, usage) = (Vec::new(), Classes::default(), &mut Usage::default());
    let of_type = |wanted: &'static str| {
        let parts = archive.parts().filter(move |part| part.ctype.mimetype == wanted);
        parts.map(|part| part.get_body_raw().map_err(|_| text::damaged_file()))
    };
    for rules in of_type("text/css") {
        classes.add(&encoding::decode(&rules?), usage)?;
    }
    for page in of_type("text/html") {
        usage.add_entry(limits::SHEET_BYTES)?;
        if let Some(grid) = read_tables(&encoding::decode(&page?), &mut classes, usage).transpose() {
            sheets.push(Sheet { name: (sheets.len() + 1).to_string(), hidden: false, grid });
        }
    }
    if sheets.is_empty() { Err(text::wrong_file_type(text::A_WEB_PAGE)) } else { Ok(sheets) }
}

#[inline(never)]
pub fn read(content: &str) -> Result<Grid, Message> {
    let grid = read_tables(content, &mut Classes::default(), &mut Usage::default())?;
    grid.ok_or_else(|| text::wrong_file_type(text::A_WEB_PAGE))
}

/// None if no table has a filled cell.
fn read_tables(content: &str, classes: &mut Classes, usage: &mut Usage) -> Result<Option<Grid>, Message> {
    let (row, row_style, is_row_filled, column, free_from, cell, wording, inner_tables) = Default::default();
    let grid = Builder::new(Origin::Page);
    let mut page =
        Page { classes, usage, grid, row, row_style, is_row_filled, column, free_from, cell, wording, inner_tables };
    for token in tokens(content) {
        match token {
            Token::Open(name, tag) => page.open(name, tag)?,
            Token::Close(name) => page.close(&name)?,
            Token::Text(words) => page.write(words),
            Token::Rules(rules) => page.classes.add(rules, page.usage)?,
        }
    }
    page.end_row()?;
    Ok(Some(page.grid.finish(usage)?).filter(|grid| !grid.is_empty()))
}

struct Page<'a> {
    classes: &'a mut Classes,
    usage: &'a mut Usage,
    grid: Builder,
    row: u32,
    /// None between rows.
    row_style: Option<Style>,
    is_row_filled: bool,
    column: usize,
    /// For each column, the first row that no cell above reaches into.
    free_from: Vec<u32>,
    cell: Option<OpenCell>,
    wording: Wording,
    /// Those open in the cell, whose text is the cell's.
    inner_tables: usize,
}

struct OpenCell {
    rows: u32,
    columns: usize,
    /// The number behind its text, if a spreadsheet saved it.
    value: Option<f64>,
    /// The cell itself, then each element that is open in it.
    elements: Vec<(String, Style)>,
}

impl Page<'_> {
    fn open(&mut self, name: String, tag: Tag) -> Result<(), Message> {
        let span = |key| tag.get(key).and_then(|it| it.parse::<u16>().ok()).unwrap_or(1).max(1);
        match name.as_str() {
            // A table that comes first in a row is the list, and the row only lays out the page.
            "table" if self.cell.is_some() && self.is_row_filled => self.inner_tables += 1,
            _ if self.inner_tables > 0 => self.open_in_cell(name, tag),
            "table" => self.end_table()?,
            "col" => {
                let first = self.column;
                self.column = first.saturating_add(span("span").into());
                if self.classes.inside(&name, tag, Style::default()).is_hidden {
                    self.grid.hide_columns(first..=self.column - 1);
                }
            }
            "tr" => {
                self.end_row()?;
                (self.column, self.row_style) = (0, Some(self.classes.inside(&name, tag, Style::default())));
            }
            "td" | "th" => {
                self.end_cell()?;
                if self.row_style.is_none() {
                    (self.column, self.row_style) = (0, Some(Style::default()));
                }
                while self.free_from.get(self.column).is_some_and(|free| *free > self.row) {
                    self.column += 1;
                }
                let style =
                    self.classes.inside(&name, tag, Style { is_hidden: false, ..self.row_style.unwrap_or_default() });
                if style.is_hidden {
                    self.grid.hide_columns(self.column..=self.column);
                }
                let value = ["x:num", "sdval"].into_iter().find_map(|key| tag.get(key)?.parse().ok());
                let elements = vec![(name, Style { is_hidden: false, ..style })];
                self.cell =
                    Some(OpenCell { rows: span("rowspan").into(), columns: span("colspan").into(), value, elements });
            }
            _ => self.open_in_cell(name, tag),
        }
        Ok(())
    }

    fn open_in_cell(&mut self, name: String, tag: Tag) {
        if BLOCKS.contains(&name.as_str()) {
            self.write(" ");
        }
        // Web forms show a value in a box.
        if name == "input" && tag.get("type").is_none_or(|kind| kind == "text" || kind == "number") {
            self.write(&tag.get("value").unwrap_or_default());
        }
        let Some(OpenCell { elements, .. }) = &mut self.cell else { return };
        if elements.len() < MOST_DEPTH && !EMPTY_ELEMENTS.contains(&name.as_str()) {
            let style = self.classes.inside(&name, tag, elements.last().map(|(_, style)| *style).unwrap_or_default());
            elements.push((name, style));
        }
    }

    fn write(&mut self, words: &str) {
        let Some((_, style)) = self.cell.as_ref().and_then(|cell| cell.elements.last()).filter(|it| !it.1.is_hidden)
        else {
            return;
        };
        self.wording.push(&decode_html_entities(&words[..words.floor_char_boundary(limits::PIECE_BYTES)]), style.look);
    }

    fn close(&mut self, name: &str) -> Result<(), Message> {
        match name {
            "table" if self.inner_tables > 0 => self.inner_tables -= 1,
            "table" => self.end_table()?,
            "tr" if self.inner_tables == 0 => self.end_row()?,
            "td" | "th" if self.inner_tables == 0 => self.end_cell()?,
            _ => {
                if let Some(OpenCell { elements, .. }) = &mut self.cell {
                    elements.truncate(
                        elements.iter().rposition(|(open, _)| open == name).map_or(usize::MAX, |at| at.max(1)),
                    );
                }
                if BLOCKS.contains(&name) && self.cell.is_some() {
                    self.wording.push(" ", Look::default());
                }
            }
        }
        Ok(())
    }

    fn end_cell(&mut self) -> Result<(), Message> {
        let Some(OpenCell { rows, columns, value, .. }) = self.cell.take() else { return Ok(()) };
        let shown = self.wording.text().split_whitespace().collect::<Vec<_>>().join(" ");
        self.is_row_filled |= !shown.is_empty();
        let cell = value.map_or_else(|| Cell::Text(shown.clone()), |value| shown_number::cell(value, &shown));
        let (first, below) = ((self.row, self.column), self.row.saturating_add(rows));
        self.grid.push(first, cell.borrowed(), self.wording.is_struck(), self.usage)?;
        self.wording.clear();
        self.column = self.column.saturating_add(columns);
        if rows > 1 && first.1 < limits::COLUMNS {
            let end = self.column.min(limits::COLUMNS);
            self.free_from.resize(end.max(self.free_from.len()), 0);
            self.free_from[first.1..end].fill(below);
            self.grid.merge(first, (below - 1, first.1), self.usage)?;
        }
        Ok(())
    }

    fn end_row(&mut self) -> Result<(), Message> {
        self.end_cell()?;
        if let Some(style) = self.row_style.take() {
            if style.is_hidden {
                self.grid.hide_rows(self.row..=self.row);
            }
            (self.row, self.is_row_filled) = (self.row.saturating_add(1), false);
        }
        Ok(())
    }

    /// The next table starts below every cell of this one.
    fn end_table(&mut self) -> Result<(), Message> {
        self.end_row()?;
        (self.row, self.column) = (self.free_from.drain(..).fold(self.row, u32::max), 0);
        Ok(())
    }
}
