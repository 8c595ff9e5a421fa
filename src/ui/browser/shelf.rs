//! Values too large for `localStorage`, kept in IndexedDB by key. It may be blocked or full, and then each call fails.

use js_sys::futures::JsFuture;
use js_sys::{Array, Function, Promise, Reflect};
use leptos::prelude::window;
use wasm_bindgen::prelude::*;

const DATABASE: &str = "shaftwise.files";
const STORE: &str = "files";

pub(crate) async fn get(key: &str) -> Option<JsValue> {
    transact("readonly", "get", &[&key.into()]).await.filter(|value| !value.is_undefined())
}

/// Whether it was stored.
pub(crate) async fn put(key: &str, value: &JsValue) -> bool {
    transact("readwrite", "put", &[value, &key.into()]).await.is_some()
}

pub(crate) async fn delete(key: &str) {
    transact("readwrite", "delete", &[&key.into()]).await;
}

async fn transact(mode: &str, method: &str, arguments: &[&JsValue]) -> Option<JsValue> {
    let database = open().await?;
    let transaction = call(&database, "transaction", &[&STORE.into(), &mode.into()]);
    // It closes once the transaction is done.
    call(&database, "close", &[]);
    let request = call(&call(transaction.as_ref()?, "objectStore", &[&STORE.into()])?, method, arguments)?;
    // A full disk shows only when the whole transaction ends.
    event(&transaction?, "oncomplete", "onabort").await?;
    member(&request, "result")
}

async fn open() -> Option<JsValue> {
    let request = call(&member(&window(), "indexedDB")?, "open", &[&DATABASE.into()])?;
    let opening = request.clone();
    let create = Closure::<dyn Fn()>::new(move || {
        member(&opening, "result").and_then(|database| call(&database, "createObjectStore", &[&STORE.into()]));
    });
    Reflect::set(&request, &"onupgradeneeded".into(), create.as_ref()).ok()?;
    event(&request, "onsuccess", "onerror").await?;
    member(&request, "result")
}

async fn event(target: &JsValue, success: &str, failure: &str) -> Option<JsValue> {
    let mut listen = |resolve: Function, reject: Function| {
        _ = Reflect::set(target, &success.into(), &resolve);
        _ = Reflect::set(target, &failure.into(), &reject);
    };
    JsFuture::from(Promise::new(&mut listen)).await.ok()
}

// By name, since typed bindings would add their glue to the script that every visitor loads first.
fn member(target: &JsValue, name: &str) -> Option<JsValue> {
    Reflect::get(target, &name.into()).ok()
}

fn call(target: &JsValue, method: &str, arguments: &[&JsValue]) -> Option<JsValue> {
    member(target, method)?.dyn_ref::<Function>()?.apply(target, &arguments.iter().collect::<Array>()).ok()
}
