//! A part's drawing and its row of the table.

use crate::catalog::{Column, Row};
use crate::chart;
use crate::duty::Duty;
use crate::select::as_built;
use crate::text::screen::{chart::ON_VENDORS_DRAWING, results as text};
use crate::ui::figure::DrawingFigure;
use crate::ui::prelude::*;

/// With the duty's shaft, and in the form that it orders.
#[component]
pub(crate) fn Dimensions(
    #[prop(into)] part: Signal<Row>,
    #[prop(into)] duty: Signal<Duty>,
    #[prop(optional)] on_paper: bool,
) -> impl IntoView {
    let drawing = Memo::new(move |_| duty.with(|duty| chart::drawing(part.get(), Some(duty))));
    let built = Memo::new(move |_| duty.with(|duty| as_built(duty.record(), part.get())));
    view! {
        <div class="dimensions">
            {move || drawing.get().map(|drawing| view! { <DrawingFigure drawing /> })}
            <Values part=built on_paper />
        </div>
    }
}

/// Every printed value of a row, and its errata. The letters that point nowhere are folded away, except on paper.
#[component]
pub(crate) fn Values(#[prop(into)] part: Signal<Row>, #[prop(optional)] on_paper: bool) -> impl IntoView {
    move || {
        let part = part.get();
        let drawn = chart::drawing(part, None).map(|drawing| drawing.lettered).unwrap_or_default();
        let (unplaced, known): (Vec<_>, Vec<_>) =
            part.table.shown_columns().skip(1).partition(|it| it.key.starts_with("dim_") && !drawn.contains(&it.key));
        let letters = unplaced.iter().any(|column| value_of(part, column).is_some()).then(|| {
            let list = move || entries(part, &unplaced);
            if on_paper {
                return view! { <div><p class="quiet">{ON_VENDORS_DRAWING}</p>{list()}</div> }.into_any();
            }
            let id = format!("letters:{}", part.table.id());
            view! { <Fold id class="fold letters" title=|| ON_VENDORS_DRAWING>{list()}</Fold> }.into_any()
        });
        let errata = part.errata().filter(|erratum| !erratum.row.is_empty());
        view! {
            <div class="dimensions">
                {entries(part, &known)}
                {letters}
                <ul class="notes">{errata.map(|it| view! { <li>{it.message(part.table)}</li> }).collect_view()}</ul>
            </div>
        }
    }
}

/// With whether an erratum touches it. None for a blank cell that nobody doubts.
fn value_of(part: Row, column: &Column) -> Option<(Arg, bool)> {
    let is_doubted = part.errata().any(|erratum| erratum.column == column.key);
    Some((part.shown(column.key).or(is_doubted.then(|| "–".into()))?, is_doubted))
}

fn entries(part: Row, columns: &[&'static Column]) -> AnyView {
    let entries = columns.iter().filter_map(|column| {
        let (value, is_doubted) = value_of(part, column)?;
        Some(view! {
            <div>
                <dt>{column.label} " " <i>{column.symbol}</i></dt>
                <dd>{value} {is_doubted.then(|| view! { <span class="derived">{text::ERRATUM}</span> })}</dd>
            </div>
        })
    });
    view! { <dl class="facts columns">{entries.collect_view()}</dl> }.into_any()
}
