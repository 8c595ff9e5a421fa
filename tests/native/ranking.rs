//! Which series leads.

use crate::support::*;
use serde_json::{Value, json};
use shaftwise::Status;

fn conveyor(changes: Value) -> Value {
    let duty = json!({ "kind": "backstop", "machine": "belt-conveyor", "power_kw": 150, "speed_rpm": 55,
        "stall_torque_percent": 200 });
    with(&duty, changes)
}

fn leading_part(duty: &Value) -> Option<&'static str> {
    Some(series(duty, report(duty).leading?).pick?.part)
}

#[test]
fn a_slow_shaft_leads_with_own_bearings_and_an_arm() {
    assert_eq!(leading_part(&conveyor(json!({ "shaft_mm": 160 }))), Some("ABC-1027"));
}

#[test]
fn from_500_rpm_sprags_that_lift_off_lead_though_a_roller_design_is_smaller() {
    // Two motors of 55 kW: 1.75 · 9550 · 110 / 1780 = 1,033 N·m.
    let duty = conveyor(json!({ "power_kw": 55, "motors": 2, "speed_rpm": 1780 }));
    assert_eq!(series(&duty, "vulkan-220").status, Status::Selected);
    let lifts_off = |speed: f64| {
        let id = report(&with(&duty, json!({ "speed_rpm": speed }))).leading.unwrap();
        ["vulkan-fxms", "vulkan-bas", "vulkan-b2a", "vulkan-vxms"].contains(&id)
    };
    assert_eq!([1780.0, 500.0, 300.0].map(lifts_off), [true, true, false]);
}

#[test]
fn a_small_pump_gets_a_small_spacer_coupling() {
    // 15 kW at 1,780 rpm is 80 N·m. Of the close-coupled sizes only E70-M spans 100 mm.
    let pump = json!({ "kind": "coupling", "power_kw": 15, "speed_rpm": 1780, "service_factor": 1, "gap_mm": 100 });
    assert_eq!(series(&pump, "omega-standard").pick.unwrap().part, "E70-M");
    assert!(leading_part(&pump).unwrap().starts_with("ES"));
}

#[test]
fn a_pick_with_a_warning_gives_way_to_one_without() {
    // A bare freewheel is the smaller, and is warned that two shafts need a coupling.
    let duty = json!({ "kind": "freewheel", "machine": "fan", "power_kw": 11, "speed_rpm": 150, "overrun_rpm": 900,
        "shaft_mm": 45, "driven_shaft_mm": 50 });
    assert!(has_note(&series(&duty, "vulkan-222"), "needs-a-coupling"));
    assert!(["vulkan-228", "vulkan-238"].contains(&report(&duty).leading.unwrap()));
}

#[test]
fn nothing_leads_where_nothing_fits() {
    assert_eq!(report(&conveyor(json!({ "power_kw": 5000, "speed_rpm": 1 }))).leading, None);
}
