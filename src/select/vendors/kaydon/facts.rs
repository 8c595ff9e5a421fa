//! Bolting, mounting and care of one ring: Kaydon's section 3.

use super::{BoltCircle, Loads, Ring, checks, gear, star_order, wear};
use crate::catalog::{KAYDON_GREASES, KAYDON_MOUNTING, KAYDON_UPKEEP, KaydonGrease};
use crate::duty::Record;
use crate::duty::slewing::ELEMENT_DIAMETER;
use crate::select::{Detail, Fact};
use crate::text::slewing::{facts as text, fields, method, tools};
use crate::text::{Arg, Text, outcome};
use crate::units::Length;

pub(super) fn for_duty(duty: &Record, loads: Option<&Loads>, ring: &Ring) -> Detail {
    // One duty meets many rings, and its Dw may be another's.
    let typed = duty.number(&ELEMENT_DIAMETER);
    let stated_element = typed.filter(|element| ring.has_room_for(*element));
    let refusal = |element: Length| Fact::new("element_refused", fields::ELEMENT_DIAMETER, tools::no_room_for(element));
    let refused = typed.filter(|_| stated_element.is_none()).map(refusal);
    let mut detail = Detail::default();
    detail.group(text::IN_THIS_DUTY, loads.map(|loads| under_load(ring, loads)).unwrap_or_default());
    let mounting = refused.into_iter().chain(precision(ring)).chain(mounting(ring, stated_element)).collect();
    detail.group(fields::GEAR, gear::facts(ring, loads));
    detail.group(text::BOLTS, bolting(ring));
    detail.group(outcome::MOUNTING, mounting);
    detail.group(outcome::CARE, care(ring, loads, stated_element));
    detail
}

fn precision(ring: &Ring) -> impl Iterator<Item = Fact> {
    let part = ring.part;
    let runout = |(axial, radial): (Length, Length)| text::runouts(axial, radial);
    let runouts = part.axial_runout().zip(part.radial_runout()).map(|it| Fact::new("runout", text::RUNOUT, runout(it)));
    let pilots = part.pilot_tolerance().map(|it| Fact::new("pilots", text::PILOTS, text::under_size(it)));
    runouts.into_iter().chain(pilots)
}

/// A ratio from the table of mounting rules.
pub(super) fn mounting_rule(id: &str) -> f64 {
    KAYDON_MOUNTING.find(id).map_or(f64::NAN, |rule| rule.factor() / rule.divisor())
}

fn under_load(ring: &Ring, loads: &Loads) -> Vec<Fact> {
    let mut facts = Vec::new();
    if let Some((check, Some(case))) = checks::governing(&checks::load_findings(ring, loads)) {
        facts.push(Fact::new(
            "governing",
            text::GOVERNING,
            method::check_in_case(check.rule.label, case.label.clone()),
        ));
    }
    if let Some((case, torque)) = loads.worst(&|case| ring.friction_torque(case)) {
        let estimate = text::friction_estimate(torque, case.label.clone());
        facts.push(Fact::new("friction_torque", text::FRICTION, estimate));
    }
    facts
}

fn bolting(ring: &Ring) -> Vec<Fact> {
    let (outer, inner) = (&ring.outer_bolts, &ring.inner_bolts);
    let thickest = outer.bolt.bolt_diameter().max(inner.bolt.bolt_diameter());
    let order = |circle: &BoltCircle| -> Vec<_> {
        star_order(circle.holes as usize).iter().map(|hole| (hole + 1).to_string()).collect()
    };
    vec![
        bolts("outer_bolts", method::OUTER_BOLTS, outer),
        bolts("inner_bolts", method::INNER_BOLTS, inner),
        Fact::new("bolt_grade", text::GRADE, text::GRADE_VALUE),
        Fact::new("grip_length", text::GRIP, thickest * mounting_rule("grip-length")),
        Fact::new("thread_engagement", text::ENGAGEMENT, thickest * mounting_rule("thread-engagement")),
        Fact::new("tightening", text::TIGHTENING, text::TIGHTENING_VALUE),
        Fact::new("outer_star_order", text::OUTER_ORDER, order(outer)).derived(),
        Fact::new("inner_star_order", text::INNER_ORDER, order(inner)).derived(),
    ]
}

fn bolts(id: &'static str, label: Text, circle: &BoltCircle) -> Fact {
    let size = circle.bolt.bolt();
    let Some(hole) = circle.hole else {
        return Fact::new(id, label, text::tapped_holes(circle.holes, circle.thread.unwrap_or(size)));
    };
    let size = [size, if size.starts_with('M') { "" } else { "\"" }].concat();
    Fact::new(id, label, text::through_holes(circle.holes, size, hole)).derived()
}

fn mounting(ring: &Ring, stated_element: Option<Length>) -> Vec<Fact> {
    let part = ring.part;
    let height = part.outer_height().zip(part.inner_height()).map(|(outer, inner)| outer.max(inner));
    let of_height = |rule| height.map_or(text::NO_HEIGHT.into(), |it| Arg::from(it * mounting_rule(rule)));
    let plate = if ring.series.element_rows() == 1.0 { "plate-single-row" } else { "plate-multi-row" };
    let mut facts = vec![
        Fact::new("plate", text::PLATE, of_height(plate)),
        Fact::new("tube_wall", text::TUBE, of_height("tube-wall")),
    ];
    let element = stated_element.or(ring.estimated_element());
    if let Some(estimate) = element.filter(|_| stated_element.is_none()) {
        facts.push(Fact::new("element_diameter", text::ELEMENT_DIAMETER, estimate));
    }
    // Ours: each ring's face is half the section.
    let face = (part.outer_diameter() - part.bore()) / 4.0;
    let share = if ring.has_rollers() { mounting_rule("roller-share") } else { 1.0 };
    for (id, label, rule) in [("deflection", text::DEFLECTION, "radial-deflection"), ("dish", text::DISH, "dish")] {
        // The rule multiplies inches by inches to give inches.
        let limit = element.map(|element| share * mounting_rule(rule) * element * (face / Length::inches(1.0)));
        facts.push(match limit {
            Some(limit) => Fact::new(id, label, text::across_face(limit, face)).derived(),
            None => Fact::new(id, label, text::NEEDS_DW),
        });
    }
    facts.push(Fact::new("flatness", text::FLATNESS, text::FLATNESS_VALUE));
    facts.push(Fact::new("soft_spot", text::SOFT_SPOT, text::SOFT_SPOT_VALUE));
    facts
}

fn care(ring: &Ring, loads: Option<&Loads>, stated_element: Option<Length>) -> Vec<Fact> {
    let geared = ring.part.teeth().is_some();
    let mut facts = vec![Fact::new("raceway_grease", text::RACEWAY_GREASE, greases(|it| Some(it.raceway_grease())))];
    facts.extend(geared.then(|| Fact::new("gear_grease", text::GEAR_GREASE, greases(KaydonGrease::gear_grease))));
    for task in KAYDON_UPKEEP.rows() {
        let applies = match task.applies() {
            "intermittent" => loads.is_none_or(|loads| !loads.continuous),
            "continuous" => loads.is_none_or(|loads| loads.continuous),
            "geared" => geared,
            _ => true,
        };
        let interval = match (task.hours(), task.months()) {
            (Some(hours), Some(months)) => text::every_hours_or_months(hours, months),
            (Some(hours), None) => text::every_hours(hours),
            (None, Some(months)) => text::every_months(months),
            (None, None) => continue,
        };
        facts.extend(applies.then(|| Fact::new(task.id(), task.name(), interval)));
    }
    let element = stated_element.or(ring.estimated_element());
    facts.push(match element.map(|element| wear::allowed_increase(element, ring.has_rollers())) {
        Some(Some(limit)) => Fact::new("tilt_limit", text::TILT_LIMIT, limit).derived(),
        Some(None) => Fact::new("tilt_limit", text::TILT_LIMIT, tools::BELOW_TABLE),
        None => Fact::new("tilt_limit", text::TILT_LIMIT, text::NEEDS_DW),
    });
    facts
}

fn greases(product: fn(KaydonGrease) -> Option<&'static str>) -> Vec<String> {
    KAYDON_GREASES.rows().filter_map(|row| Some([product(row)?, " (", row.maker(), ")"].concat())).collect()
}
