//! No part is firm against a fact that the duty states.

use crate::backstop_cases::{conveyor, motor_shaft};
use crate::support::*;
use serde_json::{Value, json};
use shaftwise::Status::{self, Consult, Selected};
use shaftwise::Verdict;

fn level<'a>(series: &'a shaftwise::SeriesReport, code: &str) -> Option<&'a str> {
    let mut notes = series.notes.iter().chain(series.pick.iter().flat_map(|pick| &pick.notes));
    notes.find(|note| note.code == code).map(|note| note.level)
}

fn train(changes: Value) -> Value {
    let duty = json!({
        "kind": "drive-train", "machine": "belt-conveyor", "power_kw": 30, "motor_speed_rpm": 1780, "ratio": 20,
        "stall_torque_percent": 200
    });
    with(&duty, changes)
}

#[test]
fn a_load_above_the_motors_is_referred_on_every_series() {
    for load in [json!({ "load_torque_nm": 200000 }), json!({ "lift_m": 40, "capacity_tph": 3000 })] {
        for series in report(&conveyor(load)).series {
            assert!(series.status != Selected && has_note(&series, "load-exceeds-motors"), "{}", series.id);
        }
    }
    for no_matter in [json!({ "load_torque_nm": 26045 }), json!({ "lift_m": -40, "capacity_tph": 3000 })] {
        let marland = series(&conveyor(no_matter), "marland-abc");
        assert_pick(&marland, Selected, Some("ABC-1027"));
        assert_near(marland.required_torque_nm, 29_952.3, 0.05);
    }
    // With no load, the motor sizes it: 1.75 · 0.74 · 804.78.
    let level = series(&motor_shaft(json!({ "lift_m": 0, "capacity_tph": 3000 })), "vulkan-bas");
    assert_near(level.required_torque_nm, 1042.2, 0.05);
}

#[test]
fn a_train_tests_its_load_once_against_all_its_motors() {
    // 300 t/h up 50 m takes 40.9 kW: more than one motor of 30 kW, and less than two.
    let exceeds = |layout| {
        let positions = report(&train(json!({ "layout": layout, "lift_m": 50, "capacity_tph": 300 }))).positions;
        positions.iter().filter(|position| has_note(&position.series[0], "load-exceeds-motors")).count()
    };
    assert_eq!([exceeds("single"), exceeds("tandem")], [2, 0]);
}

#[test]
fn the_ambient_is_referred_outside_minus_20_to_60() {
    let status = |changes| series(&conveyor(changes), "marland-abc").status;
    assert_eq!(status(json!({ "min_ambient_c": -20, "ambient_c": 60 })), Selected);
    assert_eq!([status(json!({ "ambient_c": 61 })), status(json!({ "min_ambient_c": -21 }))], [Consult; 2]);
}

#[test]
fn the_rated_ambient_is_a_warning_only_near_the_speed_limit() {
    // 261-7 runs at up to 135 rpm.
    let at = |rpm: f64| {
        series(&conveyor(json!({ "ambient_c": 35, "speed_rpm": rpm, "power_kw": 150.0 * rpm / 55.0 })), "vulkan-261")
    };
    assert_eq!(
        [level(&at(108.0), "speeds-rated-cool"), level(&at(109.0), "speeds-rated-cool")],
        [Some("info"), Some("warning")]
    );
}

#[test]
fn an_own_value_refers_only_the_parts_that_it_lets_through() {
    let marland = series(&conveyor(json!({ "service_factor": 1 })), "marland-abc");
    assert_eq!(level(&marland, "passes-only-by-own-value"), Some("consult"));
    assert_eq!(
        ["ABC-900", "ABC-1027"].map(|part| candidate(&marland, part).verdict),
        [Verdict::Consult, Verdict::Pass]
    );
    // No row for a fan: 1.75 · 0.1² · 477.5 = 8 N·m, where the lowest row asks for 418.
    let fan = json!({ "kind": "backstop", "machine": "fan", "power_kw": 75, "speed_rpm": 1500, "efficiency": 0.1 });
    assert_pick(&series(&fan, "vulkan-fxms"), Consult, Some("FXMS 31-17DX"));
    assert_pick(&series(&fan, "vulkan-bas"), Selected, Some("BAS 20 DXG"));
    assert_eq!(level(&series(&fan, "vulkan-bas"), "efficiency-below-table"), Some("warning"));
    // 2.5 · 0.74 · 804.78.
    assert_near(series(&motor_shaft(json!({ "service_factor": 2.5 })), "vulkan-bas").required_torque_nm, 1488.8, 0.05);
}

#[test]
fn a_unit_is_referred_below_the_lift_off_speed_of_its_core() {
    for (size, core) in [(45, 480), (52, 350), (55, 330), (60, 400), (70, 370), (100, 365)] {
        let verdict = |rpm| {
            let series = series(&json!({ "kind": "backstop", "power_kw": 5, "speed_rpm": rpm }), "vulkan-bas");
            candidate(&series, &format!("BAS {size} SXG")).verdict
        };
        assert_eq!([verdict(core - 1), verdict(core)], [Verdict::Consult, Verdict::Pass], "{size}");
    }
}

#[test]
fn a_bore_that_is_not_printed_takes_no_shaft_past_the_catalogues_largest() {
    let of = |shaft| series(&conveyor(json!({ "power_kw": 300, "shaft_mm": shaft })), "vulkan-260");
    assert_pick(&of(200), Consult, Some("260-4000"));
    assert_pick(&of(600), Status::None, None);
}

#[test]
fn a_freewheel_driven_past_its_overrunning_limit_is_referred() {
    let duty = json!({ "kind": "freewheel", "service_factor": 1.5, "power_kw": 30, "speed_rpm": 7500 });
    let fast = series(&duty, "vulkan-222");
    assert_eq!((fast.status, level(&fast, "drives-above-overrun-limit")), (Consult, Some("consult")));
}

#[test]
fn a_reciprocating_machine_is_referred_at_3_or_more() {
    let duty = json!({ "kind": "coupling", "application": "uniform", "power_kw": 10, "speed_rpm": 955, "reciprocating": true });
    let coupling = series(&duty, "omega-standard");
    assert_eq!(coupling.status, Consult);
    assert_near(coupling.required_torque_nm, 300.0, 1e-9);
    assert_eq!(series(&with(&duty, json!({ "service_factor": 4 })), "omega-standard").status, Consult);
    let hoist = series(&with(&duty, json!({ "application": "heavy-hoist", "reciprocating": null })), "omega-standard");
    assert_eq!((hoist.status, level(&hoist, "torn-element-frees-load")), (Selected, Some("warning")));
}

#[test]
fn every_machine_gives_a_trains_couplings_an_answer() {
    let machines = include_str!("../../catalogs/vulkan-low/machines.csv").lines().filter(|line| !line.starts_with('#'));
    let mut derived = 0;
    for machine in machines.skip(2).filter_map(|line| line.split(',').next()) {
        let coupling = &report(&train(json!({ "machine": machine }))).positions[0];
        assert!(coupling.series[0].pick.is_some(), "{machine}");
        derived += usize::from(coupling.steps.iter().any(|step| step.symbol == "Fa" && step.derived));
    }
    assert_eq!(derived, 28);
}

#[test]
fn a_trains_couplings_heed_its_drive() {
    let positions = |changes| report(&train(changes)).positions;
    assert!(
        positions(json!({ "reverse_start": true })).iter().flat_map(|it| &it.series).all(|it| it.status != Selected)
    );
    assert!(
        positions(json!({ "gearbox_efficiency": 0.4 }))[1]
            .notes
            .iter()
            .any(|note| note.code == "low-gearbox-efficiency")
    );
    // 100 hp, as two conversions give it.
    let equal =
        json!({ "layout": "tandem", "power_kw": 74.569987158227, "secondary_power_kw": 74.57, "motor_shaft_mm": 60 });
    assert_eq!(positions(equal)[4].series[0].seats[0].shaft_mm, 60.0);
}

#[test]
fn a_largest_reverse_torque_below_the_load_is_referred() {
    let marland = |reverse: f64| {
        series(&conveyor(json!({ "load_torque_nm": 20000, "max_reverse_torque_nm": reverse })), "marland-abc")
    };
    assert_pick(&marland(20000.0), Selected, Some("ABC-1027"));
    assert_eq!((marland(2000.0).status, level(&marland(2000.0), "reverse-below-load")), (Consult, Some("consult")));
}

#[test]
fn with_no_machine_an_own_factor_is_held_against_the_mildest_row() {
    let vulkan = |factor: f64| {
        let duty = json!({ "kind": "backstop", "power_kw": 340, "speed_rpm": 55, "service_factor": factor });
        series(&duty, "vulkan-255")
    };
    // 59,036 N·m fit the 65,000 N·m of 255-2500 only below a factor of 1.11, and no row has less than 1.5.
    assert_eq!(level(&vulkan(1.0), "passes-only-by-own-value"), Some("consult"));
    assert!(!has_note(&vulkan(1.5), "service-factor-below-table"));
}

#[test]
fn a_part_too_short_for_its_key_is_not_firm_against_the_stated_steel() {
    // 29,952 N·m on a 40 × 22 key need 222 MPa over 208 mm, and 264 MPa over the 175 mm of ABC-1027.
    let verdict = |steel: f64| {
        let marland = series(&conveyor(json!({ "shaft_mm": 160, "key_yield_mpa": steel })), "marland-abc");
        candidate(&marland, "ABC-1027").verdict
    };
    assert_eq!((verdict(240.0), verdict(270.0)), (Verdict::Consult, Verdict::Pass));
}

#[test]
fn a_stated_key_that_cannot_be_checked_is_referred() {
    let of_242 = |changes| series(&motor_shaft(changes), "vulkan-242");
    assert_eq!(level(&of_242(json!({ "shaft_mm": 30 })), "low-key-not-checked"), Some("info"));
    assert_eq!(level(&of_242(json!({ "shaft_mm": 30, "key_length_mm": 5 })), "low-key-not-checked"), Some("consult"));
}
