//! The kW/rpm method's answer, and ordering, mounting and care.

use super::surroundings::{COLDEST, MAX_ANGLE, MAX_OFFSET};
use super::{demand, extensions};
use crate::catalog::{OMEGA_TEMPERATURE, Omega, Row};
use crate::duty::Record;
use crate::duty::coupling::{GAP, HUMID};
use crate::duty::motor::highest_speed;
use crate::select::{Basis, Detail, Fact};
use crate::text::coupling::{facts as text, method};
use crate::text::outcome;
use crate::units::within;

pub(super) fn describe(duty: &Record, row: Row) -> Detail {
    let mut detail = Detail::default();
    detail.group(method::POWER_METHOD, by_power(duty, row).unwrap_or_default());
    detail.group(outcome::ORDERING, ordering(duty, Omega(row)));
    let extremes = text::misalignment_extremes(MAX_ANGLE, MAX_OFFSET);
    let mut mounting = vec![Fact::new("misalignment", text::MISALIGNMENT, extremes)];
    if let Some(hottest) = OMEGA_TEMPERATURE.rows().next_back() {
        let range = text::from_to(COLDEST, hottest.max_temperature());
        mounting.push(Fact::new("temperature", method::TEMPERATURE, range));
    }
    detail.group(outcome::MOUNTING, mounting);
    detail
}

fn by_power(duty: &Record, row: Row) -> Option<Vec<Fact>> {
    let required = demand(&mut Basis::default(), duty)?.power_per_speed;
    let smallest = row.table.rows().find(|size| within(required, Omega(*size).power_per_speed()))?;
    Some(vec![
        Fact::new("size_by_power", text::SIZE_BY_POWER, smallest.name()),
        Fact::new("deciding_method", text::WHICH_DECIDES, text::TORQUE_DECIDES).derived(),
    ])
}

fn ordering(duty: &Record, part: Omega) -> Vec<Fact> {
    let mut facts = Vec::new();
    let count = duty.number(&GAP).and_then(|gap| extensions(part, gap));
    facts.extend(count.map(|count| Fact::new("extensions", text::EXTENSIONS, count)));
    let fast = highest_speed(duty).is_some_and(|speed| !within(speed, part.max_speed()));
    let ring = match part.ring_speed() {
        Some(_) => Some(if fast { text::TO_BE_ORDERED } else { text::OPTIONAL }),
        None => part.part().contains("-R-").then_some(text::INCLUDED),
    };
    facts.extend(ring.map(|ring| Fact::new("high_speed_ring", text::RING, ring)));
    facts.extend(duty.flag(&HUMID).then(|| Fact::new("element", text::ELEMENT, "HSU")));
    facts
}
