//! The answers to a duty: a card for the leading pick, and a line for each other pick and for what does not fit.

use super::answer::id_of;
use super::choice::{ChoiceNote, provide_leading_panel};
use super::group::{CardGroup, LineGroup};
use super::order::{Sort, groups};
use super::rest::Rest;
use crate::select::{Outcome, Series, Status};
use crate::text::screen::{calculator::FILL_IN, results as text};
use crate::ui::prelude::*;
use std::sync::Arc;

#[component]
pub(super) fn Overview(outcome: Memo<Arc<Outcome>>, sort: Shared<RwSignal<Sort>>) -> impl IntoView {
    let (is_idle, leading_panel) = (use_session().is_idle, provide_leading_panel());
    let groups = Memo::new(move |_| {
        let ids = |group: Vec<&Series>| group.into_iter().map(id_of).collect::<Vec<_>>();
        outcome.with(|outcome| groups(outcome, sort.get(), &use_range()).into_iter().map(ids).collect::<Vec<_>>())
    });
    let groups = Shared(groups);
    let heads = move || groups.get().into_iter().map(|mut group| group.swap_remove(0));
    let twins = move |head: &String| {
        let head = head.clone();
        Memo::new(move |_| {
            groups.with(|all| Some(all.iter().find(|it| it[0] == head)?[1..].to_vec())).unwrap_or_default()
        })
    };
    let has_picks = Memo::new(move |_| !groups.with(Vec::is_empty));
    let options = move || {
        let sorts = Sort::ALL.into_iter().filter(|sort| *sort != Sort::Price || !use_range().range.offers.is_empty());
        sorts.map(|sort| (sort.id().to_owned(), Arg::from(sort.label()))).collect::<Vec<_>>()
    };
    view! {
        <div class="flow" hidden=move || outcome.with(|it| it.shown().next().is_none())>
            <div class="bar"><h2>{move || outcome.with(|it| headline(it))}</h2></div>
            <div class="panel leading" tabindex="-1" node_ref=leading_panel>
                <ChoiceNote />
                <ForIds ids=move || heads().take(1).collect() let:series><CardGroup twins=twins(&series) series /></ForIds>
            </div>
            <div class="bar others-bar" hidden=move || groups.with(Vec::len) < 2>
                <h2>{text::ALTERNATIVES}</h2>
                <label class="inline" hidden=move || groups.with(Vec::len) < 3>
                    {text::SORT}
                    <Dropdown
                        options
                        value=move || sort.get().id().to_owned()
                        on_change=move |id: String| sort.set(Sort::from_id(&id))
                    />
                </label>
            </div>
            <div class="lines">
                <ForIds ids=move || heads().skip(1).collect() let:series><LineGroup twins=twins(&series) series /></ForIds>
            </div>
            <Show when=move || !has_picks.get() || is_idle.get()><Rest outcome has_picks /></Show>
        </div>
    }
}

/// A provisional pick is no fit until its vendor says so.
fn headline(outcome: &Outcome) -> Arg {
    let count = |status| outcome.shown().filter(|series| series.status == status).count();
    let total = outcome.shown().count();
    match (count(Status::Selected), count(Status::Consult)) {
        _ if count(Status::NeedsInput) == total => FILL_IN.into(),
        (firm, 0) => text::series_that_fit(firm, total).into(),
        (0, provisional) => text::only_provisional(provisional, total).into(),
        (firm, provisional) => text::and_provisional(text::series_that_fit(firm, total), provisional).into(),
    }
}
