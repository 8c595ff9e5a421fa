//! Any table of the catalogues, sortable, with its errata marked in their cells.

use super::pieces::{PageHead, Source};
use crate::catalog::{Cell, Column, Erratum, Row, Table, sorted_rows};
use crate::text::screen::{catalog as text, results::ERRATUM};
use crate::ui::prelude::*;
use crate::units::{Dimension, Format, Unit};

#[component]
pub(super) fn TablePage(
    table: &'static Table,
    /// A column's key, after a minus if descending.
    sort: String,
) -> impl IntoView {
    let (shell, sort) = (use_shell(), RwSignal::new(sort));
    // The row whose errata are spelt out under it.
    let explained = RwSignal::new(None);
    shell.keep_address(move || links::table(table).with("sort", &sort.get()));
    let rows = move || {
        let sort = sort.get();
        sorted_rows(table, sort.trim_start_matches('-'), sort.starts_with('-'), shell.format.get())
    };
    let headings = table.shown_columns().map(|column| view! { <Sorter column sort /> });
    view! {
        <div class="page catalog" data-table=table.id()>
            <PageHead><span class="vendor">{table.vendor}</span> " " {table.title}<OwnMark is_own=table.is_own() /></PageHead>
            <p class="quiet">{text::TABLE_HELP}</p>
            <div class="panel grid">
                <div class="scroll" tabindex="0" role="group" aria-label=table.title>
                    <table>
                        <thead><tr>{headings.collect_view()}</tr></thead>
                        <tbody><For each=rows key=|row| row.index let:row><TableRow row explained /></For></tbody>
                    </table>
                </div>
            </div>
            <Source table />
        </div>
    }
}

/// The table of temperatures prints a column in each scale.
fn unit_of(column: &Column, format: Format) -> Option<&'static Unit> {
    let (dimension, printed) = column.measure()?;
    Some(if dimension == Dimension::Temperature { printed } else { dimension.unit_in(format.units) })
}

#[component]
fn Sorter(column: &'static Column, sort: RwSignal<String>) -> impl IntoView {
    let format = use_shell().format;
    let direction = move || match sort.get().strip_suffix(column.key)? {
        "" => Some("ascending"),
        "-" => Some("descending"),
        _ => None,
    };
    let next = move || sort.set([if direction() == Some("ascending") { "-" } else { "" }, column.key].concat());
    view! {
        <th scope="col" class:number=column.measure().is_some() data-column=column.key aria-sort=direction>
            <Button on_click=next>
                // A lettered dimension needs only its letter.
                <span class:spoken=column.key.starts_with("dim_")>{column.label}</span>
                <small><i>{column.symbol}</i> " " {move || unit_of(column, format.get()).map(Unit::symbol)}</small>
            </Button>
        </th>
    }
}

fn own_errata(row: Row) -> impl Iterator<Item = &'static Erratum> {
    row.errata().filter(|erratum| !erratum.row.is_empty())
}

#[component]
fn TableRow(row: Row, explained: RwSignal<Option<Row>>) -> impl IntoView {
    let format = use_shell().format;
    let cells = move || {
        let columns = row.table.shown_columns().enumerate();
        columns.map(|(at, column)| cell(row, column, at == 0, explained, format.get())).collect_view()
    };
    view! {
        <tr>{cells}</tr>
        <Show when=move || explained.get() == Some(row)><Explanation row /></Show>
    }
}

#[component]
fn Explanation(row: Row) -> impl IntoView {
    // Under the last row in view, it would open out of sight.
    let notes = NodeRef::<html::Ul>::new();
    browser::reveal_on_mount(notes);
    let errata = own_errata(row).map(|erratum| view! { <li>{erratum.message(row.table)}</li> });
    view! {
        <tr class="explanation">
            <td colspan=row.table.shown_columns().count()><ul class="notes" node_ref=notes>{errata.collect_view()}</ul></td>
        </tr>
    }
}

fn cell(
    row: Row,
    column: &'static Column,
    is_first: bool,
    explained: RwSignal<Option<Row>>,
    format: Format,
) -> AnyView {
    let magnitude = |value: f64| {
        let ((dimension, _), unit) = column.measure().zip(unit_of(column, format))?;
        Some(format.magnitude_in(dimension.of(value), unit))
    };
    let value = match row.cell(column.key) {
        Cell::Number(quantity) => magnitude(quantity.value),
        Cell::List(lengths) => {
            Some(lengths.iter().filter_map(|it| magnitude(it.in_mm())).collect::<Vec<_>>().join("; "))
        }
        _ => row.shown(column.key).map(|words| words.render(format)),
    };
    let value = value.unwrap_or("–".to_owned());
    let erratum = own_errata(row).find(|it| it.column == column.key || (is_first && it.column.is_empty()));
    let erratum = erratum.map(|erratum| {
        let printed = erratum.printed.parse().ok().zip(column.measure()).filter(|_| erratum.printed != erratum.used);
        let printed = printed.and_then(|(number, (dimension, unit))| magnitude(dimension.to_base(number, unit)));
        let is_open = move || explained.get() == Some(row);
        view! {
            <span class="erratum">
                {printed.map(|printed| view! { <s>{printed}</s> })}
                <Button
                    on_click=move || explained.set((!is_open()).then_some(row))
                    attr:title=erratum.message(row.table)
                    attr:aria-expanded=move || is_open().to_string()
                >
                    {ERRATUM}
                </Button>
            </span>
        }
    });
    let is_of_parts = row.table.series.is_some();
    if is_first {
        let name = if is_of_parts {
            view! { <LinkTo link=links::part(row)>{value}</LinkTo> }.into_any()
        } else {
            value.into_any()
        };
        return view! { <th scope="row" class:name=is_of_parts>{name}{erratum}</th> }.into_any();
    }
    let class = if column.measure().is_some() { Some("number") } else { is_of_parts.then_some("name") };
    view! { <td class=class>{value}{erratum}</td> }.into_any()
}
