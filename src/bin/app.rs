//! The wasm behind `index.html` and `embed.js`.

use shaftwise::{js, ui};
use wasm_bindgen::prelude::*;
use web_sys::Element;

#[wasm_bindgen(js_name = startApp)]
pub fn start_app(container: &Element) {
    ui::start_app(container);
}

#[wasm_bindgen(js_name = addLanguage)]
pub fn add_language(tag: &str, texts: Vec<String>) -> Result<(), JsValue> {
    js::add_language(tag, texts)
}

#[wasm_bindgen(js_name = loadLanguagesWith)]
pub fn load_languages_with(load: js_sys::Function) {
    js::language::load_with(load);
}

#[wasm_bindgen(js_name = reportRelease)]
pub fn report_release(action: &str, act: js_sys::Function) {
    ui::report_release(action, act);
}

#[wasm_bindgen(js_name = takeRange)]
pub fn take_range(origin: &str, file: JsValue, fault: String, done: js_sys::Function) {
    ui::take_range(origin, file, fault, done);
}

#[wasm_bindgen(js_name = keepRangesWith)]
pub fn keep_ranges_with(store: js_sys::Function) {
    ui::keep_ranges_with(store);
}

#[wasm_bindgen]
pub struct Selector(ui::Embedded);

#[wasm_bindgen]
impl Selector {
    #[wasm_bindgen(constructor)]
    pub fn new(host: &Element, container: &Element) -> Self {
        Self(ui::Embedded::new(host, container))
    }

    #[wasm_bindgen(js_name = setAttribute)]
    pub fn set_attribute(&self, name: &str, value: Option<String>) {
        self.0.set_attribute(name, &value.unwrap_or_default());
    }

    #[wasm_bindgen(js_name = takeRange)]
    pub fn take_range(&self, file: JsValue, fault: String, done: js_sys::Function) {
        self.0.take_range(file, fault, done);
    }

    pub fn typed(&self) -> Option<String> {
        self.0.typed()
    }

    pub fn resume(&self, typed: &str) {
        self.0.resume(typed);
    }
}

fn main() {
    #[cfg(debug_assertions)]
    std::panic::set_hook(Box::new(|panic| leptos::logging::error!("{panic}")));
}
