//! A duty, read once for all the rings.

use crate::catalog::{KAYDON_SERVICE_FACTORS, KaydonApplication};
use crate::duty::common::SERVICE_FACTOR;
use crate::duty::further::ring::{PINION_TEETH, REVOLUTIONS, SWING};
use crate::duty::slewing::*;
use crate::duty::{Record, Value};
use crate::text::Message;
use crate::text::slewing::method as text;

/// Ours, for the applications that Kaydon sizes by other criteria.
const PROVISIONAL_FACTOR: f64 = 1.5;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Case {
    /// Its row in the table, from 0.
    pub index: usize,
    pub label: Message,
    pub axial: f64,
    pub radial: f64,
    pub moment: f64,
    pub speed: Option<f64>,
    pub max_speed: Option<f64>,
    pub gear_torque: Option<f64>,
    /// Its speed times its share of the time, in rpm.
    pub weighted_speed: f64,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Loads {
    /// Never empty.
    pub cases: Vec<Case>,
    pub service_factor: f64,
    pub flexibility: f64,
    pub suspended: bool,
    pub continuous: bool,
    pub pinions: f64,
    /// Whether the pinions stand so that they put no radial load on the ring.
    pub reactions_cancel: bool,
    /// Of the user's own pinion.
    pub pinion_teeth: Option<f64>,
    pub life: Option<f64>,
    pub gear: Option<&'static str>,
    pub min_bore: Option<f64>,
    pub max_outer: Option<f64>,
    pub max_height: Option<f64>,
}

impl Loads {
    /// None while the factor or a load is missing.
    pub fn of(duty: &Record) -> Option<Self> {
        let shares = time_shares(duty.rows(&LOAD_CASES));
        let mut cases = Vec::new();
        for (index, case) in stated_cases(duty) {
            cases.push(Case {
                index,
                label: label(index, case),
                axial: case.number(&AXIAL)?,
                radial: case.number(&RADIAL)?,
                moment: case.number(&MOMENT)?,
                speed: case.number(&SPEED),
                max_speed: case.number(&MAX_SPEED),
                gear_torque: case.number(&GEAR_TORQUE),
                weighted_speed: turning_speed(case) * shares[index] / 100.0,
            });
        }
        cases.first()?;
        let life = required_life(duty, cases.iter().map(|case| case.weighted_speed).sum());
        let pinions = duty.number(&PINIONS)?;
        Some(Self {
            cases,
            service_factor: service_factor(duty)?,
            flexibility: duty.number(&FLEXIBILITY)?,
            suspended: duty.choice(&AXIAL_DIRECTION) == Some("suspended"),
            continuous: is_continuous(duty),
            pinions,
            reactions_cancel: pinions > 1.0 && duty.flag(&PINIONS_OPPOSED),
            pinion_teeth: duty.number(&PINION_TEETH),
            life,
            gear: duty.choice(&GEAR),
            min_bore: duty.number(&MIN_BORE),
            max_outer: duty.number(&MAX_OUTER),
            max_height: duty.number(&MAX_HEIGHT),
        })
    }

    /// The first case with the largest `demand`, and that demand.
    pub fn worst(&self, demand: &dyn Fn(&Case) -> Option<f64>) -> Option<(&Case, f64)> {
        let demands = self.cases.iter().filter_map(|case| Some((case, demand(case)?)));
        demands.reduce(|worst, next| if next.1 > worst.1 { next } else { worst })
    }

    pub fn drives_the_gear(&self) -> bool {
        self.cases.iter().any(|case| case.gear_torque.is_some_and(|torque| torque > 0.0))
    }

    /// Over all the time, parked or turning.
    pub fn mean_speed(&self) -> f64 {
        self.cases.iter().map(|case| case.weighted_speed).sum()
    }
}

/// In hours: the longer of the two ways to state it. Ours: an oscillation counts as its travel, and at least a turn.
fn required_life(duty: &Record, mean_speed: f64) -> Option<f64> {
    let turns_each = duty.number(&SWING).map_or(1.0, |degrees| (degrees / 180.0).max(1.0));
    let counted =
        duty.number(&REVOLUTIONS).filter(|_| mean_speed > 0.0).map(|count| count * turns_each / (60.0 * mean_speed));
    [duty.number(&LIFE), counted].into_iter().flatten().reduce(f64::max)
}

/// A row that was added and left blank is no case.
pub(super) fn stated_cases(duty: &Record) -> impl Iterator<Item = (usize, &Record)> {
    duty.rows(&LOAD_CASES).iter().enumerate().filter(|(_, case)| case.iter().next().is_some())
}

/// The cases whose mean speed a required life cannot do without: those that show signs of turning, or all that lack one
/// if none turns. To take them as parked, or to guess their speed, could lengthen the life.
pub(super) fn lacking_speed(duty: &Record) -> impl Iterator<Item = (usize, &Record)> {
    let cases = duty.rows(&LOAD_CASES);
    let none_turns = cases.iter().zip(time_shares(cases)).all(|(case, share)| turning_speed(case) * share == 0.0);
    stated_cases(duty).filter(move |(_, case)| {
        let states = |field| case.number(field).is_some_and(|value| value > 0.0);
        let may_turn = none_turns || states(&MAX_SPEED) || (states(&TIME) && !is_static(case));
        !case.has(&SPEED) && may_turn
    })
}

pub(super) fn label(index: usize, case: &Record) -> Message {
    let name = case.get(&NAME).filter(|name| **name != Value::Text(String::new())).and_then(|name| NAME.shown(name));
    match name.or_else(|| TYPE.shown(case.get(&TYPE)?)) {
        Some(name) => text::named_case(index + 1, name),
        None => text::numbered_case(index + 1),
    }
}

pub(super) fn is_continuous(duty: &Record) -> bool {
    duty.choice(&ROTATION) == Some("continuous")
}

pub(super) fn application(duty: &Record) -> Option<KaydonApplication> {
    KAYDON_SERVICE_FACTORS.find(duty.choice(&APPLICATION)?)
}

pub(super) fn service_factor(duty: &Record) -> Option<f64> {
    duty.number(&SERVICE_FACTOR).or_else(|| Some(application(duty)?.factor().unwrap_or(PROVISIONAL_FACTOR)))
}
