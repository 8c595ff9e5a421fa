//! The questionnaire at the end of Vulkan's low-speed catalogue.

use super::{Questionnaire, item, section};
use crate::duty::backstop::*;
use crate::duty::common::*;
use crate::duty::contact;
use crate::duty::freewheel::{OVERRUN_SPEED, RING};
use crate::duty::further::{enquiry::*, installation::*};
use crate::text::document as text;

pub(super) static QUESTIONNAIRE: Questionnaire = Questionnaire {
    vendor: "Vulkan",
    title: text::VULKAN,
    items: &[
        section("", text::CONTACT, contact::DETAILS),
        section("1", text::WHERE_IT_GOES, &[]),
        item("1.1", text::MACHINE, &[&MACHINE, &INCLINE]),
        item("1.2", text::UNIT, &[&INSTALLED_ON, &OTHER_UNIT]),
        item("1.3", text::SEAT, &[&MOUNTING, &SHAFT, &HUB_LENGTH, &BUILT_INTO, &OTHER_PLACE]),
        item("1.4", text::ROOM, &[&SPACE]),
        section("2", text::OPERATION, &[]),
        item("2.1", text::SPEED, &[&SPEED, &MIN_SPEED, &OVERRUN_SPEED, &RING, &FASTER_SHAFT]),
        item("2.2", text::POWER, &[&POWER, &MOTORS]),
        item("2.3", text::WRONG_WAY, &[&REVERSE_START]),
        item("2.4", text::PEAK, &[&MAX_REVERSE_TORQUE]),
        item("2.5", text::LOSSES, &[&TRANSMISSION_EFFICIENCY]),
        item("2.6", text::LOAD, &[&LOAD_TORQUE]),
        item("2.7", text::HOURS, &[&DAILY_HOURS]),
        section("3", text::SURROUNDINGS, &[]),
        item("3.1", text::EXPOSURE, &[&EXPOSURE]),
        item("3.2", text::LUBRICATION, &[&MACHINE_OIL, &CENTRAL_LUBRICATION, &LUBRICANT, &VISCOSITY, &VISCOSITY_AT]),
        item("3.3", text::RELEASE, &[&RELEASE]),
        item("3.4", text::TEMPERATURE, &[&MIN_AMBIENT, &AMBIENT]),
        item("3.5", text::SITE, &[&DUST, &SITE_NOTES]),
        item("3.6", text::ELASTICITY, &[&ELASTIC_ELEMENT]),
        section("4", text::QUANTITIES, &[&QUANTITY, &PER_MONTH, &PER_YEAR]),
        section("5", text::ENCLOSURES, &[&SPECIFICATION, &DATA_SHEET, &DRAWING, &OTHER_ENCLOSURES]),
        section("", text::QUOTE, &[&REFERENCE, &DIRECTION, &PAINT, &ARM_TYPE, &ARM_POSITION]),
    ],
};
