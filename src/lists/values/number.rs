//! A number in a cell, with what lists add to it: `2 x 250`, `75 (100)`, percentages and mangled dates.

use super::means_pieces;
use crate::duty::{Range, excerpt};
use crate::lists::columns::{Column, Decimal, Scale};
use crate::lists::file::Cell;
use crate::lists::words::Words;
use crate::text::{Message, fold, lists::rows as text, lists::words, problem};
use crate::units::{Dimension, Locale, Reading, Unit, json_number};

/// How far two statements of one power may differ: catalogues of motors pair 0.37 kW with 0.5 cv, and 110 with 150.
const PAIR_TOLERANCE: f64 = 0.1;
/// More on one drive are so rare that a larger number is likelier the power.
const USUAL_MOTORS: u8 = 6;
static MONTHS: Words = Words::new(words::MONTHS);
static UP_TO: Words = Words::new(words::UP_TO);

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Amount {
    /// In the base unit.
    pub value: f64,
    /// The unit it was stated in.
    pub unit: &'static Unit,
    /// The 2 of `2 x 250`.
    pub times: Option<f64>,
    /// The other way to read it, if nothing in the file ruled that out.
    pub other: Option<f64>,
}

pub fn read_amount(cell: Cell<&str>, range: &Range, column: &Column) -> Result<Amount, Message> {
    let dimension = range.dimension;
    if dimension == Dimension::Angle && is_grade(cell, column) {
        let grade = read_as(cell, Dimension::Percent, column, Some(Scale::grade()))?;
        let degrees = |percent: f64| (percent / 100.0).atan().to_degrees();
        return Ok(Amount { value: degrees(grade.value), other: grade.other.map(degrees), ..grade });
    }
    let scale = if dimension == Dimension::Angle { Some(Scale::of(dimension.base_unit())) } else { column.scale };
    read_as(cell, dimension, column, scale)
}

/// Whether an incline is given in percent, by its own cell or else by its column.
fn is_grade(cell: Cell<&str>, column: &Column) -> bool {
    let by_cell = match cell {
        Cell::Percent(_) => Some(true),
        Cell::Text(typed) | Cell::Labelled(typed) if names_unit(typed) => Some(typed.ends_with('%')),
        _ => None,
    };
    by_cell.unwrap_or(column.scale == Some(Scale::grade()))
        && column.field().or(column.asked_number()).is_some_and(|field| Scale::all(field).contains(&Scale::grade()))
}

fn read_as(cell: Cell<&str>, dimension: Dimension, column: &Column, scale: Option<Scale>) -> Result<Amount, Message> {
    let stated = |number: f64, scale: Scale| Amount {
        value: dimension.to_base(scaled(number, scale.factor), scale.unit),
        unit: scale.unit,
        times: None,
        other: None,
    };
    match cell {
        Cell::Number(number) => Ok(stated(number, scale.ok_or_else(|| unit_needed(dimension))?)),
        // A unit that the user sees in the cell counts as if it were typed there.
        Cell::Labelled(_) => read_text(&cell.written(Locale::En), dimension, column, scale),
        Cell::Percent(number) if dimension == Dimension::Percent => Ok(stated(number, Scale::ratio())),
        Cell::Percent(number) if dimension == Dimension::Number => Ok(stated(number, Scale::of(dimension.base_unit()))),
        Cell::Date(date) => Err(text::date_for_number(excerpt(date))),
        Cell::Error(formula) if formula.starts_with('=') => Err(text::not_calculated(excerpt(formula))),
        Cell::Error(error) => Err(text::spreadsheet_error(excerpt(error))),
        Cell::Text(typed) => read_text(typed.trim_start_matches('\''), dimension, column, scale),
        other => read_text(&other.shown(column.decimal.locale()), dimension, column, scale),
    }
}

fn read_text(typed: &str, dimension: Dimension, column: &Column, scale: Option<Scale>) -> Result<Amount, Message> {
    let whole = read_one(typed, dimension, scale, column.decimal);
    if whole.is_ok() {
        return whole;
    }
    // "150 each" and "2 pcs" name no unit.
    if let Some((number, _)) = typed
        .rsplit_once(' ')
        .filter(|(_, word)| word.chars().count() > 1 && means_pieces(&fold(word.trim_end_matches('.'))))
    {
        return read_one(number, dimension, scale, column.decimal);
    }
    // SAP writes the sign last.
    if let Some(size) =
        typed.strip_suffix('-').filter(|it| it.starts_with(|c: char| c.is_ascii_digit()) && !names_unit(it))
    {
        return read_one(&["-", size].concat(), dimension, scale, column.decimal);
    }
    // A footnote's mark is no unit, and what it says of the number is not known.
    if typed.ends_with(|c: char| "*†‡⁰¹²³⁴⁵⁶⁷⁸⁹".contains(c)) && !typed.contains(char::is_alphabetic)
    {
        return Err(problem::not_a_number(excerpt(typed)));
    }
    if let Some((taken, other)) = typed.strip_suffix("?)").and_then(|text| text.split_once(" ("))
        && let Ok(other) = read_one(other, dimension, scale, column.decimal)
    {
        return Ok(Amount { other: Some(other.value), ..read_text(taken, dimension, column, scale)? });
    }
    if let Some((times, each)) = split_times(typed).filter(|_| dimension == Dimension::Power) {
        let each = read_one(each, dimension, scale, column.decimal)
            .or_else(|it| read_pair(each, dimension, column, scale).unwrap_or(Err(it)))?;
        return Ok(Amount { times: Some(times), ..each });
    }
    if looks_like_date(typed) {
        return Err(text::date_for_number(excerpt(typed)));
    }
    if is_range(typed) {
        return Err(text::two_values(excerpt(typed)));
    }
    read_pair(typed, dimension, column, scale).unwrap_or(whole)
}

fn read_one(typed: &str, dimension: Dimension, scale: Option<Scale>, decimal: Decimal) -> Result<Amount, Message> {
    let percentage = typed.strip_suffix('%').filter(|_| dimension == Dimension::Number);
    let (numeral, factor) = match (percentage, scale) {
        (Some(numeral), _) => (numeral, 0.01),
        (None, _) if names_unit(typed) => (typed, 1.0),
        (None, Some(scale)) => (typed, scale.factor),
        (None, None) if typed.contains(|c: char| c.is_ascii_digit()) => return Err(unit_needed(dimension)),
        (None, None) => return Err(problem::not_a_number(excerpt(typed))),
    };
    let bare_unit = scale.map_or(dimension.base_unit(), |scale| scale.unit);
    let Reading { value, unit, other } = dimension.read(numeral, bare_unit, decimal.locale())?;
    let (value, other) = (scaled(value, factor), other.map(|other| scaled(other, factor)));
    match (decimal, other) {
        (Decimal::Mixed, Some(other)) => {
            Err(text::ambiguous_number(excerpt(typed), dimension.of(value), dimension.of(other)))
        }
        (Decimal::Guessed(_), _) => Ok(Amount { value, unit, times: None, other }),
        _ => Ok(Amount { value, unit, times: None, other: None }),
    }
}

pub fn names_unit(typed: &str) -> bool {
    !typed.ends_with(|c: char| c.is_ascii_digit() || ".,½¼¾⅛⅜⅝⅞".contains(c)) || typed.ends_with("min-1")
}

/// One quantity in two units, as in `75 (100)` under `kW (cv)`; none unless the text has two parts.
fn read_pair(
    typed: &str,
    dimension: Dimension,
    column: &Column,
    scale: Option<Scale>,
) -> Option<Result<Amount, Message>> {
    let bracketed = typed.strip_suffix(')').and_then(|text| text.split_once('('));
    let (first, second) = bracketed.or_else(|| typed.split_once('/'))?;
    if !first.contains(|c: char| c.is_ascii_digit()) || !second.contains(|c: char| c.is_ascii_digit()) {
        return None;
    }
    let first = read_one(first.trim(), dimension, scale, column.decimal);
    let second = read_one(second.trim(), dimension, column.second_unit.map(Scale::of), column.decimal);
    Some(match (first, second) {
        (Ok(first), Ok(second)) if first.unit != second.unit => {
            if first.agrees_with(second) {
                Ok(first)
            } else {
                Err(text::values_disagree(excerpt(typed), dimension.of(first.value), dimension.of(second.value)))
            }
        }
        (Err(_), _) => return None,
        _ => Err(text::two_values(excerpt(typed))),
    })
}

/// Such as `25 a 55`.
fn is_range(typed: &str) -> bool {
    let folded = fold(typed);
    let worded = UP_TO.all().iter().filter_map(|word| folded.split_once(&format!(" {word} ")));
    let mut ends = worded.chain(folded.split_once('~'));
    ends.any(|(low, high)| [low, high].iter().all(|end| end.trim().starts_with(|c: char| c.is_ascii_digit())))
}

/// Such as `2 x 250` or `250 x 2`. Where either may be the count, both ways give the same power in all.
fn split_times(typed: &str) -> Option<(f64, &str)> {
    let (first, second) = typed.split_once(['x', 'X', '×', '*'])?;
    let counted = |count: &str| count.trim().parse::<u8>().ok();
    match (counted(first), counted(second)) {
        (Some(times), other) if times <= USUAL_MOTORS || other.is_none_or(|it| it >= times) => {
            Some((times.into(), second.trim()))
        }
        (_, times) => Some((times?.into(), first.trim())),
    }
    .filter(|(_, each)| !each.is_empty())
}

/// Such as `31.5`, `31.5:1`, `1:31.5` or `i=31.5`. None unless it is a reduction, read for certain.
pub fn read_ratio(cell: Cell<&str>, column: &Column) -> Option<f64> {
    let typed = cell.written(Locale::En).replace(' ', "");
    let typed = typed.trim_start_matches(['i', '=']);
    let number =
        [":1", "/1"].iter().find_map(|one| typed.strip_suffix(one)).or(typed.strip_prefix("1:")).unwrap_or(typed);
    let ratio =
        read_one(number, Dimension::Number, Some(Scale::of(Dimension::Number.base_unit())), column.decimal).ok()?;
    (ratio.other.is_none() && ratio.value >= 1.0 && !typed.ends_with('%')).then_some(ratio.value)
}

/// Such as `7-Feb`, `02/jan` or `16/07/2002`, which is what a spreadsheet makes of `2-7/16`.
fn looks_like_date(typed: &str) -> bool {
    let folded = fold(typed);
    let parts: Vec<_> = folded.trim_end_matches('.').split(['-', '/']).collect();
    let is_number = |part: &&str| !part.is_empty() && part.bytes().all(|byte| byte.is_ascii_digit());
    let months = parts.iter().filter(|part| MONTHS.has(part)).count();
    let numbers = parts.iter().copied().filter(is_number).count();
    let has_year = parts.iter().any(|part| part.len() == 4 && part.starts_with(['1', '2']));
    let short = parts.iter().filter(|part| part.len() <= 2).count();
    months + numbers == parts.len() && numbers > 0 && (months == 1 || (parts.len() == 3 && has_year && short == 2))
}

/// Without the noise of the multiplication: 2.3 as a percentage is 230, not 229.99999999999997.
fn scaled(number: f64, factor: f64) -> f64 {
    if factor == 1.0 { number } else { json_number(number * factor).parse().unwrap_or(number * factor) }
}

fn unit_needed(dimension: Dimension) -> Message {
    text::unit_needed(dimension.units().iter().take(3).map(|unit| unit.symbol()).collect())
}

impl Amount {
    /// Whether two statements may be of one quantity. In one unit they have no rounding to excuse them.
    pub fn agrees_with(self, other: Self) -> bool {
        let tolerance = if self.unit == other.unit { 0.0 } else { PAIR_TOLERANCE };
        (self.value - other.value).abs() <= tolerance * self.value.abs()
    }

    /// The number as it was stated, in its own unit.
    pub fn stated(self, dimension: Dimension) -> f64 {
        if dimension == Dimension::Angle && self.unit == Scale::grade().unit {
            let percent = 100.0 * self.value.to_radians().tan();
            return crate::units::plain_number(percent, 12, Locale::En).parse().unwrap_or(percent);
        }
        let exact = dimension.to_unit(self.value, self.unit);
        let tidy = crate::units::plain_number(exact, 14, Locale::En).parse().unwrap_or(exact);
        if dimension.to_base(tidy, self.unit) == self.value { tidy } else { exact }
    }
}
