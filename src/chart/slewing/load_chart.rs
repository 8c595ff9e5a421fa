//! Moment against thrust. The cases are plotted as entered and the service factor lowers the lines instead, since the
//! bolts, on the same axes, do not take it.

use crate::catalog::Row;
use crate::chart::{Axis, Chart, Mark, Stroke, Tone};
use crate::select::slewing::{Case, Loads, Ring};
use crate::select::{Outcome, nearest};
use crate::text::Arg;
use crate::text::slewing::{fields, figures as text};
use crate::units::Dimension::{Force, Moment};

/// For `part`, or else for the ring that misses by least.
pub(crate) fn load_chart(outcome: &Outcome, part: Option<Row>) -> Option<Chart> {
    let loads = &Loads::of(outcome.duty.record())?;
    let ring = Ring::of(part.or_else(|| Some(nearest(outcome.series.iter().flat_map(|it| &it.candidates))?.row))?)?;
    let allowed =
        |ring: &Ring, thrust: f64| ring.ratings.moment * (1.0 / loads.service_factor - thrust / ring.ratings.axial);
    let with_radial = |case: &Case| case.moment + ring.ratings.moment * case.radial / ring.ratings.radial;
    let pure_thrust = |ring: &Ring| ring.ratings.axial / loads.service_factor;
    // A crane uses a small part of the thrust rating, and its cases would crowd the axis.
    let heaviest = loads.worst(&|case| Some(case.axial))?.1;
    let widest = (2.5 * heaviest).max(0.1 * pure_thrust(ring)).min(pure_thrust(ring)).max(heaviest);
    let line = |tone, ring: &Ring| {
        let points = [0.0, widest.min(pure_thrust(ring))].map(|thrust| (thrust, allowed(ring, thrust)));
        Mark::new(tone, Stroke::Solid, points.to_vec()).labelled(ring.part.part())
    };

    let mut marks: Vec<_> = neighbours(ring).into_iter().flatten().map(|ring| line(Tone::Faint, ring)).collect();
    let mut legend = vec![
        (Tone::Duty, Stroke::Dots, fields::LOAD_CASES.into()),
        (Tone::Pick, Stroke::Solid, text::derived_line(ring.part.part()).into()),
    ];
    legend.extend((!marks.is_empty()).then(|| (Tone::Faint, Stroke::Solid, text::NEIGHBOURS.into())));
    marks.push(line(Tone::Pick, ring));
    let bolt_limit = |thrust| {
        Some((thrust, ring.outer_bolts.moment_limit(thrust, loads)?.min(ring.inner_bolts.moment_limit(thrust, loads)?)))
    };
    // It bends where the other ring's bolts take over.
    let bolts: Vec<_> = (0..=6).filter_map(|step| bolt_limit(widest * f64::from(step) / 6.0)).collect();
    if !bolts.is_empty() {
        legend.push((Tone::Plain, Stroke::Dashed, text::BOLT_LIMIT.into()));
        marks.push(Mark::new(Tone::Plain, Stroke::Dashed, bolts));
    }
    if loads.cases.iter().any(|case| case.radial > 0.0) {
        legend.push((Tone::Duty, Stroke::Solid, text::RADIAL_AS_MOMENT.into()));
    }
    for case in &loads.cases {
        let point = (case.axial, case.moment);
        marks.push(Mark::new(Tone::Duty, Stroke::Solid, vec![(case.axial, with_radial(case)), point]));
        marks.push(Mark::new(Tone::Duty, Stroke::Dots, vec![point]).labelled(case.index + 1));
    }

    let (hardest, _) = loads.worst(&|case| Some(ring.ratings.usage(case)))?;
    let limit = Moment.of(allowed(ring, hardest.axial).max(0.0));
    let (moment, thrust) = (Moment.of(with_radial(hardest)), Force.of(hardest.axial));
    let highest = marks.iter().filter_map(|mark| mark.points.first()).fold(0.0, |highest, point| point.1.max(highest));
    Some(Chart {
        title: text::CHART.into(),
        x: Axis::linear(fields::AXIAL, Force, widest),
        y: Axis::linear(fields::MOMENT, Moment, highest),
        marks,
        legend,
        summary: Arg::Sentences(vec![
            text::case_against_line(ring.part.part(), limit, hardest.label.clone(), moment, thrust).into(),
            text::not_kaydons_curve(loads.service_factor).into(),
        ]),
    })
}

/// The next weaker and the next stronger ring of its series with the same gear.
fn neighbours(ring: &Ring) -> [Option<&'static Ring>; 2] {
    [-1.0, 1.0].map(|direction| {
        let step = |other: &Ring| direction * (other.ratings.moment - ring.ratings.moment);
        let alike = Ring::all_in(ring.part.0.table).iter().filter(|other| other.part.gear() == ring.part.gear());
        alike.filter(|other| step(other) > 0.0).min_by(|a, b| step(a).total_cmp(&step(b)))
    })
}
