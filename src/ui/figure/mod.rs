//! Charts on canvas and drawings in SVG.

mod canvas;
mod svg;

pub(crate) use canvas::{chart, printable_chart};
pub(crate) use svg::drawing;
