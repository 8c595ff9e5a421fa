//! Columns whose heading names a field, while the rest of the sheet suggests that it means something else.

use super::assignment::sample;
use super::mapping::bare_number;
use super::resemblance::has_any;
use super::{Column, Fit, Suspicion, Target};
use crate::duty::backstop::MOTORS;
use crate::duty::common::{POWER, SPEED};
use crate::duty::motor::POLES;
use crate::duty::{Field, Kind};
use crate::lists::answers::Answers;
use crate::lists::file::{Cell, Grid, Line};
use crate::lists::words::Words;
use crate::text::{fold, lists::words};
use crate::units::{Dimension, Locale};
use std::ops::RangeInclusive;

/// A motor of 14 poles turns at 428 rpm on 50 Hz.
const SLOWEST_MOTOR_RPM: f64 = 400.0;
/// In m/s and in ft/min. The pulleys that drive such belts turn at speeds between the two.
const BELT_SPEEDS: [RangeInclusive<f64>; 2] = [0.0..=8.0, 150.0..=1200.0];
static ANY_SPEED: Words = Words::new(words::ANY_SPEED);

/// Why a column is left out until the user says what it is.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Doubt {
    /// Nobody who reads the sheet sees it, so it may be out of date.
    Hidden,
    BeltSpeed,
    /// The column given holds a ratio.
    MotorSpeed(usize),
    PowerOfAllMotors,
}

/// Before the targets are given out, so that a column beyond doubt gets its target instead.
pub(super) fn raise(columns: &mut [Column], grid: &Grid, lines: &[Line], kind: Kind, answers: &Answers) {
    let is_free = |at: &usize| answers.target(*at).is_none();
    let numbers = |at: usize| sample(lines, at).filter_map(largest_reading);
    let divides = columns.iter().any(|column| column.target.or(column.sure_candidate()) == Some(Target::Ratio));
    let is_ratio = |at: &usize| is_ratio(&columns[*at]) && sample(lines, *at).next().is_some();
    let ratio = (0..columns.len()).filter(is_free).find(is_ratio);
    let ratio = ratio.filter(|_| !divides && matches!(kind, Kind::Backstop | Kind::Freewheel));
    let gives = |field| columns.iter().any(|column| column.may_give(field));
    let has_any_speed =
        columns.iter().any(|it| it.target.or(it.candidate.map(|(target, _)| target)) == Some(Target::Field(&SPEED)));
    // Poles give only the motor's speed, so the ratio beside them is asked about.
    if let Some(at) = ratio.filter(|_| gives(&POLES) && !has_any_speed) {
        columns[at].candidate = Some((Target::Ratio, Fit::Doubtful));
    }
    let is_filled = |at: usize, field| columns[at].may_give(field) && sample(lines, at).next().is_some();
    let has_own_speed = (0..columns.len()).any(|at| is_filled(at, &SPEED) && !is_bare_speed(&columns[at]));
    let has_motors = (0..columns.len()).any(|at| columns[at].may_give(&MOTORS) && numbers(at).any(|count| count > 1.0));
    let speaks_of_belts = columns.iter().any(|column| has_any(&column.heading.name, "belt width"));
    for (at, column) in columns.iter_mut().enumerate().filter(|(at, _)| is_free(at)) {
        let Some((target, fit)) = column.candidate else { continue };
        let is_speed = target == Target::Field(&SPEED) && (is_bare_speed(column) || column.is_motor_speed());
        let is_belts = |number: f64| speaks_of_belts || BELT_SPEEDS.iter().any(|speeds| speeds.contains(&number));
        let may_be_linear = || {
            let is_unitless = column.heading.units.is_empty() && answers.unit(at).is_none();
            is_unitless
                && fold(&column.heading.text).split(|c: char| !c.is_alphabetic()).any(|word| ANY_SPEED.has(word))
        };
        column.doubt = match ratio {
            _ if grid.hides_column(at) && target != Target::Tag => Some(Doubt::Hidden),
            Some(ratio) if is_speed && is_fast(lines, at) => Some(Doubt::MotorSpeed(ratio)),
            _ if fit == Fit::Doubtful || kind != Kind::Backstop => None,
            _ if is_speed && !divides && may_be_linear() && numbers(at).any(is_belts) => Some(Doubt::BeltSpeed),
            _ if target == Target::Field(&POWER) && has_motors && has_any(&column.heading.name, "installed") => {
                Some(Doubt::PowerOfAllMotors)
            }
            _ => None,
        };
        let fit = match column.doubt {
            Some(_) => Fit::Doubtful,
            // Beside the pulley's speed, a bare "rpm" is likelier the motor's.
            None if is_speed && has_own_speed && kind == Kind::Backstop => Fit::Doubtful,
            None if is_speed && divides && !has_own_speed && column.is_motor_speed() => Fit::Weak,
            None => fit,
        };
        column.candidate = Some((target, fit));
    }
}

/// Once the targets are given out: drops the doubts that no longer matter, and flags the rows of the others.
pub(super) fn settle(columns: &mut [Column]) {
    for at in 0..columns.len() {
        let (column, speed) = (&mut columns[at], Target::Field(&SPEED));
        // Having given way to a better heading, it may still be the part's, so it must agree with that column.
        if column.doubt.is_none() && is_bare_speed(column) && column.candidate == Some((speed, Fit::Doubtful)) {
            column.candidate = Some((speed, Fit::Sure));
        }
        let is_open = |(target, _): (Target, Fit)| columns.iter().all(|other| other.target != Some(target));
        columns[at].doubt = columns[at].doubt.filter(|_| columns[at].candidate.is_some_and(is_open));
        match columns[at].doubt {
            Some(Doubt::MotorSpeed(ratio)) => columns[ratio].candidate = Some((Target::Ratio, Fit::Doubtful)),
            // A number is flagged as any that is asked about.
            Some(_) if columns[at].asked_number().is_none() => columns[at].suspicion = Suspicion::All,
            _ => {}
        }
    }
}

impl Column {
    fn sure_candidate(&self) -> Option<Target> {
        self.candidate.filter(|(_, fit)| *fit != Fit::Doubtful).map(|(target, _)| target)
    }

    fn may_give(&self, field: &'static Field) -> bool {
        self.target.or(self.sure_candidate()) == Some(Target::Field(field))
    }
}

/// Whether its heading does not say of which shaft.
fn is_bare_speed(column: &Column) -> bool {
    ["speed", "count speed", "operating speed"].contains(&column.heading.name.as_str())
}

fn is_ratio(column: &Column) -> bool {
    let name = &column.heading.name;
    let is_named = has_any(name, "ratio") || ["i", "gearbox", "gearbox i"].contains(&name.as_str());
    is_named && column.candidate.is_none() && !column.heading.is_set_aside() && !has_any(name, "torque tension")
}

fn is_fast(lines: &[Line], at: usize) -> bool {
    let speed = |cell: Cell<&str>, locale| match cell.text() {
        Some(typed) => Dimension::Speed.read(typed, Dimension::Speed.base_unit(), locale).ok().map(|it| it.value),
        None => bare_number(cell, locale),
    };
    let is_fast = |cell| [Locale::En, Locale::PtBr].iter().any(|it| speed(cell, *it) >= Some(SLOWEST_MOTOR_RPM));
    lines.iter().any(|line| is_fast(line.cell(at)))
}

/// Of a number with no unit, whichever the decimal mark is.
fn largest_reading(cell: Cell<&str>) -> Option<f64> {
    let readings = [Locale::En, Locale::PtBr].into_iter().filter_map(|locale| bare_number(cell, locale));
    readings.reduce(f64::max).filter(|_| !matches!(cell, Cell::Labelled(_)))
}
