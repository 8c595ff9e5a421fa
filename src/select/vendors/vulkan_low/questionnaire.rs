//! The questionnaire at the end of Vulkan's low-speed catalogue.

use crate::duty::backstop::*;
use crate::duty::common::*;
use crate::duty::freewheel::{OVERRUN_SPEED, RING};
use crate::duty::questionnaire::{Questionnaire, enquiry::*, installation::*, item, section};
use crate::duty::{contact, fields, motor};
use crate::text::document as text;

pub(in crate::select::vendors) static QUESTIONNAIRE: Questionnaire = Questionnaire {
    vendor: "Vulkan",
    title: text::VULKAN,
    items: &[
        section("", text::CONTACT, contact::DETAILS),
        section("1", text::WHERE_IT_GOES, &[]),
        item("1.1", text::MACHINE, fields![MACHINE, INCLINE]),
        item("1.2", text::UNIT, fields![INSTALLED_ON, OTHER_UNIT]),
        item("1.3", text::SEAT, fields![MOUNTING, SHAFT, HUB_LENGTH, BUILT_INTO, OTHER_PLACE]),
        item("1.4", text::ROOM, fields![SPACE]),
        section("2", text::OPERATION, &[]),
        item("2.1", text::SPEED, fields![SPEED, MIN_SPEED, motor::MAX_SPEED, OVERRUN_SPEED, RING, FASTER_SHAFT]),
        item("2.2", text::POWER, fields![POWER, MOTORS]),
        item("2.3", text::WRONG_WAY, fields![REVERSE_START]),
        item("2.4", text::PEAK, fields![MAX_REVERSE_TORQUE]),
        item("2.5", text::LOSSES, fields![TRANSMISSION_EFFICIENCY]),
        item("2.6", text::LOAD, fields![LOAD_TORQUE]),
        item("2.7", text::HOURS, fields![DAILY_HOURS]),
        section("3", text::SURROUNDINGS, &[]),
        item("3.1", text::EXPOSURE, fields![EXPOSURE]),
        item("3.2", text::LUBRICATION, fields![MACHINE_OIL, CENTRAL_LUBRICATION, LUBRICANT, VISCOSITY, VISCOSITY_AT]),
        item("3.3", text::RELEASE, fields![RELEASE]),
        item("3.4", text::TEMPERATURE, fields![MIN_AMBIENT, AMBIENT]),
        item("3.5", text::SITE, fields![DUST, SITE_NOTES]),
        item("3.6", text::ELASTICITY, fields![ELASTIC_ELEMENT]),
        section("4", text::QUANTITIES, fields![QUANTITY, PER_MONTH, PER_YEAR]),
        section("5", text::ENCLOSURES, fields![SPECIFICATION, DATA_SHEET, DRAWING, OTHER_ENCLOSURES]),
        section("", text::QUOTE, fields![REFERENCE, DIRECTION, PAINT, ARM_TYPE, ARM_POSITION]),
    ],
};
