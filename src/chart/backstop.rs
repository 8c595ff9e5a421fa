//! The backstop charts: every size's ratings, and Vulkan's life curve.

use super::{Axis, Chart, Mark, Stroke, Tone};
use crate::catalog::{Row, VulkanLow};
use crate::duty::backstop::MIN_SPEED;
use crate::duty::common::{CYCLES, SPEED};
use crate::select::backstop::Ratings;
use crate::select::backstop::limits::RATED_CYCLES;
use crate::select::vendors::vulkan_low::sizing::{PEAK_CYCLES, life_factor};
use crate::select::{Outcome, Series, Verdict};
use crate::text::{Arg, screen::chart as text};
use crate::units::Dimension::{Number, Speed, Torque};

pub(super) fn charts(outcome: &Outcome, part: Option<Row>) -> Vec<Chart> {
    let duty = outcome.duty.record();
    let speeds = duty.number(&SPEED).map(|speed| (duty.number(&MIN_SPEED).unwrap_or(speed).in_rpm(), speed.in_rpm()));
    let ratings = speeds.and_then(|speeds| ratings(outcome, part, speeds, &Ratings::of));
    [ratings, life_curve(outcome, part, duty.number(&CYCLES))].into_iter().flatten().collect()
}

/// Each size as a line over its speed range, at its rated torque. `speeds` are the duty's lowest and highest.
pub(super) fn ratings(
    outcome: &Outcome,
    part: Option<Row>,
    speeds: (f64, f64),
    rate: &dyn Fn(Row) -> Option<Ratings>,
) -> Option<Chart> {
    let of_part = |series: &&Series| part.is_none_or(|part| part.table == series.table);
    let required = outcome.series.iter().filter(of_part).find_map(|series| series.required_torque)?.in_nm();
    let line = |tone, it: &Ratings| {
        Mark::new(
            tone,
            Stroke::Solid,
            [it.min_speed, it.max_speed].map(|speed| (speed.in_rpm(), it.torque.in_nm())).to_vec(),
        )
    };
    let sizes = |passing: bool| {
        let candidates = outcome.series.iter().flat_map(|series| &series.candidates);
        let tone = if passing { Tone::Plain } else { Tone::Faint };
        let wanted = candidates.filter(move |candidate| (candidate.verdict == Verdict::Pass) == passing);
        wanted.filter_map(move |candidate| Some(line(tone, &rate(candidate.row)?)))
    };
    let mut marks: Vec<_> = sizes(false).chain(sizes(true)).collect();
    let passing = marks.iter().filter(|mark| mark.tone == Tone::Plain).count();
    let mut summary: Vec<Arg> =
        vec![text::ratings_summary(Speed.of(speeds.1), Torque.of(required), passing, marks.len()).into()];
    let mut legend = vec![(Tone::Duty, Stroke::Dots, text::DUTY.into())];
    if let Some((part, it)) = part.and_then(|part| Some((part.name(), rate(part)?))) {
        marks.push(line(Tone::Pick, &it).labelled(part));
        legend.push((Tone::Pick, Stroke::Solid, part.into()));
        summary.push(text::rating_of(part, it.torque, it.min_speed, it.max_speed).into());
    }
    legend.push((Tone::Plain, Stroke::Solid, text::SIZES_THAT_PASS.into()));
    legend.push((Tone::Faint, Stroke::Solid, text::OTHER_SIZES.into()));
    let duty = vec![(speeds.0, required), (speeds.1, required)];
    marks.extend([Mark::new(Tone::Duty, Stroke::Solid, duty.clone()), Mark::new(Tone::Duty, Stroke::Dots, duty)]);
    let points = || marks.iter().flat_map(|mark| &mark.points);
    Some(Chart {
        title: text::RATINGS.into(),
        x: Axis::logarithmic(text::SPEED, Speed, &mut points().map(|point| point.0).chain([20.0])),
        y: Axis::logarithmic(text::RATED_TORQUE, Torque, &mut points().map(|point| point.1)),
        marks,
        legend,
        summary: Arg::Sentences(summary),
    })
}

/// For `part` if it is a Vulkan low-speed one, or else for the first such pick.
pub(super) fn life_curve(outcome: &Outcome, part: Option<Row>, cycles: Option<f64>) -> Option<Chart> {
    let picks = outcome.series.iter().filter_map(|series| Some(series.picked()?.row));
    let part = part.into_iter().chain(picks).find_map(|row| row.typed::<VulkanLow>())?;
    let required = outcome.series.iter().find(|series| series.table == part.0.table)?.required_torque?.in_nm();
    let (nominal, peak, cycles) = (part.torque().in_nm(), part.peak_torque().in_nm(), cycles.unwrap_or(RATED_CYCLES));
    // Straight on logarithmic axes only, so it is traced in steps.
    let slope = (0..=12).map(|step| {
        let at = PEAK_CYCLES * (RATED_CYCLES / PEAK_CYCLES).powf(f64::from(step) / 12.0);
        (at, nominal * life_factor(peak / nominal, at))
    });
    let curve = [(0.0, peak)].into_iter().chain(slope).collect();
    Some(Chart {
        title: text::life_curve(part.part()).into(),
        x: Axis::logarithmic(text::LOCK_UPS, Number, &mut [1e5, RATED_CYCLES, cycles].into_iter()),
        y: Axis::linear(text::RATED_TORQUE, Torque, peak.max(required)),
        marks: vec![
            Mark::new(Tone::Pick, Stroke::Solid, curve),
            Mark::new(Tone::Duty, Stroke::Dots, vec![(cycles, required)]),
        ],
        legend: vec![
            (Tone::Duty, Stroke::Dots, text::WORKING_POINT.into()),
            (Tone::Pick, Stroke::Solid, text::LIFE_LINE.into()),
        ],
        summary: text::life_summary(Torque.of(nominal), Torque.of(peak), Torque.of(required), cycles).into(),
    })
}
