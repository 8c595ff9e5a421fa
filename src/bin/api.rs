//! The wasm behind `api/shaftwise.js`.

use shaftwise::js;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub fn select(duty: JsValue, options: JsValue) -> Result<JsValue, JsValue> {
    js::select(&duty, &options)
}

#[wasm_bindgen]
pub fn catalog() -> JsValue {
    js::to_js(&shaftwise::catalog())
}

#[wasm_bindgen(js_name = parseQuantity)]
pub fn parse_quantity(text: JsValue, dimension: JsValue, locale: JsValue) -> Result<f64, JsValue> {
    js::parse_quantity(&text, &dimension, &locale)
}

#[wasm_bindgen(js_name = parseDuty)]
pub fn parse_duty(text: JsValue, options: JsValue) -> Result<JsValue, JsValue> {
    js::parse_duty(&text, &options)
}

#[wasm_bindgen(js_name = languagesIn)]
pub fn languages_in(options: &JsValue) -> Result<Vec<String>, JsValue> {
    js::languages_in(options)
}

#[wasm_bindgen(js_name = addLanguage)]
pub fn add_language(tag: &str, texts: Vec<String>) -> Result<(), JsValue> {
    js::add_language(tag, texts)
}

fn main() {}
