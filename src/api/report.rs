//! An outcome as plain, worded data. It serialises to the `Outcome` of the JavaScript API.

use super::conveyor::{ConveyorReport, conveyor_report};
use crate::duty::Duty;
use crate::select::drive_train::Position;
use crate::select::seat::Seat;
use crate::select::{Candidate, Check, Fact, Level, Outcome, Series, Status, Step, Verdict, describe};
use crate::text::Message;
use crate::units::{Format, Speed, Torque};
use serde::Serialize;

/// The answer to a duty.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Report {
    /// The duty's kind.
    pub kind: &'static str,
    /// The id of the series that the app shows first, if any has a pick.
    pub leading: Option<&'static str>,
    /// Every series of that kind.
    pub series: Vec<SeriesReport>,
    /// Only for a drive train or a conveyor, whose series are those of its positions.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub positions: Vec<PositionReport>,
    /// Only for a conveyor. Its members stand beside the others in JSON.
    #[serde(flatten)]
    pub conveyor: Option<ConveyorReport>,
}

/// One place in a drive train, answered by its own calculator.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct PositionReport {
    /// Such as `motor-coupling` or `secondary-slow-backstop`.
    pub id: &'static str,
    /// In the language asked for.
    pub label: String,
    /// One part for each drive on the pulley.
    pub quantity: usize,
    /// Derived from the train. Selecting it alone gives the same series, without the whole machine's reasons to consult.
    pub duty: Duty,
    /// The fragment that opens that duty in the app, where those reasons are shown.
    pub link: String,
    /// Of its shaft.
    pub speed_rpm: Option<f64>,
    /// Of the motors it carries or holds, before any service factor.
    pub torque_nm: Option<f64>,
    /// The id of the series that the app shows in place, if any has a pick.
    pub leading: Option<&'static str>,
    /// Every series of the duty's kind.
    pub series: Vec<SeriesReport>,
    /// From the train to the duty.
    pub steps: Vec<StepReport>,
    /// Where to mount it, and what it relies on.
    pub notes: Vec<NoteReport>,
    /// The fields of the train that some of its series need.
    pub missing: Vec<&'static str>,
}

/// The answer of one series, by its vendor's method.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct SeriesReport {
    /// Such as `marland-abc`.
    pub id: &'static str,
    /// Whether it is a range's own series, and so rests on that range's data. Serialised only if it is.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub own: bool,
    /// Whether there is a pick, and whether it is provisional.
    pub status: Status,
    /// With the vendor's factors.
    pub required_torque_nm: Option<f64>,
    /// The part to use.
    pub pick: Option<CandidateReport>,
    /// Every part, in catalogue order.
    pub candidates: Vec<CandidateReport>,
    /// The calculation, down to the pick.
    pub steps: Vec<StepReport>,
    /// About the whole duty.
    pub notes: Vec<NoteReport>,
    /// The fields it needs before it can answer.
    pub missing: Vec<&'static str>,
    /// Ordering, mounting and care of the pick.
    pub facts: Vec<FactReport>,
    /// One for each stated shaft, the driving one first.
    pub seats: Vec<SeatReport>,
}

/// A shaft and its key. The key's members are none where it is not checked.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct SeatReport {
    /// As stated.
    pub shaft_mm: f64,
    /// By the duty's `key_standard`.
    pub key_width_mm: Option<f64>,
    /// By the duty's `key_standard`.
    pub key_height_mm: Option<f64>,
    /// In torsion alone, at the largest torque that the shaft sees.
    pub shear_mpa: f64,
    /// The yield strength that the shaft needs.
    pub least_shaft_yield_mpa: f64,
    /// On the key's flank, at the required torque.
    pub pressure_mpa: Option<f64>,
    /// The yield strength that the key, the shaft and the hub need for that pressure.
    pub least_key_yield_mpa: Option<f64>,
}

/// The verdict on one part.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct CandidateReport {
    /// Such as `ABC-1027`.
    pub part: &'static str,
    /// Of the part itself: the series' status also tells whether the whole duty needs consulting.
    pub verdict: Verdict,
    /// Passed or not.
    pub checks: Vec<CheckReport>,
    /// About this part, its errata included.
    pub notes: Vec<NoteReport>,
    /// On what terms a range sells it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub offer: Option<super::OfferReport>,
}

/// One comparison of the duty with a part.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct CheckReport {
    /// Such as `torque`.
    pub id: &'static str,
    /// Its result.
    pub verdict: Verdict,
    /// What the duty asks.
    pub demand: Option<f64>,
    /// What the part allows: a maximum, or a minimum such as the lift-off speed.
    pub limit: Option<f64>,
    /// Of both numbers.
    pub unit: &'static str,
    /// The governing load case, or why a condition is not met.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub remark: Option<String>,
}

/// One line of the calculation.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct StepReport {
    /// Such as `Meq`.
    pub symbol: &'static str,
    /// What the symbol stands for.
    pub label: &'static str,
    /// In symbols, or in words for a value that is looked up.
    pub formula: String,
    /// Unrounded.
    pub value: f64,
    /// Of the value.
    pub unit: &'static str,
    /// The catalogue and its section.
    pub source: String,
    /// True where the rule is Shaftwise's and not the vendor's.
    pub derived: bool,
}

/// A reason, a warning or a caution.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct NoteReport {
    /// Such as `special-bore`.
    pub code: String,
    /// `consult`, `warning`, `reason` or `info`.
    pub level: &'static str,
    /// In the language asked for.
    pub message: String,
}

/// Something the catalogue says about the pick.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct FactReport {
    /// Such as `ordering_code`.
    pub id: &'static str,
    /// In the language asked for.
    pub label: &'static str,
    /// In words, with its unit.
    pub value: String,
    /// True where the rule is Shaftwise's and not the vendor's.
    pub derived: bool,
}

impl Report {
    pub(crate) fn new(outcome: &Outcome, format: Format) -> Self {
        let series = outcome.series.iter().map(|series| series_report(&outcome.duty, series, format)).collect();
        let positions = outcome.positions.iter().map(|position| position_report(position, format)).collect();
        let conveyor = outcome.conveyor.as_ref().map(|sizing| conveyor_report(sizing, format));
        Self { kind: outcome.duty.kind().id(), leading: leading_id(outcome), series, positions, conveyor }
    }

    /// The series with this id.
    pub fn find(&self, id: &str) -> Option<&SeriesReport> {
        self.series.iter().find(|series| series.id == id)
    }
}

fn leading_id(outcome: &Outcome) -> Option<&'static str> {
    outcome.leading().map(|series| series.table.id())
}

fn position_report(position: &Position, format: Format) -> PositionReport {
    let Position { quantity, speed, torque, ref outcome, .. } = *position;
    PositionReport {
        id: position.id(),
        label: position.title().render(format),
        quantity,
        duty: outcome.duty.clone(),
        link: crate::project::Link::to_referred(position, format).fragment(),
        speed_rpm: speed.map(Speed::in_rpm),
        torque_nm: torque.map(Torque::in_nm),
        leading: leading_id(outcome),
        series: Report::new(outcome, format).series,
        steps: position.steps.iter().map(|step| step_report(step, format)).collect(),
        notes: position.notes.iter().map(|note| note_report(note.level, &note.message, format)).collect(),
        missing: position.missing.iter().map(|field| field.key).collect(),
    }
}

fn series_report(duty: &Duty, series: &Series, format: Format) -> SeriesReport {
    let detail = series.picked().map(|pick| describe(duty, pick.row)).unwrap_or_default();
    SeriesReport {
        id: series.table.id(),
        own: series.table.is_own(),
        status: series.status,
        required_torque_nm: series.required_torque.map(Torque::in_nm),
        pick: series.picked().map(|pick| candidate_report(pick, format)),
        candidates: series.candidates.iter().map(|candidate| candidate_report(candidate, format)).collect(),
        steps: series.steps.iter().chain(&detail.steps).map(|step| step_report(step, format)).collect(),
        notes: series.notes.iter().map(|note| note_report(note.level, &note.message, format)).collect(),
        missing: series.missing.iter().map(|field| field.key).collect(),
        facts: detail.facts().map(|fact| fact_report(fact, format)).collect(),
        seats: series.seats.iter().map(seat_report).collect(),
    }
}

pub(crate) fn seat_report(seat: &Seat) -> SeatReport {
    let key = seat.key.as_ref();
    SeatReport {
        shaft_mm: seat.diameter.in_mm(),
        key_width_mm: key.map(|key| key.size.width().in_mm()),
        key_height_mm: key.map(|key| key.size.height().in_mm()),
        shear_mpa: seat.shear().in_mpa(),
        least_shaft_yield_mpa: seat.least_yield().in_mpa(),
        pressure_mpa: key.map(|key| key.pressure.in_mpa()),
        least_key_yield_mpa: key.map(|key| key.least_yield().in_mpa()),
    }
}

fn candidate_report(candidate: &Candidate, format: Format) -> CandidateReport {
    let notes = candidate.notes.iter().map(|note| note_report(note.level, &note.message, format));
    let errata = candidate.row.errata().map(|it| note_report(Level::Info, &it.message(candidate.row.table), format));
    CandidateReport {
        part: candidate.row.name(),
        verdict: candidate.verdict,
        checks: candidate.checks.iter().map(|check| check_report(check, format)).collect(),
        notes: notes.chain(errata).collect(),
        offer: None,
    }
}

fn check_report(check: &Check, format: Format) -> CheckReport {
    let Check { rule, verdict, demand, limit, .. } = *check;
    let remark = check.remark.as_ref().map(|remark| remark.render(format));
    CheckReport { id: rule.id, verdict, demand, limit, unit: rule.dimension.base_unit().symbol(), remark }
}

pub(super) fn step_report(step: &Step, format: Format) -> StepReport {
    StepReport {
        symbol: step.symbol,
        label: step.label.get(format.locale),
        formula: step.formula(format),
        value: step.result.value,
        unit: step.result.dimension.base_unit().symbol(),
        source: step.source.citation().render(format),
        derived: step.derived,
    }
}

pub(super) fn note_report(level: Level, message: &Message, format: Format) -> NoteReport {
    NoteReport { code: message.code(), level: level.id(), message: message.render(format) }
}

fn fact_report(fact: &Fact, format: Format) -> FactReport {
    FactReport {
        id: fact.id,
        label: fact.label.get(format.locale),
        value: fact.value.render(format),
        derived: fact.derived,
    }
}
