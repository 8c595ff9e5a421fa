//! The value that a blank field takes from the motor's nameplate.

use super::control::Control;
use crate::duty::{Kind, Value, backstop::STALL_TORQUE, common::POWER, motor};
use crate::ui::prelude::*;

/// None for a field that nothing stands in for, which then costs a keystroke nothing.
pub(super) fn from_nameplate(Control { state, field, .. }: Control) -> Option<Memo<Option<Arg>>> {
    let kind = Kind::from_id(state.form.id)?;
    let (speed, shaft) = motor::own_fields(kind);
    let implied = move |_: Option<&_>| {
        state.record.with(|record| {
            let stated = record.as_ref().ok().filter(|stated| !stated.has(field))?;
            // The slip depends on the power, which a conveyor may leave to be worked out.
            if kind == Kind::Conveyor && *field == *speed && !stated.has(&POWER) {
                return None;
            }
            motor::completed(kind, stated).get(field).and_then(|value: &Value| field.shown(value))
        })
    };
    (*field == *speed || *field == *shaft || *field == STALL_TORQUE).then(|| Memo::new(implied))
}
