//! A schematic in real dimensions, fitted to a sheet whose text keeps its size.

use super::{Layer, Outline};
use crate::catalog::Row;
use crate::text::{Arg, screen::chart as text};
use std::f64::consts::TAU;

/// x to the right and y upwards, in any one unit.
pub(crate) type Point = (f64, f64);

/// The most that the shapes may take up on the sheet, and the room around them for labels.
const ROOM: Point = (330.0, 210.0);
const TALL_ROOM: f64 = 480.0;
const MARGIN: f64 = 26.0;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Drawing {
    pub title: Arg,
    pub caption: Arg,
    pub shapes: Vec<Shape>,
    /// The keys of the columns whose letters it carries.
    pub lettered: Vec<&'static str>,
    pub outline: Outline,
    max_height: f64,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Shape {
    /// Closed if it ends where it starts.
    Line(Vec<Point>, Ink),
    /// Centre and diameter.
    Circle(Point, f64, Ink),
    /// Centred on the point.
    Label(Point, Arg),
    /// A horizontal or vertical dimension line, with its label above it or to its left.
    Dimension(Point, Point, Arg),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Ink {
    /// The part itself.
    Body,
    /// What the part is fitted to, such as a shaft.
    Other,
    /// An opening.
    Hole,
    /// What the eye should go to.
    Accent,
    /// Centre lines and bolt circles.
    Centre,
}

/// A drawing on its sheet, with y downwards.
pub(crate) struct Placed {
    pub size: Point,
    pub shapes: Vec<Shape>,
}

impl Ink {
    pub fn id(self) -> &'static str {
        ["body", "other", "hole", "accent", "centre"][self as usize]
    }
}

impl Drawing {
    pub fn new(title: impl Into<Arg>, caption: impl Into<Arg>) -> Self {
        Self {
            title: title.into(),
            caption: caption.into(),
            shapes: Vec::new(),
            lettered: Vec::new(),
            outline: Outline::default(),
            max_height: ROOM.1,
        }
    }

    /// For views that stand one above the other.
    pub fn tall(self) -> Self {
        Self { max_height: TALL_ROOM, ..self }
    }

    pub fn line(&mut self, points: &[Point], ink: Ink) {
        self.shapes.push(Shape::Line(points.to_vec(), ink));
    }

    /// Between two opposite corners.
    pub fn rectangle(&mut self, from: Point, to: Point, ink: Ink) {
        self.line(&[from, (to.0, from.1), to, (from.0, to.1), from], ink);
    }

    pub fn circle(&mut self, centre: Point, diameter: f64, ink: Ink) {
        self.shapes.push(Shape::Circle(centre, diameter, ink));
    }

    /// A bolt circle with its holes, clockwise from the top. `layer` is none if the size of a hole is not given.
    pub fn holes(&mut self, centre: Point, circle: f64, count: usize, hole: f64, layer: Option<Layer>) {
        self.given(Layer::BoltCircle, &|it| it.circle(centre, circle, Ink::Centre));
        let draw = |drawing: &mut Self| {
            for index in 0..count {
                let (sine, cosine) = (TAU * index as f64 / count as f64).sin_cos();
                drawing.circle((centre.0 + sine * circle / 2.0, centre.1 + cosine * circle / 2.0), hole, Ink::Hole);
            }
        };
        match layer {
            Some(layer) => self.given(layer, &draw),
            None => draw(self),
        }
    }

    pub fn label(&mut self, at: Point, words: impl Into<Arg>) {
        self.shapes.push(Shape::Label(at, words.into()));
    }

    pub fn dimension(&mut self, from: Point, to: Point, words: impl Into<Arg>) {
        self.shapes.push(Shape::Dimension(from, to, words.into()));
    }

    /// `value` after the letter that the part's table gives the column `key`, if it gives one.
    pub fn lettered(&mut self, part: Row, key: &'static str, value: impl Into<Arg>) -> Arg {
        // The column "C max" holds a limit of the dimension C.
        let letter = part.table.column(key).and_then(|column| column.symbol.split_whitespace().next());
        let Some(letter) = letter else { return value.into() };
        self.lettered.push(key);
        text::lettered(letter, value.into()).into()
    }

    /// At one scale in both directions.
    pub fn place(&self) -> Placed {
        let (low, high) = bounds(&mut self.shapes.iter());
        let (width, height) = ((high.0 - low.0).max(1e-9), (high.1 - low.1).max(1e-9));
        let scale = (ROOM.0 / width).min(self.max_height / height);
        let left = MARGIN + (ROOM.0 - width * scale) / 2.0;
        let at = |&(x, y): &Point| (left + (x - low.0) * scale, MARGIN + (high.1 - y) * scale);
        let shapes = self.shapes.iter().map(|shape| match shape {
            Shape::Line(points, ink) => Shape::Line(points.iter().map(at).collect(), *ink),
            Shape::Circle(centre, diameter, ink) => Shape::Circle(at(centre), diameter * scale, *ink),
            Shape::Label(point, words) => Shape::Label(at(point), words.clone()),
            Shape::Dimension(from, to, words) => Shape::Dimension(at(from), at(to), words.clone()),
        });
        Placed { size: (ROOM.0 + 2.0 * MARGIN, height * scale + 2.0 * MARGIN), shapes: shapes.collect() }
    }
}

/// The lowest and the highest corner of the box around them.
pub(super) fn bounds(shapes: &mut dyn Iterator<Item = &Shape>) -> (Point, Point) {
    let extremes = shapes.flat_map(|shape| match shape {
        Shape::Line(points, _) => points.clone(),
        Shape::Circle((x, y), diameter, _) => {
            [-0.5, 0.5].map(|side| (x + side * diameter, y + side * diameter)).to_vec()
        }
        Shape::Label(at, _) => vec![*at],
        Shape::Dimension(from, to, _) => vec![*from, *to],
    });
    let grow =
        |(low, high): (Point, Point), (x, y): Point| ((low.0.min(x), low.1.min(y)), (high.0.max(x), high.1.max(y)));
    extremes.fold(((f64::MAX, f64::MAX), (f64::MIN, f64::MIN)), grow)
}
