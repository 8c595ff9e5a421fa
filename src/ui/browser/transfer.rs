//! Text leaving and entering the page: downloads, chosen files and the clipboard.

use js_sys::{Array, Function, Reflect};
use leptos::prelude::{document, window};
use wasm_bindgen::prelude::*;
use web_sys::{Blob, HtmlElement, Url};

/// Long enough for the browser to have started saving the file.
const KEEP_DOWNLOAD_MS: i32 = 60_000;

/// Saves a string or a `Uint8Array` as a file. The browser makes the name fit its file system.
pub(crate) fn download(name: &str, content: &JsValue) {
    download_as(name, "application/octet-stream", content);
}

/// For a file that a phone should hand to another app.
pub(crate) fn download_as(name: &str, media_type: &str, content: &JsValue) {
    let options = web_sys::BlobPropertyBag::new();
    options.set_type(media_type);
    let blob = Blob::new_with_str_sequence_and_options(&Array::of1(content), &options);
    let address = blob.and_then(|blob| Url::create_object_url_with_blob(&blob));
    let (Ok(address), Ok(anchor)) = (address, document().create_element("a")) else { return };
    _ = anchor.set_attribute("href", &address);
    _ = anchor.set_attribute("download", name);
    anchor.unchecked_ref::<HtmlElement>().click();
    let release = Closure::once_into_js(move || _ = Url::revoke_object_url(&address));
    _ = window().set_timeout_with_callback_and_timeout_and_arguments_0(release.unchecked_ref(), KEEP_DOWNLOAD_MS);
}

/// Gives `done` the text of a file, or none if it cannot be read.
pub(crate) fn read_text(file: &Blob, done: impl FnOnce(Option<String>) + 'static) {
    settle(Some(file.text().into()), Box::new(|result| done(result.as_string())));
}

/// Tells `done` whether the browser allowed it. A page served without HTTPS has no clipboard.
pub(crate) fn copy_text(content: &str, done: impl FnOnce(bool) + 'static) {
    let clipboard = Reflect::get(&window().navigator(), &"clipboard".into()).unwrap_or_default();
    settle(call(&clipboard, "writeText", &Array::of1(&content.into())), Box::new(|result| done(result.is_undefined())));
}

pub(super) fn call(target: &JsValue, method: &str, arguments: &Array) -> Option<JsValue> {
    Reflect::get(target, &method.into()).ok()?.dyn_ref::<Function>()?.apply(target, arguments).ok()
}

/// Gives `done` a promise's value or its error, or null if there is no promise.
pub(super) fn settle(promise: Option<JsValue>, done: Box<dyn FnOnce(JsValue)>) {
    let Some(promise) = promise else { return done(JsValue::NULL) };
    let done = Closure::once_into_js(done);
    call(&promise, "then", &Array::of2(&done, &done));
}

/// The file of a file input's `change`. The input is emptied, or choosing the same file again would do nothing.
pub(crate) fn take_chosen_file(event: &web_sys::Event) -> Option<web_sys::File> {
    let input = event.target()?.dyn_into::<web_sys::HtmlInputElement>().ok()?;
    let file = input.files()?.get(0);
    input.set_value("");
    file
}
