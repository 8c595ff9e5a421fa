//! The four things that Marland wants with an order.

use super::{Questionnaire, section};
use crate::duty::backstop::{MOTORS, STALL_TORQUE};
use crate::duty::common::{POWER, SHAFT, SPEED};
use crate::duty::contact;
use crate::duty::further::enquiry::*;
use crate::text::document as text;

pub(super) static ORDERING: Questionnaire = Questionnaire {
    vendor: "Marland",
    title: text::MARLAND,
    items: &[
        section("1", text::MOTORS, &[&POWER, &MOTORS, &STALL_TORQUE]),
        section("2", text::SPEED, &[&SPEED]),
        section("3", text::SHAFT, &[&SHAFT]),
        section("4", text::ARRANGEMENT, &[&DRAWING]),
        section("", text::QUOTE, &[&REFERENCE, &QUANTITY, &DELIVERY, &REMARKS]),
        section("", text::CONTACT, contact::DETAILS),
    ],
};
