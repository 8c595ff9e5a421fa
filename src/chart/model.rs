//! What a chart shows, in base units.

use super::{Axis, Line};
use crate::select::Verdict;
use crate::text::Arg;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Chart {
    pub title: Arg,
    pub x: Axis,
    pub y: Axis,
    /// What the y axis names, from the top down, where it is [`Axis::lines`].
    pub lines: Vec<Line>,
    /// Later ones are painted over earlier ones.
    pub marks: Vec<Mark>,
    pub legend: Vec<(Tone, Stroke, Arg)>,
    /// The same in words, for those who cannot see it.
    pub summary: Arg,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Mark {
    pub tone: Tone,
    pub stroke: Stroke,
    pub points: Vec<(f64, f64)>,
    /// Written beside the last point.
    pub label: Option<Arg>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Tone {
    /// Context, such as the sizes that fail.
    Faint,
    /// Alternatives, such as the sizes that pass.
    Plain,
    /// What the vendor must decide.
    Consult,
    Pick,
    Duty,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Stroke {
    Solid,
    Dashed,
    /// A dot at each point, and no line.
    Dots,
    Bar,
    /// A solid line that its legend shows upright.
    Upright,
}

impl Mark {
    pub fn new(tone: Tone, stroke: Stroke, points: Vec<(f64, f64)>) -> Self {
        Self { tone, stroke, points, label: None }
    }

    pub fn labelled(self, label: impl Into<Arg>) -> Self {
        Self { label: Some(label.into()), ..self }
    }
}

impl Tone {
    pub const ALL: [Self; 5] = [Self::Faint, Self::Plain, Self::Consult, Self::Pick, Self::Duty];

    pub(super) fn of(verdict: Verdict) -> Self {
        match verdict {
            Verdict::Pass => Self::Plain,
            Verdict::Consult => Self::Consult,
            Verdict::Fail | Verdict::Unchecked => Self::Faint,
        }
    }

    pub fn id(self) -> &'static str {
        ["faint", "plain", "consult", "pick", "duty"][self as usize]
    }
}

impl Stroke {
    pub fn id(self) -> &'static str {
        ["solid", "dashed", "dots", "bar", "upright"][self as usize]
    }
}
