//! Vulkan's low-speed designs as backstops: the outer ring is held, so the inner ring's speed limit applies.

use super::{Demand, Design, MAX_SPEED, load, ordering, surroundings};
use crate::catalog::VulkanLow;
use crate::duty::common::CYCLES;
use crate::duty::{Field, Record};
use crate::select::vulkan::low_speed::*;
use crate::select::{Basis, Depth, Detail, Order, Series};
use crate::text::backstop::facts;

pub(super) fn size(basis: &mut Basis, duty: &Record) -> Result<f64, Vec<&'static Field>> {
    required_torque(basis, duty).ok_or_else(|| missing(duty))
}

pub(super) fn judge(mut basis: Basis, demand: &Demand, duty: &Record, design: &Design, depth: Depth) -> Series {
    let fit = surroundings::assess(&mut basis, duty, design);
    let Demand { required, speed, shaft, ref peaks, .. } = *demand;
    let (cycles, arm) = (duty.number(&CYCLES), ordering::Arm::chosen(duty, design));
    basis.conclude(design.table, Order::Catalogue, depth, &|row, judge| {
        let part = VulkanLow(row);
        check_torque(judge, part, required, cycles);
        if judge.is_done() {
            return;
        }
        judge.check(&MAX_SPEED, Some(speed), speed_limit(part, false));
        if judge.is_done() {
            return;
        }
        check_heat(judge, duty, Some(speed), speed_limit(part, false));
        check_bore(judge, part, shaft);
        peaks.check(judge, part.peak_torque());
        fit.check(judge);
        if let Some(arm) = arm {
            arm.check(judge, part);
        }
    })
}

fn required_torque(basis: &mut Basis, duty: &Record) -> Option<f64> {
    let torque = load::sizing_torque(basis, duty, BY_FACTOR).filter(|_| missing(duty).is_empty())?;
    Some(equivalent_torque(basis, duty, torque, duty.number(&CYCLES)))
}

pub(super) fn describe(detail: &mut Detail, duty: &Record, part: VulkanLow) {
    detail.steps = life_steps(part, duty.number(&CYCLES));
    let life = required_torque(&mut Basis::default(), duty).and_then(|required| life_fact(part, required));
    detail.group(facts::LIFE, life.into_iter().collect());
}
