//! A keyed list of views, one for each id of a series, a position or a chart.

use crate::ui::state::passing;
use leptos::prelude::*;
use leptos::tachys::reactive_graph::OwnedView;
use leptos::tachys::view::keyed::keyed;

/// For a list that changes with each keystroke. It is used as `<For>` is, and has a single type, since each costs kilobytes.
#[component]
pub(crate) fn ForIds<F, V>(#[prop(into)] ids: Signal<Vec<String>>, children: F) -> impl IntoView
where
    F: Fn(String) -> V + Send + Sync + 'static,
    V: IntoView + 'static,
{
    for_ids(ids, Callback::new(move |id| children(id).into_any()))
}

/// An owner remembers every child that it has ever had, so `<For>` leaks a little for each row that goes. Here a row
/// hangs from a slot, which forgets it and serves the next.
pub(super) fn for_ids(ids: Signal<Vec<String>>, row: Callback<String, AnyView>) -> AnyView {
    let ids = passing(Memo::new(move |_| ids.get()));
    let list = Owner::current().unwrap_or_default();
    let free_slots = ArcStoredValue::new(Vec::<Owner>::new());
    let owned_row = move |_, id| {
        let slot = free_slots.write_value().pop().unwrap_or_else(|| list.child());
        slot.cleanup();
        let (owner, free_slots) = (slot.child(), free_slots.clone());
        let view = owner.with(|| {
            on_cleanup(move || free_slots.write_value().push(slot));
            untrack(|| row.run(id))
        });
        (drop, OwnedView::new_with_owner(view, owner))
    };
    (move || keyed(ids.get(), String::clone, owned_row.clone())).into_any()
}
