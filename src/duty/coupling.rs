//! The coupling duty: what Rexnord's selection procedure asks.

#![expect(missing_docs, reason = "a field is described by its key and its label")]

use super::common::*;
use super::{Choice, Form, Problem, Range, Record, Section, motor};
use crate::catalog::{OMEGA_APPLICATIONS, OMEGA_LOAD_CLASSES};
use crate::duty::typed::{FieldOf, choices, fields};
use crate::text::coupling::fields as text;
use crate::text::{Text, fields};
use crate::units::{Angle, Dimension, Length};

pub(crate) static FORM: Form = Form {
    id: "coupling",
    title: text::TITLE,
    sections: &[
        Section { title: fields::DUTY, fields: fields![APPLICATION, POWER, SPEED, DRIVING_SHAFT, DRIVEN_SHAFT, GAP] },
        motor::SECTION,
        Section {
            title: text::DRIVER_AND_LOAD,
            fields: fields![
                DRIVER,
                CYLINDERS,
                FLYWHEEL,
                RECIPROCATING,
                super::backstop::REVERSE_START,
                SLEEVE_BEARINGS,
                OWN_FACTOR,
                motor::MAX_SPEED,
            ],
        },
        super::seat::SECTION,
        Section { title: text::SPACE_AND_ALIGNMENT, fields: fields![MAX_OUTER, ANGLE, OFFSET] },
        Section { title: text::ENVIRONMENT, fields: fields![AMBIENT, MIN_AMBIENT, HUMID] },
        super::other_make::SECTION,
        Section::for_questionnaire(super::questionnaire::enquiry::FIELDS),
    ],
    example: "application=slurry-pump&power_kw=75&speed_rpm=1780&shaft_mm=65&driven_shaft_mm=55",
    cross_check,
};

pub(crate) const GAP_RANGE: Range = Range::new(Dimension::Length, 0.0, 20_000.0);

choices! {
    /// The choices of `driver`.
    Driver {
        Motor = "motor", text::MOTOR;
        Turbine = "turbine", text::TURBINE;
        Engine = "engine", text::ENGINE;
    }
}

pub static APPLICATION: FieldOf<&'static str> =
    FieldOf::listed("application", text::APPLICATION, text::APPLICATION_HELP, applications);
static DRIVING_SHAFT: FieldOf<Length> =
    FieldOf::number("shaft_mm", text::DRIVING_SHAFT, fields::SHAFT_HELP, SHAFT_RANGE);
pub static DRIVEN_SHAFT: FieldOf<Length> =
    FieldOf::number("driven_shaft_mm", text::DRIVEN_SHAFT, text::DRIVEN_SHAFT_HELP, SHAFT_RANGE);
pub static GAP: FieldOf<Length> = FieldOf::number("gap_mm", text::GAP, text::GAP_HELP, GAP_RANGE);

pub static DRIVER: FieldOf<Driver> = FieldOf::switch("driver", text::DRIVER, Text::EMPTY);
pub static CYLINDERS: FieldOf<f64> =
    FieldOf::number("cylinders", text::CYLINDERS, text::CYLINDERS_HELP, Range::count(1.0, 64.0));
pub static FLYWHEEL: FieldOf<bool> = FieldOf::ticked("flywheel", text::FLYWHEEL, Text::EMPTY);
pub static RECIPROCATING: FieldOf<bool> = FieldOf::flag("reciprocating", text::RECIPROCATING, text::RECIPROCATING_HELP);
pub static SLEEVE_BEARINGS: FieldOf<bool> = FieldOf::flag("sleeve_bearings", text::SLEEVE_BEARINGS, Text::EMPTY);
static OWN_FACTOR: FieldOf<f64> =
    FieldOf::number("service_factor", fields::SERVICE_FACTOR, text::OWN_FACTOR_HELP, FACTOR_RANGE);

pub static MAX_OUTER: FieldOf<Length> =
    FieldOf::number("max_outer_mm", text::MAX_OUTER, text::MAX_OUTER_HELP, SHAFT_RANGE);
pub static ANGLE: FieldOf<Angle> =
    FieldOf::number("angle_deg", text::ANGLE, text::ANGLE_HELP, Range::new(Dimension::Angle, 0.0, 90.0));
pub static OFFSET: FieldOf<Length> =
    FieldOf::number("offset_mm", text::OFFSET, text::OFFSET_HELP, Range::new(Dimension::Length, 0.0, 1_000.0));
pub static HUMID: FieldOf<bool> = FieldOf::flag("hot_and_humid", text::HUMID, Text::EMPTY);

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
    motor::check(record, &SPEED, problems);
    check_order(record, &MIN_AMBIENT, &AMBIENT, problems);
}
