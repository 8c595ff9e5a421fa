//! Rexnord prints no questionnaire. This asks what its selection and its ordering notes need.

use crate::duty::backstop::REVERSE_START;
use crate::duty::common::{AMBIENT, MIN_AMBIENT, POWER, SHAFT, SPEED};
use crate::duty::coupling::*;
use crate::duty::motor::{FRAME, FREQUENCY, MAX_SPEED, POLES};
use crate::duty::questionnaire::enquiry::*;
use crate::duty::questionnaire::{Questionnaire, section};
use crate::duty::{contact, fields};
use crate::text::document as text;

pub(super) static QUESTIONNAIRE: Questionnaire = Questionnaire {
    vendor: "Rexnord",
    title: text::OMEGA,
    items: &[
        section(
            "1",
            text::DRIVE,
            fields![
                APPLICATION,
                DRIVER,
                POWER,
                SPEED,
                MAX_SPEED,
                POLES,
                FREQUENCY,
                FRAME,
                CYLINDERS,
                FLYWHEEL,
                RECIPROCATING,
                REVERSE_START
            ],
        ),
        section("2", text::SHAFTS, fields![SHAFT, DRIVEN_SHAFT, GAP, MAX_OUTER, ANGLE, OFFSET, SLEEVE_BEARINGS]),
        section("3", text::SURROUNDINGS, fields![MIN_AMBIENT, AMBIENT, HUMID]),
        section("4", text::QUOTE, fields![REFERENCE, QUANTITY, DELIVERY, REMARKS]),
        section("", text::CONTACT, contact::DETAILS),
    ],
};
