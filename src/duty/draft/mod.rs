//! A form as it is being typed. It keeps every text, valid or not, so nothing entered is lost.

mod doubt;
mod entry;
mod pairs;
mod question;
#[cfg(test)]
mod tests;

pub(crate) use doubt::Doubt;
pub(crate) use entry::Entry;
pub(crate) use pairs::{OTHER_READING, read_json_number};
pub(crate) use question::{QUESTION, REFERRAL};

use super::problem::{Place, path};
use super::typed::Rows;
use super::{Duty, Field, FieldOf, Form, Input, Kind, Problem, Record, Value};
use crate::text::problem as text;
use crate::units::{Format, Unit};

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Draft {
    pub form: &'static Form,
    /// The language the texts are typed in, and the units of fields that name none.
    format: Format,
    /// By path. A table's own entry holds its number of rows.
    entries: Vec<(String, Entry)>,
    /// Pairs of a link that fit no control, kept until the user dismisses them.
    strays: Vec<(String, String)>,
    /// As pairs of a link, until the user settles them.
    questions: Vec<(String, String)>,
    /// The entries are an example's, and the first edit takes them all away.
    is_example: bool,
}

impl Draft {
    pub fn empty(form: &'static Form, format: Format) -> Self {
        Self { form, format, entries: Vec::new(), strays: Vec::new(), questions: Vec::new(), is_example: false }
    }

    pub fn example(form: &'static Form, format: Format) -> Self {
        Self::from_pairs(form, form.example.split('&').filter_map(|pair| pair.split_once('=')), format)
    }

    /// The same values, but not as the user's.
    pub fn into_example(self) -> Self {
        Self { is_example: !self.is_blank(), ..self }
    }

    pub fn is_example(&self) -> bool {
        self.is_example
    }

    /// Makes all of the example's values the user's.
    pub fn adopt_example(&mut self) {
        self.is_example = false;
    }

    /// Leaves the rows up to the one at `edited`, and of any other table its first, all blank.
    fn end_example(&mut self, edited: &str) {
        if !std::mem::take(&mut self.is_example) {
            return;
        }
        let place = self.form.locate(edited).and_then(|(_, place)| place);
        let tables: Vec<_> =
            self.form.fields().filter(|it| matches!(it.input, Input::Rows { .. }) && self.states(it)).collect();
        self.entries.clear();
        for table in tables {
            self.set_row_count(table, place.filter(|(it, _)| *it == table).map_or(1, |(_, index)| index + 1));
        }
    }

    pub fn is_blank(&self) -> bool {
        let is_table = |path| self.form.field(path).is_some_and(|field| matches!(field.input, Input::Rows { .. }));
        self.strays.is_empty() && self.entries.iter().all(|(path, entry)| entry.is_blank() || is_table(path))
    }

    pub fn from_record(form: &'static Form, record: &Record, format: Format) -> Self {
        let mut draft = Self::empty(form, format);
        record.iter().for_each(|(field, value)| draft.set_value(field, None, value));
        draft
    }

    pub fn format(&self) -> Format {
        self.format
    }

    /// The entry at a path; an empty one if nothing is typed there.
    pub fn entry(&self, path: &str) -> Entry {
        self.entries.iter().find(|(known, _)| known == path).map(|(_, entry)| entry.clone()).unwrap_or_default()
    }

    pub fn states(&self, field: &Field) -> bool {
        !self.entry(field.key).is_blank()
    }

    /// Keeps the chosen unit.
    pub fn set_text(&mut self, path: &str, typed: &str) {
        self.end_example(path);
        self.settle_questions_on(path);
        let unit = self.entry(path).unit;
        self.put(path, Entry::typed(typed, unit));
    }

    /// The typed number stays and now stands in `unit`: people type 250 and then choose cv.
    pub fn set_unit(&mut self, path: &str, unit: &'static Unit) {
        self.end_example(path);
        self.put(path, self.entry(path).in_unit(unit));
    }

    /// Fills a field with a value that was not typed, in the unit the field already shows.
    pub fn set_value(&mut self, field: &'static Field, place: Place, value: &Value) {
        let path = path(field.key, place);
        self.end_example(&path);
        self.settle_questions_on(&path);
        let entry = match (value, field.range()) {
            (Value::Number(number), Some(range)) => Entry::exact(*number, range, self.entry(&path).unit, self.format),
            (Value::Number(_), None) => return,
            (Value::Choice(id), _) => Entry::typed(id, None),
            (Value::Flag(flag), _) => Entry::typed(&flag.to_string(), None),
            (Value::Text(words), _) => Entry::typed(words, None),
            (Value::Rows(rows), _) => {
                self.entries.retain(|(known, _)| known.split('.').next() != Some(field.key));
                for (index, row) in rows.iter().enumerate() {
                    row.iter().for_each(|(cell, value)| self.set_value(cell, Some((field, index)), value));
                }
                return self.set_row_count(field, rows.len());
            }
        };
        self.put(&path, entry);
    }

    pub fn row_count(&self, table: &Field) -> usize {
        self.entry(table.key).text.parse().unwrap_or(0)
    }

    /// A new row starts in the units of the row above.
    pub fn add_row(&mut self, table: &'static Field) {
        self.end_example(table.key);
        let count = self.row_count(table);
        if let (Input::Rows { fields, .. }, Some(last)) = (&table.input, count.checked_sub(1)) {
            for field in *fields {
                let unit = self.entry(&path(field.key, Some((table, last)))).unit;
                self.put(&path(field.key, Some((table, count))), Entry::typed("", unit));
            }
        }
        self.set_row_count(table, count + 1);
    }

    pub fn remove_row(&mut self, table: &'static Field, removed: usize) {
        self.end_example(table.key);
        let (Input::Rows { fields, .. }, count) = (&table.input, self.row_count(table)) else { return };
        for index in removed..count {
            for field in *fields {
                let below = self.entry(&path(field.key, Some((table, index + 1))));
                self.put(&path(field.key, Some((table, index))), below);
            }
        }
        self.set_row_count(table, count.saturating_sub(1));
    }

    pub fn has_strays(&self) -> bool {
        !self.strays.is_empty()
    }

    pub fn dismiss_strays(&mut self) {
        self.strays.clear();
    }

    /// Rewrites the numbers for another language or unit system. Their values do not change.
    pub fn set_format(&mut self, format: Format) {
        for (path, entry) in &mut self.entries {
            if let Some(range) = self.form.locate(path).and_then(|(field, _)| field.range()) {
                *entry = entry.reformatted(range, self.format, format);
            }
        }
        self.format = format;
    }

    pub fn read(&self) -> Result<Record, Vec<Problem>> {
        let mut problems: Vec<_> = self.strays.iter().map(|(key, _)| self.stray_problem(key)).collect();
        let record = self.read_fields(&self.form.fields().collect::<Vec<_>>(), None, &mut problems);
        self.form.validate_typed(record, problems)
    }

    /// What can be read of a table, whatever is wrong elsewhere.
    pub fn rows(&self, table: &'static FieldOf<Rows>) -> Vec<Record> {
        self.read_fields(&[&table.field], None, &mut Vec::new()).rows(table).to_vec()
    }

    /// For the draft of a calculator.
    pub fn duty(&self) -> Result<Duty, Vec<Problem>> {
        let kind = Kind::read(self.form.id).map_err(|problem| vec![problem])?;
        self.read().map(|record| Duty { kind, record })
    }

    fn read_fields(&self, fields: &[&'static Field], place: Place, problems: &mut Vec<Problem>) -> Record {
        let mut record = Record::default();
        for &field in fields {
            if let Input::Rows { fields, .. } = field.input {
                let read_row = |index| self.read_fields(fields, Some((field, index)), problems);
                let rows: Vec<_> = (0..self.row_count(field)).map(read_row).collect();
                if !self.entry(field.key).text.is_empty() {
                    record.set(field, Value::Rows(rows));
                }
                continue;
            }
            match self.entry(&path(field.key, place)).read(field, self.format) {
                Some(Ok(value)) => record.set(field, value),
                Some(Err(cause)) => problems.push(Problem::at(field, place, cause)),
                None => {}
            }
        }
        record
    }

    fn stray_problem(&self, key: &str) -> Problem {
        match self.form.locate(key) {
            Some((_, Some((table @ Field { input: Input::Rows { max, .. }, .. }, index)))) if index >= *max => {
                Problem::on(table, text::too_many_rows(*max))
            }
            Some((Field { input: Input::Rows { .. }, .. }, _)) | None => Problem::unknown_key(key.to_owned()),
            Some(_) => Problem::stray(key.to_owned(), text::repeated_key(key.to_owned())),
        }
    }

    fn set_row_count(&mut self, table: &Field, count: usize) {
        self.put(table.key, Entry::typed(&count.to_string(), None));
    }

    fn put(&mut self, path: &str, entry: Entry) {
        match self.entries.iter_mut().find(|(known, _)| known == path) {
            Some((_, old)) => *old = entry,
            None => self.entries.push((path.to_owned(), entry)),
        }
    }
}
