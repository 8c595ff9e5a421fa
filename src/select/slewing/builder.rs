//! Load cases from weights, radii and wind.

use crate::duty::load_builder::*;
use crate::duty::slewing::{AXIAL, GEAR_TORQUE, MAX_SPEED, MOMENT, RADIAL, SPEED, TIME, TYPE};
use crate::duty::{Field, Record, Value};
use crate::select::within;

/// The rows of `load_cases`: at rest without the lifted load, working, working in wind, and under test. A case that
/// would repeat another is left out.
pub(crate) fn load_cases(machine: &Record) -> Vec<Record> {
    let lifts = machine.rows(&WEIGHTS).iter().any(|row| row.flag(&PAYLOAD));
    let windy = machine.rows(&SIDE_FORCES).iter().any(|row| row.has(&FORCE));
    let mut cases = Vec::new();
    cases.extend(lifts.then(|| case(machine, "static", 0.0, true)));
    cases.push(case(machine, "normal", 1.0, false));
    cases.extend(windy.then(|| case(machine, "maximum", 1.0, true)));
    cases.extend(machine.number(&TEST_LOAD).map(|percent| case(machine, "test", percent / 100.0, false)));
    cases
}

/// Whether every case of `machine` is among the `stated` ones, which may go further.
pub(crate) fn is_stated(machine: &Record, stated: &[Record]) -> bool {
    load_cases(machine).iter().all(|case| stated.iter().any(|other| covers(other, case)))
}

/// Whether the `stated` cases are those of `machine` and no more, in all that the builder sets.
pub(crate) fn is_stated_exactly(machine: &Record, stated: &[Record]) -> bool {
    let built = load_cases(machine);
    let is_same = |(case, other): (&Record, &Record)| {
        let is_higher = |field: &&Field| !within(other.number(field).unwrap_or(0.0), case.number(field).unwrap_or(0.0));
        covers(other, case) && ![&SPEED, &GEAR_TORQUE].iter().any(is_higher)
    };
    built.len() == stated.len() && built.iter().zip(stated).all(is_same)
}

fn covers(stated: &Record, built: &Record) -> bool {
    built.iter().all(|(field, value)| match value {
        // A higher speed or gear torque leaves the weights as they were.
        Value::Number(built) if [&SPEED, &GEAR_TORQUE].contains(&field) => {
            stated.number(field).is_some_and(|it| within(*built, it))
        }
        Value::Number(built) => stated.number(field).is_some_and(|it| within(it, *built) && within(*built, it)),
        _ => stated.choice(field).map(Value::Choice).as_ref() == Some(value),
    })
}

/// What the `stated` cases give beside their loads, and the `built` ones do not.
pub(crate) fn left_out(built: &[Record], stated: &[Record]) -> Vec<&'static Field> {
    let gives = |cases: &[Record], field| cases.iter().any(|case| case.number(field).is_some_and(|it| it > 0.0));
    let fields = [&GEAR_TORQUE, &SPEED, &MAX_SPEED, &TIME].into_iter();
    fields.filter(|field| gives(stated, field) && !gives(built, field)).collect()
}

fn case(machine: &Record, id: &'static str, payload_share: f64, in_wind: bool) -> Record {
    let (axial, tipping) = resultant(machine.rows(&WEIGHTS), &WEIGHT, &RADIUS, payload_share);
    let (radial, overturning) = resultant(if in_wind { machine.rows(&SIDE_FORCES) } else { &[] }, &FORCE, &HEIGHT, 1.0);
    let mut case = Record::default();
    case.set(&TYPE, Value::Choice(id));
    case.set(&AXIAL, Value::Number(axial));
    case.set(&RADIAL, Value::Number(radial));
    // Ours: the machine turns, so the wind comes from whichever side adds to the moment.
    case.set(&MOMENT, Value::Number(tipping.abs() + overturning.abs()));
    if matches!(id, "static" | "test") {
        case.set(&SPEED, Value::Number(0.0));
        return case;
    }
    for field in [&SPEED, &GEAR_TORQUE] {
        if let Some(value) = machine.get(field) {
            case.set(field, value.clone());
        }
    }
    case
}

/// The sum of the forces, and of their moments.
fn resultant(rows: &[Record], force: &Field, arm: &Field, payload_share: f64) -> (f64, f64) {
    let (total, moment, unsigned) = rows.iter().fold((0.0, 0.0, 0.0), |(total, moment, unsigned), row| {
        let force = row.number(force).unwrap_or(0.0) * if row.flag(&PAYLOAD) { payload_share } else { 1.0 };
        let own: f64 = force * row.number(arm).unwrap_or(0.0);
        (total + force, moment + own, unsigned + own.abs())
    });
    // Moments that balance leave only the error of rounding.
    (total, if f64::abs(moment) < 1e-12 * unsigned { 0.0 } else { moment })
}
