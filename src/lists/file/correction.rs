//! How an export corrects a cell without touching it: in a column of its own, as `Alimentador → Chain conveyor`.
//!
//! The correction quotes the cell, so it lapses when the user changes that, and what they typed last always counts.

use super::cell::Cell;
use crate::units::Locale;

/// Starts the heading of every column that an export adds.
pub const RESULT_PREFIX: &str = "Shaftwise: ";
pub const ARROW: &str = " → ";

/// The cell that says that `given` is to be read as `meant`.
pub fn correction(given: Cell<&str>, meant: &str, locale: Locale) -> String {
    if given == Cell::Blank { meant.to_owned() } else { [&given.written(locale), ARROW, meant].concat() }
}

pub(super) fn corrected<'a>(given: Cell<&str>, ours: Cell<&'a str>) -> Option<Cell<&'a str>> {
    match ours.text().and_then(|text| text.rsplit_once(ARROW)) {
        Some((quoted, meant)) => {
            Locale::LANGUAGES.iter().any(|locale| given.written(*locale) == quoted).then_some(Cell::Text(meant))
        }
        None => Some(ours).filter(|ours| given == Cell::Blank && *ours != Cell::Blank),
    }
}
