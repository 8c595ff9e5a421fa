//! What each series does with each field of its form, so that nothing stated is ignored by oversight.

mod declarations;
#[cfg(test)]
mod tests;

use super::{Level, Note};
use crate::catalog::Table;
use crate::duty::{Field, Kind, Record};
use crate::text::further as text;

/// Every field of the form stands in exactly one of the two lists.
struct Coverage {
    kind: Kind,
    series: &'static [&'static Table],
    /// A check reads it, or the answer names it.
    read: &'static [&'static [&'static Field]],
    /// It cannot make the part unsafe, and is only passed on to the vendor.
    passed_on: &'static [&'static [&'static Field]],
}

impl Coverage {
    fn of(kind: Kind, series: &Table) -> Option<&'static Self> {
        declarations::ALL.iter().find(|it| it.kind == kind && it.series.contains(&series))
    }

    fn reads(&self, field: &Field) -> bool {
        self.read.iter().any(|fields| fields.contains(&field))
    }

    fn passes_on(&self, field: &Field) -> bool {
        self.passed_on.iter().any(|fields| fields.contains(&field))
    }
}

/// Names what the calculator's form states and a series does not read. A field with no declaration is a warning.
pub(super) fn unread_fields(kind: Kind, duty: &Record, series: &Table) -> impl Iterator<Item = Note> {
    let coverage = Coverage::of(kind, series);
    let unread =
        kind.form().shown_fields().filter(|field| duty.has(field) && !coverage.is_some_and(|it| it.reads(field)));
    let (passed_on, undeclared): (Vec<_>, Vec<_>) =
        unread.partition(|field| coverage.is_some_and(|it| it.passes_on(field)));
    let note = |level, words: fn(_) -> _, fields: Vec<&Field>| {
        (!fields.is_empty()).then(|| Note { level, message: words(fields.iter().map(|field| field.label).collect()) })
    };
    let undeclared = note(Level::Warning, text::stated_but_not_checked, undeclared);
    undeclared.into_iter().chain(note(Level::Info, text::only_passed_on, passed_on))
}
