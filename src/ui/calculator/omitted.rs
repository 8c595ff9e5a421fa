//! An element for one part asks only what that part's method reads, or its vendor wants to know.

use crate::duty::Field;
use crate::select::concerns;
use crate::ui::prelude::*;

/// The fields to leave out of the form. One that has had a value or a problem stays, so that nothing is stated unseen.
pub(super) fn omitted_fields(session: Session) -> Memo<Vec<&'static Field>> {
    let (state, needed) = (session.form, StoredValue::new(Vec::new()));
    Memo::new(move |_| {
        let parts = if session.shell.embedded { session.named_parts() } else { Vec::new() };
        let is_foreign = |field: &&'static Field| {
            !parts.is_empty() && !parts.iter().any(|part| concerns(session.kind, part.table, field))
        };
        let mut omitted: Vec<_> = state.form.shown_fields().filter(is_foreign).collect();
        omitted.retain(|field| !needed.read_value().contains(field));
        omitted.retain(|field| {
            let is_needed = state.has_problem(field) || state.draft.with(|it| !it.is_example() && it.states(field));
            needed.write_value().extend(is_needed.then_some(*field));
            !is_needed
        });
        omitted
    })
}
