//! The drive train that follows from a conveyor's figures.

use super::{Case, Figures, Sizing};
use crate::catalog::Catalog;
use crate::duty::backstop::{CAPACITY, INCLINE, LIFT};
use crate::duty::common::{POWER, SPEED};
use crate::duty::conveyor::{BELT_SPEED, CONVEYOR_TYPE, OWN_MOTOR_POWER, PULLEY, is_elevator};
use crate::duty::drive_train::{FORM, MIN_MOTOR_SPEED, MOTOR_SPEED, RATIO, SECONDARY_POWER};
use crate::duty::{Field, Record};
use crate::select::drive_train::{self, Position};
use crate::select::{Depth, Level, Note};
use crate::text::Message;
use crate::text::conveyor::method as text;
use crate::units::{Angle, Distance, Torque};

pub(super) fn positions(catalog: &Catalog, duty: &Record, sizing: &Sizing, depth: Depth) -> Vec<Position> {
    // No motor is that large, and the single calculators would refuse it.
    let is_possible = |it: &Figures| OWN_MOTOR_POWER.range().is_some_and(|range| range.check(it.motor.in_kw()).is_ok());
    let figures = sizing.figures.filter(is_possible);
    let mut positions = drive_train::positions(catalog, &train(duty, sizing, figures), depth);
    let referrals = || sizing.notes.iter().filter(|note| note.level == Level::Consult);
    for position in &mut positions {
        position.missing = missing(position, sizing);
        referrals().for_each(|note| position.refer(note.message.clone()));
        if let Some(remark) = figures.filter(|_| position.role.is_backstop()).and_then(|it| runback_remark(duty, it)) {
            position.add_remark(remark);
        }
        if position.role.is_backstop() && figures.is_some_and(|it| !it.forces.needs_backstop) {
            position.notes.insert(0, Note { level: Level::Info, message: text::backstop_is_optional() });
        }
    }
    positions
}

/// A request's fields are those of a backstop, and would not tell the vendor what it holds.
fn runback_remark(duty: &Record, figures: Figures) -> Option<Message> {
    let torque = figures.runback_torque.filter(|torque| *torque > Torque::ZERO)?;
    Some(text::runs_back_at_pulley(torque, duty.number(&PULLEY)?, duty.number(&BELT_SPEED)?))
}

fn train(duty: &Record, sizing: &Sizing, figures: Option<Figures>) -> Record {
    // Until the forces are known, a stated motor may be too small or lack a brake, so no part is sized on it.
    let is_kept = |field: &Field| {
        *field != LIFT && *field != CAPACITY && (figures.is_some() || (*field != POWER && *field != SECONDARY_POWER))
    };
    let mut train = Record::default();
    for field in FORM.fields().filter(|field| is_kept(field)) {
        duty.get(field).into_iter().for_each(|value| train.set(field, value.clone()));
    }
    train.put(&CONVEYOR_TYPE, duty.choice(&CONVEYOR_TYPE));
    let Some(figures) = figures else { return train };
    train.put(&POWER, figures.motor);
    train.put(&RATIO, figures.ratio);
    // The slow shaft needs no motor speed, unless a lowest one must be geared down too.
    train.put(&SPEED, figures.pulley_speed.filter(|_| figures.ratio.is_none() && !duty.has(&MIN_MOTOR_SPEED)));
    let lift: Distance = sizing.loaded(Case::Backstop).map(|it| it.lift).sum();
    if lift > Distance::ZERO {
        let steepest = sizing.loaded(Case::Backstop).max_by(|a, b| (a.lift / a.length).total_cmp(&(b.lift / b.length)));
        let incline: Option<Angle> = steepest.map(|it| it.slope());
        train.put(&LIFT, lift);
        train.put(&CAPACITY, duty.number(&CAPACITY));
        train.put(&INCLINE, incline.filter(|_| !is_elevator(duty)));
    }
    train
}

/// In the conveyor's own fields: its motor and its ratio are worked out, and not asked for.
fn missing(position: &Position, sizing: &Sizing) -> Vec<&'static Field> {
    let is_asked = |field: &&Field| match *field {
        it if *it == POWER => sizing.figures.is_some(),
        it if *it == MOTOR_SPEED => position.speed.is_none(),
        it => *it != RATIO && *it != LIFT && *it != CAPACITY && *it != INCLINE,
    };
    let own = sizing.missing.iter().copied().filter(|_| sizing.figures.is_none() || position.speed.is_none());
    own.chain(position.missing.iter().copied().filter(is_asked)).collect()
}
