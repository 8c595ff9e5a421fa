//! A draft as the key and value pairs of a link.
//!
//! A number is in its base unit and JSON spelling, and `power_kw.unit=cv` remembers the unit it was typed in. Any
//! other text is kept as typed.

use super::{Draft, Entry};
use crate::duty::{Field, Form, Input, Json, Place, path};
use crate::units::{Format, Unit, json_number, parse_float};

const UNIT_SUFFIX: &str = ".unit";

impl Draft {
    pub fn from_pairs<'a>(
        form: &'static Form,
        pairs: impl IntoIterator<Item = (&'a str, &'a str)>,
        format: Format,
    ) -> Self {
        let mut draft = Self::empty(form, format);
        let (units, values): (Vec<_>, Vec<_>) = pairs.into_iter().partition(|(key, _)| key.ends_with(UNIT_SUFFIX));
        for (key, name) in units {
            let path = key.trim_end_matches(UNIT_SUFFIX);
            match form.locate(path).and_then(|(field, _)| field.range()?.dimension.find_unit(name)) {
                Some(unit) => draft.set_unit(path, unit),
                None => draft.strays.push((key.to_owned(), name.to_owned())),
            }
        }
        for (key, value) in values {
            if !draft.take_pair(key, value) {
                draft.strays.push((key.to_owned(), value.to_owned()));
            }
        }
        draft
    }

    /// Unlike [`crate::Duty::from_json`], it keeps bad values, to be shown on their fields.
    pub fn from_json(form: &'static Form, duty: &Json, format: Format) -> Self {
        let mut pairs = Vec::new();
        flatten(duty, String::new(), &mut pairs);
        let fields = pairs.iter().filter(|(key, _)| key != "kind");
        Self::from_pairs(form, fields.map(|(key, value)| (key.as_str(), value.as_str())), format)
    }

    /// False if the pair fits no control, or its control already holds something else.
    fn take_pair(&mut self, key: &str, value: &str) -> bool {
        let Some((field, place)) = self.form.locate(key) else { return false };
        match (&field.input, place) {
            (Input::Rows { .. }, _) => return false,
            (_, Some((Field { input: Input::Rows { max, .. }, .. }, index))) if index >= *max => return false,
            (_, Some((table, index))) => self.set_row_count(table, self.row_count(table).max(index + 1)),
            (_, None) => {}
        }
        let old = self.entry(key);
        let new = match field.range().zip(read_json_number(value)) {
            Some((range, number)) => Entry::exact(number, range, old.unit, self.format),
            None => Entry::typed(value, self.base_unit_for(field, value, &old).or(old.unit)),
        };
        let fits = old.is_blank() || old == new;
        if fits {
            self.put(key, new);
        }
        fits
    }

    /// The key names the base unit, so a hand-written `power_kw=7,5` is in kW whatever unit the control would show.
    fn base_unit_for(&self, field: &Field, value: &str, control: &Entry) -> Option<&'static Unit> {
        let range = field.range()?;
        let base = range.dimension.base_unit();
        let in_base = range.dimension.read(value, base, self.format.locale).is_ok_and(|reading| reading.unit == base);
        (in_base && control.unit_for(range, self.format) != base).then_some(base)
    }

    /// In the order of the form.
    pub fn to_pairs(&self) -> Vec<(String, String)> {
        let mut pairs = Vec::new();
        for field in self.form.fields() {
            match field.input {
                Input::Rows { fields, .. } => (0..self.row_count(field)).for_each(|index| {
                    fields.iter().for_each(|cell| self.push_pairs(cell, Some((field, index)), &mut pairs));
                }),
                _ => self.push_pairs(field, None, &mut pairs),
            }
        }
        pairs.extend(self.strays.iter().cloned());
        pairs
    }

    fn push_pairs(&self, field: &Field, place: Place, pairs: &mut Vec<(String, String)>) {
        let path = path(field.key, place);
        let entry = self.entry(&path);
        if entry.is_blank() {
            return;
        }
        let Some(range) = field.range() else { return pairs.push((path, entry.text)) };
        let (value, unit) = match entry.reading(range, self.format) {
            Ok(reading) => (json_number(reading.value), reading.unit),
            Err(_) => (entry.text.clone(), entry.unit_for(range, self.format)),
        };
        pairs.push((path.clone(), value));
        if unit != range.dimension.unit_in(self.format.units) {
            pairs.push((path + UNIT_SUFFIX, unit.symbol().to_owned()));
        }
    }
}

fn flatten(json: &Json, path: String, pairs: &mut Vec<(String, String)>) {
    let below = |key: &str| if path.is_empty() { key.to_owned() } else { [&path, key].join(".") };
    match json {
        Json::Null | Json::Other => {}
        Json::Flag(flag) => pairs.push((path, flag.to_string())),
        Json::Number(number) => pairs.push((path, json_number(*number))),
        Json::Text(words) => pairs.push((path, words.clone())),
        Json::List(items) => {
            items.iter().enumerate().for_each(|(at, item)| flatten(item, below(&at.to_string()), pairs))
        }
        Json::Object(members) => members.iter().for_each(|(key, value)| flatten(value, below(key), pairs)),
    }
}

pub(crate) fn read_json_number(text: &str) -> Option<f64> {
    let starts_with_digit = text.strip_prefix('-').unwrap_or(text).starts_with(|c: char| c.is_ascii_digit());
    parse_float(text).filter(|number| starts_with_digit && number.is_finite())
}
