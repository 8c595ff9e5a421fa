//! The public functions, which the JavaScript API mirrors.

mod building;
mod conveyor;
mod error;
pub(crate) mod listing;
pub(crate) mod range;
mod report;
mod sentence;

pub use building::Values;
pub use conveyor::{ConveyorFigures, ConveyorReport};
pub use error::{InputError, ProblemReport};
pub use listing::{PartListing, SeriesListing, catalog};
pub use range::{OfferReport, Range};
#[cfg(feature = "lists")]
pub(crate) use report::seat_report;
pub use report::{
    CandidateReport, CheckReport, FactReport, NoteReport, PositionReport, Report, SeatReport, SeriesReport, StepReport,
};
pub use sentence::{ParsedDuty, Understood, parse_duty};

use crate::catalog::Catalog;
use crate::duty::{Duty, Json, Kind, Problem};
use crate::project::Link;
use crate::select::Depth;
use crate::text::problem;
use crate::units::{Dimension, Format, Locale};
use serde::{Deserialize, Deserializer};

/// Judges every part of every series against a duty. Values are in base units; `format` words the messages.
pub fn select(duty: &Duty, format: impl Into<Format>) -> Report {
    Report::new(&crate::select::select(Catalog::built_in(), duty, Depth::Full), format.into())
}

/// Reads a quantity as people type it, into the base unit of its dimension.
///
/// ```
/// use shaftwise::{Dimension, Locale, parse_quantity};
///
/// assert_eq!(parse_quantity("1.750", Dimension::Speed, Locale::PtBr), Ok(1750.0));
/// assert_eq!(parse_quantity("2½\"", Dimension::Length, Locale::En), Ok(63.5));
/// ```
pub fn parse_quantity(text: &str, dimension: Dimension, locale: Locale) -> Result<f64, InputError> {
    let reading = dimension.read_for_certain(text, dimension.base_unit(), locale);
    reading.map_err(|cause| vec![Problem::stray("text".to_owned(), cause)].into())
}

impl Duty {
    /// Reads the object that the JavaScript API takes, from any self-describing format, such as a `serde_json::Value`.
    pub fn read<'de>(source: impl Deserializer<'de>) -> Result<Self, InputError> {
        let unreadable = |_| vec![Problem::named("duty", problem::wrong_type(problem::AN_OBJECT))];
        Ok(Self::from_json(&Json::deserialize(source).map_err(unreadable)?)?)
    }

    /// Reads the duty in a link to the app, or in its fragment.
    pub fn from_link(address: &str) -> Result<Self, InputError> {
        let link = Link::parse(address);
        let kind = Kind::read(&link.route).map_err(|problem| vec![problem])?;
        Ok(link.draft(kind.form(), link.format(Format::default())).duty()?)
    }

    /// The fragment, from `#` on, that opens this duty in the app.
    pub fn link(&self) -> String {
        Link::to_duty(self).fragment()
    }
}
