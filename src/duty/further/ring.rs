//! The rest of Kaydon's specification data sheet.

use super::{choice, count, flag, line, number, paragraph};
use crate::duty::common::TEMPERATURE_RANGE;
use crate::duty::slewing::ENVELOPE_RANGE as LENGTH;
use crate::duty::{Choice, Field, Range};
use crate::text::further::ring as text;
use crate::units::Dimension::{Angle, Length, Number};

/// How the ring is used.
pub(crate) static SERVICE: &[&Field] = &[
    &DESCRIPTION,
    &PURPOSE,
    &REPLACEMENT_REASON,
    &NORMAL_AMBIENT,
    &TILT,
    &TILT_RANGE,
    &SWING,
    &REVOLUTIONS,
    &SHOCK,
    &SHOCK_DESCRIPTION,
];
/// What the user wants of the ring and the method does not check.
pub(crate) static WISHES: &[&Field] = &[
    &SEALS,
    &SENSE,
    &PREFERRED_BORE,
    &MAX_BORE,
    &MIN_OUTER,
    &PREFERRED_OUTER,
    &MIN_HEIGHT,
    &PREFERRED_HEIGHT,
    &TOOTH_FORM,
    &PITCH,
    &PITCH_DIAMETER,
    &PRESSURE_ANGLE,
    &TEETH,
    &SHIFT,
    &FACE_WIDTH,
    &PINION_TEETH,
    &PINION_SHIFT,
    &PINION_OUTER,
    &CENTRES,
    &CENTRE_DISTANCE,
    &INNER_HOLE_SIZE,
    &INNER_HOLES,
    &INNER_HOLE_STYLE,
    &INNER_HOLE_RECESS,
    &SAME_HOLES,
    &OUTER_HOLE_SIZE,
    &OUTER_HOLES,
    &OUTER_HOLE_STYLE,
    &OUTER_HOLE_RECESS,
    &SPECIAL,
];

const SHIFT_RANGE: Range = Range::new(Length, -500.0, 500.0);
const HOLE_STYLES: &[Choice] = &[
    Choice::new("through", text::THROUGH),
    Choice::new("tapped-through", text::TAPPED_THROUGH),
    Choice::new("tapped-blind", text::TAPPED_BLIND),
];
const RECESSES: &[Choice] =
    &[Choice::new("counterbored", text::COUNTERBORED), Choice::new("countersunk", text::COUNTERSUNK)];

pub(crate) static DESCRIPTION: Field = paragraph("machine_description", text::DESCRIPTION);
pub(crate) static PURPOSE: Field =
    choice("purpose", text::PURPOSE, &[Choice::new("new", text::NEW), Choice::new("replacement", text::REPLACEMENT)]);
pub(crate) static REPLACEMENT_REASON: Field = paragraph("replacement_reason", text::REPLACEMENT_REASON);
pub(crate) static NORMAL_AMBIENT: Field = number("normal_ambient_c", text::NORMAL_AMBIENT, TEMPERATURE_RANGE);
pub(crate) static TILT: Field = number("axis_tilt_deg", text::TILT, Range::new(Angle, 0.0, 180.0));
pub(crate) static TILT_RANGE: Field = number("axis_tilt_range_deg", text::TILT_RANGE, Range::new(Angle, 0.0, 180.0));
pub(crate) static SWING: Field = number("swing_deg", text::SWING, Range::new(Angle, 0.01, 3600.0));
pub(crate) static REVOLUTIONS: Field = number("life_revolutions", text::REVOLUTIONS, Range::new(Number, 1.0, 1e12));
pub(crate) static SHOCK: Field = flag("shock", text::SHOCK);
pub(crate) static SHOCK_DESCRIPTION: Field = line("shock_description", text::SHOCK_DESCRIPTION);

pub(crate) static SEALS: Field = line("seals_against", text::SEALS);
pub(crate) static SENSE: Field = choice(
    "turning_sense",
    text::SENSE,
    &[Choice::new("one-way", text::ONE_WAY), Choice::new("both-ways", text::BOTH_WAYS)],
);
pub(crate) static PREFERRED_BORE: Field = number("preferred_bore_mm", text::PREFERRED_BORE, LENGTH);
pub(crate) static MAX_BORE: Field = number("max_bore_mm", text::MAX_BORE, LENGTH);
pub(crate) static MIN_OUTER: Field = number("min_outer_mm", text::MIN_OUTER, LENGTH);
pub(crate) static PREFERRED_OUTER: Field = number("preferred_outer_mm", text::PREFERRED_OUTER, LENGTH);
pub(crate) static MIN_HEIGHT: Field = number("min_height_mm", text::MIN_HEIGHT, LENGTH);
pub(crate) static PREFERRED_HEIGHT: Field = number("preferred_height_mm", text::PREFERRED_HEIGHT, LENGTH);
pub(crate) static TOOTH_FORM: Field = choice(
    "tooth_form",
    text::TOOTH_FORM,
    &[Choice::new("full-depth", text::FULL_DEPTH), Choice::new("stub", text::STUB)],
);
pub(crate) static PITCH: Field = line("gear_pitch", text::PITCH);
pub(crate) static PITCH_DIAMETER: Field = number("pitch_diameter_mm", text::PITCH_DIAMETER, LENGTH);
pub(crate) static PRESSURE_ANGLE: Field =
    number("pressure_angle_deg", text::PRESSURE_ANGLE, Range::new(Angle, 1.0, 45.0));
pub(crate) static TEETH: Field = count("gear_teeth", text::TEETH);
pub(crate) static SHIFT: Field = number("addendum_shift_mm", text::SHIFT, SHIFT_RANGE);
pub(crate) static FACE_WIDTH: Field = number("face_width_mm", text::FACE_WIDTH, LENGTH);
pub(crate) static PINION_TEETH: Field = count("pinion_teeth", text::PINION_TEETH);
pub(crate) static PINION_SHIFT: Field = number("pinion_addendum_shift_mm", text::PINION_SHIFT, SHIFT_RANGE);
pub(crate) static PINION_OUTER: Field = number("pinion_outer_mm", text::PINION_OUTER, LENGTH);
pub(crate) static CENTRES: Field = choice(
    "pinion_centres",
    text::CENTRES,
    &[Choice::new("adjustable", text::ADJUSTABLE), Choice::new("fixed", text::FIXED)],
);
pub(crate) static CENTRE_DISTANCE: Field = number("centre_distance_mm", text::CENTRE_DISTANCE, LENGTH);
pub(crate) static INNER_HOLE_SIZE: Field = line("inner_hole_size", text::INNER_HOLE_SIZE);
pub(crate) static INNER_HOLES: Field = count("inner_holes", text::INNER_HOLES);
pub(crate) static INNER_HOLE_STYLE: Field = choice("inner_hole_style", text::INNER_HOLE_STYLE, HOLE_STYLES);
pub(crate) static INNER_HOLE_RECESS: Field = choice("inner_hole_recess", text::INNER_HOLE_RECESS, RECESSES);
pub(crate) static SAME_HOLES: Field = flag("same_holes", text::SAME_HOLES);
pub(crate) static OUTER_HOLE_SIZE: Field = line("outer_hole_size", text::OUTER_HOLE_SIZE);
pub(crate) static OUTER_HOLES: Field = count("outer_holes", text::OUTER_HOLES);
pub(crate) static OUTER_HOLE_STYLE: Field = choice("outer_hole_style", text::OUTER_HOLE_STYLE, HOLE_STYLES);
pub(crate) static OUTER_HOLE_RECESS: Field = choice("outer_hole_recess", text::OUTER_HOLE_RECESS, RECESSES);
pub(crate) static SPECIAL: Field = paragraph("special_requirements", text::SPECIAL);
