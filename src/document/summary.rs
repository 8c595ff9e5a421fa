//! What is signed: each position's verdict with its conditions.

use super::Subject;
use crate::catalog::{OTHER_MAKE, Row, other_make};
use crate::duty::other_make;
use crate::select::drive_train::Position;
use crate::select::{Check, Level, Note, Outcome, Verdict};
use crate::text::{Arg, Message, document, outcome, range::other, screen::drives::NOT_OFFERED};

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Summary {
    /// Empty outside a drive train.
    pub position: &'static str,
    pub part: Option<Row>,
    pub headline: Arg,
    pub verdict: Verdict,
    /// The share of its limit that the governing load takes.
    pub usage: Option<f64>,
    /// What fails, or why there is no part.
    pub causes: Vec<Message>,
    /// The warnings and the reasons to consult.
    pub conditions: Vec<Note>,
    pub omissions: Option<Message>,
}

impl Summary {
    pub fn of(subject: Subject) -> Self {
        let notes = subject.notes();
        let reasons = notes.iter().filter(|note| note.level == Level::Reason && subject.candidate().is_none());
        Self {
            position: "",
            part: subject.part,
            headline: subject.headline().into(),
            verdict: subject.verdict(),
            usage: subject.candidate().and_then(|candidate| candidate.governing()).and_then(Check::usage),
            causes: subject.failures().into_iter().chain(reasons.map(|note| note.message.clone())).collect(),
            conditions: conditions(notes),
            omissions: subject.omissions(),
        }
    }

    /// Whether or not it has a part, or any series on offer.
    pub fn at(position: &Position) -> Self {
        let leading = position.leading().map(|series| Self::of(Subject::new(&position.outcome.duty, series, None)));
        let mut summary = leading.unwrap_or_else(Self::not_offered);
        if summary.verdict == Verdict::Unchecked && !position.missing.is_empty() {
            // The series would name the fields of its own calculator.
            summary.causes = vec![outcome::needs_input(position.missing.iter().map(|field| field.label).collect())];
        }
        summary.conditions.splice(..0, conditions(&position.notes));
        let title = match position.quantity {
            1 => position.title(),
            count => crate::text::screen::drives::times(count, position.title()).into(),
        };
        let headline = Arg::Sentences(vec![title, "·".into(), summary.headline]);
        Self { position: position.id(), headline, ..summary }
    }

    /// Of the installed part whose nameplate the duty states, if it does.
    pub fn of_other_make(outcome: &Outcome) -> Option<Self> {
        let series = outcome.series.iter().find(|series| series.table == other_make().table)?;
        let subject = Subject::new(&outcome.duty, series, Some(other_make()));
        let make = other_make::name(outcome.duty.record()).map(|make| Arg::from(make.to_owned()));
        let name = [other::SECTION.into()].into_iter().chain(make).collect::<Vec<Arg>>();
        Some(Self { position: OTHER_MAKE, headline: subject.verdict_on(name.into()).into(), ..Self::of(subject) })
    }

    fn not_offered() -> Self {
        Self {
            position: "",
            part: None,
            headline: document::labelled(NOT_OFFERED.into(), document::NO_PART.into()).into(),
            verdict: Verdict::Unchecked,
            usage: None,
            causes: Vec::new(),
            conditions: Vec::new(),
            omissions: None,
        }
    }

    pub fn has_remarks(&self) -> bool {
        !self.causes.is_empty() || !self.conditions.is_empty() || self.omissions.is_some()
    }
}

fn conditions<'a>(notes: impl IntoIterator<Item = &'a Note>) -> Vec<Note> {
    notes.into_iter().filter(|note| note.level <= Level::Warning).cloned().collect()
}
