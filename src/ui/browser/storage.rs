//! What the browser keeps. Storage may be blocked, as in some frames and private windows, or full.

use super::effect_now;
use leptos::prelude::*;
use web_sys::Storage;

pub(crate) fn storage() -> Option<Storage> {
    window().local_storage().ok().flatten()
}

/// Like [`storage`], but for this tab alone.
pub(crate) fn tab_storage() -> Option<Storage> {
    window().session_storage().ok().flatten()
}

pub(crate) fn tab_item(key: &str) -> Option<String> {
    tab_storage()?.get_item(key).ok()?
}

/// An empty value removes the item. So does one that there is no room for, or the old one would pass for it.
pub(crate) fn set_tab_item(key: &str, value: &str) {
    if let Some(storage) = tab_storage()
        && (value.is_empty() || storage.set_item(key, value).is_err())
    {
        _ = storage.remove_item(key);
    }
}

/// Text that is no part of a machine, and must outlast a reload or an update all the same.
pub(crate) fn kept_text(name: &str) -> RwSignal<String> {
    let key = ["shaftwise.typed.", name].concat();
    let text = RwSignal::new(tab_item(&key).unwrap_or_default());
    effect_now(move || text.with(|text| set_tab_item(&key, text)));
    text
}
