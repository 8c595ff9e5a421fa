//! The load builder's machine: weights on a beam over the ring, and side forces.

use crate::chart::{Drawing, Ink};
use crate::duty::load_builder::*;
use crate::duty::{Field, Record};
use crate::select::load_builder::Situation;
use crate::text::slewing::figures as text;
use crate::units::Dimension::{Distance, Force};

/// In the units of the sheet.
const BEAM: f64 = 230.0;
const LINE: f64 = 19.0;

pub(crate) fn machine_sketch(machine: &Record) -> Drawing {
    let pair = |row: &Record, force: &Field, arm: &Field| row.base_number(force).zip(row.base_number(arm));
    let radii = || machine.rows(&WEIGHTS).iter().filter_map(|row| row.base_number(&RADIUS));
    let (back, front) = (radii().fold(0.0, f64::min), radii().fold(0.0, f64::max));
    let scale = BEAM / (front - back).max(0.01);
    let (left, right) = ((back * scale).min(-22.0), (front * scale).max(22.0));
    let mut drawing = Drawing::new(text::SKETCH, text::SKETCH_CAPTION).tall();
    drawing.rectangle((-22.0, -5.0), (22.0, -14.0), Ink::Body);
    drawing.rectangle((left, 0.0), (right, -5.0), Ink::Other);

    // Each load has a line of its own, so that no two labels meet.
    let mut level = 6.0;
    for row in machine.rows(&WEIGHTS) {
        let Some((weight, radius)) = pair(row, &WEIGHT, &RADIUS) else { continue };
        let (x, ink) = (radius * scale, if row.flag(&PAYLOAD) { Ink::Accent } else { Ink::Hole });
        level += LINE;
        arrow(&mut drawing, (x, level), (x, 1.0), ink);
        // Not `clamp`, which can panic.
        drawing.label((x.max(left).min(right), level + 9.0), text::force_at(Force.of(weight), Distance.of(radius)));
    }
    for load in Situation::all(machine).into_iter().filter(|it| it.turns()).flat_map(Situation::side_forces) {
        level += 1.7 * LINE;
        arrow(&mut drawing, (-45.0, level), (0.0, level), Ink::Hole);
        drawing.label((-22.0, level + 12.0), text::force_at(load.force, load.height));
    }
    drawing.line(&[(0.0, -22.0), (0.0, level + 4.0)], Ink::Centre);
    // Keeps room for the labels at both ends.
    drawing.line(&[(left - 40.0, -14.0), (right + 40.0, -14.0)], Ink::Centre);
    drawing
}

fn arrow(drawing: &mut Drawing, from: (f64, f64), to: (f64, f64), ink: Ink) {
    let length = (to.0 - from.0).hypot(to.1 - from.1);
    let (x, y) = ((to.0 - from.0) / length, (to.1 - from.1) / length);
    let barb = |side: f64| (to.0 - 8.0 * x + side * y, to.1 - 8.0 * y - side * x);
    drawing.line(&[from, to], ink);
    drawing.line(&[to, barb(3.0), barb(-3.0), to], ink);
}
