//! One cell into one value.

mod glossary;
mod motor;
mod number;
mod steel;

pub(super) use glossary::{Glossary, Meaning};
pub(super) use motor::{is_unknown_stall, read_poles};
pub(super) use number::{Amount, names_unit, read_amount, read_ratio};
pub(super) use steel::{Steel, read_steel};

use super::file::Cell;
use crate::duty::Field;
use crate::lists::words::Words;
use crate::project::MAX_QUANTITY;
use crate::text::{fold, lists::words};
use crate::units::Locale;

static MISSING: Words = Words::new(words::MISSING);
static PIECES: Words = Words::new(words::PIECES);
static YES: Words = Words::new(words::YES);
static NO: Words = Words::new(words::NO);

/// Whether a value that is set for all rows fills this cell.
pub(super) fn is_gap(field: &Field, cell: Cell<&str>) -> bool {
    is_missing(cell) || is_unknown_stall(field, cell)
}

/// Whether a cell is blank or says that its value is not known.
pub(super) fn is_missing(cell: Cell<&str>) -> bool {
    let Some(text) = cell.text() else { return cell == Cell::Blank };
    // Nearly every cell is ruled out by a digit or its first letter, before any text is built.
    let may_start =
        |c: char| !c.is_ascii_alphanumeric() || MISSING.all().iter().any(|it| it.starts_with(c.to_ascii_lowercase()));
    text.len() < 24
        && !text.bytes().any(|byte| byte.is_ascii_digit())
        && text.starts_with(may_start)
        && says_missing(&fold(text))
}

/// `S/I` does, but `sí` is a yes.
fn says_missing(folded: &str) -> bool {
    let letters = folded.replace([' ', '.', '/', '-', '–', '—', '−', '?', '_'], "");
    letters.is_empty() || (MISSING.has(&letters) && !YES.has(folded.trim_end_matches('.')))
}

/// Such as `CV-101` or `TR 2030KS 01`.
pub(super) fn looks_like_tag(text: &str) -> bool {
    let has_digit = |word: &str| word.contains(|c: char| c.is_ascii_digit());
    has_digit(text) && !text.starts_with('#') && text.split_whitespace().all(|word| has_digit(word) || word.len() <= 3)
}

pub(super) fn means_pieces(word: &str) -> bool {
    ["", "x", "×"].contains(&word) || PIECES.has(word)
}

/// Such as `2`, `2,00`, `2x` or `02 un.`
pub(super) fn read_quantity(cell: Cell<&str>) -> Option<usize> {
    let text = fold(&cell.shown(Locale::En));
    let number = text.trim_end_matches(|c: char| !c.is_ascii_digit());
    // Any other word, as in "2 tandem", may say that it counts something else.
    if !means_pieces(text[number.len()..].trim_matches([' ', '.'])) {
        return None;
    }
    // Three zeros could be a thousand.
    let whole = [".0", ",0", ".00", ",00"].iter().find_map(|zeros| number.strip_suffix(zeros)).unwrap_or(number);
    whole.parse().ok().filter(|count| (1..=MAX_QUANTITY).contains(count))
}

pub(super) fn read_flag(cell: Cell<&str>) -> Option<bool> {
    match cell {
        Cell::Flag(flag) => Some(flag),
        Cell::Number(number) if number == 0.0 || number == 1.0 => Some(number == 1.0),
        Cell::Text(text) => match fold(text).as_str() {
            "1" | "x" | "✓" => Some(true),
            "0" => Some(false),
            word if YES.has(word) => Some(true),
            word if NO.has(word) => Some(false),
            _ => None,
        },
        _ => None,
    }
}
