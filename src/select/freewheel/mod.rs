//! Freewheels: Vulkan's roller designs, their sets with a coupling, and VXMS on crawl drives.

mod crawl;
mod roller;

pub(crate) use roller::overrun_limit;

use super::backstop::load::sizing_torque;
use super::backstop::{Design, PEAK, standing_facts};
use super::vulkan::low_speed::{self, BY_CYCLES, BY_FACTOR, check_cycles, equivalent_torque, life_fact, life_steps};
use super::{Basis, Depth, Detail, Fact, Judge, Method, Rule, Series};
use crate::catalog::*;
use crate::duty::backstop::MAX_REVERSE_TORQUE;
use crate::duty::common::CYCLES;
use crate::duty::freewheel::{HOURS, RING, STROKES};
use crate::duty::{Field, Record};
use crate::text::{backstop::facts::LIFE, freewheel as text, outcome};
use crate::units::Dimension::{Length, Number, Speed};

pub(crate) static METHOD: Method = Method {
    tables: &[
        &VULKAN_LOW_242.table,
        &VULKAN_LOW_231.table,
        &VULKAN_LOW_220.table,
        &VULKAN_LOW_260.table,
        &VULKAN_LOW_221.table,
        &VULKAN_LOW_210.table,
        &VULKAN_LOW_222.table,
        &VULKAN_LOW_228.table,
        &VULKAN_LOW_238.table,
        &VULKAN_HIGH_VXMS.table,
    ],
    judge,
    describe,
};

static OVERRUN: Rule = Rule::at_most("overrun-speed", text::OVERRUN_SPEED, Speed, text::OVERRUN_REMEDY);
static DRIVING: Rule = Rule::at_most("driving-speed", text::DRIVING_SPEED, Speed, text::DRIVING_REMEDY);

fn judge(duty: &Record, table: &'static Table, depth: Depth) -> Series {
    let design = Design::of(table);
    if *table == VULKAN_HIGH_VXMS.table {
        crawl::judge(duty, &design, depth)
    } else {
        roller::judge(duty, &design, depth)
    }
}

fn describe(duty: &Record, row: Row) -> Detail {
    let mut detail = Detail::default();
    if let Some(part) = row.typed::<VulkanLow>() {
        let cycles = lock_ups(duty);
        detail.steps = life_steps(part, cycles);
        let life = required_torque(&mut Basis::default(), duty, cycles).and_then(|required| life_fact(part, required));
        detail.group(LIFE, life.into_iter().collect());
        let mut ordering = vec![Fact::new("direction", text::DIRECTION, text::STATE_ON_ORDER)];
        let float = part.dim_t().filter(|_| *row.table == VULKAN_LOW_238.table);
        ordering.extend(float.map(|mm| Fact::new("axial_displacement", text::AXIAL_FLOAT, Length.of(mm))));
        detail.group(outcome::ORDERING, ordering);
    }
    detail.groups.extend(standing_facts(row).groups);
    detail
}

/// Only the questionnaire asks for this torque, so the check is not listed without it.
fn check_peak(judge: &mut Judge, duty: &Record, peak: f64) {
    if let Some(highest) = duty.number(&MAX_REVERSE_TORQUE) {
        judge.check(&PEAK, Some(highest), Some(peak));
    }
}

pub(crate) fn outer_ring_overruns(duty: &Record) -> bool {
    duty.choice(&RING) == Some("outer")
}

/// Over the whole life: the stated number or that of the strokes, whichever is larger.
pub(crate) fn lock_ups(duty: &Record) -> Option<f64> {
    count_lock_ups(&mut Basis::default(), duty)
}

fn count_lock_ups(basis: &mut Basis, duty: &Record) -> Option<f64> {
    let stated = duty.number(&CYCLES);
    let Some((strokes, hours)) = duty.number(&STROKES).zip(duty.number(&HOURS)) else { return stated };
    let count = Number.of(60.0 * strokes * hours);
    let step = BY_CYCLES.computed("Ra", text::INDEXING_CYCLES, "60 · {s} · {h}", &[strokes, hours], count);
    if stated.is_some() {
        basis.inform(text::larger_cycles_used());
    }
    Some(basis.step(step.derived_if(true)).max(stated.unwrap_or(0.0)))
}

/// Strokes and hours count only together, and one alone could hide a life past the rating.
fn missing(duty: &Record) -> Vec<&'static Field> {
    let mut missing = low_speed::missing(duty);
    if duty.has(&STROKES) || duty.has(&HOURS) {
        missing.append(&mut duty.lacking(&[&STROKES, &HOURS]));
    }
    missing
}

fn required_torque(basis: &mut Basis, duty: &Record, cycles: Option<f64>) -> Option<f64> {
    let torque = sizing_torque(basis, duty, BY_FACTOR).filter(|_| missing(duty).is_empty())?;
    check_cycles(basis, cycles);
    Some(equivalent_torque(basis, duty, torque, cycles))
}
