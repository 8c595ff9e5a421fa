//! Content that is one click away.

use crate::ui::state::use_shell;
use leptos::html;
use leptos::prelude::*;

/// A `<details>` whose content is built only while it is open.
#[component]
pub(crate) fn Fold(
    /// Its name in `Shell::folds`, which remembers whether it is open, and through which others open it.
    #[prop(into)]
    id: String,
    #[prop(into)] title: ViewFnOnce,
    #[prop(default = "fold")] class: &'static str,
    children: ChildrenFn,
) -> impl IntoView {
    let (folds, id, details) = (use_shell().folds, StoredValue::new(id), NodeRef::<html::Details>::new());
    let is_open = Memo::new(move |_| id.with_value(|id| folds.is_open(id)));
    let set_open = move |is_open| _ = id.try_with_value(|id| folds.set_open(id, is_open));
    // Left to the browser, it would stand open and empty for a frame.
    let click = move |event: leptos::ev::MouseEvent| {
        event.prevent_default();
        set_open(!is_open.get_untracked());
    };
    // A search of the page opens it too.
    let toggled = move |_| _ = details.try_get_untracked().flatten().map(|it| set_open(it.open()));
    view! {
        <details class=class open=move || is_open.get() node_ref=details on:toggle=toggled>
            <summary on:click=click>{title.run()}</summary>
            {move || is_open.get().then(|| untrack(|| children()))}
        </details>
    }
}
