//! A whole drive train, described once: motor, gearbox, shafts and machine.

use super::backstop::{CAPACITY, DUST, INCLINE, JOGGING, LIFT, REVERSE_START, STALL_TORQUE};
use super::common::*;
use super::coupling::{GAP_RANGE, HUMID, applications};
use super::{Choice, Choices, Field, Form, Problem, Range, Record, Section};
use crate::text::backstop::fields::MIN_SPEED_HELP;
use crate::text::{Text, coupling, drive_train as text, fields};
use crate::units::Dimension;

pub(crate) static FORM: Form = Form {
    id: "drive-train",
    title: text::TITLE,
    sections: &[
        Section {
            title: fields::DUTY,
            fields: &[&TRAIN_MACHINE, &LAYOUT, &MOTOR_POWER, &MOTOR_SPEED, &RATIO, &STALL_TORQUE],
        },
        Section {
            title: text::SHAFTS,
            fields: &[&MOTOR_SHAFT, &INPUT_SHAFT, &OUTPUT_SHAFT, &PULLEY_SHAFT, &MOTOR_GAP, &OUTPUT_GAP],
        },
        super::seat::SECTION,
        Section {
            title: text::DRIVE_AND_LOAD,
            fields: &[
                &GEARBOX_EFFICIENCY,
                &MIN_MOTOR_SPEED,
                &INCLINE,
                &LIFT,
                &CAPACITY,
                &COUPLING_APPLICATION,
                &REVERSE_START,
                &JOGGING,
            ],
        },
        Section {
            title: text::TANDEM,
            fields: &[&PRIMARY_DRIVES, &SECONDARY_DRIVES, &SECONDARY_POWER, &SECONDARY_SHAFT],
        },
        Section { title: coupling::fields::ENVIRONMENT, fields: &[&AMBIENT, &MIN_AMBIENT, &DUST, &HUMID] },
    ],
    example: "machine=belt-conveyor&layout=single&power_kw=75&motor_speed_rpm=1780&ratio=25&stall_torque_percent=200\
              &motor_shaft_mm=65&input_shaft_mm=50&output_shaft_mm=130&pulley_shaft_mm=130",
    cross_check,
};

// These lower limits keep the power and the speed behind any gearbox within those of the single calculators.
const MOTOR_POWER_RANGE: Range = Range { min: 0.01, ..POWER_RANGE };
const MOTOR_SPEED_RANGE: Range = Range { min: 10.0, ..SPEED_RANGE };
const DRIVES_RANGE: Range = Range::count(1.0, 2.0).or(1.0);

static TRAIN_MACHINE: Field = Field::choice("machine", fields::MACHINE, text::MACHINE_HELP, Choices::Listed(machines));
pub(crate) static LAYOUT: Field = Field::switch(
    "layout",
    text::LAYOUT,
    Text::EMPTY,
    &[Choice::new("single", text::SINGLE), Choice::new("dual", text::DUAL), Choice::new("tandem", text::TANDEM)],
);
static MOTOR_POWER: Field = Field::number("power_kw", fields::POWER, fields::POWER_HELP, MOTOR_POWER_RANGE);
pub(crate) static MOTOR_SPEED: Field =
    Field::number("motor_speed_rpm", text::MOTOR_SPEED, text::MOTOR_SPEED_HELP, MOTOR_SPEED_RANGE);
pub(crate) static RATIO: Field = Field::number("ratio", text::RATIO, text::RATIO_HELP, Range::ratio(1.0, 10_000.0));

pub(crate) static MOTOR_SHAFT: Field = shaft("motor_shaft_mm", text::MOTOR_SHAFT, Text::EMPTY);
pub(crate) static INPUT_SHAFT: Field = shaft("input_shaft_mm", text::INPUT_SHAFT, text::INPUT_SHAFT_HELP);
pub(crate) static OUTPUT_SHAFT: Field = shaft("output_shaft_mm", text::OUTPUT_SHAFT, Text::EMPTY);
pub(crate) static PULLEY_SHAFT: Field = shaft("pulley_shaft_mm", text::PULLEY_SHAFT, text::PULLEY_SHAFT_HELP);
pub(crate) static MOTOR_GAP: Field =
    Field::number("motor_gap_mm", text::MOTOR_GAP, coupling::fields::GAP_HELP, GAP_RANGE);
pub(crate) static OUTPUT_GAP: Field =
    Field::number("output_gap_mm", text::OUTPUT_GAP, coupling::fields::GAP_HELP, GAP_RANGE);

pub(crate) static GEARBOX_EFFICIENCY: Field = Field::number(
    "gearbox_efficiency",
    text::EFFICIENCY,
    text::EFFICIENCY_HELP,
    Range::new(Dimension::Number, 0.3, 1.0).or(1.0),
);
pub(crate) static MIN_MOTOR_SPEED: Field =
    Field::number("min_motor_speed_rpm", text::MIN_MOTOR_SPEED, MIN_SPEED_HELP, MOTOR_SPEED_RANGE);
static COUPLING_APPLICATION: Field =
    Field::choice("application", text::APPLICATION, text::APPLICATION_HELP, Choices::Listed(applications));

pub(crate) static PRIMARY_DRIVES: Field =
    Field::number("primary_drives", text::PRIMARY_DRIVES, Text::EMPTY, DRIVES_RANGE);
pub(crate) static SECONDARY_DRIVES: Field =
    Field::number("secondary_drives", text::SECONDARY_DRIVES, Text::EMPTY, DRIVES_RANGE);
pub(crate) static SECONDARY_POWER: Field =
    Field::number("secondary_power_kw", text::SECONDARY_POWER, text::IF_DIFFERENT, MOTOR_POWER_RANGE);
pub(crate) static SECONDARY_SHAFT: Field = shaft("secondary_shaft_mm", text::SECONDARY_SHAFT, text::IF_DIFFERENT);

const fn shaft(key: &'static str, label: Text, help: Text) -> Field {
    Field::number(key, label, help, SHAFT_RANGE)
}

fn cross_check(record: &Record, problems: &mut Vec<Problem>) {
    check_order(record, &MIN_MOTOR_SPEED, &MOTOR_SPEED, problems);
    check_order(record, &MIN_AMBIENT, &AMBIENT, problems);
}
