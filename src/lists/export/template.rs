//! A list to start from: the main columns, the calculator's example, and a sheet that explains every column.

use super::results::{labelled, value_cell};
use super::{FileType, Mark, Page, plain, write};
use crate::duty::conveyor::SECTION_LIFT;
use crate::duty::{Draft, Field, Input, Kind, Record, Value};
use crate::lists::columns::{Target, case_table, fields_of, is_in_view};
use crate::lists::file::Cell;
use crate::text::lists::export as text;
use crate::text::{Message, outcome};
use crate::units::{Format, Locale, plain_number};

/// Worth a column in most lists, though the calculator folds them away.
const ALSO_USUAL: [&str; 2] = ["motors", "gear"];

pub fn template(kind: Kind, file_type: FileType, format: Format) -> Result<Vec<u8>, Message> {
    let locale = format.locale;
    let mut example = Draft::example(kind.form(), format).read().unwrap_or_default();
    // Of a conveyor's sections, the one that rises.
    let rises = |row: &&Record| row.number(&SECTION_LIFT).is_none_or(|lift| lift > Default::default());
    let first_case = case_table(kind).and_then(|(table, _)| example.rows_in(table).iter().find(rises).cloned());
    first_case.into_iter().flatten().for_each(|(field, value)| example.set(field, value));
    let is_main = |field: &&Field| {
        !matches!(field.input, Input::Text { .. })
            && (example.has(field) || is_in_view(kind, field) || ALSO_USUAL.contains(&field.key))
    };
    let fields: Vec<_> = fields_of(kind).into_iter().filter(is_main).collect();
    let unit = move |field: &Field| field.range().map(|range| range.dimension.unit_in(format.units));
    let heading = move |target: Target| labelled(target, target.field().and_then(unit), locale);
    let value = |field: &&Field| match (example.get(field), field.range().zip(unit(field))) {
        (Some(Value::Number(number)), Some((range, unit))) => {
            let rounded = plain_number(range.dimension.to_unit(*number, unit), 5, Locale::En);
            rounded.parse().map_or(Cell::Blank, Cell::Number)
        }
        (value, _) => value.map_or(Cell::Blank, |value| value_cell(field, value, locale)),
    };
    let values = fields.iter().map(value).chain([Cell::Blank, Cell::Blank]).map(|cell| (cell, Mark::Plain));
    let row = [plain(text::EXAMPLE_TAG.get(locale))].into_iter().chain(values).collect();
    let targets = [Target::Tag]
        .into_iter()
        .chain(fields.iter().map(|field| Target::Field(field)))
        .chain([Target::Installed, Target::Quantity]);
    let list = Page {
        name: text::LIST.get(locale),
        headings: targets.map(heading).collect(),
        rows: Box::new([row].into_iter()),
    };
    let explain = move |target: Target| {
        let help = match target {
            Target::Tag => text::TAG_HELP,
            Target::Installed => text::INSTALLED_HELP,
            Target::Quantity => text::QUANTITY_HELP,
            Target::Ratio => text::RATIO_HELP,
            Target::Field(field) => field.help,
        };
        let first = vec![plain(heading(target)), plain(help.get(locale))];
        let options = target.field().map(|field| options(field, locale)).unwrap_or_default();
        [first].into_iter().chain(options.into_iter().map(|option| vec![plain(""), plain(""), plain(option)]))
    };
    let guide = Page {
        name: text::GUIDE.get(locale),
        headings: [text::COLUMN, text::MEANING, text::OPTIONS].map(|heading| heading.get(locale).to_owned()).into(),
        rows: Box::new(Target::all(kind).into_iter().flat_map(explain)),
    };
    write(file_type, vec![list, guide], locale)
}

fn options(field: &Field, locale: Locale) -> Vec<&'static str> {
    match field.input {
        Input::Choice { choices, .. } => choices.all().iter().map(|choice| choice.label.get(locale)).collect(),
        Input::Flag { .. } => vec![outcome::YES.get(locale), outcome::NO.get(locale)],
        Input::Number(range) => (range.presets)().iter().map(|preset| preset.label.get(locale)).collect(),
        _ => Vec::new(),
    }
}
