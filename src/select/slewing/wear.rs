//! Wear, from the growth of the tilt: Kaydon's section 3, 2.5.7.

use super::{METHOD, Ring};
use crate::catalog::KAYDON_TILT;
use crate::duty::slewing::ELEMENT_DIAMETER;
use crate::duty::wear::{ELEMENT, FIRST, LATEST, RING};
use crate::duty::{Field, Record};
use crate::select::within;
use crate::text::slewing::tools as text;
use crate::text::{Message, Text};
use crate::units::Dimension::{Angle, Length, Percent};

const WATCH_FROM: f64 = 0.75;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Advice {
    Keep,
    InspectMoreOften,
    Replace,
    /// The readings are not possible, so they cannot clear the ring.
    MeasureAgain,
    /// The table has no row for so small a ball or roller.
    Consult,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Wear {
    pub advice: Advice,
    /// Any doubt about the readings, then the figures behind the advice.
    pub reasons: Vec<Message>,
}

impl Advice {
    pub fn words(self) -> Text {
        match self {
            Self::Keep => text::KEEP,
            Self::InspectMoreOften => text::WATCH,
            Self::Replace => text::REPLACE,
            Self::MeasureAgain => text::MEASURE_AGAIN,
            Self::Consult => text::BELOW_TABLE,
        }
    }
}

/// Table 3-22, in mm. Ours: a diameter between two rows, or past the last, takes the smaller.
pub(super) fn allowed_increase(element_diameter: f64, rollers: bool) -> Option<f64> {
    let rows = KAYDON_TILT.rows().filter(|row| within(row.element_diameter(), element_diameter));
    rows.filter_map(|row| if rollers { row.roller_tilt() } else { Some(row.ball_tilt()) }).next_back()
}

/// The advice, or the fields it still needs.
pub(crate) fn assess(readings: &Record) -> Result<Wear, Vec<&'static Field>> {
    let ring = readings.choice(&RING).and_then(|name| Ring::of(METHOD.tables.iter().find_map(|it| it.find(name))?));
    let rollers = ring.map(Ring::has_rollers).or(readings.choice(&ELEMENT).map(|element| element == "roller"));
    let diameter = readings.number(&ELEMENT_DIAMETER).or(ring.and_then(Ring::estimated_element));
    let mut missing = Vec::new();
    missing.extend(rollers.is_none().then_some(&ELEMENT));
    missing.extend(diameter.is_none().then_some(&ELEMENT_DIAMETER));
    missing.extend(FIRST.iter().chain(&LATEST).filter(|field| !readings.has(field)));
    let Some((diameter, rollers)) = diameter.zip(rollers).filter(|_| missing.is_empty()) else { return Err(missing) };

    let growth = [0, 1, 2, 3].map(|at| {
        readings.number(&LATEST[at]).zip(readings.number(&FIRST[at])).map_or(0.0, |(latest, first)| latest - first)
    });
    let position = (0..4).fold(0, |worst, at| if growth[at] > growth[worst] { at } else { worst });
    let increase = growth[position].max(0.0);
    let limit = allowed_increase(diameter, rollers);
    let fell = growth.iter().any(|growth| *growth < -1e-9);
    let mut reasons = Vec::from_iter(fell.then(text::tilt_fell));
    reasons.push(text::tilt_increase(Length.of(increase), Angle.of(90.0 * position as f64)));
    reasons
        .extend(limit.map(|limit| text::share_of_tilt_limit(Percent.of(100.0 * increase / limit), Length.of(limit))));
    reasons.extend((!readings.has(&ELEMENT_DIAMETER)).then(|| text::estimated_element(Length.of(diameter))));
    let advice = match limit {
        None => Advice::Consult,
        Some(limit) if !within(increase, limit) => Advice::Replace,
        Some(_) if fell => Advice::MeasureAgain,
        Some(limit) if within(WATCH_FROM * limit, increase) => Advice::InspectMoreOften,
        Some(_) => Advice::Keep,
    };
    Ok(Wear { advice, reasons })
}
