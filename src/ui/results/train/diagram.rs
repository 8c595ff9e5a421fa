//! The train along its shafts. It is a list, which the style sheet lays across a wide screen and down a narrow one.

use super::{counted, status_of};
use crate::duty::Record;
use crate::duty::common::POWER;
use crate::duty::drive_train::{GEARBOX_EFFICIENCY, RATIO};
use crate::select::Outcome;
use crate::select::drive_train::Position;
use crate::text::screen::drives as text;
use crate::ui::prelude::*;
use std::sync::Arc;

// Symbols on a 56 × 56 grid, for a shaft that runs across its middle.
const MOTOR: &str = "M4 19h5v-5h36v28H9v-5H4zM9 19v18M15 21h24M15 28h24M15 35h24";
const COUPLING: &str = "M14 20h8v16h-8zM34 20h8v16h-8zM22 16a6 6 0 0 1 12 0v24a6 6 0 0 1-12 0z";
const BACKSTOP: &str = "M28 13a15 15 0 1 1 0 30a15 15 0 1 1 0-30M28 20a8 8 0 1 1-8 8m-3 3 3-4 4 3";
const GEARBOX: &str = "M4 6h48v44H4zM10 28a5 5 0 1 1 10 0a5 5 0 1 1-10 0m10 0a13 13 0 1 1 26 0a13 13 0 1 1-26 0";
const PULLEY: &str = "M6 9h44v38H6zM13 6h30v44H13z";

/// One line of shafts for each pulley.
#[component]
pub(crate) fn TrainDiagram(#[prop(into)] outcome: Signal<Arc<Outcome>>) -> impl IntoView {
    let lines = move || {
        let outcome = outcome.get();
        let mut train = outcome.duty.record().clone();
        train.put(&RATIO, outcome.conveyor.as_ref().and_then(|it| it.figures?.ratio));
        outcome.positions.as_chunks().0.iter().map(|positions| line(&train, positions)).collect_view()
    };
    view! { <div class="panel padded stack train">{lines} <p class="quiet">{text::ONE_OR_THE_OTHER}</p></div> }
}

fn line(train: &Record, [input, output, fast, slow]: &[Position; 4]) -> AnyView {
    let power = input.outcome.duty.record().number(&POWER).map(|power| counted(input, power.into()));
    let gearing = [("i", &RATIO), ("η", &GEARBOX_EFFICIENCY)].into_iter().filter(|(_, field)| train.has(field));
    let gearing = gearing.filter_map(|(symbol, field)| Some(text::named(symbol, train.number(field)?).into()));
    let pulley_torque = output.torque.map(|torque| (torque * output.quantity as f64).into());
    let fast_shaft =
        vec![machine(MOTOR, text::MOTOR, Vec::from_iter(power)), part(COUPLING, input), part(BACKSTOP, fast)];
    let mut slow_shaft = vec![
        part(COUPLING, output),
        machine(PULLEY, text::PULLEY, Vec::from_iter(pulley_torque)),
        part(BACKSTOP, slow),
    ];
    // With a drive on each end, the backstop sits between coupling and pulley.
    if slow.quantity > 1 {
        slow_shaft.swap(1, 2);
    }
    view! {
        <div>
            {input.pulley.title().map(|title| view! { <h3>{title}</h3> })}
            <div class="shafts">
                <div class="shaft">{caption(text::FAST_SHAFT, input)} <ol>{fast_shaft}</ol></div>
                <ol>{machine(GEARBOX, text::GEARBOX, gearing.collect())}</ol>
                <div class="shaft slow">{caption(text::SLOW_SHAFT, output)} <ol>{slow_shaft}</ol></div>
            </div>
        </div>
    }
    .into_any()
}

/// A shaft's name, and the speed and torque at its coupling.
fn caption(name: Text, coupling: &Position) -> AnyView {
    let torque = coupling.torque.map(|torque| counted(coupling, torque.into()));
    let figures = [coupling.speed.map(Arg::from), torque].into_iter().flatten();
    view! { <p><span>{name}</span> {figures.map(|it: Arg| view! { <b>" " {it}</b> }).collect_view()}</p> }.into_any()
}

fn machine(symbol: &'static str, name: Text, figures: Vec<Arg>) -> AnyView {
    node(symbol, name, None, figures.into_iter().map(|figure| view! { <p>{figure}</p> }).collect_view().into_any())
}

fn part(symbol: &'static str, position: &Position) -> AnyView {
    let pick = position.leading().and_then(|series| series.picked());
    let pick = pick.map(|pick| view! { <p>{counted(position, "".into())}<b>{pick.row.name()}</b><OwnMark is_own=pick.row.table.is_own() /></p> });
    let (tone, word) = status_of(position);
    node(symbol, position.role.title(), Some(position.id()), view! { {pick} <Badge tone>{word}</Badge> }.into_any())
}

fn node(symbol: &'static str, name: Text, place: Option<&'static str>, words: AnyView) -> AnyView {
    view! {
        <li data-place=place>
            <svg viewBox="0 0 56 56" aria-hidden="true"><path d=symbol /></svg>
            <div><p class="quiet">{name}</p> {words}</div>
        </li>
    }
    .into_any()
}
