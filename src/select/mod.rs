//! The vendors' methods: a duty in, an outcome out, and nothing else touched.
//!
//! A method judges one series. It works out a [`Basis`] for the whole duty, then hands it a closure that puts each
//! part before a [`Judge`]. The pick, the status and the reasons follow from the checks in the same way for all.

pub(crate) mod backstop;
mod basis;
mod catalogue_facts;
mod check;
pub(crate) mod comparison;
pub(crate) mod coupling;
mod coverage;
mod detail;
pub(crate) mod drive_train;
mod explain;
pub(crate) mod freewheel;
pub(crate) mod headroom;
mod judge;
pub(crate) mod omissions;
mod outcome;
mod own_values;
mod parts;
#[cfg(test)]
mod properties;
pub(crate) mod ranking;
pub(crate) mod replacement;
pub(crate) mod seat;
pub(crate) mod slewing;
mod step;
pub(crate) mod vulkan;

pub(crate) use basis::{Basis, Order};
pub(crate) use check::{Bound, Check, Rule, Span, within};
pub(crate) use detail::{Detail, Fact, FactGroup};
pub(crate) use explain::nearest;
pub(crate) use judge::{Depth, Judge};
pub(crate) use outcome::{Candidate, Level, Note, Outcome, Series};
pub use outcome::{Status, Verdict};
pub(crate) use parts::{find_any_parts, find_parts, kinds_of, search_parts, standing_facts};
pub(crate) use step::{Source, Step, torque_nm};

use crate::catalog::{Row, Table};
use crate::duty::{Duty, Kind, Record};
use crate::text::Text;

/// How one calculator selects.
pub(crate) struct Method {
    /// Its series, in the order of the outcome.
    pub tables: &'static [&'static Table],
    pub judge: fn(&Record, &'static Table, Depth) -> Series,
    pub describe: fn(&Record, Row) -> Detail,
}

impl Kind {
    pub(crate) fn method(self) -> &'static Method {
        match self {
            Self::Backstop => &backstop::METHOD,
            Self::Freewheel => &freewheel::METHOD,
            Self::DriveTrain => &drive_train::METHOD,
            Self::Coupling => &coupling::METHOD,
            Self::Slewing => &slewing::METHOD,
        }
    }
}

pub(crate) fn select(duty: &Duty, depth: Depth) -> Outcome {
    let series = duty.kind().method().tables.iter().map(|table| select_series(duty, table, depth)).collect();
    let is_train = duty.kind() == Kind::DriveTrain;
    let positions = if is_train { drive_train::positions(duty.record(), depth) } else { Vec::new() };
    Outcome { duty: duty.clone(), series, positions, chosen: None }
}

/// Every series at [`Depth::Verdicts`].
pub(crate) fn verdicts(duty: &Duty) -> Vec<Series> {
    match duty.kind() {
        Kind::Backstop => backstop::verdicts(duty.record()),
        kind => kind.method().tables.iter().map(|table| select_series(duty, table, Depth::Verdicts)).collect(),
    }
}

/// `table` is one of the series of the duty's kind.
pub(crate) fn select_series(duty: &Duty, table: &'static Table, depth: Depth) -> Series {
    judge_series(duty.kind(), duty.record(), table, depth)
}

fn judge_series(kind: Kind, duty: &Record, table: &'static Table, depth: Depth) -> Series {
    let judge = |duty: &Record, depth| (kind.method().judge)(duty, table, depth);
    let mut series = judge(duty, depth);
    own_values::refer(&mut series, duty, judge);
    if depth != Depth::Verdicts {
        series.notes.extend(coverage::unread_fields(kind, duty, table));
    }
    series
}

/// What there is to say about one part in this duty, beyond its checks.
pub(crate) fn describe(duty: &Duty, part: Row) -> Detail {
    let mut detail = (duty.kind().method().describe)(duty.record(), part);
    let seats = select_series(duty, part.table, Depth::Part(part.index)).seats;
    detail.steps.extend(seats.iter().flat_map(seat::Seat::steps));
    detail.group(crate::text::seat::SHAFT_AND_KEY, seats.iter().map(seat::Seat::fact).collect());
    detail
}

/// The title of a part's series, for the form of it that this duty orders.
pub(crate) fn title_of(duty: &Duty, part: Row) -> Text {
    backstop::as_built(duty.record(), part).table.title
}

/// Every table of parts, once, in the order of the calculators.
pub(crate) fn all_series() -> Vec<&'static Table> {
    let mut tables = Vec::new();
    for table in Kind::ALL.iter().flat_map(|kind| kind.method().tables) {
        if !tables.contains(table) {
            tables.push(*table);
        }
    }
    tables
}
