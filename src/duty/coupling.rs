//! The coupling duty: what Rexnord's selection procedure asks.

use super::common::*;
use super::{Choice, Choices, Field, Form, Input, Problem, Range, Record, Section};
use crate::catalog::{OMEGA_APPLICATIONS, OMEGA_LOAD_CLASSES};
use crate::text::coupling::fields as text;
use crate::text::{Text, fields};
use crate::units::Dimension;

pub(crate) static FORM: Form = Form {
    id: "coupling",
    title: text::TITLE,
    sections: &[
        Section { title: fields::DUTY, fields: &[&APPLICATION, &POWER, &SPEED, &DRIVING_SHAFT, &DRIVEN_SHAFT, &GAP] },
        Section {
            title: text::DRIVER_AND_LOAD,
            fields: &[
                &DRIVER,
                &CYLINDERS,
                &FLYWHEEL,
                &RECIPROCATING,
                &super::backstop::REVERSE_START,
                &SLEEVE_BEARINGS,
                &OWN_FACTOR,
            ],
        },
        super::seat::SECTION,
        Section { title: text::SPACE_AND_ALIGNMENT, fields: &[&MAX_OUTER, &ANGLE, &OFFSET] },
        Section { title: text::ENVIRONMENT, fields: &[&AMBIENT, &MIN_AMBIENT, &HUMID] },
        Section::further(super::further::enquiry::FIELDS),
    ],
    example: "application=slurry-pump&power_kw=75&speed_rpm=1780&shaft_mm=65&driven_shaft_mm=55",
    cross_check,
};

pub(crate) const GAP_RANGE: Range = Range::new(Dimension::Length, 0.0, 20_000.0);

pub(crate) static APPLICATION: Field =
    Field::choice("application", text::APPLICATION, text::APPLICATION_HELP, Choices::Listed(applications));
static DRIVING_SHAFT: Field = Field::number("shaft_mm", text::DRIVING_SHAFT, fields::SHAFT_HELP, SHAFT_RANGE);
pub(crate) static DRIVEN_SHAFT: Field =
    Field::number("driven_shaft_mm", text::DRIVEN_SHAFT, text::DRIVEN_SHAFT_HELP, SHAFT_RANGE);
pub(crate) static GAP: Field = Field::number("gap_mm", text::GAP, text::GAP_HELP, GAP_RANGE);

pub(crate) static DRIVER: Field = Field::switch(
    "driver",
    text::DRIVER,
    Text::EMPTY,
    &[Choice::new("motor", text::MOTOR), Choice::new("turbine", text::TURBINE), Choice::new("engine", text::ENGINE)],
);
pub(crate) static CYLINDERS: Field =
    Field::number("cylinders", text::CYLINDERS, text::CYLINDERS_HELP, Range::count(1.0, 64.0));
pub(crate) static FLYWHEEL: Field =
    Field { key: "flywheel", label: text::FLYWHEEL, help: Text::EMPTY, input: Input::Flag { default: true } };
pub(crate) static RECIPROCATING: Field = Field::flag("reciprocating", text::RECIPROCATING, text::RECIPROCATING_HELP);
pub(crate) static SLEEVE_BEARINGS: Field = Field::flag("sleeve_bearings", text::SLEEVE_BEARINGS, Text::EMPTY);
static OWN_FACTOR: Field = Field::number("service_factor", fields::SERVICE_FACTOR, text::OWN_FACTOR_HELP, FACTOR_RANGE);

pub(crate) static MAX_OUTER: Field = Field::number("max_outer_mm", text::MAX_OUTER, text::MAX_OUTER_HELP, SHAFT_RANGE);
pub(crate) static ANGLE: Field =
    Field::number("angle_deg", text::ANGLE, text::ANGLE_HELP, Range::new(Dimension::Angle, 0.0, 90.0));
pub(crate) static OFFSET: Field =
    Field::number("offset_mm", text::OFFSET, text::OFFSET_HELP, Range::new(Dimension::Length, 0.0, 1_000.0));
pub(crate) static HUMID: Field = Field::flag("hot_and_humid", text::HUMID, Text::EMPTY);

/// The machines by group, then the load classes for a machine that is not listed.
pub(super) fn applications() -> Vec<Choice> {
    let mut choices = Vec::new();
    for grouped in [true, false] {
        for row in OMEGA_APPLICATIONS.rows().filter(|row| row.group().is_some() == grouped) {
            choices.push(Choice { id: row.id(), label: row.name(), group: row.group().or(Some(text::OTHER_MACHINES)) });
        }
    }
    for class in OMEGA_LOAD_CLASSES.rows() {
        choices.push(Choice { id: class.id(), label: class.name(), group: Some(text::BY_TYPE_OF_LOAD) });
    }
    choices
}

fn cross_check(record: &Record, problems: &mut Vec<Problem>) {
    check_order(record, &MIN_AMBIENT, &AMBIENT, problems);
}
