//! A calculator: the form on one side, the answers and their pictures on the other.

mod duty;
mod leading;
mod omitted;
mod queries;
mod shaft_speed;

pub(crate) use queries::{Queries, Reservations, reservations};

use super::prelude::*;
use super::results::{Answers, Details, Later};
use crate::text::screen::{calculator as text, results::FIGURES};
use duty::DutyPanel;
use leading::Announcer;

/// Of the session in context, in the app or in the embedded element.
#[component]
pub(crate) fn Calculator() -> impl IntoView {
    let (session, slots, answers) = (use_session(), use_slots(), NodeRef::new());
    let is_saved = Memo::new(move |_| session.setting("saved").is_some());
    view! {
        <div class="calculator" data-kind=session.kind.id() class:has-tables=session.builder.is_some()>
            <DutyPanel on_see_answers=move || browser::focus(answers) />
            <section class="answers" aria-label=text::ANSWERS tabindex="-1" node_ref=answers>
                {move || is_saved.get().then(|| untrack(slots.saved_selection))}
                <Queries />
                <div class="beside">
                    <div class="cards"><Answers /></div>
                    // It may scroll on its own, so the keyboard must reach it.
                    <div class="pictures" tabindex="0" role="group" aria-label=FIGURES>
                        <Later detail=|it: &'static Details| (it.figures)() silent=true />
                    </div>
                </div>
            </section>
            <Announcer />
        </div>
    }
}
