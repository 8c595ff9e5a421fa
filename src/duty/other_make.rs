//! The nameplate of an installed backstop or coupling that is in no catalogue.

#![expect(missing_docs, reason = "a field is described by its key and its label")]

use super::common::{SHAFT_RANGE, SPEED_RANGE, TORQUE_RANGE};
use super::{Field, Record, Section};
use crate::duty::typed::{FieldOf, fields};
use crate::text::{Text, range::other as text};
use crate::units::{Length, Speed, Torque};

pub(crate) const FIELDS: &[&Field] = fields![MAKE, TORQUE, MAX_SPEED, MAX_BORE];
pub(super) const SECTION: Section = Section { title: text::SECTION, fields: FIELDS };

pub static MAKE: FieldOf<String> = FieldOf::text("other_make", text::MAKE, text::MAKE_HELP, 80);
pub static TORQUE: FieldOf<Torque> = FieldOf::number("other_torque_nm", text::TORQUE, text::TORQUE_HELP, TORQUE_RANGE);
pub static MAX_SPEED: FieldOf<Speed> =
    FieldOf::number("other_max_speed_rpm", text::MAX_SPEED, Text::EMPTY, SPEED_RANGE);
pub static MAX_BORE: FieldOf<Length> = FieldOf::number("other_max_bore_mm", text::MAX_BORE, Text::EMPTY, SHAFT_RANGE);

pub(crate) fn is_stated(duty: &Record) -> bool {
    FIELDS.iter().any(|field| duty.has(field))
}

/// What the user calls the part.
pub(crate) fn name(duty: &Record) -> Option<&str> {
    match duty.get(&MAKE) {
        Some(super::Value::Text(name)) if !name.trim().is_empty() => Some(name.trim()),
        _ => None,
    }
}
