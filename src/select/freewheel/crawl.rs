//! VXMS on a crawl drive, which drives slowly and overruns fast enough to lift its sprags.

use super::{DRIVING, OVERRUN, check_peak, count_lock_ups, missing, outer_ring_overruns, required_torque};
use crate::catalog::{VULKAN_HIGH_VXMS, VulkanHigh};
use crate::duty::Record;
use crate::duty::common::{SHAFT, SPEED};
use crate::duty::coupling::{DRIVEN_SHAFT, OFFSET};
use crate::duty::freewheel::{OVERRUN_SPEED, STROKES};
use crate::select::backstop::high_speed::{LIFT_OFF, PEAK_RATIO, SELECTION_FACTOR};
use crate::select::backstop::load::sizing_torque;
use crate::select::backstop::{Design, surroundings};
use crate::select::seat::check_seats;
use crate::select::vulkan::bore::check_standard_bores;
use crate::select::vulkan::low_speed::{RATED_CYCLES, TORQUE};
use crate::select::{Basis, Depth, Order, Rule, Series, Source};
use crate::text::backstop::{cautions::ANOTHER_DESIGN, method::SELECTION_TORQUE};
use crate::text::{Text, freewheel as text};
use crate::units::Dimension::Torque;

static INNER_RING: Rule = Rule::condition("overrunning-ring", text::RING, ANOTHER_DESIGN);
static NO_INDEXING: Rule = Rule::condition("indexing", text::INDEXING, ANOTHER_DESIGN);
static VXMS: Source = Source { table: &VULKAN_HIGH_VXMS.table, section: Text::same("VXMS") };

pub(super) fn judge(duty: &Record, design: &Design, depth: Depth) -> Series {
    let (inner, indexing) = (!outer_ring_overruns(duty), duty.has(&STROKES));
    let mut missing = missing(duty);
    // Lift-off cannot be left unchecked, unless the series is ruled out anyway.
    missing.extend((inner && !indexing && !duty.has(&OVERRUN_SPEED)).then_some(&OVERRUN_SPEED));
    let mut basis = Basis::at(depth);
    let Some(required) = selection_torque(&mut basis, duty).filter(|_| missing.is_empty()) else {
        return Series::needs(design.table, missing);
    };
    check_seats(&mut basis, duty, required, None, design.keyway());
    let fit = surroundings::assess_freewheel(&mut basis, duty, design);
    if duty.has(&DRIVEN_SHAFT) || duty.number(&OFFSET).is_some_and(|offset| offset > 0.0) {
        basis.warn(text::needs_a_coupling());
    }
    let [speed, overrun, shaft] = [&SPEED, &OVERRUN_SPEED, &SHAFT].map(|field| duty.number(field));
    basis.conclude(design.table, Order::Catalogue, depth, &|row, judge| {
        let part = VulkanHigh(row);
        judge.check(&TORQUE, Some(required), Some(part.torque()));
        judge.check(&DRIVING, speed, part.driving_speed());
        judge.check(&OVERRUN, overrun, Some(part.max_speed()));
        judge.check(&LIFT_OFF, overrun, Some(part.lift_off_speed()));
        check_standard_bores(judge, shaft, part.bores());
        judge.require(&INNER_RING, inner, text::inner_ring_only);
        judge.require(&NO_INDEXING, !indexing, text::not_for_indexing);
        check_peak(judge, duty, PEAK_RATIO * part.torque());
        fit.check(judge);
    })
}

/// Ours: the service factor, but never less than the only factor that the VXMS catalogue prints.
fn selection_torque(basis: &mut Basis, duty: &Record) -> Option<f64> {
    // The life curve belongs to the roller designs, so few cycles earn nothing here.
    let cycles = count_lock_ups(basis, duty).filter(|cycles| *cycles > RATED_CYCLES);
    let equivalent = required_torque(basis, duty, cycles)?;
    let torque = sizing_torque(&mut Basis::default(), duty, VXMS)?;
    let required = Torque.of(equivalent.max(SELECTION_FACTOR * torque));
    let step = VXMS.computed("MA", SELECTION_TORQUE, "max({Meq}; 1.75 · {T})", &[equivalent, torque], required);
    basis.inform(text::crawl_torque_derived());
    basis.required_torque_nm = Some(basis.step(step.derived_if(true)));
    basis.required_torque_nm
}
