//! The charts and the drawing under the cards.

use crate::catalog::Row;
use crate::chart;
use crate::select::{Outcome, Series};
use crate::text::screen::results as text;
use crate::ui::calculator::Session;
use crate::ui::figure;
use crate::ui::prelude::*;

/// For the pick of the series whose id is in `shown`, or else the leading one.
pub(super) fn of_picks(session: Session, outcome: &Outcome, fitting: &[&Series], shown: RwSignal<String>) -> View {
    let picks: Vec<Row> = fitting.iter().filter_map(|series| Some(series.picked()?.row)).collect();
    let part = shown.with(|id| picks.iter().find(|part| part.table.id() == id).or(picks.first()).copied());
    // An Omega spacer has the same name with and without extensions.
    let label = |part: &Row| match picks.iter().filter(|other| other.name() == part.name()).count() {
        1 => [part.table.vendor, part.name()].join(" ").into(),
        _ => Arg::List(vec![part.name().into(), part.table.title.into()]),
    };
    let options = picks.iter().map(|part| (part.table.id().to_owned(), label(part))).collect();
    let chooser = dropdown(options, part.map_or("", |part| part.table.id()), move |id| shown.set(id));
    let bar =
        el("div.bar").child(el("h2").child(text::FIGURES)).child(el("label.inline").child(text::SHOW).child(chooser));
    el("div.stack").maybe((picks.len() > 1).then_some(bar)).child(of_part(session, outcome, part))
}

pub(super) fn of_part(session: Session, outcome: &Outcome, part: Option<Row>) -> View {
    let charts = chart::charts(outcome, part).into_iter().map(|chart| figure::chart(session.shell, chart));
    let drawing = part.and_then(|part| chart::drawing(part, Some(&outcome.duty)));
    el("div.figures").children(charts).children(drawing.iter().map(figure::drawing))
}
