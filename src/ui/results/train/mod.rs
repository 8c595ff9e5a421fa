//! A drive train's answers: its diagram, then a card for each position.

mod diagram;
mod position;

pub(crate) use diagram::diagram;

use crate::select::drive_train::Position;
use crate::select::{Outcome, Status, Verdict};
use crate::text::screen::{calculator, drives as text};
use crate::ui::view::prelude::*;

pub(super) fn train(session: Session, outcome: &Outcome) -> View {
    let cards = |backstops: bool| {
        let positions = outcome.positions.iter().filter(|position| position.role.is_backstop() == backstops);
        el("div.positions").children(positions.map(|position| position::card(session, position)))
    };
    el("div.stack")
        .child(el("div.bar").child(el("h2").child(text::THE_TRAIN)))
        .child(diagram(outcome))
        .child(
            el("div.actions")
                .children(crate::ui::documents::links(session, ""))
                .child(crate::ui::projects::save_answer(session, "")),
        )
        .child(el("div").child(el("h2").child(text::FAST_OR_SLOW)).child(el("p.quiet").child(text::TRADE_OFF)))
        .child(cards(true))
        .child(el("h2").child(text::COUPLINGS))
        .child(cards(false))
}

/// The tone of the worst position, and the picks in place or what keeps a position from having one.
pub(crate) fn leading(outcome: &Outcome) -> (&'static str, Arg) {
    let offered = outcome.positions.iter().filter(|position| status(position).is_some());
    let picks = offered.map(|position| match picked(position) {
        Some(part) => part.into(),
        None => Arg::from("–"),
    });
    let tone = match outcome.positions.iter().filter_map(status).max() {
        Some(Status::NeedsInput) => return (Verdict::Unchecked.id(), calculator::FILL_IN.into()),
        None => return (Verdict::Unchecked.id(), text::NOT_OFFERED.into()),
        Some(Status::Selected) => Verdict::Pass,
        Some(Status::Consult) => Verdict::Consult,
        Some(Status::None) => Verdict::Fail,
    };
    (tone.id(), Arg::List(picks.collect()))
}

fn picked(position: &Position) -> Option<&'static str> {
    Some(position.leading()?.picked()?.row.name())
}

/// `series=` may leave a position with no series at all, which is no verdict on it.
fn status(position: &Position) -> Option<Status> {
    Some(position.leading()?.status)
}

fn standing(position: &Position) -> View {
    status(position).map_or_else(|| badge("unchecked", text::NOT_OFFERED), status_badge)
}

/// Such as "2 × 150 kW", where a pulley has two drives.
pub(crate) fn counted(position: &Position, what: Arg) -> Arg {
    if position.quantity > 1 { text::times(position.quantity, what).into() } else { what }
}
