//! Own couplings: the operating torque times a factor.

use super::factor::service_factor;
use super::limits::{Limits, check_or_refer};
use super::{begin, heed_doubts, refer_unknown};
use crate::catalog::{Keyway, Row, Table};
use crate::duty::backstop::REVERSE_START;
use crate::duty::common::{AMBIENT, MIN_AMBIENT, POWER, SERVICE_FACTOR, SHAFT, SPEED};
use crate::duty::coupling::*;
use crate::duty::motor::highest_speed;
use crate::duty::questionnaire::enquiry;
use crate::duty::{Field, Record, fields, seat};
use crate::select::backstop::limits::{BORE, TORQUE};
use crate::select::seat::check_seats;
use crate::select::vendors::omega;
use crate::select::{Basis, Coverage, Depth, Judge, Order, Rule, Series, Source};
use crate::text::backstop::method::BORE_REMEDY;
use crate::text::coupling::method as words;
use crate::text::{outcome, range::method as text};
use crate::units::{Length, Speed, Temperature, Torque, within};

/// Ours: outside this, no flexible element can be counted on without its maker's word.
const ORDINARY_AMBIENT: [Temperature; 2] = [Temperature::celsius(-20.0), Temperature::celsius(60.0)];

static MAX_SPEED: Rule<Speed> = Rule::at_most("speed", outcome::SPEED, words::SPEED_REMEDY);
static SMALLEST: Rule<Length> = Rule::at_least("bore", outcome::BORE, words::SMALL_BORE_REMEDY);
static SMALLEST_DRIVEN: Rule<Length> = Rule::at_least("driven-bore", words::DRIVEN_BORE, words::SMALL_BORE_REMEDY);
static LARGEST_DRIVEN: Rule<Length> = Rule::at_most("driven-bore", words::DRIVEN_BORE, BORE_REMEDY);
static OUTER: Rule<Length> = Rule::at_most("outer-diameter", words::OUTER_DIAMETER, words::OUTER_REMEDY);

pub(super) static COVERAGE: Coverage = Coverage {
    read: &[
        fields![POWER, SPEED, APPLICATION, SERVICE_FACTOR, DRIVER, CYLINDERS, FLYWHEEL, RECIPROCATING, REVERSE_START],
        fields![SHAFT, DRIVEN_SHAFT, GAP, MAX_OUTER, ANGLE, OFFSET, SLEEVE_BEARINGS, AMBIENT, MIN_AMBIENT, HUMID],
        seat::FIELDS,
        crate::select::motor::FIELDS,
    ],
    passed_on: &[enquiry::FIELDS],
};

/// Treq = T · SF: 75 kW at 1,780 rpm, with a factor of 1.5, need 603.6 N·m.
pub(super) fn judge(duty: &Record, table: &'static Table, depth: Depth) -> Series {
    let (mut basis, source) = begin(table, depth);
    let listed = duty.choice(&APPLICATION).and_then(omega::listed_factor);
    let (torque, factor) =
        (operating_torque(&mut basis, duty, source), service_factor(&mut basis, duty, source, listed));
    let (Some(torque), Ok(factor)) = (torque, factor) else {
        let lacking = factor.err().map(|_| &APPLICATION.field);
        return Series::needs(table, duty.lacking(fields![POWER, SPEED]).into_iter().chain(lacking).collect());
    };
    let required = torque * factor;
    basis.step(source.computed("Treq", outcome::REQUIRED_TORQUE, "{T} · {SF}", (torque, factor), required));
    judge_at(basis, duty, table, depth, required, &|part, judge| {
        judge.check(&TORQUE, required, part.get("torque"));
        check_fit(judge, duty, Limits::of(part));
        heed_doubts(judge, part);
    })
}

pub(super) fn operating_torque(basis: &mut Basis, duty: &Record, source: Source) -> Option<Torque> {
    let (power, speed) = duty.number(&POWER).zip(duty.number(&SPEED))?;
    basis.step(source.computed("T", outcome::MOTOR_TORQUE, "9550 · {P} / {n}", (power, speed), power / speed));
    Some(power / speed)
}

pub(super) fn judge_at(
    mut basis: Basis,
    duty: &Record,
    table: &'static Table,
    depth: Depth,
    required: Torque,
    checks: &dyn Fn(Row, &mut Judge),
) -> Series {
    basis.required_torque = Some(required);
    check_seats(&mut basis, duty, required, None, Keyway::Standard);
    assess(&mut basis, duty);
    basis.conclude(table, Order::Catalogue, depth, checks)
}

pub(super) fn check_fit(judge: &mut Judge, duty: &Record, limits: Limits) {
    check_or_refer(judge, MAX_SPEED.compare(highest_speed(duty), limits.max_speed), true);
    limits.check_bore(judge, [&SMALLEST, &BORE], duty.number(&SHAFT));
    limits.check_bore(judge, [&SMALLEST_DRIVEN, &LARGEST_DRIVEN], duty.number(&DRIVEN_SHAFT));
    check_or_refer(judge, OUTER.compare(limits.outer_diameter, duty.number(&MAX_OUTER)), duty.has(&MAX_OUTER));
}

fn assess(basis: &mut Basis, duty: &Record) {
    let has_engine = duty.choice(&DRIVER) == Some(Driver::Engine);
    if !has_engine && (duty.has(&CYLINDERS) || !duty.flag(&FLYWHEEL)) {
        basis.consult(words::engine_data_not_used());
    }
    let [coldest, hottest] = ORDINARY_AMBIENT;
    let is_extreme = |field| duty.number(field).is_some_and(|it| !(within(coldest, it) && within(it, hottest)));
    let is_misaligned = !omega::is_slightly_misaligned(duty);
    let facts: [(&Field, bool); 10] = [
        (&APPLICATION, duty.choice(&APPLICATION).is_some_and(omega::is_referred)),
        (&DRIVER, has_engine),
        (&RECIPROCATING, duty.flag(&RECIPROCATING)),
        (&REVERSE_START, duty.flag(&REVERSE_START)),
        (&SLEEVE_BEARINGS, duty.flag(&SLEEVE_BEARINGS)),
        (&GAP, duty.has(&GAP)),
        (&ANGLE, is_misaligned && duty.has(&ANGLE)),
        (&OFFSET, is_misaligned && duty.has(&OFFSET)),
        (&AMBIENT, is_extreme(&AMBIENT)),
        (&MIN_AMBIENT, is_extreme(&MIN_AMBIENT)),
    ];
    refer_unknown(basis, &facts);
    basis.leave_unchecked(duty, if is_misaligned { fields![HUMID] } else { fields![ANGLE, OFFSET, HUMID] });
    if duty.choice(&APPLICATION).is_some_and(omega::holds_load) {
        basis.warn(text::holds_a_load());
    }
}
