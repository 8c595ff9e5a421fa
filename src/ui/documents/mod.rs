//! A calculator's documents: `view=sheet`, `view=card` and `view=questionnaire`.

mod card;
mod choice;
mod closing;
mod contact;
mod conveyor;
mod frame;
mod inputs;
mod logo;
mod part;
mod qr;
mod questionnaire;
mod request;
mod sheet;
pub(crate) mod title_block;
mod train;

pub(crate) use closing::{Digest, Verdicts};
pub(crate) use frame::{PrintButton, Section, name_pages, today};
pub(crate) use sheet::SheetInReport;

use super::prelude::*;
use crate::select::series_of;

/// Of the session in context. `view` is the link's.
#[component]
pub(crate) fn Document(view: &'static str) -> impl IntoView {
    match view {
        links::SHEET => view! { <sheet::SheetPage /> }.into_any(),
        links::CARD => view! { <card::CardPage /> }.into_any(),
        // With no parts of its own, its requests are those of its positions.
        _ if series_of(use_catalog(), use_session().kind).is_empty() => view! { <train::Requests /> }.into_any(),
        _ => view! { <questionnaire::QuestionnairePage /> }.into_any(),
    }
}
