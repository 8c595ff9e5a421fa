//! The answers that are no catalogue part, such as a conveyor's motor, as a revision freezes them.

use crate::project::MachineFigures;
use crate::select::conveyor::Figures;
use crate::select::vendors::kaydon::Drive;
use crate::text::conveyor::method;
use crate::text::screen::conveyor;
use crate::text::slewing::drive;
use crate::text::{Text, drive_train, fields};
use crate::units::Dimension::{self, Moment, Number, Power, Speed, Torque};
use crate::units::{Locale, Measure, Quantity, plain_number};

/// As many as a sheet prints, so that whatever is listed as a change can be seen to be one.
const DIGITS: i32 = 4;

/// Its name in a project file, its label, and what it measures.
type Figure = (&'static str, Text, Dimension);

const OF_CONVEYOR: [Figure; 6] = [
    ("required_kw", method::REQUIRED_POWER, Power),
    ("motor_kw", conveyor::MOTOR, Power),
    ("pulley_rpm", conveyor::PULLEY_SPEED, Speed),
    ("ratio", drive_train::RATIO, Number),
    ("runback_nm", method::RUNBACK_TORQUE, Torque),
    ("braking_nm", method::BRAKING_TORQUE, Torque),
];

const OF_RING_DRIVE: [Figure; 7] = [
    ("ring_torque_knm", drive::RING_TORQUE, Moment),
    ("pinion_torque_nm", drive::PINION_TORQUE, Torque),
    ("pinion_rpm", drive::PINION_SPEED, Speed),
    ("gearbox_ratio", drive_train::RATIO, Number),
    ("motor_power_kw", fields::POWER, Power),
    ("holding_torque_knm", drive::HOLDING_TORQUE, Moment),
    ("brake_torque_nm", drive::BRAKE_TORQUE, Torque),
];

pub(crate) fn conveyor_figures(it: Figures) -> MachineFigures {
    let values = [
        Some(it.required_power.base()),
        Some(it.motor.base()),
        it.pulley_speed.map(Measure::base),
        it.ratio,
        it.runback_torque.map(Measure::base),
        it.braking_torque.map(Measure::base),
    ];
    frozen(&OF_CONVEYOR, &values)
}

pub(crate) fn ring_drive_figures(it: Drive) -> MachineFigures {
    let values = [
        it.torque.base(),
        it.pinion_torque.base(),
        it.pinion_speed.base(),
        it.gearbox_ratio,
        it.power.base(),
        it.holding_torque.base(),
        it.brake_torque.base(),
    ];
    frozen(&OF_RING_DRIVE, &values.map(Some))
}

fn frozen<const COUNT: usize>(figures: &[Figure; COUNT], values: &[Option<f64>; COUNT]) -> MachineFigures {
    let rounded = |value: f64| plain_number(value, DIGITS, Locale::En).parse().ok().filter(|_| value.is_finite());
    figures.iter().zip(values).filter_map(|((name, ..), value)| Some((name.to_string(), rounded((*value)?)?))).collect()
}

/// Each figure's label, and its value in both.
pub(super) fn side_by_side(both: [&MachineFigures; 2]) -> impl Iterator<Item = (Text, [Option<Quantity>; 2])> {
    OF_CONVEYOR.into_iter().chain(OF_RING_DRIVE).map(move |(name, label, dimension)| {
        (label, both.map(|figures| figures.get(name).map(|value| dimension.of(*value))))
    })
}
