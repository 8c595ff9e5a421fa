//! The rest of Kaydon's specification data sheet.

use super::{choice, count, flag, line, number, paragraph};
use crate::duty::common::TEMPERATURE_RANGE;
use crate::duty::slewing::ENVELOPE_RANGE as LENGTH;
use crate::duty::typed::{FieldOf, choices, fields};
use crate::duty::{Field, Range};
use crate::text::questionnaire::ring as text;
use crate::units::{Angle, Dimension, Length, Temperature};

/// How the ring is used.
pub(crate) static SERVICE: &[&Field] = fields![
    DESCRIPTION,
    PURPOSE,
    REPLACEMENT_REASON,
    NORMAL_AMBIENT,
    TILT,
    TILT_RANGE,
    SWING,
    REVOLUTIONS,
    SHOCK,
    SHOCK_DESCRIPTION,
];
/// What the user wants of the ring and the method does not check.
pub(crate) static WISHES: &[&Field] = fields![
    SEALS,
    SENSE,
    PREFERRED_BORE,
    MAX_BORE,
    MIN_OUTER,
    PREFERRED_OUTER,
    MIN_HEIGHT,
    PREFERRED_HEIGHT,
    TOOTH_FORM,
    PITCH,
    PITCH_DIAMETER,
    PRESSURE_ANGLE,
    TEETH,
    SHIFT,
    FACE_WIDTH,
    PINION_TEETH,
    PINION_SHIFT,
    PINION_OUTER,
    CENTRES,
    CENTRE_DISTANCE,
    INNER_HOLE_SIZE,
    INNER_HOLES,
    INNER_HOLE_STYLE,
    INNER_HOLE_RECESS,
    SAME_HOLES,
    OUTER_HOLE_SIZE,
    OUTER_HOLES,
    OUTER_HOLE_STYLE,
    OUTER_HOLE_RECESS,
    SPECIAL,
];

const SHIFT_RANGE: Range = Range::new(Dimension::Length, -500.0, 500.0);

choices! {
    HoleStyle {
        Through = "through", text::THROUGH;
        TappedThrough = "tapped-through", text::TAPPED_THROUGH;
        TappedBlind = "tapped-blind", text::TAPPED_BLIND;
    }

    HoleRecess {
        Counterbored = "counterbored", text::COUNTERBORED;
        Countersunk = "countersunk", text::COUNTERSUNK;
    }

    /// The choices of `purpose`.
    Purpose {
        New = "new", text::NEW;
        Replacement = "replacement", text::REPLACEMENT;
    }

    /// The choices of `turning_sense`.
    TurningSense {
        OneWay = "one-way", text::ONE_WAY;
        BothWays = "both-ways", text::BOTH_WAYS;
    }

    /// The choices of `tooth_form`.
    ToothForm {
        FullDepth = "full-depth", text::FULL_DEPTH;
        Stub = "stub", text::STUB;
    }

    /// The choices of `pinion_centres`.
    PinionCentres {
        Adjustable = "adjustable", text::ADJUSTABLE;
        Fixed = "fixed", text::FIXED;
    }
}

pub(crate) static DESCRIPTION: FieldOf<String> = paragraph("machine_description", text::DESCRIPTION);
pub(crate) static PURPOSE: FieldOf<Purpose> = choice("purpose", text::PURPOSE);
pub(crate) static REPLACEMENT_REASON: FieldOf<String> = paragraph("replacement_reason", text::REPLACEMENT_REASON);
pub(crate) static NORMAL_AMBIENT: FieldOf<Temperature> =
    number("normal_ambient_c", text::NORMAL_AMBIENT, TEMPERATURE_RANGE);
pub(crate) static TILT: FieldOf<Angle> = number("axis_tilt_deg", text::TILT, Range::new(Dimension::Angle, 0.0, 180.0));
pub(crate) static TILT_RANGE: FieldOf<Angle> =
    number("axis_tilt_range_deg", text::TILT_RANGE, Range::new(Dimension::Angle, 0.0, 180.0));
pub(crate) static SWING: FieldOf<Angle> = number("swing_deg", text::SWING, Range::new(Dimension::Angle, 0.01, 3600.0));
pub(crate) static REVOLUTIONS: FieldOf<f64> =
    number("life_revolutions", text::REVOLUTIONS, Range::new(Dimension::Number, 1.0, 1e12));
pub(crate) static SHOCK: FieldOf<bool> = flag("shock", text::SHOCK);
pub(crate) static SHOCK_DESCRIPTION: FieldOf<String> = line("shock_description", text::SHOCK_DESCRIPTION);

pub(crate) static SEALS: FieldOf<String> = line("seals_against", text::SEALS);
pub(crate) static SENSE: FieldOf<TurningSense> = choice("turning_sense", text::SENSE);
pub(crate) static PREFERRED_BORE: FieldOf<Length> = number("preferred_bore_mm", text::PREFERRED_BORE, LENGTH);
pub(crate) static MAX_BORE: FieldOf<Length> = number("max_bore_mm", text::MAX_BORE, LENGTH);
pub(crate) static MIN_OUTER: FieldOf<Length> = number("min_outer_mm", text::MIN_OUTER, LENGTH);
pub(crate) static PREFERRED_OUTER: FieldOf<Length> = number("preferred_outer_mm", text::PREFERRED_OUTER, LENGTH);
pub(crate) static MIN_HEIGHT: FieldOf<Length> = number("min_height_mm", text::MIN_HEIGHT, LENGTH);
pub(crate) static PREFERRED_HEIGHT: FieldOf<Length> = number("preferred_height_mm", text::PREFERRED_HEIGHT, LENGTH);
pub(crate) static TOOTH_FORM: FieldOf<ToothForm> = choice("tooth_form", text::TOOTH_FORM);
pub(crate) static PITCH: FieldOf<String> = line("gear_pitch", text::PITCH);
pub(crate) static PITCH_DIAMETER: FieldOf<Length> = number("pitch_diameter_mm", text::PITCH_DIAMETER, LENGTH);
pub(crate) static PRESSURE_ANGLE: FieldOf<Angle> =
    number("pressure_angle_deg", text::PRESSURE_ANGLE, Range::new(Dimension::Angle, 1.0, 45.0));
pub(crate) static TEETH: FieldOf<f64> = count("gear_teeth", text::TEETH);
pub(crate) static SHIFT: FieldOf<Length> = number("addendum_shift_mm", text::SHIFT, SHIFT_RANGE);
pub(crate) static FACE_WIDTH: FieldOf<Length> = number("face_width_mm", text::FACE_WIDTH, LENGTH);
pub(crate) static PINION_TEETH: FieldOf<f64> = count("pinion_teeth", text::PINION_TEETH);
pub(crate) static PINION_SHIFT: FieldOf<Length> = number("pinion_addendum_shift_mm", text::PINION_SHIFT, SHIFT_RANGE);
pub(crate) static PINION_OUTER: FieldOf<Length> = number("pinion_outer_mm", text::PINION_OUTER, LENGTH);
pub(crate) static CENTRES: FieldOf<PinionCentres> = choice("pinion_centres", text::CENTRES);
pub(crate) static CENTRE_DISTANCE: FieldOf<Length> = number("centre_distance_mm", text::CENTRE_DISTANCE, LENGTH);
pub(crate) static INNER_HOLE_SIZE: FieldOf<String> = line("inner_hole_size", text::INNER_HOLE_SIZE);
pub(crate) static INNER_HOLES: FieldOf<f64> = count("inner_holes", text::INNER_HOLES);
pub(crate) static INNER_HOLE_STYLE: FieldOf<HoleStyle> = choice("inner_hole_style", text::INNER_HOLE_STYLE);
pub(crate) static INNER_HOLE_RECESS: FieldOf<HoleRecess> = choice("inner_hole_recess", text::INNER_HOLE_RECESS);
pub(crate) static SAME_HOLES: FieldOf<bool> = flag("same_holes", text::SAME_HOLES);
pub(crate) static OUTER_HOLE_SIZE: FieldOf<String> = line("outer_hole_size", text::OUTER_HOLE_SIZE);
pub(crate) static OUTER_HOLES: FieldOf<f64> = count("outer_holes", text::OUTER_HOLES);
pub(crate) static OUTER_HOLE_STYLE: FieldOf<HoleStyle> = choice("outer_hole_style", text::OUTER_HOLE_STYLE);
pub(crate) static OUTER_HOLE_RECESS: FieldOf<HoleRecess> = choice("outer_hole_recess", text::OUTER_HOLE_RECESS);
pub(crate) static SPECIAL: FieldOf<String> = paragraph("special_requirements", text::SPECIAL);
