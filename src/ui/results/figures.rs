//! The charts and the drawing of the part that is shown.

use super::group::open_lines;
use crate::catalog::Row;
use crate::chart::{self, Chart};
use crate::select::Outcome;
use crate::text::screen::results as text;
use crate::ui::figure::{ChartFigure, DrawingFigure};
use crate::ui::prelude::*;

/// Of the session in context. It draws nothing where there is no picture, as for a drive train.
#[component]
pub(crate) fn Figures() -> impl IntoView {
    let session = use_session();
    let outcome = move || session.outcome.get().filter(|_| session.is_idle.get());
    let part = Memo::new(move |_| shown_part(session, &*outcome()?));
    let charts = Memo::new(move |_| outcome().map(|it| charts_of(session, &it, part.get())).unwrap_or_default());
    let drawing = Memo::new(move |_| chart::drawing(part.get()?, Some(&outcome()?.duty)));

    let chart_keys = move || (0..charts.with(Vec::len)).map(|index| index.to_string()).collect();
    let chart_at = move |key: String| latest(move || charts.with(|all| all.get(key.parse::<usize>().ok()?).cloned()));
    let title =
        move || part.get().map_or(Arg::from(text::FIGURES), |it| text::figures_of(it.table.vendor, it.name()).into());
    view! {
        <Show when=move || !charts.with(Vec::is_empty) || drawing.with(Option::is_some)>
            <div class="bar"><h2>{title}</h2></div>
            <div class="figures">
                <ForIds ids=chart_keys let:key>{chart_at(key).map(|chart| view! { <ChartFigure chart /> })}</ForIds>
                <Show when=move || drawing.with(Option::is_some)>
                    {latest(move || drawing.get()).map(|drawing| view! { <DrawingFigure drawing /> })}
                </Show>
            </div>
        </Show>
    }
}

/// The part that was asked about, or else the pick of the line that was opened last, or else the leading one.
fn shown_part(session: Session, outcome: &Outcome) -> Option<Row> {
    if session.setting("part").is_some() {
        return session.named_parts().first().copied();
    }
    let pick_of = |id: &String| outcome.series.iter().find(|series| series.table.id() == id)?.picked();
    Some(open_lines(session.shell).iter().find_map(pick_of).or_else(|| outcome.leading()?.picked())?.row)
}

/// A part that was asked about stands among its own series only.
fn charts_of(session: Session, outcome: &Outcome, part: Option<Row>) -> Vec<Chart> {
    if session.setting("part").is_none() {
        return chart::charts(outcome, part);
    }
    let series = outcome.series.iter().find(|series| Some(series.table) == part.map(|part| part.table));
    series.map(|series| chart::charts_of_series(&outcome.duty, series, part)).unwrap_or_default()
}
