//! What each series does with each field of its form, so that nothing stated is ignored by oversight.

#[cfg(test)]
mod tests;

use super::{Level, Method, Note, questionnaire_for};
use crate::catalog::Table;
use crate::duty::{Field, Kind, Record, other_make};
use crate::text::questionnaire as text;

pub(crate) type Fields = &'static [&'static Field];

/// Every field of the form stands in exactly one of the two lists.
pub(crate) struct Coverage {
    /// A check reads it, or the answer names it.
    pub read: &'static [Fields],
    /// It cannot make the part unsafe, and is only passed on to the vendor.
    pub passed_on: &'static [Fields],
}

impl Coverage {
    fn reads(&self, field: &Field) -> bool {
        self.read.iter().any(|fields| fields.contains(&field))
    }

    fn passes_on(&self, field: &Field) -> bool {
        self.passed_on.iter().any(|fields| fields.contains(&field))
    }
}

/// Whether a series' method may read a field, or its vendor asks for it with a request.
pub(crate) fn concerns(kind: Kind, series: &Table, field: &Field) -> bool {
    let is_passed_on = Method::of(kind, series).is_some_and(|method| (method.coverage)(series).passes_on(field));
    !other_make::FIELDS.contains(&field) && (!is_passed_on || questionnaire_for(series).asks(field))
}

/// Names what the calculator's form states and a series does not read. A field with no declaration is a warning.
pub(super) fn unread_fields(coverage: &Coverage, kind: Kind, duty: &Record) -> impl Iterator<Item = Note> + use<> {
    let unread = kind.form().shown_fields().filter(|field| duty.has(field) && !coverage.reads(field));
    // These describe another part, and not the duty.
    let unread = unread.filter(|field| !other_make::FIELDS.contains(field));
    let (passed_on, undeclared): (Vec<_>, Vec<_>) = unread.partition(|field| coverage.passes_on(field));
    let note = |level, words: fn(_) -> _, fields: Vec<&Field>| {
        (!fields.is_empty()).then(|| Note { level, message: words(fields.iter().map(|field| field.label).collect()) })
    };
    let undeclared = note(Level::Warning, text::stated_but_not_checked, undeclared);
    undeclared.into_iter().chain(note(Level::Info, text::only_passed_on, passed_on))
}
