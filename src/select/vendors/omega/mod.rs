//! Rexnord Omega couplings: the operating torque times a sum of factors, then speed, bores, gap and surroundings.

mod factor;
mod facts;
mod fit;
mod questionnaire;
mod surroundings;
#[cfg(test)]
mod tests;

pub(crate) use factor::listed_factor;
pub(super) use factor::{holds_load, is_referred};
pub(crate) use fit::{extensions, shortest_gap, sleeve_length, top_speed};
pub(super) use surroundings::is_slightly_misaligned;

use crate::catalog::{Keyway, OMEGA_STANDARD, Omega, Table};
use crate::duty::backstop::REVERSE_START;
use crate::duty::common::{AMBIENT, MIN_AMBIENT, POWER, SERVICE_FACTOR, SHAFT, SPEED};
use crate::duty::coupling::*;
use crate::duty::motor::highest_speed;
use crate::duty::questionnaire::enquiry;
use crate::duty::{Kind, Record, fields, seat};
use crate::select::backstop::limits::TORQUE;
use crate::select::seat::check_seats;
use crate::select::{Basis, Bound, Check, Coverage, Depth, Lever, Method, Order, Series, Source, Vendor};
use crate::text::coupling::{facts::past_largest_size, method as text};
use crate::text::{Message, outcome};
use crate::units::{PowerPerSpeed, Speed, Torque};

pub(in crate::select) static VENDOR: Vendor = Vendor {
    folder: "omega",
    methods: &[Method {
        kind: Kind::Coupling,
        judge,
        describe: |duty, _, part| facts::describe(duty, part),
        coverage: |_| &COVERAGE,
        lever: |_| Lever::Power,
    }],
    questionnaire: &questionnaire::QUESTIONNAIRE,
    general_facts: |part| facts::describe(&Record::default(), part),
    ratings: |_| None,
    as_built: |_, part| part,
    table_name: str::to_owned,
};

static COVERAGE: Coverage = Coverage {
    read: &[
        fields![POWER, SPEED, APPLICATION, SERVICE_FACTOR, DRIVER, CYLINDERS, FLYWHEEL, RECIPROCATING, REVERSE_START],
        fields![SHAFT, DRIVEN_SHAFT, GAP, MAX_OUTER, ANGLE, OFFSET, SLEEVE_BEARINGS, AMBIENT, MIN_AMBIENT, HUMID],
        seat::FIELDS,
        crate::select::motor::FIELDS,
    ],
    passed_on: &[enquiry::FIELDS],
};

pub(crate) static BY_TORQUE: Source = Source { table: &OMEGA_STANDARD.table, section: text::TORQUE_METHOD };
static BY_POWER: Source = Source { section: text::POWER_METHOD, ..BY_TORQUE };

fn judge(duty: &Record, table: &'static Table, depth: Depth) -> Series {
    let mut basis = Basis::at(depth);
    let Some(Demand { torque, speed, .. }) = demand(&mut basis, duty) else {
        let mut missing = duty.lacking(fields![POWER, SPEED]);
        missing.append(&mut factor::missing(duty));
        return Series::needs(table, missing);
    };
    check_seats(&mut basis, duty, torque, None, Keyway::Standard);
    let surroundings = surroundings::assess(&mut basis, duty);
    let space = fit::Space::of(duty);
    let series = basis.conclude(table, Order::Catalogue, depth, &|row, judge| {
        let part = Omega(row);
        judge.check(&TORQUE, torque, part.torque());
        fit::check_speed(judge, part, speed);
        space.check(judge, part);
        for check in &surroundings {
            judge.record(check.clone());
        }
    });
    series.or_else_try(other_kinds_of_coupling)
}

/// Where the torque or a shaft is past the largest size of the whole range.
fn other_kinds_of_coupling(series: &Series) -> Option<Message> {
    let is_outgrown =
        |check: &Check| check.rule.is_load || (check.rule.id.ends_with("bore") && check.rule.bound == Bound::AtMost);
    let largest = series.candidates.last().filter(|_| *series.table == OMEGA_STANDARD.table)?;
    largest.failures().any(is_outgrown).then(past_largest_size)
}

/// What the duty asks of a coupling, with the service factor.
struct Demand {
    torque: Torque,
    power_per_speed: PowerPerSpeed,
    /// The highest.
    speed: Speed,
}

/// Treq = 9550 · P / n · SF: 75 kW at 1,780 rpm, with a factor of 1.5, need 603.6 N·m.
fn demand(basis: &mut Basis, duty: &Record) -> Option<Demand> {
    let (power, speed) = duty.number(&POWER).zip(duty.number(&SPEED)).filter(|_| factor::missing(duty).is_empty())?;
    let operating = power / speed;
    basis.step(BY_TORQUE.computed("T", outcome::MOTOR_TORQUE, "9550 · {P} / {n}", (power, speed), operating));
    let factor = factor::service_factor(basis, duty);
    let torque = operating * factor;
    basis.step(BY_TORQUE.computed("Treq", outcome::REQUIRED_TORQUE, "{T} · {SF}", (operating, factor), torque));
    basis.required_torque = Some(torque);
    let power_per_speed = PowerPerSpeed::kw_per_rpm(power.in_kw() / speed.in_rpm() * factor);
    basis.step(BY_POWER.computed(
        "P/n",
        text::POWER_PER_SPEED,
        "{P} / {n} · {SF}",
        (power, speed, factor),
        power_per_speed,
    ));
    Some(Demand { torque, power_per_speed, speed: highest_speed(duty)? })
}
