//! A drive train's answers: its diagram, then a card for each position.

mod diagram;
mod position;

pub(crate) use crate::ui::view::former::diagram;
pub(crate) use diagram::TrainDiagram;

use crate::select::Outcome;
use crate::select::drive_train::Position;
use crate::text::screen::drives as text;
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

/// A tone and a word. `series=` may leave a position with no series at all, which is no verdict on it.
fn status_of(position: &Position) -> (&'static str, Text) {
    position.leading().map_or(("unchecked", text::NOT_OFFERED), |it| crate::ui::widgets::status_mark(it.status))
}

fn standing(position: &Position) -> View {
    let (tone, word) = status_of(position);
    badge(tone, word)
}

/// Such as "2 × 150 kW", where a pulley has two drives.
pub(crate) fn counted(position: &Position, what: Arg) -> Arg {
    if position.quantity > 1 { text::times(position.quantity, what).into() } else { what }
}
