//! What a range may hold, but is probably a slip: a rating that breaks a physical rule, or an offer that goes unused.

use super::loaded::{Matcher, Unmatched};
use super::{OwnKind, OwnPart, OwnSeries, Range, problem_at};
use crate::catalog::own::PartDoubt;
use crate::duty::{Problem, excerpt};
use crate::text::{Message, range as text};
use std::collections::BTreeSet;
use std::f64::consts::PI;
use std::ops::RangeInclusive;

/// In MPa, in a shaft of the largest bore at the rated torque. The built-in parts lie well inside it.
const LIKELY_SHEAR: RangeInclusive<f64> = 0.3..=1500.0;
/// A ring's moment over its thrust, in m, is about a quarter of its diameter.
const LIKELY_LEVER: RangeInclusive<f64> = 0.005..=5.0;
/// In MPa: a ring's thrust over the square of its outer diameter.
const LIKELY_PRESSURE: RangeInclusive<f64> = 0.02..=100.0;
/// These two catch a table that is a thousand times too strong throughout, and states no size to tell by.
const LIKELY_TORQUE: RangeInclusive<f64> = 0.0..=1e7;
const LIKELY_THRUST: RangeInclusive<f64> = 0.0..=200_000.0;
const LIKELY_SPEED: RangeInclusive<f64> = 5.0..=100_000.0;
const LIKELY_BORE: RangeInclusive<f64> = 2.0..=2000.0;
/// No series steps this far from one size to the next.
const UNLIKELY_STEP: f64 = 300.0;

impl Range {
    /// To be shown before the range is saved. Each names its place, as a problem does.
    pub fn doubts(&self) -> Vec<Problem> {
        let mut doubts = Vec::new();
        for (index, series) in self.series.iter().enumerate() {
            let at = |doubt: &PartDoubt| format!("series.{index}.parts.{}.{}", doubt.part, doubt.key);
            doubts.extend(of_series(series).into_iter().map(|doubt| problem_at(at(&doubt), doubt.message)));
        }
        let (matcher, mut seen) = (Matcher::new(self), BTreeSet::new());
        for (index, offer) in self.offers.iter().enumerate() {
            let (key, cause) = match matcher.find(offer) {
                Ok(part) if seen.insert(part) => continue,
                Ok(_) => ("part", text::offered_twice(excerpt(&offer.part))),
                Err(Unmatched::Series) => ("series", text::unknown_series(excerpt(&offer.series))),
                Err(Unmatched::Part) => ("part", text::unknown_part(excerpt(&offer.part))),
            };
            doubts.push(problem_at(format!("offers.{index}.{key}"), cause));
        }
        doubts
    }
}

/// The physical rules. Each doubt is on the part whose rating may be too good.
pub(super) fn of_series(series: &OwnSeries) -> Vec<PartDoubt> {
    let is_ring = series.kind == OwnKind::Slewing;
    let (key, rating): (_, fn(&OwnPart) -> Option<f64>) =
        if is_ring { ("moment_knm", |it| it.moment_knm) } else { ("torque_nm", |it| it.torque_nm) };
    let mut doubts = Vec::new();
    for (index, part) in series.parts.iter().enumerate() {
        let mut add = |key, is_grave, message: Message| doubts.push(PartDoubt { part: index, key, is_grave, message });
        let neighbours = [index.checked_sub(1), Some(index + 1)].map(|at| series.parts.get(at?));
        let step_down = |other: &OwnPart| Some(rating(part)? / rating(other)?);
        // A neighbour that is wrong by its own figures says nothing of this part.
        let mut sound = neighbours.into_iter().flatten().filter(|other| unlikely_rating(other, is_ring).is_none());
        let is_far_above = sound.any(|other| step_down(other).is_some_and(|step| step >= UNLIKELY_STEP));
        if let Some(key) = unlikely_rating(part, is_ring).or(is_far_above.then_some(key)) {
            add(key, true, text::factor_of_a_thousand(part.part.clone()));
        } else if let Some(next) = neighbours[1].filter(|next| step_down(next).is_some_and(|step| step > 1.0)) {
            // Rings are picked by weight, so their order says nothing unless their diameters do.
            let is_larger = next.outer_diameter_mm.zip(part.outer_diameter_mm).is_some_and(|(next, own)| next > own);
            if unlikely_rating(next, is_ring).is_none() && (!is_ring || is_larger) {
                add(key, false, text::rating_falls(part.part.clone(), next.part.clone()));
            }
        }
    }
    doubts
}

/// The key of a rating that the part's other figures make unlikely.
fn unlikely_rating(part: &OwnPart, is_ring: bool) -> Option<&'static str> {
    let outside = |value: Option<f64>, likely: RangeInclusive<f64>| value.is_some_and(|it| !likely.contains(&it));
    if is_ring {
        let lever = part.moment_knm.zip(part.thrust_kn).map(|(moment, thrust)| moment / thrust);
        let pressure = part.thrust_kn.zip(part.outer_diameter_mm).map(|(thrust, size)| 1000.0 * thrust / size.powi(2));
        let rules = [
            ("thrust_kn", outside(pressure, LIKELY_PRESSURE) || outside(part.thrust_kn, LIKELY_THRUST)),
            ("moment_knm", outside(lever, LIKELY_LEVER)),
            (
                "radial_kn",
                outside(part.radial_kn.zip(part.thrust_kn).map(|(radial, thrust)| radial / thrust), 0.0..=20.0),
            ),
        ];
        return rules.into_iter().find(|(_, is_broken)| *is_broken).map(|(key, _)| key);
    }
    let shear = part.torque_nm.zip(part.max_bore_mm).map(|(torque, bore)| 16_000.0 * torque / (PI * bore.powi(3)));
    let peak_share = part.peak_torque_nm.zip(part.torque_nm).map(|(peak, rated)| peak / rated);
    let rules = [
        ("max_bore_mm", outside(part.max_bore_mm, LIKELY_BORE)),
        ("torque_nm", outside(shear, LIKELY_SHEAR) || outside(part.torque_nm, LIKELY_TORQUE)),
        ("peak_torque_nm", outside(peak_share, 0.0..=UNLIKELY_STEP)),
        ("max_speed_rpm", outside(part.max_speed_rpm, LIKELY_SPEED)),
        ("lift_off_rpm", outside(part.lift_off_rpm, LIKELY_SPEED)),
    ];
    rules.into_iter().find(|(_, is_broken)| *is_broken).map(|(key, _)| key)
}
