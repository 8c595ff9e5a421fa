//! The one description of a field, which drives its control, its link key, its list column and its errors.

use super::problem::excerpt;
use super::{Notation, Value};
use crate::text::{Arg, Message, Text, problem as text};
use crate::units::{Dimension, Locale, ReadError, Reading, Unit, read_quantity};

#[derive(Debug)]
pub struct Field {
    pub(crate) key: &'static str,
    pub(crate) label: Text,
    /// One line, shown under the control.
    pub(crate) help: Text,
    pub(crate) input: Input,
}

#[derive(Debug)]
pub(crate) enum Input {
    Number(Range),
    Choice {
        choices: Choices,
        default: Option<&'static str>,
    },
    Flag {
        default: bool,
    },
    Text {
        max_chars: usize,
    },
    /// A table, such as the load cases. `noun` names one row.
    Rows {
        noun: Text,
        fields: &'static [&'static Field],
        max: usize,
    },
}

/// The values a number may take, in the base unit.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Range {
    pub dimension: Dimension,
    pub min: f64,
    pub max: f64,
    pub whole: bool,
    pub notation: Notation,
    pub default: Option<f64>,
    /// Usual values that a form offers by name.
    pub presets: fn() -> Vec<Preset>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Preset {
    pub label: Text,
    pub value: f64,
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Choices {
    Fixed(&'static [Choice]),
    /// Read from a catalogue table.
    Listed(fn() -> Vec<Choice>),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Choice {
    pub id: &'static str,
    pub label: Text,
    pub group: Option<Text>,
}

impl Choice {
    pub const fn new(id: &'static str, label: Text) -> Self {
        Self { id, label, group: None }
    }
}

impl Choices {
    pub fn all(self) -> Vec<Choice> {
        match self {
            Self::Fixed(choices) => choices.to_vec(),
            Self::Listed(list) => list(),
        }
    }

    pub fn find(self, id: &str) -> Option<Choice> {
        self.all().into_iter().find(|choice| choice.id == id)
    }
}

impl Range {
    pub const fn new(dimension: Dimension, min: f64, max: f64) -> Self {
        Self { dimension, min, max, whole: false, notation: Notation::Plain, default: None, presets: Vec::new }
    }

    pub const fn count(min: f64, max: f64) -> Self {
        Self { whole: true, ..Self::new(Dimension::Number, min, max) }
    }

    pub const fn ratio(min: f64, max: f64) -> Self {
        Self::new(Dimension::Number, min, max).written_as(Notation::Ratio)
    }

    pub const fn written_as(self, notation: Notation) -> Self {
        Self { notation, ..self }
    }

    pub const fn or(self, default: f64) -> Self {
        Self { default: Some(default), ..self }
    }

    pub fn check(&self, value: f64) -> Result<(), Message> {
        // A limit typed in another unit may miss by a rounding error.
        let slack = |limit: f64| limit.abs() * 1e-9;
        match value {
            _ if !value.is_finite() => Err(text::not_finite()),
            _ if value <= 0.0 && self.min > 0.0 => Err(text::not_positive()),
            _ if value < 0.0 && self.min == 0.0 => Err(text::negative()),
            _ if value < self.min - slack(self.min) => Err(self.too_small(value)),
            _ if value > self.max + slack(self.max) => Err(text::too_large(self.dimension.of(self.max))),
            _ if self.whole && value.fract() != 0.0 => Err(text::not_whole()),
            _ => Ok(()),
        }
    }

    fn too_small(&self, value: f64) -> Message {
        let (limit, percent) = (self.dimension.of(self.min), self.dimension.of(100.0 * value));
        // A nameplate gives the stall torque as a ratio.
        let is_ratio =
            self.dimension == Dimension::Percent && self.min >= 100.0 && (self.min..=self.max).contains(&percent.value);
        if is_ratio { text::particular::too_small(limit, value, percent) } else { text::too_small(limit) }
    }
}

impl Dimension {
    /// Reads typed text, or words the reason it cannot be read.
    pub(crate) fn read(self, typed: &str, bare_unit: &'static Unit, locale: Locale) -> Result<Reading, Message> {
        read_quantity(typed, self, bare_unit, locale).map_err(|error| match error {
            ReadError::Empty => text::empty(),
            ReadError::NotANumber => text::not_a_number(excerpt(typed)),
            ReadError::Malformed => text::malformed_number(excerpt(typed)),
            ReadError::TooLarge => text::not_finite(),
            ReadError::Fraction if matches!(self, Self::Length | Self::Distance | Self::Power) => {
                text::bad_fraction(excerpt(typed))
            }
            ReadError::Fraction => text::particular::bad_fraction(excerpt(typed)),
            ReadError::WrongUnit(unit) if self == Self::Number => text::unexpected_unit(excerpt(&unit)),
            ReadError::WrongUnit(unit) => {
                text::wrong_unit(excerpt(&unit), self.units().iter().map(|unit| unit.symbol()).collect())
            }
        })
    }

    /// For where no form shows how a number was read: without a region to decide `1.750`, it is refused.
    pub(crate) fn read_for_certain(
        self,
        typed: &str,
        bare_unit: &'static Unit,
        locale: Locale,
    ) -> Result<f64, Message> {
        let Reading { value, unit, other } = self.read(typed, bare_unit, locale)?;
        let Some(other) = other.filter(|_| locale.lacks_region()) else { return Ok(value) };
        let [one, other] = [value, other].map(|reading| self.ungrouped(reading, unit, locale));
        Err(text::region_needed(excerpt(typed), one, other))
    }
}

impl Field {
    pub(crate) fn range(&self) -> Option<&Range> {
        if let Input::Number(range) = &self.input { Some(range) } else { None }
    }

    /// The value that a choice's id, a flag's `true` or `false`, or free text stands for.
    pub(crate) fn read_word(&self, typed: &str) -> Result<Value, Message> {
        match &self.input {
            Input::Choice { choices, .. } => choices
                .find(typed)
                .map(|choice| Value::Choice(choice.id))
                .ok_or_else(|| text::unknown_id(excerpt(typed))),
            Input::Flag { .. } => typed.parse().map(Value::Flag).map_err(|_| text::wrong_type(text::A_FLAG)),
            Input::Text { .. } => Ok(Value::Text(typed.to_owned())),
            Input::Number(_) => Err(text::wrong_type(text::A_NUMBER)),
            Input::Rows { .. } => Err(text::wrong_type(text::A_LIST_OF_OBJECTS)),
        }
    }

    /// A value as a person reads it. A table has no such form.
    pub(crate) fn shown(&self, value: &Value) -> Option<Arg> {
        match (&self.input, value) {
            (Input::Number(range), Value::Number(number)) => Some(range.dimension.of(*number).into()),
            (Input::Choice { choices, .. }, Value::Choice(id)) => choices.find(id).map(|choice| choice.label.into()),
            (_, Value::Flag(flag)) => {
                Some(if *flag { crate::text::outcome::YES } else { crate::text::outcome::NO }.into())
            }
            (_, Value::Text(words)) => Some(words.clone().into()),
            _ => None,
        }
    }
}

impl PartialEq for Field {
    fn eq(&self, other: &Self) -> bool {
        self.key == other.key
    }
}
