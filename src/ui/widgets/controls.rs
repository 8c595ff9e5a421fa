//! Buttons, links and drop-downs.

use crate::project::Link;
use crate::text::{Arg, Text, screen::common as text};
use crate::ui::browser::{self, Timer};
use leptos::html;
use leptos::prelude::*;

const SAID_FOR_MS: u64 = 5000;

#[component]
pub(crate) fn Button(
    #[prop(into)] on_click: Callback<()>,
    /// `primary` for the one action that matters most in its place, or `quiet` to look like a link.
    #[prop(optional)]
    look: Option<&'static str>,
    #[prop(optional)] node_ref: NodeRef<html::Button>,
    children: Children,
) -> impl IntoView {
    view! { <button type="button" data-look=look node_ref=node_ref on:click=move |_| on_click.run(())>{children()}</button> }
}

/// Not for use inside the embedded element, where it would change the host's address.
#[component]
pub(crate) fn LinkTo(
    #[prop(into)] link: Signal<Link>,
    /// `plain` or `primary`, to look like a button.
    #[prop(optional)]
    look: Option<&'static str>,
    children: Children,
) -> impl IntoView {
    view! { <a href=move || link.with(Link::fragment) data-look=look>{children()}</a> }
}

/// Put it in a `<label>`, or give it an `attr:aria-label`.
#[component]
pub(crate) fn Dropdown(
    /// Each a value and its label.
    #[prop(into)]
    options: Signal<Vec<(String, Arg)>>,
    #[prop(into)] value: Signal<String>,
    #[prop(into)] on_change: Callback<String>,
) -> impl IntoView {
    let options = Memo::new(move |_| options.get());
    let option = move |(id, label): (String, Arg)| {
        let is_chosen = value.with_untracked(|chosen| *chosen == id);
        view! { <option value=id prop:selected=is_chosen>{label}</option> }
    };
    view! {
        <select prop:value=move || value.get() on:change=move |event| on_change.run(event_target_value(&event))>
            {move || options.get().into_iter().map(option).collect::<Vec<_>>()}
        </select>
    }
}

/// Copies `content`, and says whether the browser allowed it.
#[component]
pub(crate) fn CopyButton(#[prop(into)] content: Signal<String>) -> impl IntoView {
    let (said, timer) = (RwSignal::new(Text::EMPTY), Timer::new());
    let copy = move || {
        browser::copy_text(&content.get_untracked(), move |is_copied| {
            said.try_set(if is_copied { text::COPIED } else { text::NOT_COPIED });
            timer.start(SAID_FOR_MS, move || said.set(Text::EMPTY));
        });
    };
    view! {
        <span class="actions">
            <Button on_click=copy>{text::COPY}</Button>
            <span class="quiet" role="status">{move || said.get()}</span>
        </span>
    }
}
