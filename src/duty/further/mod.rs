//! Fields that only the vendors' questionnaires ask for. They are part of the duty, but not of a calculator's form.

pub(crate) mod enquiry;
pub(crate) mod installation;
pub(crate) mod ring;

use super::{Field, Range};
use crate::text::Text;

const fn line(key: &'static str, label: Text) -> Field {
    Field::text(key, label, Text::EMPTY, 120)
}

const fn paragraph(key: &'static str, label: Text) -> Field {
    Field::text(key, label, Text::EMPTY, 1000)
}

const fn number(key: &'static str, label: Text, range: Range) -> Field {
    Field::number(key, label, Text::EMPTY, range)
}

const fn count(key: &'static str, label: Text) -> Field {
    number(key, label, Range::count(1.0, 1e6))
}

const fn flag(key: &'static str, label: Text) -> Field {
    Field::flag(key, label, Text::EMPTY)
}

const fn choice(key: &'static str, label: Text, choices: &'static [super::Choice]) -> Field {
    Field::choice(key, label, Text::EMPTY, super::Choices::Fixed(choices))
}
