//! The load builder: weights and wind in, load cases out.

use crate::chart::machine_sketch;
use crate::duty::load_builder::{FORM, START_TIME, TILT, has_wind_areas};
use crate::duty::slewing::{AXIAL, AXIS, Axis, GEAR_TORQUE, LOAD_CASES, MOMENT, RADIAL, TYPE};
use crate::duty::{Draft, Field, Record};
use crate::project::Worksheet;
use crate::select::load_builder::{exceeds_stated_torque, left_out, load_cases};
use crate::text::screen::calculator::EXAMPLE;
use crate::text::slewing::{drive, tools as text};
use crate::ui::figure::DrawingFigure;
use crate::ui::form::{Problems, WholeForm};
use crate::ui::prelude::*;
use crate::units::Angle;

/// Above this tilt of the base, the axis may be meant to lean.
const SLIGHT_TILT: Angle = Angle::degrees(5.0);
/// Among the form's paths, the button that uses the cases.
const USE_BUTTON: &str = "use";

/// The fold, whose children are its [`Weights`].
#[component]
pub(crate) fn LoadBuilder(machine: FormState, children: ChildrenFn) -> impl IntoView {
    let folds = use_shell().folds;
    Effect::new(move || {
        if machine.wanted_focus.with(Option::is_some) {
            folds.set_open(FORM.id, true);
        }
    });
    view! { <div class="tool" data-tool=FORM.id><Fold id=FORM.id title=|| FORM.title>{children()}</Fold></div> }
}

#[component]
pub(crate) fn Weights(machine: FormState) -> impl IntoView {
    let weights = Memo::new(move |_| machine.record.get().ok());
    let is_valid = Memo::new(move |_| weights.with(Option::is_some));
    view! {
        <div class="stack">
            <WholeForm state=machine is_idle=use_session().is_idle.0 />
            <Show when=move || is_valid.get() fallback=move || view! { <Problems state=machine /> }>
                <Cases machine weights />
            </Show>
        </div>
    }
}

#[component]
fn Cases(machine: FormState, weights: Memo<Option<Record>>) -> impl IntoView {
    let session = use_session();
    let cases = Memo::new(move |_| weights.with(|it| it.as_ref().map(load_cases).unwrap_or_default()));
    let is_driven = Memo::new(move |_| cases.read().iter().any(|case| case.has(&GEAR_TORQUE)));
    let row = move |case: Record| {
        let shown = |field: &Field| field.shown(case.get(field)?);
        let loads =
            [&AXIAL.field, &RADIAL.field, &MOMENT.field].map(|field| view! { <NumberCell value=shown(field) /> });
        let torque = is_driven.get().then(|| view! { <NumberCell value=shown(&GEAR_TORQUE) /> });
        view! { <tr><th scope="row">{shown(&TYPE)}</th>{loads.into_iter().collect::<Vec<_>>()}{torque}</tr> }
    };
    let headings = move || {
        let loads = [Arg::from("Axial"), "Radial".into(), MOMENT.label.into()];
        let numbers = loads.into_iter().chain(is_driven.get().then(|| GEAR_TORQUE.label.into()));
        [Heading::text(TYPE.label)].into_iter().chain(numbers.map(Heading::number)).collect::<Vec<_>>()
    };
    let about_torque = Memo::new(move |_| {
        let is_pushed = |it: &Record| (it.has(&TILT) || has_wind_areas(it)) && !it.has(&GEAR_TORQUE);
        match weights.read().as_ref()? {
            machine if machine.has(&START_TIME) => Some(drive::FRICTION_IS_ADDED),
            machine if exceeds_stated_torque(machine) => Some(drive::TORQUE_IS_RAISED),
            machine => is_pushed(machine).then_some(drive::NO_TORQUE_YET),
        }
    });
    let lost = Memo::new(move |_| {
        let stated = session.form.draft.with(|it| if it.is_example() { Vec::new() } else { it.rows(&LOAD_CASES) });
        let labels: Vec<_> = cases.with(|built| left_out(built, &stated)).iter().map(|field| field.label).collect();
        (!labels.is_empty()).then(|| text::left_out(labels))
    });
    view! {
        {move || weights.get().map(|it| view! { <DrawingFigure drawing=machine_sketch(&it) /> })}
        <ScrollTable name=LOAD_CASES.label headings>{move || cases.get().into_iter().map(row).collect::<Vec<_>>()}</ScrollTable>
        {move || about_torque.get().map(|words| view! { <p class="help">{words}</p> })}
        <IsAxisInclined machine weights />
        {move || lost.get().map(|words| view! { <Notice tone="consult"><p>{words}</p></Notice> })}
        <UseCases machine />
    }
}

/// The base's tilt is a load. Only the user knows whether the axis leans by design, which Kaydon must judge.
#[component]
fn IsAxisInclined(machine: FormState, weights: Memo<Option<Record>>) -> impl IntoView {
    let duty = use_session().form;
    let tilt = Memo::new(move |_| {
        let tilt = weights.read().as_ref()?.number(&TILT).filter(|tilt| *tilt > SLIGHT_TILT)?;
        duty.draft.with(|it| !it.states(&AXIS)).then_some(tilt)
    });
    let answer = move |axis: Axis, words: Text| {
        let state = move || {
            duty.edit(&|draft| draft.set_value(&AXIS, None, &axis.into()));
            machine.focus(USE_BUTTON);
        };
        view! { <Button on_click=state>{words}</Button> }
    };
    move || {
        tilt.get().map(|tilt| view! {
            <Notice tone="consult" attr:data-inclined="">
                <p>{drive::is_axis_inclined(tilt)}</p>
                <div class="actions">{answer(Axis::Inclined, drive::IT_IS_INCLINED)}{answer(Axis::Vertical, drive::ONLY_THE_BASE)}</div>
            </Notice>
        })
    }
}

#[component]
fn UseCases(machine: FormState) -> impl IntoView {
    let (session, button) = (use_session(), NodeRef::new());
    Effect::new(move || {
        if machine.wanted_focus.with(|it| it.as_deref() == Some(USE_BUTTON)) {
            browser::focus(button);
            machine.wanted_focus.set(None);
        }
    });
    // The duty before and after its cases were last replaced.
    let replaced = RwSignal::new(None::<(Draft, Draft)>);
    let apply = move || {
        let before = session.form.draft.get_untracked();
        session.sheet.update(Worksheet::use_weights);
        let after = session.form.draft.get_untracked();
        if before != after {
            replaced.set(Some((before, after)));
        }
    };
    let can_undo =
        move || replaced.with(|it| it.as_ref().is_some_and(|it| session.form.draft.with(|now| *now == it.1)));
    let undo = move || {
        replaced.get_untracked().into_iter().for_each(|(before, _)| session.form.replace(before));
        browser::focus(button);
    };
    view! {
        <div class="actions">
            <Button look="primary" node_ref=button on_click=apply>{text::USE_CASES}</Button>
            <Show when=can_undo><Button look="quiet" on_click=undo>{text::UNDO_CASES}</Button></Show>
            <span class="tag" hidden=move || !machine.shows_example()>{EXAMPLE}</span>
        </div>
    }
}

/// Leads to the button that uses them, or to what keeps the weights from giving any.
pub(crate) fn show_new_cases(machine: FormState) {
    let faulty = untrack(|| machine.problems()).into_iter().next().map(|problem| problem.path);
    machine.focus(faulty.as_deref().unwrap_or(USE_BUTTON));
}

/// Above the answers, which would otherwise be taken for those of the new weights.
#[component]
pub(crate) fn UnusedWeights(
    machine: FormState,
    /// Called as the notice goes, with the button that had the focus.
    #[prop(into)]
    on_settled: Callback<()>,
) -> impl IntoView {
    let session = use_session();
    let show = move || show_new_cases(machine);
    let keep = move || {
        session.sheet.update(Worksheet::set_weights_aside);
        session.shell.folds.set_open(FORM.id, false);
        on_settled.run(());
    };
    let is_in_calculator = move || session.setting("view").is_none();
    view! {
        <Notice tone="consult" attr:data-unused-weights="">
            <p>{text::OTHER_LOADS}</p>
            <div class="actions">
                <Button look="quiet" on_click=show attr:hidden=move || !is_in_calculator()>{text::SEE_NEW_CASES}</Button>
                <Button look="quiet" on_click=keep>{text::KEEP_CASES}</Button>
            </div>
        </Notice>
    }
}
