//! The dated tilt readings of a slewing ring in service, kept with its saved selection.

mod calendar;
mod forecast;
mod history;

pub(crate) use calendar::Appointment;
pub(crate) use forecast::{Due, HORIZON_YEARS, Reaches, Trend};
pub(crate) use history::History;

use super::Date;
use crate::duty::inspection::TILT;
use serde::de::Error;
use serde::{Deserialize, Deserializer, Serialize};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct WearLog {
    /// The wear check's fields that say which ring it is, as a link has them.
    pub ring: String,
    pub inspections: Vec<Inspection>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Inspection {
    pub id: String,
    pub date: Date,
    /// At 0°, 90°, 180° and 270°.
    #[serde(deserialize_with = "read_tilt")]
    pub tilt_mm: [f64; 4],
    /// Of the ring as it was installed, from which its wear is counted.
    #[serde(default)]
    pub when_new: bool,
    /// The machine's hour meter.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub hours: Option<f64>,
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub note: String,
}

impl WearLog {
    /// Adds it, or replaces the one with its id.
    pub(super) fn put(&mut self, inspection: Inspection) {
        match self.inspections.iter_mut().find(|known| known.id == inspection.id) {
            Some(known) => *known = inspection,
            None => self.inspections.push(inspection),
        }
    }
}

fn read_tilt<'de, D: Deserializer<'de>>(from: D) -> Result<[f64; 4], D::Error> {
    let tilt = <[f64; 4]>::deserialize(from)?;
    let is_possible = |mm: &f64| TILT[0].range().is_some_and(|range| range.check(*mm).is_ok());
    if tilt.iter().all(is_possible) { Ok(tilt) } else { Err(D::Error::custom("tilt")) }
}
