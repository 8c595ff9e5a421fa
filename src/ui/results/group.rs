//! A pick with those of its near-identical designs: as a card, or as a line that opens into one.

use super::actions::Role;
use super::answer::{Answer, FoldedAway, marks};
use super::card::{Body, Card, Head, sizes};
use super::percent_used;
use crate::text::screen::results as text;
use crate::ui::prelude::*;

/// Starts the id of a line's fold. The id of its series follows.
const LINE: &str = "line:";

/// The ids of the series whose lines are open, the latest first.
pub(super) fn open_lines(shell: Shell) -> Vec<String> {
    shell.folds.0.with(|open| open.iter().rev().filter_map(|id| id.strip_prefix(LINE)).map(str::to_owned).collect())
}

pub(super) fn close_lines(shell: Shell) {
    shell.folds.0.update(|open| open.retain(|id| !id.starts_with(LINE)));
}

#[component]
pub(super) fn CardGroup(series: String, twins: Memo<Vec<String>>) -> impl IntoView {
    let answer = Answer::of_series("", series.clone())?;
    Some(view! {
        <Card answer role=Role::Subject />
        <Twins series twins is_in_sight=true />
    })
}

/// Enough to compare it with the card, and to know whether it has something to warn of.
#[component]
pub(super) fn LineGroup(series: String, twins: Memo<Vec<String>>) -> impl IntoView {
    let (answer, folds) = (Answer::of_series("", series.clone())?, use_shell().folds);
    let id = format!("{LINE}{series}");
    let is_open = {
        let id = id.clone();
        Memo::new(move |_| folds.is_open(&id))
    };
    let title = move || view! { <Head answer><Measures answer designs=move || twins.with(Vec::len) + 1 /></Head> };
    Some(view! {
        <div>
            <Fold id title class="line" {..marks(answer)}><div class="card"><Body answer role=Role::Alternative /></div></Fold>
            <Twins series twins is_in_sight=is_open />
        </div>
    })
}

/// The spaces are where a line may break, and keep the measures apart when it is read aloud.
#[component]
pub(super) fn Measures(answer: Memo<Answer>, #[prop(into)] designs: Signal<usize>) -> impl IntoView {
    let shell = use_shell();
    let measures = Memo::new(move |_| {
        let answer = answer.read();
        let price = answer.part().and_then(|part| shell.loaded_range().offer(part)?.price_text(shell.format.get()));
        let governing = answer.candidate().and_then(|pick| pick.governing());
        let load = governing.and_then(|check| Some((check.rule.label, percent_used(check.usage()?).into())));
        let measures = load.into_iter().chain(answer.part().into_iter().flat_map(sizes));
        let designs = Some(designs.get()).filter(|count| *count > 1).map(|count| text::in_designs(count).into());
        let measures = measures.map(|(label, value)| Arg::Sentences(vec![label.into(), value]));
        price.map(Arg::from).into_iter().chain(measures).chain(designs).collect::<Vec<_>>()
    });
    view! {
        {move || measures.get().into_iter().map(|words| view! { " " <span class="fact">{words}</span> }).collect_view()}
        <Show when=move || answer.with(|it| it.series().has_warning())>
            " " <Badge tone="consult">{text::HAS_WARNING}</Badge>
        </Show>
    }
}

#[component]
fn Twins(series: String, twins: Memo<Vec<String>>, #[prop(into)] is_in_sight: Signal<bool>) -> impl IntoView {
    let (session, id) = (use_session(), StoredValue::new(format!("twins:{series}")));
    let has_fold = Memo::new(move |_| is_in_sight.get() && !twins.with(Vec::is_empty));
    let is_open = Memo::new(move |_| has_fold.get() && id.with_value(|id| session.shell.folds.is_open(id)));
    let names = Memo::new(move |_| {
        let outcome = session.outcome.get();
        let series = |id: &String| outcome.as_ref()?.series.iter().find(|series| series.table.id() == id);
        twins.with(|ids| ids.iter().filter_map(|id| Some(series(id)?.picked()?.row.name())).collect::<Vec<_>>())
    });
    // Or a name would break at its hyphen.
    let name = |(index, name)| view! { {if index == 0 { " " } else { ", " }} <span class="name">{name}</span> };
    let listed = move || names.get().into_iter().enumerate().map(name).collect_view();
    view! {
        <Show when=move || has_fold.get()>
            <Fold id=id.get_value() class="twins" title=move || view! { <span>{text::SAME_SIZE} {listed}</span> }>
                <ForIds ids=twins let:series>
                    {Answer::of_series("", series).map(|answer| view! { <Card answer role=Role::Alternative /> })}
                </ForIds>
            </Fold>
        </Show>
        <FoldedAway series=move || if is_open.get() { Vec::new() } else { twins.get() } />
    }
}
