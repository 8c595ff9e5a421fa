//! Rexnord prints no questionnaire. This asks what its selection and its ordering notes need.

use super::{Questionnaire, section};
use crate::duty::backstop::REVERSE_START;
use crate::duty::common::{AMBIENT, MIN_AMBIENT, POWER, SHAFT, SPEED};
use crate::duty::contact;
use crate::duty::coupling::*;
use crate::duty::further::enquiry::*;
use crate::text::document as text;

pub(super) static REQUEST: Questionnaire = Questionnaire {
    vendor: "Rexnord",
    title: text::OMEGA,
    items: &[
        section(
            "1",
            text::DRIVE,
            &[&APPLICATION, &DRIVER, &POWER, &SPEED, &CYLINDERS, &FLYWHEEL, &RECIPROCATING, &REVERSE_START],
        ),
        section("2", text::SHAFTS, &[&SHAFT, &DRIVEN_SHAFT, &GAP, &MAX_OUTER, &ANGLE, &OFFSET, &SLEEVE_BEARINGS]),
        section("3", text::SURROUNDINGS, &[&MIN_AMBIENT, &AMBIENT, &HUMID]),
        section("4", text::QUOTE, &[&REFERENCE, &QUANTITY, &DELIVERY, &REMARKS]),
        section("", text::CONTACT, contact::DETAILS),
    ],
};
