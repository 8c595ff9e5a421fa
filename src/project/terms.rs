//! What a project's quotation adds to its parts.

use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Default, PartialEq, Deserialize, Serialize)]
#[serde(default)]
pub(crate) struct Terms {
    pub customer: String,
    pub reference: String,
    /// As `2026-03-31`. Empty for the day that it is printed.
    pub date: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub valid_days: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub discount_percent: Option<f64>,
    /// Payment, freight and taxes.
    pub remarks: String,
    /// These come before the range's.
    pub prices: Vec<Price>,
}

#[derive(Clone, Debug, PartialEq, Deserialize, Serialize)]
pub(crate) struct Price {
    pub series: String,
    pub part: String,
    pub price: f64,
    pub currency: String,
}

impl Terms {
    pub const USUAL_VALID_DAYS: f64 = 30.0;
    pub const MAX_VALID_DAYS: f64 = 3650.0;
    pub const MAX_PRICE: f64 = 1e12;

    pub fn is_empty(&self) -> bool {
        *self == Self::default()
    }

    // A file may hold any number, and one that the form would refuse counts as absent.

    pub fn valid_days(&self) -> f64 {
        self.valid_days.filter(|days| (1.0..=Self::MAX_VALID_DAYS).contains(days)).unwrap_or(Self::USUAL_VALID_DAYS)
    }

    pub fn discount_percent(&self) -> f64 {
        self.discount_percent.filter(|percent| (0.0..=100.0).contains(percent)).unwrap_or_default()
    }

    pub fn price_of(&self, series: &str, part: &str) -> Option<&Price> {
        self.prices
            .iter()
            .find(|it| it.series == series && it.part == part && (0.0..=Self::MAX_PRICE).contains(&it.price))
    }
}
