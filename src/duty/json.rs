//! Duties as programs give them. A derived `Deserialize` would stop at the first problem and let NaN through.

use super::problem::{Place, path};
use super::{Field, Input, Problem, Record, Value};
use crate::text::{Message, problem as text};
use serde::de::{Deserialize, Deserializer, Error, MapAccess, SeqAccess, Visitor};

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Json {
    /// Counts as absent.
    Null,
    Flag(bool),
    Number(f64),
    Text(String),
    List(Vec<Json>),
    Object(Vec<(String, Json)>),
    /// Something JSON cannot hold, such as a function.
    Other,
}

impl Json {
    pub fn get(&self, key: &str) -> Option<&Json> {
        let Self::Object(members) = self else { return None };
        members.iter().find(|(known, _)| known == key).map(|(_, value)| value)
    }

    pub fn as_text(&self) -> Option<&str> {
        if let Self::Text(words) = self { Some(words) } else { None }
    }
}

pub(super) fn read_record<'a>(
    fields: &[&'static Field],
    members: impl Iterator<Item = &'a (String, Json)>,
    place: Place,
    problems: &mut Vec<Problem>,
) -> Record {
    let mut record = Record::default();
    for (key, json) in members {
        match fields.iter().find(|field| field.key == key) {
            None => problems.push(Problem::unknown_key(path(key, place))),
            Some(_) if *json == Json::Null => {}
            Some(field) => match read_value(field, json, problems) {
                Ok(value) => record.set(field, value),
                Err(cause) => problems.push(Problem::at(field, place, cause)),
            },
        }
    }
    record
}

fn read_value(field: &'static Field, json: &Json, problems: &mut Vec<Problem>) -> Result<Value, Message> {
    match (&field.input, json) {
        (Input::Number(_), Json::Number(number)) => Ok(Value::Number(*number)),
        (Input::Number(_), _) => Err(text::wrong_type(text::A_NUMBER)),
        (Input::Flag { .. }, Json::Flag(flag)) => Ok(Value::Flag(*flag)),
        (Input::Flag { .. }, _) => Err(text::wrong_type(text::A_FLAG)),
        (Input::Choice { .. } | Input::Text { .. }, Json::Text(words)) => field.read_word(words),
        (Input::Choice { .. } | Input::Text { .. }, _) => Err(text::wrong_type(text::A_TEXT)),
        (Input::Rows { max, .. }, Json::List(rows)) if rows.len() > *max => Err(text::too_many_rows(*max)),
        (Input::Rows { fields, .. }, Json::List(rows)) => {
            let read_row = |(index, row): (usize, &Json)| match row {
                Json::Object(members) => Ok(read_record(fields, members.iter(), Some((field, index)), problems)),
                _ => Err(text::wrong_type(text::A_LIST_OF_OBJECTS)),
            };
            rows.iter().enumerate().map(read_row).collect::<Result<_, _>>().map(Value::Rows)
        }
        (Input::Rows { .. }, _) => Err(text::wrong_type(text::A_LIST_OF_OBJECTS)),
    }
}

impl<'de> Deserialize<'de> for Json {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(AnyValue)
    }
}

struct AnyValue;

impl<'de> Visitor<'de> for AnyValue {
    type Value = Json;

    fn expecting(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        formatter.write_str("a JSON value")
    }

    fn visit_unit<E: Error>(self) -> Result<Json, E> {
        Ok(Json::Null)
    }

    fn visit_bool<E: Error>(self, flag: bool) -> Result<Json, E> {
        Ok(Json::Flag(flag))
    }

    fn visit_i64<E: Error>(self, number: i64) -> Result<Json, E> {
        Ok(Json::Number(number as f64))
    }

    fn visit_u64<E: Error>(self, number: u64) -> Result<Json, E> {
        Ok(Json::Number(number as f64))
    }

    fn visit_f64<E: Error>(self, number: f64) -> Result<Json, E> {
        Ok(Json::Number(number))
    }

    fn visit_str<E: Error>(self, words: &str) -> Result<Json, E> {
        Ok(Json::Text(words.to_owned()))
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<Json, A::Error> {
        std::iter::from_fn(|| items.next_element().transpose()).collect::<Result<_, _>>().map(Json::List)
    }

    fn visit_map<A: MapAccess<'de>>(self, mut members: A) -> Result<Json, A::Error> {
        std::iter::from_fn(|| members.next_entry().transpose()).collect::<Result<_, _>>().map(Json::Object)
    }
}
