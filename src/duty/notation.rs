//! The trade's ways of writing a number in a form, beside the plain one.

use super::Range;
use super::problem::excerpt;
use crate::text::{Message, problem as text};
use crate::units::{Dimension, Locale, Reading, Unit};

const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Notation {
    Plain,
    /// A reduction: `28:1`, `1:28` or `i=28`.
    Ratio,
    /// A percentage that nameplates give as a multiple: `2.4` is 240 %.
    Multiple,
    /// A percentage of the rated load, of which people often name only the excess: 25 for 125 %.
    Overload,
}

impl Range {
    /// What typed text says, whether or not it is within the limits.
    pub fn read(&self, typed: &str, bare_unit: &'static Unit, locale: Locale) -> Result<Reading, Message> {
        let number = match self.notation {
            Notation::Ratio => reduction(typed).ok_or_else(|| text::bad_ratio(excerpt(typed)))?,
            _ => typed,
        };
        let power = power_of_ten(number).filter(|_| self.dimension == Dimension::Number);
        let reading = self.dimension.read(power.as_deref().unwrap_or(number), bare_unit, locale)?;
        if self.notation != Notation::Multiple || typed.contains('%') {
            return Ok(reading);
        }
        // `2,400` is a multiple in either language, since no motor stalls at 2400 %.
        let multiple = [Some(reading.value), reading.other].into_iter().flatten().find(|it| (1.0..=10.0).contains(it));
        Ok(multiple.map_or(reading, |multiple| Reading { value: 100.0 * multiple, other: None, ..reading }))
    }

    /// The value to offer for one that is too small to be meant.
    pub fn likely_meant(&self, value: f64) -> Option<f64> {
        let readings = match self.notation {
            Notation::Plain | Notation::Ratio => return None,
            _ if value <= 0.0 || value >= self.min => return None,
            Notation::Multiple => [Some(100.0 * value), None],
            Notation::Overload => [Some(100.0 * value), Some(100.0 + value)],
        };
        readings.into_iter().flatten().find(|meant| self.check(*meant).is_ok())
    }
}

/// The number of a ratio. None if neither side of its colon is 1.
fn reduction(typed: &str) -> Option<&str> {
    let named = typed.trim_start().strip_prefix(['i', 'I']).and_then(|rest| rest.trim_start().strip_prefix('='));
    let typed = named.unwrap_or(typed);
    let Some((first, second)) = typed.split_once(':') else { return Some(typed) };
    match (first.trim(), second.trim()) {
        (number, "1") | ("1", number) => Some(number).filter(|it| !it.is_empty() && !it.contains(':')),
        _ => None,
    }
}

/// `2 × 10^7` or `10⁷`, spelt as `2e7` or `1e7`.
fn power_of_ten(typed: &str) -> Option<String> {
    let (base, exponent) = typed.split_at(typed.find(|c| c == '^' || SUPERSCRIPTS.contains(c))?);
    let plain = |c: char| SUPERSCRIPTS.chars().zip('0'..='9').find(|(raised, _)| *raised == c).map_or(c, |it| it.1);
    let exponent: String = exponent.trim_start_matches('^').trim().chars().map(plain).collect();
    let factor = match base.trim().strip_suffix("10")?.trim_end() {
        "" => "1",
        factor => factor.strip_suffix(['x', 'X', '×', '*', '·'])?.trim_end(),
    };
    exponent.parse::<u8>().is_ok().then(|| [factor, "e", &exponent].concat())
}
