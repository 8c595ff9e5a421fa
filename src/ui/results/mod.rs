//! The answers: a card for each series that fits, and a line for those that do not.

mod card;
mod dimensions;
mod figures;
mod headroom;
mod one_part;
mod problems;
mod ranking;
mod reasoning;
mod rest;
pub(crate) mod train;

pub(crate) use card::percent_used;
pub(crate) use dimensions::{dimensions, values};
pub(crate) use problems::problems;
pub(crate) use ranking::{Sort, ranked};
pub(crate) use reasoning::{checks, facts, notes, steps};

use super::calculator::Session;
use super::prelude::*;
use crate::select::{Outcome, Series, Status};
use crate::text::screen::calculator::FILL_IN;
use crate::text::screen::results as text;
use figures::Figures;

pub(super) fn results(session: Session) -> View {
    // The id of the sort order.
    let (sort, figures) = (RwSignal::new(String::new()), Figures::default());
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

fn overview(session: Session, outcome: &Outcome, sort: RwSignal<String>, figures: Figures) -> View {
    let order = sort.with(|id| Sort::from_id(id));
    let fitting = ranked(outcome, order);
    let options = Sort::ALL.iter().map(|sort| (sort.id().to_owned(), sort.label().into())).collect();
    let sorter = el("label.inline").child(text::SORT).child(dropdown(options, order.id(), move |id| sort.set(id)));
    // Nothing has failed yet.
    let is_waiting = outcome.series.iter().all(|series| series.status == Status::NeedsInput);
    let title: Arg =
        if is_waiting { FILL_IN.into() } else { text::series_that_fit(fitting.len(), outcome.series.len()).into() };
    let bar = el("div.bar").child(el("h2").child(title)).maybe((fitting.len() > 1).then_some(sorter));
    let cards = ranking::grouped(outcome, &fitting).into_iter().map(|group| group_card(session, outcome, &group));
    el("div.flow")
        .child(bar)
        .child(el("div.flow").children(cards))
        .maybe(
            (fitting.is_empty() || session.is_unhurried.get())
                .then(|| rest::rest(session, outcome, fitting.is_empty())),
        )
        .maybe(figures.of_picks(session, outcome, &fitting))
}

/// The first series' card, with those of its near-identical designs folded inside.
fn group_card(session: Session, outcome: &Outcome, group: &[&Series]) -> View {
    let [first, others @ ..] = group else { return nothing() };
    let card =
        |series: &&Series| series.picked().map_or_else(nothing, |pick| card::card(session, outcome, series, pick));
    let names: Vec<_> = others.iter().filter_map(|series| Some(series.picked()?.row.name())).collect();
    let twins = (!names.is_empty()).then(|| {
        let id = ["twins", first.table.id()].concat();
        let is_closed = session.folds.with(|open| !open.contains(&id));
        // Folded away, a series keeps only the attributes that pages look for.
        let marks = others.iter().zip(names.clone()).filter(|_| is_closed);
        let marks: Vec<_> = marks.map(|(series, name)| card::mark(el("div"), series).child(name)).collect();
        let cards = || el("div").children(others.iter().map(card));
        fold(session.folds, id, text::same_size(names), &cards).attr("class", "twins").children(marks)
    });
    el("div.panel").child(card(first)).maybe(twins)
}
