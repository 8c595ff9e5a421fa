//! The force that a torque arm puts on its support. Ours: the torque over the arm's length.

use super::{Design, load};
use crate::catalog::{Row, VULKAN_LOW_261_ARMS};
use crate::duty::Record;
use crate::duty::backstop::ARM_TYPE;
use crate::select::Fact;
use crate::text::backstop::facts::{ARM_C, ARM_L, ARM_N};
use crate::text::{Arg, seat as text};
use crate::units::Dimension::Force;

pub(super) fn force(duty: &Record, part: Row, required: f64) -> Option<Fact> {
    if !Design::of(part.table).torque_arm {
        return None;
    }
    let forces = |length: f64| match load::stall_torque(duty) {
        Some(stall) => text::arm_forces(Force.of(required / length), Force.of(stall / length)),
        None => text::arm_force(Force.of(required / length)),
    };
    let mut arms = VULKAN_LOW_261_ARMS.find(part.name()).map_or_else(Vec::new, |arms| {
        let all = [("n", ARM_N, arms.n_length()), ("l", ARM_L, Some(arms.l_length())), ("c", ARM_C, arms.c_length())];
        all.into_iter().filter_map(|(id, name, length)| Some((id, name, length?))).collect()
    });
    if let Some(chosen) =
        arms.iter().find(|(id, ..)| duty.choice(&ARM_TYPE).is_some_and(|it| it != "none" && it.starts_with(id)))
    {
        arms = vec![*chosen];
    }
    let words: Arg = match part.number("arm_length") {
        Some(length) => forces(length).into(),
        None if arms.is_empty() => text::arm_at_the_rim(forces(part.number("outer_diameter")? / 2.0)).into(),
        None => {
            Arg::Sentences(arms.iter().map(|(_, arm, length)| text::on_arm(*arm, forces(*length)).into()).collect())
        }
    };
    Some(Fact::new("arm_force", text::ARM_FORCE, words).derived())
}
