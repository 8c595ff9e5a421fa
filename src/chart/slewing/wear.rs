//! A ring's wear over time, against its limits.

use crate::chart::{Axis, Chart, Mark, Stroke, Tone};
use crate::project::{Date, History, Reaches};
use crate::select::vendors::kaydon::wear::WATCH_FROM;
use crate::text::screen::inspections as text;
use crate::units::Dimension::{Length, Number};

const DAYS_A_MONTH: f64 = 365.25 / 12.0;
/// The time axis runs to at most this many times the readings' span, or a slow trend would squeeze them into a corner.
const LOOK_AHEAD: f64 = 4.0;

/// None until there are two readings and a limit.
pub(crate) fn wear_chart(history: &History) -> Option<Chart> {
    let (wear, limit) = (history.wear.as_ref().ok().filter(|all| all.len() > 1)?, history.standing()?.limit?.in_mm());
    let first = history.inspections[0].date;
    let month = |date: Date| date.days_since(first) / DAYS_A_MONTH;
    let points: Vec<_> =
        history.inspections.iter().zip(wear).map(|(it, wear)| (month(it.date), wear.increase.in_mm())).collect();
    let mut end = month(history.latest().date).max(1.0);
    let mut legend = vec![(Tone::Pick, Stroke::Dots, text::MEASURED.into())];

    let ahead = history.trend().map(|trend| {
        let last = if let Reaches::On(date) = trend.reaches(1.0) { month(date) } else { f64::MAX };
        end = last.clamp(end, LOOK_AHEAD * end);
        let from = (month(trend.from), trend.increase_mm);
        legend.push((Tone::Pick, Stroke::Dashed, text::EXTRAPOLATION.into()));
        Mark::new(
            Tone::Pick,
            Stroke::Dashed,
            vec![from, (end, from.1 + trend.mm_a_day * DAYS_A_MONTH * (end - from.0))],
        )
    });
    let level = |tone, mm: f64| Mark::new(tone, Stroke::Solid, vec![(0.0, mm), (2.0 * end, mm)]);
    legend.push((Tone::Consult, Stroke::Solid, text::watch_line(Length.of(WATCH_FROM * limit)).into()));
    legend.push((Tone::Duty, Stroke::Solid, text::limit_line(Length.of(limit)).into()));
    let highest = points.iter().map(|point| point.1).fold(limit, f64::max);
    let measured = [Stroke::Solid, Stroke::Dots].map(|stroke| Mark::new(Tone::Pick, stroke, points.clone()));
    Some(Chart {
        title: text::CHART.into(),
        x: Axis::linear(text::MONTHS, Number, end),
        y: Axis::linear(text::INCREASE, Length, highest),
        lines: Vec::new(),
        marks: [level(Tone::Consult, WATCH_FROM * limit), level(Tone::Duty, limit)]
            .into_iter()
            .chain(ahead)
            .chain(measured)
            .collect(),
        legend,
        summary: text::chart_summary(points.len(), first.shown(), history.latest().date.shown()).into(),
    })
}
