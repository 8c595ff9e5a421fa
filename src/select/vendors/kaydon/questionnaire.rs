//! The specification data sheet in section 6 of Kaydon's Catalog 390.

use crate::duty::common::{AMBIENT, MIN_AMBIENT, SERVICE_FACTOR};
use crate::duty::questionnaire::installation::{LUBRICANT, SITE_NOTES};
use crate::duty::questionnaire::{Questionnaire, enquiry::*, item, ring::*, section};
use crate::duty::slewing::*;
use crate::duty::{contact, fields};
use crate::text::document as text;

pub(super) static QUESTIONNAIRE: Questionnaire = Questionnaire {
    vendor: "Kaydon",
    title: text::KAYDON,
    items: &[
        section("1", text::CONTACT, contact::DETAILS),
        section("2", text::QUOTE, fields![QUANTITY, PER_YEAR, DELIVERY, TARGET_PRICE, QUOTE_BY, REFERENCE]),
        section("3", text::APPLICATION, fields![APPLICATION, PURPOSE, DESCRIPTION, REPLACEMENT_REASON, DRAWING]),
        item("", text::AXIS, fields![AXIS, TILT, TILT_RANGE, AXIAL_DIRECTION]),
        item("", text::SURROUNDINGS, fields![MIN_AMBIENT, NORMAL_AMBIENT, AMBIENT, SEALS, LUBRICANT, SITE_NOTES]),
        section("4", text::RING, &[]),
        item(
            "",
            text::ENVELOPE,
            fields![
                MIN_BORE,
                PREFERRED_BORE,
                MAX_BORE,
                MIN_OUTER,
                PREFERRED_OUTER,
                MAX_OUTER,
                MIN_HEIGHT,
                PREFERRED_HEIGHT,
                MAX_HEIGHT,
            ],
        ),
        item(
            "",
            text::GEAR,
            fields![GEAR, TOOTH_FORM, PITCH, PITCH_DIAMETER, PRESSURE_ANGLE, TEETH, SHIFT, FACE_WIDTH],
        ),
        item(
            "",
            text::PINIONS,
            fields![PINIONS, PINIONS_OPPOSED, PINION_TEETH, PINION_SHIFT, PINION_OUTER, CENTRES, CENTRE_DISTANCE],
        ),
        item(
            "",
            text::HOLES,
            fields![
                INNER_HOLE_SIZE,
                INNER_HOLES,
                INNER_HOLE_STYLE,
                INNER_HOLE_RECESS,
                SAME_HOLES,
                OUTER_HOLE_SIZE,
                OUTER_HOLES,
                OUTER_HOLE_STYLE,
                OUTER_HOLE_RECESS,
            ],
        ),
        section("5", text::LOADS, fields![LOAD_CASES, INCLUDED_FACTOR, SERVICE_FACTOR, SHOCK, SHOCK_DESCRIPTION]),
        item("", text::MOTION_AND_LIFE, fields![ROTATION, SWING, SENSE, LIFE, REVOLUTIONS]),
        section("6", text::COMMENTS, fields![SPECIAL, REMARKS]),
    ],
};
