//! The reactive store behind a form.

use crate::duty::{Draft, Field, Form, Problem, Record};
use crate::ui::prelude::*;

#[derive(Clone, Copy)]
pub(crate) struct FormState {
    pub form: &'static Form,
    pub draft: RwSignal<Draft>,
    /// What the draft says, or all that is wrong with it.
    pub record: Memo<Result<Record, Vec<Problem>>>,
    /// Changes when the whole draft does, as against one field.
    pub replaced: RwSignal<u32>,
    /// The pairs of the worked example that remain once the user has typed over others.
    pub leftovers: RwSignal<Vec<(String, String)>>,
}

/// What an undo goes back to.
#[derive(Clone)]
pub(crate) struct Snapshot(Draft, Vec<(String, String)>);

impl FormState {
    /// The draft follows the shell's language and units from here on.
    pub fn new(shell: Shell, draft: Draft) -> Self {
        let (form, draft) = (draft.form, RwSignal::new(draft));
        browser::effect(move || {
            let format = shell.format.get();
            if draft.with(Draft::format) != format {
                draft.update(|draft| draft.set_format(format));
            }
        });
        let (replaced, leftovers) = Default::default();
        Self { form, draft, record: Memo::new(move |_| draft.with(Draft::read)), replaced, leftovers }
    }

    pub fn edit(self, change: &dyn Fn(&mut Draft)) {
        self.draft.update(change);
    }

    pub fn replace(self, draft: Draft) {
        self.draft.set(draft);
        self.leftovers.set(Vec::new());
        self.replaced.update(|count| *count = count.wrapping_add(1));
    }

    pub fn snapshot(self) -> Snapshot {
        Snapshot(self.draft.get_untracked(), self.leftovers.get_untracked())
    }

    pub fn restore(self, Snapshot(draft, leftovers): &Snapshot) {
        self.replace(draft.clone());
        self.leftovers.set(leftovers.clone());
    }

    pub fn shows_example(self) -> bool {
        self.record.get() == Draft::example(self.form, Default::default()).read()
    }

    pub fn problems(self) -> Vec<Problem> {
        self.record.with(|record| record.as_ref().err().cloned().unwrap_or_default())
    }

    /// On the field, or in any of its rows.
    pub fn has_problem(self, field: &Field) -> bool {
        let is_on_field = |problem: &Problem| problem.path.split('.').next() == Some(field.key);
        self.record.with(|record| record.as_ref().is_err_and(|problems| problems.iter().any(is_on_field)))
    }

    pub fn problem_at(self, path: &str) -> Option<Message> {
        self.problems().into_iter().find(|problem| problem.path == path).map(|problem| problem.cause)
    }
}
