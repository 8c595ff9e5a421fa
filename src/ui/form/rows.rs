//! A table of fields, such as the load cases. Each row is a card, which suits a phone as well as a narrow column.

use super::Fields;
use super::control::Control;
use crate::duty::{Draft, Field, path};
use crate::text::problem::too_many_rows;
use crate::text::screen::{calculator::UNDO_CLEAR, form as text};
use crate::ui::prelude::*;

#[derive(Clone, PartialEq)]
struct Removal {
    before: Draft,
    after: Draft,
    row: Message,
}

#[component]
pub(super) fn Rows(control: Control, noun: Text, fields: &'static [&'static Field], max: usize) -> impl IntoView {
    let Control { state, field: table, .. } = control;
    let count = Memo::new(move |_| state.draft.with(|draft| draft.row_count(table)));
    let removal = RwSignal::new(None::<Removal>);
    let add = move || {
        state.edit(&|draft| draft.add_row(table));
        state.focus(&path(fields[0].key, Some((table, count.get_untracked() - 1))));
    };
    let remove = move |index: usize| {
        let before = state.draft.get_untracked();
        state.edit(&|draft| draft.remove_row(table, index));
        removal.set(Some(Removal { before, after: state.draft.get_untracked(), row: text::numbered(noun, index + 1) }));
        state.focus(table.key);
    };
    // Only until the next change, which it would undo too.
    let undoable = Memo::new(move |_| removal.get().filter(|it| state.draft.with(|now| *now == it.after)));
    let undo = move |Removal { before, row, .. }| {
        let restore = move || {
            state.replace(before.clone());
            state.focus(table.key);
        };
        view! { <span>{text::row_removed(row)} " " <Button look="quiet" on_click=restore>{UNDO_CLEAR}</Button></span> }
    };
    let problem = Memo::new(move |_| control.held.with(|held| held.problem.clone()));
    let under = move || match problem.get() {
        Some(cause) => view! { <p class="error" role="alert">{cause}</p> }.into_any(),
        None if count.get() >= max => view! { <p class="help">{too_many_rows(max)}</p> }.into_any(),
        None => view! { <p class="help">{table.help}</p> }.into_any(),
    };
    view! {
        <fieldset class="field wide rows" class:example=move || state.shows_example()>
            <legend>{table.label}</legend>
            <div>
                // A row's controls are bound to its number, so that is its key.
                <For each=move || 0..count.get() key=|index| *index let:index>
                    <fieldset class="row">
                        <legend>{text::numbered(noun, index + 1)}</legend>
                        <Button
                            look="quiet"
                            on_click=move || remove(index)
                            attr:aria-label=text::remove_row(text::numbered(noun, index + 1))
                        >
                            {text::REMOVE}
                        </Button>
                        <Fields state fields=fields.to_vec() place=Some((table, index)) />
                    </fieldset>
                </For>
            </div>
            <Button
                on_click=add
                node_ref=control.focus_target()
                attr:data-add=table.key
                attr:disabled=move || { count.get() >= max }
            >
                {text::add_row(noun)}
            </Button>
            <span class="removed" role="status">{move || undoable.get().map(undo)}</span>
            {under}
        </fieldset>
    }
}
