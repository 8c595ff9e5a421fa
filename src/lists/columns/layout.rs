//! Finding the headings of a sheet, and the calculator that they suit.

use super::tiers::join;
use super::{Fit, Heading, Target, is_heading, kinds, recognise};
use crate::duty::Kind;
use crate::lists::conveyor;
use crate::lists::file::{Cell, Grid, Line, RESULT_PREFIX, limits};
use crate::text::fold;
use crate::units::Locale;
use std::ops::Range;

/// What a heading adds to the merit of a kind.
const SURE: usize = 3;
const UNSURE: usize = 2;
const EXPORTED: usize = 1000;

pub struct Layout {
    /// The lines that hold the headings; the list starts after them.
    pub lines: Range<usize>,
    /// The one among them that the others continue.
    pub main_line: Option<usize>,
    /// One for each column of the grid.
    pub headings: Vec<Heading>,
    pub kind: Kind,
    /// Whether a title or a heading has the name of that kind.
    pub names_kind: bool,
    /// How well the headings suit that kind; zero if none names a field.
    pub merit: usize,
}

impl Layout {
    pub fn find(grid: &Grid) -> Self {
        let candidates = || grid.lines_from(0).take(limits::HEADING_ROWS).filter(|line| is_wordy(*line));
        let merit = |line: &Line| {
            best_kind(&line.cells().filter_map(|(_, cell)| cell.text()).map(Heading::parse).collect::<Vec<_>>(), "").1
        };
        let scored: Vec<_> = candidates().map(|line| (merit(&line), line)).filter(|(merit, _)| *merit > 0).collect();
        let recognised = scored.into_iter().rev().max_by_key(|(merit, _)| *merit).map(|(_, line)| line);
        // Unknown headings are still headings if they are as wide as the list and stand above its first numbers.
        let above_numbers = |line: &Line| grid.lines_from(0).take(line.place).all(is_wordy);
        Self::at(
            grid,
            recognised
                .or_else(|| candidates().filter(above_numbers).find(|line| 2 * line.cells().len() > grid.width())),
        )
    }

    /// With the headings in `line`, and in the lines next to it that continue them; or with no headings.
    pub fn at(grid: &Grid, line: Option<Line>) -> Self {
        let mut lines = line.map_or(0..0, |line| line.place..line.place + 1);
        let mut names = line.map_or_else(|| vec![String::new(); grid.width()], |line| texts(line, grid.width()));
        if let Some(line) = line {
            let above = line.place.checked_sub(1).and_then(|place| grid.line(place));
            if let Some(above) = above.filter(|it| it.number() + 1 == line.number() && groups_columns(*it, &names)) {
                names = join(&texts(above, grid.width()), &names);
                lines.start -= 1;
            }
            for below in grid.lines_from(lines.end).take(2).take_while(|below| continues_headings(*below)) {
                names = join(&names, &texts(below, grid.width()));
                lines.end += 1;
            }
        }
        let titles = grid.lines_from(0).take(lines.end).flat_map(Line::cells).filter_map(|(_, cell)| cell.text());
        let headings = parse(&names);
        // An export's own headings name catalogues, which cover several kinds.
        let titles = fold(&titles.filter(|text| !text.starts_with(RESULT_PREFIX)).collect::<Vec<_>>().join(" "));
        let (kind, merit) = best_kind(&headings, &titles);
        let names_kind =
            merit >= EXPORTED || kind.form().title.in_each_language().any(|name| titles.contains(&fold(name)));
        Self { lines, main_line: line.map(|line| line.place), headings, kind, names_kind, merit }
    }

    /// One known word, as on a cover or in a legend, does not make a list.
    pub fn is_list(&self) -> bool {
        self.merit >= 2 * SURE
    }

    /// Whether a line repeats the headings, as at the top of each printed page.
    pub fn is_repeated_by(&self, grid: &Grid, line: Line) -> bool {
        let mut headings = grid.lines_from(self.lines.start).take(self.lines.len());
        headings.any(|heading| heading.cells().eq(line.cells()))
    }
}

fn texts(line: Line, width: usize) -> Vec<String> {
    (0..width).map(|column| line.cell(column).shown(Locale::En)).collect()
}

fn parse(texts: &[String]) -> Vec<Heading> {
    texts.iter().map(|text| Heading::parse(text)).collect()
}

fn is_numeric(cell: Cell<&str>) -> bool {
    cell.text().is_none_or(|text| text.starts_with(|c: char| c.is_ascii_digit()) && text != "1/min")
}

/// Headings may include a number, such as a year, but not many.
fn is_wordy(line: Line) -> bool {
    4 * line.cells().filter(|(_, cell)| is_numeric(*cell)).count() < line.cells().len()
}

/// Whether a line is an upper tier, such as "Motor" over "Power" and "Speed", and not a title.
fn groups_columns(line: Line, below: &[String]) -> bool {
    let is_title = matches!(line.cells().next(), Some((0, _))) && line.cells().len() == 1;
    let names_a_blank = || line.cells().any(|(column, _)| below.get(column).is_some_and(String::is_empty));
    is_wordy(line) && (!is_title || names_a_blank())
}

/// Whether a line holds units or a lower tier of headings. A machine's row has a number, if only in its tag.
fn continues_headings(line: Line) -> bool {
    let texts = || line.cells().filter_map(|(_, cell)| cell.text());
    let is_unit = |text: &str| Heading::is_unit(text) && !text.starts_with(|c: char| c.is_ascii_digit());
    let has_digit =
        |text: &str| text.contains(|c: char| c.is_ascii_digit()) && !text.contains("min") && !text.contains("m3");
    let telling = texts().filter(|text| is_unit(text) || is_heading(text)).count();
    texts().count() == line.cells().len() && !texts().any(has_digit) && (texts().any(is_unit) || telling >= 2)
}

/// The kind with most of its columns among the headings. `titles` breaks ties, and an export names its kind outright.
fn best_kind(headings: &[Heading], titles: &str) -> (Kind, usize) {
    let merit = |kind: Kind| {
        let mut found: Vec<(Target, Fit)> = headings.iter().filter_map(|heading| recognise(heading, kind)).collect();
        // Any table may have a quantity.
        found.retain(|(target, _)| *target != Target::Quantity);
        // Nor does a motor's nameplate say which part it drives.
        found.retain(|(target, _)| {
            target.field().is_none_or(|field| !crate::duty::motor::SECTION.fields.contains(&field))
        });
        found.sort_unstable_by_key(|(target, fit)| (target.key(), *fit));
        found.dedup_by_key(|(target, _)| target.key());
        let title = kind.form().title;
        let is_named = |text: &str| title.in_each_language().any(|name| text.contains(&fold(name)));
        let exported = headings.iter().any(|heading| {
            heading.is_result() && title.in_each_language().any(|name| heading.text.ends_with(&format!("({name})")))
        });
        let points: usize = found.iter().map(|(_, fit)| if *fit == Fit::Sure { SURE } else { UNSURE }).sum();
        // "Installed coupling" says more than a heading that happens to suit another kind.
        let is_installed = |it: &&Heading| recognise(it, kind).is_some_and(|(target, _)| target == Target::Installed);
        let points =
            points + SURE * usize::from(headings.iter().filter(is_installed).any(|it| is_named(&fold(&it.text))));
        let names_a_field = found.iter().any(|(target, _)| target.field().is_some());
        usize::from(names_a_field) * (points + UNSURE * usize::from(is_named(titles)))
            + EXPORTED * usize::from(exported)
    };
    let first_best = |best: (Kind, usize), next: (Kind, usize)| if next.1 > best.1 { next } else { best };
    kinds()
        .filter(|kind| *kind != Kind::Conveyor || conveyor::suits(headings))
        .map(|kind| (kind, merit(kind)))
        .fold((Kind::Backstop, 0), first_best)
}
