//! Bad duties are refused with every problem at once.

use crate::backstop_cases::conveyor;
use crate::support::*;
use serde_json::{Value, json};
use shaftwise::{Duty, InputError, Locale, Status};

/// Each as `field code`, sorted.
pub fn problems(result: Result<Duty, InputError>) -> Vec<String> {
    let problems = result.err().map(|error| error.problems(Locale::En)).unwrap_or_default();
    let mut named: Vec<_> = problems.iter().map(|problem| format!("{} {}", problem.field, problem.code)).collect();
    named.sort();
    named
}

#[test]
fn every_problem_is_reported_at_once() {
    let duty = conveyor(json!({
        "power_kw": -1, "speed_rpm": 0, "shaft_mm": "60", "machine": "teapot", "servce_factor": 2, "motors": 1.5,
        "dust": "yes", "mounting": 3, "incline_deg": -2, "stall_torque_percent": 2.5, "cycles": 1e13,
        "min_ambient_c": 30, "ambient_c": 20
    }));
    let expected = [
        "cycles too-large",
        "dust wrong-type",
        "incline_deg negative",
        "machine unknown-id",
        "min_ambient_c above-field",
        "motors not-whole",
        "mounting wrong-type",
        "power_kw not-positive",
        "servce_factor unknown-key",
        "shaft_mm wrong-type",
        "speed_rpm not-positive",
        "stall_torque_percent too-small",
    ];
    assert_eq!(problems(Duty::read(&duty)), expected);
}

#[test]
fn what_is_not_a_duty_is_refused() {
    for value in [Value::Null, json!(7), json!("backstop"), json!([])] {
        assert_eq!(problems(Duty::read(&value)), ["duty wrong-type"]);
    }
    for value in [json!({}), json!({ "kind": "gearbox" }), json!({ "kind": 1 })] {
        assert_eq!(problems(Duty::read(&value)), ["kind not-one-of"]);
    }
}

#[test]
fn the_stated_limits_are_accepted_and_nothing_past_them() {
    for (key, min, max) in [
        ("power_kw", 0.001, 200_000.0),
        ("speed_rpm", 0.001, 100_000.0),
        ("shaft_mm", 1.0, 5000.0),
        ("stall_torque_percent", 100.0, 1000.0),
        ("incline_deg", 0.0, 90.0),
        ("motors", 1.0, 20.0),
        ("load_torque_nm", 0.001, 1e9),
        ("max_reverse_torque_nm", 0.001, 1e9),
        ("lift_m", -10_000.0, 10_000.0),
        ("capacity_tph", 0.001, 1e6),
        ("cycles", 1.0, 1e12),
        ("service_factor", 1.0, 20.0),
        ("efficiency", 0.1, 1.0),
        ("ambient_c", -100.0, 500.0),
    ] {
        let count = |value: f64| problems(Duty::read(conveyor(json!({ key: value })))).len();
        assert_eq!([min - 1e-4, min, max, max * 1.001].map(count), [1, 0, 0, 1], "{key}");
    }
}

#[test]
fn the_largest_and_smallest_real_drives_get_an_answer() {
    // 20 MW at 1,000 rpm: 1.75 × 0.74 × 191,000 = 247,345 N·m, past every size.
    let huge = series(&conveyor(json!({ "power_kw": 20_000, "speed_rpm": 1000, "incline_deg": 12 })), "vulkan-vxms");
    assert_pick(&huge, Status::None, None);
    assert_near(huge.required_torque_nm, 247_345.0, 0.5);
    assert_pick(&series(&conveyor(json!({ "power_kw": 0.05 })), "vulkan-242"), Status::Selected, Some("242-4"));
}

#[test]
fn the_lowest_speed_cannot_pass_the_speed() {
    assert_eq!(problems(Duty::read(conveyor(json!({ "min_speed_rpm": 56 })))), ["min_speed_rpm above-field"]);
    assert!(Duty::read(conveyor(json!({ "min_speed_rpm": 55 }))).is_ok());
}

#[test]
fn a_message_names_field_and_cause_in_either_language() {
    let error = Duty::read(conveyor(json!({ "speed_rpm": 0 }))).unwrap_err();
    assert_eq!(error.to_string(), "Shaft speed: Must be greater than zero.");
    assert_eq!(error.problems(Locale::PtBr)[0].message, "Rotação do eixo: Deve ser maior que zero.");
}
