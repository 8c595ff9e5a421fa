//! What the worker sends, read where it lies. Decoding it into Rust types would cost the app several KiB.

use js_sys::{Array, Reflect};
use wasm_bindgen::{JsCast, JsValue};

/// A member that is absent reads as empty.
#[derive(Clone, Default)]
pub(super) struct Data(pub JsValue);

impl Data {
    pub fn is_some(&self) -> bool {
        !self.0.is_null_or_undefined()
    }

    pub fn get(&self, key: &str) -> Self {
        if self.is_some() { Self(Reflect::get(&self.0, &key.into()).unwrap_or_default()) } else { Self::default() }
    }

    pub fn words(&self) -> String {
        self.0.as_string().unwrap_or_default()
    }

    pub fn items(&self) -> Vec<Self> {
        self.0.dyn_ref::<Array>().map(|items| items.iter().map(Self).collect()).unwrap_or_default()
    }

    pub fn text(&self, key: &str) -> String {
        self.get(key).words()
    }

    pub fn count(&self, key: &str) -> usize {
        self.get(key).0.as_f64().unwrap_or_default() as usize
    }

    pub fn list(&self, key: &str) -> Vec<Self> {
        self.get(key).items()
    }
}
