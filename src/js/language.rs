//! Choosing a language in a browser: the visitor's region, and fetching the words before they are shown.

use crate::text::is_loaded;
use crate::units::Locale;
use js_sys::futures::{JsFuture, spawn_local};
use js_sys::{Function, Promise};
use std::cell::{Cell, OnceCell};
use wasm_bindgen::JsValue;

thread_local! {
    static LOAD: OnceCell<Function> = const { OnceCell::new() };
    static SWITCHES: Cell<u32> = const { Cell::new(0) };
}

/// `load` takes a language's tag, and promises to have called [`super::add_language`] with its texts.
pub fn load_with(load: Function) {
    LOAD.with(|cell| _ = cell.set(load));
}

/// The browser's language, or else English.
pub(crate) fn preferred() -> Locale {
    let tag = web_sys::window().and_then(|window| window.navigator().language());
    regional(tag.and_then(|tag| Locale::from_tag(&tag)).unwrap_or_default())
}

/// `es` becomes `es-CL` in a browser that lists Chilean Spanish.
pub(crate) fn regional(locale: Locale) -> Locale {
    let tags = web_sys::window().map(|window| window.navigator().languages()).unwrap_or_default();
    locale.in_region_of(tags.iter().filter_map(|tag| tag.as_string()))
}

/// Calls `apply` with the [`regional`] locale once its words are here or have failed to come, which [`is_loaded`]
/// tells. A later switch cancels one that is still waiting.
pub(crate) fn switch(locale: Locale, apply: impl FnOnce(Locale) + 'static) {
    let turn = SWITCHES.get().wrapping_add(1);
    SWITCHES.set(turn);
    if is_loaded(locale) {
        return apply(regional(locale));
    }
    spawn_local(async move {
        load(locale).await;
        if SWITCHES.get() == turn {
            apply(regional(locale));
        }
    });
}

/// Fetches the other languages, so that a search finds their words too, and calls `arrived` as each one comes.
pub(crate) fn load_others(arrived: impl Fn() + Clone + 'static) {
    for locale in Locale::LANGUAGES.into_iter().filter(|it| !is_loaded(*it)) {
        let arrived = arrived.clone();
        spawn_local(async move {
            load(locale).await;
            if is_loaded(locale) {
                arrived();
            }
        });
    }
}

async fn load(locale: Locale) {
    let tag = JsValue::from(locale.language().tag());
    if let Some(loading) = LOAD.with(|load| load.get()?.call1(&JsValue::NULL, &tag).ok()) {
        _ = JsFuture::from(Promise::resolve(&loading)).await;
    }
}
