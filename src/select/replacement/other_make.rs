//! What takes the place of a part of another make: the leading pick for its duty.

use crate::catalog::{Catalog, Row};
use crate::duty::common::SHAFT;
use crate::duty::{Duty, other_make};
use crate::select::{Depth, Status, select};
use crate::text::{Message, range::other as text};
use crate::units::Length;

pub(crate) struct InItsPlace {
    pub part: Row,
    pub status: Status,
    /// The one that `part` was selected for.
    pub duty: Duty,
    /// The installed part's largest bore, if that stood in for the shaft.
    pub assumed_shaft: Option<Length>,
    /// What was assumed, and whether it is rated lower than the installed part.
    pub remarks: Vec<Message>,
}

/// With no shaft stated, it must take the largest that the installed part does.
pub(crate) fn in_place_of_other_make(
    catalog: &Catalog,
    duty: &Duty,
    is_offered: &dyn Fn(&str) -> bool,
) -> Option<InItsPlace> {
    let bore = duty.record().number(&other_make::MAX_BORE).filter(|_| !duty.in_effect().has(&SHAFT));
    let mut record = duty.record().clone();
    record.put(&SHAFT, bore);
    let mut outcome = select(catalog, &Duty::from_record(duty.kind(), record).ok()?, Depth::Verdicts);
    outcome.series.retain(|series| is_offered(series.table.id()));
    let (part, status) = outcome.leading().and_then(|series| Some((series.picked()?.row, series.status)))?;
    let lower = part.get("torque").filter(|rated| Some(*rated) < duty.record().number(&other_make::TORQUE));
    let remarks = bore.map(text::shaft_assumed).into_iter().chain(lower.map(text::rated_lower)).collect();
    Some(InItsPlace { part, status, duty: outcome.duty, assumed_shaft: bore, remarks })
}
