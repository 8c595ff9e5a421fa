//! From the forces at the pulley to the motor, the pulley's speed and the gearbox.

use super::sizing::{Figures, Forces, Working};
use super::{belt, elevator};
use crate::catalog::CONVEYORS_MOTORS;
use crate::duty::conveyor::*;
use crate::duty::drive_train::{
    GEARBOX_EFFICIENCY, LAYOUT, Layout, MOTOR_SPEED, PRIMARY_DRIVES, RATIO, SECONDARY_DRIVES, SECONDARY_POWER,
};
use crate::duty::{Record, motor};
use crate::select::{Level, Source};
use crate::text::conveyor::method as text;
use crate::text::drive_train::PULLEY_SPEED;
use crate::units::{Distance, Power, Pull, Speed, within};
use std::f64::consts::PI;

/// Above the table, motors come in steps of this.
const LARGE_MOTOR_STEP: Power = Power::kw(50.0);

static RATINGS: Source = Source { table: &CONVEYORS_MOTORS.table, section: text::STANDARD_MOTORS };

pub(super) fn figures(working: &mut Working, forces: Forces) -> Option<Figures> {
    let duty = working.duty;
    let source = if is_elevator(duty) { elevator::ELEVATORS } else { belt::standard(text::POWER) };
    let speed = duty.number(&BELT_SPEED)?;
    let pulley_power = forces.drive * speed;
    working.step(source.computed("PA", text::PULLEY_POWER, "{FU} · {v} / 1000", (forces.drive, speed), pulley_power));
    // Ours: no drive is more efficient than its gearbox.
    let usual = duty.number(&DRIVE_EFFICIENCY)?.min(duty.number(&GEARBOX_EFFICIENCY)?);
    let efficiency = working.stated_or(&DRIVE_EFFICIENCY, usual, "η", source);
    let required_power = (pulley_power / efficiency).max(forces.braking * speed);
    working.step(if forces.braking > Pull::ZERO {
        let (formula, operands) =
            ("max({PA} / {η}; {FB} · {v} / 1000)", (pulley_power, efficiency, forces.braking, speed));
        source.computed("PM", text::REQUIRED_POWER, formula, operands, required_power).derived_if(true)
    } else {
        source.computed("PM", text::REQUIRED_POWER, "{PA} / {η}", (pulley_power, efficiency), required_power)
    });
    let (motor, drives) = choose_motor(working, required_power)?;

    let (mut pulley_speed, mut runback_torque, mut braking_torque) = (None, None, None);
    if let Some(pulley) = duty.number(&PULLEY) {
        let turning = speed / (PI * Distance::from(pulley));
        working.step(source.computed("n", PULLEY_SPEED, "60000 · {v} / (π · {D})", (speed, pulley), turning));
        let mut torque = |force: Pull, symbol, label, formula| {
            let torque = force * (pulley / 2.0);
            let step = source.computed(symbol, label, formula, (force, pulley), torque).derived_if(true);
            working.sizing.steps.extend((force > Pull::ZERO).then_some(step));
            Some(torque)
        };
        runback_torque = torque(forces.runback, "TR", text::RUNBACK_TORQUE, "{FR} · {D} / 2000");
        braking_torque = torque(forces.braking, "TB", text::BRAKING_TORQUE, "{FB} · {D} / 2000");
        pulley_speed = Some(turning);
    }
    let ratio = pulley_speed.and_then(|turning| ratio(working, motor, turning, source));
    Some(Figures {
        forces,
        pulley_power,
        required_power,
        motor,
        drives,
        pulley_speed,
        runback_torque,
        braking_torque,
        ratio,
    })
}

/// The power of one motor, and how many have it.
fn choose_motor(working: &mut Working, required: Power) -> Option<(Power, usize)> {
    let duty = working.duty;
    let (primary, secondary) = match duty.choice(&LAYOUT)? {
        Layout::Single => (1.0, 0.0),
        Layout::Dual => (2.0, 0.0),
        Layout::Tandem => (duty.number(&PRIMARY_DRIVES)?, duty.number(&SECONDARY_DRIVES)?),
    };
    let (drives, other) = (primary + secondary, duty.number(&SECONDARY_POWER));
    let motor = duty.number(&OWN_MOTOR_POWER).unwrap_or_else(|| {
        // Ours: the primary motors make up for secondary ones that are stated smaller than their share.
        let left = other.map_or(Power::ZERO, |other| (required - secondary * other) / primary);
        let share = (required / drives).max(left);
        let rating = standard_rating(share);
        working.assume(&OWN_MOTOR_POWER, rating);
        working.step(RATINGS.given("P", OWN_MOTOR_POWER.label, text::next_rating(share), rating));
        rating
    });
    let installed = primary * motor + secondary * other.unwrap_or(motor);
    if !within(required, installed) {
        working.note(Level::Consult, text::motor_too_small(installed, required));
    }
    Some((motor, (if other.is_some() { primary } else { drives }) as usize))
}

/// The next at or above `power`: 331 kW take 355.
pub(super) fn standard_rating(power: Power) -> Power {
    let listed = CONVEYORS_MOTORS.rows().map(|row| row.power()).find(|rating| within(power, *rating));
    listed.unwrap_or_else(|| (power / LARGE_MOTOR_STEP).ceil() * LARGE_MOTOR_STEP)
}

/// None without the motor's speed, or if no gearbox has that ratio.
fn ratio(working: &mut Working, power: Power, pulley: Speed, source: Source) -> Option<f64> {
    // The slip that is assumed for a number of poles depends on the power.
    let mut with_motor: Record = working.duty.clone();
    with_motor.put(&OWN_MOTOR_POWER, power);
    let motor = motor::speeds(&with_motor, &MOTOR_SPEED)?.rated;
    let ratio = motor / pulley;
    if RATIO.range()?.check(ratio).is_err() {
        working.note(Level::Consult, text::no_such_gearbox(motor, pulley));
        return None;
    }
    working.step(source.computed("i", RATIO.label, "{n₁} / {n}", (motor, pulley), ratio).derived_if(true));
    Some(ratio)
}
