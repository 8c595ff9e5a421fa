//! Rexnord Omega couplings: the operating torque times a sum of factors, then speed, bores, gap and surroundings.

mod factor;
mod facts;
mod fit;
mod surroundings;
#[cfg(test)]
mod tests;

pub(super) use factor::listed_factor;
pub(crate) use facts::standing_facts;
pub(crate) use fit::{DRIVEN_BORE, extensions, sleeve_length, top_speed};

use super::seat::{Keyway, check_seats};
use super::vulkan::low_speed::TORQUE;
use super::{Basis, Bound, Check, Depth, Method, Order, Series, Source, torque_nm};
use crate::catalog::{OMEGA_EXTENDED, OMEGA_SPACER, OMEGA_STANDARD, Omega, Table};
use crate::duty::Record;
use crate::duty::common::{POWER, SPEED};
use crate::text::{coupling::method as text, outcome};
use crate::units::Dimension::{PowerPerSpeed, Torque};

pub(crate) static METHOD: Method = Method {
    tables: &[&OMEGA_STANDARD.table, &OMEGA_SPACER.table, &OMEGA_EXTENDED.table],
    judge,
    describe: facts::describe,
};

pub(super) static BY_TORQUE: Source = Source { table: &OMEGA_STANDARD.table, section: text::TORQUE_METHOD };
static BY_POWER: Source = Source { section: text::POWER_METHOD, ..BY_TORQUE };

fn judge(duty: &Record, table: &'static Table, depth: Depth) -> Series {
    let mut basis = Basis::at(depth);
    let Some(Demand { torque, speed, .. }) = demand(&mut basis, duty) else {
        let mut missing = duty.lacking(&[&POWER, &SPEED]);
        missing.append(&mut factor::missing(duty));
        return Series::needs(table, missing);
    };
    check_seats(&mut basis, duty, torque, None, Keyway::Standard);
    let surroundings = surroundings::assess(&mut basis, duty);
    let space = fit::Space::of(duty);
    basis
        .conclude(table, Order::Catalogue, depth, &|row, judge| {
            let part = Omega(row);
            judge.check(&TORQUE, Some(torque), Some(part.torque()));
            fit::check_speed(judge, part, speed);
            space.check(judge, part);
            for check in &surroundings {
                judge.record(check.clone());
            }
        })
        .or_else_try(|series| {
            let is_outgrown = |check: &Check| {
                check.rule.is_load || (check.rule.id.ends_with("bore") && check.rule.bound == Bound::AtMost)
            };
            let largest = series.candidates.last().filter(|_| *table == OMEGA_STANDARD.table)?;
            largest.failures().any(is_outgrown).then(crate::text::coupling::facts::past_largest_size)
        })
}

/// What the duty asks of a coupling, with the service factor.
struct Demand {
    torque: f64,
    power_per_speed: f64,
    speed: f64,
}

fn demand(basis: &mut Basis, duty: &Record) -> Option<Demand> {
    let (power, speed) = duty.number(&POWER).zip(duty.number(&SPEED)).filter(|_| factor::missing(duty).is_empty())?;
    let operating = Torque.of(torque_nm(power, speed));
    basis.step(BY_TORQUE.computed("T", outcome::MOTOR_TORQUE, "9550 · {P} / {n}", &[power, speed], operating));
    let factor = factor::service_factor(basis, duty);
    let (operands, required) = ([operating.value, factor], Torque.of(operating.value * factor));
    let torque = basis.step(BY_TORQUE.computed("Treq", outcome::REQUIRED_TORQUE, "{T} · {SF}", &operands, required));
    basis.required_torque_nm = Some(torque);
    let (operands, ratio) = ([power, speed, factor], PowerPerSpeed.of(power / speed * factor));
    let step = BY_POWER.computed("P/n", text::POWER_PER_SPEED, "{P} / {n} · {SF}", &operands, ratio);
    Some(Demand { torque, power_per_speed: basis.step(step), speed })
}
