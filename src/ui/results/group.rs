//! A pick with those of its near-identical designs: as a card, or as a line that opens into one.

use super::card;
use crate::select::{Candidate, Level, Outcome, Series};
use crate::text::screen::results as text;
use crate::ui::view::prelude::*;

pub(super) fn as_card(session: Session, outcome: &Outcome, group: &[&Series]) -> View {
    let [first, others @ ..] = group else { return nothing() };
    el("div.panel").child(card_of(session, outcome, first)).maybe(twins(session, outcome, first, others))
}

/// Enough to compare it with the cards, and to know whether it has something to warn of.
pub(super) fn as_line(session: Session, outcome: &Outcome, group: &[&Series]) -> View {
    let [series, others @ ..] = group else { return nothing() };
    let Some(pick) = series.picked() else { return nothing() };
    let id = ["line", series.table.id()].concat();
    let is_open = session.shell.folds.0.with(|open| open.contains(&id));
    let facts = if is_open { Vec::new() } else { facts(series, pick, group.len()).collect() };
    let title = card::head(outcome, pick.row, facts, status_badge(series.status));
    let body = || card::body(el("div.card"), session, outcome, series, pick);
    let line = card::mark(fold(session.shell.folds.0, id, title, &body), series).attr("class", "line");
    let twins = if is_open { twins(session, outcome, series, others) } else { None };
    let hidden = (!is_open).then(|| el("div").attr("hidden", "").children(marks(others)));
    el("div").child(line.attr("data-verdict", series.verdict_on(pick).id())).maybe(twins).maybe(hidden)
}

/// The spaces are where a line may break, and keep the facts apart when it is read aloud.
fn facts(series: &Series, pick: &Candidate, designs: usize) -> impl Iterator<Item = View> {
    let load = pick.governing().and_then(|check| Some((check.rule.label, super::percent_used(check.usage()?).into())));
    let measures = load.into_iter().chain(card::sizes(pick.row));
    let measures = measures.map(|(label, value)| Arg::Sentences(vec![label.into(), value]));
    let designs = (designs > 1).then(|| text::in_designs(designs).into());
    let has_warning = series.notes.iter().chain(&pick.notes).any(|note| note.level == Level::Warning);
    let facts = measures.chain(designs).map(|fact| el("span.fact").child(fact));
    facts.chain(has_warning.then(|| badge("consult", text::HAS_WARNING))).flat_map(|fact| [" ".into(), fact])
}

fn card_of(session: Session, outcome: &Outcome, series: &Series) -> View {
    series.picked().map_or_else(nothing, |pick| card::card(session, outcome, series, pick))
}

fn twins(session: Session, outcome: &Outcome, first: &Series, others: &[&Series]) -> Option<View> {
    let names: Vec<_> = others.iter().filter_map(|series| Some(series.picked()?.row.name())).collect();
    (!names.is_empty()).then(|| {
        let id = ["twins", first.table.id()].concat();
        let is_open = session.shell.folds.0.with(|open| open.contains(&id));
        let cards = || el("div").children(others.iter().map(|series| card_of(session, outcome, series)));
        // Or a name would break at its hyphen.
        let listed = names.iter().flat_map(|&name| [", ".into(), el("span.name").child(name)]).skip(1);
        let title = el("span").child(text::SAME_SIZE).child(" ").children(listed);
        let twins = fold(session.shell.folds.0, id, title, &cards).attr("class", "twins");
        twins.children(marks(if is_open { &[] } else { others }))
    })
}

/// Folded away, a series keeps only the attributes that pages look for.
fn marks(folded: &[&Series]) -> impl Iterator<Item = View> {
    folded.iter().filter_map(|series| Some(card::mark(el("div"), series).child(series.picked()?.row.name())))
}
