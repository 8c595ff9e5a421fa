//! What the browser keeps. Storage may be blocked, as in some frames and private windows, or full.

use super::effect_now;
use super::transfer::{call, settle};
use js_sys::{Array, Reflect};
use leptos::prelude::*;
use web_sys::Storage;

pub(crate) fn storage() -> Option<Storage> {
    window().local_storage().ok().flatten()
}

/// Asks the browser not to erase the storage for want of room or of use, and tells `done` whether it agreed.
pub(crate) fn ask_to_keep_storage(done: impl FnOnce(bool) + 'static) {
    ask_storage_manager("persist", Box::new(done));
}

pub(crate) fn is_storage_kept(done: impl FnOnce(bool) + 'static) {
    ask_storage_manager("persisted", Box::new(done));
}

/// A page served without HTTPS has none.
fn ask_storage_manager(method: &str, done: Box<dyn FnOnce(bool)>) {
    let manager = Reflect::get(&window().navigator(), &"storage".into()).unwrap_or_default();
    settle(call(&manager, method, &Array::new()), Box::new(|answer| done(answer.as_bool() == Some(true))));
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
