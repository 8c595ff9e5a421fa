//! The limits of every Omega size, and one coupling in section.

use super::{Axis, Chart, Drawing, Ink, Layer, Mark, Stroke, Tone};
use crate::catalog::{Omega, Row};
use crate::duty::common::SHAFT;
use crate::duty::coupling::{DRIVEN_SHAFT, GAP};
use crate::duty::motor::highest_speed;
use crate::duty::{Duty, Field};
use crate::select::Outcome;
use crate::select::vendors::omega::{extensions, shortest_gap, sleeve_length, top_speed};
use crate::text::Arg;
use crate::text::screen::{cad, chart, drives as text};
use crate::units::Dimension::{Length, Speed, Torque};
use crate::units::within;
use std::f64::consts::PI;

/// Each size of `part`'s series, or of the first, is the corner of the duties it covers.
pub(super) fn limits(outcome: &Outcome, part: Option<Row>) -> Option<Chart> {
    let series = match part {
        Some(part) => outcome.series.iter().find(|series| series.table == part.table)?,
        None => outcome.shown().next()?,
    };
    if series.table.rows().next()?.typed::<Omega>().is_none() {
        return super::ladder::ladder(outcome, part, &|_| None);
    }
    let (speed, required) = highest_speed(&outcome.duty.in_effect()).zip(series.required_torque)?;
    let (speed, required) = (speed.in_rpm(), required.in_nm());
    let mut legend = vec![(Tone::Duty, Stroke::Dots, chart::DUTY.into())];
    let mut summary: Vec<Arg> = vec![text::limits_summary(Torque.of(required), Speed.of(speed)).into()];
    let (mut marks, mut step_below) = (Vec::new(), 0.0);
    for candidate in &series.candidates {
        let size = Omega(candidate.row);
        let (torque, plain, top) = (size.torque().in_nm(), size.max_speed().in_rpm(), top_speed(size).in_rpm());
        let tone = if part == Some(size.0) { Tone::Pick } else { Tone::of(series.verdict_on(candidate)) };
        if tone == Tone::Pick {
            legend.push((tone, Stroke::Solid, size.part().into()));
            summary.push(text::limits_of(size.part(), Torque.of(torque), Speed.of(plain)).into());
        }
        let (foot, label) = if tone == Tone::Pick { (0.0, size.part()) } else { (step_below, size.size()) };
        marks.push(Mark::new(tone, Stroke::Solid, vec![(0.0, torque), (plain, torque), (plain, foot)]));
        marks.push(Mark::new(tone, Stroke::Dashed, vec![(plain, torque), (top, torque)]).labelled(label));
        step_below = torque;
    }
    marks.sort_by_key(|mark| mark.tone as u8);
    marks.push(Mark::new(Tone::Duty, Stroke::Dots, vec![(speed, required)]));
    let groups = [
        (Tone::Plain, chart::SIZES_THAT_PASS),
        (Tone::Consult, chart::VENDOR_DECIDES),
        (Tone::Faint, chart::SIZES_THAT_FAIL),
    ];
    let drawn = groups.into_iter().filter(|(tone, _)| marks.iter().any(|mark| mark.tone == *tone));
    legend.extend(drawn.map(|(tone, words)| (tone, Stroke::Solid, words.into())));
    if series.table.rows().map(Omega).any(|size| top_speed(size) > size.max_speed()) {
        let option = if series.table.column("ring_speed").is_some() { text::WITH_THE_RING } else { text::MACHINED };
        legend.push((Tone::Faint, Stroke::Dashed, option.into()));
    }
    let points = || marks.iter().flat_map(|mark| &mark.points);
    Some(Chart {
        title: text::limits(series.table.title).into(),
        x: Axis::linear(chart::SPEED, Speed, 1.15 * points().map(|point| point.0).fold(0.0, f64::max)),
        y: Axis::logarithmic(chart::RATED_TORQUE, Torque, &mut points().map(|point| point.1)),
        lines: Vec::new(),
        marks,
        legend,
        summary: Arg::Sentences(summary),
    })
}

/// With the duty's shafts and gap where the part takes them, and otherwise with its largest.
pub(super) fn drawing(part: Omega, duty: Option<&Duty>) -> Drawing {
    let stated = |field: &Field, least: f64, most: f64| {
        let value = duty.and_then(|duty| duty.in_effect().base_number(field));
        value.filter(|value| within(least, *value) && within(*value, most))
    };
    let shortest = shortest_gap(part).unwrap_or_default().in_mm();
    let stated_gap = stated(&GAP, shortest, part.max_gap().in_mm());
    let gap = stated_gap.unwrap_or(part.max_gap().in_mm());
    let sleeves = extensions(part, crate::units::Length::mm(gap)).unwrap_or(0);
    // Half the distance between the hubs, which stand further apart than the shafts if those overhang.
    let face = gap.max(part.min_gap().in_mm() + sleeves as f64 * sleeve_length(part).in_mm()) / 2.0;
    let (hub, outer, seat) =
        (part.hub_length().in_mm(), part.outer_diameter().in_mm() / 2.0, part.hub_diameter().in_mm() / 2.0);
    let (end, room) = (face + hub, 0.14 * outer.max(0.8 * (face + hub)));
    let caption = if stated_gap.is_some() { text::COUPLING_TO_SCALE } else { text::COUPLING_AT_LARGEST_GAP };
    let mut drawing = Drawing::new(chart::part_name(part.0.table.vendor, part.part()), caption);

    // Where the element is bolted on each side: to a hub, or to the end of its sleeve.
    let (mut bolted, mut bores) = ([0.0; 2], [0.0; 2]);
    for (index, (side, field)) in [(-1.0, &SHAFT), (1.0, &DRIVEN_SHAFT)].into_iter().enumerate() {
        let shaft =
            stated(field, part.min_bore().in_mm(), part.max_bore().in_mm()).unwrap_or(part.max_bore().in_mm()) / 2.0;
        let (neck, shoulder) = (part.hub_small_diameter().in_mm() / 2.0, face + hub / 2.0);
        drawing.rectangle((side * face, -neck), (side * end, neck), Ink::Body);
        drawing.rectangle((side * face, -seat), (side * shoulder, seat), Ink::Body);
        drawing.rectangle((side * gap / 2.0, -shaft), (side * (end + room), shaft), Ink::Other);
        // Where the hub steps down is not given.
        drawing.outline_only(Layer::Envelope, &|it| it.rectangle((side * face, -seat), (side * end, seat), Ink::Body));
        drawing.bore_walls(side * face, side * end, 2.0 * shaft);
        bores[index] = 2.0 * shaft;
        let beside = side * (end + room) + room * if side < 0.0 { -0.6 } else { 2.0 };
        drawing.dimension((beside, -shaft), (beside, shaft), chart::diameter(Length.of(2.0 * shaft)));
        drawing.line(&[(side * gap / 2.0, -shaft), (side * gap / 2.0, -outer - 2.0 * room)], Ink::Centre);
        let sleeve = if index < sleeves { sleeve_length(part).in_mm() } else { 0.0 };
        for wall in [-seat, seat].into_iter().filter(|_| index < sleeves) {
            drawing.rectangle((side * face, wall), (side * (face - sleeve), wall * 0.9), Ink::Body);
        }
        bolted[index] = side * (shoulder - sleeve);
    }
    let (middle, height) = ((bolted[0] + bolted[1]) / 2.0, outer - seat);
    let width = height.min(0.4 * (bolted[1] - bolted[0]));
    for side in [-1.0, 1.0] {
        let arch = (0..=12).map(|step| (PI * f64::from(step) / 12.0).sin_cos());
        let arch = arch.map(|(sine, cosine)| (middle - width * cosine, side * (seat + height * sine)));
        let element: Vec<_> =
            [(bolted[0], side * seat)].into_iter().chain(arch).chain([(bolted[1], side * seat)]).collect();
        drawing.line(&element, Ink::Accent);
    }
    drawing.given(Layer::Centre, &|it| it.line(&[(-end - room, 0.0), (end + room, 0.0)], Ink::Centre));
    drawing.seen_from_the_left((-end, end), &[2.0 * outer, 2.0 * seat, part.hub_small_diameter().in_mm()], bores[0]);
    drawing.note(cad::two_bores(Length.of(bores[0]), Length.of(bores[1])));
    drawing.note(cad::gap(Length.of(gap)));
    drawing.note(cad::NO_KEYWAY);
    let length = drawing.lettered(part.0, "length", Length.of(2.0 * end));
    drawing.dimension((-end, outer + room / 2.0), (end, outer + room / 2.0), length);
    let diameters = [
        ("outer_diameter", -end - 3.8 * room, outer),
        ("hub_small_diameter", end + 5.2 * room, part.hub_small_diameter().in_mm() / 2.0),
        ("hub_diameter", end + 7.4 * room, seat),
    ];
    for (key, x, radius) in diameters {
        let words = drawing.lettered(part.0, key, chart::diameter(Length.of(2.0 * radius)));
        drawing.dimension((x, -radius), (x, radius), words);
    }
    let below = -outer - 2.0 * room;
    let words = drawing.lettered(part.0, "hub_length", Length.of(hub));
    drawing.dimension((face, below), (end, below), "");
    drawing.label((end + 0.5 * room, below + room), words);
    drawing.dimension((-gap / 2.0, below - 0.6 * room), (gap / 2.0, below - 0.6 * room), "");
    let words = drawing.lettered(part.0, "max_gap", Length.of(gap));
    drawing.label((0.0, below - 1.8 * room), text::gap(words));
    drawing
}
