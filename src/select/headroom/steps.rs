//! The sizes that a series would pick as the power or the load rises and falls.

use super::{HALVINGS, raised, range_of};
use crate::catalog::{Row, Table};
use crate::duty::Duty;
use crate::duty::common::POWER;
use crate::select::calculator::judge_series;
use crate::select::{Depth, Lever, Method, Verdict};

/// How many changes of pick are followed on either side of the duty.
const STEPS_DOWN: usize = 2;
const STEPS_UP: usize = 3;

#[derive(Debug, PartialEq)]
pub(crate) struct Staircase {
    pub lever: Lever,
    /// Where the duty stands: its power in kW, or 1 for its loads.
    pub level: f64,
    /// From the lowest level up.
    pub steps: Vec<Stair>,
}

/// A run of levels with one pick and one verdict.
#[derive(Debug, PartialEq)]
pub(crate) struct Stair {
    pub part: Row,
    pub verdict: Verdict,
    /// Zero if no level is too low for it.
    pub from: f64,
    pub to: f64,
}

/// None if the duty does not state the lever, or if the pick does not depend on it.
pub(crate) fn staircase(duty: &Duty, table: &'static Table) -> Option<Staircase> {
    let lever = (Method::of(duty.kind(), table)?.lever)(duty.record());
    let level = if lever == Lever::Power { duty.record().number(&POWER)?.in_kw() } else { 1.0 };
    let (_, (lowest, highest)) = range_of(lever);
    let pick_at = |level: f64| {
        let series = judge_series(duty.kind(), &raised(duty.record(), lever, level), table, Depth::Verdicts);
        series.picked().map(|pick| (pick.row, series.verdict_on(pick)))
    };
    // The last level towards `bound` with the pick of `start`, and the first with another.
    let edge = |start: f64, bound: f64| {
        let (pick, mut same, mut other) = (pick_at(start), start, bound);
        if pick_at(bound) == pick {
            return None;
        }
        for _ in 0..HALVINGS {
            let middle = (same * other).sqrt();
            *(if pick_at(middle) == pick { &mut same } else { &mut other }) = middle;
        }
        Some((same, other))
    };
    let edges = |bound: f64| std::iter::successors(edge(level, bound), move |(_, next)| edge(*next, bound));
    let mut changes: Vec<_> = edges(lowest).take(STEPS_DOWN + 1).map(|(above, below)| (below, above)).collect();
    if changes.len() <= STEPS_DOWN {
        changes.push((0.0, 0.0));
    }
    changes.reverse();
    changes.extend(edges(highest).take(STEPS_UP + 1));
    let stair = |pair: &[(f64, f64)]| {
        let (from, to) = (pair[0].1, pair[1].0);
        pick_at(to).map(|(part, verdict)| Stair { part, verdict, from, to })
    };
    let steps: Vec<_> = changes.windows(2).filter_map(stair).collect();
    (!steps.is_empty()).then_some(Staircase { lever, level, steps })
}
