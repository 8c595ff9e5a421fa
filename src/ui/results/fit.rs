//! What the element says of one part, to its host and in a request. It must never read better than what the visitor sees.

use crate::catalog::Row;
use crate::select::drive_train::Position;
use crate::select::{Candidate, Outcome, Series, Verdict};
use crate::text::{document::checks_not_made, outcome::sentence};
use crate::ui::prelude::*;
use serde::Serialize;

#[derive(Serialize)]
pub(crate) struct Fit {
    pub verdict: Verdict,
    pub conditions: Vec<String>,
}

impl Fit {
    pub fn of(session: Session, position: Option<&Position>, series: &Series, candidate: &Candidate) -> Self {
        let mut conditions: Vec<_> = candidate.failures().map(|check| sentence(check.shortfall())).collect();
        if let Some((machine, position)) = session.outcome.get().zip(position) {
            conditions.extend(machine.warnings_at(position).cloned());
        }
        conditions.extend(series.caveats(candidate).cloned());
        conditions.extend(Some(candidate.unchecked()).filter(|labels| !labels.is_empty()).map(checks_not_made));
        conditions.extend(session.doubt().map(|(_, doubt)| doubt.sentence()));
        conditions.extend(session.questions());
        let worn = session.wear_concern(candidate.row).map(|(_, words)| words);
        let (conditions, format) = (conditions.into_iter().map(Arg::from).chain(worn), session.shell.format.get());
        Self { verdict: series.verdict_on(candidate), conditions: conditions.map(|it| it.render(format)).collect() }
    }
}

/// `position` is the id of a drive train's position, or "".
pub(crate) fn judged<'a>(
    outcome: &'a Outcome,
    position: &str,
    part: Row,
) -> Option<(Option<&'a Position>, &'a Series, &'a Candidate)> {
    let position = outcome.positions.iter().find(|it| it.id() == position);
    let series = position.map_or(outcome, |it| &it.outcome).series.iter().find(|series| series.table == part.table)?;
    Some((position, series, series.candidate(part)?))
}
