//! Who is asking. It is no part of any duty, so it never enters a link.

use super::{Field, Form, Section};
use crate::duty::typed::{FieldOf, fields};
use crate::text::{Text, document as text, screen::report};

pub(crate) static FORM: Form = Form {
    id: "contact",
    title: text::CONTACT,
    sections: &[Section { title: text::CONTACT, fields: DETAILS }, Section::for_questionnaire(fields![AUTHOR])],
    example: "",
    cross_check: |_, _| {},
};

/// What a request carries.
pub(crate) static DETAILS: &[&Field] = &[
    &line("person", text::PERSON).field,
    &line("company", text::COMPANY).field,
    &line("job_title", text::JOB_TITLE).field,
    &line("department", text::DEPARTMENT).field,
    &line("email", Text::same("E-mail")).field,
    &line("phone", text::PHONE).field,
    &line("fax", Text::same("Fax")).field,
    &line("address", text::ADDRESS).field,
    &line("city", text::CITY).field,
    &line("state", text::STATE).field,
    &line("postcode", text::POSTCODE).field,
    &line("country", text::COUNTRY).field,
];

/// Of a calculation sheet.
pub(crate) static AUTHOR: FieldOf<String> = line("author", text::AUTHOR);

/// Heads every signed document.
pub(crate) static FIRM_FORM: Form = Form {
    id: "firm",
    title: report::YOUR_FIRM,
    sections: &[Section { title: report::YOUR_FIRM, fields: fields![FIRM, FIRM_DETAILS, REGISTRATION] }],
    example: "",
    cross_check: |_, _| {},
};

pub(crate) static FIRM: FieldOf<String> = line("firm", report::FIRM);
pub(crate) static FIRM_DETAILS: FieldOf<String> = line("firm_details", report::FIRM_DETAILS);
pub(crate) static REGISTRATION: FieldOf<String> = line("registration", report::REGISTRATION);

const fn line(key: &'static str, label: Text) -> FieldOf<String> {
    FieldOf::text(key, label, Text::EMPTY, 200)
}
