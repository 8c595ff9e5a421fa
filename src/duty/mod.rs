//! What the user states.
//!
//! Each [`Field`] is described once, and a [`Form`] lists the fields of one calculator. Typed text is kept in a
//! [`Draft`], and JSON arrives as [`Json`]; both are checked by the same rules into a [`Record`]. A [`Duty`] is a
//! record that passed.

pub mod backstop;
pub mod common;
pub(crate) mod contact;
pub mod conveyor;
pub mod coupling;
mod draft;
pub mod drive_train;
mod field;
mod form;
pub mod freewheel;
pub(crate) mod inspection;
mod json;
mod kind;
pub(crate) mod load_builder;
pub mod motor;
mod notation;
pub mod other_make;
mod problem;
pub(crate) mod questionnaire;
mod record;
pub mod seat;
pub(crate) mod sentence;
pub(crate) mod shaft_speed;
pub mod slewing;
pub(crate) mod typed;
#[cfg(test)]
mod typescript;
pub(crate) mod wear;

pub(crate) use draft::{Doubt, Draft, Entry, OTHER_READING, QUESTION, REFERRAL, read_json_number};
pub(crate) use field::{Choice, Choices, Field, Input, Preset, Range};
pub(crate) use form::{Form, Section};
pub(crate) use json::Json;
pub use kind::Kind;
pub(crate) use notation::Notation;
pub(crate) use problem::{Place, Problem, excerpt, path};
pub(crate) use record::{Record, Value};
pub use typed::FieldOf;
pub(crate) use typed::fields;

use crate::text::problem as text;
use serde::ser::{Serialize, SerializeMap, Serializer};

/// A duty that has passed validation. It serialises to the object that the JavaScript API takes.
#[derive(Clone, Debug, PartialEq)]
pub struct Duty {
    kind: Kind,
    record: Record,
}

impl Duty {
    /// The calculator it is for.
    pub fn kind(&self) -> Kind {
        self.kind
    }

    pub(crate) fn record(&self) -> &Record {
        &self.record
    }

    /// What the methods work on: the record, with all that follows from a motor's poles or frame.
    pub(crate) fn in_effect(&self) -> std::borrow::Cow<'_, Record> {
        motor::completed(self.kind, &self.record)
    }

    /// Checks values that were not typed, such as those of a list's row or those derived from another duty.
    pub(crate) fn from_record(kind: Kind, record: Record) -> Result<Self, Vec<Problem>> {
        kind.form().validate(record, Vec::new()).map(|record| Self { kind, record })
    }

    pub(crate) fn from_json(json: &Json) -> Result<Self, Vec<Problem>> {
        let Json::Object(members) = json else {
            return Err(vec![Problem::named("duty", text::wrong_type(text::AN_OBJECT))]);
        };
        let typed = json.get("kind").and_then(Json::as_text).unwrap_or_default();
        let kind = Kind::read(typed).map_err(|problem| vec![problem])?;
        let mut problems = Vec::new();
        let members = members.iter().filter(|(key, _)| key != "kind");
        let record = json::read_record(&kind.form().fields().collect::<Vec<_>>(), members, None, &mut problems);
        kind.form().validate(record, problems).map(|record| Self { kind, record })
    }
}

impl Serialize for Duty {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut map = serializer.serialize_map(None)?;
        map.serialize_entry("kind", self.kind.id())?;
        self.record.iter().try_for_each(|(field, value)| map.serialize_entry(field.key, value))?;
        map.end()
    }
}
