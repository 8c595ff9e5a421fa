//! Slewing rings that bolt to the same circles as the installed one.

use super::Replacement;
use crate::catalog::Row;
use crate::select::slewing::{BoltCircle, METHOD, Ring};
use crate::select::{Level, Outcome, within};
use crate::text::{Arg, catalog as text};
use crate::units::Dimension::{Force, Length, Moment, Speed};

/// Tables round the same circle to hundredths or to thousandths of an inch.
const SAME_CIRCLE_MM: f64 = 0.26;
/// The same drill is printed as 0.812 in and as 0.813 in.
const SAME_HOLE_MM: f64 = 0.06;
const TOOTH_COLUMNS: [&str; 7] =
    ["tooth_form", "pitch_diameter", "diametral_pitch", "depth_pitch", "module", "teeth", "profile_shift"];

/// Rings that share only one of the two circles fall short.
pub(super) fn replacements(installed: Row, outcome: Option<&Outcome>) -> Vec<Replacement> {
    let Some(old) = Ring::of(installed) else { return Vec::new() };
    let rings = METHOD.tables.iter().flat_map(|table| Ring::all_in(table)).filter(|new| new.part != old.part);
    let near = rings.filter(|new| {
        same_circle(&old.outer_bolts, &new.outer_bolts) || same_circle(&old.inner_bolts, &new.inner_bolts)
    });
    near.map(|new| weigh(old, new, Replacement::new(new.part.0, outcome))).collect()
}

fn same_circle(old: &BoltCircle, new: &BoltCircle) -> bool {
    old.diameter.zip(new.diameter).is_some_and(|(old, new)| (old - new).abs() <= SAME_CIRCLE_MM)
}

fn weigh(old: &Ring, new: &Ring, mut offer: Replacement) -> Replacement {
    for (ring, old, new) in
        [(text::OUTER_RING, &old.outer_bolts, &new.outer_bolts), (text::INNER_RING, &old.inner_bolts, &new.inner_bolts)]
    {
        let same_size =
            old.thread == new.thread && (old.hole.unwrap_or(0.0) - new.hole.unwrap_or(0.0)).abs() < SAME_HOLE_MM;
        if !same_circle(old, new) {
            let diameter = |circle: &BoltCircle| Length.of(circle.diameter.unwrap_or_default());
            offer.fits = false;
            offer.shortfalls.push(text::other_bolt_circle(ring, diameter(new), diameter(old)));
        } else if old.holes != new.holes || !same_size {
            offer.note(Level::Consult, text::other_holes(ring, holes(new), holes(old)));
        }
    }
    let top_speed = |ring: &Ring| ring.series.max_pitch_speed() / ring.speed_per_rpm();
    // Those of the screening line follow from the moment rating, and would only repeat it.
    let printed = old.part.axial_rating().or(new.part.axial_rating()).is_some();
    let slower = new.series.max_pitch_speed() < old.series.max_pitch_speed();
    for (label, dimension, values) in [
        (text::MOMENT, Moment, Some((old.ratings.moment, new.ratings.moment))),
        (text::THRUST, Force, printed.then_some((old.ratings.axial, new.ratings.axial))),
        (text::RADIAL, Force, printed.then_some((old.ratings.radial, new.ratings.radial))),
        (text::TOOTH_LOAD, Force, old.part.tooth_load().zip(new.part.tooth_load())),
        (text::MAX_SPEED, Speed, slower.then(|| (top_speed(old), top_speed(new)))),
    ] {
        let lower = values.filter(|(old, new)| !within(*old, *new));
        offer.shortfalls.extend(lower.map(|(old, new)| text::rated_lower(label, dimension.of(new), dimension.of(old))));
    }
    let (old, new) = (old.part.0, new.part.0);
    if ["outer_diameter", "bore", "height"].iter().any(|key| old.cell(key) != new.cell(key)) {
        offer.note(Level::Warning, text::other_envelope());
    }
    match old.shown("gear").zip(new.shown("gear")) {
        Some((old, new)) if old != new => offer.note(Level::Consult, text::other_gear(new, old)),
        _ if TOOTH_COLUMNS.iter().any(|key| old.cell(key) != new.cell(key)) => {
            offer.note(Level::Consult, text::other_teeth());
        }
        _ => {}
    }
    offer
}

fn holes(circle: &BoltCircle) -> Arg {
    let through = circle.hole.map(|diameter| text::through_hole(Length.of(diameter)).into());
    text::holes(circle.holes, circle.thread.map(Arg::from).or(through).unwrap_or("".into())).into()
}
