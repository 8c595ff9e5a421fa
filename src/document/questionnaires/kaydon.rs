//! The specification data sheet in section 6 of Kaydon's Catalog 390.

use super::{Questionnaire, item, section};
use crate::duty::common::{AMBIENT, MIN_AMBIENT, SERVICE_FACTOR};
use crate::duty::contact;
use crate::duty::further::installation::{LUBRICANT, SITE_NOTES};
use crate::duty::further::{enquiry::*, ring::*};
use crate::duty::slewing::*;
use crate::text::document as text;

pub(super) static DATA_SHEET: Questionnaire = Questionnaire {
    vendor: "Kaydon",
    title: text::KAYDON,
    items: &[
        section("1", text::CONTACT, contact::DETAILS),
        section("2", text::QUOTE, &[&QUANTITY, &PER_YEAR, &DELIVERY, &TARGET_PRICE, &QUOTE_BY, &REFERENCE]),
        section("3", text::APPLICATION, &[&APPLICATION, &PURPOSE, &DESCRIPTION, &REPLACEMENT_REASON, &DRAWING]),
        item("", text::AXIS, &[&AXIS, &TILT, &TILT_RANGE, &AXIAL_DIRECTION]),
        item("", text::SURROUNDINGS, &[&MIN_AMBIENT, &NORMAL_AMBIENT, &AMBIENT, &SEALS, &LUBRICANT, &SITE_NOTES]),
        section("4", text::RING, &[]),
        item(
            "",
            text::ENVELOPE,
            &[
                &MIN_BORE,
                &PREFERRED_BORE,
                &MAX_BORE,
                &MIN_OUTER,
                &PREFERRED_OUTER,
                &MAX_OUTER,
                &MIN_HEIGHT,
                &PREFERRED_HEIGHT,
                &MAX_HEIGHT,
            ],
        ),
        item(
            "",
            text::GEAR,
            &[&GEAR, &TOOTH_FORM, &PITCH, &PITCH_DIAMETER, &PRESSURE_ANGLE, &TEETH, &SHIFT, &FACE_WIDTH],
        ),
        item(
            "",
            text::PINIONS,
            &[&PINIONS, &PINIONS_OPPOSED, &PINION_TEETH, &PINION_SHIFT, &PINION_OUTER, &CENTRES, &CENTRE_DISTANCE],
        ),
        item(
            "",
            text::HOLES,
            &[
                &INNER_HOLE_SIZE,
                &INNER_HOLES,
                &INNER_HOLE_STYLE,
                &INNER_HOLE_RECESS,
                &SAME_HOLES,
                &OUTER_HOLE_SIZE,
                &OUTER_HOLES,
                &OUTER_HOLE_STYLE,
                &OUTER_HOLE_RECESS,
            ],
        ),
        section("5", text::LOADS, &[&LOAD_CASES, &INCLUDED_FACTOR, &SERVICE_FACTOR, &SHOCK, &SHOCK_DESCRIPTION]),
        item("", text::MOTION_AND_LIFE, &[&ROTATION, &SWING, &SENSE, &LIFE, &REVOLUTIONS]),
        section("6", text::COMMENTS, &[&SPECIAL, &REMARKS]),
    ],
};
