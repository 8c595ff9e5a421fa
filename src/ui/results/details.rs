//! What a calculator shows after its first answer, or on a click. It is a wasm module of its own, for the element too.
//!
//! The build moves there all the code that only [`Details`] leads to.

use super::answer::Answer;
use super::conveyor::ToTheConveyor;
use super::enquiry::EnquiryDialog;
use super::figures::Figures;
use super::folds::{FoldContent, Topic};
use super::one_part::OnePart;
use crate::catalog::Row;
use crate::range::Offer;
use crate::select::later;
use crate::ui::figure::OutlineDownloads;
use crate::ui::prelude::*;
use crate::ui::ranges::{self, Arrival};
use crate::ui::slewing::{Readings, Weights};
use crate::ui::state::RangeState;

pub(crate) struct Details {
    /// Takes the id of a drive train's position or "", the part, and what closes it.
    pub enquiry: fn(&'static str, Signal<Row>, Callback<()>) -> AnyView,
    pub figures: fn() -> AnyView,
    pub(super) to_the_conveyor: fn() -> AnyView,
    pub(super) fold: fn(Memo<Answer>, Topic) -> AnyView,
    pub(super) outline: fn(Memo<Answer>) -> AnyView,
    /// Takes the name that was asked about, and the parts that have it.
    pub(super) one_part: fn(String, Vec<Row>) -> AnyView,
    pub(super) other_make: fn() -> AnyView,
    pub(super) offer: fn(Offer) -> AnyView,
    pub(super) refusals: fn() -> AnyView,
    take_range: fn(&ArcRwSignal<RangeState>, Arrival) -> bool,
    pub weights: fn(FormState) -> AnyView,
    pub wear_readings: fn(FormState) -> AnyView,
}

later_module!(DETAILS, details: Details, table());

fn table() -> &'static Details {
    later::OWN_SERIES.arrive();
    &Details {
        enquiry: |position, part, on_close| view! { <EnquiryDialog position part on_close /> }.into_any(),
        figures: || view! { <Figures /> }.into_any(),
        to_the_conveyor: || view! { <ToTheConveyor /> }.into_any(),
        fold: |answer, topic| view! { <FoldContent answer topic /> }.into_any(),
        outline: |answer| {
            let duty = Signal::derive(move || answer.with(|it| Some(it.duty().clone())));
            view! { <OutlineDownloads part=Signal::derive(move || answer.with(Answer::part)) duty /> }.into_any()
        },
        one_part: |name, parts| view! { <OnePart name parts /> }.into_any(),
        other_make: || view! { <super::other_make::OtherMake /> }.into_any(),
        offer: |offer| view! { <super::range::OfferLine offer /> }.into_any(),
        refusals: || view! { <ranges::Refusals /> }.into_any(),
        take_range: ranges::take,
        weights: |machine| view! { <Weights machine /> }.into_any(),
        wear_readings: |readings| view! { <Readings readings /> }.into_any(),
    }
}

/// Hands a range to its reader, and tells `done` whether it is in use.
pub(crate) fn receive_range(state: ArcRwSignal<RangeState>, arrival: Arrival, done: js_sys::Function) {
    js_sys::futures::spawn_local(async move {
        let is_good = match DETAILS.fetch().await {
            Some(details) => (details.take_range)(&state, arrival),
            None => {
                // The notice of a refusal is in that module too, and so says that it did not come.
                state.update(|state| {
                    state.refusals.push((arrival.origin, vec![crate::text::screen::range::unreachable()]))
                });
                false
            }
        };
        _ = done.call1(&wasm_bindgen::JsValue::NULL, &is_good.into());
    });
}

/// One of the details; until they are here, a line that says so.
#[component]
pub(crate) fn Later(
    #[prop(into)] detail: Callback<&'static Details, AnyView>,
    /// Leaves out that line, where nothing may come.
    #[prop(optional)]
    silent: bool,
) -> impl IntoView {
    DETAILS
        .view(detail, if silent { || view! { <span data-loading="" hidden></span> }.into_any() } else { loading_line })
}
