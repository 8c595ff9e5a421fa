//! Values crossing to and from JavaScript, for the crate's own wasm modules.

#[cfg(feature = "app")]
pub mod language;
pub(crate) mod range;

use crate::api::InputError;
use crate::duty::{Duty, Json, Problem, excerpt};
use crate::text::problem as text;
use crate::units::{Dimension, Format, Locale, UnitSystem};
use js_sys::{Array, Error, Object, Reflect};
use serde::Serialize;
use wasm_bindgen::{JsCast, JsValue};

/// A duty is three levels deep; the bound stops a cyclic object.
const DUTY_DEPTH: u32 = 3;
/// More levels than a file of projects has.
#[cfg(feature = "app")]
const DOCUMENT_DEPTH: u32 = 16;
/// Enough of an array to tell that it is too long.
const MAX_ITEMS: u32 = 1000;

/// As plain JSON values: objects rather than `Map`s, and `null` rather than `undefined`.
pub fn to_js(value: &impl Serialize) -> JsValue {
    value.serialize(&serde_wasm_bindgen::Serializer::json_compatible()).unwrap_or(JsValue::NULL)
}

/// `select(duty, options)`.
pub fn select(duty: &JsValue, options: &JsValue) -> Result<JsValue, JsValue> {
    let format = format_from(read_beside_range(options))?;
    let range = range::in_options(options, format.locale)?;
    let duty = Duty::from_json(&read_json(duty)).map_err(|problems| to_error(problems, format.locale))?;
    Ok(to_js(&crate::api::range::select_in(&range, &duty, format)))
}

/// `parseQuantity(text, dimension, locale)`.
pub fn parse_quantity(typed: &JsValue, dimension: &JsValue, locale: &JsValue) -> Result<f64, JsValue> {
    let locale = read_locale(&read_json(locale)).map_err(|problem| to_error(vec![problem], Locale::En))?;
    let name = dimension.as_string().unwrap_or_default();
    let known = vec!["power", "speed", "length", "torque", "force", "temperature"];
    let dimension =
        Dimension::from_id(&name).ok_or(Problem::named("dimension", text::not_one_of(excerpt(&name), known)));
    match (typed.as_string().ok_or(Problem::named("text", text::wrong_type(text::A_TEXT))), dimension) {
        (Ok(typed), Ok(dimension)) => {
            crate::parse_quantity(&typed, dimension, locale).map_err(|it| to_error(it, locale))
        }
        (typed, dimension) => Err(to_error(typed.err().into_iter().chain(dimension.err()).collect::<Vec<_>>(), locale)),
    }
}

/// `parseDuty(text, options)`.
pub fn parse_duty(typed: &JsValue, options: &JsValue) -> Result<JsValue, JsValue> {
    let locale = read_options(options)?.locale;
    let not_text = || to_error(vec![Problem::named("text", text::wrong_type(text::A_TEXT))], locale);
    let parsed = crate::parse_duty(&typed.as_string().ok_or_else(not_text)?, locale);
    parsed.map(|parsed| to_js(&parsed)).map_err(|error| to_error(error, locale))
}

/// Reads `{ locale, units }`, both optional.
pub fn read_options(options: &JsValue) -> Result<Format, JsValue> {
    format_from(read_json(options))
}

/// The options but for `range`, which is large and has a reader of its own.
pub(crate) fn read_beside_range(options: &JsValue) -> Json {
    let Json::Object(mut members) = read_to_depth(options, 1, MAX_ITEMS) else { return read_json(options) };
    members.retain(|(key, _)| key != "range");
    for (key, member) in &mut members {
        let value = Reflect::get(options, &key.as_str().into());
        *member = value.map_or(Json::Other, |value| read_to_depth(&value, DUTY_DEPTH - 1, MAX_ITEMS));
    }
    Json::Object(members)
}

pub(crate) fn format_from(options: Json) -> Result<Format, JsValue> {
    let mut format = Format::default();
    let mut problems = Vec::new();
    match options {
        Json::Null => {}
        Json::Object(members) => members.into_iter().for_each(|(key, value)| match (key.as_str(), &value) {
            ("locale", _) => read_locale(&value).map_or_else(|it| problems.push(it), |locale| format.locale = locale),
            ("units", Json::Null) => {}
            ("units", _) => {
                let id = value.as_text().unwrap_or_default();
                let unknown = || Problem::named("units", text::not_one_of(excerpt(id), vec!["metric", "us"]));
                UnitSystem::from_id(id).map_or_else(|| problems.push(unknown()), |units| format.units = units);
            }
            _ => problems.push(Problem::stray(key.clone(), text::not_one_of(excerpt(&key), vec!["locale", "units"]))),
        }),
        _ => problems.push(Problem::named("options", text::wrong_type(text::AN_OBJECT))),
    }
    if problems.is_empty() { Ok(format) } else { Err(to_error(problems, format.locale)) }
}

fn read_tag(value: &Json, field: &'static str) -> Result<Locale, Problem> {
    let (tag, known) = (value.as_text().unwrap_or_default(), Locale::LANGUAGES.map(Locale::tag));
    Locale::from_tag(tag).ok_or_else(|| Problem::named(field, text::not_one_of(excerpt(tag), known.into())))
}

fn read_locale(value: &Json) -> Result<Locale, Problem> {
    let locale = if *value == Json::Null { Locale::En } else { read_tag(value, "locale")? };
    let not_loaded = || Problem::named("locale", text::language_not_loaded(locale.language().tag()));
    if crate::text::is_loaded(locale) { Ok(locale) } else { Err(not_loaded()) }
}

/// The language of each tag in the options of `init`, which are `{ locales }`.
pub fn languages_in(options: &JsValue) -> Result<Vec<String>, JsValue> {
    let language = |tag: &Json| read_tag(tag, "locales").map(|locale| locale.language().tag().to_owned());
    let languages = match read_json(options) {
        Json::Object(members) => match members.into_iter().find(|(key, _)| key == "locales") {
            Some((_, Json::List(tags))) => tags.iter().map(language).collect(),
            Some((_, Json::Null)) | None => Ok(Vec::new()),
            Some(_) => Err(Problem::named("locales", text::wrong_type(text::A_LIST_OF_TAGS))),
        },
        // `init` may be handed to `then` or to a listener, whose argument is not meant for it.
        _ => Ok(Vec::new()),
    };
    languages.map_err(|problem| to_error(vec![problem], Locale::En))
}

/// Takes the texts of a language that the module does not hold.
pub fn add_language(tag: &str, texts: Vec<String>) -> Result<(), JsValue> {
    let is_added = Locale::from_tag(tag).is_some_and(|locale| crate::text::add_language(locale, texts));
    if is_added { Ok(()) } else { Err(Error::new(&format!("The texts of {tag} belong to another build.")).into()) }
}

/// An `Error` with `problems`.
pub(crate) fn to_error(error: impl Into<InputError>, locale: Locale) -> JsValue {
    let problems = error.into().problems(locale);
    let error = Error::new(&problems.iter().map(|problem| problem.message.as_str()).collect::<Vec<_>>().join(" "));
    // Setting a property of a new error cannot fail.
    let _ = Reflect::set(&error, &"problems".into(), &to_js(&problems));
    error.into()
}

#[cfg(feature = "app")]
pub(crate) fn to_json(value: &impl Serialize) -> Option<String> {
    js_sys::JSON::stringify(&to_js(value)).ok()?.as_string()
}

pub(crate) fn read_json(value: &JsValue) -> Json {
    read_to_depth(value, DUTY_DEPTH, MAX_ITEMS)
}

/// A document with lists of any length, such as a file of projects. None if the text is not JSON.
#[cfg(feature = "app")]
pub(crate) fn parse_json(text: &str) -> Option<Json> {
    js_sys::JSON::parse(text).ok().map(|value| read_to_depth(&value, DOCUMENT_DEPTH, u32::MAX))
}

/// Through `Reflect`, whose exceptions are caught: a getter that throws must not unwind through the wasm.
fn read_to_depth(value: &JsValue, depth: u32, max_items: u32) -> Json {
    if value.is_null_or_undefined() {
        return Json::Null;
    }
    let simple =
        value.as_bool().map(Json::Flag).or(value.as_f64().map(Json::Number)).or(value.as_string().map(Json::Text));
    if simple.is_some() || depth == 0 || !value.is_object() {
        return simple.unwrap_or(Json::Other);
    }
    let member =
        |key: &JsValue| Reflect::get(value, key).map_or(Json::Other, |it| read_to_depth(&it, depth - 1, max_items));
    if let Some(items) = value.dyn_ref::<Array>() {
        return Json::List((0..items.length().min(max_items)).map(|index| member(&index.into())).collect());
    }
    let Ok(keys) = Reflect::own_keys(value.unchecked_ref::<Object>()) else { return Json::Other };
    Json::Object(keys.iter().filter_map(|key| Some((key.as_string()?, member(&key)))).collect())
}
