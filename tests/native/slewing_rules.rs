//! Slewing rings: what needs consulting, what is missing, and what is refused.

use crate::slewing_cases::{crane, table};
use crate::support::*;
use serde_json::{Value, json};
use shaftwise::{Duty, Status, Verdict};

fn problems(changes: Value) -> Vec<String> {
    let error = Duty::read(with(&crane(), changes)).unwrap_err();
    error.problems(shaftwise::Locale::En).iter().map(|problem| format!("{} {}", problem.field, problem.code)).collect()
}

fn light(rest: Value) -> Value {
    with(&json!({ "axial_kn": 30, "moment_knm": 5 }), rest)
}

#[test]
fn outside_the_normal_application_the_pick_is_provisional() {
    let with_radial =
        |radial| json!({ "load_cases": [crane()["load_cases"][0], light(json!({ "radial_kn": radial }))] });
    for (changes, code) in [
        (with_radial(3.01), "high-radial-load"),
        (json!({ "axial_direction": "suspended" }), "suspended-load"),
        (json!({ "axis": "horizontal" }), "axis-not-vertical"),
        (json!({ "axis": "inclined" }), "axis-not-vertical"),
        (json!({ "ambient_c": 61 }), "outside-temperature-range"),
        (json!({ "ambient_c": -41 }), "outside-temperature-range"),
        (json!({ "min_ambient_c": -41 }), "outside-temperature-range"),
        (json!({ "rotation": "continuous" }), "continuous-rotation"),
        (json!({ "life_hours": 5000 }), "life-not-rated"),
        (json!({ "application": "wind-turbine" }), "alternate-criteria"),
    ] {
        let mt = series(&with(&crane(), changes), "kaydon-mt");
        assert_pick(&mt, Status::Consult, Some("MTE-470"));
        assert!(has_note(&mt, code), "{code}");
    }
    for changes in [with_radial(3.0), json!({ "min_ambient_c": -40, "ambient_c": 60, "rotation": "oscillating" })] {
        assert_pick(&series(&with(&crane(), changes), "kaydon-mt"), Status::Selected, Some("MTE-470"));
    }
}

#[test]
fn a_fast_ring_of_unstated_rotation_is_asked_about() {
    let asked = |speed: f64, rotation: Value| {
        let changes = json!({ "rotation": rotation, "load_cases": [light(json!({ "speed_rpm": speed }))] });
        has_note(&series(&with(&crane(), changes), "kaydon-mt"), "is-rotation-continuous")
    };
    assert!(asked(10.1, Value::Null));
    assert!(!asked(10.0, Value::Null) && !asked(30.0, json!("intermittent")));
}

#[test]
fn facts_at_odds_with_each_other_need_consulting() {
    let kh = series(&with(&table(), json!({ "swing_deg": 30 })), "kaydon-kh");
    assert!(kh.status == Status::Consult && has_note(&kh, "swing-while-continuous"));
    let mt = series(&with(&crane(), json!({ "pinions": 1, "pinions_opposed": true })), "kaydon-mt");
    assert_pick(&mt, Status::Consult, Some("MTE-470"));
    assert!(has_note(&mt, "one-pinion-opposed"));
}

#[test]
fn what_no_check_reads_is_named() {
    for changes in
        [json!({ "swing_deg": 2 }), json!({ "replacement_reason": "It cracked" }), json!({ "max_bore_mm": 9 })]
    {
        assert!(has_note(&series(&with(&crane(), changes), "kaydon-mt"), "stated-but-not-checked"));
    }
}

#[test]
fn a_gear_driven_continuously_needs_consulting() {
    let cases = [light(json!({ "speed_rpm": 10, "gear_torque_knm": 1 }))];
    let kh = series(&with(&table(), json!({ "gear": null, "load_cases": cases })), "kaydon-kh");
    assert_pick(&kh, Status::Consult, Some("KH-166E"));
    assert!(has_note(&kh, "continuous-gear"));
}

#[test]
fn the_ring_with_misprinted_circles_is_picked_last() {
    let duty = json!({ "kind": "slewing", "service_factor": 1, "gear": "none", "min_bore_mm": 1100, "load_cases": [light(json!({}))] });
    assert_pick(&series(&duty, "kaydon-xr"), Status::Selected, Some("16324001"));
    let xr = series(&with(&duty, json!({ "max_outer_mm": 1500 })), "kaydon-xr");
    assert_pick(&xr, Status::Consult, Some("16323001"));
    assert_eq!(check(candidate(&xr, "16323001"), "outer-bolts").verdict, Verdict::Unchecked);
    assert!(has_note(&xr, "unknown-bolt-circles") && has_note(&xr, "ring-section-may-limit"));
}

#[test]
fn service_factors() {
    let mt = |application, own: Value| {
        series(&with(&crane(), json!({ "application": application, "service_factor": own })), "kaydon-mt")
    };
    let factor = |application, own| {
        let step = mt(application, own).steps.remove(0);
        (step.value, step.derived)
    };
    assert_eq!(factor("mobile-crane-crawler", Value::Null), (1.1, false));
    assert_eq!(factor("offshore-crane", Value::Null), (1.5, true));
    assert_eq!(factor("forestry-crane", json!(1.2)), (1.2, false));
    assert!(has_note(&mt("forestry-crane", json!(1.2)), "service-factor-below-table"));
    assert!(!has_note(&mt("forestry-crane", json!(1.5)), "service-factor-below-table"));
}

#[test]
fn stated_factors_are_reported() {
    let mt = series(&with(&crane(), json!({ "included_safety_factor": 2, "flexibility_factor": 2.5 })), "kaydon-mt");
    assert_pick(&mt, Status::Selected, Some("MTE-470"));
    assert!(has_note(&mt, "safety-factor-included") && has_note(&mt, "low-flexibility-factor"));
}

#[test]
fn the_envelope() {
    let pick = |changes, id| series(&with(&crane(), changes), id).pick.map(|pick| pick.part);
    assert_eq!(
        pick(json!({ "min_bore_mm": 412.75, "max_outer_mm": 626.11, "max_height_mm": 60.325 }), "kaydon-mt"),
        Some("MTE-415")
    );
    assert_eq!(pick(json!({ "min_bore_mm": 413 }), "kaydon-mt"), Some("MTE-470"));
    assert_eq!(pick(json!({ "max_outer_mm": 626 }), "kaydon-mt"), None);
    assert_eq!(pick(json!({ "max_height_mm": 60 }), "kaydon-mt"), None);
    assert_eq!(pick(json!({ "gear": "internal" }), "kaydon-ht"), Some("HT10-30N1Z"));
    assert_eq!(pick(json!({ "gear": "none" }), "kaydon-ht"), None);
    let ht = series(&with(&crane(), json!({ "max_height_mm": 10 })), "kaydon-ht");
    assert_eq!(check(ht.pick.as_ref().unwrap(), "height").verdict, Verdict::Unchecked);
    assert_pick(&ht, Status::Consult, Some("HT10-30E1Z"));
    assert!(has_note(&ht, "height-not-printed"));
}

#[test]
fn absent_fields_are_asked_for() {
    let missing = |duty: Value| series(&duty, "kaydon-mt").missing;
    assert_eq!(missing(json!({ "kind": "slewing" })), ["application", "load_cases"]);
    assert_eq!(missing(with(&crane(), json!({ "load_cases": [{}] }))), ["load_cases"]);
    assert_eq!(
        missing(with(&crane(), json!({ "load_cases": [light(json!({})), { "axial_kn": 900 }] }))),
        ["moment_knm"]
    );
    assert!(missing(with(&crane(), json!({ "load_cases": [{}, light(json!({}))] }))).is_empty());
}

#[test]
fn what_the_life_leaves_out_is_said() {
    let turning = |percent| light(json!({ "speed_rpm": 10, "time_percent": percent }));
    for (cases, code) in [
        (json!([turning(100), light(json!({}))]), "taken-as-parked"),
        (json!([turning(100), light(json!({ "speed_rpm": 5 }))]), "no-time-left"),
        (json!([turning(40)]), "rest-is-idle"),
    ] {
        assert!(has_note(&series(&with(&table(), json!({ "load_cases": cases })), "kaydon-kh"), code), "{code}");
        assert!(!has_note(&series(&table(), "kaydon-kh"), code), "{code}");
    }
}

#[test]
fn a_life_with_no_speed_asks_a_program_for_it_and_marks_the_cell_of_a_form() {
    let duty = with(&table(), json!({ "load_cases": [light(json!({}))] }));
    for id in ["kaydon-kh", "kaydon-xr"] {
        assert_pick(&series(&duty, id), Status::NeedsInput, None);
        assert_eq!(series(&duty, id).missing, ["speed_rpm"]);
    }
    assert_pick(&series(&duty, "kaydon-mt"), Status::Consult, Some("MTO-143"));
    let counted = with(&duty, json!({ "rotation": null, "life_hours": null, "life_revolutions": 1e6 }));
    assert_eq!(series(&counted, "kaydon-kh").missing, ["speed_rpm"]);
    assert!(has_note(&series(&counted, "kaydon-mt"), "life-not-rated"));
    let typed = Duty::from_link(&Duty::read(&duty).unwrap().link()).unwrap_err().problems(shaftwise::Locale::En);
    assert_eq!(typed.iter().map(|problem| &*problem.field).collect::<Vec<_>>(), ["load_cases.0.speed_rpm"]);
}

#[test]
fn a_case_that_may_turn_cannot_lengthen_the_life_by_omitting_its_speed() {
    let kh = |other: Value| {
        let other = with(&json!({ "axial_kn": 1, "moment_knm": 0 }), other);
        series(&with(&table(), json!({ "load_cases": [light(json!({ "speed_rpm": 10 })), other] })), "kaydon-kh")
    };
    // KH-125 has u = 0.492 and lasts 13,970 h of the 20,000 required, so halving its turning time would pass it.
    assert_pick(&kh(json!({ "speed_rpm": 0 })), Status::Selected, Some("KH-166P"));
    assert_pick(&kh(json!({ "type": "static", "time_percent": 50 })), Status::Selected, Some("KH-125P"));
    for unsure in [kh(json!({ "max_speed_rpm": 1 })), kh(json!({ "time_percent": 50 }))] {
        assert_eq!(unsure.missing, ["speed_rpm"]);
        assert!(has_note(&unsure, "case-needs-speed"));
    }
}

#[test]
fn an_unloaded_ring_has_a_finite_life() {
    let kh = series(
        &with(&table(), json!({ "load_cases": [{ "axial_kn": 0, "moment_knm": 0, "speed_rpm": 1 }] })),
        "kaydon-kh",
    );
    assert_eq!(check(kh.pick.as_ref().unwrap(), "life").limit, Some(1e9));
    assert!(kh.steps.iter().all(|step| step.value.is_finite()));
}

#[test]
fn bad_input_is_blamed_on_its_cell() {
    let share = |percent| light(json!({ "speed_rpm": 1, "time_percent": percent }));
    assert_eq!(problems(json!({ "load_cases": [share(60), share(41)] })), ["load_cases.1.time_percent time-over-100"]);
    assert_eq!(problems(json!({ "load_cases": [] })), ["load_cases no-load-case"]);
    assert_eq!(problems(json!({ "load_cases": vec![light(json!({})); 21] })), ["load_cases too-many-rows"]);
    assert_eq!(
        problems(
            json!({ "life_hours": 100, "load_cases": [light(json!({ "type": "static" })), light(json!({ "speed_rpm": 0 }))] })
        ),
        ["load_cases.1.speed_rpm life-needs-speed"]
    );
    assert_eq!(
        problems(json!({ "life_hours": 100, "load_cases": [share(0)] })),
        ["load_cases.0.time_percent life-needs-time"]
    );
    assert_eq!(
        problems(json!({ "load_cases": [light(json!({ "speed_rpm": 3, "max_speed_rpm": 2, "radial_kn": -1 }))] })),
        ["load_cases.0.radial_kn negative", "load_cases.0.speed_rpm above-field"]
    );
    assert_eq!(problems(json!({ "min_bore_mm": 900, "max_outer_mm": 800 })), ["min_bore_mm above-field"]);
}

#[test]
fn a_ring_that_passes_only_by_an_own_value_needs_consulting() {
    let mt = |moment: f64, changes| {
        let duty =
            json!({ "kind": "slewing", "gear": "external", "load_cases": [{ "axial_kn": 0, "moment_knm": moment }] });
        series(&with(&duty, changes), "kaydon-mt")
    };
    // MTE-415's bolts take 178.7 kN·m at Ff = 3, and its raceway 215.8, or 143.9 at a forestry crane's 1.5.
    let stiff = json!({ "service_factor": 1, "flexibility_factor": 2 });
    let gentle = json!({ "service_factor": 1, "application": "forestry-crane" });
    for (own, firm, marginal) in [(stiff, 178.0, 179.0), (gentle, 143.0, 144.0)] {
        assert_pick(&mt(firm, own.clone()), Status::Selected, Some("MTE-415"));
        assert_pick(&mt(marginal, own.clone()), Status::Consult, Some("MTE-415"));
        assert!(has_note(&mt(marginal, own), "passes-only-by-own-value"));
    }
}
