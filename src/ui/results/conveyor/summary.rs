//! The motor, the pulley, and whether a backstop or a brake is needed.

use crate::duty::Field;
use crate::duty::conveyor::OWN_MOTOR_POWER;
use crate::select::conveyor::{Figures, Sizing};
use crate::select::{Level, Note};
use crate::text::screen::conveyor as text;
use crate::ui::prelude::*;
use crate::ui::results::Notes;
use crate::units::{Pull, Torque, UnitSystem};

#[derive(Clone, PartialEq)]
struct Headline {
    id: &'static str,
    label: Text,
    value: Arg,
    remark: Arg,
    is_in_doubt: bool,
}

#[component]
pub(crate) fn Summary(sizing: Memo<Sizing>) -> impl IntoView {
    let (state, format) = (use_session().form, use_shell().format);
    let headline = |line: Memo<Headline>| {
        view! {
            <div data-figure=line.read_untracked().id class:doubt=move || line.read().is_in_doubt>
                <dt>{line.read_untracked().label}</dt>
                <dd><b>{move || line.get().value}</b> " " <span>{move || line.get().remark}</span></dd>
            </div>
        }
    };
    let missing = Memo::new(move |_| sizing.with(|it| it.missing.clone()));
    let way_to = move |field: &'static Field| {
        view! { " " <Button look="quiet" on_click=move || state.focus(field.key)>{field.label}</Button> }
    };
    let wanted = move || {
        let ways = Some(missing.get()).filter(|all| !all.is_empty())?.into_iter().map(way_to).collect_view();
        Some(view! { <p class="wanted" data-missing="">{text::STILL_NEEDED} {ways}</p> })
    };
    // The headline says as much.
    let is_news = |note: &&Note| note.level != Level::Info || note.message.code() != "no-brake-needed";
    view! {
        <dl class="headlines">
            <Each items=move || sizing.with(|it| headlines(it, format.get().units)) key=|line| line.id.to_owned() children=headline />
        </dl>
        {wanted}
        <Notes notes=move || sizing.with(|it| it.notes.iter().filter(is_news).cloned().collect::<Vec<_>>()) />
    }
}

fn headlines(sizing: &Sizing, units: UnitSystem) -> Vec<Headline> {
    let Some(figures) = sizing.figures else { return Vec::new() };
    let Figures { forces, motor, drives, required_power, .. } = figures;
    let line = |id, label, (value, remark), is_in_doubt| Headline { id, label, value, remark, is_in_doubt };
    let motors =
        if drives > 1 { crate::text::screen::drives::times(drives, motor.into()).into() } else { Arg::from(motor) };
    let says = |code: &str| sizing.notes.iter().any(|note| note.message.code() == code);
    // In horsepower a standard rating is no round number, and would be sought in vain among NEMA's.
    let required = match units == UnitSystem::Us && sizing.assumptions.iter().any(|it| *it.field == OWN_MOTOR_POWER) {
        true => text::required_of_rating(required_power, motor.in_kw()),
        false => text::required(required_power),
    };
    let speed = figures.pulley_speed.map_or("–".into(), Arg::from);
    let ratio = match figures.ratio {
        Some(ratio) => text::gearbox_ratio(ratio).into(),
        None if figures.pulley_speed.is_none() => text::NO_PULLEY.into(),
        None if says("no-such-gearbox") => text::NO_GEARBOX.into(),
        None => text::NO_RATIO.into(),
    };
    let backstop = holding(forces.needs_backstop, forces.runback, figures.runback_torque, text::RUN_BACK);
    let brake = holding(forces.needs_brake, forces.braking, figures.braking_torque, text::RUN_AWAY);
    vec![
        line("motor", text::MOTOR, (motors, required.into()), says("motor-too-small")),
        line("pulley", text::PULLEY_SPEED, (speed, ratio), says("no-such-gearbox")),
        line("backstop", text::BACKSTOP, backstop, false),
        line("brake", text::BRAKE, brake, forces.needs_brake),
    ]
}

fn holding(is_needed: bool, force: Pull, torque: Option<Torque>, what: Text) -> (Arg, Arg) {
    match (is_needed, force > Pull::ZERO) {
        (true, true) => (torque.map_or(force.into(), Arg::from), what.into()),
        (true, false) => (text::NEEDED.into(), text::IF_FLOODED.into()),
        (false, _) => (text::NOT_NEEDED.into(), text::HOLDS_ITSELF.into()),
    }
}
