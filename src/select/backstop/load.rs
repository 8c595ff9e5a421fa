//! The torque of the motors, and that of the load which the user states.

use crate::duty::Record;
use crate::duty::backstop::{CAPACITY, LIFT, LOAD_TORQUE, MOTORS, OTHER_DRIVES, STALL_TORQUE};
use crate::duty::common::{POWER, SPEED};
use crate::select::{Basis, Source, torque_nm, within};
use crate::text::{backstop::method as text, outcome};
use crate::units::Dimension::{Power, Torque};

/// Ours: every backstop is sized for all the motors, since one may take the whole reverse torque.
pub(super) fn motor_torque(duty: &Record) -> Option<f64> {
    Some(torque_nm(duty.number(&POWER)? * duty.number(&MOTORS)?, duty.number(&SPEED)?))
}

pub(super) fn stall_torque(duty: &Record) -> Option<f64> {
    Some(motor_torque(duty)? * duty.number(&STALL_TORQUE)? / 100.0)
}

pub(super) fn motor_torque_step(basis: &mut Basis, duty: &Record, source: Source) -> Option<f64> {
    let (power, motors, speed) = (duty.number(&POWER)?, duty.number(&MOTORS)?, duty.number(&SPEED)?);
    let torque = Torque.of(motor_torque(duty)?);
    if motors == 1.0 {
        return Some(basis.step(source.computed(
            "T",
            outcome::MOTOR_TORQUE,
            "9550 · {P} / {n}",
            &[power, speed],
            torque,
        )));
    }
    basis.inform(text::sized_for_all_motors(motors));
    let step = source.computed("T", outcome::MOTOR_TORQUE, "9550 · {z} · {P} / {n}", &[motors, power, speed], torque);
    Some(basis.step(step.derived_if(true)))
}

/// PL = H · Q · g / 3600, in kW. A lift of zero or less is no load.
pub(crate) fn lifting_power(duty: &Record) -> Option<f64> {
    Some(duty.number(&LIFT).filter(|lift| *lift > 0.0)? * duty.number(&CAPACITY)? * 9.806_65 / 3600.0)
}

pub(crate) fn is_load_known(duty: &Record) -> bool {
    duty.has(&LOAD_TORQUE) || lifting_power(duty).is_some()
}

/// ML, with its steps. Ours: where the load is both stated and implied by lift and throughput, the larger counts.
pub(super) fn load_torque_step(basis: &mut Basis, duty: &Record, source: Source) -> Option<f64> {
    let stated = duty.number(&LOAD_TORQUE);
    if let Some((power, speed)) = lifting_power(duty).zip(duty.number(&SPEED)) {
        let torque = torque_nm(power, speed);
        if stated.is_some() {
            basis.inform(text::larger_load_used());
        }
        if stated.is_none_or(|stated| stated < torque) {
            let (formula, operands) = ("{H} · {Q} · 9.80665 / 3600", [duty.number(&LIFT)?, duty.number(&CAPACITY)?]);
            basis.step(source.computed("PL", text::LIFTING_POWER, formula, &operands, Power.of(power)));
            let step =
                source.computed("ML", text::LOAD_TORQUE, "9550 · {PL} / {n}", &[power, speed], Torque.of(torque));
            return Some(basis.step(step));
        }
    }
    Some(basis.step(source.given("ML", text::LOAD_TORQUE, outcome::stated_by_user(), Torque.of(stated?))))
}

/// The stated load, if the motors could not move it. One pulley of a tandem is not expected to.
fn load_above_motors(duty: &Record) -> Option<(f64, f64)> {
    let lifted = lifting_power(duty).zip(duty.number(&SPEED)).map(|(power, speed)| torque_nm(power, speed));
    let load = lifted.into_iter().chain(duty.number(&LOAD_TORQUE)).reduce(f64::max)?;
    let motors = motor_torque(duty).filter(|_| !duty.flag(&OTHER_DRIVES))?;
    (!within(load, motors)).then_some((load, motors))
}

/// Says what is amiss with the stated load, whether or not the series is sized on it.
pub(crate) fn check_load(basis: &mut Basis, duty: &Record) {
    if let Some((load, motors)) = load_above_motors(duty) {
        basis.consult(text::load_exceeds_motors(Torque.of(load), Torque.of(motors)));
    }
    match duty.number(&LIFT) {
        Some(lift) if lift < 0.0 => basis.warn(text::lift_is_no_load()),
        Some(0.0) => basis.inform(text::lift_is_no_load()),
        lift if lift.is_some() != duty.has(&CAPACITY) => basis.warn(text::lift_needs_throughput()),
        _ => {}
    }
}

/// The torque that a factor multiplies: the motors'. Ours: a larger load replaces it, and a smaller one never does.
pub(crate) fn sizing_torque(basis: &mut Basis, duty: &Record, source: Source) -> Option<f64> {
    let motors = motor_torque_step(basis, duty, source)?;
    if load_above_motors(duty).is_none() {
        return Some(motors);
    }
    let load = load_torque_step(basis, duty, source)?;
    let step = source.computed("T", text::SIZING_TORQUE, "max({T}; {ML})", &[motors, load], Torque.of(load));
    Some(basis.step(step.derived_if(true)))
}
