//! Keyed rows whose data changes while they stay.

use leptos::prelude::*;
use std::hash::Hash;

/// A `<For>` that gives each row a memo of its item, so an edit keeps the row's elements, focus and state.
#[component]
pub(crate) fn Each<T, K, F, V>(#[prop(into)] items: Signal<Vec<T>>, key: fn(&T) -> K, children: F) -> impl IntoView
where
    T: Clone + PartialEq + Send + Sync + 'static,
    K: Eq + Hash + Send + Sync + 'static,
    F: Fn(Memo<T>) -> V + Clone + Send + 'static,
    V: IntoView + 'static,
{
    let items = Memo::new(move |_| items.get());
    let row = move |first: T| {
        let own = key(&first);
        let item = Memo::new(move |last: Option<&T>| {
            let found = items.try_with(|all| all.iter().find(|item| key(item) == own).cloned()).flatten();
            found.unwrap_or_else(|| last.unwrap_or(&first).clone())
        });
        untrack(|| children(item)).into_any()
    };
    view! { <For each=move || items.get() key children=row /> }
}

/// The same for one value that may be absent: its view is built once for as long as there is one.
#[component]
pub(crate) fn Present<S, T, F, V>(value: S, children: F) -> impl IntoView
where
    S: Get<Value = Option<T>> + Send + Sync + 'static,
    T: Clone + PartialEq + Send + Sync + 'static,
    F: Fn(Memo<T>) -> V + Clone + Send + 'static,
    V: IntoView + 'static,
{
    let items = Signal::derive(move || Vec::from_iter(value.get()));
    Each(EachProps { items, key: |_| (), children })
}
