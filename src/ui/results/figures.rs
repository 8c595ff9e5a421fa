//! The charts and the drawing under the cards.

use crate::catalog::Row;
use crate::chart::{self, Chart};
use crate::duty::Duty;
use crate::select::{Outcome, Series};
use crate::text::screen::results as text;
use crate::ui::figure;
use crate::ui::view::prelude::*;

#[derive(Clone, Copy, Default)]
pub(super) struct Figures {
    /// The id of a series.
    shown: RwSignal<String>,
}

impl Figures {
    /// For the pick of the series that was chosen, or else the leading one.
    pub fn of_picks(self, session: Session, outcome: &Outcome, fitting: &[&Series]) -> Option<View> {
        let shown = session.is_idle.get().then_some(self.shown)?;
        let picks: Vec<Row> = fitting.iter().filter_map(|series| Some(series.picked()?.row)).collect();
        let part = shown.with(|id| picks.iter().find(|part| part.table.id() == id).or(picks.first()).copied());
        // An Omega spacer has the same name with and without extensions.
        let label = |part: &Row| match picks.iter().filter(|other| other.name() == part.name()).count() {
            1 => [part.table.vendor, part.name()].join(" ").into(),
            _ => Arg::List(vec![part.name().into(), part.table.title.into()]),
        };
        let options = picks.iter().map(|part| (part.table.id().to_owned(), label(part))).collect();
        let chooser = dropdown(options, part.map_or("", |part| part.table.id()), move |id| shown.set(id));
        let bar = el("div.bar")
            .child(el("h2").child(text::FIGURES))
            .child(el("label.inline").child(text::SHOW).child(chooser));
        let figures = figures(session, chart::charts(outcome, part), &outcome.duty, part);
        Some(el("div.stack").maybe((picks.len() > 1).then_some(bar)).child(figures))
    }
}

/// For a part that was asked about, among its own series.
pub(super) fn of_part(session: Session, outcome: &Outcome, part: Row) -> Option<View> {
    let series = outcome.series.iter().find(|series| series.table == part.table)?;
    Some(figures(session, chart::charts_of_series(&outcome.duty, series, Some(part)), &outcome.duty, Some(part)))
}

fn figures(session: Session, charts: Vec<Chart>, duty: &Duty, part: Option<Row>) -> View {
    let charts = charts.into_iter().map(|chart| figure::chart(session.shell, chart));
    let drawing = part.and_then(|part| chart::drawing(part, Some(duty)));
    el("div.figures").children(charts).children(drawing.iter().map(figure::drawing))
}
