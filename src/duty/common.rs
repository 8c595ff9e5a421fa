//! Limits and fields that several calculators share. Every limit lies well above real duties.

use super::{Choice, Choices, Field, Problem, Range, Record};
use crate::catalog::VULKAN_LOW_MACHINES;
use crate::text::{fields as text, problem};
use crate::units::Dimension;

pub(crate) const POWER_RANGE: Range = Range::new(Dimension::Power, 0.001, 200_000.0);
pub(crate) const SPEED_RANGE: Range = Range::new(Dimension::Speed, 0.001, 100_000.0);
pub(crate) const SHAFT_RANGE: Range = Range::new(Dimension::Length, 1.0, 5_000.0);
pub(crate) const TORQUE_RANGE: Range = Range::new(Dimension::Torque, 0.001, 1e9);
pub(crate) const FACTOR_RANGE: Range = Range::new(Dimension::Number, 1.0, 20.0);
pub(crate) const TEMPERATURE_RANGE: Range = Range::new(Dimension::Temperature, -100.0, 500.0);

pub(crate) static POWER: Field = Field::number("power_kw", text::POWER, text::POWER_HELP, POWER_RANGE);
pub(crate) static SPEED: Field = Field::number("speed_rpm", text::SPEED, text::SPEED_HELP, SPEED_RANGE);
pub(crate) static SHAFT: Field = Field::number("shaft_mm", text::SHAFT, text::SHAFT_HELP, SHAFT_RANGE);
pub(crate) static MACHINE: Field =
    Field::choice("machine", text::MACHINE, text::MACHINE_HELP, Choices::Listed(machines));
pub(crate) static SERVICE_FACTOR: Field =
    Field::number("service_factor", text::SERVICE_FACTOR, text::SERVICE_FACTOR_HELP, FACTOR_RANGE);
pub(crate) static CYCLES: Field =
    Field::number("cycles", text::CYCLES, text::CYCLES_HELP, Range::new(Dimension::Number, 1.0, 1e12));
pub(crate) static AMBIENT: Field = Field::number("ambient_c", text::AMBIENT, text::AMBIENT_HELP, TEMPERATURE_RANGE);
pub(crate) static MIN_AMBIENT: Field =
    Field::number("min_ambient_c", text::MIN_AMBIENT, text::MIN_AMBIENT_HELP, TEMPERATURE_RANGE);

pub(super) fn machines() -> Vec<Choice> {
    VULKAN_LOW_MACHINES.rows().map(|machine| Choice::new(machine.id(), machine.name())).collect()
}

/// A problem on `low` if it is stated above `high`.
pub(crate) fn check_order(record: &Record, low: &'static Field, high: &'static Field, problems: &mut Vec<Problem>) {
    if record.number(low).zip(record.number(high)).is_some_and(|(low, high)| low > high + high.abs() * 1e-9) {
        problems.push(Problem::on(low, problem::above_field(high.label)));
    }
}
