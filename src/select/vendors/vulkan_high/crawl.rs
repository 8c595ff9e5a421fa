//! VXMS on a crawl drive, which drives slowly and overruns fast enough to lift its sprags.

use super::{PEAK_RATIO, SELECTION_FACTOR};
use crate::catalog::{Table, VULKAN_HIGH_VXMS, VulkanHigh};
use crate::duty::common::{SHAFT, SPEED};
use crate::duty::coupling::DRIVEN_SHAFT;
use crate::duty::freewheel::{OVERRUN_SPEED, STROKES};
use crate::duty::{Kind, Record};
use crate::select::backstop::limits::{LIFT_OFF, RATED_CYCLES, TORQUE, check_bore};
use crate::select::backstop::load::sizing_torque;
use crate::select::vendors::vulkan_low::overrunning::{self, DRIVING, OVERRUN, coverage};
use crate::select::{Basis, Criterion, Depth, Detail, Lever, Method, Series, Source};
use crate::text::backstop::{cautions::ANOTHER_DESIGN, method::SELECTION_TORQUE};
use crate::text::{Text, freewheel as text};
use crate::units::Torque;

pub(super) const METHOD: Method =
    Method { kind: Kind::Freewheel, judge, describe: |_, _, _| Detail::default(), coverage, lever: |_| Lever::Power };

static INNER_RING: Criterion = Criterion::condition("overrunning-ring", text::RING, ANOTHER_DESIGN);
static NO_INDEXING: Criterion = Criterion::condition("indexing", text::INDEXING, ANOTHER_DESIGN);
static VXMS: Source = Source { table: &VULKAN_HIGH_VXMS.table, section: Text::same("VXMS") };

fn judge(duty: &Record, table: &'static Table, depth: Depth) -> Series {
    let (inner, indexing) = (!overrunning::outer_ring_overruns(duty), duty.has(&STROKES));
    let mut missing = overrunning::missing(duty);
    // Lift-off cannot be left unchecked, unless the series is ruled out anyway.
    if inner && !indexing && !duty.has(&OVERRUN_SPEED) {
        missing.push(&OVERRUN_SPEED);
    }
    let mut basis = Basis::at(depth);
    let Some(required) = selection_torque(&mut basis, duty).filter(|_| missing.is_empty()) else {
        return Series::needs(table, missing);
    };
    if duty.has(&DRIVEN_SHAFT) || overrunning::is_misaligned(duty) {
        basis.warn(text::needs_a_coupling());
    }
    let (speed, overrun, shaft) = (duty.number(&SPEED), duty.number(&OVERRUN_SPEED), duty.number(&SHAFT));
    overrunning::judge(basis, duty, table, depth, required, &|row, judge| {
        let part = VulkanHigh(row);
        judge.check(&TORQUE, required, part.torque());
        judge.check(&DRIVING, speed, part.driving_speed());
        judge.check(&OVERRUN, overrun, part.max_speed());
        judge.check(&LIFT_OFF, overrun, part.lift_off_speed());
        check_bore(judge, row, shaft);
        judge.require(&INNER_RING, inner, text::inner_ring_only);
        judge.require(&NO_INDEXING, !indexing, text::not_for_indexing);
        PEAK_RATIO * part.torque()
    })
}

/// Ours: the service factor, but never less than the only factor that the VXMS catalogue prints.
fn selection_torque(basis: &mut Basis, duty: &Record) -> Option<Torque> {
    // The life curve belongs to the roller designs, so few cycles earn nothing here.
    let cycles = overrunning::count_lock_ups(basis, duty).filter(|cycles| *cycles > RATED_CYCLES);
    let equivalent = overrunning::equivalent_torque(basis, duty, cycles)?;
    let torque = sizing_torque(&mut Basis::default(), duty, VXMS)?;
    let required = equivalent.max(SELECTION_FACTOR * torque);
    basis.inform(text::crawl_torque_derived());
    basis.step(
        VXMS.computed("MA", SELECTION_TORQUE, "max({Meq}; 1.75 · {T})", (equivalent, torque), required)
            .derived_if(true),
    );
    Some(required)
}
