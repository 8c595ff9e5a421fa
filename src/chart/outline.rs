//! The shapes of a drawing that its table gives, in mm and by layer. The rest of a drawing is schematic.

use super::drawing::Point;
use super::{Drawing, Ink, Shape};
use crate::catalog::{Keyway, Row, STANDARDS_DIN_KEYS, VulkanLow};
use crate::duty::Duty;
use crate::duty::seat::{KEY_STANDARD, KeyStandard};
use crate::select::general_facts;
use crate::text::{Arg, screen::cad as text};
use crate::units::{Length, within};

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Outline {
    /// Lines and circles only.
    pub shapes: Vec<(Layer, Shape)>,
    /// What the shapes rest on, and what is left out.
    pub notes: Vec<Arg>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Layer {
    Outline,
    /// The room that the part takes, where its shape is not given.
    Envelope,
    Bore,
    Keyway,
    BoltCircle,
    Holes,
    /// Tapped holes, at their nominal diameter.
    Threads,
    PitchCircle,
    TorqueArm,
    Centre,
    Notes,
}

impl Drawing {
    /// What `draw` adds is in the outline too.
    pub fn given(&mut self, layer: Layer, draw: &dyn Fn(&mut Self)) {
        let first = self.shapes.len();
        draw(self);
        self.outline.shapes.extend(self.shapes[first..].iter().map(|shape| (layer, shape.clone())));
    }

    /// For what the picture shows in another way, or has no room for.
    pub fn outline_only(&mut self, layer: Layer, draw: &dyn Fn(&mut Self)) {
        let first = self.shapes.len();
        self.given(layer, draw);
        self.shapes.truncate(first);
    }

    pub fn note(&mut self, words: impl Into<Arg>) {
        self.outline.notes.push(words.into());
    }

    /// A bore from the side, along the x axis.
    pub fn bore_walls(&mut self, from: f64, to: f64, bore: f64) {
        for wall in [-bore / 2.0, bore / 2.0] {
            self.outline_only(Layer::Bore, &|it| it.line(&[(from, wall), (to, wall)], Ink::Hole));
        }
    }

    pub fn centre_mark(&mut self, (x, y): Point, diameter: f64) {
        let reach = 0.53 * diameter;
        for ends in [[(x - reach, y), (x + reach, y)], [(x, y - reach), (x, y + reach)]] {
            self.outline_only(Layer::Centre, &|it| it.line(&ends, Ink::Centre));
        }
    }

    /// For a picture that has only the side view: the envelope between its `ends`, and an end view beside that.
    /// The first of the `diameters` is the largest. Gives the end view's centre.
    pub fn seen_from_the_left(&mut self, ends: (f64, f64), diameters: &[f64], bore: f64) -> Point {
        let (radius, centre) = (diameters[0] / 2.0, (ends.1 + 0.9 * diameters[0], 0.0));
        self.outline_only(Layer::Envelope, &|it| it.rectangle((ends.0, -radius), (ends.1, radius), Ink::Body));
        self.outline_only(Layer::Outline, &|it| diameters.iter().for_each(|size| it.circle(centre, *size, Ink::Body)));
        self.outline_only(Layer::Bore, &|it| it.circle(centre, bore, Ink::Hole));
        self.centre_mark(centre, diameters[0]);
        centre
    }

    /// At the top of a bore. Its depth is measured on the centre line.
    pub fn keyway(&mut self, (x, y): Point, bore: f64, (width, depth): (f64, f64)) {
        let (radius, half) = (bore / 2.0, width / 2.0);
        let (foot, top) = (y + (radius * radius - half * half).sqrt(), y + radius + depth);
        self.line(&[(x - half, foot), (x - half, top), (x + half, top), (x + half, foot)], Ink::Hole);
    }

    /// The width and the depth of the keyway in a part's hub, with a note of where they come from or why there are none.
    pub fn keyway_size(&mut self, part: Row, bore: f64, duty: Option<&Duty>) -> Option<(f64, f64)> {
        let is_inch = duty.and_then(|duty| duty.record().choice(&KEY_STANDARD)) == Some(KeyStandard::Ansi);
        let bore = Length::mm(bore);
        let key = STANDARDS_DIN_KEYS.rows().find(|it| !within(bore, it.over_shaft()) && within(bore, it.max_shaft()));
        let size = key.filter(|_| !is_inch && has_standard_keyway(part));
        let size = size.and_then(|key| key.0.get::<Length>("width").zip(key.0.get::<Length>("hub_depth")));
        self.note(size.map_or(Arg::from(text::NO_KEYWAY), |(width, depth)| text::keyway(width, depth).into()));
        size.map(|(width, depth)| (width.in_mm(), depth.in_mm()))
    }
}

/// Only where the catalogue names DIN 6885-1, or lists that standard's keyways.
fn has_standard_keyway(part: Row) -> bool {
    let is_a_fact = || general_facts(part).groups.iter().flat_map(|it| &it.facts).any(|it| it.id == "keyway_standard");
    part.table.traits.design.is_some_and(|design| design.keyway == Keyway::Standard)
        && (part.typed::<VulkanLow>().is_some() || part.table.column("keyway").is_some() || is_a_fact())
}
