//! The card of one position: its leading pick, the other series, and the way to its own calculator.

use super::super::card::{cautions, mark, unchecked, usage};
use super::{counted, standing};
use crate::catalog::{Row, VulkanHigh};
use crate::select::backstop::high_speed::trusted_lift_off;
use crate::select::drive_train::Position;
use crate::select::{Candidate, Level, Note, Series, Status, describe, title_of};
use crate::text::outcome::needs_input;
use crate::text::screen::{drives as text, results};
use crate::ui::view::former as reasoning;
use crate::ui::view::prelude::*;
use crate::units::Dimension::Speed;

pub(super) fn card(session: Session, position: &Position) -> View {
    let series = position.leading();
    let pick = series.and_then(Series::picked);
    let title = pick.map(|Candidate { row, .. }| {
        el("p.pick").child(counted(position, row.table.vendor.into())).child(" ").child(el("span").child(row.name()))
    });
    let head = el("div.head").child(el("h3.quiet").child(position.title())).child(standing(position));
    let lacking = (!position.missing.is_empty()).then(|| Note {
        level: Level::Warning,
        message: needs_input(position.missing.iter().map(|field| field.label).collect()),
    });
    // The series would name its own calculator's fields, and the reason for a pick is one click away.
    let explains_none = |note: &Note| note.level == Level::Reason && series.is_some_and(|it| it.missing.is_empty());
    let own = series.iter().flat_map(|series| &series.notes).chain(pick.iter().flat_map(|pick| &pick.notes));
    let own = own.filter(|note| note.level < Level::Reason || (pick.is_none() && explains_none(note)));
    let card = el("article.card")
        .child(el("div").child(head).maybe(title))
        .maybe(pick.and_then(Candidate::governing).and_then(usage))
        .maybe(pick.map(|pick| sizes(position, pick.row)))
        .maybe(pick.and_then(unchecked))
        .child(reasoning::notes(position.notes.iter().chain(&lacking).chain(own).collect()))
        .maybe(series.zip(pick).map(|(series, pick)| folds(session, position, series, pick)))
        .child(el("div.actions").maybe(action(session, position, pick)));
    let card = match series {
        Some(series) => mark(card, series).attr("data-verdict", pick.map_or("fail", |it| series.verdict_on(it).id())),
        None => card,
    };
    el("div.panel").attr("data-position", position.id()).child(card).maybe(other_series(position))
}

fn name(part: Row) -> String {
    [part.table.vendor, part.name()].join(" ")
}

/// The same lines on every card, so that neighbours compare at a glance.
fn sizes(position: &Position, part: Row) -> View {
    // Marland prints no weights, and the comparison should not go without one.
    let of_another = || {
        let peers = position
            .outcome
            .series
            .iter()
            .filter(|series| crate::select::ranking::is_made_for(&position.outcome.duty, series));
        let peers = peers.filter(|series| series.status == Status::Selected && position.role.is_backstop());
        let weighed = |row: Row| Some(text::weight_of_another(name(row), row.cell("weight").shown()?).into());
        peers.filter_map(Series::picked).find_map(|peer| weighed(peer.row))
    };
    let weight = part.cell("weight").shown().or_else(of_another).unwrap_or(text::NOT_PRINTED.into());
    let lowest = part.typed().map_or(text::ANY.into(), |sprags: VulkanHigh| {
        let trusted = trusted_lift_off(sprags);
        el("span").child(Speed.of(trusted)).maybe((trusted > sprags.lift_off_speed()).then(derived_mark))
    });
    el("dl.facts")
        .maybe(part.cell("outer_diameter").shown().map(|diameter| fact(results::OUTER_DIAMETER, diameter)))
        .child(fact(results::WEIGHT, weight))
        .maybe(position.role.is_backstop().then(|| fact(text::LOWEST_SPEED, lowest)))
}

fn folds(session: Session, position: &Position, series: &Series, pick: &Candidate) -> View {
    let fold = |title: Text, content: &dyn Fn() -> View| {
        fold(session.shell.folds.0, [position.id(), &title.key()].concat(), title, content)
    };
    let steps = || {
        let whole = Series { steps: [&position.steps[..], &series.steps].concat(), ..series.clone() };
        let reasons = series.notes.iter().filter(|note| note.level == Level::Reason).collect();
        el("div.stack")
            .child(reasoning::steps(session.shell, &whole, &describe(&position.outcome.duty, pick.row)))
            .child(reasoning::notes(reasons))
    };
    el("div.folds")
        .child(fold(results::CALCULATION, &steps))
        .child(fold(results::CHECKS, &|| reasoning::checks(pick)))
        .child(fold(results::CAUTIONS, &|| cautions(series, pick)))
}

fn action(session: Session, position: &Position, pick: Option<&Candidate>) -> Option<View> {
    if !session.shell.embedded {
        let link = crate::ui::state::links::position(&session.address(), position, session.shell.format.get());
        return Some(link_to(&link, text::OPEN_CALCULATOR));
    }
    Some(crate::ui::view::ported::quote_button(position.id(), pick?.row))
}

fn other_series(position: &Position) -> Option<View> {
    let leading = position.leading()?.table;
    let others = position.outcome.series.iter().filter(|series| series.table != leading);
    let lines: Vec<_> = others
        .filter_map(|series| {
            let part = series.picked()?.row;
            let title = el("p.quiet").child(title_of(&position.outcome.duty, part));
            let words = el("div").child(el("b").child(name(part))).child(title);
            Some(mark(el("li.head"), series).child(words).child(status_badge(series.status)))
        })
        .collect();
    let summary = el("summary").child(text::other_series(lines.len()));
    (!lines.is_empty()).then(|| el("details.twins").child(summary).child(el("ul.others").children(lines)))
}
