//! Load cases from weights, radii, wind and tilt.

mod situation;

pub(crate) use situation::{DRIVE_FACTOR, Situation};

use crate::duty::load_builder::START_TIME;
use crate::duty::slewing::{ADD_FRICTION, AXIAL, GEAR_TORQUE, MAX_SPEED, MOMENT, RADIAL, SPEED, TIME, TYPE};
use crate::duty::{Field, Record, Value, fields};
use crate::units::{Force, Moment, Speed, within};
use situation::{Load, moment_of};

/// The rows of `load_cases`, one for each [`Situation`].
pub(crate) fn load_cases(machine: &Record) -> Vec<Record> {
    Situation::all(machine).into_iter().map(|situation| case(machine, situation)).collect()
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
        _ => stated.get(field) == Some(value),
    })
}

/// Whether the wind and the tilt put more on the gear than the torque that is stated for it.
pub(crate) fn exceeds_stated_torque(machine: &Record) -> bool {
    let exceeds = |stated| Situation::all(machine).iter().any(|it| !within(it.torques().to_hold(), stated));
    machine.number(&GEAR_TORQUE).is_some_and(exceeds)
}

/// What the `stated` cases give beside their loads, and the `built` ones do not.
pub(crate) fn left_out(built: &[Record], stated: &[Record]) -> Vec<&'static Field> {
    let gives = |cases: &[Record], field| cases.iter().any(|case| case.base_number(field).is_some_and(|it| it > 0.0));
    let fields = fields![GEAR_TORQUE, SPEED, MAX_SPEED, TIME].iter().copied();
    fields.filter(|field| gives(stated, field) && !gives(built, field)).collect()
}

/// Fa = Σ W, Fr = Σ F + Σ W · sin γ, and M = |Σ W · r| + |Σ F · h| + |Σ W · h| · sin γ. Rothe Erde's portal crane gives
/// 1,645 kN and 3,023 kN·m.
fn case(machine: &Record, situation: Situation) -> Record {
    let (weights, side_forces, slope) = (situation.weights(), situation.side_forces(), situation.slope());
    let total = |loads: &[Load]| loads.iter().map(|load| load.force).sum::<Force>();
    let overturning = moment_of(&side_forces, |load| load.height) + moment_of(&weights, |load| load.height) * slope;
    let mut case = Record::default();
    case.put(&TYPE, situation.kind);
    case.put(&AXIAL, total(&weights));
    case.put(&RADIAL, total(&side_forces) + total(&weights) * slope);
    case.put(&MOMENT, moment_of(&weights, |load| load.radius) + overturning);
    let (torques, is_driven, stated) = (situation.torques(), machine.has(&START_TIME), machine.number(&GEAR_TORQUE));
    // With neither, wind and tilt alone would pass for the whole torque, so the teeth stay unchecked.
    let torque = (is_driven || stated.is_some()).then(|| torques.inertia + torques.to_hold());
    if situation.turns() {
        case.put(&SPEED, machine.number(&SPEED));
        case.put(&GEAR_TORQUE, torque.map(|torque| torque.max(stated.unwrap_or_default())));
        case.put(&ADD_FRICTION, is_driven.then_some(true));
    } else {
        case.put(&SPEED, Speed::ZERO);
        // The brake holds the machine through the same teeth.
        case.put(&GEAR_TORQUE, torque.filter(|torque| *torque > Moment::ZERO));
    }
    case
}
