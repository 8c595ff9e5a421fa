//! The tilt readings of a slewing ring in service.

use super::slewing::ELEMENT_DIAMETER;
use super::{Choice, Choices, Field, Form, Range, Section};
use crate::catalog::{Kaydon, TABLES};
use crate::text::Text;
use crate::text::slewing::tools as text;
use crate::units::Dimension;

pub(crate) static FORM: Form = Form {
    id: "wear-check",
    title: text::WEAR,
    sections: &[
        Section { title: text::WEAR, fields: &[&RING, &ELEMENT, &ELEMENT_DIAMETER] },
        Section { title: text::FIRST_READINGS, fields: &[&FIRST[0], &FIRST[1], &FIRST[2], &FIRST[3]] },
        Section { title: text::LATEST_READINGS, fields: &[&LATEST[0], &LATEST[1], &LATEST[2], &LATEST[3]] },
    ],
    example: "",
    cross_check: |_, _| {},
};

pub(crate) static RING: Field = Field::choice("ring", text::RING, text::RING_HELP, Choices::Listed(rings));
pub(crate) static ELEMENT: Field = Field::choice(
    "element",
    text::ELEMENT,
    text::ELEMENT_HELP,
    Choices::Fixed(&[Choice::new("ball", text::BALLS), Choice::new("roller", text::ROLLERS)]),
);
pub(crate) static FIRST: [Field; 4] = [
    reading("first_0_mm", text::FIRST_0),
    reading("first_90_mm", text::FIRST_90),
    reading("first_180_mm", text::FIRST_180),
    reading("first_270_mm", text::FIRST_270),
];
pub(crate) static LATEST: [Field; 4] = [
    reading("latest_0_mm", text::LATEST_0),
    reading("latest_90_mm", text::LATEST_90),
    reading("latest_180_mm", text::LATEST_180),
    reading("latest_270_mm", text::LATEST_270),
];

const fn reading(key: &'static str, label: Text) -> Field {
    Field::number(key, label, Text::EMPTY, Range::new(Dimension::Length, 0.0, 100.0))
}

fn rings() -> Vec<Choice> {
    let parts = TABLES.iter().flat_map(|table| table.rows()).filter(|row| row.typed::<Kaydon>().is_some());
    parts.map(|row| Choice { id: row.name(), label: Text::same(row.name()), group: Some(row.table.title) }).collect()
}
