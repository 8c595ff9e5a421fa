//! Mounting, surroundings and ordering of backstops.

use crate::backstop_cases::{conveyor, motor_shaft};
use crate::support::*;
use serde_json::{Value, json};
use shaftwise::{SeriesReport, Status, Verdict};

/// The designs for which `holds`, in a duty that every one of them can carry.
fn designs(changes: Value, holds: impl Fn(&SeriesReport) -> bool) -> String {
    let slow = report(&with(&conveyor(json!({ "power_kw": 1 })), changes.clone())).series;
    let fast = report(&motor_shaft(changes)).series;
    let all = slow[..12].iter().chain(&fast[12..]).filter(|series| holds(series));
    all.map(|series| series.id.split_once('-').unwrap().1).collect::<Vec<_>>().join(" ")
}

fn ruled_out(changes: Value) -> String {
    designs(changes, |series| series.status == Status::None)
}

fn noted(changes: Value, code: &str) -> String {
    designs(changes, |series| has_note(series, code))
}

fn fact(duty: &Value, series_id: &str, id: &str) -> Option<String> {
    series(duty, series_id).facts.iter().find(|fact| fact.id == id).map(|fact| fact.value.replace('\u{a0}', " "))
}

#[test]
fn mounting_narrows_the_designs() {
    assert_eq!(ruled_out(json!({ "mounting": "shaft-end" })), "");
    assert_eq!(ruled_out(json!({ "mounting": "through-shaft" })), "255");
    assert_eq!(ruled_out(json!({ "own_bearings": true })), "242 231 220 260 271 fxms vxms");
    assert_eq!(ruled_out(json!({ "torque_arm": true })), "242 231 220 260 221 210 222 fxms vxms");
}

#[test]
fn only_a_described_seal_passes_the_dust_check() {
    let dust = || json!({ "dust": true });
    let passes = |series: &SeriesReport| {
        series.candidates[0].checks.iter().any(|check| check.id == "dust" && check.verdict == Verdict::Pass)
    };
    assert_eq!(designs(dust(), passes), "abc 255 257 261 b2a");
    assert_eq!(ruled_out(dust()), "210");
    assert_eq!(noted(dust(), "dust-needs-enclosure"), "242 231 220 260 221 210 222 271 fxms bas vxms");
}

#[test]
fn a_release_or_a_vertical_shaft_is_referred_unless_the_catalogue_describes_it() {
    let selected = |changes| designs(changes, |series| series.status == Status::Selected);
    assert_eq!(selected(json!({ "release": "emergency" })), "bas b2a");
    assert_eq!(selected(json!({ "release": "often" })), "");
    assert_eq!(ruled_out(json!({ "release": "often" })), "");
    assert_eq!(selected(json!({ "vertical_shaft": true })), "221 222 255 257");
    assert_eq!(noted(json!({ "vertical_shaft": true }), "vertical-special-cover"), "221 222 257");
}

#[test]
fn cautions_reach_the_designs_they_concern() {
    let (all, low_speed) = (designs(json!({}), |_| true), "242 231 220 260 221 210 222 271 255 257 261");
    assert_eq!(noted(json!({}), "check-shaft-stress"), all);
    assert_eq!(noted(json!({}), "frequent-jogging"), all);
    assert_eq!(noted(json!({}), "electric-drive-assumed"), low_speed);
    assert_eq!(noted(json!({}), "needs-centring"), "242 231 220 260 271 fxms vxms");
    assert_eq!(noted(json!({}), "no-friction-additives"), "bas b2a");
    assert_eq!(noted(json!({}), "elastic-element"), "");
    assert_eq!(noted(json!({ "elastic_element": true }), "elastic-element"), all);
    assert_eq!(noted(json!({ "ambient_c": 20 }), "speeds-rated-cool"), "");
    assert_eq!(noted(json!({ "ambient_c": 21 }), "speeds-rated-cool"), low_speed);
    assert_eq!(noted(json!({ "min_ambient_c": 0, "ambient_c": 40 }), "unusual-temperature"), "");
    assert_eq!(noted(json!({ "min_ambient_c": -1 }), "unusual-temperature"), all);
}

#[test]
fn the_ordering_code_builds_from_the_choices() {
    let code = |duty: &Value, id| fact(duty, id, "ordering_code").unwrap();
    assert_eq!(code(&conveyor(json!({})), "vulkan-261"), "CR-261/1T-7\"-___H7-___-___-D1JS9-PP-___-0");
    assert!(fact(&conveyor(json!({})), "vulkan-261", "ordering_code_blanks").is_some());
    let chosen = conveyor(json!({ "shaft_mm": 160, "hub_length_mm": 190, "direction": "clockwise", "arm_type": "n1" }));
    assert_eq!(code(&chosen, "vulkan-261"), "CR-261/1T-7\"-160H7-190-HR-D1JS9-PP-N1-0");
    assert_eq!(fact(&chosen, "vulkan-261", "ordering_code_blanks"), None);
    assert_eq!(code(&chosen, "vulkan-257"), "CR-257-2500-160H7-190-HR-D1JS9-PP-___-0");
    let other = json!({
        "shaft_mm": 230, "mounting": "through-shaft", "direction": "anticlockwise", "paint": "special", "arm_type": "c",
        "arm_position": "270"
    });
    assert_eq!(code(&with(&chosen, other), "vulkan-261"), "CR-261/2P-9\"-230H7-190-AH-D1JS9-PE-C-270");
    let small = conveyor(json!({ "power_kw": 1, "paint": "none" }));
    assert_eq!(code(&small, "vulkan-242"), "CR-242-25-40H7-___-___-DIN6885/3-00-00-0");
}

#[test]
fn an_arm_is_offered_where_its_length_is_printed() {
    let small = conveyor(json!({ "power_kw": 5, "arm_type": "c" }));
    assert!(has_note(&series(&small, "vulkan-261"), "only-long-arm"));
    assert_eq!(fact(&small, "vulkan-261", "arm_c"), None);
    assert_eq!(fact(&small, "vulkan-261", "arm_l").unwrap(), "815 mm, 26 kg");
    // The arms of the 16" size have no printed weight.
    let large = with(&small, json!({ "shaft_mm": 400 }));
    assert!(!has_note(&series(&large, "vulkan-261"), "only-long-arm"));
    assert_eq!(fact(&large, "vulkan-261", "arm_c").unwrap(), "850 mm");
}

#[test]
fn a_through_shaft_is_ordered_as_bcs_or_b2c() {
    let through = motor_shaft(json!({ "mounting": "through-shaft" }));
    assert_eq!(fact(&through, "vulkan-bas", "order_as").unwrap(), "BCS 30 DXG");
    assert_eq!(fact(&through, "vulkan-b2a", "order_as").unwrap(), "B2C 30 DXG");
    assert_eq!(fact(&motor_shaft(json!({})), "vulkan-bas", "order_as"), None);
}

#[test]
fn marland_reports_keyway_reaction_and_run_out() {
    let duty = conveyor(json!({}));
    assert_eq!(fact(&duty, "marland-abc", "keyway").unwrap(), "45 × 10.4 mm");
    assert!(fact(&duty, "marland-abc", "key").unwrap().contains("inch bores and keys"));
    // 2,296 kgf.
    assert_eq!(fact(&duty, "marland-abc", "arm_reaction").unwrap(), "22.52 kN");
    for (speed, runout) in [(100, "0.254 mm"), (101, "0.1524 mm"), (250, "0.1016 mm"), (251, "0.0508 mm")] {
        assert_eq!(fact(&conveyor(json!({ "speed_rpm": speed })), "marland-abc", "runout").unwrap(), runout);
    }
}

#[test]
fn vulkan_reports_lubricant_fit_and_life() {
    let says = |id: &'static str, words: &'static str| {
        designs(json!({}), move |series| series.facts.iter().any(|fact| fact.id == id && fact.value.contains(words)))
    };
    assert_eq!(says("lubricant", "VG 46"), "242 231 220 260 221 210 222 255 257");
    assert_eq!(says("lubricant", "VG 220"), "261");
    assert_eq!(says("lubricant", "oil mist"), "vxms");
    assert_eq!(says("fit", "h6"), "261 bas b2a");
    // 10⁷ / (44,277 / 32,000)^(ln 12.5 / ln 2) = 3,062,700.
    assert_eq!(fact(&conveyor(json!({ "cycles": 1e5 })), "vulkan-257", "expected_cycles").unwrap(), "3,062,000");
}
