//! Views that stay while their data changes.

use super::ForIds;
use crate::ui::state::passing;
use leptos::prelude::*;

/// A keyed list that gives each row a memo of its item, so an edit keeps the row's elements, focus and state.
#[component]
pub(crate) fn Each<T, F, V>(#[prop(into)] items: Signal<Vec<T>>, key: fn(&T) -> String, children: F) -> impl IntoView
where
    T: Clone + PartialEq + Send + Sync + 'static,
    F: Fn(Memo<T>) -> V + Send + Sync + 'static,
    V: IntoView + 'static,
{
    let items = passing(Memo::new(move |_| items.get()));
    let row =
        move |id: String| latest(move || items.read().iter().find(|item| key(item) == id).cloned()).map(&children);
    let ids = move || items.read().iter().map(key).collect::<Vec<_>>();
    view! { <ForIds ids children=row /> }
}

/// The same for one value that may be absent: its view is built once for as long as there is one.
#[component]
pub(crate) fn Present<S, T, F, V>(value: S, children: F) -> impl IntoView
where
    S: Get<Value = Option<T>> + Copy + Send + Sync + 'static,
    T: Clone + PartialEq + Send + Sync + 'static,
    F: Fn(Memo<T>) -> V + Send + Sync + 'static,
    V: IntoView + 'static,
{
    let content = move |_| latest(move || value.get()).map(&children);
    view! { <ForIds ids=move || Vec::from_iter(value.get().map(|_| String::new())) children=content /> }
}

/// What `find` gives, or last gave: a view may be updated just before it is removed. None if it gives nothing now.
pub(crate) fn latest<T>(find: impl Fn() -> Option<T> + Send + Sync + 'static) -> Option<Memo<T>>
where
    T: Clone + PartialEq + Send + Sync + 'static,
{
    let first = untrack(&find)?;
    Some(passing(Memo::new(move |last| find().unwrap_or_else(|| last.unwrap_or(&first).clone()))))
}
