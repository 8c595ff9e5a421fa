//! The filled cells of one sheet. Blank cells and rows take no room, however far apart the others lie.

use super::cell::Cell;
use super::correction::corrected;
use super::limits;
use std::ops::{Range, RangeInclusive};

/// No value, name or heading is longer. Reading no further keeps a row's work and results small, whatever it holds.
const BYTES_READ: usize = 400;

/// What the format of a file can tell about its cells.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Origin {
    /// Every cell is text.
    Text {
        separator: u8,
    },
    /// A web page, whose numbers are mostly text.
    Page,
    Workbook,
}

pub struct Grid {
    pub origin: Origin,
    pub(super) text: String,
    /// Row by row; a text is its start and end in `text`.
    pub(super) cells: Vec<Cell<(u32, u32)>>,
    /// One for each of `cells`.
    pub(super) places: Vec<StoredCell>,
    pub(super) rows: Vec<StoredRow>,
    /// Cells merged downwards: the column, and the first and last of the rows that share a value. In that order.
    pub(super) merges: Vec<(u16, u32, u32)>,
    hidden_columns: Vec<bool>,
    pub(super) has_struck_cells: bool,
    pub(super) width: usize,
    /// For each column, the one in which an export corrected its cells.
    pub corrected_in: Vec<Option<usize>>,
}

#[derive(Clone, Copy)]
pub(super) struct StoredCell {
    pub column: u16,
    pub is_struck: bool,
}

#[derive(Clone, Copy)]
pub(super) struct StoredRow {
    pub index: u32,
    pub first_cell: usize,
    pub fields: usize,
    pub is_hidden: bool,
}

/// A row that holds something.
#[derive(Clone, Copy)]
pub struct Line<'a> {
    grid: &'a Grid,
    /// Its place among the grid's lines.
    pub place: usize,
}

impl Grid {
    pub(super) fn new(origin: Origin) -> Self {
        let (text, cells, places, rows, merges, hidden_columns, corrected_in) = Default::default();
        Self {
            origin,
            text,
            cells,
            places,
            rows,
            merges,
            hidden_columns,
            has_struck_cells: false,
            width: 0,
            corrected_in,
        }
    }

    pub fn is_empty(&self) -> bool {
        self.rows.is_empty()
    }

    pub fn width(&self) -> usize {
        self.width
    }

    pub fn hide_columns(&mut self, hidden: RangeInclusive<usize>) {
        let (columns, end) = (&mut self.hidden_columns, hidden.end().saturating_add(1).min(limits::COLUMNS));
        columns.resize(end.max(columns.len()), false);
        columns[end.min(*hidden.start())..end].fill(true);
    }

    pub fn hides_column(&self, column: usize) -> bool {
        self.hidden_columns.get(column) == Some(&true)
    }

    pub fn line(&self, place: usize) -> Option<Line<'_>> {
        (place < self.rows.len()).then_some(Line { grid: self, place })
    }

    pub fn lines_from(&self, first: usize) -> impl ExactSizeIterator<Item = Line<'_>> + Clone {
        (first..self.rows.len()).map(|place| Line { grid: self, place })
    }

    fn stored(&self, at: usize) -> Cell<&str> {
        self.cells[at].map(|(start, end)| &self.text[start as usize..end as usize])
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

    pub fn is_hidden(self) -> bool {
        self.grid.rows[self.place].is_hidden
    }

    /// The cell to be read: the start of it, or the correction that an export put beside it.
    pub fn cell(self, column: usize) -> Cell<&'a str> {
        self.correction(column).unwrap_or_else(|| self.as_given(column)).map(start_of)
    }

    /// The user's own cell, whole. A merged cell gives its value to every row it spans.
    pub fn as_given(self, column: usize) -> Cell<&'a str> {
        self.find(column).map_or(Cell::Blank, |at| self.grid.stored(at))
    }

    /// What an export took the cell for, unless the cell has changed since.
    pub fn correction(self, column: usize) -> Option<Cell<&'a str>> {
        let ours = (*self.grid.corrected_in.get(column)?)?;
        corrected(self.as_given(column), self.as_given(ours))
    }

    pub fn is_struck(self, column: usize) -> bool {
        self.grid.has_struck_cells && self.find(column).is_some_and(|at| self.grid.places[at].is_struck)
    }

    /// The filled cells, each with its column.
    pub fn cells(self) -> impl ExactSizeIterator<Item = (usize, Cell<&'a str>)> + Clone {
        self.span().map(move |at| (usize::from(self.grid.places[at].column), self.grid.stored(at).map(start_of)))
    }

    fn find(self, column: usize) -> Option<usize> {
        let column = u16::try_from(column).ok()?;
        self.find_own(column).or_else(|| self.top_of_merge(column)?.find_own(column))
    }

    fn find_own(self, column: u16) -> Option<usize> {
        let span = self.span();
        Some(span.start + self.grid.places[span].binary_search_by_key(&column, |it| it.column).ok()?)
    }

    fn top_of_merge(self, column: u16) -> Option<Self> {
        let Grid { rows, merges, .. } = self.grid;
        let row = rows[self.place].index;
        let after = merges.partition_point(|(merged, top, _)| (*merged, *top) <= (column, row));
        let (_, top, _) = merges[..after].last().filter(|(merged, _, bottom)| *merged == column && row <= *bottom)?;
        self.grid.line(rows.binary_search_by_key(top, |row| row.index).ok()?)
    }

    fn span(self) -> Range<usize> {
        let end = self.grid.rows.get(self.place + 1).map_or(self.grid.cells.len(), |next| next.first_cell);
        self.grid.rows[self.place].first_cell..end
    }
}

fn start_of(text: &str) -> &str {
    &text[..text.floor_char_boundary(BYTES_READ)]
}

/// `A` for 0, `AA` for 26.
pub fn column_name(column: usize) -> String {
    let letter = char::from(b'A' + (column % 26) as u8).to_string();
    if column < 26 { letter } else { column_name(column / 26 - 1) + &letter }
}
