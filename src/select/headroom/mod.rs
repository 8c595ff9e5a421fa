//! The largest power or load that one part would take, found by running its own method.

#[cfg(feature = "chart")]
mod steps;

#[cfg(feature = "chart")]
pub(crate) use steps::{Stair, Staircase, staircase};

use super::calculator::judge_series;
use super::{Candidate, Check, Depth, Level, Lever, Method, Note, Series, Verdict};
use crate::catalog::Row;
use crate::duty::backstop::{CAPACITY, LOAD_TORQUE};
use crate::duty::common::{POWER, POWER_RANGE};
use crate::duty::slewing::{AXIAL, GEAR_TORQUE, MOMENT, RADIAL};
use crate::duty::{Duty, Field, Record, Value, fields};
use crate::text::Text;
use crate::units::{Dimension, Quantity, UnitSystem};

/// Enough to close the range to well under the slack that a limit met exactly is allowed.
const HALVINGS: usize = 40;
const MULTIPLES: (f64, f64) = (1e-6, 1e6);
static LOADS: &[&Field] = fields![AXIAL, RADIAL, MOMENT, GEAR_TORQUE, LOAD_TORQUE, CAPACITY];

#[derive(Debug, PartialEq)]
pub(crate) struct Headroom {
    pub lever: Lever,
    /// Or else the checks that fail at any load.
    pub limit: Result<Limit, Vec<Check>>,
}

#[derive(Debug, PartialEq)]
pub(crate) struct Limit {
    exact: Quantity,
    /// The check that a little more would break.
    pub set_by: Text,
    /// The part needs the vendor's word at any load.
    pub provisional: bool,
    /// The referrals and warnings of the part at the limit.
    pub notes: Vec<Note>,
}

impl Limit {
    /// Rounded down in the unit it is shown in, so that the figure on the screen passes too.
    pub fn rounded_down(&self, units: UnitSystem) -> Quantity {
        round_down(self.exact, units)
    }
}

/// To four digits of a power and three of a multiple, in the unit that it is shown in.
pub(crate) fn round_down(Quantity { value, dimension }: Quantity, units: UnitSystem) -> Quantity {
    let (unit, digits) = (dimension.unit_in(units), if dimension == Dimension::Power { 4.0 } else { 3.0 });
    let shown = dimension.to_unit(value, unit);
    let scale = 10_f64.powf(digits - 1.0 - shown.log10().floor());
    dimension.of(dimension.to_base((shown * scale).floor() / scale, unit))
}

fn range_of(lever: Lever) -> (Dimension, (f64, f64)) {
    match lever {
        Lever::Power => (Dimension::Power, (POWER_RANGE.min, POWER_RANGE.max)),
        Lever::Loads => (Dimension::Number, MULTIPLES),
    }
}

/// None while the series needs input, or if no load reaches a limit.
pub(crate) fn headroom(duty: &Duty, part: Row) -> Option<Headroom> {
    let lever = (Method::of(duty.kind(), part.table)?.lever)(duty.record());
    let judge_at = |level: f64| -> Option<(Verdict, Candidate)> {
        let mut series: Series =
            judge_series(duty.kind(), &raised(duty.record(), lever, level), part.table, Depth::Part(part.index));
        let candidate = series.candidates.pop()?;
        Some((series.verdict_on(&candidate), candidate))
    };
    let (dimension, (mut low, mut high)) = range_of(lever);
    let (best, mut within) = judge_at(low)?;
    if best == Verdict::Fail {
        return Some(Headroom { lever, limit: Err(within.failures().cloned().collect()) });
    }
    let (_, mut beyond) = judge_at(high).filter(|(verdict, _)| *verdict > best)?;
    // More load never improves a verdict, so there is one place where it worsens.
    for _ in 0..HALVINGS {
        let middle = (low * high).sqrt();
        match judge_at(middle)? {
            (verdict, candidate) if verdict > best => (high, beyond) = (middle, candidate),
            (_, candidate) => (low, within) = (middle, candidate),
        }
    }
    let broken = beyond.checks.iter().zip(&within.checks).find(|(after, before)| after.verdict > before.verdict);
    let set_by = broken.map(|(check, _)| check).or(beyond.governing())?.rule.label;
    within.notes.retain(|note| note.level <= Level::Warning);
    let limit = Limit { exact: dimension.of(low), set_by, provisional: best == Verdict::Consult, notes: within.notes };
    Some(Headroom { lever, limit: Ok(limit) })
}

fn raised(record: &Record, lever: Lever, level: f64) -> Record {
    let mut changed = record.clone();
    if lever == Lever::Power {
        changed.set(&POWER, Value::Number(level));
        return changed;
    }
    for (field, value) in record.iter() {
        match value {
            Value::Number(load) if LOADS.contains(&field) => changed.set(field, Value::Number(load * level)),
            Value::Rows(cases) => {
                changed.set(field, Value::Rows(cases.iter().map(|it| raised(it, lever, level)).collect()))
            }
            _ => {}
        }
    }
    changed
}

#[cfg(test)]
mod tests;
