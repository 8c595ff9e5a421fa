//! What one company sells or owns: its own series, the series it shows, and its prices. `docs/range.md` has the format.
//!
//! A [`Range`] is the file, as plain data that a page may edit. [`Range::problems`] refuses one, and [`Range::doubts`]
//! only questions it. [`Loaded`] is a range that passed, ready to select from.

mod doubts;
#[cfg(feature = "chart")]
pub(crate) mod import;
mod loaded;
pub(crate) mod price;
mod problems;
mod reading;
#[cfg(test)]
pub(crate) mod tests;

pub(crate) use crate::catalog::own::{OwnKind, OwnMethod, OwnPart, OwnSeries};
pub(crate) use loaded::Loaded;
pub(crate) use problems::{is_currency, is_email};

use crate::units::Format;
use serde::Serialize;

const FORMAT: &str = "shaftwise-range";
/// Any new member needs a new version, since an older release refuses what it does not know.
const VERSION: usize = 1;
pub(crate) const MAX_FILE_BYTES: usize = 5_000_000;
pub(crate) const MAX_SERIES: usize = 200;
/// In all the series together.
pub(crate) const MAX_PARTS: usize = 20_000;
pub(crate) const MAX_OFFERS: usize = 20_000;

/// Here and below, an empty text is an absent one.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
pub(crate) struct Range {
    pub company: Company,
    /// The ids of the series to show, in order. Empty for all.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub only: Vec<String>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub series: Vec<OwnSeries>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub offers: Vec<Offer>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize)]
pub(crate) struct Company {
    #[serde(skip_serializing_if = "String::is_empty")]
    pub name: String,
    #[serde(skip_serializing_if = "String::is_empty")]
    pub email: String,
    /// With its country's code.
    #[serde(skip_serializing_if = "String::is_empty")]
    pub whatsapp: String,
    #[serde(skip_serializing_if = "String::is_empty")]
    pub phone: String,
    /// It may have several lines.
    #[serde(skip_serializing_if = "String::is_empty")]
    pub address: String,
    /// Such as a CNPJ or a RUT.
    #[serde(skip_serializing_if = "String::is_empty")]
    pub tax_id: String,
    /// Its site.
    #[serde(skip_serializing_if = "String::is_empty")]
    pub url: String,
}

/// The terms on which one part is sold.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
pub(crate) struct Offer {
    pub series: String,
    pub part: String,
    #[serde(skip_serializing_if = "String::is_empty")]
    pub code: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub price: Option<f64>,
    /// Three capitals, as in ISO 4217.
    #[serde(skip_serializing_if = "String::is_empty")]
    pub currency: String,
    /// Whole; zero is from stock.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub lead_days: Option<f64>,
    #[serde(skip_serializing_if = "String::is_empty")]
    pub url: String,
}

/// A range with its format and version, to be written.
#[derive(Serialize)]
pub(crate) struct File<'a> {
    format: &'static str,
    version: usize,
    #[serde(flatten)]
    range: &'a Range,
}

impl Range {
    pub fn file(&self) -> File<'_> {
        File { format: FORMAT, version: VERSION, range: self }
    }
}

impl Offer {
    /// Such as `BRL 18,500.00`.
    pub fn price_text(&self, format: Format) -> Option<String> {
        Some(price::text(price::in_smallest_unit(self.price?, &self.currency), &self.currency, format))
    }
}

/// Whether a link may be followed: http or https, with a host.
pub(crate) fn is_web_address(url: &str) -> bool {
    let Some((scheme, rest)) = url.split_once("://") else { return false };
    ["http", "https"].iter().any(|known| scheme.eq_ignore_ascii_case(known))
        && rest.starts_with(|c: char| c.is_alphanumeric() || c == '[')
        && !url.contains(|c: char| c.is_whitespace() || c.is_control())
}

/// A problem at a place such as `series.0.parts.3.torque_nm`.
fn problem_at(path: String, cause: crate::text::Message) -> crate::duty::Problem {
    let sentence = crate::text::range::at(crate::duty::excerpt(&path), cause.clone());
    crate::duty::Problem { path, cause, sentence, is_prompt: false }
}
