//! What is refused, so that no file can exhaust a tab. Each limit lies well above real lists.

use crate::text::{Message, lists::file as text};

pub const MEGABYTE: usize = 1 << 20;
pub const FILE_BYTES: usize = 50 * MEGABYTE;
/// Of the XML or the records in a workbook. They stream past, so this bounds the time and not the memory.
pub const UNPACKED_BYTES: usize = 400 * MEGABYTE;
/// Of the text in the cells, and again of what a workbook keeps beside its cells.
pub const TEXT_BYTES: usize = 32 * MEGABYTE;
/// Of one row of a text file, or one tag or text of XML, which are held whole.
pub const PIECE_BYTES: usize = 2 * MEGABYTE;
/// Below the headings, not counting blank rows.
pub const ROWS: usize = 100_000;
/// The rows in which headings are looked for. A sheet may have this many more than [`ROWS`].
pub const HEADING_ROWS: usize = 50;
/// Not counting those that an export adds.
pub const COLUMNS: usize = 500;
/// Filled cells, in all the sheets together.
pub const CELLS: usize = 5_000_000;
/// What a sheet counts for among a workbook's tables, however little it holds.
pub const SHEET_BYTES: usize = 16 << 10;

/// What one file has taken so far. Whatever a reader keeps is counted here first.
#[derive(Default)]
pub struct Usage {
    cells: usize,
    text_bytes: usize,
    table_bytes: usize,
}

impl Usage {
    /// Counts cells that hold `bytes` of text each.
    pub fn add_cells(&mut self, count: usize, bytes: usize) -> Result<(), Message> {
        self.cells = self.cells.saturating_add(count);
        self.text_bytes = self.text_bytes.saturating_add(count.saturating_mul(bytes));
        if self.cells > CELLS { Err(text::too_many_cells(CELLS)) } else { check_text(self.text_bytes) }
    }

    /// Counts an entry in a table of texts, styles, merges or sheets.
    pub fn add_entry(&mut self, bytes: usize) -> Result<(), Message> {
        self.table_bytes = self.table_bytes.saturating_add(bytes);
        check_text(self.table_bytes)
    }
}

/// The room to add to a table of `length` entries that may come to `most`. Doubling would leave every outgrown copy in
/// a wasm heap, whereas room that is never written takes no memory; so a large table gets all that it may need at once.
pub fn room(length: usize, most: usize) -> usize {
    if length > most / 8 { most.saturating_sub(length) } else { 0 }
}

fn check_text(bytes: usize) -> Result<(), Message> {
    if bytes > TEXT_BYTES { Err(text::too_much_text(TEXT_BYTES / MEGABYTE)) } else { Ok(()) }
}
