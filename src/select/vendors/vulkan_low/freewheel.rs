//! The low-speed designs as freewheels, alone or in a set with a coupling.

use super::overrunning::{self, DRIVING, OVERRUN, coverage};
use super::sizing::{check_bore, check_heat, check_torque, describe_life, speed_limit};
use crate::catalog::{Dust, Row, Table, VULKAN_LOW_238, VulkanLow};
use crate::duty::common::{SHAFT, SPEED};
use crate::duty::coupling::{DRIVEN_SHAFT, OFFSET};
use crate::duty::freewheel::OVERRUN_SPEED;
use crate::duty::{Kind, Record};
use crate::select::{Basis, Depth, Detail, Fact, Judge, Lever, Method, Rule, Series, Span};
use crate::text::backstop::{cautions::ANOTHER_DESIGN, method::BORE_REMEDY};
use crate::text::{coupling, freewheel as text, outcome};
use crate::units::{Length, Speed, within};

pub(super) const METHOD: Method = Method { kind: Kind::Freewheel, judge, describe, coverage, lever: |_| Lever::Power };

static INNER_OVERRUN: Rule<Speed> = Rule::at_most("overrun-speed", text::OVERRUN_SPEED, text::INNER_RING_REMEDY);
/// Ours: the most that an elastic coupling with no printed limit is trusted with.
const SMALL_OFFSET: Length = Length::mm(1.0);

static RADIAL_OFFSET: Rule<Length> = Rule::at_most("offset", coupling::fields::OFFSET, ANOTHER_DESIGN);
static DRIVEN_BORE: Span<Length> =
    Span::new("driven-bore", coupling::method::DRIVEN_BORE, coupling::method::SMALL_BORE_REMEDY, BORE_REMEDY);

fn judge(duty: &Record, table: &'static Table, depth: Depth) -> Series {
    let mut basis = Basis::at(depth);
    let cycles = overrunning::count_lock_ups(&mut basis, duty);
    let Some(required) = overrunning::equivalent_torque(&mut basis, duty, cycles) else {
        return Series::needs(table, overrunning::missing(duty));
    };
    let [speed, overrun] = [&SPEED, &OVERRUN_SPEED].map(|field| duty.number(field));
    let [shaft, driven_shaft, offset] = [&SHAFT, &DRIVEN_SHAFT, &OFFSET].map(|field| duty.number(field));
    let outer = overrunning::outer_ring_overruns(duty);
    assess_design(&mut basis, duty, table);
    overrunning::judge(basis, duty, table, depth, required, &|row, judge| {
        let part = VulkanLow(row);
        check_torque(judge, part, required, cycles);
        check_speeds(judge, part, outer, speed, overrun);
        check_heat(judge, duty, overrun.or(speed), overrun_limit(part, outer));
        check_bore(judge, part, shaft);
        if let Some(largest) = part.coupling_max_bore() {
            judge.record(DRIVEN_BORE.compare(driven_shaft, part.coupling_min_bore(), largest));
            judge.check(&RADIAL_OFFSET, offset, has_gear_coupling(table).then_some(Length::ZERO));
        }
        part.peak_torque()
    })
}

fn has_gear_coupling(series: &Table) -> bool {
    *series == VULKAN_LOW_238.table
}

fn assess_design(basis: &mut Basis, duty: &Record, series: &Table) {
    let (is_set, misaligned) = (series.column("coupling_max_bore").is_some(), overrunning::is_misaligned(duty));
    if has_gear_coupling(series) {
        basis.inform(outcome::sentence(text::no_radial_misalignment()));
    } else if is_set && duty.number(&OFFSET).is_some_and(|offset| !within(offset, SMALL_OFFSET)) {
        basis.consult(text::offset_not_rated());
    } else if is_set && misaligned {
        basis.warn(text::offset_not_rated());
    } else if !is_set && (misaligned || duty.has(&DRIVEN_SHAFT)) {
        basis.warn(text::needs_a_coupling());
    }
    if overrunning::outer_ring_overruns(duty) && series.column("outer_speed").is_none() {
        basis.consult(text::outer_ring_not_rated());
    }
    if series.traits.design.is_some_and(|design| design.dust == Dust::Open) {
        basis.inform(text::unsealed());
    }
}

/// The limit of the ring that overruns. Ours: where one speed is printed, it serves for either.
pub(crate) fn overrun_limit(part: VulkanLow, outer_ring: bool) -> Option<Speed> {
    speed_limit(part, outer_ring).or(speed_limit(part, false))
}

fn check_speeds(judge: &mut Judge, part: VulkanLow, outer_ring: bool, driving: Option<Speed>, overrun: Option<Speed>) {
    let limit = overrun_limit(part, outer_ring);
    let outer_would_do =
        !outer_ring && overrun.zip(speed_limit(part, true)).is_some_and(|(speed, most)| within(speed, most));
    judge.check(if outer_would_do { &INNER_OVERRUN } else { &OVERRUN }, overrun, limit);
    if let Some(locked) = part.locked_speed() {
        judge.check(&DRIVING, driving, locked);
    }
    if let Some((_, limit)) = driving.zip(limit).filter(|(driving, limit)| !within(*driving, *limit)) {
        // Ours: with no overrunning speed stated, nothing says that it stays within that limit.
        let note = || text::drives_above_overrun_limit(limit);
        if overrun.is_some() { judge.warn(note) } else { judge.consult(note) }
    }
}

fn describe(duty: &Record, series: &Series, row: Row) -> Detail {
    let part = VulkanLow(row);
    let mut detail = describe_life(part, series.required_torque, overrunning::lock_ups(duty));
    let mut ordering = vec![Fact::new("direction", text::DIRECTION, text::STATE_ON_ORDER)];
    let float = part.dim_t().filter(|_| has_gear_coupling(row.table));
    ordering.extend(float.map(|float| Fact::new("axial_displacement", text::AXIAL_FLOAT, float)));
    detail.group(outcome::ORDERING, ordering);
    detail
}
