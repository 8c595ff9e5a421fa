//! A shaft and its key, where a part sits. All of it is ours: it gives the least yield strength that each must have.

use super::{Basis, Fact, Judge, Source, Step, within};
use crate::catalog::{ParallelKey, Row, STANDARDS_ANSI_KEYS, STANDARDS_DIN_KEYS};
use crate::duty::backstop::{HUB_LENGTH, MAX_REVERSE_TORQUE};
use crate::duty::common::SHAFT;
use crate::duty::coupling::DRIVEN_SHAFT;
use crate::duty::seat::*;
use crate::duty::{Record, Value};
use crate::text::{Arg, Message, Text, backstop::cautions, outcome, seat as text};
use crate::units::Dimension::{Length, Stress, Torque};
use std::f64::consts::PI;

/// The keyway takes a quarter of the shaft's strength.
const KEYWAY_FACTOR: f64 = 0.75;
/// The share of the yield strength that DIN 6892 allows as pressure.
const PRESSURE_FACTOR: f64 = 0.9;
/// Past this many diameters a key carries no more.
const LONGEST_KEY: f64 = 1.3;
/// Two keys do not share the load evenly.
const TWO_KEYS: f64 = 1.5;
/// The most that a plain carbon shaft steel gives, in MPa.
const PLAIN_STEEL: f64 = 350.0;
/// The most that the key, the shaft and the hub are all likely to give, in MPa.
const ALLOY_STEEL: f64 = 700.0;

static TORSION: Source = Source { table: &STANDARDS_DIN_KEYS.table, section: text::TORSION };

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Keyway {
    /// By the standard that the duty names.
    Standard,
    /// DIN 6885/3, whose table is not held.
    Low,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Seat {
    name: Text,
    pub diameter: f64,
    /// The largest that the shaft sees, and which one that is.
    torque: (f64, Message),
    /// None where it is not checked.
    pub key: Option<Key>,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Key {
    pub size: ParallelKey,
    torque: f64,
    /// The length that bears, and what sets it.
    length: (f64, Message),
    /// 1, or 1.5 for two keys.
    count: f64,
    pub pressure: f64,
    /// The softer of the steels that are stated, since the pressure bears on both.
    steel: Option<f64>,
}

/// Checks every stated shaft at the `required` torque, and at the motors' `stall` torque if the part must hold it.
pub(crate) fn check_seats(basis: &mut Basis, duty: &Record, required: f64, stall: Option<f64>, keyway: Keyway) {
    let others = [(duty.number(&MAX_REVERSE_TORQUE), text::reverse_torque()), (stall, text::stall_torque())];
    let torque = others.into_iter().fold((required, text::required_torque()), |largest, (torque, name)| {
        torque.filter(|torque| *torque > largest.0).map_or(largest, |torque| (torque, name))
    });
    for (field, name) in [(&SHAFT, text::SHAFT), (&DRIVEN_SHAFT, text::DRIVEN_SHAFT)] {
        let Some(diameter) = duty.number(field) else { continue };
        let key = Key::on(duty, diameter, required).filter(|_| keyway == Keyway::Standard);
        let seat = Seat { name, diameter, torque: torque.clone(), key };
        seat.check_shaft(basis, duty);
        match &seat.key {
            Some(key) => key.check(basis, duty, diameter),
            None if keyway == Keyway::Low => basis.inform(text::low_key_not_checked()),
            None => basis.inform(text::key_past_the_table(Length.of(diameter))),
        }
        basis.seats.push(seat);
    }
    if !basis.seats.is_empty() {
        basis.inform(text::torsion_alone());
    } else if [&SHAFT_YIELD, &KEY_YIELD, &KEY_LENGTH].iter().any(|field| duty.has(field)) {
        basis.warn(text::steel_without_shaft());
    } else {
        basis.inform(cautions::check_shaft_stress());
    }
}

/// Says so if a part is too short for the key that was counted. A part's overall length bounds its hub.
pub(crate) fn check_hub(judge: &mut Judge, seats: &[Seat], part: Row) {
    let keys = seats.iter().filter_map(|seat| seat.key.as_ref());
    let hub = || part.number("hub_length").or(part.number("length"));
    let short = keys.filter_map(|key| Some((key, hub().filter(|hub| !within(key.length.0, *hub))?)));
    let needs = short.map(|(key, hub)| (key, hub, key.least_yield() * key.length.0 / hub));
    let Some((key, hub, needed)) = needs.max_by(|a, b| a.2.total_cmp(&b.2)) else { return };
    let note = || text::hub_shorter_than_key(Length.of(hub), Length.of(key.length.0), Stress.of(needed.ceil()));
    if within(needed, key.steel.unwrap_or(ALLOY_STEEL)) { judge.inform(note) } else { judge.warn(note) }
}

/// τ = 16 · T / (π · d³), in MPa.
pub(crate) fn shear(torque_nm: f64, diameter_mm: f64) -> f64 {
    16_000.0 * torque_nm / (PI * diameter_mm.powi(3))
}

/// √3 · τ / 0.75, by von Mises.
pub(crate) fn least_yield(shear: f64) -> f64 {
    3_f64.sqrt() * shear / KEYWAY_FACTOR
}

impl Seat {
    pub fn shear(&self) -> f64 {
        shear(self.torque.0, self.diameter)
    }

    pub fn least_yield(&self) -> f64 {
        least_yield(self.shear())
    }

    fn check_shaft(&self, basis: &mut Basis, duty: &Record) {
        let stated = duty.number(&SHAFT_YIELD);
        let (needed, available) = (self.least_yield(), stated.unwrap_or(PLAIN_STEEL));
        if !within(needed, available) {
            let enough = Length.of((self.diameter * (needed / available).cbrt()).ceil());
            let advice = if stated.is_some() { text::steel_too_weak } else { text::state_the_steel };
            let (diameter, torque) = (Length.of(self.diameter), Torque.of(self.torque.0));
            let advice = advice(Stress.of(available), enough);
            basis.consult(text::shaft_yields(diameter, torque, Stress.of(needed.ceil()), advice));
        }
    }

    /// The one line of a card. Strengths are rounded up, so that a steel of the figure shown passes.
    pub fn summary(&self) -> Message {
        let (diameter, shaft) = (Arg::Exact(Length.of(self.diameter)), Stress.of(self.least_yield().ceil()));
        match &self.key {
            Some(key) => {
                text::seat_with_key(self.name, diameter, shaft, key.section(), Stress.of(key.least_yield().ceil()))
            }
            None => text::seat_without_key(self.name, diameter, shaft),
        }
    }

    pub fn fact(&self) -> Fact {
        let keyway = self.key.as_ref().map(|key| {
            let depth = Arg::Exact(Length.of(key.size.shaft_depth()));
            outcome::sentence(text::keyway(key.section(), key.size.0.table.title, depth))
        });
        let sentences = [Some(outcome::sentence(self.summary())), keyway].into_iter().flatten().map(Arg::from);
        let id = if self.name == text::SHAFT { "seat" } else { "driven_seat" };
        Fact::new(id, self.name, Arg::Sentences(sentences.collect())).derived()
    }

    pub fn steps(&self) -> Vec<Step> {
        let (diameter, (torque, origin), shear) = (self.diameter, self.torque.clone(), self.shear());
        let (formula, least) = ("16000 · {Tp} / (π · {d}³)", Stress.of(self.least_yield()));
        let mut steps = vec![
            TORSION.given("d", self.name, outcome::stated_by_user(), Length.of(diameter)),
            TORSION.given("Tp", text::SHAFT_TORQUE, origin, Torque.of(torque)),
            TORSION.computed("τ", text::SHEAR, formula, &[torque, diameter], Stress.of(shear)),
            TORSION.computed("Re", text::LEAST_SHAFT_YIELD, "√3 · {τ} / 0.75", &[shear], least),
        ];
        steps.extend(self.key.iter().flat_map(|key| key.steps(diameter)));
        steps.into_iter().map(|step| step.derived_if(true)).collect()
    }
}

impl Key {
    /// p = 2 · T / (d · (h − t1) · l · i), in MPa. None past either end of the standard's table.
    fn on(duty: &Record, diameter: f64, torque: f64) -> Option<Self> {
        let is_inch = duty.get(&KEY_STANDARD) == Some(&Value::Choice("ansi"));
        let table = if is_inch { &STANDARDS_ANSI_KEYS } else { &STANDARDS_DIN_KEYS };
        let size = table.rows().find(|row| !within(diameter, row.over_shaft()) && within(diameter, row.max_shaft()))?;
        let limits =
            [(duty.number(&KEY_LENGTH), outcome::stated_by_user()), (duty.number(&HUB_LENGTH), text::hub_length())];
        let length =
            limits.into_iter().fold((LONGEST_KEY * diameter, text::usual_length()), |least, (length, name)| {
                length.filter(|length| *length < least.0).map_or(least, |length| (length, name))
            });
        let count = if duty.number(&KEYS) == Some(2.0) { TWO_KEYS } else { 1.0 };
        let pressure = 2000.0 * torque / (diameter * (size.height() - size.shaft_depth()) * length.0 * count);
        let steel = [&KEY_YIELD, &SHAFT_YIELD].into_iter().filter_map(|field| duty.number(field)).reduce(f64::min);
        Some(Self { size, torque, length, count, pressure, steel })
    }

    /// Of the key, the shaft and the hub alike.
    pub fn least_yield(&self) -> f64 {
        self.pressure / PRESSURE_FACTOR
    }

    pub fn section(&self) -> Message {
        text::key_size(Arg::Exact(Length.of(self.size.width())), Arg::Exact(Length.of(self.size.height())))
    }

    fn check(&self, basis: &mut Basis, duty: &Record, diameter: f64) {
        let stated = self.steel;
        let (needed, available) = (self.least_yield(), stated.unwrap_or(ALLOY_STEEL));
        if within(needed, available) {
            return;
        }
        let longest = (LONGEST_KEY * diameter).min(duty.number(&HUB_LENGTH).unwrap_or(f64::INFINITY));
        let length_with = |count: f64| {
            let length = self.length.0 * self.count / count * needed / available;
            within(length, longest).then(|| Length.of(length.ceil().min(longest)))
        };
        let advice = length_with(self.count).map(text::use_a_longer_key);
        let advice =
            advice.or_else(|| length_with(TWO_KEYS).map(text::use_two_keys)).unwrap_or_else(text::no_key_will_do);
        let limit = if stated.is_some() { text::above_stated_steel } else { text::above_any_usual_steel };
        let (diameter, needed) = (Length.of(diameter), Stress.of(needed.ceil()));
        basis.consult(text::key_crushes(diameter, needed, limit(Stress.of(available)), advice));
    }

    fn steps(&self, diameter: f64) -> [Step; 3] {
        let source = Source { table: self.size.0.table, section: text::METHOD_C };
        let ((length, origin), size) = (self.length.clone(), self.size);
        let formula = "2000 · {T} / ({d} · ({h} − {t1}) · {l} · {i})";
        let operands = [self.torque, diameter, size.height(), size.shaft_depth(), length, self.count];
        [
            source.given("l", text::COUNTED_LENGTH, origin, Length.of(length)),
            source.computed("p", text::PRESSURE, formula, &operands, Stress.of(self.pressure)),
            source.computed(
                "Re,k",
                text::LEAST_KEY_YIELD,
                "{p} / 0.9",
                &[self.pressure],
                Stress.of(self.least_yield()),
            ),
        ]
    }
}
