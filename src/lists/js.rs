//! The list module as JavaScript sees it. Results cross as JSON text, which is far quicker than building objects.

use super::List;
use super::columns::kinds;
use super::export::{FileType, template};
use crate::duty::{Json, Problem, excerpt};
use crate::js::{format_from, read_beside_range, to_error};
use crate::text::{Message, lists::file, problem};
use crate::units::Format;
use js_sys::Uint8Array;
use serde::Serialize;
use serde_json::ser::{CompactFormatter, Formatter};
use std::io;
use wasm_bindgen::prelude::*;

pub use super::worker::ListWorker;

/// A list that has been read. Its memory is the wasm's, so it must be freed.
#[wasm_bindgen]
pub struct OpenList {
    list: List,
    format: Format,
}

#[wasm_bindgen]
impl OpenList {
    /// Reads a file.
    #[wasm_bindgen(constructor)]
    pub fn new(bytes: &JsValue, options: &JsValue) -> Result<Self, JsValue> {
        let (format, answers) = read_options(options)?;
        let refuse = |cause| file_error(cause, format);
        let bytes = bytes
            .dyn_ref::<Uint8Array>()
            .ok_or_else(|| to_error(vec![Problem::named("bytes", problem::wrong_type(file::BYTES))], format.locale))?;
        super::file::check_size(bytes.length() as usize).map_err(refuse)?;
        let range = crate::js::range::in_options(options, format.locale)?;
        let mut list = List::open(range.catalog, &bytes.to_vec(), format.locale).map_err(refuse)?;
        list.apply_options(&answers, format.locale).map_err(|problems| to_error(problems, format.locale))?;
        Ok(Self { list, format })
    }

    /// The number of machines.
    #[wasm_bindgen(getter)]
    pub fn size(&self) -> usize {
        self.list.len()
    }

    /// Throws if no column gives a field. The page asks the user instead.
    #[wasm_bindgen(js_name = requireFields)]
    pub fn require_fields(&self) -> Result<(), JsValue> {
        if self.list.has_fields() { Ok(()) } else { Err(file_error(file::no_headings(), self.format)) }
    }

    /// Everything but the rows.
    pub fn report(&self) -> String {
        json(&self.list.report(self.format))
    }

    /// What the letters in the rows stand for.
    pub fn legend(&self) -> String {
        json(&self.list.legend())
    }

    /// The reports of up to `count` rows.
    pub fn rows(&self, first: usize, count: usize) -> String {
        let lines = (first..).take(count).map_while(|index| self.list.line(index));
        json(&lines.map(|line| self.list.row_report(line, self.format)).collect::<Vec<_>>())
    }

    /// The list with its results, as `xlsx` or `csv`.
    pub fn export(&mut self, file_type: &JsValue) -> Result<Vec<u8>, JsValue> {
        let file_type = read_file_type(file_type, self.format)?;
        self.list.export(file_type, self.format).map_err(|cause| file_error(cause, self.format))
    }
}

/// Checks the options of `init`. Every language is compiled in, so none is fetched.
#[wasm_bindgen(js_name = languagesIn)]
pub fn languages_in(options: &JsValue) -> Result<Vec<String>, JsValue> {
    crate::js::languages_in(options)
}

/// A list to fill in, as `xlsx` or `csv`.
#[wasm_bindgen(js_name = listTemplate)]
pub fn list_template(kind: &JsValue, file_type: &JsValue, options: &JsValue) -> Result<Vec<u8>, JsValue> {
    let (format, id) = (crate::js::read_options(options)?, kind.as_string().unwrap_or_default());
    let unknown = || Problem::named("kind", problem::not_one_of(excerpt(&id), kinds().map(|kind| kind.id()).collect()));
    let kind = kinds().find(|kind| kind.id() == id).ok_or_else(|| to_error(vec![unknown()], format.locale))?;
    template(kind, read_file_type(file_type, format)?, format).map_err(|cause| file_error(cause, format))
}

/// The error for a file so damaged that a library gave up on it by trapping.
#[wasm_bindgen(js_name = damagedFile)]
pub fn damaged_file(options: &JsValue) -> JsValue {
    file_error(file::damaged_file(), read_options(options).map(|(format, _)| format).unwrap_or_default())
}

/// The language and units, and the other options.
fn read_options(options: &JsValue) -> Result<(Format, Vec<(String, Json)>), JsValue> {
    match read_beside_range(options) {
        Json::Object(members) => {
            let (wording, answers) = members.into_iter().partition(|(key, _)| key == "locale" || key == "units");
            Ok((format_from(Json::Object(wording))?, answers))
        }
        other => Ok((format_from(other)?, Vec::new())),
    }
}

fn read_file_type(name: &JsValue, format: Format) -> Result<FileType, JsValue> {
    match name.as_string().unwrap_or_default().as_str() {
        "xlsx" => Ok(FileType::Xlsx),
        "csv" => Ok(FileType::Csv),
        other => {
            let unknown = Problem::named("type", problem::not_one_of(excerpt(other), vec!["xlsx", "csv"]));
            Err(to_error(vec![unknown], format.locale))
        }
    }
}

fn file_error(cause: Message, format: Format) -> JsValue {
    to_error(vec![Problem::stray("file".to_owned(), cause)], format.locale)
}

fn json(value: &impl Serialize) -> String {
    let mut text = Vec::new();
    let written = value.serialize(&mut serde_json::Serializer::with_formatter(&mut text, WholeNumbers));
    written.ok().and_then(|()| String::from_utf8(text).ok()).unwrap_or_default()
}

/// Writes 150 for 150.0, which is quicker to write and to parse.
struct WholeNumbers;

impl Formatter for WholeNumbers {
    fn write_f64<W: ?Sized + io::Write>(&mut self, writer: &mut W, value: f64) -> io::Result<()> {
        match value as u32 {
            whole if f64::from(whole) == value => CompactFormatter.write_u32(writer, whole),
            _ => CompactFormatter.write_f64(writer, value),
        }
    }
}
