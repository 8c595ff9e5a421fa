//! A conveyor's profile with its material, and the parts of the force in each loading.

mod forces;
mod profile;
#[cfg(test)]
mod tests;

pub(crate) use forces::{Bar, PARTS, bars, parts};
pub(crate) use profile::{Profile, Spot};

use crate::select::conveyor::{Case, Sizing};
use crate::text::Text;
use crate::text::screen::conveyor as text;

pub(crate) fn title(case: Case) -> Text {
    match case {
        Case::Empty => text::EMPTY_BELT,
        Case::Full => text::FULL_BELT,
        Case::Motor => text::WORST_FOR_MOTOR,
        Case::Backstop => text::WORST_FOR_BACKSTOP,
        Case::Brake => text::WORST_FOR_BRAKE,
    }
}

/// The loading that moves a stopped belt, or else the one that sets the motor.
pub(crate) fn worst_case(sizing: &Sizing) -> Case {
    match sizing.figures.map(|it| it.forces) {
        Some(forces) if forces.needs_brake && forces.braking >= forces.runback => Case::Brake,
        Some(forces) if forces.needs_backstop => Case::Backstop,
        _ => Case::Motor,
    }
}
