//! A new release waits until the user agrees to it.

use crate::text::screen::frame as text;
use crate::ui::prelude::*;
use js_sys::Function;

thread_local! {
    /// The service worker's glue may call before the app is mounted.
    static APPLY: ArcRwSignal<Option<Function>> = ArcRwSignal::new(None);
}

/// Tells the user that a new release is ready; `apply` switches to it.
pub fn offer_update(apply: Function) {
    APPLY.with(|waiting| waiting.set(Some(apply)));
}

#[component]
pub(super) fn UpdateBanner() -> impl IntoView {
    let apply = || _ = APPLY.with(|waiting| waiting.get_untracked()).map(|apply| apply.call0(&Default::default()));
    view! {
        <Show when=|| APPLY.with(|waiting| waiting.with(Option::is_some))>
            <Notice tone="info" attr:role="status">
                <p>{text::UPDATE_READY}</p>
                <Button look="primary" on_click=apply attr:data-action="update">{text::UPDATE}</Button>
            </Notice>
        </Show>
    }
}
