//! A company's range, as programs use it.

use super::{CandidateReport, InputError, Report, SeriesReport};
use crate::duty::{Duty, Json, Problem};
use crate::range::{self, Loaded, Offer};
use crate::select::Depth;
use crate::text::range::not_a_range;
use crate::units::Format;
use serde::{Deserialize, Deserializer, Serialize};

/// What one company sells or owns: its own series, the series it shows, and its offers.
///
/// The tables of its own series stay in memory for the life of the program, each distinct one once.
#[derive(Debug)]
pub struct Range(Loaded);

/// The terms on which a range sells a part. What it does not state is left out when serialised.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct OfferReport {
    /// The id of the part's series.
    pub series: String,
    /// As the range names it.
    pub part: String,
    /// The seller's stock code.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub code: Option<String>,
    /// Of one part.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub price: Option<f64>,
    /// Such as `BRL`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub currency: Option<String>,
    /// Zero is from stock.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub lead_days: Option<f64>,
    /// Always http or https.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub url: Option<String>,
}

impl Range {
    /// Reads a range's file from any self-describing format, such as a `serde_json::Value`.
    pub fn read<'de>(source: impl Deserializer<'de>) -> Result<Self, InputError> {
        let json = Json::deserialize(source).map_err(|_| vec![Problem::stray("range".to_owned(), not_a_range())])?;
        Ok(Self(Loaded::new(range::Range::read(&json)?)?))
    }

    /// As [`select`](crate::select()), with the range's own series and offers.
    pub fn select(&self, duty: &Duty, format: impl Into<Format>) -> Report {
        select_in(&self.0, duty, format.into())
    }
}

pub(crate) fn select_in(range: &Loaded, duty: &Duty, format: Format) -> Report {
    Report::new(&crate::select::select(range.catalog, duty, Depth::Full), format).with_offers(range)
}

impl Report {
    pub(crate) fn with_offers(mut self, range: &Loaded) -> Self {
        let of_positions = self.positions.iter_mut().flat_map(|position| &mut position.series);
        self.series.iter_mut().chain(of_positions).for_each(|series| add_offers(series, range));
        self
    }
}

fn add_offers(series: &mut SeriesReport, range: &Loaded) {
    let Some(table) = range.catalog.find_series(series.id) else { return };
    let add = |candidate: &mut CandidateReport, part| candidate.offer = range.offer(part).map(offer_report);
    series.candidates.iter_mut().zip(table.rows()).for_each(|(candidate, part)| add(candidate, part));
    if let Some(pick) = &mut series.pick
        && let Some(part) = table.find(pick.part)
    {
        add(pick, part);
    }
}

fn offer_report(offer: &Offer) -> OfferReport {
    let Offer { series, part, code, price, currency, lead_days, url } = offer.clone();
    let [code, currency, url] = [code, currency, url].map(|words| Some(words).filter(|it| !it.is_empty()));
    OfferReport { series, part, code, price, currency, lead_days, url }
}
