//! The one result that drives the cards, the sheet, the charts and the API.

use super::conveyor::Sizing;
use super::drive_train::Position;
use super::seat::Seat;
use super::{Check, Step};
use crate::catalog::{Row, Table};
use crate::duty::{Duty, Field, FieldOf};
use crate::text::{Message, Text};
use crate::units::Torque;
use serde::Serialize;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Outcome {
    pub duty: Duty,
    pub series: Vec<Series>,
    /// Only a drive train and a conveyor have these, and they have no series of their own.
    pub positions: Vec<Position>,
    /// The id of the series that leads by the user's choice. See [`Outcome::choose`].
    pub chosen: Option<String>,
    /// What a conveyor's positions follow from.
    pub conveyor: Option<Box<Sizing>>,
}

impl Outcome {
    /// What the whole machine adds to the conditions of any part at one of its positions.
    pub fn warnings_at<'a>(&'a self, position: &'a Position) -> impl Iterator<Item = &'a Message> {
        let own = position.notes.iter().filter(|note| note.level <= Level::Warning);
        // A conveyor's reasons to consult are with each series already.
        let of_conveyor = self.conveyor.iter().flat_map(|it| &it.notes).filter(|note| note.level == Level::Warning);
        own.chain(of_conveyor).map(|note| &note.message)
    }
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Series {
    pub table: &'static Table,
    pub status: Status,
    /// Its place in a range's `only`. With none it is judged, but is not among the answers and cannot lead.
    pub place: Option<usize>,
    pub required_torque: Option<Torque>,
    /// Its index in `candidates`.
    pub pick: Option<usize>,
    /// Every part in catalogue order; only the pick at [`super::Depth::Picks`]; none while input is missing.
    pub candidates: Vec<Candidate>,
    /// The calculation that does not depend on the part.
    pub steps: Vec<Step>,
    pub notes: Vec<Note>,
    /// The reasons for the pick in one line, for its card. Only at [`super::Depth::Full`].
    pub why_this_size: Option<Message>,
    pub missing: Vec<&'static Field>,
    /// One for each stated shaft.
    pub seats: Vec<Seat>,
    /// The catalogue's value of each field where the user's own is more lenient.
    pub table_values: Vec<(&'static FieldOf<f64>, f64)>,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Candidate {
    pub row: Row,
    pub verdict: Verdict,
    pub checks: Vec<Check>,
    pub notes: Vec<Note>,
}

/// How a series answers a duty, from best to worst.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Status {
    /// The pick passes everything.
    Selected,
    /// The catalogue refers this duty to the vendor, and the pick is provisional.
    Consult,
    /// No size passes.
    None,
    /// The series lacks a field.
    NeedsInput,
}

/// The result of a check or a part, from best to worst.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Verdict {
    /// Within the limit.
    Pass,
    /// An optional input or a printed limit is absent. Only checks have this verdict.
    Unchecked,
    /// The vendor must decide.
    Consult,
    /// Past the limit.
    Fail,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Note {
    pub level: Level,
    pub message: Message,
}

/// What a note is for, from most to least pressing.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Level {
    /// Why the vendor must be asked.
    Consult,
    /// Something in this duty that deserves attention; the verdict stands.
    Warning,
    /// Why this size is the pick, or why there is none.
    Reason,
    /// An assumption, or a caution that holds for any duty.
    Info,
}

impl Status {
    pub(crate) fn id(self) -> &'static str {
        match self {
            Self::Selected => "selected",
            Self::Consult => "consult",
            Self::None => "none",
            Self::NeedsInput => "needs-input",
        }
    }
}

impl Verdict {
    pub(crate) fn id(self) -> &'static str {
        match self {
            Self::Pass => "pass",
            Self::Unchecked => "unchecked",
            Self::Consult => "consult",
            Self::Fail => "fail",
        }
    }
}

impl Level {
    pub fn id(self) -> &'static str {
        match self {
            Self::Consult => "consult",
            Self::Warning => "warning",
            Self::Reason => "reason",
            Self::Info => "info",
        }
    }
}

impl Series {
    pub fn needs(table: &'static Table, missing: Vec<&'static Field>) -> Self {
        let message = crate::text::outcome::needs_input(missing.iter().map(|field| field.label).collect());
        Self {
            table,
            status: Status::NeedsInput,
            place: Some(0),
            required_torque: None,
            pick: None,
            candidates: Vec::new(),
            steps: Vec::new(),
            notes: vec![Note { level: Level::Reason, message }],
            why_this_size: None,
            missing,
            seats: Vec::new(),
            table_values: Vec::new(),
        }
    }

    /// Makes any pick provisional, for a reason that lies outside the series' own duty.
    pub fn refer(&mut self, reason: &Message) {
        let note = Note { level: Level::Consult, message: reason.clone() };
        if self.status != Status::NeedsInput && !self.notes.contains(&note) {
            self.status = self.status.max(Status::Consult);
            self.notes.push(note);
        }
    }

    pub fn referrals(&self) -> impl Iterator<Item = &Message> {
        self.notes.iter().filter(|note| note.level == Level::Consult).map(|note| &note.message)
    }

    pub fn picked(&self) -> Option<&Candidate> {
        self.candidates.get(self.pick?)
    }

    pub fn candidate(&self, part: Row) -> Option<&Candidate> {
        self.candidates.iter().find(|candidate| candidate.row == part)
    }

    /// What must be heeded with a part: the reasons to consult and the warnings, the duty's and its own.
    pub fn caveats<'a>(&'a self, candidate: &'a Candidate) -> impl Iterator<Item = &'a Message> {
        self.notes.iter().chain(&candidate.notes).filter(|note| note.level <= Level::Warning).map(|note| &note.message)
    }

    /// A part's own verdict, made `Consult` if the whole duty is. Show this wherever one part stands alone.
    pub fn verdict_on(&self, candidate: &Candidate) -> Verdict {
        let referred = self.notes.iter().any(|note| note.level == Level::Consult);
        candidate.verdict.max(if referred { Verdict::Consult } else { Verdict::Pass })
    }
}

impl Candidate {
    pub fn failures(&self) -> impl Iterator<Item = &Check> {
        self.checks.iter().filter(|check| check.verdict == Verdict::Fail)
    }

    /// The labels of the checks that lacked an input or a printed limit, so that a pass is not taken to cover them.
    pub fn unchecked(&self) -> Vec<Text> {
        self.checks.iter().filter(|check| check.verdict == Verdict::Unchecked).map(|check| check.rule.label).collect()
    }

    /// The check of the load that uses most of its limit.
    pub fn governing(&self) -> Option<&Check> {
        let loads = self.checks.iter().filter(|check| check.rule.is_load);
        loads
            .filter_map(|check| Some((check.usage()?, check)))
            .max_by(|a, b| a.0.total_cmp(&b.0))
            .map(|(_, check)| check)
    }
}
