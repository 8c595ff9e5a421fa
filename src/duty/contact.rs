//! Who is asking. It is no part of any duty, so it never enters a link.

use super::{Field, Form, Section};
use crate::text::{Text, document as text};

pub(crate) static FORM: Form = Form {
    id: "contact",
    title: text::CONTACT,
    sections: &[Section { title: text::CONTACT, fields: DETAILS }, Section::further(&[&AUTHOR])],
    example: "",
    cross_check: |_, _| {},
};

/// What a request carries.
pub(crate) static DETAILS: &[&Field] = &[
    &line("person", text::PERSON),
    &line("company", text::COMPANY),
    &line("job_title", text::JOB_TITLE),
    &line("department", text::DEPARTMENT),
    &line("email", Text::same("E-mail")),
    &line("phone", text::PHONE),
    &line("fax", Text::same("Fax")),
    &line("address", text::ADDRESS),
    &line("city", text::CITY),
    &line("state", text::STATE),
    &line("postcode", text::POSTCODE),
    &line("country", text::COUNTRY),
];

/// Of a calculation sheet.
pub(crate) static AUTHOR: Field = line("author", text::AUTHOR);

const fn line(key: &'static str, label: Text) -> Field {
    Field::text(key, label, Text::EMPTY, 200)
}
