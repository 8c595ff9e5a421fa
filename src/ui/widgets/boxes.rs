//! Labelled controls for what is no field of a duty.

use super::{Dropdown, Notice};
use crate::text::{Arg, Text, screen::frame::LOADING};
use crate::ui::state::Errand;
use leptos::prelude::*;

#[component]
pub(crate) fn TextBox(
    #[prop(into)] name: String,
    #[prop(into)] label: Arg,
    #[prop(into)] value: Signal<String>,
    #[prop(into)] on_input: Callback<String>,
    /// An input's `type`, or `lines` for a text area.
    #[prop(default = "text")]
    kind: &'static str,
    #[prop(default = Text::EMPTY)] help: Text,
    #[prop(optional, into)] placeholder: Signal<String>,
    #[prop(optional, into)] problem: Signal<Option<Arg>>,
) -> impl IntoView {
    let (value, under) = (Memo::new(move |_| value.get()), [&name, "-help"].concat());
    let input = match kind {
        "lines" => view! { <textarea rows="3"></textarea> }.into_any(),
        _ => view! { <input type=kind autocomplete="off" /> }.into_any(),
    };
    let binding = view! {
        <{..}
            id=name.clone()
            name=name.clone()
            aria-describedby=under.clone()
            aria-invalid=move || problem.get().map(|_| "true")
            placeholder=move || placeholder.get()
            prop:value=move || value.get()
            on:input=move |event| on_input.run(event_target_value(&event))
        />
    };
    view! {
        <div class="field" class:wide={kind == "lines"}>
            <label for=name>{label}</label>
            {input.add_any_attr(binding)}
            <div id=under>
                {move || match problem.get() {
                    Some(cause) => view! { <p class="error" role="alert">{cause}</p> }.into_any(),
                    None => view! { <p class="help">{help}</p> }.into_any(),
                }}
            </div>
        </div>
    }
}

#[component]
pub(crate) fn ChoiceBox(
    #[prop(into)] name: String,
    #[prop(into)] label: Arg,
    options: Vec<(String, Arg)>,
    #[prop(into)] value: Signal<String>,
    #[prop(into)] on_change: Callback<String>,
    #[prop(optional)] children: Option<Children>,
) -> impl IntoView {
    let (id, target) = (name.clone(), name.clone());
    view! {
        <div class="field">
            <label for=target>{label}</label>
            <Dropdown options value on_change attr:id=id attr:name=name />
            <div>{children.map(|children| children())}</div>
        </div>
    }
}

/// That the worker is busy, or why it failed.
#[component]
pub(crate) fn ErrandStatus(errand: Errand) -> impl IntoView {
    move || match errand.failure.get() {
        Some(cause) => view! { <Notice tone="fail" attr:role="alert">{cause}</Notice> }.into_any(),
        None => errand.is_busy.get().then(|| view! { <p class="quiet" role="status">{LOADING}</p> }).into_any(),
    }
}
