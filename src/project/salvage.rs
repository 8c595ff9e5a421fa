//! Reads a serde type from JSON that may be damaged. Serde stops at the first bad value, so that value is taken out and
//! the rest is read again.

use crate::duty::Json;
use serde::de::value::StrDeserializer;
use serde::de::{self, DeserializeOwned, DeserializeSeed, Deserializer, MapAccess, SeqAccess, Visitor};
use std::fmt;

/// Each bad value costs a reading of the whole, so a value with more is given up.
const MOST_FAULTS: usize = 200;

/// The value, and the path of each bad one in it, such as `.2.date`. A bad field takes its default if it has one.
/// Otherwise what holds it is left out too.
pub(super) fn salvage<T: DeserializeOwned>(json: &Json) -> (Option<T>, Vec<String>) {
    let (mut mended, mut faults) = (None, Vec::new());
    loop {
        let fault = match T::deserialize(Node(mended.as_ref().unwrap_or(json))) {
            Ok(value) => return (Some(value), faults),
            Err(fault) => fault,
        };
        if !take_out(mended.get_or_insert_with(|| json.clone()), fault, &mut faults) {
            return (None, faults);
        }
    }
}

/// Puts a gap in the bad value's place, so that later paths still count as the file does. False if nothing is left.
fn take_out(mut json: &mut Json, Fault(mut places): Fault, faults: &mut Vec<String>) -> bool {
    if faults.len() >= MOST_FAULTS {
        faults.push(String::new());
        return false;
    }
    let mut path = String::new();
    while let Some(place) = places.pop() {
        let (key, inner) = match json {
            Json::List(items) => (place.to_string(), &mut items[place]),
            Json::Object(members) => (members[place].0.clone(), &mut members[place].1),
            _ => return false,
        };
        path = [&path, ".", &key].concat();
        json = inner;
    }
    *json = GAP;
    let is_named = faults.last().is_some_and(|last| last.starts_with(&[&path, "."].concat()));
    faults.extend((!is_named).then(|| path.clone()));
    !path.is_empty()
}

const GAP: Json = Json::Other;

/// The places that lead to a bad value, innermost first.
#[derive(Debug, Default)]
struct Fault(Vec<usize>);

impl Fault {
    fn inside(mut self, place: usize) -> Self {
        self.0.push(place);
        self
    }
}

impl fmt::Display for Fault {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str("a bad value")
    }
}

impl std::error::Error for Fault {}

impl de::Error for Fault {
    fn custom<T: fmt::Display>(_: T) -> Self {
        Self::default()
    }
}

struct Node<'a>(&'a Json);

impl<'de> Deserializer<'de> for Node<'_> {
    type Error = Fault;

    fn deserialize_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Fault> {
        match self.0 {
            Json::Null => visitor.visit_unit(),
            Json::Flag(flag) => visitor.visit_bool(*flag),
            &Json::Number(number) if number as i64 as f64 == number => visitor.visit_i64(number as i64),
            &Json::Number(number) if number.is_finite() => visitor.visit_f64(number),
            Json::Text(words) => visitor.visit_str(words),
            Json::List(items) => visitor.visit_seq(Cursor { all: items, at: 0 }),
            Json::Object(members) => visitor.visit_map(Cursor { all: members, at: 0 }),
            Json::Number(_) | Json::Other => Err(Fault::default()),
        }
    }

    fn deserialize_tuple<V: Visitor<'de>>(self, length: usize, visitor: V) -> Result<V::Value, Fault> {
        match self.0 {
            Json::List(items) if items.len() == length => self.deserialize_any(visitor),
            _ => Err(Fault::default()),
        }
    }

    fn deserialize_struct<V: Visitor<'de>>(self, _: &str, _: &[&str], visitor: V) -> Result<V::Value, Fault> {
        let Json::Object(members) = self.0 else { return Err(Fault::default()) };
        visitor.visit_map(Cursor { all: members, at: 0 })
    }

    fn deserialize_option<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Fault> {
        if *self.0 == Json::Null { visitor.visit_none() } else { visitor.visit_some(self) }
    }

    fn deserialize_newtype_struct<V: Visitor<'de>>(self, _: &str, visitor: V) -> Result<V::Value, Fault> {
        visitor.visit_newtype_struct(self)
    }

    /// Only variants without fields.
    fn deserialize_enum<V: Visitor<'de>>(self, _: &str, _: &[&str], visitor: V) -> Result<V::Value, Fault> {
        visitor.visit_enum(StrDeserializer::new(self.0.as_text().ok_or_else(Fault::default)?))
    }

    fn deserialize_ignored_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Fault> {
        visitor.visit_unit()
    }

    serde::forward_to_deserialize_any! {
        bool i8 i16 i32 i64 u8 u16 u32 u64 f32 f64 char str string bytes byte_buf unit unit_struct seq tuple_struct map
        identifier
    }
}

struct Cursor<'a, T> {
    all: &'a [T],
    at: usize,
}

impl<'de> SeqAccess<'de> for Cursor<'_, Json> {
    type Error = Fault;

    fn next_element_seed<S: DeserializeSeed<'de>>(&mut self, seed: S) -> Result<Option<S::Value>, Fault> {
        let Some(place) = (self.at..self.all.len()).find(|&place| self.all[place] != GAP) else { return Ok(None) };
        self.at = place + 1;
        seed.deserialize(Node(&self.all[place])).map(Some).map_err(|fault| fault.inside(place))
    }
}

impl<'de> MapAccess<'de> for Cursor<'_, (String, Json)> {
    type Error = Fault;

    fn next_key_seed<S: DeserializeSeed<'de>>(&mut self, seed: S) -> Result<Option<S::Value>, Fault> {
        let Some(place) = (self.at..self.all.len()).find(|&place| self.all[place].1 != GAP) else { return Ok(None) };
        self.at = place + 1;
        let key = seed.deserialize(StrDeserializer::<Fault>::new(&self.all[place].0));
        key.map(Some).map_err(|fault| fault.inside(place))
    }

    fn next_value_seed<S: DeserializeSeed<'de>>(&mut self, seed: S) -> Result<S::Value, Fault> {
        let place = self.at - 1;
        seed.deserialize(Node(&self.all[place].1)).map_err(|fault| fault.inside(place))
    }
}
