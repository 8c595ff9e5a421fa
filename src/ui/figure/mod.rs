//! Charts on canvas and drawings in SVG.

mod canvas;
mod svg;

pub(crate) use canvas::ChartFigure;
pub(crate) use svg::DrawingFigure;

pub(crate) use crate::ui::view::former::{chart, drawing, printable_chart};
