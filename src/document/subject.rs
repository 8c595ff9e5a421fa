//! The part that a document concerns.

use crate::catalog::Row;
use crate::duty::Duty;
use crate::select::{Candidate, Detail, Level, Note, Series, Verdict, describe, title_of};
use crate::text::{Arg, Message, Text, document as text};

#[derive(Clone, Copy)]
pub(crate) struct Subject<'a> {
    pub duty: &'a Duty,
    pub series: &'a Series,
    /// None if no part was named and the series has no pick.
    pub part: Option<Row>,
}

impl<'a> Subject<'a> {
    /// The `named` part whatever its verdict, or else the series' pick.
    pub fn new(duty: &'a Duty, series: &'a Series, named: Option<Row>) -> Self {
        Self { duty, series, part: named.or(series.picked().map(|pick| pick.row)) }
    }

    /// None while the series lacks input, too.
    pub fn candidate(self) -> Option<&'a Candidate> {
        self.series.candidate(self.part?)
    }

    pub fn verdict(self) -> Verdict {
        match self.candidate() {
            Some(candidate) => self.series.verdict_on(candidate),
            None if self.series.candidates.is_empty() => Verdict::Unchecked,
            None => Verdict::Fail,
        }
    }

    /// Such as "Marland ABC-1027".
    pub fn name(self) -> Option<String> {
        Some([self.series.table.vendor, self.part?.name()].join(" "))
    }

    pub fn title(self) -> Text {
        self.part.map_or(self.series.table.title, |part| title_of(self.duty, part))
    }

    /// The part and its verdict, in words that need no colour.
    pub fn headline(self) -> Message {
        let Some(name) = self.name() else {
            return text::labelled(self.series.table.title.into(), text::NO_PART.into());
        };
        self.verdict_on(self.series.table.marked(name))
    }

    pub fn verdict_on(self, name: Arg) -> Message {
        let verdict = match self.verdict() {
            Verdict::Pass => text::PASSES,
            Verdict::Unchecked => text::NOT_JUDGED,
            Verdict::Consult => text::TO_BE_CONSULTED,
            Verdict::Fail => text::FAILS,
        };
        text::labelled(name, verdict.into())
    }

    /// The series' pick, if the subject is another part.
    pub fn other_pick(self) -> Option<&'a Candidate> {
        self.series.picked().filter(|pick| Some(pick.row) != self.part)
    }

    pub fn failures(self) -> Vec<Message> {
        self.candidate().iter().flat_map(|candidate| candidate.failures()).map(|check| check.shortfall()).collect()
    }

    /// The series' reasons are about its pick, and are left out for another part.
    pub fn notes(self) -> Vec<&'a Note> {
        let is_judged_apart = self.candidate().is_some() && self.part != self.series.picked().map(|pick| pick.row);
        let own = self.candidate().into_iter().flat_map(|candidate| &candidate.notes);
        self.series.notes.iter().filter(|note| !(is_judged_apart && note.level == Level::Reason)).chain(own).collect()
    }

    pub fn omissions(self) -> Option<Message> {
        Some(self.candidate()?.unchecked()).filter(|labels| !labels.is_empty()).map(text::checks_not_made)
    }

    pub fn detail(self) -> Detail {
        self.part.map(|part| describe(self.duty, part)).unwrap_or_default()
    }
}
