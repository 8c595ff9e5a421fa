//! The filled cells of one sheet. Blank cells and rows take no room, however far apart the others lie.

use super::cell::{Cell, trimmed};
use super::limits;
use crate::text::{Message, lists::file as text};
use std::ops::{Range, RangeInclusive};

/// What the format of a file can tell about its cells.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Origin {
    /// Every cell is text.
    Text {
        separator: u8,
    },
    Workbook,
    /// A percentage cannot be told from a plain number.
    OldWorkbook,
}

/// What the sheets of one file have taken so far.
#[derive(Default)]
pub struct Usage {
    cells: usize,
    text_bytes: usize,
}

pub struct Grid {
    pub origin: Origin,
    text: String,
    /// Row by row; a text is its start and end in `text`.
    cells: Vec<Cell<(u32, u32)>>,
    columns: Vec<u16>,
    rows: Vec<StoredRow>,
    /// Cells merged downwards: the column, and the rows that share the first one's value. In that order.
    merges: Vec<(usize, RangeInclusive<u32>)>,
    width: usize,
}

struct StoredRow {
    index: u32,
    first_cell: usize,
    fields: usize,
}

/// A row that holds something.
#[derive(Clone, Copy)]
pub struct Line<'a> {
    grid: &'a Grid,
    /// Its place among the grid's lines.
    pub place: usize,
}

impl Grid {
    pub fn new(origin: Origin) -> Self {
        let (cells, columns, rows, merges) = Default::default();
        Self { origin, text: String::new(), cells, columns, rows, merges, width: 0 }
    }

    /// Cells must come in reading order. `row` and `column` count from 0.
    pub fn push(&mut self, row: u32, column: usize, cell: Cell<&str>, usage: &mut Usage) -> Result<(), Message> {
        let cell = cell.map(trimmed);
        if matches!(cell, Cell::Blank | Cell::Text("")) {
            return Ok(());
        }
        if column >= limits::COLUMNS {
            return Err(text::too_many_columns(
                format!("{}{}", column_name(column), u64::from(row) + 1),
                limits::COLUMNS,
            ));
        }
        let last = self.rows.last().zip(self.columns.last()).map(|(row, column)| (row.index, usize::from(*column)));
        if last.is_some_and(|last| last >= (row, column)) {
            return Err(text::damaged_file());
        }
        if last.is_none_or(|(last_row, _)| last_row < row) {
            if self.rows.len() == limits::ROWS + limits::HEADING_ROWS {
                return Err(text::list_too_long(limits::ROWS));
            }
            self.rows.push(StoredRow { index: row, first_cell: self.cells.len(), fields: 0 });
        }
        usage.cells += 1;
        cell.map(|text| usage.text_bytes += text.len());
        if usage.cells > limits::CELLS {
            return Err(text::too_many_cells(limits::CELLS));
        }
        if usage.text_bytes > limits::UNPACKED_BYTES {
            return Err(text::unpacks_too_large(limits::UNPACKED_BYTES / limits::MEGABYTE));
        }
        self.cells.push(cell.map(|text| {
            let start = self.text.len();
            self.text.push_str(text);
            (start as u32, self.text.len() as u32)
        }));
        self.columns.push(column as u16);
        self.width = self.width.max(column + 1);
        Ok(())
    }

    /// Notes how many fields, blank ones too, a row of a text file had.
    pub fn count_fields(&mut self, row: u32, fields: usize) {
        if let Some(stored) = self.rows.last_mut().filter(|stored| stored.index == row) {
            stored.fields = fields;
        }
    }

    pub fn set_merges(&mut self, mut merges: Vec<(usize, RangeInclusive<u32>)>) {
        merges.retain(|(_, rows)| rows.start() < rows.end());
        merges.sort_unstable_by_key(|(column, rows)| (*column, *rows.start()));
        self.merges = merges;
    }

    pub fn is_empty(&self) -> bool {
        self.rows.is_empty()
    }

    pub fn width(&self) -> usize {
        self.width
    }

    pub fn line(&self, place: usize) -> Option<Line<'_>> {
        (place < self.rows.len()).then_some(Line { grid: self, place })
    }

    pub fn lines_from(&self, first: usize) -> impl ExactSizeIterator<Item = Line<'_>> + Clone {
        (first..self.rows.len()).map(|place| Line { grid: self, place })
    }
}

impl<'a> Line<'a> {
    /// As a spreadsheet shows it.
    pub fn number(self) -> u32 {
        self.grid.rows[self.place].index.saturating_add(1)
    }

    /// In a text file, how many fields it has; zero in a workbook.
    pub fn fields(self) -> usize {
        self.grid.rows[self.place].fields
    }

    /// A merged cell gives its value to every row it spans.
    pub fn cell(self, column: usize) -> Cell<&'a str> {
        self.own_cell(column).or_else(|| self.top_of_merge(column)?.own_cell(column)).unwrap_or(Cell::Blank)
    }

    /// The filled cells, each with its column.
    pub fn cells(self) -> impl ExactSizeIterator<Item = (usize, Cell<&'a str>)> + Clone {
        self.span().map(move |at| (usize::from(self.grid.columns[at]), self.stored(at)))
    }

    fn own_cell(self, column: usize) -> Option<Cell<&'a str>> {
        let span = self.span();
        let offset = self.grid.columns[span.clone()].binary_search(&u16::try_from(column).ok()?).ok()?;
        Some(self.stored(span.start + offset))
    }

    fn top_of_merge(self, column: usize) -> Option<Self> {
        let Grid { rows, merges, .. } = self.grid;
        let row = rows[self.place].index;
        let after = merges.partition_point(|(merged, rows)| (*merged, *rows.start()) <= (column, row));
        let (_, spanned) = merges[..after].last().filter(|(merged, rows)| *merged == column && rows.contains(&row))?;
        self.grid.line(rows.binary_search_by_key(spanned.start(), |row| row.index).ok()?)
    }

    fn span(self) -> Range<usize> {
        let end = self.grid.rows.get(self.place + 1).map_or(self.grid.cells.len(), |next| next.first_cell);
        self.grid.rows[self.place].first_cell..end
    }

    fn stored(self, at: usize) -> Cell<&'a str> {
        self.grid.cells[at].map(|(start, end)| &self.grid.text[start as usize..end as usize])
    }
}

/// `A` for 0, `AA` for 26.
pub fn column_name(column: usize) -> String {
    let letter = char::from(b'A' + (column % 26) as u8).to_string();
    if column < 26 { letter } else { column_name(column / 26 - 1) + &letter }
}
