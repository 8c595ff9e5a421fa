//! Whole backstop duties with answers worked from the catalogues. Only the first is published by a vendor.

use crate::support::*;
use serde_json::{Value, json};
use shaftwise::Status::{self, Consult, Selected};
use shaftwise::Verdict;

/// The duty of Marland's published example, with changes. Its motor torque is 26,045.45 N·m.
pub fn conveyor(changes: Value) -> Value {
    let duty = json!({
        "kind": "backstop", "machine": "belt-conveyor", "power_kw": 150, "speed_rpm": 55, "stall_torque_percent": 200
    });
    with(&duty, changes)
}

/// The same conveyor, inclined 12° and held at its motor shaft. The motor torque is 804.78 N·m.
pub fn motor_shaft(changes: Value) -> Value {
    with(&conveyor(json!({ "speed_rpm": 1780, "incline_deg": 12 })), changes)
}

#[track_caller]
fn expect(duty: &Value, id: &str, status: Status, part: Option<&str>, required_torque: f64) {
    let series = series(duty, id);
    assert_pick(&series, status, part);
    assert_near(series.required_torque_nm, required_torque, 0.05);
}

#[test]
fn marlands_published_example() {
    let duty = conveyor(json!({ "incline_deg": 12 }));
    let marland = series(&duty, "marland-abc");
    assert_near(marland.steps[0].value, 26_045.0, 0.5);
    assert_eq!(check(candidate(&marland, "ABC-900"), "torque").verdict, Verdict::Fail);
    expect(&duty, "marland-abc", Selected, Some("ABC-1027"), 29_952.3);
    expect(&duty, "vulkan-261", Selected, Some("261-7"), 44_277.3);
    expect(&duty, "vulkan-257", Selected, Some("257-1600"), 44_277.3);
    expect(&duty, "vulkan-vxms", Status::None, None, 33_728.9);
}

#[test]
fn the_shaft_sets_the_size() {
    let duty = conveyor(json!({ "shaft_mm": 200 }));
    expect(&duty, "marland-abc", Selected, Some("ABC-1250"), 29_952.3);
    expect(&duty, "vulkan-261", Selected, Some("261-7"), 44_277.3);
    expect(&duty, "vulkan-255", Status::None, None, 44_277.3);
    assert!(has_note(&series(&duty, "marland-abc"), "size-not-set-by-load"));
    assert!(!has_note(&series(&duty, "vulkan-261"), "size-not-set-by-load"));
}

#[test]
fn the_misprinted_three_inch_261_is_not_picked() {
    let duty = conveyor(json!({ "power_kw": 400, "speed_rpm": 60 }));
    expect(&duty, "vulkan-261", Selected, Some("261-9"), 108_233.3);
}

#[test]
fn a_stall_torque_past_marlands_table() {
    expect(&conveyor(json!({ "stall_torque_percent": 300 })), "marland-abc", Consult, Some("ABC-1051"), 46_881.8);
}

#[test]
fn few_lock_ups_allow_a_smaller_size_except_in_design_261() {
    let duty = conveyor(json!({ "cycles": 100_000 }));
    expect(&duty, "vulkan-257", Selected, Some("257-1000"), 44_277.3);
    expect(&duty, "vulkan-261", Selected, Some("261-7"), 44_277.3);
}

#[test]
fn on_the_motor_shaft() {
    let duty = motor_shaft(json!({ "shaft_mm": 60 }));
    expect(&duty, "vulkan-fxms", Selected, Some("FXMS 101-25DX"), 1042.2);
    expect(&duty, "vulkan-bas", Selected, Some("BAS 40 DXG"), 1042.2);
    expect(&duty, "vulkan-vxms", Selected, Some("VXMS 60"), 1042.2);
    expect(&duty, "marland-abc", Status::None, None, 925.5);
}

#[test]
fn creeping_below_lift_off() {
    let duty = motor_shaft(json!({ "shaft_mm": 60, "min_speed_rpm": 350 }));
    expect(&duty, "vulkan-fxms", Consult, Some("FXMS 120-50SX"), 1042.2);
    expect(&duty, "vulkan-bas", Selected, Some("BAS 52 SXG"), 1042.2);
    expect(&duty, "vulkan-vxms", Consult, Some("VXMS 80M"), 1042.2);
}

#[test]
fn from_lift_and_throughput() {
    let duty = motor_shaft(json!({ "lift_m": 30, "capacity_tph": 1200 }));
    expect(&duty, "vulkan-fxms", Selected, Some("FXMS 66-25DX"), 791.8);
    expect(&duty, "vulkan-b2a", Selected, Some("B2A 30 DXG"), 791.8);
}

#[test]
fn between_the_two_points_of_the_life_curve() {
    let duty = conveyor(json!({ "power_kw": 125, "cycles": 1_400_000 }));
    expect(&duty, "vulkan-257", Selected, Some("257-1000"), 36_897.7);
}

#[test]
fn a_shaft_that_matches_no_standard_bore() {
    let duty = conveyor(json!({ "shaft_mm": 130 }));
    expect(&duty, "vulkan-257", Consult, Some("257-1600"), 44_277.3);
    expect(&duty, "marland-abc", Selected, Some("ABC-1027"), 29_952.3);
}
