//! What Kaydon's method does with each field of the form.

use crate::catalog::Table;
use crate::duty::common::{AMBIENT, MIN_AMBIENT, SERVICE_FACTOR};
use crate::duty::fields;
use crate::duty::questionnaire::installation::{LUBRICANT, SITE_NOTES};
use crate::duty::questionnaire::{enquiry, ring::*};
use crate::duty::slewing::*;
use crate::select::Coverage;
use crate::select::coverage::Fields;

const LOADS: Fields =
    fields![APPLICATION, SERVICE_FACTOR, INCLUDED_FACTOR, FLEXIBILITY, LOAD_CASES, AXIAL, RADIAL, MOMENT];
const DRIVE: Fields =
    fields![GEAR, GEAR_TORQUE, ADD_FRICTION, PINIONS, PINIONS_OPPOSED, SPEED, MAX_SPEED, ROTATION, SWING];
const SERVICE: Fields = fields![LIFE, REVOLUTIONS, AXIAL_DIRECTION, AXIS, TILT, TILT_RANGE, SHOCK, SHOCK_DESCRIPTION];
const SITE: Fields = fields![MIN_AMBIENT, NORMAL_AMBIENT, AMBIENT, LUBRICANT, SITE_NOTES, REPLACEMENT_REASON];
const SIZE: Fields = fields![MIN_BORE, MAX_OUTER, MAX_HEIGHT, ELEMENT_DIAMETER];
const DESCRIBING: Fields = fields![TYPE, NAME, DESCRIPTION, PURPOSE];

pub(super) fn of_series(series: &Table) -> &'static Coverage {
    static WITH_LIFE: Coverage = Coverage {
        read: &[LOADS, DRIVE, SERVICE, SITE, SIZE, WISHES, fields![TIME]],
        passed_on: &[DESCRIBING, enquiry::FIELDS],
    };
    // With no life rating, every case counts in full.
    static STATIC: Coverage = Coverage {
        read: &[LOADS, DRIVE, SERVICE, SITE, SIZE, WISHES],
        passed_on: &[fields![TIME], DESCRIBING, enquiry::FIELDS],
    };
    if super::is_rated_for_life(series) { &WITH_LIFE } else { &STATIC }
}
