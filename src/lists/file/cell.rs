//! What one cell of a spreadsheet holds.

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
    /// Such as `#DIV/0!`.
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
        match label.trim() {
            "" => Self::Number(number),
            label => Self::Labelled(format!("{number} {label}")),
        }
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
}

/// Without spaces, control characters, byte-order marks and zero-width spaces at its ends.
pub(super) fn trimmed(text: &str) -> &str {
    text.trim_matches(|c: char| c.is_whitespace() || c.is_control() || matches!(c, '\u{feff}' | '\u{200b}'))
}
