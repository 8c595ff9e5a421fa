//! What one control holds.

use crate::duty::{Field, Range, Value};
use crate::text::Message;
use crate::units::{Format, Reading, Unit, plain_number};

const SHOWN_DIGITS: i32 = 7;
/// For the endless digits of a conversion: 150 kW shows as 201.15 hp.
const CONVERTED_DIGITS: i32 = 5;

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Entry {
    pub text: String,
    /// The unit chosen beside the text; none follows the unit system.
    pub unit: Option<&'static Unit>,
    /// The value behind a text that the app wrote, so that showing it rounded does not change the answer.
    exact: Option<f64>,
    /// What the user may have meant instead: that value after another unit was chosen for the same digits, or the
    /// other reading of a text that the app has since rewritten.
    pub(super) displaced: Option<f64>,
}

impl Entry {
    pub(super) fn typed(text: &str, unit: Option<&'static Unit>) -> Self {
        Self { text: text.to_owned(), unit, ..Self::default() }
    }

    pub(super) fn in_unit(&self, unit: &'static Unit) -> Self {
        Self { displaced: self.exact.or(self.displaced), ..Self::typed(&self.text, Some(unit)) }
    }

    pub(super) fn exact(value: f64, range: &Range, unit: Option<&'static Unit>, format: Format) -> Self {
        let shown_in = unit.unwrap_or(range.dimension.unit_in(format.units));
        let digits = |count| plain_number(range.dimension.to_unit(value, shown_in), count, format.locale);
        // Twelve digits, since a link's fourteen leave noise in the last ones.
        let is_converted = shown_in != range.dimension.base_unit() && digits(SHOWN_DIGITS) != digits(12);
        let text = digits(if is_converted { CONVERTED_DIGITS } else { SHOWN_DIGITS });
        Self { text, unit, exact: Some(value), displaced: None }
    }

    /// Whether the text is the user's own, and not written by the app.
    pub(super) fn is_typed(&self) -> bool {
        self.exact.is_none()
    }

    pub fn is_blank(&self) -> bool {
        self.text.trim().is_empty()
    }

    /// The unit that a bare number stands in.
    pub fn unit_for(&self, range: &Range, format: Format) -> &'static Unit {
        self.unit.unwrap_or(range.dimension.unit_in(format.units))
    }

    /// What the text of a number field says, whether or not it is within the field's limits.
    pub fn reading(&self, range: &Range, format: Format) -> Result<Reading, Message> {
        let unit = self.unit_for(range, format);
        let reading = match self.exact {
            Some(value) => Reading { value, unit, other: None },
            None => range.read(&self.text, unit, format.locale)?,
        };
        // Back in its own unit, it differs only by the rounding of the text.
        let differs = |old: &f64| (old - reading.value).abs() > 1e-3 * old.abs();
        let other = self.displaced.filter(differs).or(reading.other).or(range.likely_meant(reading.value));
        Ok(Reading { other, ..reading })
    }

    /// None if it is blank.
    pub(super) fn read(&self, field: &Field, format: Format) -> Option<Result<Value, Message>> {
        (!self.is_blank()).then(|| match field.range() {
            Some(range) => self.reading(range, format).map(|reading| Value::Number(reading.value)),
            None => field.read_word(&self.text),
        })
    }

    pub(super) fn reformatted(&self, range: &Range, from: Format, to: Format) -> Self {
        let new_units = from.units != to.units;
        let rewritten = |reading: Reading, unit| Self {
            displaced: range.doubted(reading),
            ..Self::exact(reading.value, range, unit, to)
        };
        match self.reading(range, from) {
            Ok(reading) if new_units => rewritten(reading, None),
            Ok(reading) if self.exact.is_some() || reading.other.is_some() => {
                rewritten(reading, self.unit_worth_keeping(reading.unit, range, to))
            }
            Err(_) if new_units && self.is_blank() => Self::default(),
            // Half-typed text keeps the unit it was typed in.
            Err(_) if new_units => Self::typed(&self.text, Some(self.unit_for(range, from))),
            _ => self.clone(),
        }
    }

    fn unit_worth_keeping(&self, unit: &'static Unit, range: &Range, format: Format) -> Option<&'static Unit> {
        (self.unit.is_some() || unit != range.dimension.unit_in(format.units)).then_some(unit)
    }
}
