//! Every erratum of the tables, in the user's language.

use crate::catalog::{Erratum, Table};
use crate::text::screen::help as text;
use crate::ui::prelude::*;

#[component]
pub(super) fn Errata() -> impl IntoView {
    let tables = use_catalog().tables().filter(|table| !table.errata.is_empty());
    view! {
        <p>{text::ERRATA_INTRODUCTION}</p>
        <div class="panel errata-by-table">{tables.map(|table| view! { <TableErrata table /> }).collect_view()}</div>
    }
}

#[component]
fn TableErrata(table: &'static Table) -> impl IntoView {
    let title = move || view! { <span><b>{table.vendor}</b> " " {table.title}</span><span class="quiet">{table.errata.len()}</span> };
    let entry = move |erratum: &'static Erratum| {
        let label = if erratum.row.is_empty() { text::WHOLE_TABLE } else { Text::same(erratum.row) };
        view! { <Fact label>{erratum.message(table)}</Fact> }
    };
    view! {
        <Fold id=["errata ", table.id()].concat() title>
            <dl class="facts">{table.errata.iter().map(entry).collect_view()}</dl>
            <p><LinkTo link=links::table(table)>{text::SEE_THE_TABLE}</LinkTo></p>
        </Fold>
    }
}
