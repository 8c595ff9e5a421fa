//! A drawing as SVG.

use crate::chart::{Drawing, Ink, Placed, Shape};
use crate::ui::view::prelude::*;
use crate::units::{Locale, plain_number};
use std::mem::discriminant;

pub(crate) fn drawing(drawing: &Drawing) -> View {
    let Placed { size, shapes } = drawing.place();
    // Its labels are its text equivalent.
    let labels =
        shapes.iter().filter_map(|it| if let Shape::Dimension(.., words) = it { Some(words.clone()) } else { None });
    let description = Arg::List([drawing.title.clone()].into_iter().chain(labels).collect());
    let svg =
        el("svg").attr("viewBox", ["0 0", &pair(size)].join(" ")).attr("role", "img").attr("aria-label", description);
    // Like shapes are grouped, so that a ring with more holes does not displace and rebuild all that follows them.
    let runs = shapes.chunk_by(|a, b| discriminant(a) == discriminant(b));
    let group = |run: &[Shape]| el("g").children(run.chunk_by(|a, b| is_hole(a) && is_hole(b)).map(element));
    el("figure.drawing")
        .child(el("figcaption").child(drawing.title.clone()))
        .child(svg.children(runs.map(group)))
        .child(el("p.quiet").child(drawing.caption.clone()))
}

fn is_hole(shape: &Shape) -> bool {
    matches!(shape, Shape::Circle(.., Ink::Hole))
}

/// One shape, or all the holes of a bolt circle.
fn element(shapes: &[Shape]) -> View {
    match shapes[0].clone() {
        Shape::Line(points, ink) => {
            let close = if points.first() == points.last() { "Z" } else { "" };
            path(&points, close).attr("class", ink.id())
        }
        Shape::Circle(.., ink) => {
            el("path").attr("d", shapes.iter().filter_map(circle).collect::<Vec<_>>().join("")).attr("class", ink.id())
        }
        Shape::Label((x, y), words) => label((x, y + 4.0), "", words),
        Shape::Dimension(from, to, words) => {
            let vertical = (from.0 - to.0).abs() < (from.1 - to.1).abs();
            let tick = if vertical { "m-4 0h8" } else { "m0-4v8" };
            let line = path(&[from, to], &[tick, "M", &pair(from), tick].concat()).attr("class", "measure");
            let (x, y) = ((from.0 + to.0) / 2.0, (from.1 + to.1) / 2.0);
            el("g").child(line).child(if vertical {
                label((x - 6.0, y), " rotate(-90)", words)
            } else {
                label((x, y - 6.0), "", words)
            })
        }
    }
}

/// As two half turns. A radius too small for an arc's ends grows to fit them.
fn circle(shape: &Shape) -> Option<String> {
    let &Shape::Circle((x, y), diameter, _) = shape else { return None };
    let (half_turn, across) = ("a.01 .01 0 0 1 ", number(diameter));
    Some(["M", &pair((x + diameter / 2.0, y)), half_turn, "-", &across, " 0", half_turn, &across, " 0Z"].concat())
}

fn path(points: &[(f64, f64)], ending: &str) -> View {
    let points: Vec<_> = points.iter().map(|point| pair(*point)).collect();
    el("path").attr("d", ["M", &points.join("L"), ending].concat())
}

fn label(at: (f64, f64), turn: &str, words: Arg) -> View {
    el("text").attr("transform", ["translate(", &pair(at), ")", turn].concat()).child(words)
}

fn pair((x, y): (f64, f64)) -> String {
    [number(x), number(y)].join(" ")
}

fn number(value: f64) -> String {
    plain_number((value * 10.0).round() / 10.0, 4, Locale::En)
}
