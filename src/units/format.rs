//! Numbers for people to read. Nothing is rounded anywhere else.

use super::{DEGREE, Dimension, INCH, Locale, MM, Quantity, Unit, UnitSystem};

/// The language and units that text is written in.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Format {
    /// The language.
    pub locale: Locale,
    /// The units.
    pub units: UnitSystem,
}

impl From<Locale> for Format {
    fn from(locale: Locale) -> Self {
        Self { locale, units: UnitSystem::Metric }
    }
}

impl Format {
    /// At least four significant digits, with thousands grouped.
    pub(crate) fn number(self, value: f64) -> String {
        self.rounded(value, decimals_for(value, 4))
    }

    /// At most `decimals` decimals, with thousands grouped.
    pub(crate) fn rounded(self, value: f64, decimals: usize) -> String {
        let digits = trimmed(value.abs(), decimals);
        let (whole, fraction) = digits.split_once('.').unwrap_or((&digits, ""));
        let mut text = String::from(if value < 0.0 && digits != "0" { "−" } else { "" });
        for (index, digit) in whole.chars().enumerate() {
            if index > 0 && (whole.len() - index) % 3 == 0 {
                text.push(self.locale.group_mark());
            }
            text.push(digit);
        }
        if !fraction.is_empty() {
            text.push(self.locale.decimal_mark());
            text.push_str(fraction);
        }
        text
    }

    /// With its unit, such as `29,952 N·m`.
    pub(crate) fn quantity(self, quantity: Quantity) -> String {
        self.quantity_in(quantity, quantity.dimension.unit_in(self.units))
    }

    /// Six digits, which keep a shaft in sixteenths of an inch exact in either unit.
    pub(crate) fn exact(self, quantity: Quantity) -> String {
        let unit = quantity.dimension.unit_in(self.units);
        let value = quantity.dimension.to_unit(quantity.value, unit);
        with_symbol(&self.rounded(value, decimals_for(value, 6)), unit)
    }

    pub(crate) fn quantity_in(self, quantity: Quantity, unit: &Unit) -> String {
        with_symbol(&self.magnitude_in(quantity, unit), unit)
    }

    pub(crate) fn magnitude_in(self, quantity: Quantity, unit: &Unit) -> String {
        let value = quantity.dimension.to_unit(quantity.value, unit);
        // Lengths keep the precision they are machined to.
        let least_decimals = if *unit == INCH { 3 } else { usize::from(*unit == MM) };
        self.rounded(value, decimals_for(value, 4).max(least_decimals))
    }
}

fn with_symbol(digits: &str, unit: &Unit) -> String {
    let space = if unit.symbol.is_empty() || *unit == DEGREE { "" } else { "\u{a0}" };
    [digits, space, unit.symbol].concat()
}

/// Ungrouped, so that it reads back the same in that locale.
pub(crate) fn plain_number(value: f64, significant_digits: i32, locale: Locale) -> String {
    let digits = trimmed(value + 0.0, decimals_for(value, significant_digits));
    digits.chars().map(|c| if c == '.' { locale.decimal_mark() } else { c }).collect()
}

/// As JSON spells it, without the noise that a unit conversion leaves in the last digits.
pub(crate) fn json_number(value: f64) -> String {
    plain_number(value, 14, Locale::En)
}

fn decimals_for(value: f64, significant_digits: i32) -> usize {
    if value == 0.0 || !value.is_finite() {
        return 0;
    }
    (significant_digits - 1 - value.abs().log10().floor() as i32).clamp(0, 20) as usize
}

fn trimmed(value: f64, decimals: usize) -> String {
    let text = format!("{value:.decimals$}");
    if decimals == 0 { text } else { text.trim_end_matches('0').trim_end_matches('.').to_owned() }
}

impl Dimension {
    /// With its unit, for where the grouping is the very thing in doubt.
    pub(crate) fn ungrouped(self, value: f64, unit: &Unit, locale: Locale) -> String {
        with_symbol(&plain_number(self.to_unit(value, unit), 6, locale), unit)
    }
}
