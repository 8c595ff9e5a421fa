//! The charts and the drawing of the part that is shown.

use super::group::{close_lines, open_lines};
use crate::catalog::Row;
use crate::chart::{self, Chart};
use crate::select::{Depth, Outcome, Verdict, select_series};
use crate::text::screen::results as text;
use crate::ui::figure::{ChartFigure, DrawingFigure};
use crate::ui::prelude::*;
use crate::ui::slewing::RingDrive;

/// The reach of a series takes hundreds of selections, so it waits for a pause in the typing.
const PAUSE_MS: u64 = 250;

/// Of the session in context. It draws nothing where there is no picture, as for a drive train.
#[component]
pub(crate) fn Figures() -> impl IntoView {
    let session = use_session();
    let outcome = move || session.outcome.get().filter(|_| session.is_idle.get());
    let part = Shared(Memo::new(move |_| shown_part(session, &*outcome()?)));
    let charts = Memo::new(move |_| outcome().map(|it| charts_of(session, &it, part.get())).unwrap_or_default());
    let drawing = Memo::new(move |_| outcome().and_then(|it| chart::drawing(part.get()?, Some(&it.duty))));
    let reach = reach_after_pause(session, part.0);

    // A part that was asked about is not up for choice.
    let choose = Callback::new(move |part| choose(session, part));
    let on_choose = Shared(Memo::new(move |_| session.setting("part").is_none()));
    let figure =
        move |chart: Memo<Chart>| move || view! { <ChartFigure chart on_choose=on_choose.get().then_some(choose) /> };
    let first = Signal::derive(move || charts.with(|all| all.first().cloned()));
    let others = move || charts.with(|all| all.iter().cloned().enumerate().skip(1).collect::<Vec<_>>());
    let title =
        move || part.get().map_or(Arg::from(text::FIGURES), |it| text::figures_of(it.table.vendor, it.name()).into());
    view! {
        <Show when=move || !charts.with(Vec::is_empty) || drawing.with(Option::is_some)>
            <div class="bar"><h2>{title}</h2></div>
            <div class="figures">
                <Present value=first children=figure />
                {session.builder.map(|_| view! { <RingDrive part /> })}
                <Present value=drawing let:drawing><DrawingFigure drawing /></Present>
                <Present value=reach children=figure />
                <Each items=others key=|(place, _)| place.to_string() let:other><ChartFigure chart=move || other.get().1 /></Each>
            </div>
        </Show>
    }
}

fn reach_after_pause(session: Session, part: Memo<Option<Row>>) -> ReadSignal<Option<Chart>> {
    let ((reach, set_reach), timer) = (signal(None), browser::Timer::new());
    Effect::new(move || {
        let units = session.shell.format.get().units;
        match session.outcome.get().zip(part.get()) {
            Some((outcome, part)) => timer.start(PAUSE_MS, move || set_reach.set(chart::reach(&outcome, part, units))),
            None => timer.start(0, move || set_reach.set(None)),
        }
    });
    reach
}

/// Judged afresh, since a chart may lag behind the typing. A series' own pick is left free to follow the duty.
fn choose(session: Session, part: Row) {
    let Some(outcome) = session.outcome.get_untracked() else { return };
    if outcome.series.iter().find_map(|series| series.candidate(part)).is_none_or(|it| it.verdict == Verdict::Fail) {
        return;
    }
    let own_pick = select_series(&outcome.duty, part.table, Depth::Verdicts).picked().map(|pick| pick.row);
    close_lines(session.shell);
    session.choose("", part.table.id(), if own_pick == Some(part) { "" } else { part.name() });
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
