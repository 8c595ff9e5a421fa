//! Amounts in whole cents, so that a quotation adds up as it is printed.

use crate::range::price;
use crate::units::Format;
use crate::workbook::Value;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Money {
    /// In the currency's smallest unit.
    units: i128,
    /// Empty if the range names none.
    pub currency: String,
}

impl Money {
    pub fn new(amount: f64, currency: &str) -> Self {
        Self { units: price::in_smallest_unit(amount, currency) as i128, currency: currency.to_owned() }
    }

    pub fn times(&self, count: usize) -> Self {
        self.with(self.units * count as i128)
    }

    pub fn percent(&self, percent: f64) -> Self {
        self.with(rounded(self.units * (percent * 1e4).round() as i128, 1_000_000))
    }

    pub fn plus(&self, other: &Self) -> Self {
        self.with(self.units + other.units)
    }

    pub fn negated(&self) -> Self {
        self.with(-self.units)
    }

    /// Such as `BRL 18,500.00`.
    pub fn text(&self, format: Format) -> String {
        price::text(self.units as f64, &self.currency, format)
    }

    pub fn cell(&self) -> Value {
        let decimals = if price::has_cents(&self.currency) { 2 } else { 0 };
        Value::Money(self.units as f64 / f64::from(10_u32.pow(decimals)), decimals as usize)
    }

    fn with(&self, units: i128) -> Self {
        Self { units, currency: self.currency.clone() }
    }
}

/// A half goes up.
fn rounded(dividend: i128, divisor: i128) -> i128 {
    (dividend + divisor / 2) / divisor
}
