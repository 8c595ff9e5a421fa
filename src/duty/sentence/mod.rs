//! A drive train from a nameplate or a customer's message, by a fixed vocabulary and the number reader.

mod neighbours;
mod reader;
#[cfg(test)]
mod tests;
mod tokens;
mod vocabulary;

use super::backstop::MOTORS;
use super::common::{POWER, SPEED};
use super::drive_train::{LAYOUT, Layout, MOTOR_SPEED, RATIO};
use super::motor::{self, FREQUENCY, POLES};
use super::{Duty, Field, Kind, Problem, Record, Value, excerpt};
use crate::text::{problem, sentence as text};
use crate::units::{Locale, Reading};
use reader::Reader;
use std::ops::Range;
use vocabulary::Term;

const MAX_CHARS: usize = 2000;
/// How far one rating in two units may differ: nameplates pair 110 kW with 150 hp, and 0.25 kW with 0.33 cv.
const SAME_POWER: f64 = 0.05;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Sentence {
    pub duty: Duty,
    /// In the order of the text. A field that is stated twice stands here twice.
    pub understood: Vec<Statement>,
    /// The rest of the text, without its punctuation and the words that say nothing.
    pub unread: Vec<String>,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Statement {
    pub field: &'static Field,
    pub value: Value,
    /// Of a number: its unit, and what else it may mean.
    pub reading: Option<Reading>,
    /// In bytes of the text.
    pub span: Range<usize>,
}

impl Sentence {
    /// `locale` decides `1.500` where the field allows both readings.
    pub fn read(typed: &str, locale: Locale) -> Result<Self, Vec<Problem>> {
        if typed.chars().count() > MAX_CHARS {
            return Err(vec![Problem::stray("text".to_owned(), problem::too_long(MAX_CHARS))]);
        }
        let mut reader = Reader::read(typed, locale);
        let mut understood = std::mem::take(&mut reader.statements);
        settle_power(&mut understood, typed)
            .and_then(|()| count_motors(&mut understood, typed))
            .map_err(|it| vec![it])?;
        // Of two different values, neither is taken.
        let all = understood.clone();
        understood.retain(|it| all.iter().all(|other| other.field != it.field || other.value == it.value));
        // "3P" is three phases.
        understood.retain(|it| *it.field != POLES || matches!(it.value, Value::Number(poles) if poles % 2.0 == 0.0));
        ratio_from_output_speed(&mut understood);
        let duty = Duty::from_record(Kind::DriveTrain, record_of(&understood))?;
        Ok(Self { duty, unread: unread(&reader, &understood), understood })
    }
}

fn record_of(statements: &[Statement]) -> Record {
    let mut record = Record::default();
    statements.iter().for_each(|it| record.set(it.field, it.value.clone()));
    record
}

/// One rating in two units counts as the larger. Any other two powers are refused.
fn settle_power(statements: &mut [Statement], typed: &str) -> Result<(), Problem> {
    let powers = || statements.iter().filter(|it| *it.field == POWER).filter_map(|it| Some((it, it.reading?)));
    let Some((largest, kept)) = powers().max_by(|a, b| a.1.value.total_cmp(&b.1.value)) else { return Ok(()) };
    let differs =
        |it: &Reading| kept.value - it.value > if it.unit == kept.unit { 0.0 } else { SAME_POWER * kept.value };
    if let Some((other, _)) = powers().find(|(_, reading)| differs(reading)) {
        let mut both = [other, largest];
        both.sort_by_key(|it| it.span.start);
        let [first, second] = both.map(|it| excerpt(&typed[it.span.clone()]));
        return Err(Problem::on(&POWER, text::two_powers(first, second)));
    }
    for statement in statements.iter_mut().filter(|it| *it.field == POWER) {
        (statement.value, statement.reading) = (Value::Number(kept.value), Some(kept));
    }
    Ok(())
}

/// A backstop must hold every motor, so their number is never left unread.
fn count_motors(statements: &mut [Statement], typed: &str) -> Result<(), Problem> {
    let is_tandem = statements.iter().any(|it| it.value == Layout::Tandem.into());
    let several = if is_tandem { Layout::Tandem } else { Layout::Dual };
    for statement in statements.iter_mut().filter(|it| *it.field == MOTORS || *it.field == LAYOUT) {
        let layout = match statement.value {
            Value::Number(1.0) if !is_tandem => Layout::Single,
            Value::Number(1.0 | 2.0) | Value::Choice(_) => several,
            _ => return Err(Problem::on(&LAYOUT, text::many_motors(excerpt(&typed[statement.span.clone()])))),
        };
        (statement.field, statement.value) = (&LAYOUT, layout.into());
    }
    Ok(())
}

/// An output speed gives the ratio, if none is stated and the motor's speed is known. Otherwise it stays unread.
fn ratio_from_output_speed(statements: &mut Vec<Statement>) {
    let stated = record_of(statements);
    let is_known = !stated.has(&RATIO) && (stated.has(&MOTOR_SPEED) || stated.has(&FREQUENCY));
    let speeds = motor::speeds(&stated, &MOTOR_SPEED).zip(stated.number(&SPEED)).filter(|_| is_known);
    let ratio = speeds.map(|(motor, output)| motor.rated / output);
    let ratio = ratio.filter(|ratio| RATIO.range().is_some_and(|range| range.check(*ratio).is_ok()));
    statements.retain_mut(|it| {
        if let Some(ratio) = ratio.filter(|_| *it.field == SPEED) {
            (it.field, it.value, it.reading) = (&RATIO, Value::Number(ratio), None);
        }
        *it.field != SPEED
    });
}

fn unread(reader: &Reader, understood: &[Statement]) -> Vec<String> {
    use tokens::{Kind::*, Token};
    let is_break = |token: &Token| {
        matches!(token.kind, Mark(',' | ';' | '\n' | '|'))
            || understood.iter().any(|it| it.span.contains(&token.span.start))
    };
    let is_joined = |a: &Token, b: &Token| !reader.foreign.iter().any(|at| (a.span.end..=b.span.start).contains(at));
    let says_something = |token: &Token| !matches!(token.kind, Mark(_) | Known(Term::Filler | Term::To | Term::Motor));
    let has_value =
        |run: &&[Token]| run.iter().any(|it| says_something(it) && !matches!(it.kind, Known(Term::Label(_))));
    let runs = reader.tokens.split(is_break).flat_map(|run| run.chunk_by(is_joined)).filter(has_value);
    let words = |run: &[Token]| {
        let (first, last) =
            (run.iter().find(|it| says_something(it))?, run.iter().rfind(|it| !matches!(it.kind, Mark(_)))?);
        Some(reader.text[first.span.start..last.span.end].trim_end_matches('.').to_owned())
    };
    runs.filter_map(words).collect()
}
