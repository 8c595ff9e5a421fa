//! Load cases from weights, radii and wind.

use crate::duty::load_builder::*;
use crate::duty::slewing::{AXIAL, CaseType, GEAR_TORQUE, MAX_SPEED, MOMENT, RADIAL, SPEED, TIME, TYPE};
use crate::duty::{Field, FieldOf, Record, Value, fields};
use crate::units::{Distance, Force, Moment, Speed, within};

/// The rows of `load_cases`: at rest without the lifted load, working, working in wind, and under test. A case that
/// would repeat another is left out.
pub(crate) fn load_cases(machine: &Record) -> Vec<Record> {
    let lifts = machine.rows(&WEIGHTS).iter().any(|row| row.flag(&PAYLOAD));
    let windy = machine.rows(&SIDE_FORCES).iter().any(|row| row.has(&FORCE));
    let mut cases = Vec::new();
    cases.extend(lifts.then(|| case(machine, CaseType::Static, 0.0, true)));
    cases.push(case(machine, CaseType::Normal, 1.0, false));
    cases.extend(windy.then(|| case(machine, CaseType::Maximum, 1.0, true)));
    cases.extend(machine.number(&TEST_LOAD).map(|percent| case(machine, CaseType::Test, percent.share(), false)));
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
        let value = |record: &Record, field| record.base_number(field).unwrap_or(0.0);
        covers(other, case) && fields![SPEED, GEAR_TORQUE].iter().all(|it| within(value(other, it), value(case, it)))
    };
    built.len() == stated.len() && built.iter().zip(stated).all(is_same)
}

fn covers(stated: &Record, built: &Record) -> bool {
    built.iter().all(|(field, value)| match value {
        // A higher speed or gear torque leaves the weights as they were.
        Value::Number(built) if *field == SPEED || *field == GEAR_TORQUE => {
            stated.base_number(field).is_some_and(|it| within(*built, it))
        }
        Value::Number(built) => stated.base_number(field).is_some_and(|it| within(it, *built) && within(*built, it)),
        _ => stated.choice_id(field).map(Value::Choice).as_ref() == Some(value),
    })
}

/// What the `stated` cases give beside their loads, and the `built` ones do not.
pub(crate) fn left_out(built: &[Record], stated: &[Record]) -> Vec<&'static Field> {
    let gives = |cases: &[Record], field| cases.iter().any(|case| case.base_number(field).is_some_and(|it| it > 0.0));
    let fields = fields![GEAR_TORQUE, SPEED, MAX_SPEED, TIME].iter().copied();
    fields.filter(|field| gives(stated, field) && !gives(built, field)).collect()
}

/// Fa = Σ weights, M = |Σ weight · radius| + |Σ side force · height|. Rothe Erde's portal crane gives 1,645 kN and 3,023 kN·m.
fn case(machine: &Record, kind: CaseType, payload_share: f64, in_wind: bool) -> Record {
    let (axial, tipping) = resultant(machine.rows(&WEIGHTS), &WEIGHT, &RADIUS, payload_share);
    let (radial, overturning) = resultant(if in_wind { machine.rows(&SIDE_FORCES) } else { &[] }, &FORCE, &HEIGHT, 1.0);
    let mut case = Record::default();
    case.put(&TYPE, kind);
    case.put(&AXIAL, axial);
    case.put(&RADIAL, radial);
    // Ours: the machine turns, so the wind comes from whichever side adds to the moment.
    case.put(&MOMENT, tipping.abs() + overturning.abs());
    if matches!(kind, CaseType::Static | CaseType::Test) {
        case.put(&SPEED, Speed::ZERO);
    } else {
        case.put(&SPEED, machine.number(&SPEED));
        case.put(&GEAR_TORQUE, machine.number(&GEAR_TORQUE));
    }
    case
}

/// The sum of the forces, and of their moments.
fn resultant(rows: &[Record], force: &FieldOf<Force>, arm: &FieldOf<Distance>, payload_share: f64) -> (Force, Moment) {
    let nothing = (Force::ZERO, Moment::ZERO, Moment::ZERO);
    let (total, moment, unsigned) = rows.iter().fold(nothing, |(total, moment, unsigned), row| {
        let force = row.number(force).unwrap_or_default() * if row.flag(&PAYLOAD) { payload_share } else { 1.0 };
        let own = force * row.number(arm).unwrap_or_default();
        (total + force, moment + own, unsigned + own.abs())
    });
    // Moments that balance leave only the error of rounding.
    (total, if moment.abs() < unsigned * 1e-12 { Moment::ZERO } else { moment })
}
