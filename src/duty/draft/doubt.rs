//! A number that may ask far more of a part than it was read to.

use super::Draft;
use crate::duty::{Field, Notation, Place, Problem, Range};
use crate::text::{Message, problem};
use crate::units::{Dimension, Reading};

/// Smaller differences, such as between kW and cv, are what changing a unit is for.
const LEAST_RATIO: f64 = 2.0;
/// Of motors with two, four and six poles, at 50 and 60 Hz.
const SYNCHRONOUS_RPM: [f64; 6] = [1000.0, 1200.0, 1500.0, 1800.0, 3000.0, 3600.0];
const LARGEST_SLIP: f64 = 0.06;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Doubt {
    pub field: &'static Field,
    pub place: Place,
    /// As it was read, then the other: each a value and its text.
    pub readings: [(f64, String); 2],
}

impl Doubt {
    pub fn sentence(&self) -> Message {
        let [(_, read), (_, other)] = self.readings.clone();
        Problem::at(self.field, self.place, problem::number_in_doubt(read, other)).sentence
    }
}

impl Range {
    /// The other reading, if the user must be asked: it is far larger, or a far lower speed and so a larger torque.
    pub fn doubted(&self, Reading { value, other, .. }: Reading) -> Option<f64> {
        // A gearbox's ratio is often written with three decimals.
        let other = other.filter(|_| self.notation != Notation::Ratio)?;
        let is_larger = other.abs() > LEAST_RATIO * value.abs();
        let is_slower = self.dimension == Dimension::Speed && value > LEAST_RATIO * other && !is_motor_speed(value);
        ((is_larger || is_slower) && self.check(value).and(self.check(other)).is_ok()).then_some(other)
    }
}

/// `1.750` on a Brazilian nameplate needs no question.
fn is_motor_speed(rpm: f64) -> bool {
    SYNCHRONOUS_RPM.iter().any(|field| (field * (1.0 - LARGEST_SLIP)..=*field).contains(&rpm))
}

impl Draft {
    /// The first such number: `1,500` read as one and a half, or kilonewtons that have become pounds.
    pub fn doubt(&self) -> Option<Doubt> {
        self.entries.iter().filter(|(_, entry)| !entry.is_blank()).find_map(|(path, entry)| {
            let (field, place) = self.form.locate(path)?;
            let range = field.range()?;
            let reading = entry.reading(range, self.format).ok()?;
            let worded = |value| (value, range.dimension.ungrouped(value, reading.unit, self.format.locale));
            Some(Doubt { field, place, readings: [reading.value, range.doubted(reading)?].map(worded) })
        })
    }
}
