//! Charts and drawings as data. Nothing here knows the browser: [`paint`] takes any plotters backend.

mod axis;
mod backstop;
mod cad;
pub(crate) mod conveyor;
mod coupling;
mod drawing;
mod freewheel;
mod freewheel_body;
mod ladder;
mod model;
mod outline;
mod paint;
mod reach;
mod sizes;
mod slewing;
#[cfg(test)]
mod tests;

pub(crate) use axis::Axis;
pub(crate) use cad::{CadFormat, cad_file};
pub(crate) use drawing::{Drawing, Ink, Placed, Shape};
pub(crate) use model::{Chart, Mark, Stroke, Tone};
pub(crate) use outline::{Layer, Outline};
pub(crate) use paint::{Palette, height_of_lines, paint};
pub(crate) use reach::reach;
pub(crate) use sizes::{Line, Size};
pub(crate) use slewing::{machine_sketch, torque_shares, wear_chart};

use crate::catalog::Row;
use crate::duty::{Duty, Kind};
use crate::select::{Outcome, Series, as_built};

/// The charts of an outcome, with `part` singled out.
pub(crate) fn charts(outcome: &Outcome, part: Option<Row>) -> Vec<Chart> {
    match outcome.duty.kind() {
        Kind::Backstop => backstop::charts(outcome, part),
        Kind::Freewheel => freewheel::charts(outcome, part),
        Kind::Coupling => coupling::limits(outcome, part).into_iter().collect(),
        Kind::DriveTrain | Kind::Conveyor => Vec::new(),
        Kind::Slewing => slewing::load_chart(outcome, part).into_iter().collect(),
    }
}

/// The same for one series alone: where one product is the subject, its rivals have no place.
pub(crate) fn charts_of_series(duty: &Duty, series: &Series, part: Option<Row>) -> Vec<Chart> {
    charts(
        &Outcome {
            duty: duty.clone(),
            series: vec![series.clone()],
            positions: Vec::new(),
            chosen: None,
            conveyor: None,
        },
        part,
    )
}

/// A part to scale; none if its table lacks the dimensions.
pub(crate) fn drawing(part: Row, duty: Option<&Duty>) -> Option<Drawing> {
    let part = duty.map_or(part, |duty| as_built(duty.record(), part));
    let of_coupling = || Some(coupling::drawing(part.typed()?, duty));
    freewheel::set_drawing(part, duty)
        .or_else(|| freewheel_body::drawing(part, duty))
        .or_else(of_coupling)
        .or_else(|| slewing::drawing(part))
}
