//! Vulkan's low-speed designs as freewheels, alone or in a set with a coupling.

use super::{DRIVING, OVERRUN, check_peak, count_lock_ups, missing, outer_ring_overruns, required_torque};
use crate::catalog::VulkanLow;
use crate::duty::Record;
use crate::duty::common::{SHAFT, SPEED};
use crate::duty::coupling::{DRIVEN_SHAFT, OFFSET};
use crate::duty::freewheel::OVERRUN_SPEED;
use crate::select::backstop::{Design, surroundings};
use crate::select::coupling::DRIVEN_BORE;
use crate::select::seat::check_seats;
use crate::select::vulkan::low_speed::{check_bore, check_heat, check_torque, speed_limit};
use crate::select::{Basis, Depth, Judge, Order, Rule, Series, within};
use crate::text::{backstop::cautions::ANOTHER_DESIGN, coupling::fields, freewheel as text, outcome};
use crate::units::Dimension::{Length, Speed};

static INNER_OVERRUN: Rule = Rule { remedy: text::INNER_RING_REMEDY, ..OVERRUN };
static RADIAL_OFFSET: Rule = Rule::at_most("offset", fields::OFFSET, Length, ANOTHER_DESIGN);

pub(super) fn judge(duty: &Record, design: &Design, depth: Depth) -> Series {
    let mut basis = Basis::at(depth);
    let cycles = count_lock_ups(&mut basis, duty);
    let Some(required) = required_torque(&mut basis, duty, cycles) else {
        return Series::needs(design.table, missing(duty));
    };
    check_seats(&mut basis, duty, required, None, design.keyway());
    let fit = surroundings::assess_freewheel(&mut basis, duty, design);
    let [speed, overrun, shaft, driven_shaft, offset] =
        [&SPEED, &OVERRUN_SPEED, &SHAFT, &DRIVEN_SHAFT, &OFFSET].map(|field| duty.number(field));
    let (outer, misaligned) = (outer_ring_overruns(duty), offset.is_some_and(|offset| offset > 0.0));
    match design.name {
        "228" if misaligned => basis.warn(text::offset_not_rated()),
        "228" => {}
        "238" => basis.inform(outcome::sentence(text::no_radial_misalignment())),
        _ if misaligned || driven_shaft.is_some() => basis.warn(text::needs_a_coupling()),
        _ => {}
    }
    match design.name {
        "260" if outer => basis.consult(text::outer_ring_not_rated()),
        "210" => basis.inform(text::unsealed()),
        _ => {}
    }
    basis.conclude(design.table, Order::Catalogue, depth, &|row, judge| {
        let part = VulkanLow(row);
        check_torque(judge, part, required, cycles);
        check_speeds(judge, part, outer, speed, overrun);
        check_heat(judge, duty, overrun.or(speed), overrun_limit(part, outer));
        check_bore(judge, part, shaft);
        if let Some(largest) = part.coupling_max_bore() {
            judge.record(DRIVEN_BORE.compare(driven_shaft, part.coupling_min_bore(), Some(largest)));
            judge.check(&RADIAL_OFFSET, offset, (design.name == "238").then_some(0.0));
        }
        check_peak(judge, duty, part.peak_torque());
        fit.check(judge);
    })
}

/// The limit of the ring that overruns. Ours: design 260 prints one speed, which serves for either.
pub(crate) fn overrun_limit(part: VulkanLow, outer_ring: bool) -> Option<f64> {
    speed_limit(part, outer_ring).or(speed_limit(part, false))
}

fn check_speeds(judge: &mut Judge, part: VulkanLow, outer_ring: bool, driving: Option<f64>, overrun: Option<f64>) {
    let limit = overrun_limit(part, outer_ring);
    let outer_would_do =
        !outer_ring && overrun.zip(speed_limit(part, true)).is_some_and(|(speed, most)| within(speed, most));
    judge.check(if outer_would_do { &INNER_OVERRUN } else { &OVERRUN }, overrun, limit);
    if let Some(locked) = part.locked_speed() {
        judge.check(&DRIVING, driving, Some(locked));
    }
    if let Some((_, limit)) = driving.zip(limit).filter(|(driving, limit)| !within(*driving, *limit)) {
        // Ours: with no overrunning speed stated, nothing says that it stays within that limit.
        let note = || text::drives_above_overrun_limit(Speed.of(limit));
        if overrun.is_some() { judge.warn(note) } else { judge.consult(note) }
    }
}
