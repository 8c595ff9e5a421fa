//! A shaft and its key, where a part sits. All of it is ours: it gives the least yield strength that each must have.

use super::coverage::Fields;
use super::{Basis, Fact, Judge, Source, Step};
use crate::catalog::{Keyway, ParallelKey, Row, STANDARDS_ANSI_KEYS, STANDARDS_DIN_KEYS, STANDARDS_SHAFTS};
use crate::duty::backstop::{HUB_LENGTH, MAX_REVERSE_TORQUE};
use crate::duty::common::SHAFT;
use crate::duty::coupling::DRIVEN_SHAFT;
use crate::duty::seat::*;
use crate::duty::{Record, fields};
use crate::text::{Arg, Message, Text, backstop::cautions, outcome, seat as text};
use crate::units::{Length, Stress, Torque, within};
use std::f64::consts::PI;

/// What the check of the shaft reads, and what that of the key does.
pub(crate) const SHAFT_FIELDS: Fields = fields![SHAFT, SHAFT_YIELD];
pub(crate) const KEY_FIELDS: Fields = fields![KEY_YIELD, KEY_STANDARD, KEYS, KEY_LENGTH, HUB_LENGTH];

/// The share of the yield strength that DIN 6892 allows as pressure.
const PRESSURE_FACTOR: f64 = 0.9;
/// Past this many diameters a key carries no more.
const LONGEST_KEY: f64 = 1.3;
/// Two keys do not share the load evenly.
const TWO_KEYS: f64 = 1.5;
/// The most that a plain carbon shaft steel gives.
const PLAIN_STEEL: Stress = Stress::mpa(350.0);
/// The most that the key, the shaft and the hub are all likely to give.
const ALLOY_STEEL: Stress = Stress::mpa(700.0);

static TORSION: Source = Source { table: &STANDARDS_SHAFTS.table, section: text::TORSION };

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Seat {
    name: Text,
    pub diameter: Length,
    /// The largest that the shaft sees.
    torque: Torque,
    torque_origin: Message,
    /// None where it is not checked.
    pub key: Option<Key>,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Key {
    pub size: ParallelKey,
    torque: Torque,
    /// The length that bears.
    length: Length,
    length_origin: Message,
    /// 1, or 1.5 for two keys.
    count: f64,
    pub pressure: Stress,
    /// The softer of the steels that are stated, since the pressure bears on both.
    steel: Option<Stress>,
}

/// τ = 16 · T / (π · d³). Marland's example stalls at 52,091 N·m, which is 64.8 MPa in a 160 mm shaft.
pub(crate) fn shear(torque: Torque, diameter: Length) -> Stress {
    Stress::mpa(16_000.0 * torque.in_nm() / (PI * diameter.in_mm().powi(3)))
}

/// √3 · τ / 0.75, by von Mises: 64.8 MPa needs a yield strength of 150.
pub(crate) fn least_yield(shear: Stress) -> Stress {
    let keyway_factor = STANDARDS_SHAFTS.rows().map(|row| row.keyway_factor()).product::<f64>();
    3_f64.sqrt() * shear / keyway_factor
}

/// p = 2 · T / (d · (h − t1) · l · i), by method C of DIN 6892. 2,000 N·m on a 70 mm shaft press 139.5 MPa on a key
/// that stands 4.5 mm out of it and is 91 mm long.
fn pressure(torque: Torque, diameter: Length, flank: Length, length: Length, count: f64) -> Stress {
    Stress::mpa(2000.0 * torque.in_nm() / (diameter.in_mm() * flank.in_mm() * length.in_mm() * count))
}

/// Checks every stated shaft at the `required` torque, and at the motors' `stall` torque if the part must hold it.
pub(crate) fn check_seats(basis: &mut Basis, duty: &Record, required: Torque, stall: Option<Torque>, keyway: Keyway) {
    let (mut torque, mut torque_origin) = (required, text::required_torque());
    for (other, origin) in [(duty.number(&MAX_REVERSE_TORQUE), text::reverse_torque()), (stall, text::stall_torque())] {
        if let Some(larger) = other.filter(|other| *other > torque) {
            (torque, torque_origin) = (larger, origin);
        }
    }
    for (field, name) in [(&SHAFT, text::SHAFT), (&DRIVEN_SHAFT, text::DRIVEN_SHAFT)] {
        let Some(diameter) = duty.number(field) else { continue };
        let key = Key::on(duty, diameter, required).filter(|_| keyway != Keyway::Low);
        let seat = Seat { name, diameter, torque, torque_origin: torque_origin.clone(), key };
        seat.check_shaft(basis, duty);
        let is_key_stated = KEY_FIELDS.iter().any(|field| duty.has(field));
        let say = if is_key_stated { Basis::consult } else { Basis::inform };
        match &seat.key {
            Some(key) => key.check(basis, duty, diameter),
            None if keyway == Keyway::Low => say(basis, text::low_key_not_checked()),
            None => say(basis, text::key_past_the_table(diameter)),
        }
        basis.seats.push(seat);
    }
    if !basis.seats.is_empty() {
        basis.inform(text::torsion_alone());
    } else if duty.has(&SHAFT_YIELD) || duty.has(&KEY_YIELD) || duty.has(&KEY_LENGTH) {
        basis.warn(text::steel_without_shaft());
    } else {
        basis.inform(cautions::check_shaft_stress());
    }
}

/// Says so if a part is too short for the key that was counted. A part's overall length bounds its hub.
pub(crate) fn check_hub(judge: &mut Judge, seats: &[Seat], part: Row) {
    let keys = seats.iter().filter_map(|seat| seat.key.as_ref());
    let hub = || part.get::<Length>("hub_length").or(part.get("length"));
    let short = keys.filter_map(|key| Some((key, hub().filter(|hub| !within(key.length, *hub))?)));
    let needs = short.map(|(key, hub)| (key, hub, key.least_yield() * (key.length / hub)));
    let Some((key, hub, needed)) = needs.reduce(|worst, next| if next.2 < worst.2 { worst } else { next }) else {
        return;
    };
    let note = || text::hub_shorter_than_key(hub, key.length, needed.ceil());
    match key.steel {
        Some(stated) if !within(needed, stated) => judge.consult(note),
        None if !within(needed, ALLOY_STEEL) => judge.warn(note),
        _ => judge.inform(note),
    }
}

impl Seat {
    pub fn shear(&self) -> Stress {
        shear(self.torque, self.diameter)
    }

    pub fn least_yield(&self) -> Stress {
        least_yield(self.shear())
    }

    fn check_shaft(&self, basis: &mut Basis, duty: &Record) {
        let stated = duty.number(&SHAFT_YIELD);
        let (needed, available) = (self.least_yield(), stated.unwrap_or(PLAIN_STEEL));
        if !within(needed, available) {
            let enough = (self.diameter * (needed / available).cbrt()).ceil();
            let advice = if stated.is_some() { text::steel_too_weak } else { text::state_the_steel };
            basis.consult(text::shaft_yields(self.diameter, self.torque, needed.ceil(), advice(available, enough)));
        }
    }

    /// The one line of a card. Strengths are rounded up, so that a steel of the figure shown passes.
    pub fn summary(&self) -> Message {
        let (diameter, shaft) = (Arg::Exact(self.diameter.into()), self.least_yield().ceil());
        match &self.key {
            Some(key) => text::seat_with_key(self.name, diameter, shaft, key.section(), key.least_yield().ceil()),
            None => text::seat_without_key(self.name, diameter, shaft),
        }
    }

    pub fn fact(&self) -> Fact {
        let keyway = self.key.as_ref().map(|key| {
            let depth = Arg::Exact(key.size.shaft_depth().into());
            outcome::sentence(text::keyway(key.section(), key.size.0.table.title, depth))
        });
        let sentences = [Some(outcome::sentence(self.summary())), keyway].into_iter().flatten().map(Arg::from);
        let id = if self.name == text::SHAFT { "seat" } else { "driven_seat" };
        Fact::new(id, self.name, Arg::Sentences(sentences.collect())).derived()
    }

    pub fn steps(&self) -> Vec<Step> {
        let (diameter, torque, shear) = (self.diameter, self.torque, self.shear());
        let mut steps = vec![
            TORSION.given("d", self.name, outcome::stated_by_user(), diameter),
            TORSION.given("Tp", text::SHAFT_TORQUE, self.torque_origin.clone(), torque),
            TORSION.computed("τ", text::SHEAR, "16000 · {Tp} / (π · {d}³)", (torque, diameter), shear),
            TORSION.computed("Re", text::LEAST_SHAFT_YIELD, "√3 · {τ} / 0.75", (shear,), self.least_yield()),
        ];
        steps.extend(self.key.iter().flat_map(|key| key.steps(diameter)));
        steps.into_iter().map(|step| step.derived_if(true)).collect()
    }
}

impl Key {
    /// None past either end of the standard's table.
    fn on(duty: &Record, diameter: Length, torque: Torque) -> Option<Self> {
        let table = match duty.choice(&KEY_STANDARD)? {
            KeyStandard::Din => &STANDARDS_DIN_KEYS,
            KeyStandard::Ansi => &STANDARDS_ANSI_KEYS,
        };
        let size = table
            .rows()
            .find(|row| within(diameter, row.max_shaft()))
            .filter(|row| !within(diameter, row.over_shaft()))?;
        let (mut length, mut length_origin) = (LONGEST_KEY * diameter, text::usual_length());
        for (field, origin) in [(&KEY_LENGTH, outcome::stated_by_user()), (&HUB_LENGTH, text::hub_length())] {
            if let Some(shorter) = duty.number(field).filter(|stated| *stated < length) {
                (length, length_origin) = (shorter, origin);
            }
        }
        let count = if duty.number(&KEYS) == Some(2.0) { TWO_KEYS } else { 1.0 };
        let pressure = pressure(torque, diameter, size.height() - size.shaft_depth(), length, count);
        let steel = [&KEY_YIELD, &SHAFT_YIELD].into_iter().filter_map(|field| duty.number(field)).reduce(Stress::min);
        Some(Self { size, torque, length, length_origin, count, pressure, steel })
    }

    /// Of the key, the shaft and the hub alike.
    pub fn least_yield(&self) -> Stress {
        self.pressure / PRESSURE_FACTOR
    }

    pub fn section(&self) -> Message {
        text::key_size(Arg::Exact(self.size.width().into()), Arg::Exact(self.size.height().into()))
    }

    fn check(&self, basis: &mut Basis, duty: &Record, diameter: Length) {
        let (needed, available) = (self.least_yield(), self.steel.unwrap_or(ALLOY_STEEL));
        if within(needed, available) {
            return;
        }
        let longest = duty.number(&HUB_LENGTH).into_iter().fold(LONGEST_KEY * diameter, Length::min);
        let length_with = |count: f64| {
            let length = self.length * self.count / count * (needed / available);
            within(length, longest).then(|| length.ceil().min(longest))
        };
        let advice = length_with(self.count).map(text::use_a_longer_key);
        let advice =
            advice.or_else(|| length_with(TWO_KEYS).map(text::use_two_keys)).unwrap_or_else(text::no_key_will_do);
        let limit = if self.steel.is_some() { text::above_stated_steel } else { text::above_any_usual_steel };
        basis.consult(text::key_crushes(diameter, needed.ceil(), limit(available), advice));
    }

    fn steps(&self, diameter: Length) -> [Step; 3] {
        let source = Source { table: self.size.0.table, section: text::METHOD_C };
        let formula = "2000 · {T} / ({d} · ({h} − {t1}) · {l} · {i})";
        let operands = (self.torque, diameter, self.size.height(), self.size.shaft_depth(), self.length, self.count);
        [
            source.given("l", text::COUNTED_LENGTH, self.length_origin.clone(), self.length),
            source.computed("p", text::PRESSURE, formula, operands, self.pressure),
            source.computed("Re,k", text::LEAST_KEY_YIELD, "{p} / 0.9", (self.pressure,), self.least_yield()),
        ]
    }
}
