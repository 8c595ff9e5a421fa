//! The tilt readings of a slewing ring in service.

use super::slewing::ELEMENT_DIAMETER;
use super::{Choice, Form, Range, Section};
use crate::catalog::{Catalog, Kaydon};
use crate::duty::typed::{FieldOf, choices, fields};
use crate::text::Text;
use crate::text::slewing::tools as text;
use crate::units::{Dimension, Length};

pub(crate) static FORM: Form = Form {
    id: "wear-check",
    title: text::WEAR,
    sections: &[
        Section { title: text::WEAR, fields: fields![RING, ELEMENT, ELEMENT_DIAMETER] },
        Section { title: text::FIRST_READINGS, fields: fields![FIRST[0], FIRST[1], FIRST[2], FIRST[3]] },
        Section { title: text::LATEST_READINGS, fields: fields![LATEST[0], LATEST[1], LATEST[2], LATEST[3]] },
    ],
    example: "",
    cross_check: |_, _| {},
};

choices! {
    /// The choices of `element`.
    RollingElement {
        Ball = "ball", text::BALLS;
        Roller = "roller", text::ROLLERS;
    }
}

pub(crate) static RING: FieldOf<&'static str> = FieldOf::listed("ring", text::RING, text::RING_HELP, rings);
pub(crate) static ELEMENT: FieldOf<RollingElement> = FieldOf::choice("element", text::ELEMENT, text::ELEMENT_HELP);
pub(crate) static FIRST: [FieldOf<Length>; 4] = [
    reading("first_0_mm", text::FIRST_0),
    reading("first_90_mm", text::FIRST_90),
    reading("first_180_mm", text::FIRST_180),
    reading("first_270_mm", text::FIRST_270),
];
pub(crate) static LATEST: [FieldOf<Length>; 4] = [
    reading("latest_0_mm", text::LATEST_0),
    reading("latest_90_mm", text::LATEST_90),
    reading("latest_180_mm", text::LATEST_180),
    reading("latest_270_mm", text::LATEST_270),
];

pub(super) const fn reading(key: &'static str, label: Text) -> FieldOf<Length> {
    FieldOf::number(key, label, Text::EMPTY, Range::new(Dimension::Length, 0.0, 100.0))
}

fn rings() -> Vec<Choice> {
    let parts =
        Catalog::built_in().series().flat_map(|table| table.rows()).filter(|row| row.typed::<Kaydon>().is_some());
    parts.map(|row| Choice { id: row.name(), label: Text::same(row.name()), group: Some(row.table.title) }).collect()
}
