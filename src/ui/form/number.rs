//! A number with its unit, and what it was understood to say.

use super::control::{Control, FieldLabel, Held, Under};
use super::implied::from_nameplate;
use crate::duty::{Notation, Preset, Range, Value};
use crate::text::screen::form as text;
use crate::text::seat::USUAL_STEELS;
use crate::ui::prelude::*;
use crate::units::{Dimension, plain_number};

/// The units past these are accepted when typed, but would crowd the list.
const LISTED_UNITS: usize = 4;

#[component]
pub(super) fn NumberField(control: Control, range: &'static Range) -> impl IntoView {
    // The phone's number pad has no minus, slash or colon.
    let needs_keyboard = range.min < 0.0
        || range.notation == Notation::Ratio
        || matches!(range.dimension, Dimension::Length | Dimension::Power);
    let default = move || Some(plain_number(range.default?, 6, control.held.with(|held| held.format.locale)));
    let presets = (range.presets)();
    let understood = Memo::new(move |_| control.held.with(|held| Understood::of(held, range)));
    let implied = from_nameplate(control);
    let assumed = move || implied?.get().map(crate::text::screen::motor::assumed);
    let line = move |Understood { reading, other }| {
        let switch = other.map(|(value, words)| {
            let choose = move || {
                control.state.edit(&|draft| draft.set_value(control.field, control.place, &Value::Number(value)));
                control.state.focus(&control.path());
            };
            view! { <Button look="quiet" on_click=choose>{text::did_you_mean(words)}</Button> }
        });
        view! { <p class="reading">{reading.map(text::read_as)} " " {switch}</p> }
    };
    view! {
        <div class="field">
            <FieldLabel control />
            <div class="quantity">
                <input
                    {..control.binding()}
                    type="text"
                    inputmode=(!needs_keyboard).then_some("decimal")
                    autocomplete="off"
                    spellcheck="false"
                    node_ref={control.focus_target::<html::Input>()}
                    placeholder=move || control.example().or_else(default)
                    prop:value=move || control.text()
                    on:input=move |event| control.store(&event_target_value(&event))
                />
                <UnitChoice control range />
            </div>
            <Under control hides_help=move || understood.with(Option::is_some) || assumed().is_some()>
                {move || assumed().map(|words| view! { <p class="reading">{words}</p> })}
                {move || understood.get().map(line)}
                {(!presets.is_empty()).then(|| view! { <Presets control range presets /> })}
            </Under>
        </div>
    }
}

/// A way to fill in the number, which stays the one thing that is stated.
#[component]
fn Presets(control: Control, range: &'static Range, presets: Vec<Preset>) -> impl IntoView {
    let named = presets.iter().enumerate().map(|(at, preset)| (at.to_string(), Arg::from(preset.label)));
    let title = if range.dimension == Dimension::Stress { USUAL_STEELS } else { text::USUAL_VALUES };
    let options: Vec<_> = [(String::new(), title.into())].into_iter().chain(named).collect();
    let presets = StoredValue::new(presets);
    let chosen = move || {
        let value = control.held.with(|held| held.entry.reading(range, held.format).ok().map(|reading| reading.value));
        let at = presets.with_value(|all| all.iter().position(|preset| Some(preset.value) == value));
        at.map(|at| at.to_string()).unwrap_or_default()
    };
    let choose = move |at: String| {
        if let Some(preset) = at.parse().ok().and_then(|at: usize| presets.with_value(|all| all.get(at).copied())) {
            control.state.edit(&|draft| draft.set_value(control.field, control.place, &Value::Number(preset.value)));
        }
    };
    view! { <Dropdown options value=chosen on_change=choose attr:aria-label=title attr:data-presets=control.field.key /> }
}

#[component]
fn UnitChoice(control: Control, range: &'static Range) -> impl IntoView {
    let units = range.dimension.units();
    if let [only] = units {
        return view! { <span class="unit">{only.symbol()}</span> }.into_any();
    }
    let chosen = Memo::new(move |_| control.held.with(|held| held.entry.unit_for(range, held.format).symbol()));
    let options = move || {
        let symbols = units.iter().map(|unit| unit.symbol()).enumerate();
        let listed = symbols.filter(|(index, symbol)| *index < LISTED_UNITS || *symbol == chosen.get());
        listed.map(|(_, symbol)| (symbol.to_owned(), Arg::from(symbol))).collect::<Vec<_>>()
    };
    let choose = move |symbol: String| {
        if let Some(unit) = units.iter().find(|unit| unit.symbol() == symbol) {
            control.state.edit(&|draft| draft.set_unit(&control.path(), unit));
        }
    };
    view! {
        <Dropdown
            options
            value=move || chosen.get().to_owned()
            on_change=choose
            attr:aria-label=text::unit_of(control.field.label)
            attr:disabled=move || control.state.is_derived(control.field)
        />
    }
    .into_any()
}

#[derive(Clone, PartialEq)]
struct Understood {
    /// None beside an error.
    reading: Option<String>,
    /// What else the text may mean, and its words.
    other: Option<(f64, String)>,
}

impl Understood {
    /// None for plain digits in the unit that the results use.
    fn of(Held { entry, is_example, format, problem }: &Held, range: &Range) -> Option<Self> {
        let reading = entry.reading(range, *format).ok().filter(|_| !is_example)?;
        let words = |value: f64, unit| range.dimension.ungrouped(value, unit, format.locale);
        let other = reading.other.filter(|other| range.check(*other).is_ok());
        let other = other.map(|other| (other, words(other, reading.unit)));
        let unit = range.dimension.unit_in(format.units);
        let digits = entry.text.trim().replace(format.locale.decimal_mark(), ".").parse::<f64>().ok();
        let is_plain = reading.unit == unit
            && !entry.text.contains(['e', 'E'])
            && digits.is_some_and(|it| (it - range.dimension.to_unit(reading.value, unit)).abs() <= 1e-3 * it.abs());
        let reading = (problem.is_none() && (!is_plain || other.is_some())).then(|| words(reading.value, unit));
        (reading.is_some() || other.is_some()).then_some(Self { reading, other })
    }
}
