//! The clipboard.

use js_sys::{Function, Reflect};
use leptos::prelude::window;
use wasm_bindgen::prelude::*;

/// Tells `done` whether the browser allowed it. A page served without HTTPS has no clipboard.
pub(super) fn copy(text: &str, done: impl FnOnce(bool) + 'static) {
    let method = |target: &JsValue, name: &str| Reflect::get(target, &name.into()).ok()?.dyn_into::<Function>().ok();
    let clipboard = Reflect::get(&window().navigator(), &"clipboard".into()).unwrap_or_default();
    let promise = method(&clipboard, "writeText").and_then(|write| write.call1(&clipboard, &text.into()).ok());
    let Some(promise) = promise else { return done(false) };
    let settled = Closure::once_into_js(move |error: JsValue| done(error.is_undefined()));
    method(&promise, "then").map(|then| then.call2(&promise, &settled, &settled));
}
