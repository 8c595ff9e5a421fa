//! Vulkan's high-speed backstops, whose sprags lift off the ring above a certain speed.

use super::load::{is_load_known, load_torque_step, motor_torque, motor_torque_step};
use super::{Demand, Design, MAX_SPEED, surroundings};
use crate::catalog::{VULKAN_HIGH_B2A, VULKAN_HIGH_BAS, VULKAN_HIGH_EFFICIENCY, VULKAN_HIGH_FXMS, VulkanHigh};
use crate::duty::backstop::{EFFICIENCY, INCLINE};
use crate::duty::common::{MACHINE, POWER, SERVICE_FACTOR, SPEED};
use crate::duty::{Field, Record};
use crate::select::vulkan::bore::{BORE, check_standard_bores};
use crate::select::vulkan::low_speed::TORQUE;
use crate::select::{Basis, Depth, Judge, Order, Rule, Series, Source, within};
use crate::text::{Message, backstop::method as text, outcome};
use crate::units::Dimension::{Angle, Number, Speed, Torque};
use std::sync::LazyLock;

pub(crate) const PEAK_RATIO: f64 = 2.0;
pub(crate) const SELECTION_FACTOR: f64 = 1.75;
/// Ours: a load below this share of the motors' torque may be a slip of the unit, or left from another machine.
const LEAST_LIKELY_LOAD: f64 = 0.2;
/// Erratum: the lift-off speeds printed for the FXMS DX cages may be too low by up to this factor.
const DX_LIFT_OFF_MARGIN: f64 = 1.6;
/// Erratum: the core named for BAS and B2A 100 is rated below the unit.
const TRUSTED_TORQUE_OF_SIZE_100: f64 = 31_500.0;

/// Each BAS and B2A unit with its core, looked up once, since a list judges them for every row.
static CORES: LazyLock<Vec<(VulkanHigh, VulkanHigh)>> = LazyLock::new(|| {
    VULKAN_HIGH_BAS.rows().chain(VULKAN_HIGH_B2A.rows()).filter_map(|unit| Some((unit, core_of(unit)?))).collect()
});

pub(crate) static LIFT_OFF: Rule = Rule::at_least("lift-off", text::LIFT_OFF, Speed, text::LIFT_OFF_REMEDY);
static SIZING: Source = Source { table: &VULKAN_HIGH_EFFICIENCY.table, section: text::SELECTING_THE_SIZE };

pub(super) fn size(basis: &mut Basis, duty: &Record) -> Result<f64, Vec<&'static Field>> {
    let Some(required) = selection_torque(basis, duty) else {
        let needed: &[_] = if is_load_known(duty) { &[&SPEED] } else { &[&POWER, &SPEED] };
        return Err(duty.lacking(needed));
    };
    basis.required_torque_nm = Some(required);
    if duty.number(&SERVICE_FACTOR).is_some_and(|own| own < SELECTION_FACTOR) {
        basis.warn(text::service_factor_not_used());
    }
    Ok(required)
}

pub(super) fn judge(mut basis: Basis, demand: &Demand, duty: &Record, design: &Design, depth: Depth) -> Series {
    let fit = surroundings::assess(&mut basis, duty, design);
    let Demand { required, speed, lowest_speed, shaft, ref peaks } = *demand;
    basis.conclude(design.table, Order::Catalogue, depth, &|row, judge| {
        let part = VulkanHigh(row);
        check_torque(judge, part, required);
        if judge.is_done() {
            return;
        }
        judge.check(&MAX_SPEED, Some(speed), Some(part.max_speed()));
        check_lift_off(judge, part, lowest_speed);
        if judge.is_done() {
            return;
        }
        warn_of_the_core(judge, part, speed);
        match part.max_bore() {
            Some(largest) => _ = judge.check(&BORE, shaft, Some(largest)),
            None => check_standard_bores(judge, shaft, part.bores()),
        }
        let peak = PEAK_RATIO * part.torque();
        peaks.check(judge, peak);
        let past_core = |reverse| !within(reverse, PEAK_RATIO * TRUSTED_TORQUE_OF_SIZE_100) && within(reverse, peak);
        let trusted = within(required, TRUSTED_TORQUE_OF_SIZE_100);
        if trusted && peaks.highest().is_some_and(past_core) && has_doubtful_core(part) {
            judge.consult(doubtful_torque);
        }
        fit.check(judge);
    })
}

/// The lowest sustained speed that needs no consulting. Erratum: some units print a lower one than their core has.
pub(crate) fn trusted_lift_off(part: VulkanHigh) -> f64 {
    let printed = part.lift_off_speed() * if part.part().ends_with("DX") { DX_LIFT_OFF_MARGIN } else { 1.0 };
    known_core(part).map_or(printed, |core| printed.max(core.lift_off_speed()))
}

fn known_core(part: VulkanHigh) -> Option<VulkanHigh> {
    CORES.iter().find(|(unit, _)| *unit == part).map(|(_, core)| *core)
}

fn has_doubtful_core(part: VulkanHigh) -> bool {
    part.part().ends_with(" 100 SXG")
}

fn doubtful_torque() -> Message {
    text::doubtful_torque(Torque.of(TRUSTED_TORQUE_OF_SIZE_100))
}

pub(crate) fn check_torque(judge: &mut Judge, part: VulkanHigh, required: f64) {
    let doubtful = !within(required, TRUSTED_TORQUE_OF_SIZE_100) && has_doubtful_core(part);
    judge.check_or_consult(TORQUE.compare(Some(required), Some(part.torque())), doubtful, doubtful_torque);
}

pub(crate) fn check_lift_off(judge: &mut Judge, part: VulkanHigh, lowest_speed: f64) {
    let trusted = trusted_lift_off(part);
    let doubtful = !within(trusted, lowest_speed);
    let check = LIFT_OFF.compare(Some(lowest_speed), Some(part.lift_off_speed()));
    judge.check_or_consult(check, doubtful, || text::lift_off_margin(Speed.of(trusted)));
}

/// Erratum: size 100 prints a higher speed than the FXMS table gives its core.
fn warn_of_the_core(judge: &mut Judge, part: VulkanHigh, speed: f64) {
    let Some(core) = known_core(part) else { return };
    if within(speed, part.max_speed()) && !within(speed, core.max_speed()) {
        judge.warn(|| text::above_core_speed(core.part(), Speed.of(core.max_speed())));
    }
}

/// The FXMS part of the size that the BAS table names, whatever its cage. B2A lists the same sizes in the same order.
fn core_of(unit: VulkanHigh) -> Option<VulkanHigh> {
    let size = VULKAN_HIGH_BAS.rows().nth(unit.0.index)?.core()?.strip_prefix("FXM")?.strip_suffix("DX")?;
    VULKAN_HIGH_FXMS.rows().find(|core| core.part().contains(size))
}

/// MA = 1.75 · η · ML for a known load, or else 1.75 · η² · T.
fn selection_torque(basis: &mut Basis, duty: &Record) -> Option<f64> {
    let ([formula, with_own_factor], squared, torque) = match load_torque_step(basis, duty, SIZING) {
        Some(load) => {
            match motor_torque(duty).map(|motor| (Torque.of(load), Torque.of(motor))) {
                Some((load, motor)) if load.value < LEAST_LIKELY_LOAD * motor.value => {
                    basis.warn(text::load_far_below_motor(load, motor))
                }
                Some((load, motor)) => basis.explain(text::sized_from_load(load, motor)),
                None => {}
            }
            (["1.75 · {η} · {ML}", "{SF} · {η} · {ML}"], false, load)
        }
        None => (["1.75 · {η²} · {T}", "{SF} · {η²} · {T}"], true, motor_torque_step(basis, duty, SIZING)?),
    };
    let efficiency = efficiency(basis, duty, squared);
    // Ours: an own service factor counts where it is the higher.
    let own = duty.number(&SERVICE_FACTOR).filter(|own| *own > SELECTION_FACTOR);
    let result = Torque.of(own.unwrap_or(SELECTION_FACTOR) * efficiency * torque);
    let step = match own {
        Some(own) => SIZING.computed("MA", text::SELECTION_TORQUE, with_own_factor, &[own, efficiency, torque], result),
        None => SIZING.computed("MA", text::SELECTION_TORQUE, formula, &[efficiency, torque], result),
    };
    Some(basis.step(step.derived_if(own.is_some())))
}

/// η or η². Ours: an incline between two rows takes the steeper, and whatever the table lacks takes 1, the upper bound.
fn efficiency(basis: &mut Basis, duty: &Record, squared: bool) -> f64 {
    let (machine, incline) = (duty.choice(&MACHINE), duty.number(&INCLINE));
    let row = VULKAN_HIGH_EFFICIENCY.rows().find(|row| {
        let covers = |steepest| incline.is_some_and(|incline| within(incline, steepest));
        Some(row.machine()) == machine && row.max_incline().is_none_or(covers)
    });
    let (value, origin, derived) = match (duty.number(&EFFICIENCY), row) {
        (Some(own), _) => {
            // Ours: where the table has no row, a steeper belt is held to its steepest, and the rest to its lowest.
            let rows = || VULKAN_HIGH_EFFICIENCY.rows();
            let steepest = rows().rfind(|row| Some(row.machine()) == machine && incline.is_some());
            let nearest = row.or(steepest).or_else(|| rows().min_by(|a, b| a.eta().total_cmp(&b.eta())));
            if let Some(row) = nearest.filter(|row| !within(row.eta(), own)) {
                let tabulated = if squared { row.eta_squared().sqrt() } else { row.eta() };
                basis.departs_from_table(&EFFICIENCY, tabulated, text::efficiency_below_table(own, row.eta()));
            }
            (if squared { own * own } else { own }, outcome::stated_by_user(), false)
        }
        (None, Some(row)) => {
            let origin = match row.max_incline() {
                Some(steepest) => outcome::from_table(text::incline_up_to(Angle.of(steepest)).into()),
                None => text::tabulated_for_machine(),
            };
            (if squared { row.eta_squared() } else { row.eta() }, origin, false)
        }
        (None, None) => {
            basis.inform(text::efficiency_assumed());
            (1.0, text::upper_bound(), true)
        }
    };
    let (symbol, label) = if squared { ("η²", text::EFFICIENCY_SQUARED) } else { ("η", text::EFFICIENCY) };
    basis.step(SIZING.given(symbol, label, origin, Number.of(value)).derived_if(derived))
}
