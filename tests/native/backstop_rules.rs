//! Each rule of the three backstop methods, at its boundary.

use crate::backstop_cases::{conveyor, motor_shaft};
use crate::support::*;
use serde_json::{Value, json};
use shaftwise::Status::{self, Consult, Selected};
use shaftwise::{SeriesReport, StepReport, Verdict};

fn step<'a>(series: &'a SeriesReport, symbol: &str) -> &'a StepReport {
    series.steps.iter().find(|step| step.symbol == symbol).unwrap_or_else(|| panic!("no step {symbol}"))
}

fn verdict(duty: &Value, id: &str, part: &str) -> Verdict {
    candidate(&series(duty, id), part).verdict
}

fn message(series: &SeriesReport, code: &str) -> String {
    let mut notes = series.notes.iter().chain(series.pick.iter().flat_map(|pick| &pick.notes));
    notes.find(|note| note.code == code).unwrap_or_else(|| panic!("no note {code}")).message.replace('\u{a0}', " ")
}

#[test]
fn a_stall_torque_between_rows_takes_the_higher_factor() {
    let rows = [(150, 1.0), (175, 1.0), (176, 1.15), (200, 1.15), (201, 1.3), (225, 1.3), (226, 1.5), (250, 1.5)];
    for (stall, factor) in rows {
        let marland = series(&conveyor(json!({ "stall_torque_percent": stall })), "marland-abc");
        assert_eq!((step(&marland, "SF").value, marland.status), (factor, Selected), "{stall} %");
        assert_eq!(step(&marland, "SF").derived, stall % 25 != 0, "{stall} %");
    }
    let past = series(&conveyor(json!({ "stall_torque_percent": 251 })), "marland-abc");
    assert_near(step(&past, "SF").value, 1.506, 1e-9);
    assert!(past.status == Consult && step(&past, "SF").derived);
}

#[test]
fn a_limit_met_exactly_passes() {
    // At 95.5 rpm a kilowatt is 100 N·m, and ABC-1027 holds 37,710 N·m on a 180 mm shaft up to 200 rpm.
    let base = conveyor(json!({ "power_kw": 377.1, "speed_rpm": 95.5, "stall_torque_percent": 175 }));
    for (key, limit) in
        [("power_kw", 377.1), ("speed_rpm", 200.0), ("shaft_mm", 180.0), ("max_reverse_torque_nm", 37_710.0)]
    {
        assert_eq!(verdict(&with(&base, json!({ key: limit })), "marland-abc", "ABC-1027"), Verdict::Pass, "{key}");
        let over = with(&base, json!({ key: limit * 1.000_001 }));
        assert_eq!(verdict(&over, "marland-abc", "ABC-1027"), Verdict::Fail, "{key}");
    }
}

#[test]
fn a_check_without_its_input_is_not_passed() {
    let duty = conveyor(json!({ "stall_torque_percent": null, "service_factor": 2 }));
    for pick in report(&duty).series.iter().filter_map(|series| series.pick.as_ref()) {
        assert_eq!([check(pick, "bore").verdict, check(pick, "peak-torque").verdict], [Verdict::Unchecked; 2]);
    }
}

#[test]
fn each_series_names_what_it_lacks() {
    let missing = |duty: Value, id| series(&duty, id).missing;
    let bare = || json!({ "kind": "backstop" });
    assert_eq!(missing(bare(), "marland-abc"), ["power_kw", "speed_rpm", "stall_torque_percent"]);
    assert_eq!(missing(bare(), "vulkan-261"), ["power_kw", "speed_rpm", "machine"]);
    assert_eq!(missing(bare(), "vulkan-bas"), ["power_kw", "speed_rpm"]);
    assert_eq!(missing(with(&bare(), json!({ "load_torque_nm": 500 })), "vulkan-bas"), ["speed_rpm"]);
    let no_machine = conveyor(json!({ "machine": null }));
    assert_pick(&series(&no_machine, "vulkan-261"), Status::NeedsInput, None);
    assert_pick(&series(&no_machine, "marland-abc"), Selected, Some("ABC-1027"));
}

#[test]
fn every_backstop_holds_all_the_motors() {
    let duty = conveyor(json!({ "motors": 2 }));
    assert_near(series(&duty, "marland-abc").required_torque_nm, 59_904.5, 0.1);
    assert_pick(&series(&duty, "marland-abc"), Consult, Some("ABC-1051"));
    // Together they stall at 104,182 N·m, past the peak of 261-8.
    assert_pick(&series(&duty, "vulkan-261"), Selected, Some("261-9"));
    assert!(step(&series(&duty, "vulkan-261"), "T").derived);
}

#[test]
fn a_reverse_start_refers_every_pick_without_changing_it() {
    for duty in [conveyor(json!({})), motor_shaft(json!({}))] {
        let referred = report(&with(&duty, json!({ "reverse_start": true })));
        for (plain, referred) in report(&duty).series.iter().zip(&referred.series) {
            let part = plain.pick.as_ref().map(|pick| pick.part);
            assert_pick(referred, if part.is_some() { Consult } else { Status::None }, part);
        }
    }
}

#[test]
fn an_own_service_factor_replaces_the_tables_and_warns_if_lower() {
    let duty = conveyor(json!({ "service_factor": 1.2 }));
    for (id, warned) in [("marland-abc", false), ("vulkan-261", true)] {
        assert_near(series(&duty, id).required_torque_nm, 31_254.5, 0.1);
        assert_eq!(has_note(&series(&duty, id), "service-factor-below-table"), warned);
    }
    let fast = series(&motor_shaft(json!({ "service_factor": 1.2 })), "vulkan-bas");
    assert_near(fast.required_torque_nm, 1042.2, 0.05);
    assert!(has_note(&fast, "service-factor-not-used"));
}

#[test]
fn an_own_service_factor_never_clears_a_consult() {
    for (id, changes) in [
        ("marland-abc", json!({ "stall_torque_percent": 300 })),
        ("vulkan-261", json!({ "machine": "hammer-mill" })),
        ("vulkan-261", json!({ "machine": "rotary-kiln" })),
    ] {
        assert_eq!(series(&with(&conveyor(changes), json!({ "service_factor": 2 })), id).status, Consult);
    }
}

#[test]
fn the_machine_sets_vulkans_factor() {
    for (machine, factor, status) in [
        ("light-fan", 1.5, Selected),
        ("bucket-elevator", 1.7, Selected),
        ("fan", 2.0, Selected),
        ("screw-conveyor", 2.5, Selected),
        ("ball-mill", 3.0, Selected),
        ("hammer-mill", 3.0, Consult),
    ] {
        let vulkan = series(&conveyor(json!({ "machine": machine })), "vulkan-261");
        let found = step(&vulkan, "Fs");
        assert_eq!((found.value, vulkan.status, found.derived), (factor, status, status == Consult), "{machine}");
    }
}

#[test]
fn the_life_factor_runs_from_nominal_to_peak() {
    // Half-way between the two points on a log scale, L = √2.
    for (cycles, limit) in [(1e3, 64_000.0), (8e5, 64_000.0), (2_828_427.0, 45_254.8), (1e7, 32_000.0), (1e9, 32_000.0)]
    {
        let vulkan = series(&conveyor(json!({ "cycles": cycles })), "vulkan-257");
        assert_near(check(candidate(&vulkan, "257-1000"), "torque").limit, limit, 0.1);
        assert_eq!(vulkan.status, if cycles > 1e7 { Consult } else { Selected });
    }
    assert!(step(&series(&conveyor(json!({ "cycles": 1e6 })), "vulkan-257"), "L").derived);
}

#[test]
fn design_210_runs_forty_percent_faster() {
    let limit = |id, part| check(candidate(&series(&conveyor(json!({})), id), part), "speed").limit;
    assert_near(limit("vulkan-221", "221-1600"), 360.0, 1e-9);
    assert_near(limit("vulkan-210", "210-1600"), 504.0, 1e-9);
}

#[test]
fn a_special_bore_is_picked_last_and_names_the_bore_to_machine() {
    // 257-1600 would do with a special bore, but 257-2500 is made for 160 mm.
    assert_pick(&series(&conveyor(json!({ "shaft_mm": 160 })), "vulkan-257"), Selected, Some("257-2500"));
    let thin = series(&conveyor(json!({ "shaft_mm": 130 })), "vulkan-257");
    assert!(message(&thin, "special-bore").contains("use a shaft of 140 mm"));
    let between = series(&motor_shaft(json!({ "shaft_mm": 47 })), "vulkan-fxms");
    assert_pick(&between, Consult, Some("FXMS 76-25DX"));
    assert!(message(&between, "special-bore").contains("machine the shaft to 45 mm"));
}

#[test]
fn doubtful_low_speed_sizes_need_consulting() {
    let light = |shaft| conveyor(json!({ "power_kw": 5, "shaft_mm": shaft }));
    for (shaft, expected) in [(70, Verdict::Pass), (71, Verdict::Consult), (95, Verdict::Consult), (96, Verdict::Fail)]
    {
        assert_eq!(verdict(&light(shaft), "vulkan-261", "261-2"), expected, "{shaft} mm");
    }
    // 88,555 N·m is past size 2500.
    assert_pick(&series(&conveyor(json!({ "power_kw": 300 })), "vulkan-260"), Consult, Some("260-4000"));
}

#[test]
fn peak_torque_limits_the_reverse_torque_and_the_stall_torque() {
    let peak = |duty: Value, id, part| check(candidate(&series(&duty, id), part), "peak-torque").limit;
    assert_eq!(peak(conveyor(json!({})), "vulkan-257", "257-1600"), Some(92_000.0));
    assert_eq!(peak(conveyor(json!({})), "vulkan-261", "261-7"), Some(70_000.0));
    assert_eq!(peak(motor_shaft(json!({})), "vulkan-vxms", "VXMS 80M"), Some(11_600.0));
    assert_pick(&series(&conveyor(json!({ "max_reverse_torque_nm": 70_001 })), "vulkan-261"), Selected, Some("261-8"));
    // 70,000 N·m is 268.8 % of the motor's torque.
    for (stall, pick, verdict) in [(268, "261-7", Verdict::Pass), (269, "261-8", Verdict::Consult)] {
        let vulkan = series(&conveyor(json!({ "stall_torque_percent": stall })), "vulkan-261");
        assert_pick(&vulkan, Selected, Some(pick));
        let smaller = candidate(&vulkan, "261-7");
        assert_eq!(check(smaller, "peak-torque").verdict, verdict);
        assert_eq!(smaller.notes.iter().any(|note| note.code == "stall-exceeds-peak"), verdict == Verdict::Consult);
    }
}

#[test]
fn efficiency_comes_from_the_table_or_is_one() {
    for (changes, eta, squared) in [
        (json!({ "incline_deg": 0 }), 0.71, 0.50),
        (json!({ "incline_deg": 6 }), 0.71, 0.50),
        (json!({ "incline_deg": 6.1 }), 0.78, 0.61),
        (json!({ "incline_deg": 10 }), 0.83, 0.69),
        (json!({ "incline_deg": 15 }), 0.89, 0.79),
        (json!({ "incline_deg": 15.1 }), 1.0, 1.0),
        (json!({ "incline_deg": null }), 1.0, 1.0),
        (json!({ "machine": "bucket-elevator" }), 0.92, 0.85),
        (json!({ "machine": "screw-pump" }), 0.93, 0.87),
        (json!({ "machine": "ball-mill" }), 0.85, 0.72),
        (json!({ "machine": "hammer-mill" }), 0.93, 0.87),
        (json!({ "machine": "centrifugal-pump" }), 1.0, 1.0),
        (json!({ "efficiency": 0.8 }), 0.8, 0.64),
    ] {
        let by_motor = series(&motor_shaft(changes.clone()), "vulkan-bas");
        assert_near(by_motor.required_torque_nm, 1.75 * squared * 804.775, 0.01);
        assert_eq!(has_note(&by_motor, "efficiency-assumed"), eta == 1.0, "{changes}");
        assert_eq!(has_note(&by_motor, "efficiency-below-table"), eta == 0.8, "{changes}");
        let by_load = series(&with(&motor_shaft(changes), json!({ "load_torque_nm": 400 })), "vulkan-bas");
        assert_near(by_load.required_torque_nm, 700.0 * eta, 1e-6);
    }
}

#[test]
fn the_larger_of_two_loads_counts_and_half_a_load_does_not() {
    // 30 m and 1,200 t/h are 98.07 kW, or 526.1 N·m.
    for (stated, required) in [(400, 791.8), (600, 903.0)] {
        let duty = motor_shaft(json!({ "lift_m": 30, "capacity_tph": 1200, "load_torque_nm": stated }));
        assert_near(series(&duty, "vulkan-bas").required_torque_nm, required, 0.05);
    }
    let lift_only = series(&motor_shaft(json!({ "lift_m": 30 })), "vulkan-bas");
    assert_near(lift_only.required_torque_nm, 1042.2, 0.05);
    assert!(has_note(&lift_only, "lift-needs-throughput"));
}

#[test]
fn a_load_under_a_fifth_of_the_motors_torque_is_questioned() {
    for (load, is_questioned) in [(160, true), (161, false)] {
        let bas = series(&motor_shaft(json!({ "load_torque_nm": load })), "vulkan-bas");
        assert_eq!(has_note(&bas, "load-far-below-motor"), is_questioned, "{load} N·m");
        assert_eq!(has_note(&bas, "sized-from-load"), !is_questioned, "{load} N·m");
    }
}

#[test]
fn a_size_that_passes_only_for_a_short_life_says_so() {
    // 44,277 N·m is over the 32,000 of 255-1000, and under the 64,000 that it takes for 500,000 lock-ups.
    let short = series(&conveyor(json!({ "cycles": 500_000 })), "vulkan-255");
    assert_pick(&short, Selected, Some("255-1000"));
    assert!(message(&short, "passes-for-short-life").contains("32,000 N·m"));
    let light = series(&conveyor(json!({ "cycles": 500_000, "power_kw": 100 })), "vulkan-255");
    assert!(candidate(&light, "255-1000").notes.iter().all(|note| note.code != "passes-for-short-life"));
}

#[test]
fn the_lowest_speed_must_reach_lift_off_and_dx_cages_need_a_margin() {
    let at = |speed: u32, id, part| verdict(&motor_shaft(json!({ "min_speed_rpm": speed })), id, part);
    // Printed: 460 rpm. 1.6 times that is 736.
    let dx = [459, 460, 735, 736].map(|speed| at(speed, "vulkan-fxms", "FXMS 76-25DX"));
    assert_eq!(dx, [Verdict::Fail, Verdict::Consult, Verdict::Consult, Verdict::Pass]);
    assert_eq!([649, 650].map(|speed| at(speed, "vulkan-bas", "BAS 30 DXG")), [Verdict::Fail, Verdict::Pass]);
}

#[test]
fn size_100_is_trusted_only_as_far_as_its_core() {
    // With η = 1, a load of 18,000 N·m asks for exactly the core's 31,500.
    let duty = |load: u32| json!({ "kind": "backstop", "speed_rpm": 1000, "load_torque_nm": load });
    for (id, part) in [("vulkan-bas", "BAS 100 SXG"), ("vulkan-b2a", "B2A 100 SXG")] {
        let verdicts = [18_000, 18_001, 24_285, 24_286].map(|load| verdict(&duty(load), id, part));
        assert_eq!(verdicts, [Verdict::Pass, Verdict::Consult, Verdict::Consult, Verdict::Fail]);
        let reversed = |peak: u32| verdict(&with(&duty(18_000), json!({ "max_reverse_torque_nm": peak })), id, part);
        assert_eq!([63_000, 63_001, 85_001].map(reversed), [Verdict::Pass, Verdict::Consult, Verdict::Fail]);
    }
}

#[test]
fn a_unit_run_outside_the_speeds_of_its_core_is_referred_or_warned_of() {
    for (id, name) in [("vulkan-bas", "BAS"), ("vulkan-b2a", "B2A")] {
        let judged = |size: u32, lowest: u32, speed: u32, code: &str| {
            let duty =
                json!({ "kind": "backstop", "load_torque_nm": 100, "min_speed_rpm": lowest, "speed_rpm": speed });
            let series = series(&duty, id);
            let part = candidate(&series, &format!("{name} {size} SXG"));
            (part.verdict, part.notes.iter().any(|note| note.code == code))
        };
        let [fails, warns, passes] = [(Verdict::Fail, false), (Verdict::Pass, true), (Verdict::Pass, false)];
        for (size, printed, core) in
            [(45, 400, 480), (52, 320, 350), (55, 320, 330), (60, 250, 400), (70, 240, 370), (100, 210, 365)]
        {
            let slowest = [printed - 1, printed, core - 1, core].map(|at| judged(size, at, 1000, "lift-off-margin"));
            let referred = (Verdict::Consult, true);
            assert_eq!(slowest, [fails, referred, referred, passes], "{name} {size}");
        }
        let fastest = [1300, 1301, 1450, 1451].map(|at| judged(100, 1000, at, "above-core-speed"));
        assert_eq!(fastest, [passes, warns, warns, fails]);
    }
}

#[test]
fn a_series_says_why_not_smaller_or_what_would_fit() {
    let smaller = message(&series(&conveyor(json!({})), "marland-abc"), "smaller-size-fails");
    assert!(smaller.contains("ABC-900") && smaller.contains("29,952 N·m against a limit of 26,850 N·m"), "{smaller}");
    let none = message(&series(&motor_shaft(json!({})), "marland-abc"), "no-size-passes");
    assert!(none.contains("ABC-800") && none.contains("300 rpm") && none.contains("slower shaft"), "{none}");
    let unfit = series(&conveyor(json!({ "own_bearings": true, "torque_arm": true })), "vulkan-260");
    assert_eq!(message(&unfit, "no-size-passes").matches("Choose another design.").count(), 1);
}
