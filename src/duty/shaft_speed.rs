//! A backstop's shaft speed, from the motor's and the gearbox's ratio.

use super::drive_train::{MOTOR_SPEED, RATIO};
use super::{Draft, Form, Section, fields};
use crate::text::motor as text;
use crate::units::Speed;

pub(crate) static FORM: Form = Form {
    id: "shaft-speed",
    title: text::SPEED_FROM_RATIO,
    sections: &[Section { title: text::SPEED_FROM_RATIO, fields: fields![MOTOR_SPEED, RATIO] }],
    example: "",
    cross_check: |_, _| {},
};

/// None until both are typed and valid.
pub(crate) fn given_by(draft: &Draft) -> Option<Speed> {
    let drive = draft.read().ok()?;
    Some(drive.number(&MOTOR_SPEED)? / drive.number(&RATIO)?)
}
