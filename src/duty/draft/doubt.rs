//! A number that may be far larger than it was read.

use super::Draft;
use crate::duty::drive_train::RATIO;
use crate::duty::{Field, Place, Problem};
use crate::text::{Message, problem};

/// Smaller differences, such as between kW and cv, are what changing a unit is for.
const LEAST_RATIO: f64 = 2.0;

pub(crate) struct Doubt {
    pub field: &'static Field,
    pub place: Place,
    /// As it was read, then the larger: each a value and its text.
    pub readings: [(f64, String); 2],
}

impl Doubt {
    pub fn sentence(&self) -> Message {
        let [(_, read), (_, other)] = self.readings.clone();
        Problem::at(self.field, self.place, problem::number_in_doubt(read, other)).sentence
    }
}

impl Draft {
    /// The first such number: `1,500` read as one and a half, or kilonewtons that have become pounds.
    pub fn doubt(&self) -> Option<Doubt> {
        self.entries.iter().filter(|(_, entry)| !entry.is_blank()).find_map(|(path, entry)| {
            let (field, place) = self.form.locate(path)?;
            // A gearbox's ratio is often written with three decimals.
            let range = field.range().filter(|_| *field != RATIO)?;
            let reading = entry.reading(range, self.format).ok()?;
            let is_far = |other: &f64| other.abs() > LEAST_RATIO * reading.value.abs() && range.check(*other).is_ok();
            let worded = |value| (value, range.dimension.ungrouped(value, reading.unit, self.format.locale));
            Some(Doubt { field, place, readings: [reading.value, reading.other.filter(is_far)?].map(worded) })
        })
    }
}
