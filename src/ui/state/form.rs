//! One form of a worksheet, as its controls see it.

use super::{Shared, use_shell};
use crate::duty::{Draft, Field, Form, Problem, Record};
use crate::project::Worksheet;
use crate::text::Message;
use crate::ui::browser;
use leptos::prelude::*;

#[derive(Clone, Copy)]
pub(crate) struct FormState {
    pub form: &'static Form,
    pub draft: Shared<Memo<Draft>>,
    /// What the draft says, or all that is wrong with it.
    pub record: Shared<Memo<Result<Record, Vec<Problem>>>>,
    /// The path of the control that is to take the focus, which opens whatever it is folded in.
    pub wanted_focus: Shared<RwSignal<Option<String>>>,
    /// The fields that follow from another form, and cannot be edited in this one.
    pub(super) derived: RwSignal<Vec<&'static Field>>,
    pub(super) sheet: RwSignal<Worksheet>,
}

/// A worksheet that follows the shell's language and units.
pub(super) fn worksheet_signal(sheet: Worksheet) -> RwSignal<Worksheet> {
    let (shell, sheet) = (use_shell(), RwSignal::new(sheet));
    browser::effect_now(move || {
        let format = shell.format.get();
        if sheet.with(Worksheet::format) != format {
            sheet.update(|sheet| sheet.set_format(format));
        }
    });
    sheet
}

pub(super) fn record_of(form: &'static Form, sheet: RwSignal<Worksheet>) -> Memo<Result<Record, Vec<Problem>>> {
    Memo::new(move |_| sheet.with(|sheet| sheet.draft(form).map_or(Ok(Record::default()), Draft::read)))
}

impl FormState {
    /// For a form that is no part of a machine, such as the contact details.
    pub fn new(draft: Draft) -> Self {
        Self::within(draft.form, worksheet_signal(Worksheet::new(draft)))
    }

    pub(super) fn within(form: &'static Form, sheet: RwSignal<Worksheet>) -> Self {
        let own = move |sheet: &Worksheet| sheet.draft(form).cloned().unwrap_or(Draft::empty(form, sheet.format()));
        let draft = Shared(Memo::new(move |_| sheet.with(own)));
        let (wanted_focus, derived) = Default::default();
        Self { form, draft, record: Shared(record_of(form, sheet)), wanted_focus, derived, sheet }
    }

    pub fn edit(self, change: &dyn Fn(&mut Draft)) {
        self.sheet.update(|sheet| sheet.edit(self.form, change));
    }

    pub fn replace(self, draft: Draft) {
        self.edit(&|own| *own = draft.clone());
    }

    pub fn shows_example(self) -> bool {
        self.draft.with(Draft::is_example)
    }

    pub fn is_derived(self, field: &Field) -> bool {
        self.derived.with(|derived| derived.contains(&field))
    }

    /// `path` is a field's, a cell's or a table's.
    pub fn focus(self, path: &str) {
        self.wanted_focus.set(Some(path.to_owned()));
    }

    /// Whether the focus is wanted on the field, or in any of its rows.
    pub fn wants_focus_in(self, field: &Field) -> bool {
        self.wanted_focus.with(|path| path.as_deref().is_some_and(|path| is_in(path, field)))
    }

    pub fn problems(self) -> Vec<Problem> {
        self.record.with(|record| record.as_ref().err().cloned().unwrap_or_default())
    }

    /// On the field, or in any of its rows.
    pub fn has_problem(self, field: &Field) -> bool {
        self.record.with(|record| record.as_ref().is_err_and(|all| all.iter().any(|it| is_in(&it.path, field))))
    }

    pub fn problem_at(self, path: &str) -> Option<Message> {
        self.problems().into_iter().find(|problem| problem.path == path).map(|problem| problem.cause)
    }
}

fn is_in(path: &str, field: &Field) -> bool {
    path.split('.').next() == Some(field.key)
}
