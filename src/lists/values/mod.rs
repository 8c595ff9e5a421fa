//! One cell into one value.

mod glossary;
mod number;
mod steel;

pub(super) use glossary::{Glossary, Meaning};
pub(super) use number::{Amount, read_amount};
pub(super) use steel::{Steel, read_steel};

use super::file::Cell;
use crate::project::MAX_QUANTITY;
use crate::text::fold;
use crate::units::Locale;

/// What a quantity may be counted in, folded. The first is no word at all.
const PIECES: &str =
    " x × un und unid unids unidade unidades pc pcs pca peca pecas piece pieces ea each unit units off nos set sets";

/// Folded, and without spaces, points and slashes.
const MISSING: &[&str] = &[
    "",
    "na",
    "nd",
    "ni",
    "si",
    "tbd",
    "tbc",
    "tba",
    "null",
    "unknown",
    "adefinir",
    "aconfirmar",
    "averificar",
    "naoseaplica",
    "naoinformado",
    "naoinformada",
    "desconhecido",
    "desconhecida",
    "notapplicable",
];

/// Whether a cell is blank or says that its value is not known.
pub(super) fn is_missing(cell: Cell<&str>) -> bool {
    let Some(text) = cell.text() else { return cell == Cell::Blank };
    // Nearly every cell is ruled out by a digit or its first letter, before any text is built.
    let may_start =
        |c: char| !c.is_ascii_alphanumeric() || MISSING.iter().any(|it| it.starts_with(c.to_ascii_lowercase()));
    text.len() < 24
        && !text.bytes().any(|byte| byte.is_ascii_digit())
        && text.starts_with(may_start)
        && MISSING.contains(&fold(text).replace([' ', '.', '/', '-', '–', '—', '−', '?', '_'], "").as_str())
}

/// Such as `CV-101` or `TR 2030KS 01`.
pub(super) fn looks_like_tag(text: &str) -> bool {
    let has_digit = |word: &str| word.contains(|c: char| c.is_ascii_digit());
    has_digit(text) && !text.starts_with('#') && text.split_whitespace().all(|word| has_digit(word) || word.len() <= 3)
}

pub(super) fn means_pieces(word: &str) -> bool {
    PIECES.split(' ').any(|known| known == word)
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
            "yes" | "y" | "sim" | "s" | "true" | "verdadeiro" | "1" | "x" | "✓" => Some(true),
            "no" | "n" | "nao" | "false" | "falso" | "0" => Some(false),
            _ => None,
        },
        _ => None,
    }
}
