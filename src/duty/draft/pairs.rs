//! A draft as the key and value pairs of a link.
//!
//! A number is in its base unit and JSON spelling. Further keys, such as `power_kw.unit=cv`, remember how it was typed
//! and never change its value. Any other text is kept as typed.

use super::{Draft, Entry, QUESTION};
use crate::duty::{Field, Form, Input, Json, Place, path};
use crate::units::{Format, Unit, json_number};

const UNIT_SUFFIX: &str = ".unit";
/// Ends the key of a number's text, where the app would write it otherwise.
const TYPED: &str = ".typed";
/// Ends the key of what a number may mean instead, until the user has said which it is.
pub(crate) const OTHER_READING: &str = ".or";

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
        let is_remark = |(key, _): &(&str, &str)| key.ends_with(TYPED) || key.ends_with(OTHER_READING);
        let (remarks, values): (Vec<_>, Vec<_>) = values.into_iter().partition(is_remark);
        for (key, value) in values {
            if key.ends_with(QUESTION) {
                draft.questions.push((key.to_owned(), value.to_owned()));
            } else if !draft.take_pair(key, value) {
                draft.strays.push((key.to_owned(), value.to_owned()));
            }
        }
        for (key, value) in remarks {
            if draft.take_remark(key, value).is_none() {
                draft.strays.push((key.to_owned(), value.to_owned()));
            }
        }
        draft
    }

    /// None if the key is not about a number field. A text counts only while it reads as the number beside it.
    fn take_remark(&mut self, key: &str, value: &str) -> Option<()> {
        let (path, _) = key.rsplit_once('.')?;
        let (range, mut entry) = (self.form.locate(path)?.0.range()?, self.entry(path));
        let number = |entry: &Entry| entry.reading(range, self.format).ok().map(|reading| json_number(reading.value));
        let Some(stated) = number(&entry) else { return Some(()) };
        if key.ends_with(OTHER_READING) {
            entry.displaced = Some(read_json_number(value)?);
        } else {
            let mut typed = Entry::typed(value, entry.unit);
            typed.displaced = entry.displaced;
            if number(&typed) == Some(stated) {
                entry = typed;
            }
        }
        self.put(path, entry);
        Some(())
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
        pairs.extend(self.strays.iter().chain(&self.questions).cloned());
        pairs
    }

    fn push_pairs(&self, field: &Field, place: Place, pairs: &mut Vec<(String, String)>) {
        let path = path(field.key, place);
        let entry = self.entry(&path);
        if entry.is_blank() {
            return;
        }
        let Some(range) = field.range() else { return pairs.push((path, entry.text)) };
        let reading = entry.reading(range, self.format).ok();
        let unit = reading.map_or(entry.unit_for(range, self.format), |reading| reading.unit);
        let mut push = |suffix: &str, value: String| pairs.push(([&path, suffix].concat(), value));
        push("", reading.map_or_else(|| entry.text.clone(), |reading| json_number(reading.value)));
        if unit != range.dimension.unit_in(self.format.units) {
            push(UNIT_SUFFIX, unit.symbol().to_owned());
        }
        let Some(reading) = reading else { return };
        if entry.is_typed() && entry.text != Entry::exact(reading.value, range, Some(unit), self.format).text {
            push(TYPED, entry.text);
        }
        if let Some(other) = range.doubted(reading) {
            push(OTHER_READING, json_number(other));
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
    text.parse().ok().filter(|number: &f64| starts_with_digit && number.is_finite())
}
