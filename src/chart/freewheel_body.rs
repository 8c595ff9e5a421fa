//! A backstop or a freewheel, from the side and from the end.

use super::{Drawing, Ink};
use crate::catalog::Row;
use crate::duty::Duty;
use crate::duty::common::SHAFT;
use crate::select::backstop::Ratings;
use crate::text::screen::chart as text;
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
    drawing.rectangle((0.0, -radius), (length, radius), Ink::Body);
    drawing.line(&[(-gap * 0.7, 0.0), (length + gap * 0.7, 0.0)], Ink::Centre);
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
    drawing.circle(centre, outer, Ink::Body);
    drawing.circle(centre, hub, Ink::Body);
    drawing.circle(centre, bore, Ink::Hole);
    if let Some((circle, count)) = part.number("bolt_circle").zip(part.number("bolt_count")) {
        drawing.holes(centre, circle, count as usize, (outer - circle).min(outer * 0.1) * 0.45);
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
