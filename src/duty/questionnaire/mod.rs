//! The vendors' questionnaires, and the fields that only they ask for. Those are part of the duty, but a calculator does
//! not show them.

pub(crate) mod enquiry;
pub(crate) mod installation;
mod items;
pub(crate) mod ring;

pub(crate) use items::{Item, Questionnaire, item, section};

use super::Range;
use super::typed::{FieldOf, FixedChoice};
use crate::text::Text;
use crate::units::Measure;

const fn line(key: &'static str, label: Text) -> FieldOf<String> {
    FieldOf::text(key, label, Text::EMPTY, 120)
}

const fn paragraph(key: &'static str, label: Text) -> FieldOf<String> {
    FieldOf::text(key, label, Text::EMPTY, 1000)
}

const fn number<Q: Measure>(key: &'static str, label: Text, range: Range) -> FieldOf<Q> {
    FieldOf::number(key, label, Text::EMPTY, range)
}

const fn count(key: &'static str, label: Text) -> FieldOf<f64> {
    number(key, label, Range::count(1.0, 1e6))
}

const fn flag(key: &'static str, label: Text) -> FieldOf<bool> {
    FieldOf::flag(key, label, Text::EMPTY)
}

const fn choice<C: FixedChoice>(key: &'static str, label: Text) -> FieldOf<C> {
    FieldOf::choice(key, label, Text::EMPTY)
}
