//! Rows below the headings that are not machines. Each is reported.

use super::columns::{Layout, Mapping, Target};
use super::file::{Grid, Line};
use super::values::{is_missing, looks_like_tag};
use super::words::Words;
use crate::text::{fold, lists::words};

static TOTALS: Words = Words::new(words::TOTALS);

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Skipped {
    Totals,
    RepeatedHeadings,
    /// A subtitle, a note or a signature.
    Remark,
}

/// What can be told before the columns are known, so that its numbers do not sway how the others are read.
#[inline(never)]
pub fn by_shape(grid: &Grid, layout: &Layout, line: Line) -> Option<Skipped> {
    if layout.is_repeated_by(grid, line) {
        return Some(Skipped::RepeatedHeadings);
    }
    let mut labels = labels(line);
    let (_, label) = labels.next().filter(|_| labels.next().is_none())?;
    says_total(label).then_some(Skipped::Totals)
}

#[inline(never)]
pub fn by_content(mapping: &Mapping, line: Line) -> Option<Skipped> {
    // A quantity alone is a sum or a leftover.
    let target = |column: usize| mapping.columns.get(column)?.target.filter(|it| *it != Target::Quantity);
    let mut labels = labels(line);
    // A row that also names a machine is a machine, whatever its first cell says.
    if labels.next().is_some_and(|(_, label)| says_total(label)) && labels.all(|(column, _)| target(column).is_none()) {
        return Some(Skipped::Totals);
    }
    // SAP marks its sums with stars.
    let is_starred =
        line.cells().next().and_then(|(_, cell)| cell.text()).is_some_and(|it| it.bytes().all(|byte| byte == b'*'));
    let is_number = |column| target(column).is_none_or(|it| it.field().is_some_and(|field| field.range().is_some()));
    if is_starred && line.cells().skip(1).all(|(column, _)| is_number(column)) {
        return Some(Skipped::Totals);
    }
    let mut filled = line.cells().filter(|(at, _)| mapping.columns.get(*at).is_none_or(|it| !it.heading.is_result()));
    let is_remark = match (filled.next(), filled.next()) {
        (Some((column, cell)), None) if column == 0 || target(column) == Some(Target::Tag) => {
            cell.text().is_some_and(is_prose)
        }
        _ => false,
    };
    let says_nothing = line.cells().all(|(column, cell)| target(column).is_none() || is_missing(cell));
    let has_columns = mapping.columns.iter().any(|column| column.field().is_some());
    (is_remark || (has_columns && says_nothing)).then_some(Skipped::Remark)
}

/// The cells that hold words, each with its column.
fn labels(line: Line<'_>) -> impl Iterator<Item = (usize, &str)> {
    let texts = line.cells().filter(|(_, cell)| !is_missing(*cell)).filter_map(|(at, cell)| Some((at, cell.text()?)));
    texts.filter(|(_, text)| !text.starts_with(|c: char| c.is_ascii_digit()))
}

/// Such as "Total", "Subtotal área 1" or "Grand total".
fn says_total(label: &str) -> bool {
    let folded = fold(label);
    let mut words = folded.split([' ', ':']).filter(|word| !word.is_empty());
    words.next().is_some_and(|first| TOTALS.has(first)) || words.next_back() == Some("total")
}

/// Neither a tag nor a value.
fn is_prose(text: &str) -> bool {
    let has_words = text.contains([' ', '#', ':']) || !text.contains(char::is_alphanumeric);
    has_words && !looks_like_tag(text) && !text.starts_with(|c: char| c.is_ascii_digit())
}
