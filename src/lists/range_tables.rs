//! A price list or a table of ratings, for the page that edits a range: its headings recognised, its cells as they are.

use super::columns::{Decimal, Marks};
use super::file::{self, Cell, Grid, Line, column_name, limits};
use super::words::keyed;
use crate::catalog::own::RATINGS;
use crate::range::is_currency;
use crate::text::{Message, fold, lists::file as text, lists::words};
use crate::units::Locale;
use crate::workbook::{self, Column, Table};
use std::collections::BTreeMap;

/// Blank ones too, since each crosses to the page.
const MOST_CELLS: usize = 1_000_000;

/// Every sheet in view, the one with the most headings that are recognised first.
pub(super) fn read_tables(bytes: &[u8]) -> Result<Vec<Table>, Message> {
    let (headings, mut tables, mut refusal) = (Headings::new(), Vec::new(), None);
    let mut room = MOST_CELLS;
    for sheet in file::read(bytes, &|heading| headings.split(heading).0.is_some())? {
        match sheet.grid {
            _ if sheet.hidden => {}
            Ok(grid) => match table(&sheet.name, &grid, &headings, &mut room) {
                Ok(table) => tables.push(table),
                Err(cause) => refusal = Some(cause),
            },
            Err(cause) => refusal = Some(cause),
        }
    }
    tables.sort_by_key(|table| std::cmp::Reverse(table.columns.iter().filter(|it| !it.key.is_empty()).count()));
    if tables.is_empty() { Err(refusal.unwrap_or_else(text::empty_file)) } else { Ok(tables) }
}

fn table(name: &str, grid: &Grid, headings: &Headings, room: &mut usize) -> Result<Table, Message> {
    let recognised = |line: &Line| line.cells().filter_map(|(_, cell)| headings.split(cell.text()?).0).count();
    let candidates = grid.lines_from(0).take(limits::HEADING_ROWS);
    let top = candidates.max_by_key(|line| (recognised(line), line.cells().len() > 1, std::cmp::Reverse(line.place)));
    let top = top.ok_or_else(text::empty_file)?;
    let units = grid.line(top.place + 1).filter(|line| holds_only_units(*line, top, headings));
    let lines = grid.lines_from(units.unwrap_or(top).place + 1);
    *room = room.checked_sub(lines.len() * grid.width()).ok_or_else(|| text::too_many_cells(MOST_CELLS))?;

    let (mut columns, mut kept) = (Vec::new(), Vec::new());
    for at in 0..grid.width() {
        let [heading, under] =
            [Some(top), units].map(|line| line.map_or(String::new(), |it| it.cell(at).shown(Locale::En)));
        if heading.is_empty() && lines.clone().all(|line| line.cell(at).is_blank()) {
            continue;
        }
        let (key, unit) = headings.split(&heading);
        let mut marks = Marks::default();
        lines.clone().filter_map(|line| line.cell(at).text()).for_each(|text| marks.observe(text));
        kept.push(at);
        columns.push(Column {
            key: key.unwrap_or_default().to_owned(),
            unit: if unit.is_empty() { under.trim_matches(['(', ')', '[', ']']) } else { unit }.to_owned(),
            decimal_mark: if let Some(Decimal::Known(it)) = marks.verdict() { Some(it.decimal_mark()) } else { None },
            heading: if heading.is_empty() { column_name(at) } else { heading.clone() },
        });
    }
    let rows = lines.map(|line| (line.number(), kept.iter().map(|at| cell(line, *at)).collect()));
    Ok(Table { name: name.to_owned(), columns, rows: rows.collect() })
}

/// As catalogues print them, under the headings.
fn holds_only_units(line: Line, top: Line, headings: &Headings) -> bool {
    line.cells().all(|(at, cell)| {
        let is_a_name = top.cell(at).text().is_some_and(|it| headings.split(it).0 == Some(workbook::PART));
        !is_a_name
            && cell.text().is_some_and(|text| !text.contains(|c: char| c.is_ascii_digit()) || text.contains("min"))
    })
}

fn cell(line: Line, column: usize) -> workbook::Cell {
    // The reader cuts a long text short, which would make a link lead elsewhere.
    let is_link =
        |whole: &Cell<&str>| whole.text().is_some_and(|text| text.get(..4).is_some_and(|it| fold(it) == "http"));
    let cell = Some(line.as_given(column)).filter(is_link).unwrap_or_else(|| line.cell(column));
    match (cell, cell.number()) {
        (_, Some((number, label))) => workbook::Cell::Number(number, label.to_owned()),
        (Cell::Text(_) | Cell::Blank, _) => workbook::Cell::Text(cell.shown(Locale::En)),
        _ => workbook::Cell::Other(cell.shown(Locale::En)),
    }
}

/// Whole headings only: "Cost price" is not the price, nor "Slip torque" the rated one.
struct Headings(BTreeMap<String, &'static str>);

impl Headings {
    fn new() -> Self {
        let labels = RATINGS.iter().flat_map(|it| it.label.in_each_language().map(|label| (it.key, label)));
        Self(keyed(words::RANGE_HEADINGS).chain(labels).map(|(key, words)| (plain(words), key)).collect())
    }

    /// Its key, and what follows in brackets or as a last word.
    fn split<'a>(&self, heading: &'a str) -> (Option<&'static str>, &'a str) {
        let key = |words| self.0.get(&plain(words)).copied();
        if let Some((words, rest)) = heading.split_once(['(', '[']) {
            return (key(words), rest.trim_end_matches([')', ']']).trim());
        }
        let with_unit = || {
            let (words, unit) = heading.rsplit_once(|c: char| c.is_whitespace() || c == '_')?;
            let is_unit = RATINGS.iter().any(|it| it.dimension.find_unit(unit).is_some())
                || unit.contains(['$', '€', '£'])
                || (is_currency(unit) && words.contains(char::is_lowercase));
            is_unit.then(|| (key(words), unit))
        };
        key(heading).map(|key| (Some(key), "")).or_else(with_unit).unwrap_or_default()
    }
}

fn plain(words: &str) -> String {
    fold(words).split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).collect::<Vec<_>>().join(" ")
}
