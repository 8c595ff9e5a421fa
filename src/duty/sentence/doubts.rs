//! A value that was read, but that the words around it may give another meaning, is left unread after all.

use super::Statement;
use super::reader::Reader;
use super::tokens::Kind::{self, *};
use super::vocabulary::Term::*;
use super::vocabulary::{Caveat, Topic};
use crate::duty::Value;
use crate::duty::backstop::{INCLINE, LIFT, STALL_TORQUE};
use crate::duty::common::{MACHINE, POWER, SPEED};
use crate::duty::drive_train::{LAYOUT, MOTOR_SHAFT, MOTOR_SPEED, RATIO};
use crate::duty::motor::{FRAME, FREQUENCY, MAINS, POLES};
use crate::text::fold;
use crate::units::{Distance, Frequency, Length, Power};

/// How many words on either side of a value may qualify it.
const REACH: usize = 3;
/// In the Andes a larger "elevación" is the site's altitude.
const HIGHEST_LIKELY_LIFT: Distance = Distance::metres(500.0);

/// A statement by its first and last token.
struct Setting<'a> {
    reader: &'a Reader<'a>,
    first: usize,
    last: usize,
}

/// `power` is the motor's, if the text gives one.
pub(super) fn is_in_doubt(reader: &Reader, statement: &Statement, power: Option<Power>) -> bool {
    let place = |byte| reader.tokens.partition_point(|token| token.span.start < byte);
    let (first, last) = (place(statement.span.start), place(statement.span.end) - 1);
    let (it, words) = (Setting { reader, first, last }, &reader.text[statement.span.clone()]);
    let (start, number) = (reader.kind(first), statement.reading.map(|reading| reading.value));
    let is_unclear = match statement.field {
        // Without it the train would have fewer motors than the text.
        field if *field == LAYOUT => return false,
        field if *field == POWER => {
            let is_two_ratings = words.split_once('/').is_some_and(|(_, rest)| digits_at_start(rest) > 1);
            let is_tag = fold(reader.raw(first)) == "cv"
                && matches!(reader.before(first), Known(Machine(_) | Warning(Caveat::AnyConveyor)));
            is_two_ratings || is_tag || it.is_of_gearbox() || it.is_qualified(Topic::Power)
        }
        field if *field == MOTOR_SPEED || *field == SPEED => {
            let is_output =
                |kind| matches!(kind, Known(Label(Topic::Output | Topic::OutputShaft | Topic::PulleyShaft)));
            it.is_qualified(Topic::Speed)
                || it.is_of_another_thing()
                || (*field == MOTOR_SPEED && it.before().any(is_output))
        }
        field if *field == RATIO => {
            let is_unnamed = start == Number && it.has_neighbours() && !it.is_in_clause_on_gearbox();
            let is_slope = it.before().next() == Some(Known(Label(Topic::Incline)));
            let is_one_stage = it.text_has(Caveat::Transmission);
            is_unnamed || is_slope || is_one_stage || it.is_qualified(Topic::Ratio) || it.is_of_another_thing()
        }
        // Any other is a setting of an inverter.
        field if *field == FREQUENCY => number.is_some_and(|hz| !MAINS.contains(&Frequency::hz(hz))),
        // "3P" is three phases, and "P = 30" a power.
        field if *field == POLES => {
            let is_odd = !matches!(statement.value, Value::Number(poles) if poles % 2.0 == 0.0);
            is_odd || fold(reader.raw(first)) == "p" || it.is_qualified(Topic::Poles)
        }
        // "200M" may be metres, and "200L" litres.
        field if *field == FRAME => {
            start == Number && matches!(reader.raw(last), "M" | "L") && last == first + 1 && it.has_neighbours()
        }
        // Without its unit, "torque máximo 850" may be in N·m.
        field if *field == STALL_TORQUE => reader.kind(last) == Number && digits_at_start(reader.raw(last)) > 1,
        field if *field == MOTOR_SHAFT && start == Known(Label(Topic::AnyShaft)) => {
            let names_motor = reader.tokens.iter().any(|it| matches!(it.kind, Known(Motor | Label(Topic::Frame))));
            !names_motor || number.zip(power).is_none_or(|(mm, power)| Length::mm(mm) > thickest_motor_shaft(power))
        }
        field if *field == INCLINE => {
            let is_bare = start == Number && matches!(reader.kind(last), Known(Unit(_)));
            it.is_downhill() || (is_bare && it.neighbours().any(|kind| kind != Known(Label(Topic::Incline))))
        }
        field if *field == LIFT => {
            it.is_downhill() || number.is_some_and(|m| Distance::metres(m) > HIGHEST_LIKELY_LIFT)
        }
        // In "the conveyor under the crusher", the crusher is not what is driven.
        field if *field == MACHINE => {
            let conveys =
                matches!(statement.value, Value::Choice(id) if id.ends_with("-conveyor") || id.ends_with("-elevator"));
            !conveys && it.text_has(Caveat::AnyConveyor)
        }
        _ => false,
    };
    is_unclear || it.is_one_of_two_numbers() || it.before().next() == Some(Known(Warning(Caveat::Negation)))
}

/// Ours: 22 mm · ∛kW lies just above the standard frames' shafts, 84 mm at 55 kW, and below a gearbox's slow one.
fn thickest_motor_shaft(power: Power) -> Length {
    Length::mm(22.0 * power.in_kw().cbrt())
}

fn digits_at_start(text: &str) -> usize {
    text.bytes().take_while(u8::is_ascii_digit).count()
}

impl Setting<'_> {
    /// The words that say something, as far as the next number, value or clause.
    fn loose_words(&self, places: impl Iterator<Item = usize>) -> impl Iterator<Item = Kind> {
        let reader = self.reader;
        let kinds = places.take_while(|at| !reader.is_dealt_with(*at)).map(|at| reader.kind(at));
        let in_reach = kinds.take_while(|kind| *kind != Number && !kind.ends_clause());
        in_reach.filter(|kind| !matches!(kind, Mark(_) | Known(Filler | To | Motor | Motors))).take(REACH)
    }

    fn before(&self) -> impl Iterator<Item = Kind> {
        self.loose_words((0..self.first).rev())
    }

    fn neighbours(&self) -> impl Iterator<Item = Kind> {
        self.before().chain(self.loose_words(self.last + 1..))
    }

    fn has_neighbours(&self) -> bool {
        self.neighbours().next().is_some()
    }

    fn is_qualified(&self, topic: Topic) -> bool {
        self.neighbours().any(|kind| kind == Known(Warning(Caveat::Of(topic))))
    }

    fn text_has(&self, caveat: Caveat) -> bool {
        self.reader.tokens.iter().any(|token| token.kind == Known(Warning(caveat)))
    }

    fn is_in_clause_on_gearbox(&self) -> bool {
        let kind = |at| self.reader.kind(at);
        let in_clause = |kind: &Kind| !kind.ends_clause();
        let before = (0..self.first).rev().map(kind).take_while(in_clause);
        // A word before the ratio may name another stage than the gearbox after it.
        let after = (self.last..).map(kind).take_while(in_clause).filter(|_| self.before().next().is_none());
        let mut clause = before.chain(after);
        clause.any(|kind| matches!(kind, Known(Label(Topic::Gearbox | Topic::Ratio))))
    }

    /// A gearbox is rated in kW too. A geared motor's power is its motor's.
    fn is_of_gearbox(&self) -> bool {
        let reader = self.reader;
        let owner = (0..self.first).rfind(|at| !matches!(reader.kind(*at), Known(Filler | To) | Mark(':' | '=')));
        owner
            .is_some_and(|at| reader.kind(at) == Known(Label(Topic::Gearbox)) && !fold(reader.raw(at)).contains("moto"))
    }

    /// English says whose it is first, as in "belt speed 450" and "torque ratio 2.4".
    fn is_of_another_thing(&self) -> bool {
        let Self { reader, first, last } = *self;
        matches!(&*fold(reader.raw(first)), "speed" | "ratio")
            && matches!(reader.before(first), Word | Known(Warning(_) | Label(Topic::Current)))
            && reader.kind(last) == Number
            && reader.before(last) != Mark(':')
    }

    fn is_downhill(&self) -> bool {
        self.text_has(Caveat::Downhill) || self.reader.has_minus(self.first)
    }

    /// As in "75 or 90 kW", "redução 20 a 25" and "7 e 1/2 cv".
    fn is_one_of_two_numbers(&self) -> bool {
        let Self { reader, first, last } = *self;
        let is_number = |at| matches!(reader.kind(at), Number | Known(Count(_)));
        let is_spare = |at| is_number(at) && !reader.is_attached(at) && !reader.is_stated(at);
        let is_loose = |at| is_spare(at) && !reader.is_dealt_with(at);
        let joins = |at| match reader.kind(at) {
            Known(To) | Mark('-' | '–' | '/' | '+') => true,
            _ => matches!(&*fold(reader.raw(at)), "or" | "ou" | "o" | "and" | "e" | "y" | "'" | "’"),
        };
        let splits_decimals = reader.before(first) == Mark(',')
            && reader.raw(first).len() == 1
            && reader.kind(first + 1) != Known(Unit(Topic::Poles));
        let follows = is_number(first)
            && first >= 2
            && if splits_decimals { is_loose(first - 2) } else { joins(first - 1) && is_spare(first - 2) };
        follows || (is_number(last) && joins(last + 1) && is_loose(last + 2))
    }
}
