//! A duty, read once for all the rings.

use crate::catalog::{KAYDON_SERVICE_FACTORS, KaydonApplication};
use crate::duty::common::SERVICE_FACTOR;
use crate::duty::questionnaire::ring::{PINION_TEETH, REVOLUTIONS, SWING};
use crate::duty::slewing::*;
use crate::duty::{Record, Value};
use crate::text::Message;
use crate::text::slewing::method as text;
use crate::units::{Force, Length, Measure, Moment, Percent, Speed, Time};

/// Ours, for the applications that Kaydon sizes by other criteria.
pub(crate) const PROVISIONAL_FACTOR: f64 = 1.5;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Case {
    /// Its row in the table, from 0.
    pub index: usize,
    pub label: Message,
    pub axial: Force,
    pub radial: Force,
    pub moment: Moment,
    pub speed: Option<Speed>,
    pub max_speed: Option<Speed>,
    /// As stated. [`super::Ring::gear_torque`] is what a ring's teeth carry.
    pub gear_torque: Option<Moment>,
    pub adds_friction: bool,
    /// Its speed times its share of the time.
    pub weighted_speed: Speed,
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
    pub life: Option<Time>,
    pub gear: Option<Gear>,
    pub min_bore: Option<Length>,
    pub max_outer: Option<Length>,
    pub max_height: Option<Length>,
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
                adds_friction: case.flag(&ADD_FRICTION),
                weighted_speed: turning_speed(case) * shares[index].share(),
            });
        }
        cases.first()?;
        let life = required_life(duty, cases.iter().map(|case| case.weighted_speed).sum());
        let pinions = duty.number(&PINIONS)?;
        Some(Self {
            cases,
            service_factor: service_factor(duty)?,
            flexibility: duty.number(&FLEXIBILITY)?,
            suspended: duty.choice(&AXIAL_DIRECTION) == Some(AxialDirection::Suspended),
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
    pub fn worst<Q: Measure>(&self, demand: &dyn Fn(&Case) -> Option<Q>) -> Option<(&Case, Q)> {
        let demands = self.cases.iter().filter_map(|case| Some((case, demand(case)?)));
        demands.reduce(|worst, next| if next.1 > worst.1 { next } else { worst })
    }

    pub fn drives_the_gear(&self) -> bool {
        self.cases.iter().any(|case| case.adds_friction || case.gear_torque.is_some_and(|torque| torque > Moment::ZERO))
    }

    /// Over all the time, parked or turning.
    pub fn mean_speed(&self) -> Speed {
        self.cases.iter().map(|case| case.weighted_speed).sum()
    }
}

/// The longer of the two ways to state it. Ours: an oscillation counts as its travel, and at least a turn.
fn required_life(duty: &Record, mean_speed: Speed) -> Option<Time> {
    let turns_each = duty.number(&SWING).map_or(1.0, |swing| (swing.in_degrees() / 180.0).max(1.0));
    let counted = duty
        .number(&REVOLUTIONS)
        .filter(|_| mean_speed > Speed::ZERO)
        .map(|count| time_for(count * turns_each, mean_speed));
    [duty.number(&LIFE), counted].into_iter().flatten().reduce(Time::max)
}

/// 1.2 million revolutions at 2 rpm take 10,000 hours.
pub(super) fn time_for(revolutions: f64, speed: Speed) -> Time {
    Time::hours(revolutions / (60.0 * speed.in_rpm()))
}

/// A row that was added and left blank is no case.
pub(super) fn stated_cases(duty: &Record) -> impl Iterator<Item = (usize, &Record)> {
    duty.rows(&LOAD_CASES).iter().enumerate().filter(|(_, case)| case.iter().next().is_some())
}

/// The cases whose mean speed a required life cannot do without: those that show signs of turning, or all that lack one
/// if none turns. To take them as parked, or to guess their speed, could lengthen the life.
pub(super) fn lacking_speed(duty: &Record) -> impl Iterator<Item = (usize, &Record)> {
    let none_turns = !any_turns(duty.rows(&LOAD_CASES));
    stated_cases(duty).filter(move |(_, case)| {
        let has_time = case.number(&TIME) > Some(Percent::ZERO) && !is_static(case);
        let may_turn = none_turns || has_time || case.number(&MAX_SPEED) > Some(Speed::ZERO);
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
    duty.choice(&ROTATION) == Some(Rotation::Continuous)
}

pub(super) fn application(duty: &Record) -> Option<KaydonApplication> {
    KAYDON_SERVICE_FACTORS.find(duty.choice(&APPLICATION)?)
}

pub(super) fn service_factor(duty: &Record) -> Option<f64> {
    duty.number(&SERVICE_FACTOR).or_else(|| Some(application(duty)?.factor().unwrap_or(PROVISIONAL_FACTOR)))
}
