//! Rows below the headings that are not machines. Each is reported.

use super::columns::{Layout, Mapping, Target};
use super::file::{Grid, Line};
use super::values::{is_missing, looks_like_tag};
use crate::text::fold;

const TOTALS: &[&str] =
    &["total", "totals", "totais", "subtotal", "sub-total", "soma", "somatorio", "sum", "average", "media"];

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Skipped {
    Totals,
    RepeatedHeadings,
    /// A subtitle, a note or a signature.
    Remark,
}

/// What can be told before the columns are known, whose numbers must not sway how the others are read.
pub fn by_shape(grid: &Grid, layout: &Layout, line: Line) -> Option<Skipped> {
    if layout.is_repeated_by(grid, line) {
        return Some(Skipped::RepeatedHeadings);
    }
    // A row that also names a machine is a machine, whatever its first cell says.
    let texts = line.cells().filter(|(_, cell)| !is_missing(*cell)).filter_map(|(_, cell)| cell.text());
    let mut labels = texts.filter(|text| !text.starts_with(|c: char| c.is_ascii_digit()));
    let label = labels.next().filter(|_| labels.next().is_none())?;
    fold(label).split([' ', ':']).any(|word| TOTALS.contains(&word)).then_some(Skipped::Totals)
}

/// A row with no value and no tag, or one lone text that is not a tag.
pub fn by_content(mapping: &Mapping, line: Line) -> Option<Skipped> {
    let target = |column: usize| mapping.columns.get(column)?.target;
    let mut filled =
        line.cells().filter(|(column, _)| mapping.columns.get(*column).is_none_or(|it| !it.heading.is_result()));
    let is_remark = match (filled.next(), filled.next()) {
        (Some((column, cell)), None) if column == 0 || target(column) == Some(Target::Tag) => {
            let is_value = |text: &str| text.starts_with(|c: char| c.is_ascii_digit());
            cell.text().is_some_and(|text| !looks_like_tag(text) && !is_value(text) && text.contains([' ', '#', ':']))
        }
        _ => false,
    };
    let says_nothing = line.cells().all(|(column, cell)| target(column).is_none() || is_missing(cell));
    let has_columns = mapping.columns.iter().any(|column| column.field().is_some());
    (is_remark || (has_columns && says_nothing)).then_some(Skipped::Remark)
}
