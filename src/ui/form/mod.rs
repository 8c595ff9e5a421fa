//! Any form, drawn from the descriptions of its fields.

mod added;
mod choice;
mod control;
mod number;
mod rows;
mod state;

pub(crate) use added::added_fields;
pub(crate) use control::control;
pub(crate) use state::{FormState, Snapshot};

use super::prelude::*;
use crate::duty::Section;
use crate::text::screen::form as text;

/// The first section in view, the others folded, and without their fields until those are due.
pub(crate) fn form(state: FormState, is_due: RwSignal<bool>) -> View {
    let mut sections = state.form.sections.iter().filter(|section| section.is_shown());
    let essentials = sections.next().map(|section| fields(state, section));
    let form = el("form").attr("novalidate", "").on("submit", |event| event.prevent_default());
    // A questionnaire's field can be wrong too, and must then be within reach.
    let faulty =
        added_fields(state, move |field| state.has_problem(field) && state.form.shown_fields().all(|it| it != field));
    form.maybe(essentials).children(sections.map(|section| folded(state, section, is_due))).child(faulty)
}

fn fields(state: FormState, section: &'static Section) -> View {
    el("div.fields").children(section.fields.iter().map(|field| control(state, field, None)))
}

fn folded(state: FormState, section: &'static Section, is_due: RwSignal<bool>) -> View {
    let filled = move || {
        state.draft.with(|draft| section.fields.iter().filter(|field| !draft.entry(field.key).is_blank()).count())
    };
    let faulty = move || section.fields.iter().any(|field| state.problem_at(field.key).is_some());
    let mark = live(move || match filled() {
        _ if faulty() => badge("fail", text::HAS_PROBLEM),
        0 => nothing(),
        count => el("span.tag").child(text::filled_in(count)),
    });
    // A value that the user did not type must be in view: it may outweigh those they do.
    let reveal = move |fold: &web_sys::Element| {
        let fold = fold.clone();
        browser::effect(move || {
            state.replaced.track();
            if untrack(filled) > 0 {
                _ = fold.set_attribute("open", "");
            }
        });
    };
    el("details.section")
        .child(el("summary").child(section.title).child(mark))
        .child(live(move || if untrack(filled) > 0 || is_due.get() { fields(state, section) } else { nothing() }))
        .after_render(reveal)
}
