//! What could take the place of an installed part. Ours: no catalogue has a rule for it.

mod backstop;
mod ring;
#[cfg(test)]
mod tests;

use super::backstop::Design;
use super::{Level, Note, Outcome, Verdict, kinds_of};
use crate::catalog::{Row, Table};
use crate::duty::Kind;
use crate::text::Message;

#[derive(Debug)]
pub(crate) struct Replacement {
    pub part: Row,
    /// Where it is less than the installed part.
    pub shortfalls: Vec<Message>,
    /// What is in doubt, and what changes in the mounting.
    pub notes: Vec<Note>,
    /// By its own vendor's method, if the duty is known.
    pub in_duty: Option<Verdict>,
    /// The other sizes of its series that match, with their verdicts in the duty.
    pub others: Vec<(Row, Option<Verdict>)>,
}

impl Replacement {
    fn new(part: Row, outcome: Option<&Outcome>) -> Self {
        let series = outcome.and_then(|outcome| outcome.series.iter().find(|series| series.table == part.table));
        let in_duty = series.and_then(|series| Some(series.verdict_on(series.candidate(part)?)));
        Self { part, shortfalls: Vec::new(), notes: Vec::new(), in_duty, others: Vec::new() }
    }

    /// Against the installed part, whatever the duty.
    pub fn verdict(&self) -> Verdict {
        match self.notes.iter().any(|note| note.level == Level::Consult) {
            _ if !self.shortfalls.is_empty() => Verdict::Fail,
            true => Verdict::Consult,
            false => Verdict::Pass,
        }
    }

    fn note(&mut self, level: Level, message: Message) {
        self.notes.push(Note { level, message });
    }

    /// Lower is better.
    fn standing(&self) -> (bool, Verdict, Verdict) {
        (!self.shortfalls.is_empty(), self.in_duty.unwrap_or(Verdict::Unchecked), self.verdict())
    }
}

/// The calculator whose duty a replacement is judged in; none if the series has no search for replacements.
pub(crate) fn replaced_as(table: &'static Table) -> Option<Kind> {
    kinds_of(table).find(|kind| matches!(kind, Kind::Backstop | Kind::Slewing))
}

/// The parts that match `installed`, the best first, and then those that nearly do.
pub(crate) fn replacements(installed: Row, outcome: Option<&Outcome>) -> Vec<Replacement> {
    let mut found = match replaced_as(installed.table) {
        Some(Kind::Backstop) => backstop::replacements(installed, outcome),
        Some(Kind::Slewing) => ring::replacements(installed, outcome),
        _ => Vec::new(),
    };
    let rank = |it: &Replacement| {
        let changes = it.notes.iter().filter(|note| note.level <= Level::Warning).count();
        // Gaining or losing a torque arm means rebuilding the mounting.
        let rebuilt = Design::of(it.part.table).torque_arm != Design::of(installed.table).torque_arm;
        (
            it.standing(),
            rebuilt,
            changes,
            it.part.table != installed.table,
            it.part.number("torque").or(it.part.number("weight")),
        )
    };
    crate::order::sort_by(&mut found, &|a, b| rank(a).partial_cmp(&rank(b)).unwrap_or(std::cmp::Ordering::Equal));
    found
}
