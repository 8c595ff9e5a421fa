//! A number with its unit, and what it was understood to say.

use super::control::Control;
use crate::duty::{Range, Value};
use crate::text::screen::form as text;
use crate::text::seat::USUAL_STEELS;
use crate::ui::prelude::*;
use crate::units::{Dimension, plain_number};

/// The units past these are accepted when typed, but would crowd the list.
const LISTED_UNITS: usize = 4;

pub(super) fn number(control: &Control, range: &'static Range) -> View {
    // The phone's number pad has no minus and no slash.
    let needs_keyboard = range.min < 0.0 || matches!(range.dimension, Dimension::Length | Dimension::Power);
    let placeholder = range.default.map(|default| plain_number(default, 6, control.format.locale)).unwrap_or_default();
    let input = control
        .bind(el("input").attr("type", "text"))
        .attr_if(!needs_keyboard, "inputmode", "decimal")
        .attr("autocomplete", "off")
        .attr("spellcheck", "false")
        .attr("placeholder", placeholder)
        .prop("value", &control.entry.text)
        .on("input", control.store());
    let quantity = el("div.quantity").child(input).child(unit(control, range));
    el("div.field")
        .child(control.label())
        .child(quantity)
        .child(control.under(understood(control, range)).maybe(presets(control, range)))
}

/// A way to fill in the number, which stays the one thing that is stated.
fn presets(control: &Control, range: &'static Range) -> Option<View> {
    let presets = Some((range.presets)()).filter(|presets| !presets.is_empty())?;
    let Control { state, field, place, format, .. } = *control;
    let value = control.entry.reading(range, format).ok().map(|reading| reading.value);
    let chosen = presets.iter().position(|preset| Some(preset.value) == value).map(|at| at.to_string());
    let named = presets.iter().enumerate().map(|(at, preset)| (at.to_string(), preset.label.into()));
    let options = [(String::new(), USUAL_STEELS.into())].into_iter().chain(named).collect();
    let choose = move |at: String| {
        if let Some(preset) = at.parse().ok().and_then(|at: usize| presets.get(at)) {
            state.edit(&|draft| draft.set_value(field, place, &Value::Number(preset.value)));
        }
    };
    Some(
        dropdown(options, &chosen.unwrap_or_default(), choose)
            .attr("aria-label", USUAL_STEELS)
            .attr("data-presets", field.key),
    )
}

fn unit(control: &Control, range: &'static Range) -> View {
    let (units, chosen) = (range.dimension.units(), control.entry.unit_for(range, control.format));
    if units.len() == 1 {
        return el("span.unit").child(chosen.symbol());
    }
    let listed = units.iter().enumerate().filter(|(index, unit)| *index < LISTED_UNITS || **unit == chosen);
    let options = listed.map(|(_, unit)| (unit.symbol().to_owned(), unit.symbol().into())).collect();
    let (state, path) = (control.state, control.path.clone());
    let choose = move |symbol: String| {
        if let Some(unit) = units.iter().find(|unit| unit.symbol() == symbol) {
            state.edit(&|draft| draft.set_unit(&path, unit));
        }
    };
    dropdown(options, chosen.symbol(), choose).attr("aria-label", text::unit_of(control.field.label))
}

/// Shown whenever the text is more than plain digits in the unit that the results use.
fn understood(control: &Control, range: &'static Range) -> Option<View> {
    let Control { state, field, place, format, .. } = *control;
    let reading = control.entry.reading(range, format).ok()?;
    let plain =
        control.entry.text.trim().chars().all(|c| c.is_ascii_digit() || c == '-' || c == format.locale.decimal_mark());
    if plain && reading.other.is_none() && reading.unit == range.dimension.unit_in(format.units) {
        return None;
    }
    let unambiguous = |value: f64, unit| range.dimension.ungrouped(value, unit, format.locale);
    let switch = reading.other.filter(|other| range.check(*other).is_ok()).map(|other| {
        let choose = move |_| state.edit(&|draft| draft.set_value(field, place, &Value::Number(other)));
        quiet_button(text::did_you_mean(unambiguous(other, reading.unit)), choose)
    });
    let shown = unambiguous(reading.value, range.dimension.unit_in(format.units));
    Some(el("p.reading").child(text::read_as(shown)).child(" ").maybe(switch))
}
