//! A slewing ring from above, with its holes numbered in the order of tightening, and in section.

use crate::catalog::Row;
use crate::chart::{Drawing, Ink};
use crate::select::vendors::kaydon::{BoltCircle, Ring, star_order};
use crate::text::screen::chart::{diameter, part_name};
use crate::text::slewing::figures as text;
use crate::units::Dimension::Length;
use std::f64::consts::PI;

const CENTRE: (f64, f64) = (0.0, 0.0);
/// A line of text, as a share of the outer diameter.
const LINE: f64 = 0.07;

pub(crate) fn drawing(part: Row) -> Option<Drawing> {
    let ring = Ring::of(part)?;
    let (outer, bore) = (ring.part.outer_diameter().in_mm(), ring.part.bore().in_mm());
    let line = LINE * outer;
    let mut drawing = Drawing::new(part_name(part.table.vendor, part.name()), text::RING_CAPTION).tall();
    drawing.circle(CENTRE, outer, Ink::Body);
    drawing.circle(CENTRE, 1000.0 * ring.raceway.in_metres(), Ink::Other);
    drawing.circle(CENTRE, bore, Ink::Hole);
    if let Some(pitch) = ring.part.pitch_diameter() {
        drawing.circle(CENTRE, pitch.in_mm(), Ink::Accent);
    }
    numbered_holes(&mut drawing, &ring.outer_bolts, outer + 1.2 * line, line);
    numbered_holes(&mut drawing, &ring.inner_bolts, bore - 1.2 * line, line);

    let mut below = -outer / 2.0 - 1.5 * line;
    if let Some(height) = part.number("height") {
        section(&mut drawing, ring, below, height);
        let side = -outer / 2.0 - 0.4 * line;
        drawing.dimension((side, below - height), (side, below), Length.of(height));
        below -= height;
    }
    let holes = |circle: &BoltCircle| circle.diameter.map(|it| (it.in_mm(), text::holes_on_circle(circle.holes, it)));
    let plain = |size| Some((size, diameter(Length.of(size))));
    for (size, words) in
        [plain(bore), holes(&ring.inner_bolts), holes(&ring.outer_bolts), plain(outer)].into_iter().flatten()
    {
        below -= 1.25 * line;
        drawing.dimension((-size / 2.0, below), (size / 2.0, below), words);
    }
    Some(drawing)
}

/// Where the numbers would touch, only the first of the star are written, and those lie evenly round the ring.
fn numbered_holes(drawing: &mut Drawing, circle: &BoltCircle, numbers_on: f64, line: f64) {
    let Some(diameter) = circle.diameter else { return };
    let holes = circle.holes as usize;
    drawing.holes(CENTRE, diameter.in_mm(), holes, circle.hole.unwrap_or(circle.bolt.bolt_diameter()).in_mm());
    let room = (PI * numbers_on / line) as usize;
    let written = if holes <= room { holes } else { room.next_power_of_two() / 2 };
    for (turn, hole) in star_order(holes).into_iter().enumerate().take(written) {
        let (sine, cosine) = crate::chart::angle::sin_cos(hole as f64 / circle.holes);
        drawing.label((sine * numbers_on / 2.0, cosine * numbers_on / 2.0), turn + 1);
    }
}

fn section(drawing: &mut Drawing, ring: &Ring, top: f64, height: f64) {
    let (part, raceway) = (ring.part, 500.0 * ring.raceway.in_metres());
    let (outer_foot, inner_top) = (
        top - part.outer_height().map_or(height, |it| it.in_mm()),
        top - height + part.inner_height().map_or(height, |it| it.in_mm()),
    );
    drawing.rectangle((-raceway, inner_top), (raceway, top - height), Ink::Hole);
    for side in [-1.0, 1.0] {
        drawing.rectangle((side * raceway, top), (side * part.outer_diameter().in_mm() / 2.0, outer_foot), Ink::Body);
        drawing.rectangle((side * raceway, inner_top), (side * part.bore().in_mm() / 2.0, top - height), Ink::Other);
    }
}
