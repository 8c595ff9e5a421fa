//! The force that a torque arm puts on its support. Ours: the torque over the arm's length.

use super::load;
use crate::catalog::Row;
use crate::duty::Record;
use crate::select::{Detail, Fact, Series};
use crate::text::{Arg, Text, backstop::facts::TORQUE_ARM, seat as text};
use crate::units::Length;

/// `arms` are those to choose from, by name. With none, the table's `arm_length` serves, or else the body's radius.
pub(crate) fn describe(detail: &mut Detail, duty: &Record, series: &Series, part: Row, arms: &[(Text, Length)]) {
    let has_arm = part.table.traits.design.is_some_and(|design| design.torque_arm);
    let Some(required) = series.required_torque.filter(|_| has_arm) else { return };
    let forces = |length: Length| match load::stall_torque(duty) {
        Some(stall) => text::arm_forces(required / length, stall / length),
        None => text::arm_force(required / length),
    };
    let words: Option<Arg> = match (arms, part.get("arm_length")) {
        ([], Some(length)) => Some(forces(length).into()),
        ([], None) => part.get("outer_diameter").map(|it: Length| text::arm_at_the_rim(forces(it / 2.0)).into()),
        _ => {
            Some(Arg::Sentences(arms.iter().map(|(arm, length)| text::on_arm(*arm, forces(*length)).into()).collect()))
        }
    };
    detail
        .group(TORQUE_ARM, Vec::from_iter(words.map(|words| Fact::new("arm_force", text::ARM_FORCE, words).derived())));
}
