//! How far a series goes: the size that it takes against the power, or against the load.

use super::sizes::{bar, duty_line};
use super::{Axis, Chart, Line, Size, Stroke, Tone};
use crate::catalog::Row;
use crate::duty::backstop::MOTORS;
use crate::duty::common::POWER;
use crate::select::headroom::{Stair, Staircase, headroom, round_down, staircase};
use crate::select::{Lever, Outcome, Verdict};
use crate::text::{Arg, screen::chart as text};
use crate::units::{Dimension, UnitSystem};

/// Runs the method of `part`'s series some hundreds of times. Its limits are rounded down in `units`.
pub(crate) fn reach(outcome: &Outcome, part: Row, units: UnitSystem) -> Option<Chart> {
    let series = outcome.series.iter().find(|series| series.table == part.table)?;
    let Staircase { lever, level, mut steps } = staircase(&outcome.duty, part.table)?;
    if steps.iter().all(|step| step.part != part) {
        steps.extend(own_stair(outcome, part, units));
        steps.sort_by(|a, b| a.to.total_cmp(&b.to));
    }
    let (dimension, label) = match outcome.duty.record().number(&MOTORS) {
        _ if lever == Lever::Loads => (Dimension::Number, text::LOAD_MULTIPLE),
        Some(motors) if motors > 1.0 => (Dimension::Power, text::POWER_OF_EACH),
        _ => (Dimension::Power, POWER.label),
    };
    let worded = |value| match lever {
        Lever::Power => Arg::from(dimension.of(value)),
        Lever::Loads => text::times_the_load(dimension.of(value)).into(),
    };

    let mut parts: Vec<Row> = Vec::new();
    for step in steps.iter().rev() {
        parts.extend((!parts.contains(&step.part)).then_some(step.part));
    }
    let (mut lines, mut marks) = (Vec::new(), Vec::new());
    for (place, own) in parts.into_iter().enumerate() {
        let own_steps = || steps.iter().filter(|step| step.part == own);
        // Its figure is the furthest that it goes with the best verdict that it has.
        let best = own_steps().rev().min_by_key(|step| step.verdict)?;
        let limit = round_down(dimension.of(best.to), units).value;
        let wording = if best.verdict == Verdict::Pass { text::passes_up_to } else { text::referred_up_to };
        let size = Size::new(series, series.candidate(own)?, Some(part), limit, wording(worded(limit)).into());
        let tone = |step: &Stair| if step.verdict == Verdict::Consult { Tone::Consult } else { size.tone() };
        marks.extend(own_steps().map(|step| bar(tone(step), place, step.from, step.to)));
        lines.push(Line::Size(size));
    }
    let mut legend = vec![(Tone::Duty, Stroke::Upright, text::duty_at(worded(level)).into())];
    if marks.iter().any(|mark| mark.tone == Tone::Consult) {
        legend.push((Tone::Consult, Stroke::Bar, text::VENDOR_DECIDES.into()));
    }
    marks.push(duty_line(0..lines.len(), level));
    Some(Chart {
        title: text::REACH.into(),
        x: Axis::logarithmic(label, dimension, &mut marks.iter().flat_map(|it| &it.points).map(|it| it.0)),
        y: Axis::lines(lines.len()),
        lines,
        marks,
        legend,
        summary: text::REACH_SUMMARY.into(),
    })
}

/// For a part that is not the pick near this duty, such as one that is installed.
fn own_stair(outcome: &Outcome, part: Row, units: UnitSystem) -> Option<Stair> {
    let limit = headroom(&outcome.duty, part)?.limit.ok()?;
    let verdict = if limit.provisional { Verdict::Consult } else { Verdict::Pass };
    Some(Stair { part, verdict, from: 0.0, to: limit.rounded_down(units).value })
}
