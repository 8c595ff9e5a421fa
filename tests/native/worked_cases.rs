//! Whole duties with answers worked from the methods. Only Marland's answer in the first is published by a vendor.

use crate::support::*;
use serde_json::{Value, json};
use shaftwise::Status::{self, Consult, NeedsInput, Selected};

/// Each answer is a series, its status, its pick and its required torque in N·m.
#[track_caller]
fn expect(duty: Value, answers: &[(&str, Status, Option<&str>, Option<f64>)]) {
    for &(id, status, part, torque) in answers {
        let series = series(&duty, id);
        assert_pick(&series, status, part);
        torque.inspect(|torque| assert_near(series.required_torque_nm, *torque, 0.05));
    }
}

#[test]
fn marlands_published_example() {
    expect(
        json!({
            "kind": "backstop", "machine": "belt-conveyor", "stall_torque_percent": 200, "power_kw": 150,
            "speed_rpm": 55, "incline_deg": 12
        }),
        &[
            ("marland-abc", Selected, Some("ABC-1027"), Some(29952.3)),
            ("vulkan-261", Selected, Some("261-7"), Some(44277.3)),
            ("vulkan-257", Selected, Some("257-1600"), Some(44277.3)),
            ("vulkan-vxms", Status::None, None, Some(33728.9)),
        ],
    );
}

#[test]
fn the_shaft_not_the_torque_sets_the_size() {
    expect(
        json!({
            "kind": "backstop", "machine": "belt-conveyor", "stall_torque_percent": 200, "power_kw": 150,
            "speed_rpm": 55, "shaft_mm": 200
        }),
        &[
            ("marland-abc", Selected, Some("ABC-1250"), Some(29952.3)),
            ("vulkan-261", Selected, Some("261-7"), Some(44277.3)),
            ("vulkan-255", Status::None, None, Some(44277.3)),
        ],
    );
}

#[test]
fn the_misprinted_261_3_inch_must_not_be_picked() {
    expect(
        json!({
            "kind": "backstop", "machine": "belt-conveyor", "stall_torque_percent": 200, "power_kw": 400,
            "speed_rpm": 60
        }),
        &[("vulkan-261", Selected, Some("261-9"), Some(108233.3))],
    );
}

#[test]
fn stall_torque_past_marlands_table() {
    expect(
        json!({
            "kind": "backstop", "machine": "belt-conveyor", "stall_torque_percent": 300, "power_kw": 150,
            "speed_rpm": 55
        }),
        &[("marland-abc", Consult, Some("ABC-1051"), Some(46881.8))],
    );
}

#[test]
fn few_lock_ups_allow_a_smaller_size_but_not_on_design_261() {
    expect(
        json!({
            "kind": "backstop", "machine": "belt-conveyor", "stall_torque_percent": 200, "power_kw": 150,
            "speed_rpm": 55, "cycles": 100000
        }),
        &[
            ("vulkan-257", Selected, Some("257-1000"), Some(44277.3)),
            ("vulkan-261", Selected, Some("261-7"), Some(44277.3)),
        ],
    );
}

#[test]
fn on_the_motor_shaft() {
    expect(
        json!({
            "kind": "backstop", "machine": "belt-conveyor", "stall_torque_percent": 200, "power_kw": 150,
            "speed_rpm": 1780, "incline_deg": 12, "shaft_mm": 60
        }),
        &[
            ("vulkan-fxms", Selected, Some("FXMS 101-25DX"), Some(1042.2)),
            ("vulkan-bas", Selected, Some("BAS 40 DXG"), Some(1042.2)),
            ("vulkan-vxms", Selected, Some("VXMS 60"), Some(1042.2)),
            ("marland-abc", Status::None, None, Some(925.5)),
        ],
    );
}

#[test]
fn the_same_creeping_below_lift_off_on_a_variable_speed_drive() {
    expect(
        json!({
            "kind": "backstop", "machine": "belt-conveyor", "stall_torque_percent": 200, "power_kw": 150,
            "speed_rpm": 1780, "incline_deg": 12, "shaft_mm": 60, "min_speed_rpm": 350
        }),
        &[
            ("vulkan-fxms", Consult, Some("FXMS 120-50SX"), Some(1042.2)),
            ("vulkan-bas", Selected, Some("BAS 52 SXG"), Some(1042.2)),
            ("vulkan-vxms", Consult, Some("VXMS 80M"), Some(1042.2)),
        ],
    );
}

#[test]
fn from_lift_and_throughput() {
    expect(
        json!({
            "kind": "backstop", "machine": "belt-conveyor", "stall_torque_percent": 200, "power_kw": 150,
            "speed_rpm": 1780, "incline_deg": 12, "lift_m": 30, "capacity_tph": 1200
        }),
        &[
            ("vulkan-fxms", Selected, Some("FXMS 66-25DX"), Some(791.8)),
            ("vulkan-b2a", Selected, Some("B2A 30 DXG"), Some(791.8)),
        ],
    );
}

#[test]
fn between_the_two_points_of_the_life_curve() {
    expect(
        json!({
            "kind": "backstop", "machine": "belt-conveyor", "stall_torque_percent": 200, "power_kw": 125,
            "speed_rpm": 55, "cycles": 1400000
        }),
        &[("vulkan-257", Selected, Some("257-1000"), Some(36897.7))],
    );
}

#[test]
fn a_shaft_that_matches_no_standard_bore() {
    expect(
        json!({
            "kind": "backstop", "machine": "belt-conveyor", "stall_torque_percent": 200, "power_kw": 150,
            "speed_rpm": 55, "shaft_mm": 130
        }),
        &[
            ("vulkan-257", Consult, Some("257-1600"), Some(44277.3)),
            ("marland-abc", Selected, Some("ABC-1027"), Some(29952.3)),
        ],
    );
}

#[test]
fn coupling() {
    expect(
        json!({
            "kind": "coupling", "power_kw": 75, "speed_rpm": 1780, "service_factor": 1.5, "shaft_mm": 65,
            "driven_shaft_mm": 55
        }),
        &[
            ("omega-standard", Selected, Some("E40-M"), Some(603.6)),
            ("omega-spacer", Selected, Some("ES40-M"), Some(603.6)),
        ],
    );
}

#[test]
fn coupling_hot_with_a_140_mm_gap() {
    expect(
        json!({
            "kind": "coupling", "power_kw": 75, "speed_rpm": 1780, "service_factor": 1.5, "ambient_c": 70,
            "gap_mm": 140
        }),
        &[("omega-spacer", Selected, Some("ES50-M"), Some(804.8))],
    );
}

#[test]
fn small_crane() {
    expect(
        json!({
            "kind": "slewing", "service_factor": 1.25, "gear": "external", "load_cases": [{"axial_kn": 120,
            "radial_kn": 8, "moment_knm": 140, "speed_rpm": 2, "gear_torque_knm": 10}]
        }),
        &[
            ("kaydon-rk", Status::None, None, None),
            ("kaydon-mt", Selected, Some("MTE-470"), None),
            ("kaydon-ht", Selected, Some("HT10-30E1Z"), None),
            ("kaydon-xt", Selected, Some("16307001"), None),
        ],
    );
}

#[test]
fn table_turning_continuously() {
    expect(
        json!({
            "kind": "slewing", "service_factor": 1, "gear": "none", "rotation": "continuous",
            "life_hours": 20000, "load_cases": [{"axial_kn": 30, "moment_knm": 5, "speed_rpm": 10,
            "time_percent": 100}]
        }),
        &[
            ("kaydon-kh", Selected, Some("KH-166P"), None),
            ("kaydon-xr", Selected, Some("16319001"), None),
            ("kaydon-mt", Consult, Some("MTO-143"), None),
        ],
    );
}

#[test]
fn turning_continuously_with_no_life_stated() {
    expect(
        json!({
            "kind": "slewing", "service_factor": 1, "rotation": "continuous", "load_cases": [{"axial_kn": 100,
            "moment_knm": 20, "speed_rpm": 30}]
        }),
        &[("kaydon-kh", NeedsInput, None, None)],
    );
}

#[test]
fn a_stated_load_far_above_the_motors_torque() {
    expect(
        json!({
            "kind": "backstop", "machine": "belt-conveyor", "stall_torque_percent": 200, "power_kw": 150,
            "speed_rpm": 55, "load_torque_nm": 90000
        }),
        &[
            ("marland-abc", Consult, Some("ABC-1300"), Some(103500.0)),
            ("vulkan-261", Consult, Some("261-10"), Some(153000.0)),
        ],
    );
}

#[test]
fn a_lift_that_the_motor_cannot_make() {
    expect(
        json!({
            "kind": "backstop", "machine": "belt-conveyor", "stall_torque_percent": 200, "power_kw": 150,
            "speed_rpm": 55, "lift_m": 40, "capacity_tph": 3000
        }),
        &[
            ("marland-abc", Consult, Some("ABC-1051"), Some(65273.7)),
            ("vulkan-257", Consult, Some("257-4000"), Some(96491.5)),
        ],
    );
}

#[test]
fn a_shaft_that_would_twist_off() {
    expect(
        json!({
            "kind": "backstop", "machine": "belt-conveyor", "stall_torque_percent": 200, "power_kw": 150,
            "speed_rpm": 55, "shaft_mm": 60
        }),
        &[("marland-abc", Consult, Some("ABC-1027"), Some(29952.3))],
    );
}

#[test]
fn stall_torque_above_the_first_sizes_peak() {
    expect(
        json!({
            "kind": "backstop", "machine": "belt-conveyor", "stall_torque_percent": 250, "power_kw": 110,
            "speed_rpm": 50
        }),
        &[("vulkan-261", Selected, Some("261-7"), Some(35717.0))],
    );
}

#[test]
fn an_own_factor_that_lets_a_smaller_size_through() {
    expect(
        json!({
            "kind": "backstop", "machine": "belt-conveyor", "stall_torque_percent": 200, "power_kw": 150,
            "speed_rpm": 55, "service_factor": 1
        }),
        &[
            ("marland-abc", Consult, Some("ABC-900"), Some(26045.5)),
            ("vulkan-261", Selected, Some("261-7"), Some(26045.5)),
        ],
    );
}

#[test]
fn an_own_efficiency_below_the_tables() {
    expect(
        json!({
            "kind": "backstop", "machine": "belt-conveyor", "stall_torque_percent": 200, "power_kw": 150,
            "speed_rpm": 1480, "incline_deg": 18, "efficiency": 0.5
        }),
        &[("vulkan-fxms", Consult, Some("FXMS 76-25DX"), Some(423.5))],
    );
}

#[test]
fn the_pinions_reaction_takes_the_next_size() {
    expect(
        json!({
            "kind": "slewing", "service_factor": 1, "gear": "external", "load_cases": [{"axial_kn": 60,
            "moment_knm": 55, "gear_torque_knm": 8}]
        }),
        &[("kaydon-rk", Selected, Some("RK6-37E1Z"), None)],
    );
}

#[test]
fn pure_thrust_on_a_small_ring() {
    expect(
        json!({
            "kind": "slewing", "service_factor": 1, "gear": "none", "load_cases": [{"axial_kn": 480,
            "moment_knm": 0}]
        }),
        &[("kaydon-mt", Selected, Some("MTO-210"), None)],
    );
}

#[test]
fn kh_turning_continuously_is_held_to_its_dynamic_ratings() {
    expect(
        json!({
            "kind": "slewing", "service_factor": 1, "gear": "none", "rotation": "continuous",
            "life_hours": 20000, "load_cases": [{"axial_kn": 240, "moment_knm": 0, "speed_rpm": 0.1}]
        }),
        &[("kaydon-kh", Status::None, None, None)],
    );
}
