//! The inputs on a sheet.

use crate::document::{as_typed, by_default, joined};
use crate::duty::questionnaire::enquiry;
use crate::duty::{Draft, Duty, Field, Input};
use crate::text::{document, screen::documents as text};
use crate::ui::view::prelude::*;

pub(super) fn inputs(draft: &Draft) -> View {
    listed(draft, &|field| as_typed(draft, field, None))
}

/// Nobody typed these, so they are rounded as in the formulas.
pub(super) fn derived(duty: &Duty) -> View {
    let draft = Draft::from_record(duty.kind().form(), duty.record(), Default::default());
    listed(&draft, &|field| field.shown(duty.record().get(field)?))
}

/// What was stated, then the defaults that stand in for what was not. Prices and quantities stay off the sheet.
fn listed(draft: &Draft, shown: &dyn Fn(&Field) -> Option<Arg>) -> View {
    let stated = || draft.form.fields().filter(|field| draft.states(field) && !enquiry::FIELDS.contains(field));
    let values = stated().filter_map(|field| Some(fact(field.label, shown(field)?)));
    // An unticked box assumes nothing.
    let assumes = |field: &&Field| !draft.states(field) && !matches!(field.input, Input::Flag { default: false });
    let default = |field: &Field| Some(Arg::from(document::labelled(field.label.into(), by_default(draft, field)?)));
    let defaults = joined(draft.form.shown_fields().filter(assumes).filter_map(default).collect());
    el("div.stack")
        .child(el("dl.facts columns inputs").children(values))
        .children(stated().filter_map(|field| rows(draft, field)))
        .maybe(defaults.map(|defaults| el("p.quiet").child(text::by_default(defaults))))
}

/// Without the columns that no row fills.
fn rows(draft: &Draft, field: &'static Field) -> Option<View> {
    let Input::Rows { noun, fields, .. } = field.input else { return None };
    let (count, typed) = (draft.row_count(field), |cell: &Field, index| as_typed(draft, cell, Some((field, index))));
    let columns: Vec<_> = fields.iter().filter(|cell| (0..count).any(|index| typed(cell, index).is_some())).collect();
    let noun = if columns.iter().any(|cell| cell.label.in_each_language().eq(noun.in_each_language())) {
        Text::same("#")
    } else {
        noun
    };
    let headings = [noun].into_iter().chain(columns.iter().map(|cell| cell.label)).map(heading).collect();
    let row = |index: usize| {
        let cells = columns.iter().map(|column| cell(typed(column, index).unwrap_or("–".into())));
        el("tr").child(row_heading(index + 1)).children(cells)
    };
    Some(table(field.label, headings, (0..count).map(row).collect()))
}
