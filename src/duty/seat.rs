//! The steels and the key at a shaft's seat, for every calculator whose parts are keyed to shafts.

use super::common::SHAFT_RANGE;
use super::field::Preset;
use super::{Choice, Field, Range, Section};
use crate::catalog::STANDARDS_STEELS;
use crate::text::{Text, seat as text};
use crate::units::Dimension;

pub(crate) const FIELDS: &[&Field] = &[&SHAFT_YIELD, &KEY_YIELD, &KEY_STANDARD, &KEYS, &KEY_LENGTH];
pub(super) const SECTION: Section = Section { title: text::SHAFT_AND_KEY, fields: FIELDS };

const YIELD_RANGE: Range = Range { presets: steels, ..Range::new(Dimension::Stress, 20.0, 2_500.0) };

pub(crate) static SHAFT_YIELD: Field =
    Field::number("shaft_yield_mpa", text::SHAFT_YIELD, text::SHAFT_YIELD_HELP, YIELD_RANGE);
pub(crate) static KEY_YIELD: Field = Field::number("key_yield_mpa", text::KEY_YIELD, text::KEY_YIELD_HELP, YIELD_RANGE);
pub(crate) static KEY_STANDARD: Field = Field::switch(
    "key_standard",
    text::KEY_STANDARD,
    Text::EMPTY,
    &[Choice::new("din", text::METRIC_KEY), Choice::new("ansi", text::INCH_KEY)],
);
pub(crate) static KEYS: Field = Field::number("keys", text::KEYS, text::KEYS_HELP, Range::count(1.0, 2.0).or(1.0));
pub(crate) static KEY_LENGTH: Field =
    Field::number("key_length_mm", text::KEY_LENGTH, text::KEY_LENGTH_HELP, SHAFT_RANGE);

fn steels() -> Vec<Preset> {
    STANDARDS_STEELS.rows().map(|steel| Preset { label: steel.name(), value: steel.yield_strength() }).collect()
}
