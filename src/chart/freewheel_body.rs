//! A backstop or a freewheel, from the side and from the end.

use super::{Drawing, Ink, Layer};
use crate::catalog::Row;
use crate::duty::Duty;
use crate::duty::common::SHAFT;
use crate::select::backstop::Ratings;
use crate::select::vendors::vulkan_low::chosen_arm_length;
use crate::text::screen::{cad, chart as text};
use crate::units::Dimension::Length;

pub(super) fn drawing(part: Row, duty: Option<&Duty>) -> Option<Drawing> {
    let (outer, length, largest_bore) =
        (part.number("outer_diameter")?, part.number("length")?, Ratings::of(part)?.max_bore?.in_mm());
    let bore = duty
        .and_then(|duty| duty.record().base_number(&SHAFT))
        .filter(|shaft| *shaft <= largest_bore)
        .unwrap_or(largest_bore);
    let arm = part.number("arm_length");
    // A long arm shrinks the drawing, so the gaps that hold text must grow with it.
    let gap = 0.07 * (length + 1.6 * outer + arm.unwrap_or(0.0));
    let (radius, hub) = (outer / 2.0, (largest_bore * 1.3).min((largest_bore + outer) / 2.0));
    let mut drawing = Drawing::new(text::part_name(part.table.vendor, part.name()), text::TO_SCALE);

    drawing.rectangle((-gap / 2.0, -bore / 2.0), (length + gap / 2.0, bore / 2.0), Ink::Other);
    drawing.given(Layer::Envelope, &|it| it.rectangle((0.0, -radius), (length, radius), Ink::Body));
    drawing.given(Layer::Centre, &|it| it.line(&[(-gap * 0.7, 0.0), (length + gap * 0.7, 0.0)], Ink::Centre));
    drawing.bore_walls(0.0, length, bore);
    drawing.note(if bore == largest_bore {
        cad::largest_bore(Length.of(bore))
    } else {
        cad::stated_bore(Length.of(bore))
    });
    let words = drawing.lettered(part, "length", Length.of(length));
    drawing.dimension((0.0, radius + gap * 0.4), (length, radius + gap * 0.4), words);
    let words = drawing.lettered(part, "outer_diameter", text::diameter(Length.of(outer)));
    // Beside a long arm the body is smaller than its labels, which would meet at the corner.
    let left = if arm.is_some() { -1.8 * gap } else { -gap };
    drawing.dimension((left, -radius), (left, radius), words);

    let centre = (length + 1.5 * gap + radius, 0.0);
    if let Some(arm) = arm {
        drawing.rectangle((centre.0, -radius * 0.45), (centre.0 + arm, radius * 0.45), Ink::Body);
        let words = drawing.lettered(part, "arm_length", Length.of(arm));
        drawing.dimension((centre.0, radius + gap * 0.4), (centre.0 + arm, radius + gap * 0.4), words);
    }
    torque_arm(&mut drawing, part, duty, centre, radius);
    drawing.given(Layer::Outline, &|it| it.circle(centre, outer, Ink::Body));
    drawing.circle(centre, hub, Ink::Body);
    drawing.given(Layer::Bore, &|it| it.circle(centre, bore, Ink::Hole));
    if let Some(size) = drawing.keyway_size(part, bore, duty) {
        drawing.given(Layer::Keyway, &|it| it.keyway(centre, bore, size));
    }
    drawing.centre_mark(centre, outer);
    if let Some((circle, count)) = part.number("bolt_circle").zip(part.number("bolt_count")) {
        let (hole, layer) = bolt_hole(part).unzip();
        drawing.holes(centre, circle, count as usize, hole.unwrap_or((outer - circle).min(outer * 0.1) * 0.45), layer);
        drawing.note(cad::HOLES);
        let words = drawing.lettered(part, "bolt_circle", text::diameter(Length.of(circle)));
        let above = radius + gap * 0.4;
        drawing.dimension((centre.0 - circle / 2.0, above), (centre.0 + circle / 2.0, above), words);
    }
    let below = -radius - gap * 0.9;
    let key = if part.table.column("bores").is_some() { "bores" } else { "max_bore" };
    let words = drawing.lettered(part, key, text::diameter(Length.of(bore)));
    drawing.dimension((centre.0 - bore / 2.0, below), (centre.0 + bore / 2.0, below), words);
    Some(drawing)
}

/// Its diameter. A tapped one is named like `M12`.
fn bolt_hole(part: Row) -> Option<(f64, Layer)> {
    let thread = || part.cell("bolt_thread").text()?.strip_prefix('M')?.parse().ok();
    part.number("bolt_hole").map(|hole| (hole, Layer::Holes)).or_else(|| Some((thread()?, Layer::Threads)))
}

/// The tables give an arm's length, and nothing whose place on it is known.
fn torque_arm(drawing: &mut Drawing, part: Row, duty: Option<&Duty>, (x, y): (f64, f64), radius: f64) {
    let chosen = || Some(chosen_arm_length(duty?.record(), part.typed()?)?.in_mm());
    if let Some(arm) = part.number("arm_length").or_else(chosen) {
        for ends in [[(x, y), (x + arm, y)], [(x + arm, y - 0.2 * radius), (x + arm, y + 0.2 * radius)]] {
            drawing.outline_only(Layer::TorqueArm, &|it| it.line(&ends, Ink::Body));
        }
        drawing.note(cad::arm(Length.of(arm)));
    } else if part.table.traits.design.is_some_and(|design| design.torque_arm) {
        drawing.note(cad::NO_ARM);
    }
}
