//! Fills a grid from any format, and leaves in it only what a person sees.

use super::cell::{Cell, trimmed};
use super::correction::RESULT_PREFIX;
use super::grid::{Grid, Origin, StoredCell, StoredRow, column_name};
use super::limits::{self, Usage};
use crate::text::{Message, lists::file as text};
use std::ops::{Range, RangeInclusive};

/// An export adds at most one column for each of the user's, and then its results.
const WIDEST_EXPORT: usize = 3 * limits::COLUMNS;
const USUAL_PADDING: usize = 256;

pub struct Builder {
    grid: Grid,
    merges: Vec<Merge>,
}

struct Merge {
    top: u32,
    bottom: u32,
    columns: Range<u16>,
}

impl Builder {
    pub fn new(origin: Origin) -> Self {
        Self { grid: Grid::new(origin), merges: Vec::new() }
    }

    /// Cells must come in reading order. `row` and `column` count from 0.
    pub fn push(
        &mut self,
        (row, column): (u32, usize),
        cell: Cell<&str>,
        is_struck: bool,
        usage: &mut Usage,
    ) -> Result<(), Message> {
        let mut padding = 0;
        let cell = cell.map(|text| {
            let words = trimmed(text);
            padding = text.len() - words.len();
            words
        });
        // Spaces take no room here, but every cell of a workbook could share one long run of them.
        usage.add_entry(padding.saturating_sub(USUAL_PADDING))?;
        let grid = &mut self.grid;
        if matches!(cell, Cell::Blank | Cell::Text("")) {
            return Ok(());
        }
        let is_ours = || column < WIDEST_EXPORT && cell.text().is_some_and(|text| text.starts_with(RESULT_PREFIX));
        if column >= limits::COLUMNS.max(grid.width) && !is_ours() {
            let place = format!("{}{}", column_name(column), u64::from(row) + 1);
            return Err(text::too_many_columns(place, limits::COLUMNS));
        }
        let last = grid.rows.last().zip(grid.places.last()).map(|(row, cell)| (row.index, usize::from(cell.column)));
        if last.is_some_and(|last| last >= (row, column)) {
            return Err(text::damaged_file());
        }
        if last.is_none_or(|(last_row, _)| last_row < row) {
            if grid.rows.len() == limits::ROWS + limits::HEADING_ROWS {
                return Err(text::list_too_long(limits::ROWS));
            }
            grid.rows.push(StoredRow { index: row, first_cell: grid.cells.len(), fields: 0, is_hidden: false });
        }
        let start = grid.text.len();
        let mut words = "";
        let stored = cell.map(|text| {
            words = text;
            (start as u32, (start + text.len()) as u32)
        });
        usage.add_cells(1, words.len())?;
        grid.text.reserve_exact(limits::room(start, limits::TEXT_BYTES));
        grid.cells.reserve_exact(limits::room(grid.cells.len(), limits::CELLS));
        grid.places.reserve_exact(limits::room(grid.places.len(), limits::CELLS));
        grid.text.push_str(words);
        grid.cells.push(stored);
        grid.places.push(StoredCell { column: column as u16, is_struck });
        grid.has_struck_cells |= is_struck;
        grid.width = grid.width.max(column + 1);
        Ok(())
    }

    /// Notes how many fields, blank ones too, a row of a text file had.
    pub fn count_fields(&mut self, row: u32, fields: usize) {
        if let Some(stored) = self.grid.rows.last_mut().filter(|stored| stored.index == row) {
            stored.fields = fields;
        }
    }

    /// To be called once their cells are in.
    pub fn hide_rows(&mut self, hidden: RangeInclusive<u32>) {
        let first = self.grid.rows.partition_point(|row| row.index < *hidden.start());
        let rows = self.grid.rows[first..].iter_mut().take_while(|row| hidden.contains(&row.index));
        rows.for_each(|row| row.is_hidden = true);
    }

    pub fn hide_columns(&mut self, hidden: RangeInclusive<usize>) {
        self.grid.hide_columns(hidden);
    }

    /// From its first row and column to its last.
    pub fn merge(&mut self, first: (u32, usize), last: (u32, usize), usage: &mut Usage) -> Result<(), Message> {
        if first != last && first.0 <= last.0 && first.1 <= last.1 && first.1 < WIDEST_EXPORT {
            usage.add_entry(2 * size_of::<Merge>())?;
            let columns = first.1 as u16..last.1.min(WIDEST_EXPORT) as u16 + 1;
            self.merges.push(Merge { top: first.0, bottom: last.0, columns });
        }
        Ok(())
    }

    #[inline(never)]
    pub fn finish(mut self, usage: &mut Usage) -> Result<Grid, Message> {
        self.merges.sort_unstable_by_key(|merge| merge.top);
        self.drop_unseen();
        let mut grid = self.grid;
        // The next sheet may need the room.
        grid.text.shrink_to_fit();
        grid.cells.shrink_to_fit();
        grid.places.shrink_to_fit();
        let downwards = self.merges.iter().filter(|merge| merge.top < merge.bottom);
        grid.merges = downwards.map(|merge| (merge.columns.start, merge.top, merge.bottom)).collect();
        grid.merges.sort_unstable();
        // Every row that it spans will show the cell, in the results and in an export.
        for &(column, top, bottom) in &grid.merges {
            let [first, end] =
                [top, bottom.saturating_add(1)].map(|row| grid.rows.partition_point(|it| it.index < row));
            if let Some(cell) = grid.line(first).map(|line| line.as_given(column.into())).filter(|it| !it.is_blank()) {
                let mut bytes = 0;
                cell.map(|text| bytes = text.len());
                usage.add_cells((end - first).saturating_sub(1), bytes)?;
            }
        }
        Ok(grid)
    }

    /// Takes out the values left under a merge, and the rules of dashes that a printed list is drawn with.
    fn drop_unseen(&mut self) {
        let Grid { text, cells, places, rows, width, .. } = &mut self.grid;
        let is_dashes = |cell: &Cell<(u32, u32)>| {
            let Cell::Text((start, end)) = *cell else { return false };
            end - start >= 3 && text[start as usize..end as usize].bytes().all(|byte| b"-+:".contains(&byte))
        };
        // For each column, the first row that no merge begun so far covers.
        let (mut free_from, mut merges) = (vec![0; *width], self.merges.iter().peekable());
        let (mut kept_cells, mut kept_rows) = (0, 0);
        for at in 0..rows.len() {
            let row = rows[at];
            let span = row.first_cell..rows.get(at + 1).map_or(cells.len(), |next| next.first_cell);
            let mut corners = Vec::new();
            while let Some(merge) = merges.next_if(|merge| merge.top <= row.index) {
                let covered = free_from.iter_mut().take(merge.columns.end.into()).skip(merge.columns.start.into());
                covered.for_each(|free| *free = merge.bottom.saturating_add(1).max(*free));
                corners.extend((merge.top == row.index).then_some(merge.columns.start));
            }
            corners.sort_unstable();
            let (first_cell, is_rule) = (kept_cells, cells[span.clone()].iter().all(is_dashes));
            for from in span.filter(|_| !is_rule) {
                let column = places[from].column;
                if free_from[usize::from(column)] <= row.index || corners.binary_search(&column).is_ok() {
                    (cells[kept_cells], places[kept_cells]) = (cells[from], places[from]);
                    kept_cells += 1;
                }
            }
            if kept_cells > first_cell {
                rows[kept_rows] = StoredRow { first_cell, ..row };
                kept_rows += 1;
            }
        }
        cells.truncate(kept_cells);
        places.truncate(kept_cells);
        rows.truncate(kept_rows);
    }
}
