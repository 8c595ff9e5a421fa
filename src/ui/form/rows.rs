//! A table of fields, such as the load cases. Each row is a card, which suits a phone as well as a narrow column.

use super::{FormState, Snapshot, control};
use crate::duty::{Draft, Field, Input, path};
use crate::text::screen::{calculator::UNDO_CLEAR, form as text};
use crate::ui::prelude::*;

#[derive(Clone)]
struct Removal {
    before: Snapshot,
    after: Draft,
    row: Message,
}

pub(super) fn rows(state: FormState, table: &'static Field) -> View {
    let Input::Rows { noun, fields, max } = table.input else { return nothing() };
    // Typing in a cell does not render the table.
    let held = Memo::new(move |_| (state.draft.with(|draft| draft.row_count(table)), state.problem_at(table.key)));
    let removal = RwSignal::new(None);
    live(move || {
        let (count, problem) = held.get();
        let row = |index: usize| {
            let name = text::numbered(noun, index + 1);
            let remove = quiet_button(text::REMOVE, move |event| {
                let before = state.snapshot();
                state.edit(&|draft| draft.remove_row(table, index));
                removal.set(Some(Removal {
                    before,
                    after: state.draft.get_untracked(),
                    row: text::numbered(noun, index + 1),
                }));
                browser::focus(&event, ["[data-add='", table.key, "']"].concat());
            });
            el("fieldset.row")
                .child(el("legend").child(name.clone()))
                .child(remove.attr("aria-label", text::remove_row(name)))
                .child(
                    el("div.fields").children(fields.iter().map(|field| control(state, field, Some((table, index))))),
                )
        };
        let add = button(text::add_row(noun), move |event| {
            state.edit(&|draft| draft.add_row(table));
            browser::focus(&event, ["[name='", &path(fields[0].key, Some((table, count))), "']"].concat());
        });
        let under = match problem {
            Some(cause) => el("p.error").attr("role", "alert").child(cause),
            None if count >= max => el("p.help").child(crate::text::problem::too_many_rows(max)),
            None => el("p.help").child(table.help),
        };
        el("fieldset.field wide rows")
            .child(el("legend").child(table.label))
            .child(el("div").children((0..count).map(row)))
            .child(add.attr("data-add", table.key).attr_if(count >= max, "disabled", ""))
            .child(el("span.removed").attr("role", "status").child(live(move || undo(state, table, removal))))
            .child(under)
    })
}

/// Only until the next change, which it would undo too.
fn undo(state: FormState, table: &'static Field, removal: RwSignal<Option<Removal>>) -> View {
    let Some(Removal { before, row, .. }) = removal.get().filter(|it| state.draft.with(|now| *now == it.after)) else {
        return nothing();
    };
    let restore = quiet_button(UNDO_CLEAR, move |event| {
        browser::focus(&event, ["[data-add='", table.key, "']"].concat());
        state.restore(&before);
    });
    el("span").child(text::row_removed(row)).child(" ").child(restore)
}
