//! The small labelled controls of a project and of the Save form.

use crate::project::MAX_QUANTITY;
use crate::text::{project::QUANTITY, screen::projects as text};
use crate::ui::prelude::*;

#[component]
pub(super) fn Entry(label: Text, children: Children) -> impl IntoView {
    view! { <label class="entry"><span>{label}</span>{children()}</label> }
}

/// Reports each keystroke.
#[component]
pub(super) fn TextEntry(
    label: Text,
    name: &'static str,
    #[prop(into)] value: Signal<String>,
    #[prop(into)] on_input: Callback<String>,
    #[prop(optional)] node_ref: NodeRef<html::Input>,
) -> impl IntoView {
    let value = Memo::new(move |_| value.get());
    view! {
        <Entry label>
            <input
                name=name
                maxlength="200"
                autocomplete="off"
                node_ref=node_ref
                prop:value=move || value.get()
                on:input=move |event| on_input.run(event_target_value(&event))
            />
        </Entry>
    }
}

/// A blank is one.
pub(super) fn read_quantity(typed: &str) -> Option<usize> {
    let typed = Some(typed.trim()).filter(|typed| !typed.is_empty()).unwrap_or("1");
    typed.parse().ok().filter(|quantity| (1..=MAX_QUANTITY).contains(quantity))
}

/// Reports only what is a quantity. Anything else stays in `typed`, beside its error.
#[component]
pub(super) fn QuantityEntry(typed: RwSignal<String>, #[prop(into)] on_input: Callback<usize>) -> impl IntoView {
    let is_wrong = Memo::new(move |_| typed.with(|typed| read_quantity(typed).is_none()));
    let input = move |event| {
        let now = event_target_value(&event);
        read_quantity(&now).into_iter().for_each(|quantity| on_input.run(quantity));
        typed.set(now);
    };
    view! {
        <Entry label=QUANTITY attr:data-narrow="">
            <input
                name="quantity"
                inputmode="numeric"
                autocomplete="off"
                placeholder="1"
                aria-invalid=move || is_wrong.get().then_some("true")
                prop:value=move || typed.get()
                on:input=input
            />
        </Entry>
        <Show when=move || is_wrong.get()>
            <p class="error" role="alert">{text::bad_quantity(MAX_QUANTITY)}</p>
        </Show>
    }
}
