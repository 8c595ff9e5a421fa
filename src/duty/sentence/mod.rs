//! A drive train from a nameplate or a customer's message, by a fixed vocabulary and the number reader.

mod doubts;
mod neighbours;
mod reader;
#[cfg(test)]
mod tests;
mod tokens;
mod vocabulary;

use super::backstop::MOTORS;
use super::common::{POWER, SPEED};
use super::drive_train::{LAYOUT, Layout, MOTOR_SPEED, RATIO};
use super::motor::{self, FREQUENCY};
use super::{Duty, Field, Kind, Problem, Record, Value, excerpt};
use crate::text::{fold, problem, sentence as text};
use crate::units::{Locale, Reading};
use reader::Reader;
use std::ops::Range;
use vocabulary::{Caveat, Term};

const MAX_CHARS: usize = 2000;
/// How far one rating in two units may differ: nameplates pair 110 kW with 150 hp, and 0.25 kW with 0.33 cv.
const SAME_POWER: f64 = 0.05;
/// How far a nominal ratio may lie from that of the two speeds.
const SAME_RATIO: f64 = 0.1;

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
        let reader = Reader::read(typed, locale);
        let mut understood = reader.statements.clone();
        settle_power(&mut understood, typed)
            .and_then(|()| add_up_powers(&mut understood, &reader))
            .and_then(|()| count_motors(&mut understood, typed))
            .map_err(|it| vec![it])?;
        // Of two different values, neither is taken.
        let all = understood.clone();
        understood.retain(|it| all.iter().all(|other| other.field != it.field || other.value == it.value));
        let power = record_of(&all).number(&POWER);
        understood.retain(|it| !doubts::is_in_doubt(&reader, it, power));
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

/// One power twice may be one motor's, in two units or at two voltages, or two motors'. A plus sign says that it is two.
/// Anything else that could mean two is refused.
fn add_up_powers(statements: &mut Vec<Statement>, reader: &Reader) -> Result<(), Problem> {
    use tokens::Kind::{Known, Mark, Number, Word};
    let is_power = |it: &&Statement| *it.field == POWER;
    let unit = |it: &Statement| it.reading.map(|reading| reading.unit);
    let powers: Vec<_> = reader.statements.iter().filter(is_power).collect();
    let in_one_unit: Vec<_> = powers.iter().copied().filter(|it| unit(it) == unit(powers[0])).collect();
    let is_repeated = in_one_unit.len() > 1;
    let alike = if is_repeated { in_one_unit } else { powers };
    let ([first, .., last], false) =
        (&alike[..], statements.iter().any(|it| *it.field == MOTORS || *it.field == LAYOUT))
    else {
        return Ok(());
    };
    let between: Vec<_> =
        reader.tokens.iter().filter(|it| (first.span.end..last.span.start).contains(&it.span.start)).collect();
    let suggests_another = |it: &&tokens::Token| {
        matches!(it.kind, Mark('+' | '&') | Known(Term::Motor | Term::Motors | Term::Warning(Caveat::AnotherDrive)))
            || (between.len() == 1 && matches!(&*fold(&reader.text[it.span.clone()]), "and" | "e" | "y"))
    };
    let is_second_rating = between.windows(2).any(|it| matches!([it[0].kind, it[1].kind], [Number, Known(_)]))
        && between.iter().all(|it| it.kind != Word);
    match between[..] {
        [plus] if plus.kind == Mark('+') => {
            statements.push(Statement {
                field: &MOTORS,
                value: Value::Number(2.0),
                reading: None,
                span: plus.span.clone(),
            });
            statements.sort_by_key(|it| it.span.start);
        }
        _ if between.iter().any(suggests_another) || (is_repeated && !is_second_rating) => {
            return Err(Problem::on(&POWER, text::power_twice(excerpt(&reader.text[first.span.clone()]))));
        }
        _ => {}
    }
    Ok(())
}

/// A backstop must hold every motor, so their number is never left unread.
fn count_motors(statements: &mut [Statement], typed: &str) -> Result<(), Problem> {
    let is_tandem = statements.iter().any(|it| it.value == Layout::Tandem.into());
    let several = if is_tandem { Layout::Tandem } else { Layout::Dual };
    // "2 x 630 kW and 1 x 630 kW" are the drives of two pulleys.
    let is_product = |it: &&Statement| *it.field == MOTORS && typed[it.span.clone()].ends_with(['x', 'X', '×']);
    if let [first, .., last] = statements.iter().filter(is_product).collect::<Vec<_>>()[..] {
        return Err(Problem::on(&LAYOUT, text::many_motors(excerpt(&typed[first.span.start..last.span.end]))));
    }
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

/// An output speed gives the ratio, if none is stated and the motor's speed is known. Otherwise it stays unread,
/// and so does a stated ratio that it contradicts.
fn ratio_from_output_speed(statements: &mut Vec<Statement>) {
    let stated = record_of(statements);
    let is_known = stated.has(&MOTOR_SPEED) || stated.has(&FREQUENCY);
    let speeds = motor::speeds(&stated, &MOTOR_SPEED).zip(stated.number(&SPEED)).filter(|_| is_known);
    let ratio = speeds.map(|(motor, output)| motor.rated / output);
    let ratio = ratio.filter(|ratio| RATIO.range().is_some_and(|range| range.check(*ratio).is_ok()));
    if ratio.zip(stated.number(&RATIO)).is_some_and(|(ratio, stated)| (ratio / stated - 1.0).abs() > SAME_RATIO) {
        statements.retain(|it| *it.field != RATIO);
    }
    statements.retain_mut(|it| {
        if let Some(ratio) = ratio.filter(|_| *it.field == SPEED && !stated.has(&RATIO)) {
            (it.field, it.value, it.reading) = (&RATIO, Value::Number(ratio), None);
        }
        *it.field != SPEED
    });
}

fn unread(reader: &Reader, understood: &[Statement]) -> Vec<String> {
    use tokens::{Kind::*, Token};
    let is_break =
        |token: &Token| token.kind.ends_clause() || understood.iter().any(|it| it.span.contains(&token.span.start));
    let is_joined =
        |a: &Token, b: &Token| !reader.foreign.iter().any(|it| it.end == a.span.end || it.start == b.span.start);
    let has_layout = understood.iter().any(|it| *it.field == LAYOUT);
    let says_something = |token: &Token| match token.kind {
        Mark(_) | Known(Term::Filler | Term::To | Term::Motor) => false,
        Known(Term::Motors) => !has_layout,
        _ => true,
    };
    let has_value =
        |run: &&[Token]| run.iter().any(|it| says_something(it) && !matches!(it.kind, Known(Term::Label(_))));
    let runs = reader.tokens.split(is_break).flat_map(|run| run.chunk_by(is_joined)).filter(has_value);
    let words = |run: &[Token]| {
        let (first, last) =
            (run.iter().find(|it| says_something(it))?, run.iter().rfind(|it| !matches!(it.kind, Mark(_)))?);
        let at = reader.tokens.partition_point(|it| it.span.start < first.span.start);
        let start = reader.tokens[at - usize::from(reader.has_minus(at))].span.start;
        Some(reader.text[start..last.span.end].trim_end_matches('.').to_owned())
    };
    runs.filter_map(words).collect()
}
