//! A new release waits until the user agrees to it, and one that cannot be kept for offline use is not passed over in silence.

use crate::text::screen::frame as text;
use crate::ui::prelude::*;
use js_sys::Function;

/// By the names that `web/offline.js` gives them: what is said, and the button's label.
static NEWS: [(&str, Text, Text); 4] = [
    ("update", text::UPDATE_READY, text::UPDATE),
    ("go-online", text::UPDATE_REFUSED, text::USE_ONLINE),
    ("dismiss", text::ONLINE_ONLY, text::UNDERSTOOD),
    ("withheld", text::UPDATES_WITHHELD, text::UNDERSTOOD),
];

thread_local! {
    /// The service worker's glue may call before the app is mounted.
    static OFFER: ArcRwSignal<Option<(String, Function)>> = ArcRwSignal::new(None);
}

/// Shows the notice whose button is named `action` and calls `act`. Any other name takes the notice away.
pub fn report_release(action: &str, act: Function) {
    OFFER.with(|offer| offer.set(Some((action.to_owned(), act))));
}

#[component]
pub(super) fn UpdateBanner() -> impl IntoView {
    || {
        let (action, act) = OFFER.with(|offer| offer.get())?;
        let &(action, words, label) = NEWS.iter().find(|(known, ..)| *known == action)?;
        let act = StoredValue::new_local(act);
        Some(view! {
            <Notice tone=if action == "update" { "info" } else { "consult" } attr:role="status">
                <p>{words}</p>
                <Button look="primary" on_click=move || _ = act.get_value().call0(&Default::default()) attr:data-action=action>
                    {label}
                </Button>
            </Notice>
        })
    }
}
