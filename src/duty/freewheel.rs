//! The freewheel duty: overrunning, or indexing once strokes are stated.

#![expect(missing_docs, reason = "a field is described by its key and its label")]

use super::backstop::*;
use super::common::*;
use super::coupling::OFFSET;
use super::questionnaire::{enquiry, installation};
use super::{Form, Problem, Range, Record, Section};
use crate::duty::typed::{FieldOf, choices, fields};
use crate::text::freewheel as text;
use crate::text::{backstop::fields::MOUNTING_AND_ENVIRONMENT, coupling, fields::DUTY};
use crate::units::{Dimension, Length, Speed, Time};

pub(crate) static FORM: Form = Form {
    id: "freewheel",
    title: text::TITLE,
    sections: &[
        Section { title: DUTY, fields: fields![MACHINE, POWER, DRIVING_SPEED, OVERRUN_SPEED, SHAFT, RING] },
        Section { title: text::INDEXING_AND_LIFE, fields: fields![STROKES, HOURS, CYCLES, SERVICE_FACTOR] },
        Section { title: text::WITH_A_COUPLING, fields: fields![SECOND_SHAFT, OFFSET] },
        super::seat::SECTION,
        Section {
            title: MOUNTING_AND_ENVIRONMENT,
            fields: fields![OWN_BEARINGS, VERTICAL_SHAFT, MIN_AMBIENT, AMBIENT],
        },
        Section::for_questionnaire(fields![INCLINE, MOUNTING, HUB_LENGTH, RELEASE, DUST]),
        Section::for_questionnaire(fields![
            REVERSE_START,
            ELASTIC_ELEMENT,
            MAX_REVERSE_TORQUE,
            LOAD_TORQUE,
            EFFICIENCY
        ]),
        Section::for_questionnaire(installation::FIELDS),
        Section::for_questionnaire(enquiry::FIELDS),
    ],
    example: "machine=fan&power_kw=11&speed_rpm=150&overrun_rpm=900&overrunning_ring=inner&shaft_mm=45",
    cross_check,
};

choices! {
    /// The choices of `overrunning_ring`.
    OverrunningRing {
        Inner = "inner", text::INNER;
        Outer = "outer", text::OUTER;
    }
}

static DRIVING_SPEED: FieldOf<Speed> =
    FieldOf::number("speed_rpm", text::DRIVING_SPEED, text::DRIVING_SPEED_HELP, SPEED_RANGE);
pub static OVERRUN_SPEED: FieldOf<Speed> =
    FieldOf::number("overrun_rpm", text::OVERRUN_SPEED, text::OVERRUN_SPEED_HELP, SPEED_RANGE);
pub static RING: FieldOf<OverrunningRing> = FieldOf::switch("overrunning_ring", text::RING, text::RING_HELP);
pub static STROKES: FieldOf<f64> =
    FieldOf::number("strokes_per_minute", text::STROKES, text::STROKES_HELP, Range::new(Dimension::Number, 0.001, 1e4));
pub static HOURS: FieldOf<Time> =
    FieldOf::number("life_hours", text::HOURS, text::HOURS_HELP, Range::new(Dimension::Time, 1.0, 1e6));
static SECOND_SHAFT: FieldOf<Length> =
    FieldOf::number("driven_shaft_mm", coupling::fields::DRIVEN_SHAFT, text::SECOND_SHAFT_HELP, SHAFT_RANGE);

fn cross_check(record: &Record, problems: &mut Vec<Problem>) {
    check_order(record, &MIN_AMBIENT, &AMBIENT, problems);
}
