//! The train along its shafts. It is a list, which the style sheet lays across a wide screen and down a narrow one.

use super::{counted, picked, standing};
use crate::duty::Record;
use crate::duty::common::POWER;
use crate::duty::drive_train::{GEARBOX_EFFICIENCY, RATIO};
use crate::select::Outcome;
use crate::select::drive_train::Position;
use crate::text::screen::drives as text;
use crate::ui::view::prelude::*;
use crate::units::Dimension::{Power, Speed, Torque};

// Symbols on a 56 × 56 grid, for a shaft that runs across its middle.
const MOTOR: &str = "M4 19h5v-5h36v28H9v-5H4zM9 19v18M15 21h24M15 28h24M15 35h24";
const COUPLING: &str = "M14 20h8v16h-8zM34 20h8v16h-8zM22 16a6 6 0 0 1 12 0v24a6 6 0 0 1-12 0z";
const BACKSTOP: &str = "M28 13a15 15 0 1 1 0 30a15 15 0 1 1 0-30M28 20a8 8 0 1 1-8 8m-3 3 3-4 4 3";
const GEARBOX: &str = "M4 6h48v44H4zM10 28a5 5 0 1 1 10 0a5 5 0 1 1-10 0m10 0a13 13 0 1 1 26 0a13 13 0 1 1-26 0";
const PULLEY: &str = "M6 9h44v38H6zM13 6h30v44H13z";

/// One line of shafts for each pulley.
pub(crate) fn diagram(outcome: &Outcome) -> View {
    let lines = outcome.positions.as_chunks().0.iter().map(|positions| line(outcome.duty.record(), positions));
    el("div.panel padded stack train").children(lines).child(el("p.quiet").child(text::ONE_OR_THE_OTHER))
}

fn line(train: &Record, [input, output, fast, slow]: &[Position; 4]) -> View {
    let power = input.outcome.duty.record().number(&POWER).map(|power| counted(input, Power.of(power).into()));
    let gearing = [("i", &RATIO), ("η", &GEARBOX_EFFICIENCY)].into_iter().filter(|(_, field)| train.has(field));
    let gearing = gearing.filter_map(|(symbol, field)| Some(text::named(symbol, train.number(field)?).into()));
    let pulley_torque = output.torque_nm.map(|torque| Torque.of(torque * output.quantity as f64).into());
    let mut far_end = [machine(PULLEY, text::PULLEY, pulley_torque.into_iter().collect()), part(BACKSTOP, slow)];
    // With a drive on each end, the backstop sits between coupling and pulley.
    if slow.quantity > 1 {
        far_end.reverse();
    }
    let motor = machine(MOTOR, text::MOTOR, power.into_iter().collect());
    let fast_shaft = el("ol").child(motor).child(part(COUPLING, input)).child(part(BACKSTOP, fast));
    let slow_shaft = el("ol").child(part(COUPLING, output)).children(far_end);
    let shafts = el("div.shafts")
        .child(shaft("div.shaft", text::FAST_SHAFT, input).child(fast_shaft))
        .child(el("ol").child(machine(GEARBOX, text::GEARBOX, gearing.collect())))
        .child(shaft("div.shaft slow", text::SLOW_SHAFT, output).child(slow_shaft));
    el("div").maybe(input.pulley.title().map(|title| el("h3").child(title))).child(shafts)
}

fn shaft(selector: &'static str, name: Text, coupling: &Position) -> View {
    let torque = coupling.torque_nm.map(|torque| counted(coupling, Torque.of(torque).into()));
    let figures = [coupling.speed_rpm.map(|speed| Speed.of(speed).into()), torque].into_iter().flatten();
    el(selector)
        .child(el("p").child(el("span").child(name)).children(figures.map(|it: Arg| el("b").child(" ").child(it))))
}

fn machine(symbol: &'static str, name: Text, figures: Vec<Arg>) -> View {
    node(symbol, name, figures.into_iter().map(|figure| el("p").child(figure)).collect())
}

fn part(symbol: &'static str, position: &Position) -> View {
    let pick = picked(position).map(|part| el("p").child(counted(position, "".into())).child(el("b").child(part)));
    let words = pick.into_iter().chain([standing(position)]).collect();
    node(symbol, position.role.title(), words).attr("data-place", position.id())
}

fn node(symbol: &'static str, name: Text, words: Vec<View>) -> View {
    let symbol = el("svg").attr("viewBox", "0 0 56 56").attr("aria-hidden", "true").child(el("path").attr("d", symbol));
    el("li").child(symbol).child(el("div").child(el("p.quiet").child(name)).children(words))
}
