//! Collects the checks of one part.

use super::{Candidate, Check, Criterion, Level, Note, Rule, Verdict};
use crate::catalog::Row;
use crate::text::Message;
use crate::units::Measure;

/// How much of the reasoning to keep. The pick and the status are the same at the first three depths.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Depth {
    /// Every part with every check.
    Full,
    /// Only the pick.
    Picks,
    /// Only the pick and its warnings, for lists of thousands of duties. Of the series' steps and notes, only the
    /// warnings and the reasons to consult are sure to be kept.
    Verdicts,
    /// Only the part in this row, with no pick, to try it in many duties.
    Part(usize),
}

/// Notes come as closures, which are not called when only the verdict and its warnings are wanted.
pub(crate) struct Judge {
    candidate: Candidate,
    recording: bool,
}

impl Judge {
    pub(super) fn run(row: Row, recording: bool, rules: &dyn Fn(Row, &mut Judge)) -> Candidate {
        let candidate = Candidate { row, verdict: Verdict::Pass, checks: Vec::new(), notes: Vec::new() };
        let mut judge = Self { candidate, recording };
        rules(row, &mut judge);
        judge.candidate
    }

    pub fn record(&mut self, check: Check) -> Verdict {
        let verdict = check.verdict;
        if verdict != Verdict::Unchecked {
            self.candidate.verdict = self.candidate.verdict.max(verdict);
        }
        if self.recording {
            self.candidate.checks.push(check);
        }
        verdict
    }

    /// With a remark, such as the governing load case.
    pub fn record_remarked(&mut self, check: Check, remark: impl FnOnce() -> Option<Message>) {
        self.record(Check { remark: self.recording.then(remark).flatten(), ..check });
    }

    /// Whether the part has failed and nobody asks why, so that its other checks may be skipped.
    pub fn is_done(&self) -> bool {
        !self.recording && self.candidate.verdict == Verdict::Fail
    }

    pub fn check<Q: Measure>(
        &mut self,
        rule: &'static Rule<Q>,
        demand: impl Into<Option<Q>>,
        limit: impl Into<Option<Q>>,
    ) -> Verdict {
        self.record(rule.compare(demand, limit))
    }

    /// A check that the vendor must decide if it passes and there is a `doubt`.
    pub fn check_or_consult(&mut self, mut check: Check, doubt: impl FnOnce() -> Option<Message>) {
        if let Some(reason) = (check.verdict == Verdict::Pass).then(doubt).flatten() {
            check.verdict = Verdict::Consult;
            self.consult(|| reason);
        }
        self.record(check);
    }

    /// A condition that the duty asks for.
    pub fn require(&mut self, rule: &'static Criterion, met: bool, shortfall: impl FnOnce() -> Message) {
        let verdict = if met { Verdict::Pass } else { Verdict::Fail };
        self.record(Check {
            rule,
            verdict,
            demand: None,
            limit: None,
            remark: (!met && self.recording).then(shortfall),
        });
    }

    /// This part needs the vendor's word.
    pub fn consult(&mut self, reason: impl FnOnce() -> Message) {
        self.candidate.verdict = self.candidate.verdict.max(Verdict::Consult);
        self.note(Level::Consult, reason);
    }

    pub fn warn(&mut self, warning: impl FnOnce() -> Message) {
        self.note(Level::Warning, warning);
    }

    pub fn inform(&mut self, information: impl FnOnce() -> Message) {
        self.note(Level::Info, information);
    }

    fn note(&mut self, level: Level, message: impl FnOnce() -> Message) {
        if self.recording || (level == Level::Warning && !self.is_done()) {
            self.candidate.notes.push(Note { level, message: message() });
        }
    }
}
