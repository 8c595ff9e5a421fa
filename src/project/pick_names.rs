//! A saved pick in words.

use super::Pick;
use crate::text::screen::projects::NO_PART;
use crate::text::{Arg, drive_train};

impl Pick {
    /// With its vendor.
    pub fn name(&self) -> Arg {
        match self.table() {
            _ if self.part.is_empty() => NO_PART.into(),
            Some(table) => table.marked([table.vendor, &self.part].join(" ")),
            None => self.part.clone().into(),
        }
    }

    /// None outside a drive train.
    pub fn position_title(&self) -> Option<Arg> {
        let on_secondary = self.position.strip_prefix("secondary-");
        let role = match on_secondary.unwrap_or(&self.position) {
            "motor-coupling" => drive_train::MOTOR_COUPLING,
            "output-coupling" => drive_train::OUTPUT_COUPLING,
            "fast-backstop" => drive_train::FAST_BACKSTOP,
            "slow-backstop" => drive_train::SLOW_BACKSTOP,
            _ => return None,
        };
        Some(on_secondary.map_or(role.into(), |_| drive_train::on_pulley(role, drive_train::SECONDARY_PULLEY).into()))
    }
}
