//! What the user has corrected or supplied. Each answer has a name, which the page's controls and the API share.

use super::columns::{fields_of, kinds};
use super::file::column_name;
use super::values::read_flag;
use crate::duty::{Field, Input, Kind, Value, excerpt};
use crate::list_messages::KeptAnswer;
use crate::lists::file::Cell;
use crate::text::{Message, problem};
use crate::units::{Format, Locale, UnitSystem, plain_number};

pub const SHEET: &str = "sheet";
pub const HEADING_ROW: &str = "headingRow";
pub const KIND: &str = "kind";
pub const DECIMAL: &str = "decimal";
/// Followed by a column's letter; the answer is the key of a target, or empty to leave the column out.
pub const COLUMN: &str = "columns.";
/// Followed by a column's letter.
pub const UNIT: &str = "columnUnits.";
/// Followed by a field's key, a point and a text of the list; the answer is the id of an option.
pub const WORD: &str = "words.";
/// Followed by a field's key; the answer is the value for every row that lacks one.
pub const ASSUME: &str = "assume.";

const SHOWN_DIGITS: i32 = 5;

#[derive(Default)]
pub struct Answers(Vec<Answer>);

struct Answer {
    name: String,
    typed: String,
    /// The language and units it was typed in, so that changing them later does not change its value.
    format: Format,
}

impl<'a> FromIterator<&'a KeptAnswer> for Answers {
    fn from_iter<All: IntoIterator<Item = &'a KeptAnswer>>(kept: All) -> Self {
        let answer = |it: &KeptAnswer| Answer {
            name: it.name.clone(),
            typed: it.typed.clone(),
            format: format_named(&it.locale, &it.units),
        };
        Self(kept.into_iter().map(answer).collect())
    }
}

pub fn format_named(locale: &str, units: &str) -> Format {
    Format {
        locale: Locale::from_tag(locale).unwrap_or_default(),
        units: UnitSystem::from_id(units).unwrap_or_default(),
    }
}

impl Answers {
    pub fn to_keep(&self) -> Vec<KeptAnswer> {
        let kept = |Answer { name, typed, format }: &Answer| KeptAnswer {
            name: name.clone(),
            typed: typed.clone(),
            locale: format.locale.tag().to_owned(),
            units: format.units.id().to_owned(),
        };
        self.0.iter().map(kept).collect()
    }

    pub fn set(&mut self, name: &str, typed: &str, format: Format) {
        // These answers are about columns that the new one moves or renames.
        let outdated = |old: &str| match name {
            SHEET => !old.starts_with(ASSUME) && !old.starts_with(WORD),
            HEADING_ROW | KIND => old.starts_with(COLUMN) || old.starts_with(UNIT),
            _ => name.strip_prefix(COLUMN).is_some_and(|letter| old.strip_prefix(UNIT) == Some(letter)),
        };
        self.0.retain(|old| old.name != name && !outdated(&old.name));
        if name.starts_with(COLUMN) && !typed.is_empty() {
            let rivals = self.0.iter_mut().filter(|old| old.name.starts_with(COLUMN) && old.typed == typed);
            rivals.for_each(|rival| rival.typed.clear());
        }
        self.0.push(Answer { name: name.to_owned(), typed: typed.to_owned(), format });
    }

    pub fn get(&self, name: &str) -> Option<&str> {
        self.find(name).map(|answer| answer.typed.as_str())
    }

    fn find(&self, name: &str) -> Option<&Answer> {
        self.0.iter().find(|answer| answer.name == name)
    }

    pub fn kind(&self) -> Option<Kind> {
        kinds().find(|kind| self.get(KIND) == Some(kind.id()))
    }

    /// The language whose decimal mark was chosen.
    pub fn decimal(&self) -> Option<Locale> {
        [Locale::En, Locale::PtBr]
            .into_iter()
            .find(|locale| self.get(DECIMAL) == Some(&locale.decimal_mark().to_string()))
    }

    pub fn target(&self, column: usize) -> Option<&str> {
        self.get(&[COLUMN, &column_name(column)].concat())
    }

    pub fn gives_a_column_to(&self, key: &str) -> bool {
        self.0.iter().any(|answer| answer.name.starts_with(COLUMN) && answer.typed == key)
    }

    pub fn unit(&self, column: usize) -> Option<&str> {
        self.get(&[UNIT, &column_name(column)].concat())
    }

    pub fn word(&self, field: &Field, text: &str) -> Option<&str> {
        self.get(&[WORD, field.key, ".", text].concat())
    }

    /// None if nothing is assumed for the field.
    pub fn assumption(&self, field: &Field) -> Option<Result<Value, Message>> {
        let Answer { typed, format, .. } =
            self.find(&[ASSUME, field.key].concat()).filter(|it| !it.typed.trim().is_empty())?;
        Some(match &field.input {
            Input::Number(range) => range
                .dimension
                .read_for_certain(typed, range.dimension.unit_in(format.units), format.locale)
                .and_then(|value| range.check(value).map(|()| Value::Number(value))),
            Input::Flag { .. } => {
                read_flag(Cell::Text(typed)).map(Value::Flag).ok_or_else(|| problem::unknown_id(excerpt(typed)))
            }
            _ => field.read_word(typed),
        })
    }

    /// The text for an assumption's box. A number typed in other units or another language is rewritten, as in a form.
    pub fn assumption_in(&self, field: &Field, format: Format) -> String {
        let Some(answer) = self.find(&[ASSUME, field.key].concat()) else { return String::new() };
        match (field.range(), self.assumption(field)) {
            (Some(range), Some(Ok(Value::Number(value)))) if answer.format != format => {
                let shown = range.dimension.to_unit(value, range.dimension.unit_in(format.units));
                plain_number(shown, SHOWN_DIGITS, format.locale)
            }
            _ => answer.typed.clone(),
        }
    }

    /// The assumptions that hold for a kind; one that cannot be read is left out.
    pub fn assumed(&self, kind: Kind) -> Vec<(&'static Field, Value)> {
        fields_of(kind).into_iter().filter_map(|field| Some((field, self.assumption(field)?.ok()?))).collect()
    }
}
