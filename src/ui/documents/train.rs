//! A drive train's documents, which go position by position.

use super::{QUESTIONNAIRE, SHEET, TITLE_BLOCK, inputs, part, section};
use crate::document::Subject;
use crate::duty::questionnaire::enquiry::QUANTITY;
use crate::select::drive_train::Position;
use crate::select::{Outcome, Series};
use crate::text::project::CONDITIONS;
use crate::text::screen::{documents as text, drives, results as words};
use crate::ui::view::prelude::*;
use crate::ui::{results, view::ported as form};

pub(super) fn overview(outcome: &Outcome, inputs: View) -> View {
    el("div.sections")
        .child(section(drives::THE_TRAIN, results::train::diagram(outcome)))
        .child(inputs)
        .child(section(drives::FAST_OR_SLOW, el("p").child(drives::TRADE_OFF)))
        .maybe(conditions(outcome))
}

/// Ahead of the signatures, which would otherwise stand under bare verdicts.
fn conditions(outcome: &Outcome) -> Option<View> {
    let of_position = |position: &Position| {
        let subject = Subject::new(&position.outcome.duty, position.leading()?, None);
        let title = el("p.label").child(position.title()).child(" · ").child(subject.headline());
        Some(el("div").child(title).child(part::caveats(subject, &position.notes)?))
    };
    let positions: Vec<_> = outcome.positions.iter().filter_map(of_position).collect();
    (!positions.is_empty()).then(|| section(CONDITIONS, el("div.groups conditions").children(positions)))
}

pub(super) fn position(shell: Shell, position: &Position) -> Option<View> {
    let (leading, duty) = (position.leading()?, &position.outcome.duty);
    // The way from the train to this duty comes before the series' own reasoning.
    let steps = [&position.steps[..], &leading.steps].concat();
    let series = Series { steps, notes: [&position.notes[..], &leading.notes].concat(), ..leading.clone() };
    let subject = Subject::new(duty, &series, None);
    let view = el("div.sections position")
        .attr("data-position", position.id())
        .child(el("h2").child(results::train::counted(position, position.title())))
        .child(part::verdict(subject))
        .child(section(text::DERIVED_DUTY, inputs::derived(duty)))
        .child(part::reasoning(shell, subject));
    Some(view)
}

/// The positions go to different vendors, so each opens the request of its own calculator.
pub(super) fn requests(session: Session) -> View {
    let positions = live(move || {
        let Some(outcome) = session.outcome.get() else { return results::problems(session.form) };
        let cards = outcome.positions.iter().filter_map(|position| request(session, position));
        el("div.stack").child(el("p").child(text::ONE_REQUEST_EACH)).children(cards)
    });
    super::page(QUESTIONNAIRE)
        .child(super::top_bar(session, words::REQUEST_A_QUOTE.into(), (SHEET, text::SHEET)))
        .child(form::added_fields(session.form, move |field| session.form.has_problem(field)))
        .child(positions)
}

fn request(session: Session, position: &Position) -> Option<View> {
    let (series, duty) = (position.leading()?, &position.outcome.duty);
    let mut link = Link::to_duty(duty).with(QUANTITY.key, &position.quantity.to_string());
    for key in TITLE_BLOCK.iter().map(|(key, _)| *key).chain(["series"]) {
        link = link.with(key, &session.setting(key).unwrap_or_default());
    }
    let link = link_to(&link.with("pick", series.table.id()).with("view", QUESTIONNAIRE), words::REQUEST_A_QUOTE);
    let subject = Subject::new(duty, series, None);
    let answer = el("div")
        .child(el("h2").child(results::train::counted(position, position.title())))
        .child(el("p").child(subject.headline()));
    let bar = el("div.bar").child(answer).child(link.attr("data-look", "plain"));
    Some(
        el("div.panel padded stack")
            .attr("data-position", position.id())
            .child(bar)
            .maybe(part::caveats(subject, &position.notes)),
    )
}
