//! The freewheel duty: overrunning, or indexing once strokes are stated.

use super::backstop::*;
use super::common::*;
use super::coupling::OFFSET;
use super::further::{enquiry, installation};
use super::{Choice, Field, Form, Problem, Range, Record, Section};
use crate::text::freewheel as text;
use crate::text::{backstop::fields::MOUNTING_AND_ENVIRONMENT, coupling, fields::DUTY};
use crate::units::Dimension;

pub(crate) static FORM: Form = Form {
    id: "freewheel",
    title: text::TITLE,
    sections: &[
        Section { title: DUTY, fields: &[&MACHINE, &POWER, &DRIVING_SPEED, &OVERRUN_SPEED, &SHAFT, &RING] },
        Section { title: text::INDEXING_AND_LIFE, fields: &[&STROKES, &HOURS, &CYCLES, &SERVICE_FACTOR] },
        Section { title: text::WITH_A_COUPLING, fields: &[&SECOND_SHAFT, &OFFSET] },
        super::seat::SECTION,
        Section { title: MOUNTING_AND_ENVIRONMENT, fields: &[&OWN_BEARINGS, &VERTICAL_SHAFT, &MIN_AMBIENT, &AMBIENT] },
        Section::further(&[&INCLINE, &MOUNTING, &HUB_LENGTH, &RELEASE, &DUST]),
        Section::further(&[&REVERSE_START, &ELASTIC_ELEMENT, &MAX_REVERSE_TORQUE, &LOAD_TORQUE, &EFFICIENCY]),
        Section::further(installation::FIELDS),
        Section::further(enquiry::FIELDS),
    ],
    example: "machine=fan&power_kw=11&speed_rpm=150&overrun_rpm=900&overrunning_ring=inner&shaft_mm=45",
    cross_check,
};

static DRIVING_SPEED: Field = Field::number("speed_rpm", text::DRIVING_SPEED, text::DRIVING_SPEED_HELP, SPEED_RANGE);
pub(crate) static OVERRUN_SPEED: Field =
    Field::number("overrun_rpm", text::OVERRUN_SPEED, text::OVERRUN_SPEED_HELP, SPEED_RANGE);
pub(crate) static RING: Field = Field::switch(
    "overrunning_ring",
    text::RING,
    text::RING_HELP,
    &[Choice::new("inner", text::INNER), Choice::new("outer", text::OUTER)],
);
pub(crate) static STROKES: Field =
    Field::number("strokes_per_minute", text::STROKES, text::STROKES_HELP, Range::new(Dimension::Number, 0.001, 1e4));
pub(crate) static HOURS: Field =
    Field::number("life_hours", text::HOURS, text::HOURS_HELP, Range::new(Dimension::Time, 1.0, 1e6));
static SECOND_SHAFT: Field =
    Field::number("driven_shaft_mm", coupling::fields::DRIVEN_SHAFT, text::SECOND_SHAFT_HELP, SHAFT_RANGE);

fn cross_check(record: &Record, problems: &mut Vec<Problem>) {
    check_order(record, &MIN_AMBIENT, &AMBIENT, problems);
}
