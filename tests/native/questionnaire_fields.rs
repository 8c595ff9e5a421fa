//! What the questionnaires' further fields do to a selection.

use crate::slewing_cases::crane;
use crate::support::*;
use serde_json::{Value, json};
use shaftwise::{Duty, Locale, Status, Verdict};

fn conveyor(changes: Value) -> Value {
    with(&json!({ "kind": "backstop", "machine": "belt-conveyor", "power_kw": 11, "speed_rpm": 55 }), changes)
}

/// Size 63 carries it.
fn fan(changes: Value) -> Value {
    with(
        &json!({ "kind": "freewheel", "machine": "fan", "power_kw": 11, "speed_rpm": 150, "overrun_rpm": 900 }),
        changes,
    )
}

#[test]
fn commercial_answers_change_nothing() {
    let asked =
        conveyor(json!({ "order_quantity": 4, "remarks": "<b>", "encloses_drawing": true, "hours_per_day": 24 }));
    assert_eq!(json!(report(&asked).series), json!(report(&conveyor(json!({}))).series));
}

#[test]
fn the_surroundings_of_a_backstop_raise_warnings() {
    for (changes, code) in [
        (json!({ "machine_oil": true }), "lubricant-needs-approval"),
        (json!({ "central_lubrication": true }), "lubricant-needs-approval"),
        (json!({ "lubricant": "ISO VG 320" }), "lubricant-needs-approval"),
        (json!({ "exposure": "outdoors" }), "needs-shelter"),
    ] {
        assert!(has_note(&series(&conveyor(changes), "vulkan-220"), code), "{code}");
        assert!(!has_note(&series(&conveyor(json!({})), "vulkan-220"), code), "{code}");
    }
    assert!(!has_note(&series(&conveyor(json!({ "exposure": "outdoors" })), "vulkan-261"), "needs-shelter"));
}

#[test]
fn a_freewheel_heeds_what_a_backstop_would() {
    for id in ["vulkan-220", "vulkan-vxms"] {
        for changes in [json!({ "reverse_start": true }), json!({ "release": "often" })] {
            assert_eq!(series(&fan(changes), id).status, Status::Consult);
        }
        assert_eq!(series(&fan(json!({})), id).status, Status::Selected);
        assert!(has_note(&series(&fan(json!({ "elastic_element": true })), id), "elastic-element"));
        assert!(has_note(&series(&fan(json!({ "load_torque_nm": 900 })), id), "load-exceeds-motors"));
        let usual = series(&fan(json!({})), id).pick.unwrap().part;
        let overloaded = series(&fan(json!({ "max_reverse_torque_nm": 20_000 })), id);
        assert_eq!(check(candidate(&overloaded, usual), "peak-torque").verdict, Verdict::Fail);
    }
}

#[test]
fn a_tilted_or_hot_ring_is_referred_to_kaydon() {
    let mt = |changes| series(&with(&crane(), changes), "kaydon-mt");
    for changes in
        [json!({ "axis_tilt_deg": 5 }), json!({ "axis_tilt_range_deg": 5 }), json!({ "normal_ambient_c": 61 })]
    {
        assert_eq!(mt(changes).status, Status::Consult);
    }
    assert_eq!(mt(json!({ "axis_tilt_deg": 0, "normal_ambient_c": 60 })).status, Status::Selected);
    assert!(has_note(&mt(json!({ "shock": true })), "shock-belongs-in-the-loads"));
    assert!(has_note(&mt(json!({ "inner_holes": 24 })), "stated-but-not-checked"));
    assert!(!has_note(&mt(json!({ "same_holes": false })), "stated-but-not-checked"));
}

#[test]
fn a_life_in_turns_is_checked_in_hours() {
    let table = json!({
        "kind": "slewing", "service_factor": 1, "load_cases": [{ "axial_kn": 30, "moment_knm": 5, "speed_rpm": 5 }]
    });
    let hours = |changes| check(&series(&with(&table, changes), "kaydon-kh").candidates[0], "life").demand;
    // 600,000 turns at 5 rpm; a swing of 270° and back travels a turn and a half.
    assert_near(hours(json!({ "life_revolutions": 6e5, "rotation": "continuous" })), 2000.0, 1e-6);
    assert_near(hours(json!({ "life_revolutions": 6e5, "swing_deg": 30 })), 2000.0, 1e-6);
    assert_near(hours(json!({ "life_revolutions": 6e5, "swing_deg": 270 })), 3000.0, 1e-6);
    assert_near(hours(json!({ "life_revolutions": 6e5, "life_hours": 2500 })), 2500.0, 1e-6);
}

#[test]
fn contradictions_are_refused() {
    for (changes, field) in [
        (
            json!({ "life_revolutions": 1e6, "load_cases": [{ "axial_kn": 30, "moment_knm": 5, "speed_rpm": 0 }] }),
            "load_cases.0.speed_rpm",
        ),
        (json!({ "min_bore_mm": 500, "max_bore_mm": 400 }), "min_bore_mm"),
        (json!({ "normal_ambient_c": 50, "ambient_c": 40 }), "normal_ambient_c"),
    ] {
        let problems = Duty::read(with(&crane(), changes)).unwrap_err().problems(Locale::En);
        assert_eq!(problems.iter().map(|problem| problem.field.as_str()).collect::<Vec<_>>(), [field]);
    }
}
