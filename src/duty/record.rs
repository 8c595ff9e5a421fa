//! Values by field, in base units.

use super::{Field, Input};
use serde::ser::{Serialize, Serializer};

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Value {
    Number(f64),
    Choice(&'static str),
    Flag(bool),
    Text(String),
    Rows(Vec<Record>),
}

/// Holds only what was stated.
#[derive(Clone, Debug, Default)]
pub(crate) struct Record {
    entries: Vec<(&'static Field, Value)>,
}

impl Record {
    pub fn set(&mut self, field: &'static Field, value: Value) {
        match self.entries.iter_mut().find(|(known, _)| *known == field) {
            Some(entry) => *entry = (field, value),
            None => self.entries.push((field, value)),
        }
    }

    /// Fields are told apart by key, so forms that word a field differently still share its rules.
    pub fn get(&self, field: &Field) -> Option<&Value> {
        self.entries.iter().find(|(known, _)| *known == field).map(|(_, value)| value)
    }

    pub fn has(&self, field: &Field) -> bool {
        self.get(field).is_some()
    }

    /// Those of `fields` that are not stated.
    pub fn lacking(&self, fields: &[&'static Field]) -> Vec<&'static Field> {
        fields.iter().copied().filter(|field| !self.has(field)).collect()
    }

    /// For code that treats all fields alike: the stated number or the default, in the base unit.
    pub fn base_number(&self, field: &Field) -> Option<f64> {
        match self.get(field) {
            Some(Value::Number(number)) => Some(*number),
            _ => field.range()?.default,
        }
    }

    pub fn choice_id(&self, field: &Field) -> Option<&'static str> {
        match (self.get(field), &field.input) {
            (Some(Value::Choice(id)), _) => Some(id),
            (_, Input::Choice { default, .. }) => *default,
            _ => None,
        }
    }

    pub fn rows_in(&self, table: &Field) -> &[Record] {
        if let Some(Value::Rows(rows)) = self.get(table) { rows } else { &[] }
    }

    pub fn iter(&self) -> impl Iterator<Item = (&'static Field, &Value)> {
        self.entries.iter().map(|(field, value)| (*field, value))
    }
}

/// The order in which fields were stated does not matter.
impl PartialEq for Record {
    fn eq(&self, other: &Self) -> bool {
        self.entries.len() == other.entries.len() && self.iter().all(|(field, value)| other.get(field) == Some(value))
    }
}

impl IntoIterator for Record {
    type Item = (&'static Field, Value);
    type IntoIter = std::vec::IntoIter<Self::Item>;

    fn into_iter(self) -> Self::IntoIter {
        self.entries.into_iter()
    }
}

impl Serialize for Record {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.iter().map(|(field, value)| (field.key, value)))
    }
}

impl Serialize for Value {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self {
            Self::Number(number) => serializer.serialize_f64(*number),
            Self::Choice(id) => serializer.serialize_str(id),
            Self::Flag(flag) => serializer.serialize_bool(*flag),
            Self::Text(words) => serializer.serialize_str(words),
            Self::Rows(rows) => serializer.collect_seq(rows),
        }
    }
}
