//! A conveyor: from its profile to the force at the pulley, from there to the motor, and on to the drive train.

mod belt;
mod drive;
mod elevator;
mod sizing;
#[cfg(test)]
mod tests;
mod train;

pub(crate) use sizing::{Assumption, Case, Figures, Loading, Sizing};

use super::{Depth, Outcome};
use crate::catalog::Catalog;
use crate::duty::Duty;
use crate::duty::conveyor::is_elevator;
use sizing::Working;

/// Like a drive train, it has positions and no series of its own.
pub(super) fn answer(catalog: &Catalog, duty: &Duty, depth: Depth) -> Outcome {
    let sizing = size(duty);
    let positions = train::positions(catalog, duty.record(), &sizing, depth);
    Outcome { duty: duty.clone(), series: Vec::new(), positions, chosen: None, conveyor: Some(Box::new(sizing)) }
}

fn size(duty: &Duty) -> Sizing {
    let is_elevator = is_elevator(duty.record());
    let mut working = Working { duty: duty.record(), sizing: Sizing { is_elevator, ..Sizing::default() } };
    let forces = if is_elevator { elevator::forces(&mut working) } else { belt::forces(&mut working) };
    working.sizing.figures = forces.and_then(|forces| drive::figures(&mut working, forces));
    working.conclude()
}
