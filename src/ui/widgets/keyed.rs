//! One view that starts afresh whenever its key changes.

use super::for_ids::for_ids;
use leptos::prelude::*;

/// For a page or a part of one that has state of its own. Unlike a closure, it reuses none of the old view's elements.
#[component]
pub(crate) fn Keyed<F, V>(#[prop(into)] key: Signal<String>, children: F) -> impl IntoView
where
    F: Fn(String) -> V + Send + Sync + 'static,
    V: IntoView + 'static,
{
    keyed(key, Callback::new(move |key| children(key).into_any()))
}

fn keyed(key: Signal<String>, content: Callback<String, AnyView>) -> AnyView {
    for_ids(Signal::derive(move || vec![key.get()]), content)
}
