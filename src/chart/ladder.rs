//! The sizes of one series of backstops or freewheels against the torque that it asks for, and the other series' picks.

use super::sizes::{bar, duty_line};
use super::{Axis, Chart, Line, Size, Stroke, Tone};
use crate::catalog::Row;
use crate::select::backstop::Ratings;
use crate::select::{Candidate, Outcome, Series, Verdict, nearest};
use crate::text::{Arg, screen::chart as text};
use crate::units::Dimension::Torque;
use crate::units::Speed;
use std::ops::Range;

/// As many lines as stay in view beside the answers. A series has up to 36 sizes.
const MOST_SIZES: usize = 8;
const MOST_RIVALS: usize = 4;
/// How many of the sizes that fail are drawn below the first that does not.
const SIZES_BELOW: usize = 3;

/// A size, and the torque that its own method requires of it.
type Rung = (Size, f64);

/// Of `part`'s series, or else of the one that misses by least. `rate` gives a size's ratings in this duty.
pub(super) fn ladder(outcome: &Outcome, part: Option<Row>, rate: &dyn Fn(Row) -> Option<Ratings>) -> Option<Chart> {
    let subject = part.or_else(|| Some(nearest(outcome.shown().flat_map(|it| &it.candidates))?.row))?;
    let series = outcome.series.iter().find(|series| series.table == subject.table)?;
    let required = series.required_torque?;
    let rung = |series: &Series, candidate: &Candidate| rung(series, candidate, part, rate(candidate.row));
    let drawn = series.candidates.get(window(series, subject))?;
    let own: Vec<_> = drawn.iter().rev().filter_map(|candidate| rung(series, candidate)).collect();
    let others = outcome.ranked().into_iter().filter(|other| other.table != series.table);
    let rivals = distinct(others.filter_map(|other| rung(other, other.picked()?)));
    let (of_the_range, rivals): (Vec<_>, _) = rivals.into_iter().partition(|(size, _)| size.part.table.is_own());

    let mut summary = count_verdicts(series);
    summary.extend((own.len() < series.candidates.len()).then(|| text::nearest_sizes(own.len()).into()));
    let (mut lines, mut marks) = (Vec::new(), Vec::new());
    for (heading, rungs) in [(None, own), (Some(text::OTHER_PICKS), rivals), (Some(text::OWN_PICKS), of_the_range)] {
        lines.extend(heading.filter(|_| !rungs.is_empty()).map(Line::Heading));
        for (size, required) in rungs {
            let place = lines.len();
            marks.extend([bar(size.tone(), place, 0.0, size.value), duty_line(place..place + 1, required)]);
            lines.push(Line::Size(size));
        }
    }
    if lines.is_empty() {
        return None;
    }
    Some(Chart {
        title: series.table.marked(text::sizes_of(series.table.vendor, series.table.title)),
        x: Axis::logarithmic(text::RATED_TORQUE, Torque, &mut marks.iter().flat_map(|it| &it.points).map(|it| it.0)),
        y: Axis::lines(lines.len()),
        lines,
        marks,
        legend: vec![(Tone::Duty, Stroke::Upright, text::required(required).into())],
        summary: Arg::Sentences(summary),
    })
}

/// Both torques are those that were compared, so a bar reaches the duty's line exactly when it passes that check.
fn rung(series: &Series, candidate: &Candidate, shown: Option<Row>, ratings: Option<Ratings>) -> Option<Rung> {
    let check = candidate.checks.iter().find(|check| check.rule.id == "torque");
    let allowed = check.and_then(|it| it.limit).or_else(|| Some(Ratings::of(candidate.row)?.torque.in_nm()))?;
    let required = check.and_then(|it| it.demand).or(series.required_torque.map(|it| it.in_nm()))?;
    let meaning = match ratings.filter(|it| it.max_speed > Speed::ZERO) {
        Some(it) => text::takes_at(Torque.of(allowed), it.min_speed, it.max_speed, Torque.of(required)),
        None => text::takes(Torque.of(allowed), Torque.of(required)),
    };
    Some((Size::new(series, candidate, shown, allowed, meaning.into()), required))
}

/// The sizes to draw. It holds still while the user chooses among them, until the choice reaches its end.
fn window(series: &Series, subject: Row) -> Range<usize> {
    let all = &series.candidates;
    let subject = all.iter().position(|it| it.row == subject).unwrap_or_default();
    let first_fit = all.iter().position(|it| it.verdict != Verdict::Fail).unwrap_or(subject);
    let start = first_fit.saturating_sub(SIZES_BELOW).clamp((subject + 2).saturating_sub(MOST_SIZES), subject);
    let end = (start + MOST_SIZES).min(all.len());
    end.saturating_sub(MOST_SIZES)..end
}

/// One size built into several designs is drawn once.
fn distinct(rungs: impl Iterator<Item = Rung>) -> Vec<Rung> {
    let likeness = |(size, _): &Rung| (size.part.table.folder(), size.value, size.verdict);
    let mut kept = Vec::new();
    for rung in rungs {
        if kept.len() < MOST_RIVALS && kept.iter().all(|other| likeness(other) != likeness(&rung)) {
            kept.push(rung);
        }
    }
    kept
}

fn count_verdicts(series: &Series) -> Vec<Arg> {
    let count = |verdict| series.candidates.iter().filter(|it| series.verdict_on(it) == verdict).count();
    let referred = Some(count(Verdict::Consult)).filter(|count| *count > 0).map(text::sizes_referred);
    [text::sizes_passing(count(Verdict::Pass), series.candidates.len())]
        .into_iter()
        .chain(referred)
        .map(Arg::from)
        .collect()
}
