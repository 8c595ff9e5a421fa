//! A drive train's answers: its diagram, then a card for each position.

mod diagram;
mod position;

pub(crate) use diagram::TrainDiagram;

use super::actions::Documents;
use super::conveyor::ConveyorAnswer;
use crate::select::Outcome;
use crate::select::drive_train::Position;
use crate::text::screen::drives as text;
use crate::ui::prelude::*;
use position::PositionPanel;
use std::sync::Arc;

#[component]
pub(super) fn Train(outcome: Memo<Arc<Outcome>>) -> impl IntoView {
    let panels = move |of_backstops: bool| {
        let keys = move || {
            let outcome = outcome.get();
            let positions = outcome.positions.iter().filter(|it| it.role.is_backstop() == of_backstops);
            positions.map(|position| position.id().to_owned()).collect()
        };
        let find = move |key| outcome.with(|it| it.positions.iter().map(Position::id).find(|id| *id == key));
        view! {
            <div class="positions">
                <ForIds ids=keys let:key>{find(key).map(|id| view! { <PositionPanel outcome id /> })}</ForIds>
            </div>
        }
    };
    view! {
        <div class="stack">
            <ConveyorAnswer />
            <div class="bar"><h2>{text::THE_TRAIN}</h2></div>
            <TrainDiagram outcome />
            <div class="actions"><Documents series="" main=links::SHEET /> {(use_slots().save)("")}</div>
            <div><h2>{text::FAST_OR_SLOW}</h2> <p class="quiet">{text::TRADE_OFF}</p></div>
            {panels(true)}
            <h2>{text::COUPLINGS}</h2>
            {panels(false)}
        </div>
    }
}

/// A tone and a word. `series=` may leave a position with no series at all, which is no verdict on it.
fn status_of(position: &Position) -> (&'static str, Text) {
    position.leading().map_or(("unchecked", text::NOT_OFFERED), |series| status_mark(series.status))
}

/// Such as "2 × 150 kW", where a pulley has two drives.
pub(crate) fn counted(position: &Position, what: Arg) -> Arg {
    if position.quantity > 1 { text::times(position.quantity, what).into() } else { what }
}
