//! What is refused, so that no file can exhaust a tab. Each limit lies well above real lists.

pub const MEGABYTE: usize = 1 << 20;
pub const FILE_BYTES: usize = 50 * MEGABYTE;
/// Of the XML in a workbook, and of the text in its cells.
pub const UNPACKED_BYTES: usize = 400 * MEGABYTE;
/// Below the headings, not counting blank rows.
pub const ROWS: usize = 100_000;
/// The rows in which headings are looked for. A sheet may have this many more than [`ROWS`].
pub const HEADING_ROWS: usize = 50;
pub const COLUMNS: usize = 500;
/// Filled cells, in all the sheets together.
pub const CELLS: usize = 5_000_000;
