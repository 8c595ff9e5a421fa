//! The torque of the motors, and that of the load which the user states.

use crate::duty::Record;
use crate::duty::backstop::{CAPACITY, LIFT, LOAD_TORQUE, MAX_REVERSE_TORQUE, MOTORS, OTHER_DRIVES, STALL_TORQUE};
use crate::duty::common::{POWER, SPEED};
use crate::select::{Basis, Source};
use crate::text::{backstop::method as text, outcome};
use crate::units::{Distance, Power, Torque, within};

/// T = 9550 · z · P / n: 150 kW at 55 rpm give 26,045 N·m. Ours: every backstop is sized for all the motors, since one
/// may take the whole reverse torque.
pub(crate) fn motor_torque(duty: &Record) -> Option<Torque> {
    Some(duty.number(&POWER)? * duty.number(&MOTORS)? / duty.number(&SPEED)?)
}

pub(crate) fn stall_torque(duty: &Record) -> Option<Torque> {
    Some(motor_torque(duty)? * duty.number(&STALL_TORQUE)?.share())
}

pub(crate) fn motor_torque_step(basis: &mut Basis, duty: &Record, source: Source) -> Option<Torque> {
    let (power, motors, speed) = (duty.number(&POWER)?, duty.number(&MOTORS)?, duty.number(&SPEED)?);
    let torque = motor_torque(duty)?;
    if motors == 1.0 {
        basis.step(source.computed("T", outcome::MOTOR_TORQUE, "9550 · {P} / {n}", (power, speed), torque));
    } else {
        basis.inform(text::sized_for_all_motors(motors));
        let step =
            source.computed("T", outcome::MOTOR_TORQUE, "9550 · {z} · {P} / {n}", (motors, power, speed), torque);
        basis.step(step.derived_if(true));
    }
    Some(torque)
}

/// PL = H · Q · g / 3600: 1,200 t/h up 30 m take 98.07 kW. A lift of zero or less is no load.
pub(crate) fn lifting_power(duty: &Record) -> Option<Power> {
    let lift = duty.number(&LIFT).filter(|lift| *lift > Distance::ZERO)?;
    Some(Power::kw(lift.in_metres() * duty.number(&CAPACITY)?.in_tph() * 9.806_65 / 3600.0))
}

pub(crate) fn is_load_known(duty: &Record) -> bool {
    duty.has(&LOAD_TORQUE) || lifting_power(duty).is_some()
}

/// ML, with its steps. Ours: where the load is both stated and implied by lift and throughput, the larger counts.
pub(crate) fn load_torque_step(basis: &mut Basis, duty: &Record, source: Source) -> Option<Torque> {
    let stated = duty.number(&LOAD_TORQUE);
    if let Some((power, speed)) = lifting_power(duty).zip(duty.number(&SPEED)) {
        let torque = power / speed;
        if stated.is_some() {
            basis.inform(text::larger_load_used());
        }
        if stated.is_none_or(|stated| stated < torque) {
            let operands = (duty.number(&LIFT)?, duty.number(&CAPACITY)?);
            basis.step(source.computed("PL", text::LIFTING_POWER, "{H} · {Q} · 9.80665 / 3600", operands, power));
            basis.step(source.computed("ML", text::LOAD_TORQUE, "9550 · {PL} / {n}", (power, speed), torque));
            return Some(torque);
        }
    }
    basis.step(source.given("ML", text::LOAD_TORQUE, outcome::stated_by_user(), stated?));
    stated
}

fn stated_load(duty: &Record) -> Option<Torque> {
    let lifted = lifting_power(duty).zip(duty.number(&SPEED)).map(|(power, speed)| power / speed);
    lifted.into_iter().chain(duty.number(&LOAD_TORQUE)).reduce(Torque::max)
}

/// The stated load and the motors' torque, if they could not move it. One pulley of a tandem is not expected to.
fn load_above_motors(duty: &Record) -> Option<(Torque, Torque)> {
    let load = stated_load(duty)?;
    let motors = motor_torque(duty).filter(|_| !duty.flag(&OTHER_DRIVES))?;
    (!within(load, motors)).then_some((load, motors))
}

/// Says what is amiss with the stated load, whether or not the series is sized on it.
pub(crate) fn check_load(basis: &mut Basis, duty: &Record) {
    if let Some((load, motors)) = load_above_motors(duty) {
        basis.consult(text::load_exceeds_motors(load, motors));
    }
    if let Some((reverse, load)) = duty.number(&MAX_REVERSE_TORQUE).zip(stated_load(duty))
        && !within(load, reverse)
    {
        basis.consult(text::reverse_below_load(reverse, load));
    }
    match duty.number(&LIFT) {
        Some(lift) if lift < Distance::ZERO => basis.warn(text::lift_is_no_load()),
        Some(lift) if lift == Distance::ZERO => basis.inform(text::lift_is_no_load()),
        lift if lift.is_some() != duty.has(&CAPACITY) => basis.warn(text::lift_needs_throughput()),
        _ => {}
    }
}

/// The torque that a factor multiplies: the motors'. Ours: a larger load replaces it, and a smaller one never does.
pub(crate) fn sizing_torque(basis: &mut Basis, duty: &Record, source: Source) -> Option<Torque> {
    let motors = motor_torque_step(basis, duty, source)?;
    if load_above_motors(duty).is_none() {
        return Some(motors);
    }
    let load = load_torque_step(basis, duty, source)?;
    basis.step(source.computed("T", text::SIZING_TORQUE, "max({T}; {ML})", (motors, load), load).derived_if(true));
    Some(load)
}
