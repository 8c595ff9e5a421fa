//! Rexnord Omega couplings, with answers worked from the catalogue.

use crate::support::*;
use serde_json::{Value, json};
use shaftwise::{SeriesReport, Status, Verdict};

/// 9550 · 75 / 1780.
const OPERATING_TORQUE: f64 = 402.388;

fn pump(changes: Value) -> Value {
    with(&json!({ "kind": "coupling", "power_kw": 75, "speed_rpm": 1780, "service_factor": 1.5 }), changes)
}

fn standard(changes: Value) -> SeriesReport {
    series(&pump(changes), "omega-standard")
}

fn listed(application: &str) -> SeriesReport {
    standard(json!({ "application": application, "service_factor": null }))
}

#[track_caller]
fn assert_factor(series: &SeriesReport, factor: f64) {
    assert_near(series.required_torque_nm, OPERATING_TORQUE * factor, 0.01);
}

fn is_derived(series: &SeriesReport, symbol: &str) -> bool {
    series.steps.iter().find(|step| step.symbol == symbol).unwrap().derived
}

fn fact<'a>(series: &'a SeriesReport, id: &str) -> &'a str {
    &series.facts.iter().find(|fact| fact.id == id).unwrap().value
}

#[test]
fn a_pump_takes_size_40() {
    let duty = pump(json!({ "shaft_mm": 65, "driven_shaft_mm": 55 }));
    let (standard, spacer) = (series(&duty, "omega-standard"), series(&duty, "omega-spacer"));
    assert_pick(&standard, Status::Selected, Some("E40-M"));
    assert_pick(&spacer, Status::Selected, Some("ES40-M"));
    assert_near(standard.required_torque_nm, 603.6, 0.05);
    assert_eq!(check(candidate(&standard, "E30-M"), "torque").verdict, Verdict::Fail);
    assert_eq!(check(candidate(&standard, "E40-M"), "gap").verdict, Verdict::Unchecked);
}

#[test]
fn heat_and_a_long_gap_take_spacer_50() {
    let duty = pump(json!({ "ambient_c": 70, "gap_mm": 140 }));
    let spacer = series(&duty, "omega-spacer");
    assert_pick(&spacer, Status::Selected, Some("ES50-M"));
    assert_near(spacer.required_torque_nm, 804.8, 0.05);
    // Of the standard sizes, only E80's dimension C reaches 140 mm.
    assert_pick(&series(&duty, "omega-standard"), Status::Selected, Some("E80-M"));
}

#[test]
fn the_torque_method_decides_where_the_power_column_is_rounded_up() {
    // 0.0655 kW/rpm is within E40's 0.066, but 625.5 N·m is over its 622.
    let answer = standard(json!({ "power_kw": 65.5, "speed_rpm": 1000, "service_factor": 1 }));
    assert_pick(&answer, Status::Selected, Some("E50-M"));
    assert_near(answer.steps.iter().find(|step| step.unit == "kW/rpm").unwrap().value, 0.0655, 1e-9);
    assert_eq!(fact(&answer, "size_by_power"), "E40-M");
}

#[test]
fn applications_and_load_classes_set_the_factor() {
    let rows = [
        ("centrifugal-pump", 1.0, "E30-M"),
        ("screw-conveyor", 1.25, "E40-M"),
        ("stone-crusher", 3.0, "E60-M"),
        ("reversing-transfer-table", 4.5, "E70-M"),
        ("press-section", 2.5, "E60-M"),
        ("uniform", 1.0, "E30-M"),
        ("frequent-starts", 2.0, "E50-M"),
        ("heavy-shock", 3.0, "E60-M"),
    ];
    for (application, factor, part) in rows {
        assert_factor(&listed(application), factor);
        assert_pick(&listed(application), Status::Selected, Some(part));
    }
    assert!(has_note(&listed("press-section"), "erratum"));
    assert!(has_note(&listed("centrifugal-pump"), "factor-is-a-guide"));
}

#[test]
fn entries_with_no_number_or_a_mark_are_referred() {
    let rows = [
        ("reciprocating-pump", 3.0, true),
        ("reciprocating-compressor", 3.0, true),
        ("printing-press", 3.0, true),
        ("reversing", 3.0, true),
        ("felt-stretcher", 2.0, false),
        ("reciprocating-stock-pump", 2.5, false),
    ];
    for (application, factor, provisional) in rows {
        let answer = listed(application);
        assert_factor(&answer, factor);
        assert_eq!((answer.status, is_derived(&answer, "Fa")), (Status::Consult, provisional), "{application}");
        assert_pick(&standard(json!({ "application": application })), Status::Consult, Some("E40-M"));
    }
}

#[test]
fn an_own_factor_below_the_table_earns_a_warning() {
    let answer = standard(json!({ "application": "stone-crusher" }));
    assert_factor(&answer, 1.5);
    assert!(has_note(&answer, "service-factor-below-table"));
    assert!(!has_note(&standard(json!({ "application": "belt-conveyor" })), "service-factor-below-table"));
}

#[test]
fn engines_add_to_the_factor() {
    let rows = [
        (8, true, 2.0, Status::Selected),
        (12, false, 2.5, Status::Selected),
        (7, true, 3.0, Status::Consult),
        (3, false, 3.5, Status::Consult),
    ];
    for (cylinders, flywheel, factor, status) in rows {
        let answer = standard(json!({ "driver": "engine", "cylinders": cylinders, "flywheel": flywheel }));
        assert_factor(&answer, factor);
        assert_eq!((answer.status, is_derived(&answer, "Fe")), (status, cylinders < 8));
        assert!(has_note(&answer, "torsional-vibration"));
    }
    let turbine = standard(json!({ "driver": "turbine", "cylinders": 4 }));
    assert_factor(&turbine, 1.5);
    assert!(has_note(&turbine, "engine-data-not-used") && turbine.status == Status::Consult);
}

#[test]
fn an_engine_on_a_reciprocating_machine_is_referred() {
    assert_eq!(listed("reciprocating-conveyor").status, Status::Selected);
    for machine in [json!({ "application": "reciprocating-conveyor" }), json!({ "reciprocating": true })] {
        let answer = standard(with(&machine, json!({ "driver": "engine", "cylinders": 8 })));
        assert_pick(&answer, Status::Consult, Some("E50-M"));
        assert!(has_note(&answer, "engine-and-reciprocating-machine"));
    }
}

#[test]
fn sleeve_bearings_are_referred_and_humid_heat_points_to_hsu() {
    assert_pick(&standard(json!({ "sleeve_bearings": true })), Status::Consult, Some("E40-M"));
    let humid = standard(json!({ "hot_and_humid": true }));
    assert_pick(&humid, Status::Selected, Some("E40-M"));
    assert!(has_note(&humid, "hsu-element"));
}

#[test]
fn heat_takes_the_next_row_up() {
    let rows = [
        (-40.0, 0.0),
        (65.4, 0.0),
        (65.5, 0.25),
        (66.0, 0.25),
        (66.1, 0.5),
        (74.0, 0.5),
        (74.1, 0.75),
        (82.3, 0.75),
        (82.4, 1.0),
        (93.4, 1.0),
    ];
    for (ambient, adder) in rows {
        let answer = standard(json!({ "ambient_c": ambient }));
        assert_factor(&answer, 1.5 + adder);
        assert_eq!(answer.status, Status::Selected, "{ambient}");
    }
    assert!(is_derived(&standard(json!({ "ambient_c": 70 })), "Ft"));
    assert!(!is_derived(&standard(json!({ "ambient_c": 74 })), "Ft"));
}

#[test]
fn no_size_stands_an_ambient_outside_the_elements_range() {
    let too_cold_at_night = json!({ "ambient_c": 30, "min_ambient_c": -45 });
    for ambient in [json!({ "ambient_c": 93.5 }), json!({ "ambient_c": -40.1 }), too_cold_at_night] {
        assert!(report(&pump(ambient)).series.iter().all(|series| series.status == Status::None));
    }
}

#[test]
fn each_shaft_lies_between_the_smallest_and_the_largest_bore() {
    for (field, id) in [("shaft_mm", "bore"), ("driven_shaft_mm", "driven-bore")] {
        assert_pick(&standard(json!({ field: 85 })), Status::Selected, Some("E40-M"));
        assert_pick(&standard(json!({ field: 86 })), Status::Selected, Some("E50-M"));
        // The hub takes it, though so thin a shaft would not carry the torque.
        assert_eq!(check(candidate(&standard(json!({ field: 17.5 })), "E40-M"), id).verdict, Verdict::Pass);
        let thin = standard(json!({ field: 17 }));
        assert_pick(&thin, Status::None, None);
        assert_eq!(check(candidate(&thin, "E40-M"), id).limit, Some(17.5));
    }
}

#[test]
fn only_a_standard_coupling_takes_a_gap_under_dimension_c() {
    let close = standard(json!({ "gap_mm": 3 }));
    assert_pick(&close, Status::Selected, Some("E40-M"));
    assert!(has_note(&close, "shafts-overhang"));
    assert!(!has_note(&standard(json!({ "gap_mm": 9 })), "shafts-overhang"));
    assert_pick(&standard(json!({ "gap_mm": 76 })), Status::Selected, Some("E50-M"));
    // ES40 starts at 42 mm and ES50 at 28.
    assert_pick(&series(&pump(json!({ "gap_mm": 30 })), "omega-spacer"), Status::Selected, Some("ES50-M"));
    assert_pick(&series(&pump(json!({ "gap_mm": 27 })), "omega-spacer"), Status::None, None);
}

#[test]
fn a_spacer_reaches_the_standard_speed_with_the_ring() {
    // 600 N·m at any speed needs size 40: 3,600 rpm, or 5,000 with the ring.
    let at =
        |speed: f64| series(&pump(json!({ "speed_rpm": speed, "power_kw": 400.0 * speed / 9550.0 })), "omega-spacer");
    assert!(!has_note(&at(3600.0), "high-speed-ring"));
    assert_pick(&at(5000.0), Status::Selected, Some("ES40-M"));
    assert!(has_note(&at(5000.0), "high-speed-ring"));
    assert_pick(&at(5001.0), Status::None, None);
}

#[test]
fn extensions_follow_the_gap() {
    let extended = |gap: u32| series(&pump(json!({ "gap_mm": gap })), "omega-extended");
    for (gap, part, count) in [(180, "ES40-M", "0"), (250, "ES40-M", "1"), (320, "ES40-M", "2"), (321, "ES60-M", "1")] {
        assert_pick(&extended(gap), Status::Selected, Some(part));
        assert_eq!(fact(&extended(gap), "extensions"), count);
    }
    assert_pick(&extended(537), Status::None, None);
}

#[test]
fn fast_extensions_are_referred_up_to_the_machined_speed() {
    let at = |power: u32, speed: u32| {
        series(&pump(json!({ "gap_mm": 220, "power_kw": power, "speed_rpm": speed })), "omega-extended")
    };
    assert_pick(&at(75, 1800), Status::Selected, Some("ES40-M"));
    assert_pick(&at(75, 1801), Status::Consult, Some("ES40-M"));
    assert!(has_note(&at(150, 3600), "machined-assembly"));
    assert_pick(&at(150, 3601), Status::None, None);
    assert_pick(&at(900, 1500), Status::Selected, Some("E100-M"));
    assert_pick(&at(900, 1501), Status::Consult, Some("E100-M"));
}

#[test]
fn misalignment_never_passes() {
    let verdict = |angle: f64, offset: f64| {
        let answer = standard(json!({ "angle_deg": angle, "offset_mm": offset }));
        (answer.status, check(candidate(&answer, "E40-M"), "misalignment").verdict)
    };
    assert_eq!(verdict(0.5, 0.6), (Status::Selected, Verdict::Unchecked));
    assert_eq!(verdict(0.5, 0.7), (Status::Consult, Verdict::Consult));
    assert_eq!(verdict(2.0, 2.4), (Status::Consult, Verdict::Consult));
    assert_eq!(verdict(2.0, 2.5), (Status::None, Verdict::Fail));
    assert!(has_note(&standard(json!({ "angle_deg": 0.2 })), "read-misalignment-chart"));
}

#[test]
fn the_outer_diameter_must_fit() {
    assert_pick(&standard(json!({ "max_outer_mm": 241 })), Status::Selected, Some("E40-M"));
    assert_pick(&standard(json!({ "max_outer_mm": 240 })), Status::None, None);
}

#[test]
fn missing_fields_are_named() {
    assert_eq!(standard(json!({ "service_factor": null, "power_kw": null })).missing, ["power_kw", "application"]);
    let engine = standard(json!({ "driver": "engine" }));
    assert_eq!((engine.status, engine.missing), (Status::NeedsInput, vec!["cylinders"]));
}
