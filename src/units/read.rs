//! The one reader of typed quantities, behind the forms, the lists and the API.

use super::number::{Numeral, read_decimal, read_fraction};
use super::{CV, Dimension, HP, INCH, Locale, Unit};

/// What a text was understood to say.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Reading {
    /// In the dimension's base unit.
    pub value: f64,
    /// The unit it was stated in.
    pub unit: &'static Unit,
    /// What the other locale would read, where they differ.
    pub other: Option<f64>,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum ReadError {
    Empty,
    NotANumber,
    /// Marks that are neither one decimal mark nor groups of three.
    Malformed,
    TooLarge,
    /// A slash, outside a proper fraction of an inch or a horsepower.
    Fraction,
    /// Holds the unit as typed.
    WrongUnit(String),
}

/// Reads a number with an optional unit. A bare number is in `bare_unit`.
pub(crate) fn read_quantity(
    text: &str,
    dimension: Dimension,
    bare_unit: &'static Unit,
    locale: Locale,
) -> Result<Reading, ReadError> {
    let text = with_plain_characters(text);
    let text = text.trim().trim_start_matches(['Ø', 'ø', '⌀']).trim_start();
    if text.is_empty() {
        return Err(ReadError::Empty);
    }
    let sign = if text.starts_with('-') { -1.0 } else { 1.0 };
    let (numeral, unit_name) = split_unit(text.strip_prefix(['-', '+']).unwrap_or(text).trim_start());
    if !numeral.contains(|c: char| c.is_ascii_digit()) {
        return Err(ReadError::NotANumber);
    }
    let unit = match unit_name {
        "" => bare_unit,
        name => dimension.find_unit(name).ok_or_else(|| ReadError::WrongUnit(name.to_owned()))?,
    };
    let Numeral { value, other } = if !numeral.contains('/') {
        // Inches are written to three decimals and never reach a thousand.
        read_decimal(numeral, (*unit != INCH).then_some(locale))?
    } else if [&INCH, &HP, &CV].contains(&unit) {
        Numeral { value: read_fraction(numeral)?, other: None }
    } else {
        return Err(ReadError::Fraction);
    };
    let to_base = |value: f64| dimension.to_base(sign * value, unit) + 0.0;
    let reading = Reading { value: to_base(value), unit, other: other.map(to_base) };
    if reading.value.is_finite() { Ok(reading) } else { Err(ReadError::TooLarge) }
}

/// Replaces typographic minus signs, spaces and fractions by what a keyboard has.
fn with_plain_characters(text: &str) -> String {
    let mut plain = String::with_capacity(text.len());
    for c in text.chars() {
        match c {
            '−' | '–' => plain.push('-'),
            '⁄' => plain.push('/'),
            '½' => plain.push_str(" 1/2"),
            '¼' => plain.push_str(" 1/4"),
            '¾' => plain.push_str(" 3/4"),
            '⅛' => plain.push_str(" 1/8"),
            '⅜' => plain.push_str(" 3/8"),
            '⅝' => plain.push_str(" 5/8"),
            '⅞' => plain.push_str(" 7/8"),
            c if c.is_whitespace() => plain.push(' '),
            c => plain.push(c),
        }
    }
    plain
}

fn split_unit(text: &str) -> (&str, &str) {
    // The one unit that starts with a digit.
    if let Some(numeral) = text.strip_suffix(" 1/min") {
        return (numeral.trim(), "1/min");
    }
    let starts_exponent = |at: usize| {
        let after = &text[at + 1..];
        after.strip_prefix(['-', '+']).unwrap_or(after).starts_with(|c: char| c.is_ascii_digit())
    };
    let in_numeral = |at: usize, c: char| match c {
        '0'..='9' | '.' | ',' | ' ' | '-' | '+' => true,
        '/' => !text[at..].starts_with("/min"),
        'e' | 'E' => starts_exponent(at),
        _ => false,
    };
    let end = text.char_indices().find(|&(at, c)| !in_numeral(at, c)).map_or(text.len(), |(at, _)| at);
    (text[..end].trim(), text[end..].trim())
}
