//! What the app adds to a calculator.

use super::deferred::{Deferred, Screens};
use crate::ui::prelude::*;
use crate::ui::view::{legacy, live, nothing};
use crate::ui::{catalog, projects};

pub(super) const SLOTS: Slots = Slots {
    quote: |_, _| ().into_any(),
    save: |series| legacy(move || live(move || projects::save_answer(use_session(), series))),
    compare: |part| {
        legacy(move || live(move || catalog::compare_button(use_session(), part.get()).unwrap_or_else(nothing)))
    },
    installed_part: || legacy(|| catalog::installed_part(use_session())),
    saved_selection: || view! { <Deferred screen=|it: &'static Screens| (it.saved_selection)() /> }.into_any(),
};
