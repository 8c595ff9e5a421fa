//! Controls that a screen shows only when there is cause to.

use super::{FormState, control};
use crate::duty::Field;
use crate::ui::prelude::*;
use std::cell::RefCell;

/// The controls of the fields that are `wanted`, or have been: one must not vanish while it is being corrected.
pub(crate) fn added_fields(state: FormState, wanted: impl Fn(&'static Field) -> bool + 'static) -> View {
    boxed(state, Box::new(wanted))
}

fn boxed(state: FormState, wanted: Box<dyn Fn(&'static Field) -> bool>) -> View {
    let shown = RefCell::new(Vec::new());
    live(move || {
        let mut shown = shown.borrow_mut();
        for field in state.form.fields() {
            if !shown.contains(&field) && wanted(field) {
                shown.push(field);
            }
        }
        el("div.fields added").children(shown.iter().map(|field| control(state, field, None)))
    })
}
