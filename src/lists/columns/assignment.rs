//! Which column gives which field, from the headings, the cells and the user's answers.

use super::mapping::bare_number;
use super::{Column, Decimal, Fit, Heading, Layout, Suspicion, Target, doubts, recognise, resemblance, row_units};
use crate::duty::backstop::MOTORS;
use crate::duty::common::{POWER, SERVICE_FACTOR, SPEED};
use crate::duty::{Field, Input, Kind};
use crate::lists::answers::Answers;
use crate::lists::file::{Cell, Grid, Line};
use crate::lists::values::{Glossary, is_missing, looks_like_tag, read_quantity};
use crate::units::Locale;

/// The largest service factor on a motor's nameplate, which NEMA gives to the smallest motors.
const MOST_MOTOR_FACTOR: f64 = 1.4;
/// The cells that are looked at to tell what a column holds.
const SAMPLE: usize = 200;

/// Gives each target to one column: the one that the user chose, else the one that names it best.
pub(super) fn assign(grid: &Grid, layout: &Layout, lines: &[Line], kind: Kind, answers: &Answers) -> Vec<Column> {
    let column = |(at, heading): (usize, &Heading)| Column {
        heading: heading.clone(),
        target: answers.target(at).and_then(|key| Target::find(kind, key)),
        candidate: answers.target(at).map_or_else(|| claim(heading, kind, lines, at), |_| None),
        suspicion: Suspicion::None,
        doubt: None,
        units_in: None,
        scale: None,
        scale_inferred: false,
        second_unit: None,
        decimal: Decimal::Mixed,
        glossary: Glossary::default(),
    };
    let mut columns: Vec<Column> = layout.headings.iter().enumerate().map(column).collect();
    let of_units = row_units::find(&mut columns, lines, answers);
    doubts::raise(&mut columns, grid, lines, kind, answers);
    let mut order: Vec<usize> = (0..columns.len()).collect();
    order.sort_by_cached_key(|&at| {
        let is_empty = || lines.iter().all(|line| line.cell(at).is_blank());
        columns[at].candidate.map(|(_, fit)| (is_empty(), fit, columns[at].heading.units.is_empty()))
    });
    for at in order {
        let Some((target, Fit::Sure | Fit::Weak)) = columns[at].candidate else { continue };
        if columns.iter().all(|other| other.target != Some(target)) {
            (columns[at].target, columns[at].candidate) = (Some(target), None);
        }
    }
    mark_rivals(&mut columns, kind, answers);
    question_quantity(&mut columns, lines, kind, answers);
    for at in (0..columns.len()).filter(|at| answers.target(*at).is_none()) {
        question_unknown(&mut columns, at, lines, kind);
    }
    doubts::settle(&mut columns);
    row_units::attach(&mut columns, &of_units, lines);
    columns
}

fn is_given(columns: &[Column], key: &str) -> bool {
    columns.iter().any(|column| column.target.is_some_and(|target| target.key() == key))
}

/// Marks the columns that must agree with the one in use, unless the user chose that one.
fn mark_rivals(columns: &mut [Column], kind: Kind, answers: &Answers) {
    // Beside the motor's speed or a coupling's, another speed means a gearbox, and the part may be on either side of it.
    let speed = Target::Field(&SPEED);
    let may_be_geared =
        |column: &Column| column.target == Some(speed) && (column.is_motor_speed() || kind == Kind::Coupling);
    let may_be_geared = columns.iter().any(may_be_geared);
    let chosen: Vec<_> = (0..columns.len()).filter_map(|at| Target::find(kind, answers.target(at)?)).collect();
    for (at, column) in columns.iter_mut().enumerate() {
        let is_unknown = || answers.target(at).is_none() && recognise(&column.heading, kind).is_none();
        let rival = (may_be_geared && column.heading.is_in_rpm() && is_unknown()).then_some((speed, Fit::Sure));
        column.candidate = column.candidate.or(rival).filter(|(target, _)| !chosen.contains(target));
    }
    // Unless a column counts the motors, any second power may be that of them all, so it must agree with the first.
    if kind == Kind::Backstop && is_given(columns, POWER.key) && !is_given(columns, MOTORS.key) {
        let candidates = columns.iter_mut().filter_map(|column| column.candidate.as_mut());
        candidates.filter(|(target, _)| *target == Target::Field(&POWER)).for_each(|(_, fit)| *fit = Fit::Sure);
    }
}

/// Next to the power, a bare "Qty" may count the motors, and a backstop must hold them all.
fn question_quantity(columns: &mut [Column], lines: &[Line], kind: Kind, answers: &Answers) {
    let power = columns.iter().position(|column| column.target == Some(Target::Field(&POWER)));
    let Some(power) = power.filter(|_| kind == Kind::Backstop && !is_given(columns, MOTORS.key)) else { return };
    for (at, column) in columns.iter_mut().enumerate().filter(|(at, _)| at.abs_diff(power) == 1) {
        let has_several = || lines.iter().any(|line| read_quantity(line.cell(at)).is_some_and(|count| count > 1));
        let is_unknown = column.heading.bare_name == "quantity" && column.target.is_none();
        if answers.target(at).is_none() && (column.heading.is_bare_quantity() || is_unknown) && has_several() {
            (column.target, column.candidate) = (None, Some((Target::Field(&MOTORS), Fit::Doubtful)));
        }
    }
}

/// Raises a question about a column that nothing claims, if it looks as if it mattered.
#[inline(never)]
fn question_unknown(columns: &mut [Column], at: usize, lines: &[Line], kind: Kind) {
    let Column { heading, target: None, candidate, .. } = &columns[at] else { return };
    let is_given = |key: &str| is_given(columns, key);
    if heading.is_set_aside() {
        return;
    }
    let (cells, known) = (sample(lines, at).collect::<Vec<_>>(), recognise(heading, kind));
    let has_numbers = cells
        .iter()
        .any(|cell| matches!(cell, Cell::Error(_)) || cell.shown(Locale::En).starts_with(|c: char| c.is_ascii_digit()));
    // A known heading has lost to a better one, or has its own question. Only a power may have to be added up.
    let is_open = known.is_none_or(|(target, _)| {
        let has_same_unit = |other: &Column| other.target == Some(target) && other.heading.units == heading.units;
        target == Target::Field(&POWER) && columns.iter().any(has_same_unit)
    });
    let measured = cells.iter().find_map(|cell| heading.with_unit_of(&cell.shown(Locale::En)));
    let may_matter = |heading| resemblance::may_matter(heading, kind, &is_given);
    let matters = is_open && has_numbers && [heading].into_iter().chain(&measured).any(may_matter);
    let matters = matters || resemblance::may_be_make(heading, &is_given);
    let is_asked = candidate.is_some_and(|(target, fit)| fit == Fit::Sure || !is_given(target.key()));
    let alike = resemblance::by_content(&cells, kind).filter(|target| !is_asked && !is_given(target.key()));
    let telltales = resemblance::telltales(kind, &is_given);
    let column = &mut columns[at];
    if matters || alike.is_some_and(|target| target != Target::Installed) {
        column.suspicion = Suspicion::All;
    } else if lines.iter().any(|line| telltales.falls_on(line.cell(at))) {
        column.suspicion = telltales;
    }
    let is_kept = is_asked || column.suspicion == Suspicion::None;
    column.candidate = alike.map(|target| (target, Fit::Doubtful)).or(column.candidate.filter(|_| is_kept));
}

pub(super) fn sample<'a>(lines: &[Line<'a>], at: usize) -> impl Iterator<Item = Cell<&'a str>> {
    lines.iter().map(move |line| line.cell(at)).filter(|cell| !is_missing(*cell)).take(SAMPLE)
}

/// What a heading means, given its cells: "Equipment" holds machines in one list, tags in another and free text in a third.
fn claim(heading: &Heading, kind: Kind, lines: &[Line], at: usize) -> Option<(Target, Fit)> {
    let (target, fit) = recognise(heading, kind)?;
    let cells = || sample(lines, at);
    if target == Target::Field(&SERVICE_FACTOR) && heading.may_be_the_motors_factor(kind) {
        let numbers = cells().filter_map(|cell| bare_number(cell, Locale::En).or(bare_number(cell, Locale::PtBr)));
        let is_a_motors = numbers.reduce(f64::max).is_some_and(|largest| largest <= MOST_MOTOR_FACTOR);
        return Some((target, if is_a_motors { Fit::Doubtful } else { fit }));
    }
    let is_wordy = |cell: Cell<&str>| cell.text().is_some_and(|text| !text.contains(|c: char| c.is_ascii_digit()));
    if fit == Fit::Doubtful && target.field().is_some_and(|field| field.range().is_some()) && cells().all(is_wordy) {
        return None;
    }
    let Some(field @ Field { input: Input::Choice { .. }, .. }) = target.field() else { return Some((target, fit)) };
    if cells().next().is_none() || Glossary::new(field, cells(), &Answers::default()).knows_any() {
        Some((target, fit))
    } else if cells().map(|cell| cell.shown(Locale::En)).all(|text| looks_like_tag(&text) || text.starts_with('*')) {
        Some((Target::Tag, Fit::Weak))
    } else {
        // A bare "Type" may be the type of anything.
        Some((target, if fit == Fit::Sure && heading.name != "type" { fit } else { Fit::Doubtful }))
    }
}
