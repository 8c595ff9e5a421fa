//! Charts on canvas and drawings in SVG.

mod canvas;
mod lines;
mod svg;

pub(crate) use canvas::ChartFigure;
pub(crate) use svg::DrawingFigure;
