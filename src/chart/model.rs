//! What a chart shows, in base units.

use super::Axis;
use crate::text::Arg;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Chart {
    pub title: Arg,
    pub x: Axis,
    pub y: Axis,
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
    Pick,
    Duty,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Stroke {
    Solid,
    Dashed,
    /// A dot at each point, and no line.
    Dots,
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
    pub const ALL: [Self; 4] = [Self::Faint, Self::Plain, Self::Pick, Self::Duty];

    pub fn id(self) -> &'static str {
        ["faint", "plain", "pick", "duty"][self as usize]
    }
}

impl Stroke {
    pub fn id(self) -> &'static str {
        ["solid", "dashed", "dots"][self as usize]
    }
}
