//! The fields of one calculator, and their validation.

use super::problem::Place;
use super::{Field, Input, Problem, Record, Value};
use crate::text::{Text, problem as text};

#[derive(Debug)]
pub(crate) struct Form {
    pub id: &'static str,
    pub title: Text,
    /// The first is always in view; the others fold away.
    pub sections: &'static [Section],
    /// The worked example it opens on, as the query of a link.
    pub example: &'static str,
    /// Adds the problems that involve more than one field. It sees only the values that are valid on their own.
    pub cross_check: fn(&Record, &mut Vec<Problem>),
}

#[derive(Debug)]
pub(crate) struct Section {
    pub title: Text,
    pub fields: &'static [&'static Field],
}

impl Section {
    /// Fields that the duty holds for the questionnaires, and its calculator does not show.
    pub const fn for_questionnaire(fields: &'static [&'static Field]) -> Self {
        Self { title: Text::EMPTY, fields }
    }

    pub fn is_shown(&self) -> bool {
        self.title != Text::EMPTY
    }
}

impl Form {
    /// Without the fields that only the questionnaires ask for.
    pub fn shown_fields(&self) -> impl Iterator<Item = &'static Field> + use<> {
        self.sections.iter().filter(|section| section.is_shown()).flat_map(|section| section.fields).copied()
    }

    pub fn fields(&self) -> impl Iterator<Item = &'static Field> + use<> {
        self.sections.iter().flat_map(|section| section.fields).copied()
    }

    pub fn field(&self, key: &str) -> Option<&'static Field> {
        self.fields().find(|field| field.key == key)
    }

    /// The field that a path such as `power_kw` or `load_cases.0.axial_kn` names, and the row it is in.
    pub fn locate(&self, path: &str) -> Option<(&'static Field, Place)> {
        let Some((key, rest)) = path.split_once('.') else { return Some((self.field(path)?, None)) };
        let (table, (digits, key)) = (self.field(key)?, rest.split_once('.')?);
        let Input::Rows { fields, .. } = table.input else { return None };
        let index = digits.parse::<usize>().ok().filter(|index| index.to_string() == digits)?;
        Some((fields.iter().find(|field| field.key == key)?, Some((table, index))))
    }

    /// The record, unless it or its reading has `problems`.
    pub fn validate(&self, record: Record, problems: Vec<Problem>) -> Result<Record, Vec<Problem>> {
        self.check(record, problems, false)
    }

    /// The same for what was typed in the form, where prompts count too.
    pub(super) fn validate_typed(&self, record: Record, problems: Vec<Problem>) -> Result<Record, Vec<Problem>> {
        self.check(record, problems, true)
    }

    fn check(&self, record: Record, mut problems: Vec<Problem>, prompts: bool) -> Result<Record, Vec<Problem>> {
        let record = within_limits(record, None, &mut problems);
        let mut crossed = Vec::new();
        (self.cross_check)(&record, &mut crossed);
        // A refused value looks absent to the cross-check, which must not blame the field twice.
        crossed.retain(|late| (prompts || !late.is_prompt) && problems.iter().all(|early| early.path != late.path));
        problems.append(&mut crossed);
        if problems.is_empty() { Ok(record) } else { Err(problems) }
    }
}

impl PartialEq for Form {
    fn eq(&self, other: &Self) -> bool {
        self.id == other.id
    }
}

fn within_limits(record: Record, place: Place, problems: &mut Vec<Problem>) -> Record {
    let mut valid = Record::default();
    for (field, value) in record {
        let checked = match (&field.input, value) {
            (Input::Number(range), Value::Number(number)) => range.check(number).map(|()| Value::Number(number)),
            (Input::Text { max_chars }, Value::Text(words)) if words.chars().count() > *max_chars => {
                Err(text::too_long(*max_chars))
            }
            (Input::Rows { max, .. }, Value::Rows(rows)) if rows.len() > *max => Err(text::too_many_rows(*max)),
            (_, Value::Rows(rows)) => {
                let check_row = |(index, row)| within_limits(row, Some((field, index)), problems);
                Ok(Value::Rows(rows.into_iter().enumerate().map(check_row).collect()))
            }
            (_, value) => Ok(value),
        };
        match checked {
            Ok(value) => valid.set(field, value),
            Err(cause) => problems.push(Problem::at(field, place, cause)),
        }
    }
    valid
}
