//! A table of ratings into the parts of a series. These decide verdicts, so a cell that cannot be read stops the import.

use super::mapping::Numbers;
use super::{Finding, Import, Mapping};
use crate::catalog::{Catalog, OTHER_MAKE};
use crate::duty::{Problem, excerpt};
use crate::range::{OwnKind, OwnPart, OwnSeries, Range};
use crate::text::{Message, fold, screen::my_range as text};
use crate::units::{Dimension, Format, Locale, json_number};
use crate::workbook::{PART, Table, Value};

const LONGEST_ID: usize = 40;

pub(crate) fn read_parts(table: &Table, mapping: &Mapping, kind: OwnKind) -> Import<OwnPart> {
    let (mut import, mut ratings) = (Import::default(), Vec::new());
    let mut ask = |label, question| import.findings.push(Finding::on(None, label, question, true));
    if mapping.column(table, PART).is_none() {
        ask(text::PART, text::COLUMN_NEEDED);
    }
    for rating in kind.ratings() {
        match (mapping.column(table, rating.key), mapping.unit(table, rating.key, rating.dimension)) {
            (_, Some(unit)) => ratings.push((rating, unit)),
            (Some(_), None) => ask(rating.label, text::UNIT_NEEDED),
            (None, _) if rating.is_required => ask(rating.label, text::COLUMN_NEEDED),
            (None, _) => {}
        }
    }
    if !import.findings.is_empty() {
        return import;
    }
    // It may hold a limit, which would then go unchecked.
    let unused = table.columns.iter().enumerate().filter(|(at, _)| {
        let is_read = |key| mapping.columns.get(key) == Some(at);
        !is_read(PART) && !ratings.iter().any(|(rating, _)| is_read(rating.key))
    });
    let unused: Vec<_> = unused.map(|(_, column)| excerpt(&column.heading)).collect();
    let words = (!unused.is_empty()).then(|| text::columns_unused(unused).into());
    import.findings.extend(words.map(|words| Finding { row: None, words, stops: false }));

    let mut numbers = Numbers::new(table, mapping);
    for (row, cells) in &table.rows {
        let mut part = OwnPart { part: mapping.text(cells, PART), ..OwnPart::default() };
        if ratings.iter().all(|(rating, _)| mapping.cell(cells, rating.key).is_none()) {
            let first = cells.iter().map(|cell| cell.text()).find(|text| !text.is_empty()).unwrap_or_default();
            let words = text::row_without_ratings(excerpt(&first)).into();
            import.findings.push(Finding { row: Some(*row), words, stops: false });
            continue;
        }
        let faults = import.findings.len();
        for (rating, unit) in &ratings {
            match mapping.cell(cells, rating.key).map(|cell| numbers.read(cell, rating.key, rating.dimension, unit)) {
                Some(Ok(value)) => (rating.set)(&mut part, Some(json_number(value).parse().unwrap_or(value))),
                Some(Err(cause)) => import.findings.push(Finding::on(Some(*row), rating.label, cause, true)),
                None => {}
            }
        }
        import.items.extend((import.findings.len() == faults).then_some((*row, part)));
    }
    numbers.finish(import)
}

/// What the range's own rules refuse or doubt, by the `rows` that the parts came from.
pub(crate) fn check_series(series: &OwnSeries, rows: &[u32]) -> Vec<Finding> {
    let finding = |Problem { path, cause, .. }, stops| {
        let (row, label) = match path.split('.').skip(2).collect::<Vec<_>>()[..] {
            ["parts", index, key] => {
                let label = series.kind.ratings().find(|rating| rating.key == key).map_or(text::PART, |it| it.label);
                (index.parse().ok().and_then(|index: usize| rows.get(index)).copied(), label)
            }
            ["method", "factor"] => (None, text::FACTOR),
            ["method", ..] => (None, text::FACTORS),
            ["vendor"] => (None, text::VENDOR),
            ["title" | "id"] => (None, text::SERIES_NAME),
            ["source"] => (None, text::SOURCE),
            _ => (None, text::RATINGS),
        };
        Finding::on(row, label, cause, stops)
    };
    let range = Range { series: vec![series.clone()], ..Range::default() };
    match range.problems() {
        problems if problems.is_empty() => range.doubts().into_iter().map(|it| finding(it, false)).collect(),
        problems => problems.into_iter().map(|it| finding(it, true)).collect(),
    }
}

/// Lines of a stall torque in percent and its factor. No factor reaches a thousand, so a mark is always decimal.
pub(crate) fn read_factors(typed: &str) -> Result<Vec<[f64; 2]>, Message> {
    let row = |line: &str| {
        let words = line.split(|c: char| c.is_whitespace() || ";:=%".contains(c)).filter(|word| !word.is_empty());
        let numbers: Option<Vec<f64>> =
            words.map(|it| it.trim_end_matches(',').replace(',', ".").parse().ok()).collect();
        numbers.and_then(|it| it.try_into().ok()).ok_or_else(|| text::not_a_factor_row(excerpt(line)))
    };
    typed.lines().filter(|line| !line.trim().is_empty()).map(row).collect()
}

/// From its names, and unlike any other.
pub(crate) fn new_series_id(range: &Range, vendor: &str, title: &str) -> String {
    let folded: String = fold(&[vendor, title].join(" ")).chars().take(LONGEST_ID).collect();
    let words: Vec<_> = folded.split(|c: char| !c.is_ascii_alphanumeric()).filter(|word| !word.is_empty()).collect();
    let stem = if words.is_empty() { "series".to_owned() } else { words.join("-") };
    let is_free = |id: &String| {
        id != OTHER_MAKE && Catalog::built_in().find_series(id).is_none() && range.series.iter().all(|it| it.id != *id)
    };
    std::iter::once(stem.clone()).chain((2..).map(|count| format!("{stem}-{count}"))).find(is_free).unwrap_or(stem)
}

/// A table to fill in or correct. It has no sample row, which could be taken for a part.
pub(crate) fn part_rows(kind: OwnKind, parts: &[OwnPart], format: Format) -> Vec<Vec<Value>> {
    let (locale, unit): (Locale, _) = (format.locale, |dimension: Dimension| dimension.unit_in(format.units));
    let labels = kind.ratings().map(|it| format!("{} ({})", it.label.get(locale), unit(it.dimension).symbol()));
    let headings = std::iter::once(text::PART.get(locale).to_owned()).chain(labels).map(Value::Heading);
    let row = |part: &OwnPart| {
        let values = kind.ratings().map(|it| Some(it.dimension.to_unit((it.get)(part)?, unit(it.dimension))));
        let values = values.map(|value| value.map_or(Value::text(""), Value::Number));
        std::iter::once(Value::text(&part.part)).chain(values).collect()
    };
    std::iter::once(headings.collect()).chain(parts.iter().map(row)).collect()
}
