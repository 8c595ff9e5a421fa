//! Any table of the catalogues, sortable, with its errata marked in their cells.

use crate::catalog::{Cell, Column, Erratum, Row, Table};
use crate::text::screen::{catalog as text, results::ERRATUM};
use crate::ui::state::links;
use crate::ui::view::prelude::*;
use crate::units::{Dimension, Format, Unit, parse_float};
use std::cmp::Ordering;

#[derive(Clone, Copy)]
struct State {
    table: &'static Table,
    /// A column's key, after a minus if descending.
    sort: RwSignal<String>,
    /// The row whose errata are spelt out under it.
    explained: RwSignal<Option<Row>>,
}

pub(super) fn page(shell: Shell, table: &'static Table, sort: &str) -> View {
    let state = State { table, sort: RwSignal::new(sort.to_owned()), explained: RwSignal::new(None) };
    shell.keep_address(move || links::table(table).with("sort", &state.sort.get()));
    let general = table.errata.iter().filter(|erratum| erratum.row.is_empty());
    el("div.page catalog")
        .attr("data-table", table.id())
        .child(super::page_head(Vec::new(), super::vendor_and(table, table.title.into())))
        .child(el("p.quiet").child(text::TABLE_HELP))
        .child(el("div.panel grid").child(live(move || grid(state, shell.format.get()))))
        .child(el("ul.notes").children(general.map(|erratum| el("li").child(erratum.message(table)))))
        .child(super::source(table))
}

fn grid(state: State, format: Format) -> View {
    let (sort, columns) = (state.sort.get(), state.table.shown_columns().collect::<Vec<_>>());
    let (key, descending) = sort.strip_prefix('-').map_or((sort.as_str(), false), |key| (key, true));
    let headings = columns.iter().map(|column| {
        let direction = (column.key == key).then_some(if descending { "descending" } else { "ascending" });
        column_heading(state, column, direction, format)
    });
    let mut rows = Vec::new();
    for row in sorted(state.table, key, descending, format) {
        let explained = state.explained.get() == Some(row);
        let cells = columns.iter().enumerate().map(|(at, column)| row_cell(state, row, column, at == 0, format));
        rows.push(el("tr").children(cells));
        if explained {
            let errata = own_errata(row).map(|erratum| el("li").child(erratum.message(row.table)));
            let cell = cell(el("ul.notes").children(errata)).attr("colspan", columns.len());
            rows.push(el("tr.explanation").child(cell));
        }
    }
    table(state.table.title, headings.collect(), rows)
}

/// Blanks come last either way. Part names keep the catalogue's order, which is by size.
fn sorted(table: &'static Table, key: &str, descending: bool, format: Format) -> Vec<Row> {
    let value = |row: Row| match row.cell(key) {
        _ if matches!(key, "part" | "size") => Some((row.index as f64, String::new())),
        Cell::Number(quantity) => Some((quantity.value, String::new())),
        Cell::List(lengths) => Some((lengths.iter().map(|it| it.in_mm()).reduce(f64::max)?, String::new())),
        _ => {
            let words = crate::text::fold(&row.shown(key)?.render(format));
            // M8 comes before M10.
            let digits = words.trim_start_matches('m').split(|c: char| !c.is_ascii_digit()).next();
            Some((digits.and_then(parse_float).unwrap_or(0.0), words))
        }
    };
    let (values, mut rows): (Vec<_>, Vec<_>) = table.rows().map(|row| (value(row), row)).unzip();
    crate::order::sort_by(&mut rows, &|a, b| {
        let (a, b) = (&values[a.index], &values[b.index]);
        let order = if descending { b.partial_cmp(a) } else { a.partial_cmp(b) };
        a.is_none().cmp(&b.is_none()).then(order.unwrap_or(Ordering::Equal))
    });
    rows
}

/// The table of temperatures prints a column in each scale.
fn unit_of(column: &Column, format: Format) -> Option<&'static Unit> {
    let (dimension, printed) = column.measure()?;
    Some(if dimension == Dimension::Temperature { printed } else { dimension.unit_in(format.units) })
}

fn column_heading(state: State, column: &'static Column, direction: Option<&'static str>, format: Format) -> View {
    let next = [if direction == Some("ascending") { "-" } else { "" }, column.key].concat();
    // A lettered dimension needs only its letter.
    let label = if column.key.starts_with("dim_") { spoken(column.label) } else { el("span").child(column.label) };
    let unit = unit_of(column, format).map_or("", Unit::symbol);
    let sorter = button(label, move |_| state.sort.set(next.clone()))
        .child(el("small").child(el("i").child(column.symbol)).child(" ").child(unit));
    let heading = if column.measure().is_some() { number_heading(sorter) } else { heading(sorter) };
    heading.attr("data-column", column.key).attr_if(direction.is_some(), "aria-sort", direction.unwrap_or_default())
}

fn own_errata(row: Row) -> impl Iterator<Item = &'static Erratum> {
    row.errata().filter(|erratum| !erratum.row.is_empty())
}

fn row_cell(state: State, row: Row, column: &'static Column, is_first: bool, format: Format) -> View {
    let magnitude = |value: f64| {
        let ((dimension, _), unit) = column.measure().zip(unit_of(column, format))?;
        Some(format.magnitude_in(dimension.of(value), unit))
    };
    let value: Option<Arg> = match row.cell(column.key) {
        Cell::Number(quantity) => magnitude(quantity.value).map(Arg::from),
        Cell::List(lengths) => {
            Some(lengths.iter().filter_map(|it| magnitude(it.in_mm())).collect::<Vec<_>>().join("; ").into())
        }
        _ => row.shown(column.key),
    };
    let value = value.unwrap_or("–".into());
    let cell = match column.measure() {
        _ if is_first && row.table.series.is_some() => {
            row_heading(link_to(&links::part(row), value)).attr("class", "name")
        }
        _ if is_first => row_heading(value),
        Some(_) => number_cell(Some(value)),
        None => cell(value).attr_if(row.table.series.is_some(), "class", "name"),
    };
    let erratum = own_errata(row).find(|it| it.column == column.key || (is_first && it.column.is_empty()));
    cell.maybe(erratum.map(|erratum| {
        let printed = parse_float(erratum.printed).zip(column.measure()).filter(|_| erratum.printed != erratum.used);
        let printed = printed.and_then(|(number, (dimension, unit))| magnitude(dimension.to_base(number, unit)));
        let is_open = state.explained.get() == Some(row);
        let explain = button(ERRATUM, move |_| state.explained.set((!is_open).then_some(row)))
            .attr("title", erratum.message(row.table))
            .attr("aria-expanded", if is_open { "true" } else { "false" });
        el("span.erratum").maybe(printed.map(|printed| el("s").child(printed))).child(explain)
    }))
}
