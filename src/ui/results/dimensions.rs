//! A part's drawing and its row of the table.

use crate::catalog::Row;
use crate::duty::Duty;
use crate::select::backstop::as_built;
use crate::text::screen::results as text;
use crate::ui::figure;
use crate::ui::view::prelude::*;

/// With the duty's shaft, and in the form that it orders.
pub(crate) fn dimensions(part: Row, duty: &Duty) -> View {
    let drawing = crate::chart::drawing(part, Some(duty)).map(|drawing| figure::drawing(&drawing));
    el("div.dimensions").maybe(drawing).child(values(as_built(duty.record(), part)))
}

/// Every printed value of a row, and its errata.
pub(crate) fn values(part: Row) -> View {
    let entries = part.table.shown_columns().skip(1).filter_map(|column| {
        let label = el("span").child(column.label).child(" ").child(el("i").child(column.symbol));
        let doubted = part.errata().any(|erratum| erratum.column == column.key);
        let value = part.shown(column.key).or(doubted.then(|| "–".into()))?;
        Some(fact(label, el("span").child(value).maybe(doubted.then(|| el("span.derived").child(text::ERRATUM)))))
    });
    let errata = part.errata().filter(|erratum| !erratum.row.is_empty());
    el("div.dimensions")
        .child(el("dl.facts columns").children(entries))
        .child(el("ul.notes").children(errata.map(|erratum| el("li").child(erratum.message(part.table)))))
}
