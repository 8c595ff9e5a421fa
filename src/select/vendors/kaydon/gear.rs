//! The pinions and the backlash of a geared ring.

use super::{Loads, Ring};
use crate::catalog::{KAYDON_BACKLASH, KAYDON_PINIONS, KaydonPinion};
use crate::select::{Fact, Judge, seat};
use crate::text::Arg;
use crate::text::slewing::{facts as text, method};
use crate::units::{Force, Length, Torque, within};

pub(super) fn facts(ring: &Ring, loads: Option<&Loads>) -> Vec<Fact> {
    let Some(teeth) = ring.part.teeth() else { return Vec::new() };
    let torque_each =
        loads.and_then(|loads| Some(Torque::from(loads.worst(&|case| ring.gear_torque(case))?.1) / loads.pinions));
    let mut facts = Vec::new();
    for (pinion, (id, label)) in pinions(ring).zip([("pinion", text::PINION), ("other_pinion", text::OTHER_PINION)]) {
        let ratio = teeth / pinion.teeth();
        let mut words = text::pinion(pinion.pinion(), pinion.teeth(), ratio);
        if let Some(torque) = torque_each {
            words = text::loaded_pinion(words, torque / ratio);
        }
        facts.push(Fact::new(id, label, words));
    }
    facts.extend(torque_each.and_then(|torque| shaft_fact(ring, torque / teeth)));
    if facts.is_empty() {
        facts.push(Fact::new("pinion", text::PINION, text::NO_STOCK_PINION));
    }
    facts.push(Fact::new("pinion_teeth", text::PINION_TEETH, text::shift_below(least_pinion_teeth(ring))));
    let span = |(low, high): (Length, Length)| text::span(low, high);
    facts.push(match backlash(ring) {
        Some(range) => Fact::new("backlash", text::BACKLASH, span(range)).derived(),
        None => Fact::new("backlash", text::BACKLASH, text::ASK_KAYDON),
    });
    let allowance = ring.series.min_allowance().zip(ring.series.max_allowance());
    facts.extend(allowance.map(|range| Fact::new("backlash_allowance", text::ALLOWANCE, span(range))));
    facts.push(Fact::new("gear_quality", text::QUALITY, ring.series.gear_quality()));
    facts.push(Fact::new("pinion_design", text::PINION_DESIGN, text::PINION_DESIGN_VALUE));
    facts.push(Fact::new("setting_backlash", text::SETTING_BACKLASH, text::SETTING_BACKLASH_VALUE));
    facts
}

/// Ours: the stress in a keyed shaft that fills each stock pinion's bore.
fn shaft_fact(ring: &Ring, torque_per_tooth: Torque) -> Option<Fact> {
    let stress = |pinion: KaydonPinion| {
        let shear = seat::shear(torque_per_tooth * pinion.teeth(), pinion.bore());
        let (bore, least_yield) = (pinion.bore(), seat::least_yield(shear));
        Arg::from(text::shaft_of_pinion(pinion.pinion(), bore, shear, least_yield))
    };
    let mut sentences: Vec<_> = pinions(ring).filter(|_| torque_per_tooth > Torque::ZERO).map(stress).collect();
    sentences.first()?;
    sentences.push(text::BENDING_EXCLUDED.into());
    Some(Fact::new("pinion_shaft", text::PINION_SHAFT, Arg::Sentences(sentences)).derived())
}

/// The ring's verdict stands, since a pinion can be made to suit.
pub(super) fn warn_of_pinions(judge: &mut Judge, ring: &Ring, loads: &Loads) {
    if judge.is_done() || ring.part.teeth().is_none() {
        return;
    }
    let least = least_pinion_teeth(ring);
    if let Some(teeth) = loads.pinion_teeth.filter(|teeth| *teeth < least) {
        judge.warn(|| method::few_pinion_teeth(teeth, least));
    }
    let Some((_, force)) = loads.worst(&|case| ring.tooth_force(case, loads)) else { return };
    let weakest = pinions(ring).filter_map(|pinion| narrow_pinion_limit(ring, pinion)).reduce(Force::min);
    if let Some((limit, face)) = weakest.filter(|limit| !within(force, *limit)).zip(ring.part.face_width()) {
        judge.warn(|| method::stock_pinion_too_weak(limit, force, face));
    }
}

/// Ours: a pinion narrower than the ring's gear carries Fz in proportion to its face.
fn narrow_pinion_limit(ring: &Ring, pinion: KaydonPinion) -> Option<Force> {
    let share = Some(pinion.face_width() / ring.part.face_width()?).filter(|share| *share < 1.0)?;
    Some(share * ring.part.tooth_load()?)
}

/// With fewer, Kaydon warns of undercut (section 3, 1.2.1).
pub(super) fn least_pinion_teeth(ring: &Ring) -> f64 {
    if matches!(ring.part.tooth_form(), Some("SD" | "FS")) { 15.0 } else { 19.0 }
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

/// Table 3-14. Ours: the next larger diameter and the nearest pitch; modules 18 and 5 just reach its ends.
pub(super) fn backlash(ring: &Ring) -> Option<(Length, Length)> {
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
