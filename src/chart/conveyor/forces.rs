//! The parts of the force at the pulley, as one bar for each loading.

use crate::select::conveyor::{Case, Loading, Sizing};
use crate::text::Text;
use crate::text::screen::conveyor as text;
use crate::units::Pull;

pub(crate) const PARTS: [(&str, Text); 4] =
    [("lift", text::LIFT), ("main", text::FRICTION), ("secondary", text::SECONDARY), ("special", text::SPECIAL)];

/// In the order of [`PARTS`].
pub(crate) fn parts(loading: &Loading) -> [Pull; 4] {
    [loading.lift, loading.main, loading.secondary, loading.special]
}

/// One loading's bar. What helps stands left of zero, and what must be overcome right of it.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Bar {
    pub case: Case,
    pub force: Pull,
    /// These are in percent of the chart's width.
    pub zero: f64,
    /// Where the sum of the parts lies.
    pub net: f64,
    /// The start and the width of each of [`PARTS`].
    pub spans: [(f64, f64); 4],
}

/// All to one scale.
pub(crate) fn bars(sizing: &Sizing) -> Vec<Bar> {
    let reach = |side: fn(Pull, Pull) -> Pull| {
        let sum = |loading: &Loading| parts(loading).into_iter().map(|part| side(part, Pull::ZERO)).sum::<Pull>().abs();
        sizing.loadings.iter().map(sum).fold(Pull::ZERO, Pull::max)
    };
    let (left, right) = (reach(Pull::min), reach(Pull::max));
    let percent = |force: Pull| 100.0 * (force / (left + right));
    let bar = |loading: &Loading| {
        let zero = percent(left);
        let (mut helping, mut resisting) = (zero, zero);
        let spans = parts(loading).map(|part| {
            let width = percent(part.abs());
            if part < Pull::ZERO {
                helping -= width;
                (helping, width)
            } else {
                resisting += width;
                (resisting - width, width)
            }
        });
        Bar { case: loading.case, force: loading.force(), zero, net: zero + percent(loading.force()), spans }
    };
    sizing.loadings.iter().map(bar).collect()
}
