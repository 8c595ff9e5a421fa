//! What is entered in a ring's inspection record.

use super::slewing::ELEMENT_DIAMETER;
use super::wear::{ELEMENT, RING, reading};
use super::{Form, Range, Section};
use crate::duty::typed::{FieldOf, fields};
use crate::text::Text;
use crate::text::screen::inspections as text;
use crate::units::{Dimension, Length, Time};

/// Which ring is installed.
pub(crate) static RING_FORM: Form = Form {
    id: "installed-ring",
    title: text::RING,
    sections: &[Section { title: text::RING, fields: fields![RING, ELEMENT, ELEMENT_DIAMETER] }],
    example: "",
    cross_check: |_, _| {},
};

/// One inspection, but for its date.
pub(crate) static FORM: Form = Form {
    id: "inspection",
    title: text::NEW,
    sections: &[Section {
        title: text::NEW,
        fields: fields![TILT[0], TILT[1], TILT[2], TILT[3], HOURS, WHEN_NEW, NOTE],
    }],
    example: "",
    cross_check: |_, _| {},
};

pub(crate) static TILT: [FieldOf<Length>; 4] = [
    reading("tilt_0_mm", text::TILT_0),
    reading("tilt_90_mm", text::TILT_90),
    reading("tilt_180_mm", text::TILT_180),
    reading("tilt_270_mm", text::TILT_270),
];
pub(crate) static HOURS: FieldOf<Time> =
    FieldOf::number("hours", text::HOURS, text::HOURS_HELP, Range::new(Dimension::Time, 0.0, 1e6));
pub(crate) static WHEN_NEW: FieldOf<bool> = FieldOf::flag("when_new", text::WHEN_NEW, text::WHEN_NEW_HELP);
pub(crate) static NOTE: FieldOf<String> = FieldOf::text("note", text::NOTE, Text::EMPTY, 200);
