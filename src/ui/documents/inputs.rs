//! The inputs on a sheet.

use crate::document::{as_typed, by_default, joined};
use crate::duty::questionnaire::enquiry;
use crate::duty::{Draft, Duty, Field, Input, Place, Record};
use crate::text::{document, screen::documents as text};
use crate::ui::prelude::*;

#[component]
pub(super) fn TypedInputs(
    #[prop(into)] draft: Signal<Draft>,
    /// Whether its rows were worked out, and so are rounded as in the formulas.
    #[prop(optional, into)]
    has_derived_rows: Signal<bool>,
) -> impl IntoView {
    move || {
        let draft = draft.get();
        let record = has_derived_rows.get().then(|| draft.read().ok()).flatten();
        listed(&draft, &|field, place| match record.as_ref().zip(place) {
            Some((record, _)) => rounded(record, field, place),
            None => as_typed(&draft, field, place),
        })
    }
}

/// Nobody typed these, so they are rounded as in the formulas.
#[component]
pub(super) fn DerivedInputs(#[prop(into)] duty: Signal<Duty>) -> impl IntoView {
    move || {
        let duty = duty.get();
        let draft = Draft::from_record(duty.kind().form(), duty.record(), Default::default());
        listed(&draft, &|field, place| rounded(duty.record(), field, place))
    }
}

fn rounded(record: &Record, field: &Field, place: Place) -> Option<Arg> {
    let holder = place.map_or(Some(record), |(table, index)| record.rows_in(table).get(index))?;
    field.shown(holder.get(field)?)
}

type Shown<'a> = &'a dyn Fn(&Field, Place) -> Option<Arg>;

/// What was stated, then the defaults that stand in for what was not. Prices and quantities stay off the sheet.
fn listed(draft: &Draft, shown: Shown) -> AnyView {
    let stated = || draft.form.fields().filter(|field| draft.states(field) && !enquiry::FIELDS.contains(field));
    let fact = |field: &Field| {
        let label = field.label;
        shown(field, None).map(|value| view! { <Fact label>{value}</Fact> })
    };
    // An unticked box assumes nothing.
    let assumes = |field: &&Field| !draft.states(field) && !matches!(field.input, Input::Flag { default: false });
    let default = |field: &Field| Some(Arg::from(document::labelled(field.label.into(), by_default(draft, field)?)));
    let defaults = joined(draft.form.shown_fields().filter(assumes).filter_map(default).collect());
    view! {
        <div class="stack">
            <dl class="facts columns inputs">{stated().filter_map(fact).collect_view()}</dl>
            {stated().filter_map(|field| rows(draft, field, shown)).collect_view()}
            {defaults.map(|defaults| view! { <p class="quiet">{text::by_default(defaults)}</p> })}
        </div>
    }
    .into_any()
}

/// Without the columns that no row fills.
fn rows(draft: &Draft, field: &'static Field, shown: Shown) -> Option<AnyView> {
    let Input::Rows { noun, fields, .. } = field.input else { return None };
    let (count, typed) = (draft.row_count(field), |cell: &Field, index| shown(cell, Some((field, index))));
    let columns: Vec<_> = fields.iter().filter(|cell| (0..count).any(|index| typed(cell, index).is_some())).collect();
    let is_taken = columns.iter().any(|cell| cell.label.in_each_language().eq(noun.in_each_language()));
    let noun = if is_taken { Text::same("#") } else { noun };
    let headings: Vec<_> = [noun].into_iter().chain(columns.iter().map(|cell| cell.label)).map(Heading::text).collect();
    let row = |index: usize| {
        let cells = columns.iter().map(|column| view! { <td>{typed(column, index).unwrap_or("–".into())}</td> });
        view! { <tr><th scope="row">{index + 1}</th>{cells.collect_view()}</tr> }
    };
    let rows = (0..count).map(row).collect_view();
    let name = field.label;
    (!columns.is_empty()).then(|| {
        view! { <div><p class="label">{name}</p><ScrollTable name headings>{rows}</ScrollTable></div> }.into_any()
    })
}
