//! The user's cells as they were, and how to read those that would not be read alike the next time.

use crate::duty::{Field, Input, Value};
use crate::lists::List;
use crate::lists::columns::{Column, Decimal};
use crate::lists::file::{Cell, Line, Origin, unambiguous};
use crate::lists::values::{Amount, Meaning, is_gap};
use crate::units::{Dimension, Locale, plain_number};

impl List {
    /// A text file does not say which of its fields are numbers, and a spreadsheet must get those as numbers.
    pub(super) fn own_cell(&self, line: Line, at: usize) -> Cell<String> {
        let cell = line.as_given(at);
        let is_numeral = |typed: &&str| typed.len() <= 15 && typed.bytes().all(|byte| b"0123456789.,-".contains(&byte));
        let typed = cell.text().filter(is_numeral).filter(|_| self.grid().origin != Origin::Workbook);
        let number = typed.filter(|_| line.correction(at).is_none()).and_then(|typed| self.number_in(typed, line, at));
        number.map_or_else(|| cell.map(str::to_owned), Cell::Number)
    }

    fn number_in(&self, typed: &str, line: Line, at: usize) -> Option<f64> {
        let (column, number) = (&self.mapping.columns[at], Dimension::Number);
        let locale = column.decimal.locale();
        let reading = number.read(typed, number.base_unit(), locale).ok()?;
        match column.field().and_then(Field::range) {
            Some(_) if reading.other.is_none() => Some(reading.value),
            Some(range) => {
                let amount = self.amount_in(line, at).filter(|amount| amount.other.is_none())?;
                column.scale.is_none_or(|scale| scale.factor == 1.0).then(|| amount.stated(range.dimension))
            }
            // `007` and `1.10` may be codes.
            None => {
                let is_sure = reading.other.is_none() || matches!(column.decimal, Decimal::Known(_));
                (is_sure
                    && column.target.is_none()
                    && typed.len() <= 11
                    && plain_number(reading.value, 15, locale) == typed)
                    .then_some(reading.value)
            }
        }
    }

    fn amount_in(&self, line: Line, at: usize) -> Option<Amount> {
        let column = &self.mapping.columns[at];
        column.amount(line, at, column.field()?.range()?).ok()
    }

    /// What a cell is to be read as, where that rests on an answer or on something that an export loses.
    pub(super) fn meant(&self, line: Line, at: usize, locale: Locale) -> Option<String> {
        let (column, cell) = (&self.mapping.columns[at], line.cell(at));
        let carried = || line.correction(at).map(|it| it.written(locale));
        let Some(field) = column.field() else { return carried() };
        if is_gap(field, cell) {
            let (_, value) = self.assumed.iter().find(|(known, _)| *known == field)?;
            return self.entry(line).assumed.contains(&field).then(|| spelled(field, value, column, locale));
        }
        // Among tidy numbers these would look readable, and be misread without a word.
        let queried = || Some(cell.shown(locale) + " (?)");
        match (&field.input, column.glossary.meaning(cell)) {
            (_, Meaning::Answered(choice)) => Some(choice.label.get(locale).to_owned()),
            _ if line.correction(at).is_some() => carried(),
            (Input::Number(_), _) if self.overflow(line).is_some() || self.struck_column(line).is_some() => queried(),
            (Input::Number(range), _) if cell.text().is_some_and(has_group_of_three) => {
                match self.amount_in(line, at) {
                    _ if self.own_cell(line, at).borrowed().text().is_none() => None,
                    Some(amount) => Some(amount_text(amount, range.dimension, column, locale)),
                    None => queried().filter(|_| column.is_in_doubt(cell, range)),
                }
            }
            _ => None,
        }
    }
}

/// Such as `1.750`, whose reading rests on the file's other numbers.
fn has_group_of_three(typed: &str) -> bool {
    typed.split(['.', ',']).skip(1).any(|after| after.bytes().take_while(u8::is_ascii_digit).count() == 3)
}

fn spelled(field: &Field, value: &Value, column: &Column, locale: Locale) -> String {
    match (value, field.range()) {
        (Value::Number(value), Some(range)) => {
            let amount = Amount { value: *value, unit: range.dimension.base_unit(), times: None, other: None };
            amount_text(amount, range.dimension, column, locale)
        }
        _ => super::results::value_cell(field, value, locale).borrowed().written(locale),
    }
}

/// With its unit, so that it holds whatever the column's is.
fn amount_text(amount: Amount, dimension: Dimension, column: &Column, locale: Locale) -> String {
    let written = |value| match (Amount { value, ..amount }).stated(dimension) {
        share if column.scale.is_some_and(|scale| scale.factor < 1.0) => Cell::<&str>::Percent(share).written(locale),
        number => [&unambiguous(number, locale), amount.unit.symbol()].join(" ").trim_end().to_owned(),
    };
    let times = amount.times.map_or(String::new(), |times| format!("{times} x "));
    // A guess stays a guess when the file is read again.
    let other = amount.other.map(|value| format!(" ({}?)", written(value)));
    [times, written(amount.value), other.unwrap_or_default()].concat()
}
