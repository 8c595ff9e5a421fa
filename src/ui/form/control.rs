//! One field: its label, its control, and its help or its error.

use super::{FormState, choice, number, rows};
use crate::duty::{Entry, Field, Input, Place, path};
use crate::ui::prelude::*;
use crate::units::Format;
use web_sys::Event;

/// A field in a form, with what it holds now.
#[derive(Clone)]
pub(super) struct Control {
    pub state: FormState,
    pub field: &'static Field,
    pub place: Place,
    pub path: String,
    pub entry: Entry,
    pub format: Format,
    pub problem: Option<Message>,
    is_leftover: bool,
}

/// The control of any field. `place` is its row, if it is in a table.
pub(crate) fn control(state: FormState, field: &'static Field, place: Place) -> View {
    if let Input::Rows { .. } = field.input {
        return rows::rows(state, field);
    }
    let path = path(field.key, place);
    component([state.form.id, &path].concat(), move || {
        let key = path.clone();
        // Typing in one field does not render the others.
        let held = Memo::new(move |_| {
            let is_leftover = state.leftovers.with(|pairs| pairs.iter().any(|(path, _)| *path == key));
            state.draft.with(|draft| (draft.entry(&key), draft.format(), state.problem_at(&key), is_leftover))
        });
        let search = RwSignal::new(String::new());
        live(move || {
            let (entry, format, problem, is_leftover) = held.get();
            let control = Control { state, field, place, path: path.clone(), entry, format, problem, is_leftover };
            match &field.input {
                Input::Number(range) => number::number(&control, range),
                Input::Choice { choices, default } => choice::choice(&control, choices.all(), *default, search),
                Input::Flag { default } => flag(&control, *default),
                Input::Text { max_chars } => words(&control, *max_chars),
                Input::Rows { .. } => nothing(),
            }
        })
    })
}

impl Control {
    fn id(&self, suffix: &str) -> String {
        [self.state.form.id, "-", &self.path, suffix].concat()
    }

    pub fn label(&self) -> View {
        el("label").attr("for", self.id("")).child(self.field.label)
    }

    /// Ties an input to its field, its label and the lines under it.
    pub fn bind(&self, input: View) -> View {
        let input =
            input.attr("id", self.id("")).attr("name", self.path.clone()).attr("aria-describedby", self.id("-help"));
        input.attr_if(self.problem.is_some(), "aria-invalid", "true").attr_if(self.is_leftover, "data-leftover", "")
    }

    /// The error if there is one; otherwise `reading`, or else the help.
    pub fn under(&self, reading: Option<View>) -> View {
        let line = match self.problem.clone() {
            Some(cause) => el("p.error").attr("role", "alert").child(cause),
            None => reading.unwrap_or_else(|| el("p.help").child(self.field.help)),
        };
        el("div.under").attr("id", self.id("-help")).child(line)
    }

    /// A handler that stores the value of the control it is on.
    pub fn store(&self) -> impl Fn(Event) + use<> {
        let (state, path) = (self.state, self.path.clone());
        move |event| state.edit(&|draft| draft.set_text(&path, &browser::target_value(&event)))
    }
}

fn flag(control: &Control, default: bool) -> View {
    let (state, path) = (control.state, control.path.clone());
    let store = move |event: Event| {
        let checked = browser::target_property(&event, "checked").is_truthy();
        state.edit(&|draft| {
            draft.set_text(&path, &if checked == default { String::new() } else { checked.to_string() })
        });
    };
    let input = el("input").attr("type", "checkbox").prop("checked", control.entry.text.parse().unwrap_or(default));
    el("div.field flag")
        .child(control.bind(input).on("change", store))
        .child(control.label())
        .child(control.under(None))
}

/// Fields that allow more than a line get a text area.
fn words(control: &Control, max_chars: usize) -> View {
    let input = if max_chars > 200 { el("textarea").attr("rows", "3") } else { el("input").attr("type", "text") };
    let input = control.bind(input).prop("value", &control.entry.text).on("input", control.store());
    el("div.field wide").child(control.label()).child(input).child(control.under(None))
}
