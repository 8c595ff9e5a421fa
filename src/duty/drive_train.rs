//! A whole drive train, described once: motor, gearbox, shafts and machine.

#![expect(missing_docs, reason = "a field is described by its key and its label")]

use super::backstop::{CAPACITY, DUST, INCLINE, JOGGING, LIFT, REVERSE_START, STALL_TORQUE};
use super::common::*;
use super::coupling::{GAP_RANGE, HUMID, applications};
use super::{Form, Problem, Range, Record, Section, motor};
use crate::duty::typed::{FieldOf, choices, fields};
use crate::text::backstop::fields::MIN_SPEED_HELP;
use crate::text::{Text, coupling, drive_train as text, fields};
use crate::units::{Dimension, Length, Power, Speed};

pub(crate) static FORM: Form = Form {
    id: "drive-train",
    title: text::TITLE,
    sections: &[
        Section {
            title: fields::DUTY,
            fields: fields![TRAIN_MACHINE, LAYOUT, MOTOR_POWER, MOTOR_SPEED, RATIO, STALL_TORQUE, motor::STALL_UNKNOWN],
        },
        motor::SECTION,
        Section {
            title: text::SHAFTS,
            fields: fields![MOTOR_SHAFT, INPUT_SHAFT, OUTPUT_SHAFT, PULLEY_SHAFT, MOTOR_GAP, OUTPUT_GAP],
        },
        super::seat::SECTION,
        Section {
            title: text::DRIVE_AND_LOAD,
            fields: fields![
                GEARBOX_EFFICIENCY,
                MIN_MOTOR_SPEED,
                INCLINE,
                LIFT,
                CAPACITY,
                COUPLING_APPLICATION,
                REVERSE_START,
                JOGGING,
            ],
        },
        Section {
            title: text::TANDEM,
            fields: fields![PRIMARY_DRIVES, SECONDARY_DRIVES, SECONDARY_POWER, SECONDARY_SHAFT],
        },
        Section { title: coupling::fields::ENVIRONMENT, fields: fields![AMBIENT, MIN_AMBIENT, DUST, HUMID] },
    ],
    example: "machine=belt-conveyor&layout=single&power_kw=75&motor_speed_rpm=1780&ratio=25&stall_torque_percent=200\
              &motor_shaft_mm=65&input_shaft_mm=50&output_shaft_mm=130&pulley_shaft_mm=130",
    cross_check,
};

// These lower limits keep the power and the speed behind any gearbox within those of the single calculators.
pub(super) const MOTOR_POWER_RANGE: Range = Range { min: 0.01, ..POWER_RANGE };
const MOTOR_SPEED_RANGE: Range = Range { min: 10.0, ..SPEED_RANGE };
const DRIVES_RANGE: Range = Range::count(1.0, 2.0).or(1.0);

choices! {
    /// The choices of `layout`.
    Layout {
        Single = "single", text::SINGLE;
        Dual = "dual", text::DUAL;
        Tandem = "tandem", text::TANDEM;
    }
}

static TRAIN_MACHINE: FieldOf<&'static str> = FieldOf::listed("machine", fields::MACHINE, text::MACHINE_HELP, machines);
pub static LAYOUT: FieldOf<Layout> = FieldOf::switch("layout", text::LAYOUT, Text::EMPTY);
static MOTOR_POWER: FieldOf<Power> = FieldOf::number("power_kw", fields::POWER, fields::POWER_HELP, MOTOR_POWER_RANGE);
pub static MOTOR_SPEED: FieldOf<Speed> =
    FieldOf::number("motor_speed_rpm", text::MOTOR_SPEED, text::MOTOR_SPEED_HELP, MOTOR_SPEED_RANGE);
pub static RATIO: FieldOf<f64> = FieldOf::number("ratio", text::RATIO, text::RATIO_HELP, Range::ratio(1.0, 10_000.0));

pub static MOTOR_SHAFT: FieldOf<Length> = shaft("motor_shaft_mm", text::MOTOR_SHAFT, Text::EMPTY);
pub static INPUT_SHAFT: FieldOf<Length> = shaft("input_shaft_mm", text::INPUT_SHAFT, text::INPUT_SHAFT_HELP);
pub static OUTPUT_SHAFT: FieldOf<Length> = shaft("output_shaft_mm", text::OUTPUT_SHAFT, Text::EMPTY);
pub static PULLEY_SHAFT: FieldOf<Length> = shaft("pulley_shaft_mm", text::PULLEY_SHAFT, text::PULLEY_SHAFT_HELP);
pub static MOTOR_GAP: FieldOf<Length> =
    FieldOf::number("motor_gap_mm", text::MOTOR_GAP, coupling::fields::GAP_HELP, GAP_RANGE);
pub static OUTPUT_GAP: FieldOf<Length> =
    FieldOf::number("output_gap_mm", text::OUTPUT_GAP, coupling::fields::GAP_HELP, GAP_RANGE);

pub static GEARBOX_EFFICIENCY: FieldOf<f64> = FieldOf::number(
    "gearbox_efficiency",
    text::EFFICIENCY,
    text::EFFICIENCY_HELP,
    Range::new(Dimension::Number, 0.3, 1.0).or(1.0),
);
pub static MIN_MOTOR_SPEED: FieldOf<Speed> =
    FieldOf::number("min_motor_speed_rpm", text::MIN_MOTOR_SPEED, MIN_SPEED_HELP, MOTOR_SPEED_RANGE);
pub(super) static COUPLING_APPLICATION: FieldOf<&'static str> =
    FieldOf::listed("application", text::APPLICATION, text::APPLICATION_HELP, applications);

pub static PRIMARY_DRIVES: FieldOf<f64> =
    FieldOf::number("primary_drives", text::PRIMARY_DRIVES, Text::EMPTY, DRIVES_RANGE);
pub static SECONDARY_DRIVES: FieldOf<f64> =
    FieldOf::number("secondary_drives", text::SECONDARY_DRIVES, Text::EMPTY, DRIVES_RANGE);
pub static SECONDARY_POWER: FieldOf<Power> =
    FieldOf::number("secondary_power_kw", text::SECONDARY_POWER, text::IF_DIFFERENT, MOTOR_POWER_RANGE);
pub static SECONDARY_SHAFT: FieldOf<Length> = shaft("secondary_shaft_mm", text::SECONDARY_SHAFT, text::IF_DIFFERENT);

const fn shaft(key: &'static str, label: Text, help: Text) -> FieldOf<Length> {
    FieldOf::number(key, label, help, SHAFT_RANGE)
}

pub(super) fn cross_check(record: &Record, problems: &mut Vec<Problem>) {
    motor::check(record, &MOTOR_SPEED, problems);
    check_order(record, &MIN_AMBIENT, &AMBIENT, problems);
}
