//! The freewheel charts, and a freewheel in a set with its coupling.

use super::ladder::ladder;
use super::{Chart, Drawing, Ink, Layer, backstop};
use crate::catalog::{Row, VulkanLow};
use crate::duty::Duty;
use crate::duty::coupling::DRIVEN_SHAFT;
use crate::select::Outcome;
use crate::select::backstop::Ratings;
use crate::select::vendors::vulkan_low::{lock_ups, outer_ring_overruns, overrun_limit};
use crate::text::screen::{cad, chart, drives as text};
use crate::units::Dimension::Length;

pub(super) fn charts(outcome: &Outcome, part: Option<Row>) -> Vec<Chart> {
    let duty = outcome.duty.record();
    let outer_ring = outer_ring_overruns(duty);
    let rate = |row: Row| match row.typed() {
        Some(roller) => Some(Ratings { max_speed: overrun_limit(roller, outer_ring)?, ..Ratings::of(row)? }),
        None => Ratings::of(row).filter(|_| !outer_ring),
    };
    [ladder(outcome, part, &rate), backstop::life_curve(outcome, part, lock_ups(duty))].into_iter().flatten().collect()
}

/// From the side: the freewheel, the space S, and the coupling's hub. None for a part that is not a set.
pub(super) fn set_drawing(row: Row, duty: Option<&Duty>) -> Option<Drawing> {
    let part = row.typed::<VulkanLow>()?;
    let (largest, body, hub) =
        (part.coupling_max_bore()?.in_mm(), part.dim_d2()?.in_mm() / 2.0, part.dim_d()?.in_mm() / 2.0);
    let (freewheel_end, length, outer) =
        (part.dim_i1()?.in_mm(), row.number("length")?, row.number("outer_diameter")? / 2.0);
    let hub_start = length - part.dim_i2()?.in_mm();
    let driven = duty.and_then(|duty| duty.record().base_number(&DRIVEN_SHAFT)).filter(|shaft| *shaft <= largest);
    let (shaft, driven, room) = (part.bores().first()?.in_mm() / 2.0, driven.unwrap_or(largest) / 2.0, 0.15 * outer);
    let mut drawing = Drawing::new(chart::part_name(row.table.vendor, part.part()), text::SET_TO_SCALE).tall();

    drawing.given(Layer::Outline, &|it| it.rectangle((0.0, -body), (freewheel_end, body), Ink::Body));
    drawing.given(Layer::Outline, &|it| it.rectangle((hub_start, -hub), (length, hub), Ink::Body));
    drawing.rectangle((freewheel_end, -outer), (hub_start + 0.4 * (length - hub_start), outer), Ink::Body);
    drawing.rectangle((-room, -shaft), (freewheel_end, shaft), Ink::Other);
    drawing.rectangle((hub_start, -driven), (length + room, driven), Ink::Other);
    drawing.given(Layer::Centre, &|it| it.line(&[(-room, 0.0), (length + room, 0.0)], Ink::Centre));
    drawing.bore_walls(0.0, freewheel_end, 2.0 * shaft);
    drawing.bore_walls(hub_start, length, 2.0 * driven);
    drawing.note(cad::two_bores(Length.of(2.0 * shaft), Length.of(2.0 * driven)));
    let centre = drawing.seen_from_the_left((0.0, length), &[2.0 * outer, 2.0 * body], 2.0 * shaft);
    if let Some(size) = drawing.keyway_size(row, 2.0 * shaft, duty) {
        drawing.outline_only(Layer::Keyway, &|it| it.keyway(centre, 2.0 * shaft, size));
    }
    let spans = [("dim_i1", 0.0, freewheel_end, 0.5), ("dim_i2", hub_start, length, 0.5), ("length", 0.0, length, 2.7)];
    for (key, from, to, above) in spans {
        let words = drawing.lettered(row, key, Length.of(to - from));
        drawing.dimension((from, outer + above * room), (to, outer + above * room), words);
    }
    let diameters = [
        ("dim_d2", -3.8 * room, body),
        ("bores", -1.6 * room, shaft),
        ("coupling_max_bore", length + 3.0 * room, driven),
        ("dim_d", length + 5.2 * room, hub),
        ("outer_diameter", length + 7.4 * room, outer),
    ];
    for (key, x, radius) in diameters {
        let words = drawing.lettered(row, key, chart::diameter(Length.of(2.0 * radius)));
        drawing.dimension((x, -radius), (x, radius), words);
    }
    drawing.dimension((freewheel_end, -outer - room), (hub_start, -outer - room), "");
    let gap = hub_start - freewheel_end;
    // Where the table's lengths do not add up, the gap that is drawn is not its S.
    let is_as_printed = row.number("dim_s").is_some_and(|printed| (printed - gap).abs() < 0.01);
    let words = if is_as_printed {
        drawing.lettered(row, "dim_s", Length.of(gap))
    } else {
        text::gap(Length.of(gap).into()).into()
    };
    drawing.label((freewheel_end.midpoint(hub_start), -outer - 2.0 * room), words);
    Some(drawing)
}
