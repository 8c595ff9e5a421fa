//! A keyed list of views, one for each id of a series, a position or a chart.

use crate::ui::state::passing;
use leptos::prelude::*;

/// A `<For>` of a single type, since each further type costs kilobytes of wasm.
#[component]
pub(crate) fn ForIds<F, V>(#[prop(into)] ids: Signal<Vec<String>>, children: F) -> impl IntoView
where
    F: Fn(String) -> V + Send + Sync + 'static,
    V: IntoView + 'static,
{
    for_ids(ids, Callback::new(move |id| children(id).into_any()))
}

fn for_ids(ids: Signal<Vec<String>>, row: Callback<String, AnyView>) -> AnyView {
    let ids = passing(Memo::new(move |_| ids.get()));
    view! { <For each=move || ids.get() key=String::clone children=move |id| untrack(|| row.run(id)) /> }.into_any()
}
