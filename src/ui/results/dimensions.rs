//! A part's drawing and its row of the table.

use crate::catalog::Row;
use crate::chart;
use crate::duty::Duty;
use crate::select::as_built;
use crate::text::screen::results as text;
use crate::ui::figure::DrawingFigure;
use crate::ui::prelude::*;

/// With the duty's shaft, and in the form that it orders.
#[component]
pub(crate) fn Dimensions(#[prop(into)] part: Signal<Row>, #[prop(into)] duty: Signal<Duty>) -> impl IntoView {
    let drawing = Memo::new(move |_| duty.with(|duty| chart::drawing(part.get(), Some(duty))));
    let built = Memo::new(move |_| duty.with(|duty| as_built(duty.record(), part.get())));
    view! {
        <div class="dimensions">
            {move || drawing.get().map(|drawing| view! { <DrawingFigure drawing /> })}
            <Values part=built />
        </div>
    }
}

/// Every printed value of a row, and its errata.
#[component]
pub(crate) fn Values(#[prop(into)] part: Signal<Row>) -> impl IntoView {
    move || {
        let part = part.get();
        let entries = part.table.shown_columns().skip(1).filter_map(|column| {
            let is_doubted = part.errata().any(|erratum| erratum.column == column.key);
            let value = part.shown(column.key).or(is_doubted.then(|| "–".into()))?;
            Some(view! {
                <div>
                    <dt>{column.label} " " <i>{column.symbol}</i></dt>
                    <dd>{value} {is_doubted.then(|| view! { <span class="derived">{text::ERRATUM}</span> })}</dd>
                </div>
            })
        });
        let errata = part.errata().filter(|erratum| !erratum.row.is_empty());
        view! {
            <div class="dimensions">
                <dl class="facts columns">{entries.collect_view()}</dl>
                <ul class="notes">{errata.map(|it| view! { <li>{it.message(part.table)}</li> }).collect_view()}</ul>
            </div>
        }
    }
}
