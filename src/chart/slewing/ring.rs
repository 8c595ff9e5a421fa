//! A slewing ring from above, with its holes numbered as the order of tightening names them, and in section.

use crate::catalog::Row;
use crate::chart::{Drawing, Ink, Layer};
use crate::select::vendors::kaydon::{BoltCircle, Ring};
use crate::text::Arg;
use crate::text::screen::cad;
use crate::text::screen::chart::{diameter, part_name};
use crate::text::slewing::figures as text;
use crate::units::Dimension::Length;
use std::f64::consts::{PI, TAU};

const CENTRE: (f64, f64) = (0.0, 0.0);
/// A line of text, as a share of the outer diameter.
const LINE: f64 = 0.07;

pub(crate) fn drawing(part: Row) -> Option<Drawing> {
    let ring = Ring::of(part)?;
    let (outer, bore) = (ring.part.outer_diameter().in_mm(), ring.part.bore().in_mm());
    let line = LINE * outer;
    let mut drawing = Drawing::new(part_name(part.table.vendor, part.name()), text::RING_CAPTION).tall();
    drawing.given(Layer::Outline, &|it| it.circle(CENTRE, outer, Ink::Body));
    drawing.circle(CENTRE, 1000.0 * ring.raceway.in_metres(), Ink::Other);
    drawing.given(Layer::Bore, &|it| it.circle(CENTRE, bore, Ink::Hole));
    drawing.centre_mark(CENTRE, outer);
    drawing.note(cad::HOLES);
    if let Some(pitch) = ring.part.pitch_diameter() {
        drawing.given(Layer::PitchCircle, &|it| it.circle(CENTRE, pitch.in_mm(), Ink::Accent));
    }
    numbered_holes(&mut drawing, &ring.outer_bolts, outer + 1.2 * line, line);
    numbered_holes(&mut drawing, &ring.inner_bolts, bore - 1.2 * line, line);

    let mut below = -outer / 2.0 - 1.5 * line;
    if let Some(height) = part.number("height") {
        section(&mut drawing, ring, below, height);
        let side = -outer / 2.0 - 0.4 * line;
        let words = drawing.lettered(part, "height", Length.of(height));
        drawing.dimension((side, below - height), (side, below), words);
        below -= height;
    }
    let plain = |size: f64| (size, Arg::from(diameter(Length.of(size))));
    let holes = |circle: &BoltCircle| circle.diameter.map(|it| plain(it.in_mm()));
    let diameters = [
        ("bore", Some(plain(bore)), None),
        ("inner_bolt_circle", holes(&ring.inner_bolts), Some(ring.inner_bolts.holes)),
        ("outer_bolt_circle", holes(&ring.outer_bolts), Some(ring.outer_bolts.holes)),
        ("pitch_diameter", ring.part.pitch_diameter().map(|it| plain(it.in_mm())), None),
        ("outer_diameter", Some(plain(outer)), None),
    ];
    for (key, diameter, holes) in diameters {
        let Some((size, words)) = diameter else { continue };
        let words = drawing.lettered(part, key, words);
        let words = holes.map_or(words.clone(), |count| text::holes_on_circle(count, words).into());
        below -= 1.25 * line;
        drawing.dimension((-size / 2.0, below), (size / 2.0, below), words);
    }
    Some(drawing)
}

/// Clockwise from the top. Where the numbers would touch, only every second or third is written.
fn numbered_holes(drawing: &mut Drawing, circle: &BoltCircle, numbers_on: f64, line: f64) {
    let Some(diameter) = circle.diameter else { return };
    let holes = circle.holes as usize;
    let (hole, layer) = circle.hole.map_or((circle.bolt.bolt_diameter(), Layer::Threads), |hole| (hole, Layer::Holes));
    drawing.holes(CENTRE, diameter.in_mm(), holes, hole.in_mm(), Some(layer));
    let stride = holes.div_ceil(((PI * numbers_on / line) as usize).max(1)).max(1);
    for hole in (0..holes).step_by(stride).filter(|hole| hole + stride <= holes) {
        let (sine, cosine) = (TAU * hole as f64 / circle.holes).sin_cos();
        drawing.label((sine * numbers_on / 2.0, cosine * numbers_on / 2.0), hole + 1);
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
        // The raceway's diameter is an estimate, so the outline does not part the two rings.
        let [inside, outside] = [part.bore(), part.outer_diameter()].map(|it| side * it.in_mm() / 2.0);
        drawing.outline_only(Layer::Envelope, &|it| it.rectangle((inside, top), (outside, top - height), Ink::Body));
        drawing.rectangle((side * raceway, top), (side * part.outer_diameter().in_mm() / 2.0, outer_foot), Ink::Body);
        drawing.rectangle((side * raceway, inner_top), (side * part.bore().in_mm() / 2.0, top - height), Ink::Other);
    }
}
