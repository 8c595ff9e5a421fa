//! A range crossing to and from JavaScript.

use super::{read_to_depth, to_error};
use crate::duty::Problem;
use crate::range::{Loaded, MAX_FILE_BYTES, Range};
use crate::text::range as text;
use crate::units::Locale;
use js_sys::{JSON, Reflect};
use std::cell::RefCell;
use std::rc::Rc;
use wasm_bindgen::JsValue;

/// A stall factor is six levels down.
const DEPTH: u32 = 6;

thread_local! {
    /// The last one given as an option, with its JSON. A caller passes the same range again and again.
    static LAST: RefCell<Option<(JsValue, Rc<Loaded>)>> = const { RefCell::new(None) };
}

/// From the text of its file.
#[cfg(any(feature = "app", feature = "lists"))]
pub(crate) fn parse(file: &str) -> Result<Range, Vec<Problem>> {
    check_size(file.len())?;
    let value = JSON::parse(file.trim_start_matches('\u{feff}')).map_err(|_| refusal(text::not_json()))?;
    read(&value)
}

/// The text of its file.
#[cfg(feature = "app")]
pub(crate) fn text(range: &Range) -> String {
    JSON::stringify(&super::to_js(&range.file())).map(String::from).unwrap_or_default()
}

/// The member `range` of a function's options.
pub(crate) fn in_options(options: &JsValue, locale: Locale) -> Result<Rc<Loaded>, JsValue> {
    let value = Reflect::get(options, &"range".into()).unwrap_or_default();
    if value.is_null_or_undefined() { Ok(Rc::default()) } else { load(&value).map_err(|it| to_error(it, locale)) }
}

fn load(value: &JsValue) -> Result<Rc<Loaded>, Vec<Problem>> {
    let json = JSON::stringify(value).map(JsValue::from).map_err(|_| refusal(text::not_a_range()))?;
    if let Some((_, loaded)) = LAST.with_borrow(|last| last.clone().filter(|(known, _)| *known == json)) {
        return Ok(loaded);
    }
    check_size(json.as_string().map_or(0, |json| json.len()))?;
    // Not from that text, in which a NaN has become an absent value.
    let loaded = Rc::new(Loaded::new(read(value)?)?);
    LAST.set(Some((json, Rc::clone(&loaded))));
    Ok(loaded)
}

fn read(value: &JsValue) -> Result<Range, Vec<Problem>> {
    Range::read(&read_to_depth(value, DEPTH, u32::MAX))
}

pub(crate) fn check_size(bytes: usize) -> Result<(), Vec<Problem>> {
    if bytes > MAX_FILE_BYTES { Err(refusal(text::too_large(MAX_FILE_BYTES / 1_000_000))) } else { Ok(()) }
}

fn refusal(cause: crate::text::Message) -> Vec<Problem> {
    vec![Problem::stray("range".to_owned(), cause)]
}
