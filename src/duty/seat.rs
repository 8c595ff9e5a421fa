//! The steels and the key at a shaft's seat, for every calculator whose parts are keyed to shafts.

#![expect(missing_docs, reason = "a field is described by its key and its label")]

use super::common::SHAFT_RANGE;
use super::field::Preset;
use super::{Field, Range, Section};
use crate::catalog::STANDARDS_STEELS;
use crate::duty::typed::{FieldOf, choices, fields};
use crate::text::{Text, seat as text};
use crate::units::{Dimension, Length, Stress};

pub(crate) const FIELDS: &[&Field] = fields![SHAFT_YIELD, KEY_YIELD, KEY_STANDARD, KEYS, KEY_LENGTH];
pub(super) const SECTION: Section = Section { title: text::SHAFT_AND_KEY, fields: FIELDS };

const YIELD_RANGE: Range = Range { presets: steels, ..Range::new(Dimension::Stress, 20.0, 2_500.0) };

choices! {
    /// The choices of `key_standard`.
    KeyStandard {
        Din = "din", text::METRIC_KEY;
        Ansi = "ansi", text::INCH_KEY;
    }
}

pub static SHAFT_YIELD: FieldOf<Stress> =
    FieldOf::number("shaft_yield_mpa", text::SHAFT_YIELD, text::SHAFT_YIELD_HELP, YIELD_RANGE);
pub static KEY_YIELD: FieldOf<Stress> =
    FieldOf::number("key_yield_mpa", text::KEY_YIELD, text::KEY_YIELD_HELP, YIELD_RANGE);
pub static KEY_STANDARD: FieldOf<KeyStandard> = FieldOf::switch("key_standard", text::KEY_STANDARD, Text::EMPTY);
pub static KEYS: FieldOf<f64> = FieldOf::number("keys", text::KEYS, text::KEYS_HELP, Range::count(1.0, 2.0).or(1.0));
pub static KEY_LENGTH: FieldOf<Length> =
    FieldOf::number("key_length_mm", text::KEY_LENGTH, text::KEY_LENGTH_HELP, SHAFT_RANGE);

fn steels() -> Vec<Preset> {
    STANDARDS_STEELS
        .rows()
        .map(|steel| Preset { label: steel.name(), value: steel.yield_strength().in_mpa() })
        .collect()
}
