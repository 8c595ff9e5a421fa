//! A conveyor's main fields: those of its kind of machine, with each section as two measures of the user's choice.

use super::profile::ProfileFigure;
use super::use_sizing;
use crate::chart::conveyor::worst_case;
use crate::duty::conveyor::*;
use crate::duty::{Draft, Field, Value, fields, path};
use crate::text::screen::conveyor as text;
use crate::ui::form::FieldControl;
use crate::ui::prelude::*;
use crate::units::Measure;

type Measures = &'static [&'static Field];

/// The last shows whatever a link or a half-typed row holds.
static WAYS: [(Measures, Text); 5] = [
    (fields![LENGTH, SECTION_LIFT], text::LENGTH_AND_LIFT),
    (fields![RUN, SECTION_LIFT], text::RUN_AND_LIFT),
    (fields![LENGTH, SLOPE], text::LENGTH_AND_SLOPE),
    (fields![RUN, SLOPE], text::RUN_AND_SLOPE),
    (EVERY_MEASURE, text::ANY_TWO),
];
const EVERY_MEASURE: Measures = fields![LENGTH, RUN, SECTION_LIFT, SLOPE];

#[component]
pub(crate) fn ConveyorFields(state: FormState) -> impl IntoView {
    let stated = Memo::new(move |_| state.draft.with(stated_measures));
    // What was typed for the other kind of machine stays in view, so that it can be taken out.
    let shown = Memo::new(move |_| {
        let draft = state.draft.read();
        let is_elevator = draft.entry(CONVEYOR_TYPE.key).text == "bucket-elevator";
        let applies = |field: &&'static Field| match *field {
            it if *it == SECTIONS => !is_elevator || !stated.read().is_empty(),
            it if *it == BELT_WIDTH => !is_elevator || draft.states(it),
            it if *it == LIFT => is_elevator || draft.states(it),
            _ => true,
        };
        state.form.sections[0].fields.iter().copied().filter(applies).collect::<Vec<_>>()
    });
    let control = move |field: &'static Field| match *field == SECTIONS {
        true => view! { <Sections state stated /> }.into_any(),
        false => view! { <FieldControl state field /> }.into_any(),
    };
    view! { <div class="fields"><For each=move || shown.get() key=|field| field.key children=control /></div> }
}

#[component]
fn Sections(state: FormState, stated: Memo<Vec<&'static Field>>) -> impl IntoView {
    let way = RwSignal::new(0);
    // It stays when the measure that called for it is cleared, to be typed anew.
    browser::effect_now(move || {
        let stated = stated.get();
        let covers = |way: &usize| stated.iter().all(|field| WAYS[*way].0.contains(field));
        if !covers(&way.get()) {
            way.set((0..WAYS.len()).find(covers).unwrap_or_default());
        }
    });
    let choose = move |chosen: String| {
        let chosen = chosen.parse::<usize>().unwrap_or_default();
        state.edit(&|draft| restate(draft, WAYS[chosen].0));
        way.set(chosen);
    };
    let options: Vec<_> = WAYS.iter().enumerate().map(|(at, (_, name))| (at.to_string(), Arg::from(*name))).collect();
    let outcome = use_session().outcome;
    let was_answered = Memo::new(move |was: Option<&bool>| was == Some(&true) || outcome.read().is_some());
    view! {
        <div class="field wide profile" class:any-two=move || way.get() + 1 == WAYS.len()>
            <Keyed key=move || way.get().to_string() let:_>
                <FieldControl state field=&SECTIONS cells=WAYS[way.get_untracked()].0 />
            </Keyed>
            <label class="inline">
                {text::GIVEN_AS}
                <Dropdown options value=move || way.get().to_string() on_change=choose attr:data-measures="" />
            </label>
            <Show when=move || was_answered.get()>
                {use_sizing().map(|sizing| view! { <ProfileFigure sizing case=move || sizing.with(worst_case) /> })}
            </Show>
        </div>
    }
}

fn stated_measures(draft: &Draft) -> Vec<&'static Field> {
    let rows = 0..draft.row_count(&SECTIONS);
    let is_stated = |field: &Field, row| !draft.entry(&path(field.key, Some((&SECTIONS, row)))).is_blank();
    EVERY_MEASURE.iter().copied().filter(|field| rows.clone().any(|row| is_stated(field, row))).collect()
}

/// Rewrites each section that can be read in other measures. The rest stay as they were typed.
fn restate(draft: &mut Draft, measures: Measures) {
    if draft.is_example() {
        return draft.set_text(&path(LENGTH.key, Some((&SECTIONS, 0))), "");
    }
    for (index, row) in draft.rows(&SECTIONS).iter().enumerate().filter(|_| measures != EVERY_MEASURE) {
        let place = Some((&SECTIONS.field, index));
        let is_typed = |field: &Field| !draft.entry(&path(field.key, place)).is_blank();
        let is_read_whole = EVERY_MEASURE.iter().all(|field| row.has(field) == is_typed(field));
        let Some(stretch) = Stretch::read(row).ok().flatten().filter(|_| is_read_whole) else { continue };
        let values = [stretch.length.base(), stretch.run().base(), stretch.lift.base(), stretch.slope().base()];
        for (field, value) in EVERY_MEASURE.iter().zip(values) {
            match (measures.contains(field), row.has(field)) {
                (true, false) => draft.set_value(field, place, &Value::Number(value)),
                (false, true) => draft.set_text(&path(field.key, place), ""),
                _ => {}
            }
        }
    }
}
