//! What Vulkan's freewheels share, whether they have rollers or sprags.

use super::sizing::{self, BY_CYCLES};
use crate::catalog::{Row, Table};
use crate::duty::backstop::{EFFICIENCY, INCLINE, LOAD_TORQUE, MAX_REVERSE_TORQUE};
use crate::duty::common::{CYCLES, MACHINE, POWER, SERVICE_FACTOR, SPEED};
use crate::duty::coupling::{DRIVEN_SHAFT, OFFSET};
use crate::duty::freewheel::{HOURS, OVERRUN_SPEED, OverrunningRing, RING, STROKES};
use crate::duty::questionnaire::enquiry;
use crate::duty::{Field, Record, fields};
use crate::select::backstop::limits::{PEAK, check_cycles};
use crate::select::backstop::{PLACE_FIELDS, load, surroundings};
use crate::select::coverage::Fields;
use crate::select::seat::{KEY_FIELDS, SHAFT_FIELDS, check_seats};
use crate::select::{Basis, Coverage, Depth, Judge, Order, Rule, Series};
use crate::text::freewheel as text;
use crate::units::{Length, Speed, Torque};

pub(crate) static OVERRUN: Rule<Speed> = Rule::at_most("overrun-speed", text::OVERRUN_SPEED, text::OVERRUN_REMEDY);
pub(crate) static DRIVING: Rule<Speed> = Rule::at_most("driving-speed", text::DRIVING_SPEED, text::DRIVING_REMEDY);

pub(crate) fn coverage(_: &Table) -> &'static Coverage {
    const SIZING: Fields = fields![MACHINE, SERVICE_FACTOR, POWER, SPEED, LOAD_TORQUE, MAX_REVERSE_TORQUE];
    const MOTION: Fields = fields![OVERRUN_SPEED, RING, CYCLES, STROKES, HOURS, DRIVEN_SHAFT, OFFSET];
    static EVERY_SERIES: Coverage = Coverage {
        read: &[SIZING, MOTION, surroundings::FIELDS, SHAFT_FIELDS, KEY_FIELDS],
        passed_on: &[fields![INCLINE, EFFICIENCY], PLACE_FIELDS, enquiry::FIELDS],
    };
    &EVERY_SERIES
}

/// Judges a series at the `required` torque. `checks` are those of one part, and return its peak torque.
pub(crate) fn judge(
    mut basis: Basis,
    duty: &Record,
    table: &'static Table,
    depth: Depth,
    required: Torque,
    checks: &dyn Fn(Row, &mut Judge) -> Torque,
) -> Series {
    let Some(design) = table.traits.design else { return Series::needs(table, Vec::new()) };
    basis.required_torque = Some(required);
    load::check_load(&mut basis, duty);
    check_seats(&mut basis, duty, required, None, design.keyway);
    let conditions = surroundings::assess(&mut basis, duty, design);
    let highest = duty.number(&MAX_REVERSE_TORQUE);
    basis.conclude(table, Order::Catalogue, depth, &|part, judge| {
        let peak = checks(part, judge);
        // Only the questionnaire asks for this torque, so the check is not listed without it.
        if highest.is_some() {
            judge.check(&PEAK, highest, peak);
        }
        conditions.check(judge);
    })
}

pub(crate) fn outer_ring_overruns(duty: &Record) -> bool {
    duty.choice(&RING) == Some(OverrunningRing::Outer)
}

pub(crate) fn is_misaligned(duty: &Record) -> bool {
    duty.number(&OFFSET).is_some_and(|offset| offset > Length::ZERO)
}

/// Over the whole life: the stated number or that of the strokes, whichever is larger.
pub(crate) fn lock_ups(duty: &Record) -> Option<f64> {
    count_lock_ups(&mut Basis::default(), duty)
}

/// Ours: each stroke is a lock-up, so 20 a minute for 500 hours are 600,000.
pub(crate) fn count_lock_ups(basis: &mut Basis, duty: &Record) -> Option<f64> {
    let stated = duty.number(&CYCLES);
    let Some((strokes, hours)) = duty.number(&STROKES).zip(duty.number(&HOURS)) else { return stated };
    let count = 60.0 * strokes * hours.in_hours();
    if stated.is_some() {
        basis.inform(text::larger_cycles_used());
    }
    basis.step(
        BY_CYCLES.computed("Ra", text::INDEXING_CYCLES, "60 · {s} · {h}", (strokes, hours), count).derived_if(true),
    );
    Some(count.max(stated.unwrap_or(0.0)))
}

/// Strokes and hours count only together, and one alone could hide a life past the rating.
pub(crate) fn missing(duty: &Record) -> Vec<&'static Field> {
    let mut missing = sizing::missing(duty);
    if duty.has(&STROKES) || duty.has(&HOURS) {
        missing.append(&mut duty.lacking(fields![STROKES, HOURS]));
    }
    missing
}

pub(crate) fn equivalent_torque(basis: &mut Basis, duty: &Record, cycles: Option<f64>) -> Option<Torque> {
    check_cycles(basis, cycles);
    sizing::equivalent_torque(basis, duty, cycles).filter(|_| missing(duty).is_empty())
}
