//! Moment against thrust. The cases are plotted as entered and the service factor lowers the lines instead, since the
//! bolts, on the same axes, do not take it.

use crate::catalog::Row;
use crate::chart::{Axis, Chart, Mark, Stroke, Tone};
use crate::select::vendors::kaydon::{Capacity, Case, Loads, Ring};
use crate::select::{Outcome, nearest};
use crate::text::Arg;
use crate::text::slewing::{fields, figures as text};
use crate::units::{Dimension, Force, Moment, within};

/// Close enough to read as a shade.
const HATCHES: u8 = 200;

/// For `part`, or else for the ring that misses by least.
pub(crate) fn load_chart(outcome: &Outcome, part: Option<Row>) -> Option<Chart> {
    let loads = &Loads::of(outcome.duty.record())?;
    let ring = Ring::of(part.or_else(|| Some(nearest(outcome.shown().flat_map(|it| &it.candidates))?.row))?)?;
    let capacity = Capacity::of(ring, loads);
    let (tightest, _) = capacity.worst_with_margin()?;
    // The lines leave out the radial load, which stands on each point instead.
    let under = |axial| Case { axial, radial: Force::ZERO, ..tightest.clone() };
    let pure_thrust = |ring| Capacity::of(ring, loads).ratings.axial / loads.service_factor;
    // A crane uses a small part of the thrust rating, and its cases would crowd the axis.
    let heaviest = loads.worst(&|case| Some(case.axial))?.1;
    let widest = (2.5 * heaviest).max(0.1 * pure_thrust(ring)).min(pure_thrust(ring)).max(heaviest);
    let line = |tone, ring| {
        let point = |thrust| plot(thrust, Capacity::of(ring, loads).moment_limit(&under(thrust)));
        Mark::new(tone, Stroke::Solid, vec![point(Force::ZERO), point(widest.min(pure_thrust(ring)))])
            .labelled(ring.part.part())
    };

    let mut marks: Vec<_> = neighbours(ring).into_iter().flatten().map(|ring| line(Tone::Faint, ring)).collect();
    let mut legend = vec![
        (Tone::Duty, Stroke::Dots, fields::LOAD_CASES.into()),
        (Tone::Pick, Stroke::Solid, text::derived_line(ring.part.part()).into()),
    ];
    legend.extend((!marks.is_empty()).then(|| (Tone::Faint, Stroke::Solid, text::NEIGHBOURS.into())));
    let reaction = capacity.pinion_reaction(tightest);
    let mut pick = line(Tone::Pick, ring);
    let mut lower_edge = None;
    if capacity.thrust_factor() > 1.0 || reaction > Force::ZERO {
        let (hatches, mut edge) = band(capacity, &under, widest.min(pure_thrust(ring)));
        // The name is written under its line, where it would cover the band.
        if edge.points.iter().all(|(_, moment)| *moment >= 0.0) {
            edge.label = pick.label.take();
        }
        marks.extend(hatches);
        lower_edge = Some(edge);
        let is_shared = loads.cases.iter().all(|case| capacity.pinion_reaction(case) == reaction);
        let name = if is_shared { text::BAND.into() } else { text::band_of_case(tightest.label.clone()).into() };
        legend.push((Tone::Pick, Stroke::Dashed, name));
    }
    marks.push(pick);
    marks.extend(lower_edge);
    // It bends where the other ring's bolts take over.
    let thrusts = (0..=6).map(|step| widest * f64::from(step) / 6.0);
    let bolts: Vec<_> =
        thrusts.filter_map(|thrust| Some(plot(thrust, ring.bolted_moment_limit(thrust, loads)?))).collect();
    if !bolts.is_empty() {
        legend.push((Tone::Plain, Stroke::Dashed, text::BOLT_LIMIT.into()));
        marks.push(Mark::new(Tone::Plain, Stroke::Dashed, bolts));
    }
    if loads.cases.iter().any(|case| case.radial > Force::ZERO) {
        legend.push((Tone::Duty, Stroke::Solid, text::RADIAL_AS_MOMENT.into()));
    }
    for case in &loads.cases {
        let point = plot(case.axial, case.moment);
        let with_radial = case.moment + capacity.ratings.moment * (case.radial / capacity.ratings.radial);
        marks.push(Mark::new(Tone::Duty, Stroke::Solid, vec![plot(case.axial, with_radial), point]));
        marks.push(Mark::new(Tone::Duty, Stroke::Dots, vec![point]).labelled(case.index + 1));
    }

    let highest = marks.iter().filter_map(|mark| mark.points.first()).fold(0.0, |highest, point| point.1.max(highest));
    Some(Chart {
        title: text::CHART.into(),
        x: Axis::linear(fields::AXIAL, Dimension::Force, widest.in_kn()),
        y: Axis::linear(fields::MOMENT, Dimension::Moment, highest),
        lines: Vec::new(),
        marks,
        legend,
        summary: summary(ring, loads)?,
    })
}

fn plot(thrust: Force, moment: Moment) -> (f64, f64) {
    (thrust.in_kn(), moment.in_knm())
}

/// The hatching between the two rules, and the line of the stricter.
fn band(capacity: Capacity, under: &dyn Fn(Force) -> Case, widest: Force) -> (Vec<Mark>, Mark) {
    let upper = |thrust| plot(thrust, capacity.moment_limit(&under(thrust)));
    let lower = |thrust| plot(thrust, capacity.moment_limit(&capacity.with_margin(&under(thrust))));
    let thrusts = (1..=HATCHES).map(|step| widest * f64::from(step) / f64::from(HATCHES));
    let hatches = thrusts.map(|thrust| Mark::new(Tone::Faint, Stroke::Solid, vec![upper(thrust), lower(thrust)]));
    (hatches.collect(), Mark::new(Tone::Pick, Stroke::Dashed, vec![lower(Force::ZERO), lower(widest)]))
}

/// The moment that the checks allow in the case with the least to spare.
fn summary(ring: &Ring, loads: &Loads) -> Option<Arg> {
    let capacity = Capacity::of(ring, loads);
    let by_bolts = |case: &Case| ring.bolted_moment_limit(case.axial, loads).unwrap_or(Moment::knm(f64::INFINITY));
    let firm = |case: &Case| capacity.moment_limit(&capacity.with_margin(case)).min(by_bolts(case));
    let utmost = |case: &Case| capacity.moment_limit(case).min(by_bolts(case));
    // A case that fails outright says more than one that is only in the band.
    let failing = loads.worst(&|case| Some(case.moment - utmost(case))).filter(|(_, excess)| *excess > Moment::ZERO);
    let (case, _) = failing.or(loads.worst(&|case| Some(case.moment - firm(case))))?;
    let (part, label, limit) = (ring.part.part(), case.label.clone(), firm(case));
    let (moment, thrust) = (case.moment, case.axial);
    let mut sentences = vec![if limit < Moment::ZERO {
        text::no_moment_to_spare(part, label, thrust)
    } else {
        let weakest = if limit == by_bolts(case) { text::BY_BOLTS } else { text::BY_RACEWAY };
        text::case_against_line(part, limit, weakest, label, moment, thrust)
    }];
    if !within(utmost(case), limit.max(Moment::ZERO)) {
        sentences.push(text::consult_up_to(utmost(case)));
    }
    sentences.push(text::not_kaydons_curve(loads.service_factor));
    Some(Arg::Sentences(sentences.into_iter().map(Arg::from).collect()))
}

/// The next weaker and the next stronger ring of its series with the same gear.
fn neighbours(ring: &Ring) -> [Option<&'static Ring>; 2] {
    [-1.0, 1.0].map(|direction| {
        let step = |other: &Ring| direction * (other.ratings.moment - ring.ratings.moment).in_knm();
        let alike = Ring::all_in(ring.part.0.table).iter().filter(|other| other.gear == ring.gear);
        alike.filter(|other| step(other) > 0.0).min_by(|a, b| step(a).total_cmp(&step(b)))
    })
}
