//! What a conveyor shows ahead of its drive train, on screen and on its sheet.

mod assumptions;
mod form;
mod pictures;
mod profile;
mod referral;
mod summary;

pub(crate) use assumptions::Assumptions;
pub(super) use form::ConveyorFields;
pub(crate) use pictures::{ForceTable, Pictures};
pub(super) use referral::ToTheConveyor;
pub(crate) use summary::Summary;

use super::Steps;
use crate::select::conveyor::Sizing;
use crate::text::screen::{conveyor as text, results::CALCULATION};
use crate::ui::prelude::*;

/// Of the session in context, if it is a conveyor's. While the input is wrong it stays as it last was.
pub(crate) fn use_sizing() -> Option<Memo<Sizing>> {
    let outcome = use_session().outcome;
    latest(move || outcome.with(|it| it.as_ref()?.conveyor.as_deref().cloned()))
}

#[component]
pub(super) fn ConveyorAnswer() -> impl IntoView {
    let sizing = use_sizing()?;
    let has_figures = Memo::new(move |_| sizing.with(|it| it.figures.is_some()));
    Some(view! {
        <div class="bar"><h2>{text::WHAT_IT_NEEDS}</h2></div>
        <div class="panel padded stack" data-conveyor="">
            <Summary sizing />
            <Pictures sizing />
            <Show when=move || has_figures.get()>
                <div><h3>{text::ASSUMED}</h3><Assumptions sizing can_replace=true /></div>
                <div class="folds">
                    <Fold id="conveyor:calculation" title=|| CALCULATION>
                        <div class="stack"><ForceTable sizing /><Steps steps=move || sizing.with(|it| it.steps.clone()) /></div>
                    </Fold>
                </div>
            </Show>
        </div>
    })
}
