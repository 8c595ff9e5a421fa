//! Vulkan's low-speed designs as backstops: the outer ring is held, so the inner ring's speed limit applies.

use super::{Design, MAX_SPEED, Peaks, motor_torque_step, ordering, surroundings};
use crate::catalog::VulkanLow;
use crate::duty::Record;
use crate::duty::common::{CYCLES, SHAFT, SPEED};
use crate::select::vulkan::low_speed::*;
use crate::select::{Basis, Depth, Detail, Order, Series};
use crate::text::backstop::facts;

pub(super) fn judge(duty: &Record, design: &Design, depth: Depth) -> Series {
    let mut basis = Basis::default();
    let Some(required) = required_torque(&mut basis, duty) else { return Series::needs(design.table, missing(duty)) };
    let fit = surroundings::assess(&mut basis, duty, design);
    let (speed, shaft, cycles, peaks) =
        (duty.number(&SPEED), duty.number(&SHAFT), duty.number(&CYCLES), Peaks::of(duty));
    let arm = ordering::Arm::chosen(duty, design);
    basis.conclude(design.table, Order::Catalogue, depth, &|row, judge| {
        let part = VulkanLow(row);
        check_torque(judge, part, required, cycles);
        if judge.is_done() {
            return;
        }
        judge.check(&MAX_SPEED, speed, speed_limit(part, false));
        if judge.is_done() {
            return;
        }
        check_bore(judge, part, shaft);
        peaks.check(judge, part.peak_torque());
        fit.check(judge);
        if let Some(arm) = arm {
            arm.check(judge, part);
        }
    })
}

fn required_torque(basis: &mut Basis, duty: &Record) -> Option<f64> {
    let torque = motor_torque_step(basis, duty, BY_FACTOR).filter(|_| missing(duty).is_empty())?;
    Some(equivalent_torque(basis, duty, torque, duty.number(&CYCLES)))
}

pub(super) fn describe(detail: &mut Detail, duty: &Record, part: VulkanLow) {
    detail.steps = life_steps(part, duty.number(&CYCLES));
    let life = required_torque(&mut Basis::default(), duty).and_then(|required| life_fact(part, required));
    detail.group(facts::LIFE, life.into_iter().collect());
}
