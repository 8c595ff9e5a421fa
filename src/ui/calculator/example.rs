//! The worked example that a form opens on, and what is left of it as the user types.

use super::queries::keep_focus;
use crate::duty::{Draft, Field, Input};
use crate::text::screen::{calculator as text, form::numbered};
use crate::ui::form::FormState;
use crate::ui::prelude::*;
use std::cell::Cell;

pub(super) fn mark(form: FormState) -> View {
    if form.shows_example() { el("span.tag").attr("title", text::EXAMPLE_HELP).child(text::EXAMPLE) } else { nothing() }
}

/// Once the example is typed over, follows which of its values the user has yet to touch.
pub(super) fn track(form: FormState) {
    // The count of replacements when the form last held the example. A link that shares some values with it is not it.
    let example_at = Cell::new(None);
    browser::effect(move || {
        let (is_example, replaced) = (form.shows_example(), form.replaced.get());
        let was_example = example_at.replace(is_example.then_some(replaced)) == Some(replaced);
        let mut pairs = match (is_example, was_example) {
            (true, _) => Vec::new(),
            (false, true) => Draft::example(form.form, Default::default()).to_pairs(),
            (false, false) => form.leftovers.get_untracked(),
        };
        if !pairs.is_empty() {
            let now = form.draft.with(Draft::to_pairs);
            // A row moves up when one above it is removed.
            let is_moved = |old: &(String, String), new: &(String, String)| {
                old.1 == new.1 && old.0.rsplit('.').next() == new.0.rsplit('.').next()
            };
            let follow =
                |old| now.iter().find(|new| *new == old).or(now.iter().find(|new| is_moved(old, new))).cloned();
            pairs = pairs.iter().filter_map(follow).collect();
        }
        if form.leftovers.with_untracked(|known| *known != pairs) {
            form.leftovers.set(pairs);
        }
    });
}

pub(crate) fn example_values(form: FormState) -> View {
    let mut names: Vec<Arg> = Vec::new();
    for (field, place) in form.leftovers.get().iter().filter_map(|(path, _)| form.form.locate(path)) {
        let name = match place {
            Some((Field { input: Input::Rows { noun, .. }, .. }, index)) => numbered(*noun, index + 1).into(),
            _ => field.label.into(),
        };
        if !names.contains(&name) {
            names.push(name);
        }
    }
    if names.is_empty() {
        return nothing();
    }
    let confirm = quiet_button(text::THEY_ARE_MINE, move |event| {
        keep_focus(&event);
        form.leftovers.set(Vec::new());
    });
    let words = el("p").child(text::still_the_examples(Arg::List(names))).child(" ").child(confirm);
    notice("info").attr("data-leftovers", "").child(words)
}
