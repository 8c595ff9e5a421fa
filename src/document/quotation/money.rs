//! Amounts in whole cents, so that a quotation adds up as it is printed.

use crate::units::Format;
use crate::workbook::Value;

/// The currencies of ISO 4217 that have no minor unit.
const WHOLE: &str = "BIF CLP DJF GNF ISK JPY KMF KRW PYG RWF UGX VND VUV XAF XOF XPF";

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Money {
    /// In the currency's smallest unit.
    units: i128,
    /// Empty if the range names none.
    pub currency: String,
}

impl Money {
    pub fn new(amount: f64, currency: &str) -> Self {
        // Through millionths, since 1.005 is a little less than that in binary.
        let millionths = (amount * 1e6).round() as i128;
        Self { units: rounded(millionths, 10_i128.pow(6 - decimals(currency))), currency: currency.to_owned() }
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
        let (decimals, sign) = (decimals(&self.currency), if self.units < 0 { "−" } else { "" });
        let (whole, cents) = (self.units.abs() / 10_i128.pow(decimals), self.units.abs() % 10_i128.pow(decimals));
        let cents = if decimals == 0 { String::new() } else { format!("{}{cents:02}", format.locale.decimal_mark()) };
        format!("{}\u{a0}{sign}{}{cents}", self.currency, format.rounded(whole as f64, 0)).trim_start().to_owned()
    }

    pub fn cell(&self) -> Value {
        let decimals = decimals(&self.currency);
        Value::Money(self.units as f64 / f64::from(10_u32.pow(decimals)), decimals as usize)
    }

    fn with(&self, units: i128) -> Self {
        Self { units, currency: self.currency.clone() }
    }
}

fn decimals(currency: &str) -> u32 {
    if WHOLE.split(' ').any(|code| code == currency) { 0 } else { 2 }
}

/// A half goes up.
fn rounded(dividend: i128, divisor: i128) -> i128 {
    (dividend + divisor / 2) / divisor
}
