//! The address bar, and the current entry of the history.

use leptos::prelude::window;
use wasm_bindgen::JsValue;

pub(crate) fn fragment() -> String {
    window().location().hash().unwrap_or_default()
}

/// Rewrites the current entry, and marks it with `id`. False if the browser refused.
pub(crate) fn replace(wanted: &str, id: u32) -> bool {
    if fragment() != wanted || entry_id() != Some(id) {
        _ = window().history().map(|history| history.replace_state_with_url(&id.into(), "", Some(wanted)));
    }
    fragment() == wanted
}

/// Rewrites the current entry, and leaves its mark as it is.
pub(crate) fn redirect(wanted: &str) {
    _ = window().history().map(|history| history.replace_state_with_url(&state(), "", Some(wanted)));
}

/// What the current entry was marked with. One that a link has just added has no mark.
pub(crate) fn entry_id() -> Option<u32> {
    state().as_f64().map(|id| id as u32)
}

/// Whether the entry was reached by Back, Forward or a reload.
pub(crate) fn is_revisit() -> bool {
    state().is_truthy()
}

/// Never 0, and all but certain to differ from those of earlier visits.
pub(crate) fn new_id() -> u32 {
    1 + (js_sys::Math::random() * 1e9) as u32
}

fn state() -> JsValue {
    window().history().and_then(|history| history.state()).unwrap_or_default()
}
