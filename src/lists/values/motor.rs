//! A motor's poles and its unknown stall torque, as lists word them.

use crate::duty::Field;
use crate::duty::backstop::STALL_TORQUE;
use crate::lists::file::Cell;
use crate::lists::words::Words;
use crate::text::{fold, lists::words};

static POLES: Words = Words::new(words::POLES);
static NOT_KNOWN: Words = Words::new(words::NOT_KNOWN);

/// Such as `4P`, `4 polos` or `IV`.
pub fn read_poles(text: &str) -> Option<f64> {
    let folded = fold(text);
    let count = POLES.all().iter().find_map(|word| folded.strip_suffix(word)).unwrap_or(&folded);
    crate::duty::motor::read_pole_count(count.trim_end_matches([' ', '-']))
}

/// Whether a cell says that nobody knows the stall torque, which is more than leaving it blank.
pub fn is_unknown_stall(field: &Field, cell: Cell<&str>) -> bool {
    *field == STALL_TORQUE
        && cell.text().is_some_and(|text| NOT_KNOWN.has(&fold(text).replace([' ', '.', '\'', '’'], "")))
}
