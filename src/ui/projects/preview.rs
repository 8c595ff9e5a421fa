//! What saving a list will add to a project, and change in it.

use crate::duty::excerpt;
use crate::project::{Merge, Selection};
use crate::text::screen::projects as text;
use crate::ui::prelude::*;

#[component]
pub(super) fn Preview(merge: Memo<Merge>) -> impl IntoView {
    let counts = move || merge.with(|it| text::will_save(it.added.len(), it.changed.len(), it.unchanged));
    let line = |(old, new): &(Selection, Selection)| {
        let words = match (order(old), order(new)) {
            (before, after) if before == after => text::other_duty(excerpt(&old.tag), after),
            (before, after) => text::other_order(excerpt(&old.tag), before, after),
        };
        view! { <li>{words}</li> }
    };
    view! {
        <p role="status" data-preview="">{counts}</p>
        <Show when=move || !merge.read().changed.is_empty()>
            <ul class="changes" tabindex="0">{move || merge.read().changed.iter().map(line).collect_view()}</ul>
        </Show>
    }
}

/// Such as "2 × ABC-900".
fn order(selection: &Selection) -> String {
    let parts: Vec<_> = selection.picks.iter().map(|pick| pick.part.as_str()).filter(|part| !part.is_empty()).collect();
    let part = if parts.is_empty() { "–".to_owned() } else { parts.join(" + ") };
    if selection.quantity == 1 { part } else { format!("{} × {part}", selection.quantity) }
}
