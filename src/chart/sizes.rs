//! The named lines of a chart that gives each size a bar.

use super::{Mark, Stroke, Tone};
use crate::catalog::Row;
use crate::select::{Candidate, Check, Level, Series, Verdict};
use crate::text::{Arg, Text, outcome};

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Line {
    Size(Size),
    Heading(Text),
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Size {
    pub part: Row,
    /// In the duty as stated.
    pub verdict: Verdict,
    /// Whether the chart is about this part.
    pub is_shown: bool,
    /// Where its bar ends.
    pub value: f64,
    /// What stands against it, if anything, and then what its bar means.
    pub remark: Arg,
}

impl Line {
    pub fn size(&self) -> Option<&Size> {
        match self {
            Self::Size(size) => Some(size),
            Self::Heading(_) => None,
        }
    }
}

impl Size {
    pub(super) fn new(series: &Series, candidate: &Candidate, shown: Option<Row>, value: f64, meaning: Arg) -> Self {
        let remark = Arg::Sentences(objection(series, candidate).into_iter().chain([meaning]).collect());
        let (part, verdict) = (candidate.row, series.verdict_on(candidate));
        Self { part, verdict, is_shown: shown == Some(part), value, remark }
    }

    pub(super) fn tone(&self) -> Tone {
        if self.is_shown { Tone::Pick } else { Tone::of(self.verdict) }
    }
}

fn objection(series: &Series, candidate: &Candidate) -> Option<Arg> {
    let failure = candidate.failures().next().map(Check::shortfall).map(outcome::sentence);
    let referral = || candidate.notes.iter().chain(&series.notes).find(|note| note.level == Level::Consult);
    let warning = || candidate.notes.iter().find(|note| note.level == Level::Warning);
    failure.or_else(|| Some(referral().or_else(warning)?.message.clone())).map(Arg::from)
}

/// Along the middle of the line at `place`, counted from the top.
pub(super) fn bar(tone: Tone, place: usize, from: f64, to: f64) -> Mark {
    Mark::new(tone, Stroke::Bar, [from, to].map(|x| (x, place as f64 + 0.5)).to_vec())
}

/// The duty, across the lines at `places`.
pub(super) fn duty_line(places: std::ops::Range<usize>, value: f64) -> Mark {
    Mark::new(Tone::Duty, Stroke::Upright, [places.start, places.end].map(|y| (value, y as f64)).to_vec())
}
