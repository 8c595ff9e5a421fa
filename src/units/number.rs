//! The digits of a typed number: decimal marks, thousands groups and fractions.

use super::{Locale, ReadError};

/// A number without its sign or unit.
pub(super) struct Numeral {
    pub value: f64,
    /// What the other locale would read, for the one form on which they differ.
    pub other: Option<f64>,
}

/// Reads digits and marks. `locale` decides `1.750`; with none, the mark is always decimal.
pub(super) fn read_decimal(text: &str, locale: Option<Locale>) -> Result<Numeral, ReadError> {
    let (digits, exponent) = text.split_at(text.find(['e', 'E']).unwrap_or(text.len()));
    let value_with = |decimal_at: Option<usize>| {
        let (whole, fraction) = decimal_at.map_or((digits, ""), |at| (&digits[..at], &digits[at + 1..]));
        let whole = ungroup(whole).ok_or(ReadError::Malformed)?;
        if !all_digits(fraction) {
            return Err(ReadError::Malformed);
        }
        let value: f64 = format!("{whole}.{fraction}{exponent}").parse().map_err(|_| ReadError::Malformed)?;
        if value.is_finite() { Ok(value) } else { Err(ReadError::TooLarge) }
    };
    let plain = |decimal_at| value_with(decimal_at).map(|value| Numeral { value, other: None });

    let Some(at) = digits.rfind(['.', ',']) else { return plain(None) };
    let (before, mark, after) = (&digits[..at], char::from(digits.as_bytes()[at]), &digits[at + 1..]);
    if before.contains(mark) {
        return if locale.is_some() { plain(None) } else { Err(ReadError::Malformed) };
    }
    match locale {
        Some(locale) if exponent.is_empty() && after.len() == 3 && leads_a_group(before) => {
            let (decimal, grouped) = (value_with(Some(at))?, value_with(None)?);
            let (value, other) = if mark == locale.decimal_mark() { (decimal, grouped) } else { (grouped, decimal) };
            Ok(Numeral { value, other: Some(other) })
        }
        _ => plain(Some(at)),
    }
}

/// Reads `7/16`, `2-7/16`, `2 7/16` or `2.7/16`. Only the denominators of inches and small motors count as fractions.
pub(super) fn read_fraction(text: &str) -> Result<f64, ReadError> {
    let whole_number = |digits: &str| digits.trim().parse::<u32>().map(f64::from).map_err(|_| ReadError::Fraction);
    let (front, denominator) = text.split_once('/').ok_or(ReadError::Fraction)?;
    let (whole, numerator) = front.trim().rsplit_once([' ', '-', '.']).unwrap_or(("0", front));
    let whole = whole_number(whole.trim_end_matches([' ', '-', '.']))?;
    let (numerator, denominator) = (whole_number(numerator)?, whole_number(denominator)?);
    let usual = [2.0, 3.0, 4.0, 6.0, 8.0, 16.0, 32.0, 64.0].contains(&denominator);
    if usual && numerator < denominator { Ok(whole + numerator / denominator) } else { Err(ReadError::Fraction) }
}

fn all_digits(text: &str) -> bool {
    text.bytes().all(|byte| byte.is_ascii_digit())
}

fn leads_a_group(digits: &str) -> bool {
    (1..=3).contains(&digits.len()) && all_digits(digits) && !digits.starts_with('0')
}

/// The bare digits, if they are grouped in threes by one kind of mark or not at all.
fn ungroup(whole: &str) -> Option<String> {
    let Some(mark) = whole.chars().find(|c| !c.is_ascii_digit()) else { return Some(whole.to_owned()) };
    let mut groups = whole.split(mark);
    let well_grouped = "., ".contains(mark)
        && groups.next().is_some_and(leads_a_group)
        && groups.all(|group| group.len() == 3 && all_digits(group));
    well_grouped.then(|| whole.replace(mark, ""))
}
