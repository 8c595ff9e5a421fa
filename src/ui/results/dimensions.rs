//! A part's drawing and its row of the table.

use crate::catalog::Row;
use crate::duty::Duty;
use crate::text::screen::results as text;
use crate::ui::figure;
use crate::ui::prelude::*;

/// With a duty, the drawing shows its shaft.
pub(crate) fn dimensions(part: Row, duty: Option<&Duty>) -> View {
    let entries = part.cells().skip(1).filter_map(|(column, cell)| {
        let label = el("span").child(column.label).child(" ").child(el("i").child(column.symbol));
        let doubted = part.errata().any(|erratum| erratum.column == column.key);
        Some(fact(
            label,
            el("span").child(cell.shown()?).maybe(doubted.then(|| el("span.derived").child(text::ERRATUM))),
        ))
    });
    let errata = part.errata().filter(|erratum| !erratum.row.is_empty());
    el("div.dimensions")
        .maybe(crate::chart::drawing(part, duty).map(|drawing| figure::drawing(&drawing)))
        .child(el("dl.facts columns").children(entries))
        .child(el("ul.notes").children(errata.map(|erratum| el("li").child(erratum.message(part.table)))))
}
