//! The pinions and the backlash of a geared ring.

use super::{Loads, Ring};
use crate::catalog::{KAYDON_BACKLASH, KAYDON_PINIONS, KaydonPinion};
use crate::select::{Fact, within};
use crate::text::slewing::facts as text;
use crate::units::Dimension::{Length, Torque};

pub(super) fn facts(ring: &Ring, loads: Option<&Loads>) -> Vec<Fact> {
    let Some(teeth) = ring.part.teeth() else { return Vec::new() };
    let torque_each = loads.and_then(|loads| Some(loads.worst(&|case| case.gear_torque)?.1 * 1000.0 / loads.pinions));
    let mut facts = Vec::new();
    for (pinion, (id, label)) in pinions(ring).zip([("pinion", text::PINION), ("other_pinion", text::OTHER_PINION)]) {
        let ratio = teeth / pinion.teeth();
        let mut words = text::pinion(pinion.pinion(), pinion.teeth(), ratio);
        if let Some(torque) = torque_each {
            words = text::loaded_pinion(words, Torque.of(torque / ratio));
        }
        facts.push(Fact::new(id, label, words));
    }
    if facts.is_empty() {
        facts.push(Fact::new("pinion", text::PINION, text::NO_STOCK_PINION));
    }
    let span = |(low, high)| text::span(Length.of(low), Length.of(high));
    facts.push(match backlash(ring) {
        Some(range) => Fact::new("backlash", text::BACKLASH, span(range)).derived(),
        None => Fact::new("backlash", text::BACKLASH, text::ASK_KAYDON),
    });
    let allowance = ring.series.min_allowance().zip(ring.series.max_allowance());
    facts.extend(allowance.map(|range| Fact::new("backlash_allowance", text::ALLOWANCE, span(range))));
    facts.push(Fact::new("gear_quality", text::QUALITY, ring.series.gear_quality()));
    facts
}

/// Those listed for the ring's series that have its tooth.
pub(super) fn pinions(ring: &Ring) -> impl Iterator<Item = KaydonPinion> {
    let part = ring.part;
    KAYDON_PINIONS.rows().filter(move |pinion| {
        pinion.fits().split(' ').any(|range| range.get(..2) == part.part().get(..2))
            && Some(pinion.tooth_form()) == part.tooth_form()
            && Some(pinion.diametral_pitch()) == part.diametral_pitch()
    })
}

/// Table 3-14, in mm. Ours: the next larger diameter and the nearest pitch; modules 18 and 5 just reach its ends.
pub(super) fn backlash(ring: &Ring) -> Option<(f64, f64)> {
    let diameter = ring.part.pitch_diameter()?;
    let row = KAYDON_BACKLASH.rows().find(|row| within(diameter, row.pitch_diameter()))?;
    let largest = match ring.part.diametral_pitch().or(ring.part.module().map(|module| 25.4 / module))? {
        1.4..1.625 => row.max_backlash_1_5(),
        1.625..1.875 => row.max_backlash_1_75(),
        1.875..2.25 => row.max_backlash_2(),
        2.25..2.75 => row.max_backlash_2_5(),
        2.75..5.1 => row.max_backlash_3_to_5(),
        _ => return None,
    };
    Some((row.min_backlash(), largest))
}
