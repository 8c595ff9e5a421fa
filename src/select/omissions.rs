//! The checks that were left unmade, that matter, and that one field would make. A limit that nobody set is none.

use super::drive_train::{Position, Role};
use super::{Candidate, Verdict};
use crate::duty::backstop::STALL_TORQUE;
use crate::duty::common::SHAFT;
use crate::duty::coupling::{DRIVEN_SHAFT, GAP};
use crate::duty::drive_train::{INPUT_SHAFT, MOTOR_GAP, MOTOR_SHAFT, OUTPUT_GAP, OUTPUT_SHAFT, PULLEY_SHAFT};
use crate::duty::freewheel::OVERRUN_SPEED;
use crate::duty::slewing::{GEAR_TORQUE, LOAD_CASES};
use crate::duty::{Duty, path};
use crate::text::Text;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Omission {
    /// The label of the check.
    pub check: Text,
    /// The control that it lacks.
    pub path: String,
}

/// `duty` is the one that was typed: for a `position`, that of the whole drive train.
pub(crate) fn omissions(duty: &Duty, position: Option<&Position>, candidate: &Candidate) -> Vec<Omission> {
    let lacking = candidate.checks.iter().filter(|check| check.verdict == Verdict::Unchecked && check.demand.is_none());
    let omissions = lacking.filter_map(|check| {
        let path = match check.rule.id {
            "gear-tooth" => check.limit.map(|_| path(GEAR_TORQUE.key, Some((&LOAD_CASES, 0))))?,
            rule => Some(field_of(rule, position.map(|it| it.role))?).filter(|key| is_blank(duty, key))?.to_owned(),
        };
        Some(Omission { check: check.rule.label, path })
    });
    omissions.collect()
}

fn field_of(rule: &str, role: Option<Role>) -> Option<&'static str> {
    Some(match (rule, role) {
        ("peak-torque", _) => STALL_TORQUE.key,
        ("overrun-speed", None) => OVERRUN_SPEED.key,
        ("bore", None) => SHAFT.key,
        ("driven-bore", None) => DRIVEN_SHAFT.key,
        ("gap", None) => GAP.key,
        ("bore", Some(Role::MotorCoupling)) => MOTOR_SHAFT.key,
        ("bore", Some(Role::FastBackstop)) | ("driven-bore", Some(Role::MotorCoupling)) => INPUT_SHAFT.key,
        ("bore", Some(Role::OutputCoupling)) => OUTPUT_SHAFT.key,
        ("bore", Some(Role::SlowBackstop)) | ("driven-bore", Some(Role::OutputCoupling)) => PULLEY_SHAFT.key,
        ("gap", Some(Role::MotorCoupling)) => MOTOR_GAP.key,
        ("gap", Some(Role::OutputCoupling)) => OUTPUT_GAP.key,
        _ => return None,
    })
}

/// False too if the form does not show such a field.
fn is_blank(duty: &Duty, key: &str) -> bool {
    duty.kind().form().shown_fields().any(|field| field.key == key && !duty.record().has(field))
}
