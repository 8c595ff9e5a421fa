//! One part in one duty: the answer first, the reasoning one click away.

use super::percent_used;
use crate::catalog::Row;
use crate::select::{Candidate, Check, Level, Note, Outcome, Series, describe, title_of};
use crate::text::screen::results as text;
use crate::ui::view::former as reasoning;
use crate::ui::view::ported::quote_button;
use crate::ui::view::prelude::*;
use crate::units::{Locale, plain_number};

/// `candidate` is the series' pick, or any other of its parts.
pub(super) fn card(session: Session, outcome: &Outcome, series: &Series, candidate: &Candidate) -> View {
    let (part, verdict) = (candidate.row, series.verdict_on(candidate));
    let badge = if is_pick(series, candidate) { status_badge(series.status) } else { verdict_badge(verdict) };
    let head = head(outcome, part, Vec::new(), badge);
    let card = mark(el("article.card"), series).attr("data-verdict", verdict.id()).child(head);
    body(card, session, outcome, series, candidate)
}

fn is_pick(series: &Series, candidate: &Candidate) -> bool {
    series.picked().is_some_and(|pick| pick.row == candidate.row)
}

/// `facts` follow the title of the part's series.
pub(super) fn head(outcome: &Outcome, part: Row, facts: Vec<View>, badge: View) -> View {
    let name =
        el("h3").child(el("span.vendor").child(part.table.vendor)).child(" ").child(el("span.name").child(part.name()));
    let about = el("p.quiet").child(el("span").child(title_of(&outcome.duty, part))).children(facts);
    el("div.head").child(el("div").child(name).child(about)).child(badge)
}

/// Adds to `card` all that follows the part's name and verdict.
pub(super) fn body(card: View, session: Session, outcome: &Outcome, series: &Series, candidate: &Candidate) -> View {
    let is_pick = is_pick(series, candidate);
    // The series' reasons are about its pick.
    let pressing = |note: &&Note| note.level < Level::Reason || (is_pick && note.level == Level::Reason);
    let failures = candidate.failures().map(|check| el("li").attr("data-level", "fail").child(check.shortfall()));
    let notes = reasoning::notes(series.notes.iter().chain(&candidate.notes).filter(pressing).collect());
    let has_controls = session.is_idle.get();
    card.maybe(candidate.governing().and_then(usage))
        .child(summary(series, candidate))
        .maybe(candidate.failures().next().is_some().then(|| el("ul.notes").children(failures)))
        .child(notes)
        .maybe(has_controls.then(|| folds(session, outcome, series, candidate)))
        .maybe(has_controls.then(|| actions(session, series, candidate)))
}

/// The attributes by which pages and tests find a series' result.
pub(super) fn mark(view: View, series: &Series) -> View {
    let view = view.attr("data-series", series.table.id()).attr("data-status", series.status.id());
    match series.picked() {
        Some(pick) => view.attr("data-part", pick.row.name()),
        None => view,
    }
}

pub(super) fn usage(check: &Check) -> Option<View> {
    let (share, dimension) = (check.usage()?, check.rule.dimension);
    // One box where a <progress> has four. The security policy allows the property, though not the attribute.
    let filled = plain_number(100.0 * share.min(1.0), 3, Locale::En);
    let bar = el("div.gauge").prop("style", ["background-size:", &filled, "%"].concat());
    let numbers = text::usage(check.rule.label, dimension.of(check.demand?), dimension.of(check.limit?));
    let numbers = match check.remark.clone() {
        Some(remark) => crate::text::outcome::remarked(numbers, remark),
        None => numbers,
    };
    Some(el("div.usage").child(bar).child(el("b").child(percent_used(share))).child(el("span").child(numbers)))
}

/// The calculation and the main sizes, in one line each, then what the duty leaves unchecked.
fn summary(series: &Series, candidate: &Candidate) -> View {
    let item = |label: Arg, value: Arg| el("li").child(el("span").child(label)).child(" ").child(value);
    let steps =
        series.steps.iter().take(4).map(|step| item(step.symbol.into(), step.result.into()).attr("title", step.label));
    let limits = candidate
        .checks
        .iter()
        .filter(|check| matches!(check.rule.id, "speed" | "overrun-speed" | "bore" | "gap"))
        .filter_map(|check| {
            Some(item(check.rule.label.into(), text::up_to(check.rule.dimension.of(check.limit?)).into()))
        });
    let sizes = sizes(candidate.row).map(|(label, size)| item(label.into(), size));
    el("div")
        .child(el("ul.brief").children(steps))
        .child(el("ul.brief").children(limits.chain(sizes)))
        .children(series.seats.iter().map(|seat| el("p.quiet").attr("data-seat", "").child(seat.summary())))
        .maybe(unchecked(candidate))
}

/// Those that the answers can be sorted by.
pub(super) fn sizes(part: Row) -> impl Iterator<Item = (Text, Arg)> {
    let columns = [("outer_diameter", text::OUTER_DIAMETER), ("weight", text::WEIGHT)].into_iter();
    columns.filter_map(move |(key, label)| Some((label, part.cell(key).shown()?)))
}

pub(super) fn unchecked(candidate: &Candidate) -> Option<View> {
    let labels = Some(candidate.unchecked()).filter(|labels| !labels.is_empty())?;
    Some(el("p.quiet").child(crate::text::document::checks_not_made(labels)))
}

fn folds(session: Session, outcome: &Outcome, series: &Series, candidate: &Candidate) -> View {
    let (duty, part) = (&outcome.duty, candidate.row);
    let fold = |title: Text, content: &dyn Fn() -> View| {
        fold(session.shell.folds.0, [series.table.id(), &title.key()].concat(), title, content)
    };
    let has_errata = part.errata().any(|erratum| !erratum.row.is_empty());
    el("div.folds")
        .child(fold(text::CALCULATION, &|| reasoning::steps(session.shell, series, &describe(duty, part))))
        .child(fold(text::CHECKS, &|| reasoning::checks(candidate)))
        .child(fold(text::ALL_SIZES, &|| reasoning::all_sizes(session, series)))
        .child(fold(text::DIMENSIONS, &|| reasoning::dimensions(part, duty)))
        .child(fold(text::DETAILS, &|| reasoning::facts(&describe(duty, part))))
        .child(fold(if has_errata { text::CAUTIONS_AND_ERRATA } else { text::CAUTIONS }, &|| {
            cautions(series, candidate)
        }))
}

pub(super) fn cautions(series: &Series, candidate: &Candidate) -> View {
    let notes = series.notes.iter().chain(&candidate.notes).filter(|note| note.level == Level::Info);
    let errata = candidate.row.errata().map(|erratum| el("li").child(erratum.message(series.table)));
    reasoning::notes(notes.collect()).children(errata)
}

fn actions(session: Session, _: &Series, candidate: &Candidate) -> View {
    el("div.actions")
        .maybe(session.shell.embedded.then(|| quote_button("", candidate.row)))
        .children(crate::ui::documents::links(session, candidate.row.table.id()))
        .child(crate::ui::projects::save_answer(session, candidate.row.table.id()))
        .maybe(crate::ui::catalog::compare_button(session, candidate.row))
}
