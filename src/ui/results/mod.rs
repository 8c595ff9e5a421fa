//! The answers: cards for the leading picks, and lines for the other picks and for the series that do not fit.

mod card;
mod dimensions;
mod figures;
mod group;
mod headroom;
mod one_part;
mod problems;
mod ranking;
mod reasoning;
mod rest;
pub(crate) mod train;

pub(crate) use crate::ui::view::former::{checks, dimensions, facts, notes, steps, values};
pub(crate) use crate::ui::view::ported::problems;
pub(crate) use dimensions::{Dimensions, Values};
pub(crate) use ranking::{Sort, ranked};
#[allow(unused_imports)]
pub(crate) use reasoning::{Checks, FactGroups, Notes, Steps, percent_used};

use crate::select::{Outcome, Status};
use crate::text::screen::calculator::FILL_IN;
use crate::text::screen::results as text;
use crate::ui::view::prelude::*;

/// Three cards fill a desktop's screen. With more picks, the third gives its room to lines.
fn card_count(picks: usize) -> usize {
    if picks <= 3 { picks } else { 2 }
}

#[leptos::component]
pub(crate) fn Answers() -> impl leptos::IntoView {
    crate::ui::view::legacy(|| results(crate::ui::state::use_session()))
}

#[leptos::component]
pub(crate) fn Figures() -> impl leptos::IntoView {}

fn results(session: Session) -> View {
    // The id of the sort order.
    let (sort, figures) = (RwSignal::new(String::new()), figures::Figures::default());
    live(move || {
        let Some(outcome) = session.outcome.get() else { return problems(session.form) };
        let answers = match session.setting("part") {
            Some(name) => one_part::one_part(session, &outcome, &name),
            None if !outcome.positions.is_empty() => train::train(session, &outcome),
            None => overview(session, &outcome, sort, figures),
        };
        el("div").maybe(problems::unknown_series(session)).child(answers)
    })
}

fn overview(session: Session, outcome: &Outcome, sort: RwSignal<String>, figures: figures::Figures) -> View {
    let order = sort.with(|id| Sort::from_id(id));
    let fitting = ranked(outcome, order);
    let options = Sort::ALL.iter().map(|sort| (sort.id().to_owned(), sort.label().into())).collect();
    let sorter = el("label.inline").child(text::SORT).child(dropdown(options, order.id(), move |id| sort.set(id)));
    // Nothing has failed yet.
    let is_waiting = outcome.series.iter().all(|series| series.status == Status::NeedsInput);
    let title: Arg =
        if is_waiting { FILL_IN.into() } else { text::series_that_fit(fitting.len(), outcome.series.len()).into() };
    let bar = el("div.bar").child(el("h2").child(title)).maybe((fitting.len() > 1).then_some(sorter));
    let groups = ranking::grouped(outcome, &fitting);
    let (leading, others) = groups.split_at(card_count(groups.len()));
    let cards = leading.iter().map(|group| group::as_card(session, outcome, group));
    let lines = others.iter().map(|group| group::as_line(session, outcome, group));
    el("div.flow")
        .child(bar)
        .child(el("div.flow").children(cards))
        .child(el("div.lines").children(lines))
        .maybe((fitting.is_empty() || session.is_idle.get()).then(|| rest::rest(session, outcome, fitting.is_empty())))
        .maybe(figures.of_picks(session, outcome, &fitting))
}
