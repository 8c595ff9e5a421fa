//! Inputs as a document repeats them.

use crate::duty::coupling::{DRIVER, FLYWHEEL};
use crate::duty::drive_train::{LAYOUT, PRIMARY_DRIVES, SECONDARY_DRIVES};
use crate::duty::load_builder::{STORM, WIND, WIND_AREAS};
use crate::duty::{Draft, Field, Input, Place, Value, conveyor, path};
use crate::text::{Arg, document as text};
use crate::units::Unit;

/// In the user's own digits and unit. Unless they are plain, what they were read as follows. None if blank.
pub(crate) fn as_typed(draft: &Draft, field: &Field, place: Place) -> Option<Arg> {
    let (entry, format) = (draft.entry(&path(field.key, place)), draft.format());
    let typed = Some(entry.text.trim()).filter(|typed| !typed.is_empty())?;
    let Some(range) = field.range() else { return field.shown(&field.read_word(typed).ok()?) };
    let reading = entry.reading(range, format).ok()?;
    let is_plain = typed.chars().all(|c| c.is_ascii_digit() || c == '-' || c == format.locale.decimal_mark());
    let names_its_unit = typed.chars().any(|c| !c.is_numeric() && !c.is_whitespace() && !".,-+−/eE".contains(c));
    let typed = if names_its_unit { typed.to_owned() } else { with_unit(typed, reading.unit) };
    let unit = range.dimension.unit_in(format.units);
    // Digits with no marks show which of two readings was taken. Otherwise it is written like every other number.
    let (is_in_doubt, quantity) = (range.doubted(reading).is_some(), range.dimension.of(reading.value));
    let ungrouped = range.dimension.ungrouped(reading.value, unit, format.locale);
    let value = if is_in_doubt { ungrouped.clone() } else { format.exact(quantity) };
    let is_same = |written: &str| written.replace(char::is_whitespace, "") == typed.replace(char::is_whitespace, "");
    let is_clear =
        (is_plain && reading.unit == unit && reading.other.is_none()) || is_same(&value) || is_same(&ungrouped);
    Some(if is_clear { typed.into() } else { text::understood_as(typed, value).into() })
}

/// What the methods take for a field that is left blank, unless the rest of the duty makes it meaningless.
pub(crate) fn by_default(draft: &Draft, field: &Field) -> Option<Arg> {
    let only_with = [
        (FLYWHEEL.key, DRIVER.key, "engine"),
        (PRIMARY_DRIVES.key, LAYOUT.key, "tandem"),
        (SECONDARY_DRIVES.key, LAYOUT.key, "tandem"),
    ];
    let needs_areas = *field == WIND || *field == STORM;
    if needs_areas && draft.row_count(&WIND_AREAS) == 0 {
        return None;
    }
    if only_with.iter().any(|(dependent, choice, id)| *dependent == field.key && draft.entry(choice).text != *id) {
        return None;
    }
    // A conveyor lists what it assumed by itself, since that depends on the machine.
    if *draft.form == conveyor::FORM && conveyor::ASSUMED_BY_DEFAULT.contains(&field) {
        return None;
    }
    field.shown(&match field.input {
        Input::Number(range) => Value::Number(range.default?),
        Input::Choice { default, .. } => Value::Choice(default?),
        Input::Flag { default } => Value::Flag(default),
        Input::Text { .. } | Input::Rows { .. } => return None,
    })
}

/// With semicolons, since the items may hold commas. None if there are none.
pub(crate) fn joined(items: Vec<Arg>) -> Option<Arg> {
    items.into_iter().reduce(|list, next| text::followed_by(list, next).into())
}

fn with_unit(digits: &str, unit: &Unit) -> String {
    [digits, if matches!(unit.symbol(), "" | "°") { "" } else { "\u{a0}" }, unit.symbol()].concat()
}
