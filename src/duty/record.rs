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

/// Holds only what was stated; the typed getters fall back on each field's default.
#[derive(Clone, Debug, Default)]
pub(crate) struct Record {
    entries: Vec<(&'static Field, Value)>,
    /// The [`sieve_bit`] of every entry. The methods mostly ask for fields that are not stated, and this spares the search.
    sieve: u64,
}

fn sieve_bit(field: &Field) -> u64 {
    1 << ((5 * field.key.len() + field.key.bytes().next().map_or(0, usize::from)) % 64)
}

impl Record {
    pub fn set(&mut self, field: &'static Field, value: Value) {
        self.sieve |= sieve_bit(field);
        match self.entries.iter_mut().find(|(known, _)| *known == field) {
            Some(entry) => *entry = (field, value),
            None => self.entries.push((field, value)),
        }
    }

    /// Fields are told apart by key, so forms that word a field differently still share its rules.
    pub fn get(&self, field: &Field) -> Option<&Value> {
        if self.sieve & sieve_bit(field) == 0 {
            return None;
        }
        self.entries.iter().find(|(known, _)| *known == field).map(|(_, value)| value)
    }

    pub fn has(&self, field: &Field) -> bool {
        self.get(field).is_some()
    }

    /// Those of `fields` that are not stated.
    pub fn lacking(&self, fields: &[&'static Field]) -> Vec<&'static Field> {
        fields.iter().copied().filter(|field| !self.has(field)).collect()
    }

    pub fn number(&self, field: &Field) -> Option<f64> {
        match self.get(field) {
            Some(Value::Number(number)) => Some(*number),
            _ => field.range()?.default,
        }
    }

    pub fn choice(&self, field: &Field) -> Option<&'static str> {
        match (self.get(field), &field.input) {
            (Some(Value::Choice(id)), _) => Some(id),
            (_, Input::Choice { default, .. }) => *default,
            _ => None,
        }
    }

    pub fn flag(&self, field: &Field) -> bool {
        match self.get(field) {
            Some(Value::Flag(flag)) => *flag,
            _ => matches!(field.input, Input::Flag { default: true }),
        }
    }

    pub fn rows(&self, field: &Field) -> &[Record] {
        if let Some(Value::Rows(rows)) = self.get(field) { rows } else { &[] }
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
