//! A drawing as SVG.

use crate::chart::{Drawing, Ink, Placed, Shape};
use crate::ui::prelude::*;

type Point = (f64, f64);

#[component]
pub(crate) fn DrawingFigure(#[prop(into)] drawing: Signal<Drawing>) -> impl IntoView {
    let drawing = Memo::new(move |_| drawing.get());
    move || {
        let drawing = drawing.get();
        let Placed { size, shapes } = drawing.place();
        // Its dimensions are its text equivalent.
        let dimensions = shapes.iter().filter_map(|shape| match shape {
            Shape::Dimension(.., words) => Some(words.clone()),
            _ => None,
        });
        let description = Arg::List([drawing.title.clone()].into_iter().chain(dimensions).collect());
        // All the holes of a bolt circle are one path.
        let paths = shapes.chunk_by(|a, b| is_hole(a) && is_hole(b)).filter_map(path);
        view! {
            <figure class="drawing">
                <figcaption>{drawing.title}</figcaption>
                <svg viewBox=format!("0 0 {}", pair(size)) role="img" aria-label=description>
                    <g>{paths.map(|(outline, class)| view! { <path d=outline class=class /> }).collect_view()}</g>
                    <g>{shapes.iter().filter_map(label).collect_view()}</g>
                </svg>
                <p class="quiet">{drawing.caption}</p>
            </figure>
        }
    }
}

fn is_hole(shape: &Shape) -> bool {
    matches!(shape, Shape::Circle(.., Ink::Hole))
}

fn is_vertical(from: Point, to: Point) -> bool {
    (from.0 - to.0).abs() < (from.1 - to.1).abs()
}

/// The outline and the class of one shape, or of a run of holes.
fn path(shapes: &[Shape]) -> Option<(String, &'static str)> {
    Some(match *shapes.first()? {
        Shape::Line(ref points, ink) => {
            (polyline(points) + if points.first() == points.last() { "Z" } else { "" }, ink.id())
        }
        Shape::Circle(.., ink) => (shapes.iter().filter_map(circle).collect(), ink.id()),
        Shape::Dimension(from, to, _) => {
            let tick = if is_vertical(from, to) { "m-4 0h8" } else { "m0-4v8" };
            (format!("{}{tick}M{}{tick}", polyline(&[from, to]), pair(from)), "measure")
        }
        Shape::Label(..) => return None,
    })
}

/// As two half turns. A radius too small for an arc's ends grows to fit them.
fn circle(shape: &Shape) -> Option<String> {
    let &Shape::Circle((x, y), diameter, _) = shape else { return None };
    let half_turn = "a.01 .01 0 0 1";
    Some(format!("M{}{half_turn} -{diameter:.1} 0{half_turn} {diameter:.1} 0Z", pair((x + diameter / 2.0, y))))
}

fn polyline(points: &[Point]) -> String {
    format!("M{}", points.iter().copied().map(pair).collect::<Vec<_>>().join("L"))
}

fn label(shape: &Shape) -> Option<AnyView> {
    let (at, turn, words) = match *shape {
        Shape::Label((x, y), ref words) => ((x, y + 4.0), "", words),
        Shape::Dimension(from, to, ref words) => {
            let (x, y) = (from.0.midpoint(to.0), from.1.midpoint(to.1));
            if is_vertical(from, to) { ((x - 6.0, y), " rotate(-90)", words) } else { ((x, y - 6.0), "", words) }
        }
        _ => return None,
    };
    Some(view! { <text transform=format!("translate({}){turn}", pair(at))>{words.clone()}</text> }.into_any())
}

fn pair((x, y): Point) -> String {
    format!("{x:.1} {y:.1}")
}
