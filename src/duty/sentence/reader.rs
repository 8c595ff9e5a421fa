//! Which number belongs to which word. A message writes `75 kW 1780 rpm` and a nameplate `kW 75 RPM 1780`, so each
//! number goes to one neighbour only, from left to right. What could belong to either is left unread.

use super::Statement;
use super::tokens::Kind::{self, *};
use super::tokens::{POWER_UNIT, Token, tokens};
use super::vocabulary::Term::*;
use super::vocabulary::{Topic, suits};
use crate::duty::backstop::{CAPACITY, INCLINE, LIFT, MOTORS, STALL_TORQUE};
use crate::duty::common::{MACHINE, POWER, SPEED};
use crate::duty::drive_train::*;
use crate::duty::motor::{FRAME, FREQUENCY, Frame, POLES, read_pole_count};
use crate::duty::{Field, Value};
use crate::text::fold;
use crate::units::{Locale, Reading};
use std::ops::Range;

/// A speed below this, in rpm, is a gearbox's and not a motor's.
const SLOWEST_MOTOR: f64 = 300.0;

/// What was last spoken of.
#[derive(Clone, Copy, PartialEq)]
enum Subject {
    Motor,
    Gearbox,
    Machine,
}

pub(super) struct Reader<'a> {
    pub text: &'a str,
    pub locale: Locale,
    subject: Subject,
    /// The token after the last that was dealt with.
    resumed_at: usize,
    pub tokens: Vec<Token>,
    /// A number of motors stands under [`MOTORS`] and an output speed under [`SPEED`], neither of which a train has.
    pub statements: Vec<Statement>,
    /// The values that no field takes, such as `380 V`.
    pub foreign: Vec<Range<usize>>,
}

impl<'a> Reader<'a> {
    pub fn read(text: &'a str, locale: Locale) -> Self {
        let (statements, foreign, resumed_at) = Default::default();
        let mut reader =
            Self { text, locale, subject: Subject::Motor, tokens: tokens(text), statements, foreign, resumed_at };
        let mut at = 0;
        while at < reader.tokens.len() {
            let last = reader.step(at);
            at = last.unwrap_or(at) + 1;
            reader.resumed_at = last.map_or(reader.resumed_at, |_| at);
        }
        reader
    }

    /// Like the other methods that read, it gives the last token that it has dealt with.
    fn step(&mut self, at: usize) -> Option<usize> {
        if let Some(last) = self.paired_powers(at).or_else(|| self.count(at)).or_else(|| self.code(at)) {
            return Some(last);
        }
        match self.kind(at) {
            Known(Machine(id)) => {
                self.subject = Subject::Machine;
                self.state(&MACHINE, Value::Choice(id), at, at)
            }
            Known(Layout(id)) => self.state(&LAYOUT, Value::Choice(id), at, at),
            Known(Motor | Motors) => {
                self.subject = Subject::Motor;
                None
            }
            Known(Label(Topic::Frame)) => self.frame(at, self.after_fillers(at), true),
            Known(Label(topic)) => self.labelled(at, topic),
            Known(Unit(Topic::Factor)) => {
                let number = self.after_fillers(at);
                (self.is_factor(number) || self.raw(number) == "1").then(|| self.set_aside(at, number))
            }
            // After another unit that has no number, it is one in a row of headings.
            Known(Unit(topic))
                if self.is_label(at) && (at == self.resumed_at || !matches!(self.before(at), Known(Unit(_)))) =>
            {
                self.labelled(at, topic)
            }
            // A capital I is the current.
            Word if self.raw(at) == "i" && matches!(self.kind(at + 1), Mark('=' | ':')) => {
                self.labelled(at, Topic::Ratio)
            }
            Word if matches!(self.raw(at), "IEC" | "NEMA") => self.frame(at, at, true),
            Number => self.ratio(at, at).or_else(|| self.frame(at, at, false)).or_else(|| self.number_first(at)),
            _ => None,
        }
    }

    /// A tag or a model, such as `CV-101` or `W22`.
    fn code(&self, at: usize) -> Option<usize> {
        let number = self.attached_number(at).filter(|_| self.kind(at) == Word || self.kind(at) == POWER_UNIT)?;
        let has_unit = self.is_attached(number + 1) && self.unit_at(number + 1).is_some();
        (!has_unit && !matches!(self.raw(at), "IEC" | "NEMA")).then_some(number)
    }

    fn is_times(&self, at: usize) -> bool {
        matches!(self.raw(at), "x" | "X" | "×")
    }

    /// `2 x`, `kW x 2`, `two motors`, `two 90 kW motors`, `IV polos` or `4-pole`.
    fn count(&mut self, at: usize) -> Option<usize> {
        let power_end = at - usize::from(self.before(at) == Mark('('));
        if self.is_times(at) && self.before(power_end) == POWER_UNIT && self.own_unit(at + 1).is_none() {
            let count = self.raw(at + 1).parse::<u8>().ok()?;
            return self.state(&MOTORS, Value::Number(count.into()), at, at + 1);
        }
        let count = match self.kind(at) {
            // In "potência dos motores" it is Portuguese.
            Known(Count(_)) if fold(self.raw(at)) == "dos" && matches!(self.before(at), Known(Label(_))) => {
                return None;
            }
            Known(Count(count)) => f64::from(count),
            Number | Word => read_pole_count(&fold(self.raw(at)))?,
            _ => return None,
        };
        let noun = at + 1 + usize::from(self.kind(at + 1) == Mark('-'));
        let is_times = self.is_times(noun)
            && (self.kind(noun + 2) == POWER_UNIT || matches!(self.kind(noun + 1), Known(Motor | Motors)));
        let power = at + 1 + usize::from(self.kind(at + 1) == Mark(')'));
        let is_before_power = [0, 1].map(|step| self.kind(power + step)) == [Number, POWER_UNIT]
            && (self.kind(power + 2) == Known(Motors) || matches!(&*fold(self.raw(at)), "dual" | "twin"));
        match self.kind(noun) {
            Known(Unit(Topic::Poles)) if self.kind(at) != Number || noun > at + 1 => {
                self.state(&POLES, Value::Number(count), at, noun)
            }
            Known(Motors) if self.kind(at) != Word => self.state(&MOTORS, Value::Number(count), at, noun),
            _ if is_before_power && self.kind(at) != Word => self.state(&MOTORS, Value::Number(count), at, at),
            _ if is_times => self.state(&MOTORS, Value::Number(count), at, noun),
            _ => None,
        }
    }

    /// `kW(HP-cv) 75(100)` or `75(100) kW(cv)`.
    fn paired_powers(&mut self, at: usize) -> Option<usize> {
        let pair = |at: usize, kind: Kind| {
            let starts = [0, 1, 2].map(|step| self.kind(at + step)) == [kind, Mark('('), kind];
            (at + 3..=at + 5).find(|close| self.kind(*close) == Mark(')')).filter(|_| starts)
        };
        let (numbers, units, last) = match pair(at, Number) {
            Some(close) => (at, close + 1, pair(close + 1, POWER_UNIT)?),
            None => {
                let numbers = self.after_fillers(pair(at, POWER_UNIT)?);
                (numbers, at, pair(numbers, Number)?)
            }
        };
        for step in [0, 2] {
            self.quantity(&POWER, &[self.raw(numbers + step), self.raw(units + step)].join(" "), at, last);
        }
        Some(last)
    }

    /// `1:28`, `28 : 1`, `28 to 1` or, after a label, `1x28`, from the token at `number`.
    fn ratio(&mut self, first: usize, number: usize) -> Option<usize> {
        let (colon, other) = (number + 1, number + 2);
        let is_tight = self.kind(colon) == Mark(':') && self.is_attached(colon) && self.is_attached(other);
        // "Motor 1: 75 kW" is none.
        let joins = matches!(self.kind(colon), Mark(':') | Known(To)) || (first < number && self.is_times(colon));
        let is_loose = joins && self.own_unit(other).is_none();
        let has_one = [number, other].iter().any(|side| self.raw(*side) == "1");
        if self.kind(other) != Number || !has_one || !(is_tight || is_loose) {
            return None;
        }
        self.quantity(&RATIO, &[self.raw(number), self.raw(other)].join(":"), first, other)
    }

    /// Unless `is_announced`, only what cannot be a length, a mass or a current.
    fn frame(&mut self, first: usize, from: usize, is_announced: bool) -> Option<usize> {
        let run_end = |start: usize| {
            let is_part = |at: &usize| self.is_attached(*at) && !matches!(self.kind(*at), Mark(c) if c != '/');
            (start + 1..).take_while(is_part).last().unwrap_or(start)
        };
        let has_prefix = matches!(&*fold(self.raw(from)), "iec" | "nema" | "abnt");
        let end = run_end(from + usize::from(has_prefix));
        // As in `250 S/M`.
        let is_suffix = is_announced && self.kind(end) == Number && self.raw(end + 1).starts_with(['S', 'M', 'L', 'T']);
        let suffixed = Some(run_end(end + 1)).filter(|_| is_suffix && self.raw(end + 1).len() <= 2);
        let name = |last: usize| self.span(from, last).map_or("", |span| self.text[span].trim_end_matches('.'));
        let is_frame = |last: &usize| match Frame::read(name(*last)) {
            Ok(_) if is_announced || name(*last).ends_with("S/M") || name(*last).ends_with("M/L") => true,
            Ok(Frame::Standard { .. }) => {
                self.subject == Subject::Motor && name(*last).ends_with(['S', 'M', 'L', 'T', 'C'])
            }
            _ => false,
        };
        let last = suffixed.into_iter().chain([end]).find(is_frame)?;
        let name = name(last).to_owned();
        self.state(&FRAME, Value::Text(name), first, last)
    }

    fn labelled(&mut self, label: usize, topic: Topic) -> Option<usize> {
        match topic {
            Topic::Ratio | Topic::Gearbox => self.subject = Subject::Gearbox,
            Topic::Output => self.subject = Subject::Machine,
            _ => {}
        }
        let number = Some(self.after_fillers(label)).filter(|at| self.kind(*at) == Number)?;
        if let Some(last) =
            self.ratio(if matches!(topic, Topic::Ratio | Topic::Gearbox) { label } else { number }, number)
        {
            return Some(last);
        }
        // "Head pulley 2 x 630 kW" counts the motors.
        if self.is_times(number + 1) && self.kind(number + 3) == POWER_UNIT {
            return None;
        }
        let is_grouped = matches!(topic, Topic::Power | Topic::Speed) && self.raw(number).len() == 1;
        let digits_end =
            if is_grouped || self.raw(number + 1).contains('/') { self.number_end(number) } else { number };
        let unit_here = matches!(self.kind(digits_end + 1), Known(Unit(unit)) if suits(unit, topic));
        let is_unit_first = matches!(self.kind(label), Known(Unit(_)));
        let last = match self.own_unit(digits_end) {
            _ if unit_here && !is_unit_first => digits_end + 1,
            Some(_) if !is_unit_first => return None,
            _ => digits_end,
        };
        let (typed, has_unit) = (&self.text[self.span(number, last)?], last > digits_end);
        let field: &'static Field = match topic {
            Topic::Power if is_unit_first => {
                return self.quantity(&POWER, &[typed, self.raw(label)].join(" "), label, last);
            }
            Topic::Power if has_unit => &POWER,
            Topic::Speed => return self.speed(typed, label, last),
            Topic::Output if has_unit => &SPEED,
            Topic::LowestSpeed => &MIN_MOTOR_SPEED,
            Topic::Frequency => &FREQUENCY,
            Topic::Poles => &POLES,
            // "Gearbox 3 stages", "gearbox 107" and "ratio 2:3" give none.
            Topic::Gearbox if !typed.starts_with("1/") => {
                return Some(self.set_aside(label, last + usize::from(self.kind(last + 1) == Word)));
            }
            Topic::Ratio | Topic::Gearbox if self.kind(last + 1) != Mark(':') => {
                return self.quantity(&RATIO, typed.strip_prefix("1/").unwrap_or(typed), label, last);
            }
            Topic::Stall => &STALL_TORQUE,
            Topic::AnyShaft if has_unit && self.subject == Subject::Motor => &MOTOR_SHAFT,
            Topic::MotorShaft if has_unit => &MOTOR_SHAFT,
            Topic::InputShaft if has_unit => &INPUT_SHAFT,
            Topic::OutputShaft if has_unit => &OUTPUT_SHAFT,
            Topic::PulleyShaft if has_unit => &PULLEY_SHAFT,
            Topic::Incline if has_unit => &INCLINE,
            Topic::Lift if has_unit => &LIFT,
            Topic::Capacity if has_unit => &CAPACITY,
            _ => return Some(self.set_aside(label, last)),
        };
        self.quantity(field, typed, label, last)
    }

    fn number_first(&mut self, first: usize) -> Option<usize> {
        // Of a range, neither end is the value.
        if matches!(self.kind(first + 1), Known(To) | Mark('-' | '–' | '/' | '~')) && self.kind(first + 2) == Number {
            let is_phases = self.raw(first) == "3" && self.kind(first + 1) == Mark('~');
            return self.own_unit(first + 2).filter(|_| !is_phases).map(|_| self.set_aside(first, first + 3));
        }
        let unit = self.number_end(first) + 1;
        let topic = self.unit_at(unit)?;
        if topic == Topic::Factor {
            return self.is_factor(first).then(|| self.set_aside(first, unit));
        }
        // A nameplate's "~3" is its phases, and "kW(cv)" heads the numbers after it.
        let is_phases = self.raw(first) == "3" && self.before(first) == Mark('~');
        let is_heading = [0, 1, 2].map(|step| self.kind(unit + step)) == [POWER_UNIT, Mark('('), POWER_UNIT];
        if is_phases || is_heading || (self.is_label(unit) && self.kind(unit + 1) != Number) {
            return None;
        }
        // In "Design 30 kW 75" and "W 750 RPM 1400", the word before may own the first number.
        let has_owner =
            matches!(self.before(first), Word | Known(Warning(_) | Unit(_))) && !self.is_dealt_with(first - 1);
        if self.is_label(unit) && has_owner {
            let last = (unit..).take_while(|at| matches!(self.kind(*at), Number | Known(Unit(_)))).last()?;
            return Some(self.set_aside(first, last));
        }
        let typed = &self.text[self.span(first, unit)?];
        match topic {
            // "Line 3 250 kW" is not 3,250 kW.
            Topic::Power if unit > first + 1 && self.raw(first + 1).parse::<u16>().is_ok() => {
                Some(self.set_aside(first, unit))
            }
            Topic::Power => self.quantity(&POWER, typed, first, unit),
            Topic::Speed => self.speed(typed, first, unit),
            Topic::Frequency => self.quantity(&FREQUENCY, self.raw(unit - 1), first, unit),
            Topic::Poles => self.quantity(&POLES, self.raw(unit - 1), first, unit),
            Topic::Capacity => self.quantity(&CAPACITY, typed, first, unit),
            Topic::Incline if self.subject == Subject::Machine => self.quantity(&INCLINE, typed, first, unit),
            // As in "48 m rise".
            _ => match self.label_after(unit) {
                Some((label, Topic::Lift)) if topic == Topic::Length => self.quantity(&LIFT, typed, first, label),
                Some((label, Topic::Incline)) if topic == Topic::Incline => {
                    self.quantity(&INCLINE, typed, first, label)
                }
                Some((label, Topic::Stall)) if topic == Topic::Percentage => {
                    self.quantity(&STALL_TORQUE, typed, first, label)
                }
                _ => Some(self.set_aside(first, unit)),
            },
        }
    }

    /// The motor's, unless it is too slow for one or is said to be the output's.
    fn speed(&mut self, typed: &str, first: usize, last: usize) -> Option<usize> {
        let is_slow = self.reading(&MOTOR_SPEED, typed).is_none_or(|reading| reading.value < SLOWEST_MOTOR);
        match self.label_after(last) {
            Some((label, Topic::Output)) => self.quantity(&SPEED, typed, first, label),
            _ => self.quantity(if is_slow { &SPEED } else { &MOTOR_SPEED }, typed, first, last),
        }
    }

    fn quantity(&mut self, field: &'static Field, typed: &str, first: usize, last: usize) -> Option<usize> {
        let Some(reading) = self.reading(field, typed) else { return Some(self.set_aside(first, last)) };
        self.state(field, Value::Number(reading.value), first, last)?;
        self.statements.last_mut()?.reading = Some(reading);
        Some(last)
    }

    /// A message may be in another language than the page, so `1.750` takes the one reading that the field allows.
    fn reading(&self, field: &Field, typed: &str) -> Option<Reading> {
        let range = field.range()?;
        let reading = range.read(typed, range.dimension.base_unit(), self.locale).ok()?;
        let mut values =
            [Some(reading.value), reading.other].into_iter().flatten().filter(|it| range.check(*it).is_ok());
        Some(Reading { value: values.next()?, other: values.next(), ..reading })
    }

    fn state(&mut self, field: &'static Field, value: Value, first: usize, last: usize) -> Option<usize> {
        match field {
            _ if *field == RATIO => self.subject = Subject::Gearbox,
            _ if *field == POWER || *field == POLES || *field == FRAME => self.subject = Subject::Motor,
            _ => {}
        }
        self.statements.push(Statement { field, value, reading: None, span: self.span(first, last)? });
        Some(last)
    }

    fn set_aside(&mut self, first: usize, last: usize) -> usize {
        self.foreign.extend(self.span(first, last));
        last
    }
}
