//! What the methods of all backstops share: the motors and the load, the usual limits, and the surroundings.

pub(crate) mod arm;
pub(crate) mod limits;
pub(crate) mod load;
pub(crate) mod surroundings;
#[cfg(test)]
mod tests;

use super::coverage::Fields;
use super::seat::check_seats;
use super::{Basis, Depth, Judge, Order, Series, Vendor};
use crate::catalog::{Row, Table};
use crate::duty::backstop::*;
use crate::duty::common::{CYCLES, POWER, SHAFT, SPEED};
use crate::duty::motor::{MAX_SPEED, STALL_UNKNOWN, highest_speed};
use crate::duty::questionnaire::installation::*;
use crate::duty::{Record, fields};
use crate::text::backstop::cautions;
use crate::units::{Length, Speed, Torque};

/// What [`judge`] and the load read for any series, beside the surroundings and the seat.
pub(crate) const HOLDING_FIELDS: Fields = fields![
    POWER,
    SPEED,
    MOTORS,
    STALL_TORQUE,
    STALL_UNKNOWN,
    MAX_SPEED,
    LOAD_TORQUE,
    LIFT,
    CAPACITY,
    MAX_REVERSE_TORQUE,
    CYCLES,
    JOGGING,
    OTHER_DRIVES,
    TORQUE_ARM,
];
/// Only sprags that lift off have a lowest speed, and only their method takes credit for the machine's losses.
pub(crate) const SPRAG_FIELDS: Fields = fields![MIN_SPEED, INCLINE, EFFICIENCY];
pub(crate) const ORDER_FIELDS: Fields = fields![DIRECTION, PAINT, ARM_POSITION];
/// Where the part works, as far as that cannot make it unsafe.
pub(crate) const PLACE_FIELDS: Fields = fields![
    INSTALLED_ON,
    OTHER_UNIT,
    BUILT_INTO,
    OTHER_PLACE,
    FASTER_SHAFT,
    TRANSMISSION_EFFICIENCY,
    DAILY_HOURS,
    VISCOSITY_AT,
];

/// What a duty asks of a part.
#[derive(Clone, Copy)]
pub(crate) struct Demand {
    /// By the vendor's method.
    pub torque: Torque,
    /// The highest.
    pub speed: Speed,
    pub lowest_speed: Speed,
    pub shaft: Option<Length>,
    pub reverse_torque: Option<Torque>,
    pub stall_torque: Option<Torque>,
}

/// The same few figures for a backstop or a freewheel of any vendor.
pub(crate) struct Ratings {
    pub torque: Torque,
    /// None if it is not printed.
    pub peak_torque: Option<Torque>,
    /// The lift-off speed; zero for a low-speed part.
    pub min_speed: Speed,
    /// Zero where an own series states none.
    pub max_speed: Speed,
    pub max_bore: Option<Length>,
    /// Of its arm, or its longest.
    pub arm_length: Option<Length>,
}

impl Ratings {
    pub fn of(part: Row) -> Option<Self> {
        (Vendor::of(part.table)?.ratings)(part)
    }

    /// Ours: where no peak torque is printed, the rated one serves.
    pub fn highest_torque(&self) -> Torque {
        self.peak_torque.unwrap_or(self.torque)
    }
}

/// Judges a series at the `required` torque: by the vendor's `checks` of one part, and by what holds for every backstop.
pub(crate) fn judge(
    mut basis: Basis,
    duty: &Record,
    table: &'static Table,
    depth: Depth,
    required: Torque,
    checks: &dyn Fn(Row, &Demand, &mut Judge),
) -> Series {
    let Some((speed, design)) = duty.number(&SPEED).zip(table.traits.design) else {
        return Series::needs(table, duty.lacking(&[&SPEED]));
    };
    let demand = Demand {
        torque: required,
        speed: highest_speed(duty).unwrap_or(speed),
        lowest_speed: duty.number(&MIN_SPEED).unwrap_or(speed),
        shaft: duty.number(&SHAFT),
        reverse_torque: duty.number(&MAX_REVERSE_TORQUE),
        stall_torque: load::stall_torque(duty),
    };
    basis.required_torque = Some(required);
    load::check_load(&mut basis, duty);
    check_seats(&mut basis, duty, required, demand.stall_torque, design.keyway);
    limits::check_cycles(&mut basis, duty.number(&CYCLES));
    let heed = if duty.flag(&JOGGING) { Basis::consult } else { Basis::inform };
    heed(&mut basis, cautions::frequent_jogging());
    let conditions = surroundings::assess(&mut basis, duty, design);
    basis.conclude(table, Order::Catalogue, depth, &|part, judge| {
        checks(part, &demand, judge);
        conditions.check(judge);
    })
}
