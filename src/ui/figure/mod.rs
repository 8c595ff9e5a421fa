//! Charts on canvas and drawings in SVG.

mod canvas;
mod downloads;
mod lines;
mod svg;

pub(crate) use canvas::ChartFigure;
pub(crate) use downloads::OutlineDownloads;
pub(crate) use svg::DrawingFigure;
