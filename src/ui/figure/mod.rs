//! Charts on canvas and drawings in SVG.

mod canvas;
mod svg;

pub(crate) use canvas::ChartFigure;
pub(crate) use svg::DrawingFigure;
