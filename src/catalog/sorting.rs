//! A table's rows in the order of one column.

use super::{Cell, Row, Table};
use crate::text::fold;
use crate::units::Format;
use std::cmp::Ordering;

const MM_PER_INCH: f64 = 25.4;

/// The words that a cell starts with, and then its numbers.
type SortKey = (String, Vec<f64>);

/// Blanks come last either way. Part names keep the catalogue's order, which is by size.
pub(crate) fn sorted_rows(table: &'static Table, column: &str, descending: bool, format: Format) -> Vec<Row> {
    let key = |row: Row| match row.cell(column) {
        _ if matches!(column, "part" | "size") => Some((String::new(), vec![row.index as f64])),
        Cell::Number(quantity) => Some((String::new(), vec![quantity.value])),
        Cell::List(lengths) => Some((String::new(), vec![lengths.iter().map(|it| it.in_mm()).reduce(f64::max)?])),
        _ => Some(key_of(&row.shown(column)?.render(format))),
    };
    let mut rows: Vec<(Option<SortKey>, Row)> = table.rows().map(|row| (key(row), row)).collect();
    rows.sort_by(|(a, _), (b, _)| {
        let order = if descending { b.partial_cmp(a) } else { a.partial_cmp(b) };
        a.is_none().cmp(&b.is_none()).then(order.unwrap_or(Ordering::Equal))
    });
    rows.into_iter().map(|(_, row)| row).collect()
}

/// Threads and inch sizes go by their diameter in millimetres, so `5/8-11` stands between `M12` and `M16`.
fn key_of(text: &str) -> SortKey {
    let (words, rest) = text.split_at(text.find(|c: char| c.is_ascii_digit()).unwrap_or(text.len()));
    let (size, after) = rest.split_once(['-', '"']).unwrap_or((rest, ""));
    let is_in_inches = words.is_empty() && (size.len() < rest.len() || size.contains('/'));
    match mixed_fraction(size).filter(|_| is_in_inches) {
        Some(inches) => (String::new(), [inches * MM_PER_INCH].into_iter().chain(numbers(after)).collect()),
        None => (if words == "M" { String::new() } else { fold(words) }, numbers(rest).collect()),
    }
}

/// Such as `1 1/8`.
fn mixed_fraction(text: &str) -> Option<f64> {
    let term = |term: &str| {
        let (above, below) = term.split_once('/').unwrap_or((term, "1"));
        Some(above.parse::<f64>().ok()? / below.parse::<f64>().ok()?)
    };
    text.split_whitespace().map(term).sum()
}

fn numbers(text: &str) -> impl Iterator<Item = f64> {
    text.split(|c: char| !c.is_ascii_digit() && c != '.').filter_map(|number| number.parse().ok())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::catalog::Catalog;

    #[test]
    fn sizes_and_threads_go_by_what_they_measure() {
        for ascending in [
            &["1/2", "1\"", "1 1/4", "1 1/2", "10\""][..],
            &["M8", "M12x1.75", "1/2-13", "5/8-11", "M16x2", "3/4-10", "3/4-16", "1-8", "1 1/8-7", "M36x3"],
            &["M8 × 20", "M10 × 20", "M10 × 25", "M10 × 100"],
            &["FXM 51-25DX", "FXM 86-25DX", "FXM 100-40DX"],
            &["Alvania EP 1", "elevator", "Mobilux EP 1"],
        ] {
            assert!(ascending.is_sorted_by(|a, b| key_of(a) < key_of(b)), "{ascending:?}");
        }
    }

    #[test]
    fn a_column_of_both_kinds_of_thread_is_sorted_either_way_with_blanks_last() {
        let threads = |descending| {
            let rows = sorted_rows(
                Catalog::built_in().find_series("kaydon-mt").unwrap(),
                "outer_thread",
                descending,
                Format::default(),
            );
            let mut threads: Vec<_> =
                rows.iter().map(|row| row.shown("outer_thread").map(|it| it.render(Format::default()))).collect();
            threads.dedup();
            threads.into_iter().map_while(|thread| thread).collect::<Vec<_>>()
        };
        let mut expected = ["M6", "M8", "M10", "M12", "5/8-11", "3/4-10", "7/8-9", "1-8", "1 1/8-7"];
        assert_eq!(threads(false), expected);
        expected.reverse();
        assert_eq!(threads(true), expected);
    }
}
