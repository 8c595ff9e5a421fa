//! What one cell of a spreadsheet holds.

use crate::range::price::currency_of;
use crate::text::outcome::{NO, YES};
use crate::units::{Locale, plain_number};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Cell<T> {
    Blank,
    Text(T),
    Number(f64),
    /// A number shown as a percentage: 2 for 200 %.
    Percent(f64),
    /// A number that its format follows with a label, such as a unit: in JSON spelling, a space, and the label.
    Labelled(T),
    Flag(bool),
    /// In ISO spelling.
    Date(T),
    /// Such as `#DIV/0!`; or a formula, from its `=` on, that was saved without a value.
    Error(T),
}

impl<T> Cell<T> {
    pub fn map<U>(self, convert: impl FnOnce(T) -> U) -> Cell<U> {
        match self {
            Self::Blank => Cell::Blank,
            Self::Text(text) => Cell::Text(convert(text)),
            Self::Number(number) => Cell::Number(number),
            Self::Percent(number) => Cell::Percent(number),
            Self::Labelled(text) => Cell::Labelled(convert(text)),
            Self::Flag(flag) => Cell::Flag(flag),
            Self::Date(text) => Cell::Date(convert(text)),
            Self::Error(text) => Cell::Error(convert(text)),
        }
    }
}

impl Cell<String> {
    pub fn number_with(number: f64, label: &str) -> Self {
        // Brackets and a dash after it only show its sign.
        match label.trim_matches(|c: char| c.is_whitespace() || "()-".contains(c)) {
            "" => Self::Number(number),
            label => Self::Labelled(format!("{number} {label}")),
        }
    }

    /// Of what a format puts before a number, only a currency says anything about it.
    pub fn number_between(before: &str, number: f64, after: &str) -> Self {
        let sign = before.trim_matches(|c: char| c.is_whitespace() || "(-".contains(c));
        match Self::number_with(number, after) {
            Self::Number(_) if currency_of(sign).is_some() => Self::number_with(number, sign),
            cell => cell,
        }
    }

    pub fn uncalculated(formula: &str) -> Self {
        Self::Error(["=", if formula.is_empty() { "…" } else { formula.trim_start_matches('=') }].concat())
    }

    pub fn borrowed(&self) -> Cell<&str> {
        match self {
            Self::Text(text) => Cell::Text(text),
            Self::Labelled(text) => Cell::Labelled(text),
            Self::Date(text) => Cell::Date(text),
            Self::Error(text) => Cell::Error(text),
            without_text => without_text.clone().map(|_| ""),
        }
    }
}

impl<'a> Cell<&'a str> {
    pub fn is_blank(self) -> bool {
        matches!(self.map(trimmed), Self::Blank | Self::Text(""))
    }

    pub fn text(self) -> Option<&'a str> {
        if let Self::Text(text) = self { Some(text) } else { None }
    }

    /// The number of a numeric cell that is not a percentage, and the label that its format gives it, if any.
    pub fn number(self) -> Option<(f64, &'a str)> {
        match self {
            Self::Number(number) => Some((number, "")),
            Self::Labelled(text) => {
                text.split_once(' ').and_then(|(number, label)| Some((number.parse().ok()?, label)))
            }
            _ => None,
        }
    }

    /// Much as a spreadsheet shows it.
    pub fn shown(self, locale: Locale) -> String {
        match self {
            Self::Blank => String::new(),
            Self::Text(text) | Self::Date(text) | Self::Error(text) => text.to_owned(),
            Self::Number(number) => plain_number(number, 15, locale),
            Self::Percent(number) => plain_number(100.0 * number, 14, locale) + "%",
            Self::Labelled(_) => {
                let (number, label) = self.number().unwrap_or_default();
                [&plain_number(number, 15, locale), " ", label].concat()
            }
            Self::Flag(flag) => flag.to_string(),
        }
    }

    /// As text that reads back to the same value in any language.
    pub fn written(self, locale: Locale) -> String {
        match (self, self.number()) {
            (_, Some((number, ""))) => unambiguous(number, locale),
            (_, Some((number, label))) => [&unambiguous(number, locale), " ", label].concat(),
            (Self::Percent(number), _) => {
                unambiguous(plain_number(100.0 * number, 14, Locale::En).parse().unwrap_or(100.0 * number), locale)
                    + "%"
            }
            (Self::Flag(flag), _) => if flag { YES } else { NO }.get(locale).to_owned(),
            _ => self.shown(locale),
        }
    }
}

/// Every digit of a number, in a form that reads the same in both languages: 1.125 is written `1.1250`.
pub fn unambiguous(number: f64, locale: Locale) -> String {
    let mut digits = (number + 0.0).to_string();
    if digits.split_once('.').is_some_and(|(_, decimals)| decimals.len() == 3) {
        digits.push('0');
    }
    digits.replace('.', locale.decimal_mark().encode_utf8(&mut [0; 4]))
}

/// As a stock code or a tag may have, such as `00123`. It is kept as text, which still reads as its number.
pub(super) fn has_leading_zero(shown: &str) -> bool {
    shown.len() > 1 && shown.starts_with('0') && shown.bytes().all(|byte| byte.is_ascii_digit())
}

/// Without spaces, control characters, byte-order marks and zero-width spaces at its ends.
pub(super) fn trimmed(text: &str) -> &str {
    text.trim_matches(|c: char| c.is_whitespace() || c.is_control() || matches!(c, '\u{feff}' | '\u{200b}'))
}
