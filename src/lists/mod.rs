//! Equipment lists: a spreadsheet in, a selection for every row, and a spreadsheet out. It is a wasm of its own.
//!
//! [`file`] turns bytes into grids, [`columns`] works out what each column is, and [`values`] reads one cell.
//! A [`List`] keeps the grid and the user's [`answers`], and only a few bytes of result for each row: duties, problems
//! and wording are worked out again for the rows that are asked for.
//!
//! V8 optimises a wasm function only once it is hot, as a whole, and only for its next call. `#[inline(never)]` keeps
//! the work done for each row apart from the work done rarely, so that there is less to optimise and it is ready sooner.

mod answers;
mod audit;
mod cases;
mod columns;
mod conveyor;
mod corrections;
mod entry;
mod export;
mod file;
mod installed;
pub mod js;
mod judgement;
mod list;
mod memory;
mod notices;
mod range_tables;
mod report;
mod row_status;
mod screen;
mod skipped;
mod summary;
mod values;
mod words;
mod worker;

#[cfg(test)]
mod tests;

use list::List;
