//! The series that have no pick, folded into a line for each cause.

use super::Notes;
use super::actions::Documents;
use super::answer::{Answer, FoldedAway, id_of, marks};
use super::folds::{CardFold, Topic};
use crate::select::{Bound, Candidate, Level, Outcome, Series, Status, nearest};
use crate::text::screen::results as text;
use crate::ui::prelude::*;
use std::sync::Arc;

#[derive(Clone, PartialEq)]
struct Cause {
    status: Status,
    /// The check that stops its series, or the fields that they lack.
    labels: Vec<Text>,
    series: Vec<String>,
}

impl Cause {
    fn key(&self) -> String {
        self.labels.iter().fold(self.status.id().to_owned(), |key, label| format!("{key}:{}", label.key()))
    }

    fn words(&self) -> Message {
        let count = if self.series.len() == 1 { text::one_series() } else { text::several_series(self.series.len()) };
        let line = if self.status == Status::None { text::stopped_by } else { text::waiting_for };
        line(count, self.labels.clone())
    }
}

fn causes(outcome: &Outcome) -> Vec<Cause> {
    let mut causes: Vec<Cause> = Vec::new();
    for series in outcome.shown().filter(|series| series.pick.is_none()) {
        let (status, labels) = (series.status, labels_of(series));
        match causes.iter_mut().find(|cause| cause.status == status && cause.labels == labels) {
            Some(cause) => cause.series.push(id_of(series)),
            None => causes.push(Cause { status, labels, series: vec![id_of(series)] }),
        }
    }
    causes
}

fn labels_of(series: &Series) -> Vec<Text> {
    // No other size or speed gets round a condition, so that is the cause to name.
    let failures = nearest(series.candidates.iter()).into_iter().flat_map(Candidate::failures);
    match failures.min_by_key(|check| check.rule.bound != Bound::Condition) {
        Some(check) => vec![check.rule.label],
        None => series.missing.iter().map(|field| field.label).collect(),
    }
}

#[component]
pub(super) fn Rest(outcome: Memo<Arc<Outcome>>, has_picks: Memo<bool>) -> impl IntoView {
    let causes = Memo::new(move |_| outcome.with(|it| causes(it)));
    let cause = move |key: String| latest(move || causes.with(|all| all.iter().find(|it| it.key() == key).cloned()));
    view! {
        <div class="rest">
            <ForIds ids=move || causes.with(|all| all.iter().map(Cause::key).collect()) let:key>
                {cause(key).map(|cause| view! { <CauseLine cause has_picks /> })}
            </ForIds>
        </div>
    }
}

/// Until the user says otherwise, it is open when there is no card to read instead.
#[component]
fn CauseLine(cause: Memo<Cause>, has_picks: Memo<bool>) -> impl IntoView {
    let (status, wanted) = (cause.with_untracked(|it| it.status), RwSignal::new(None));
    let is_open = Memo::new(move |_| wanted.get().unwrap_or(status == Status::None && !has_picks.get()));
    let toggle = move |event: leptos::ev::MouseEvent| {
        event.prevent_default();
        wanted.set(Some(!is_open.get_untracked()));
    };
    let series_if = move |open| move || if is_open.get() == open { cause.get().series } else { Vec::new() };
    view! {
        <details open=is_open>
            <summary on:click=toggle><StatusBadge status /> <span>{move || cause.with(Cause::words)}</span></summary>
            <ForIds ids=series_if(true) let:series>
                {Answer::of_series("", series).map(|answer| view! { <Misfit answer status /> })}
            </ForIds>
            <FoldedAway series=series_if(false) />
        </details>
    }
}

#[component]
fn Misfit(answer: Memo<Answer>, status: Status) -> impl IntoView {
    let table = answer.with_untracked(|it| it.series().table);
    let reasons = move || answer.with(|it| it.notes(|note| matches!(note.level, Level::Reason | Level::Consult)));
    view! {
        <article {..marks(answer)} class="card">
            <h3><span class="vendor">{table.vendor}</span> " " {table.title}<OwnMark is_own=table.is_own() /></h3>
            <Notes notes=reasons />
            {(status == Status::None).then(|| view! {
                // The vendor may have an answer that its catalogue lacks.
                <div class="actions"><Documents series=table.id() main="" /></div>
                <div class="folds">
                    <CardFold answer topic=Topic::Calculation />
                    <CardFold answer topic=Topic::AllSizes />
                </div>
            })}
        </article>
    }
}
