//! The answers of a calculator, and the pieces of their reasoning that documents show too.

mod actions;
mod answer;
mod card;
mod choice;
pub(crate) mod conveyor;
mod details;
mod dimensions;
mod enquiry;
mod figures;
mod fit;
mod folds;
mod group;
mod headroom;
mod methods;
mod one_part;
mod order;
mod other_make;
mod overview;
mod range;
mod reasoning;
mod rest;
pub(crate) mod train;
mod unknown_series;

pub(crate) use details::{Details, Later, receive_range};
pub(crate) use dimensions::{Dimensions, Values};
pub(crate) use enquiry::Quoting;
pub(crate) use fit::{Fit, judged};
pub(crate) use methods::{OfRings, Rings, WithMethods, fetch_methods, own_essentials};
pub(crate) use range::{RangeNotices, Terms};
pub(crate) use reasoning::{Checks, FactGroups, Notes, Steps, percent_used};

use super::form::Problems;
use super::prelude::*;
use crate::duty::Kind;
use methods::{Drives, OfDrives};
use overview::Overview;
use unknown_series::UnknownSeries;

/// Of the session in context.
#[component]
pub(crate) fn Answers() -> impl IntoView {
    // It outlasts the cards, which go while the input is wrong.
    let (session, sort) = (use_session(), Shared::default());
    let named = Memo::new(move |_| Some((session.setting("part")?, session.named_parts())));
    let subject = move || match named.get() {
        _ if session.outcome.with(Option::is_none) => "problems".to_owned(),
        Some((name, parts)) => parts.iter().fold(format!("part:{name}"), |key, part| key + part.table.id()),
        None => "all".to_owned(),
    };
    let has_other_make = Memo::new(move |_| {
        session.outcome.with(|it| it.as_ref().is_some_and(|it| crate::duty::other_make::is_stated(it.duty.record())))
    });
    let answers = move || {
        let Some(outcome) = latest(move || session.outcome.get()) else {
            return view! { <Problems state=session.form /> }.into_any();
        };
        let answers = match named.get() {
            Some((name, parts)) => {
                view! { <Later detail=move |it: &'static Details| (it.one_part)(name.clone(), parts.clone()) /> }
                    .into_any()
            }
            None if outcome.with(|it| it.positions.is_empty()) => view! { <Overview outcome sort /> }.into_any(),
            None => view! { <OfDrives pick=move |it: &'static Drives| (it.train)(outcome) /> }.into_any(),
        };
        view! {
            <UnknownSeries />
            <range::AbsentSeries />
            <Show when=move || has_other_make.get()><Later detail=|it: &'static Details| (it.other_make)() /></Show>
            {answers}
        }
        .into_any()
    };
    let may_be_a_conveyor = matches!(session.kind, Kind::Backstop | Kind::DriveTrain) && !session.shell.embedded;
    view! {
        {may_be_a_conveyor.then(|| view! { <Later detail=|it: &'static Details| (it.to_the_conveyor)() silent=true /> })}
        <Keyed key=move || session.shell.with_revision(&subject()) let:_>{answers()}</Keyed>
    }
}
