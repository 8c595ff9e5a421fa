//! Limits and fields that several calculators share. Every limit lies well above real duties.

#![expect(missing_docs, reason = "a field is described by its key and its label")]

use super::{Choice, Problem, Range, Record};
use crate::catalog::VULKAN_LOW_MACHINES;
use crate::duty::typed::FieldOf;
use crate::text::{fields as text, problem};
use crate::units::{Dimension, Length, Measure, Power, Speed, Temperature, within};

pub(crate) const POWER_RANGE: Range = Range::new(Dimension::Power, 0.001, 200_000.0);
pub(crate) const SPEED_RANGE: Range = Range::new(Dimension::Speed, 0.001, 100_000.0);
pub(crate) const SHAFT_RANGE: Range = Range::new(Dimension::Length, 1.0, 5_000.0);
pub(crate) const TORQUE_RANGE: Range = Range::new(Dimension::Torque, 0.001, 1e9);
pub(crate) const FACTOR_RANGE: Range = Range::new(Dimension::Number, 1.0, 20.0);
pub(crate) const TEMPERATURE_RANGE: Range = Range::new(Dimension::Temperature, -100.0, 500.0);

pub static POWER: FieldOf<Power> = FieldOf::number("power_kw", text::POWER, text::POWER_HELP, POWER_RANGE);
pub static SPEED: FieldOf<Speed> = FieldOf::number("speed_rpm", text::SPEED, text::SPEED_HELP, SPEED_RANGE);
pub static SHAFT: FieldOf<Length> = FieldOf::number("shaft_mm", text::SHAFT, text::SHAFT_HELP, SHAFT_RANGE);
pub static MACHINE: FieldOf<&'static str> = FieldOf::listed("machine", text::MACHINE, text::MACHINE_HELP, machines);
pub static SERVICE_FACTOR: FieldOf<f64> =
    FieldOf::number("service_factor", text::SERVICE_FACTOR, text::SERVICE_FACTOR_HELP, FACTOR_RANGE);
pub static CYCLES: FieldOf<f64> =
    FieldOf::number("cycles", text::CYCLES, text::CYCLES_HELP, Range::new(Dimension::Number, 1.0, 1e12));
pub static AMBIENT: FieldOf<Temperature> =
    FieldOf::number("ambient_c", text::AMBIENT, text::AMBIENT_HELP, TEMPERATURE_RANGE);
pub static MIN_AMBIENT: FieldOf<Temperature> =
    FieldOf::number("min_ambient_c", text::MIN_AMBIENT, text::MIN_AMBIENT_HELP, TEMPERATURE_RANGE);

pub(super) fn machines() -> Vec<Choice> {
    VULKAN_LOW_MACHINES.rows().map(|machine| Choice::new(machine.id(), machine.name())).collect()
}

/// A problem on `low` if it is stated above `high`.
pub(crate) fn check_order<Q: Measure>(
    record: &Record,
    low: &'static FieldOf<Q>,
    high: &FieldOf<Q>,
    problems: &mut Vec<Problem>,
) {
    if record.number(low).zip(record.number(high)).is_some_and(|(low, high)| !within(low, high)) {
        problems.push(Problem::on(low, problem::above_field(high.label)));
    }
}
