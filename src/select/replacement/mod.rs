//! What could take the place of an installed part. Ours: no catalogue has a rule for it.

mod backstop;
mod other_make;
mod ring;
#[cfg(test)]
mod tests;

pub(crate) use other_make::in_place_of_other_make;

use super::{Level, Note, Outcome, Verdict, kinds_of};
use crate::catalog::{Catalog, Row, Table};
use crate::duty::Kind;
use crate::text::{Message, Text, catalog as text, project::CONSULT};

#[derive(Debug)]
pub(crate) struct Replacement {
    pub part: Row,
    /// Where it is less than the installed part.
    pub shortfalls: Vec<Message>,
    /// False if it cannot be mounted where the installed part is, whatever the duty.
    fits: bool,
    /// It is rated lower than the installed part, but the duty does not need the difference.
    is_lesser: bool,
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
        Self {
            part,
            shortfalls: Vec::new(),
            fits: true,
            is_lesser: false,
            notes: Vec::new(),
            in_duty,
            others: Vec::new(),
        }
    }

    /// Against the installed part, whatever the duty.
    pub fn verdict(&self) -> Verdict {
        match self.notes.iter().any(|note| note.level == Level::Consult) {
            _ if !self.shortfalls.is_empty() => Verdict::Fail,
            true => Verdict::Consult,
            false => Verdict::Pass,
        }
    }

    /// Against the installed part and the duty together. To equal a part that the duty overloads is no recommendation.
    pub fn conclusion(&self) -> (Verdict, Text) {
        match (self.verdict(), self.in_duty) {
            (Verdict::Fail, _) => (Verdict::Fail, text::FALLS_SHORT),
            (_, Some(Verdict::Fail)) => (Verdict::Fail, text::FAILS_THE_DUTY),
            (Verdict::Consult, _) | (_, Some(Verdict::Consult)) => (Verdict::Consult, CONSULT),
            _ => (Verdict::Pass, if self.is_lesser { text::DOES_THE_DUTY } else { text::MATCHES }),
        }
    }

    /// A part that does the duty need not equal the installed one, so its lower ratings are only warnings.
    fn excuse_lower_ratings(&mut self) {
        if self.fits && matches!(self.in_duty, Some(Verdict::Pass | Verdict::Consult)) {
            self.is_lesser = !self.shortfalls.is_empty();
            self.notes.extend(self.shortfalls.drain(..).map(|message| Note { level: Level::Warning, message }));
        }
    }

    fn note(&mut self, level: Level, message: Message) {
        self.notes.push(Note { level, message });
    }

    /// Lower is better.
    fn merit(&self) -> (bool, Verdict, Verdict) {
        (!self.shortfalls.is_empty(), self.in_duty.unwrap_or(Verdict::Unchecked), self.verdict())
    }
}

/// The calculator whose duty a replacement is judged in; none if the series has no search for replacements.
pub(crate) fn replaced_as(table: &'static Table) -> Option<Kind> {
    // A ring is replaced by its bolt circles, which an own series does not state.
    kinds_of(table).find(|kind| *kind == Kind::Backstop || (*kind == Kind::Slewing && !table.is_own()))
}

/// The parts that match `installed`, the best first, and then those that nearly do.
pub(crate) fn replacements(catalog: &Catalog, installed: Row, outcome: Option<&Outcome>) -> Vec<Replacement> {
    let mut found = match replaced_as(installed.table) {
        Some(Kind::Backstop) => backstop::replacements(catalog, installed, outcome),
        Some(Kind::Slewing) => ring::replacements(catalog, installed, outcome),
        _ => Vec::new(),
    };
    found.retain(|it| catalog.place_of(it.part.table).is_some());
    found.iter_mut().for_each(Replacement::excuse_lower_ratings);
    let has_arm = |part: Row| part.table.traits.design.is_some_and(|design| design.torque_arm);
    // As in the ranking of the answers: what suits the place, then firm before provisional, then fewest warnings.
    let rank = |it: &Replacement| {
        let changes = it.notes.iter().filter(|note| note.level <= Level::Warning).count();
        // Gaining or losing a torque arm means rebuilding the mounting.
        let rebuilt = has_arm(it.part) != has_arm(installed);
        (
            (!it.shortfalls.is_empty(), it.in_duty == Some(Verdict::Fail)),
            rebuilt,
            it.conclusion().0,
            it.is_lesser,
            changes,
            it.part.table != installed.table,
            it.part.number("torque").or(it.part.number("weight")),
        )
    };
    found.sort_by(|a, b| rank(a).partial_cmp(&rank(b)).unwrap_or(std::cmp::Ordering::Equal));
    found
}
