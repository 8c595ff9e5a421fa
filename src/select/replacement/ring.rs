//! Slewing rings that bolt to the same circles as the installed one.

use super::Replacement;
use crate::catalog::{Catalog, Row};
use crate::select::vendors::kaydon::{BoltCircle, Ring};
use crate::select::{Level, Outcome};
use crate::text::{Arg, Message, Text, catalog as text};
use crate::units::{Length, Measure, within};

/// Tables round the same circle to hundredths or to thousandths of an inch.
const SAME_CIRCLE: Length = Length::mm(0.26);
/// The same drill is printed as 0.812 in and as 0.813 in.
const SAME_HOLE: Length = Length::mm(0.06);
const TOOTH_COLUMNS: [&str; 7] =
    ["tooth_form", "pitch_diameter", "diametral_pitch", "depth_pitch", "module", "teeth", "profile_shift"];

/// Rings that share only one of the two circles fall short.
pub(super) fn replacements(catalog: &Catalog, installed: Row, outcome: Option<&Outcome>) -> Vec<Replacement> {
    let Some(old) = Ring::of(installed) else { return Vec::new() };
    let rings = catalog.series().flat_map(Ring::all_in).filter(|new| new.part != old.part);
    let near = rings.filter(|new| {
        same_circle(&old.outer_bolts, &new.outer_bolts) || same_circle(&old.inner_bolts, &new.inner_bolts)
    });
    near.map(|new| weigh(old, new, Replacement::new(new.part.0, outcome))).collect()
}

fn same_circle(old: &BoltCircle, new: &BoltCircle) -> bool {
    old.diameter.zip(new.diameter).is_some_and(|(old, new)| (old - new).abs() <= SAME_CIRCLE)
}

fn weigh(old: &Ring, new: &Ring, mut offer: Replacement) -> Replacement {
    for (ring, old, new) in
        [(text::OUTER_RING, &old.outer_bolts, &new.outer_bolts), (text::INNER_RING, &old.inner_bolts, &new.inner_bolts)]
    {
        let same_size =
            old.thread == new.thread && (old.hole.unwrap_or_default() - new.hole.unwrap_or_default()).abs() < SAME_HOLE;
        if !same_circle(old, new) {
            let diameter = |circle: &BoltCircle| circle.diameter.unwrap_or_default();
            offer.fits = false;
            offer.shortfalls.push(text::other_bolt_circle(ring, diameter(new), diameter(old)));
        } else if old.holes != new.holes || !same_size {
            offer.note(Level::Consult, text::other_holes(ring, holes(new), holes(old)));
        }
    }
    let top_speed = |ring: &Ring| ring.speed_at(ring.series.max_pitch_speed());
    // Those of the screening line follow from the moment rating, and would only repeat it.
    let printed = old.part.axial_rating().or(new.part.axial_rating()).is_some();
    let slower = new.series.max_pitch_speed() < old.series.max_pitch_speed();
    offer.shortfalls.extend(
        [
            rated_lower(text::MOMENT, Some((old.ratings.moment, new.ratings.moment))),
            rated_lower(text::THRUST, printed.then_some((old.ratings.axial, new.ratings.axial))),
            rated_lower(text::RADIAL, printed.then_some((old.ratings.radial, new.ratings.radial))),
            rated_lower(text::TOOTH_LOAD, old.part.tooth_load().zip(new.part.tooth_load())),
            rated_lower(text::MAX_SPEED, slower.then(|| (top_speed(old), top_speed(new)))),
        ]
        .into_iter()
        .flatten(),
    );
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

fn rated_lower<Q: Measure>(label: Text, old_and_new: Option<(Q, Q)>) -> Option<Message> {
    old_and_new.filter(|(old, new)| !within(*old, *new)).map(|(old, new)| text::rated_lower(label, new, old))
}

fn holes(circle: &BoltCircle) -> Arg {
    let through = circle.hole.map(|diameter| text::through_hole(diameter).into());
    text::holes(circle.holes, circle.thread.map(Arg::from).or(through).unwrap_or("".into())).into()
}
