//! A calculator's documents: `view=sheet` and `view=questionnaire`.

mod choice;
mod contact;
mod conveyor;
mod frame;
mod inputs;
mod part;
mod questionnaire;
mod request;
mod sheet;
mod train;

pub(crate) use frame::today;

use super::prelude::*;
use crate::select::series_of;

/// Of the session in context. `view` is the link's.
#[component]
pub(crate) fn Document(view: &'static str) -> impl IntoView {
    match view {
        links::SHEET => view! { <sheet::SheetPage /> }.into_any(),
        // With no parts of its own, its requests are those of its positions.
        _ if series_of(use_catalog(), use_session().kind).is_empty() => view! { <train::Requests /> }.into_any(),
        _ => view! { <questionnaire::QuestionnairePage /> }.into_any(),
    }
}
