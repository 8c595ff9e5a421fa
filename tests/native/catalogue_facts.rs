//! What the catalogues say in prose reaches the parts that it concerns, and no others.

use crate::support::{report, series, with};
use serde_json::{Value, json};
use shaftwise::{Duty, Locale, select};

/// Light and slow enough for every low-speed series to have a pick.
fn backstop() -> Value {
    json!({ "kind": "backstop", "machine": "belt-conveyor", "power_kw": 1, "speed_rpm": 290, "stall_torque_percent": 175 })
}

fn fast_backstop() -> Value {
    with(&backstop(), json!({ "speed_rpm": 1450 }))
}

fn fact(duty: &Value, series_id: &str, id: &str) -> Option<String> {
    series(duty, series_id).facts.iter().find(|fact| fact.id == id).map(|fact| fact.value.clone())
}

/// The series whose fact `id` has these words, without their vendor.
fn saying(duty: &Value, id: &str, words: &str) -> String {
    let report = report(duty);
    let found = report.series.iter().filter(|it| it.facts.iter().any(|it| it.id == id && it.value.contains(words)));
    found.map(|series| series.id.split_once('-').unwrap().1).collect::<Vec<_>>().join(" ")
}

#[test]
fn only_marland_has_marlands_options() {
    for (id, words) in [
        ("mounting_options", "Shrink discs"),
        ("upkeep_options", "lubricators"),
        ("load_sharing", "share the load"),
        ("free_direction", "arrow"),
    ] {
        assert_eq!(saying(&backstop(), id, words), "abc", "{id}");
    }
}

#[test]
fn each_low_speed_design_has_its_own_care() {
    let duty = backstop();
    assert_eq!(saying(&duty, "oil_filling", "sight glass"), "255");
    assert_eq!(saying(&duty, "oil_filling", "at the side"), "221 222 257");
    assert_eq!(saying(&duty, "oil_change", "new oil"), "242 231 220 260 221 210 222 255 257");
    assert_eq!(saying(&duty, "regreasing", "half the free space"), "271");
    assert_eq!(saying(&duty, "oil_reservoir", "optional"), "261");
    assert_eq!(saying(&duty, "bearing_series", "series 63"), "242");
}

#[test]
fn the_sets_name_their_couplings_and_bores() {
    let duty = json!({ "kind": "freewheel", "machine": "fan", "power_kw": 5, "speed_rpm": 500 });
    assert_eq!(saying(&duty, "set_coupling", "GG"), "228");
    assert_eq!(saying(&duty, "set_coupling", "gear coupling"), "238");
    assert_eq!(saying(&duty, "default_bores", "smallest"), "228 238");
    assert_eq!(saying(&duty, "design_225", "GSN"), "222 228");
}

#[test]
fn the_high_speed_series_have_their_mounting() {
    let duty = fast_backstop();
    assert_eq!(saying(&duty, "keyway_standard", "JS10"), "bas b2a");
    assert_eq!(saying(&duty, "retaining_disc", "only if ordered"), "bas b2a");
    assert_eq!(saying(&duty, "spigot", "sprag cage"), "vxms");
    assert_eq!(saying(&duty, "grease", "overruns"), "vxms");
}

#[test]
fn a_high_speed_order_carries_the_direction() {
    let all = "fxms bas b2a vxms";
    assert_eq!(saying(&fast_backstop(), "direction", "To be stated"), all);
    for (direction, words) in [("clockwise", "Clockwise"), ("anticlockwise", "Anticlockwise")] {
        assert_eq!(saying(&with(&fast_backstop(), json!({ "direction": direction })), "direction", words), all);
    }
}

#[test]
fn the_code_says_no_arm_only_where_there_is_none() {
    let duty = backstop();
    assert_eq!(saying(&duty, "ordering_code", "-PP-00-"), "242 231 220 260 221 210 222");
    assert_eq!(saying(&duty, "ordering_code_arm", "its own arm"), "271 255 257");
    // Only design 261 is sold without its arm.
    let bare = with(&duty, json!({ "arm_type": "none" }));
    assert_eq!(saying(&bare, "ordering_code", "-PP-00-"), "242 231 220 260 221 210 222 261");
}

#[test]
fn the_code_leaves_the_disputed_keyway_to_vulkan() {
    let duty = with(&backstop(), json!({ "shaft_mm": 30, "hub_length_mm": 40, "direction": "clockwise" }));
    assert_eq!(fact(&duty, "vulkan-271", "ordering_code").unwrap(), "CR-271-25-30H7-40-HR-___-PP-___-0");
    assert_eq!(saying(&duty, "ordering_code_keyway", "DIN 6885/3"), "271");
    // The form cannot fill these blanks, so the user is not sent to it.
    assert_eq!(fact(&duty, "vulkan-271", "ordering_code_blanks"), None);
}

#[test]
fn omega_has_its_assembly_and_options_in_both_languages() {
    let duty = json!({ "kind": "coupling", "application": "centrifugal-pump", "power_kw": 30, "speed_rpm": 1450 });
    assert_eq!(saying(&duty, "assembly", "180°"), "standard spacer extended");
    assert_eq!(saying(&duty, "stainless", "on request"), "standard");
    assert_eq!(saying(&duty, "bores", "straight or taper"), "standard");
    let portuguese = select(&Duty::read(&duty).unwrap(), Locale::PtBr);
    let bores = portuguese.find("omega-standard").unwrap().facts.iter().find(|fact| fact.id == "bores").unwrap();
    assert!(bores.value.contains("cônico"), "{}", bores.value);
}
