//! Vulkan freewheels, with answers worked from the catalogues.

use crate::support::*;
use serde_json::{Value, json};
use shaftwise::{SeriesReport, Status, Verdict};

/// Meq = 9550 · 11 / 150 · 2.0 = 1,400.7 N·m: size 63, rated 1,700 N·m, with 960 rpm inside and 1,400 outside.
fn fan(changes: Value) -> Value {
    with(
        &json!({ "kind": "freewheel", "machine": "fan", "power_kw": 11, "speed_rpm": 150, "overrun_rpm": 900 }),
        changes,
    )
}

fn design(name: &str, changes: Value) -> SeriesReport {
    series(&fan(changes), &format!("vulkan-{name}"))
}

#[test]
fn the_designs_without_a_torque_arm_answer() {
    let picks: Vec<_> = report(&fan(json!({}))).series.into_iter().map(|it| it.pick.map(|pick| pick.part)).collect();
    // 242-250 and 231-100 are strong enough, but overrun at no more than 600 and 840 rpm.
    let expected = ["220-63", "260-63", "221-63", "210-63", "222-63", "228-63/214", "238-63/120", "VXMS 60"];
    assert_eq!(picks[..2], [None, None]);
    assert_eq!(picks[2..], expected.map(Some));
    assert_near(design("222", json!({})).required_torque_nm, 1400.67, 0.01);
}

#[test]
fn the_ring_that_overruns_sets_the_speed_limit() {
    let at = |name, ring, speed: u32| design(name, json!({ "overrunning_ring": ring, "overrun_rpm": speed }));
    // Design 210 runs 40 % faster than 221.
    for (name, ring, limit) in
        [("222", "inner", 960), ("222", "outer", 1400), ("210", "inner", 1344), ("210", "outer", 1960)]
    {
        assert_pick(&at(name, ring, limit), Status::Selected, Some(&format!("{name}-63")));
        assert_pick(&at(name, ring, limit + 1), Status::None, None);
    }
}

#[test]
fn design_260_has_no_rating_for_its_outer_ring() {
    assert_pick(&design("260", json!({ "overrunning_ring": "outer" })), Status::Consult, Some("260-63"));
    assert_pick(&design("260", json!({ "overrunning_ring": "outer", "overrun_rpm": 1451 })), Status::None, None);
}

#[test]
fn an_unknown_overrunning_speed_is_unchecked_but_vxms_needs_it() {
    let roller = design("222", json!({ "overrun_rpm": null }));
    assert_eq!(check(candidate(&roller, "222-63"), "overrun-speed").verdict, Verdict::Unchecked);
    assert_eq!(design("vxms", json!({ "overrun_rpm": null })).missing, ["overrun_rpm"]);
}

#[test]
fn indexing_counts_strokes_times_hours() {
    let indexing = |hours: u32| design("222", json!({ "strokes_per_minute": 20, "life_hours": hours }));
    // 600,000 strokes allow the peak torque: size 25 holds 2,200 N·m.
    assert_near(indexing(500).steps.iter().find(|step| step.symbol == "Ra").unwrap().value, 600_000.0, 0.0);
    assert_pick(&indexing(500), Status::Selected, Some("222-25"));
    // 4.8 million give L = (10/4.8)^(ln 2/ln 12.5) = 1.223: 1,345 N·m on size 25 and 1,468 on size 40.
    assert_pick(&indexing(4000), Status::Selected, Some("222-40"));
    assert_near(check(candidate(&indexing(4000), "222-40"), "torque").limit, 1467.8, 0.1);
    assert_pick(&indexing(10_000), Status::Consult, Some("222-63"));
    assert!(has_note(&indexing(10_000), "cycles-above-rating"));
}

#[test]
fn half_of_an_indexing_duty_asks_for_the_rest_and_the_larger_count_wins() {
    assert_eq!(design("222", json!({ "strokes_per_minute": 20 })).missing, ["life_hours"]);
    assert_eq!(design("222", json!({ "life_hours": 500 })).missing, ["strokes_per_minute"]);
    for (hours, cycles) in [(500, 10_000_000), (8000, 1000)] {
        let both = design("222", json!({ "strokes_per_minute": 20, "life_hours": hours, "cycles": cycles }));
        assert_pick(&both, Status::Selected, Some("222-63"));
    }
}

#[test]
fn a_set_checks_its_locked_speed() {
    // The same torque at any speed.
    let at = |name, speed: f64| design(name, json!({ "speed_rpm": speed, "power_kw": 11.0 * speed / 150.0 }));
    assert_pick(&at("228", 3000.0), Status::Selected, Some("228-63/214"));
    assert!(has_note(&at("228", 3000.0), "drives-above-overrun-limit"));
    assert!(!has_note(&at("228", 960.0), "drives-above-overrun-limit"));
    assert_pick(&at("228", 3001.0), Status::None, None);
    assert_pick(&at("238", 5600.0), Status::Selected, Some("238-63/120"));
}

#[test]
fn a_set_checks_both_bores() {
    let with_shafts =
        |name, shaft: u32, driven: u32| design(name, json!({ "shaft_mm": shaft, "driven_shaft_mm": driven }));
    assert_pick(&with_shafts("238", 45, 77), Status::Selected, Some("238-63/120"));
    assert_pick(&with_shafts("238", 45, 78), Status::None, None);
    assert_pick(&with_shafts("238", 45, 24), Status::None, None);
    assert_pick(&with_shafts("228", 45, 24), Status::Consult, Some("228-63/214"));
    assert!(has_note(&with_shafts("228", 45, 24), "shaft-yields"));
    assert_pick(&with_shafts("228", 42, 60), Status::Consult, Some("228-63/214"));
    assert!(has_note(&with_shafts("228", 42, 60), "special-bore"));
    assert!(has_note(&with_shafts("222", 45, 60), "needs-a-coupling"));
}

#[test]
fn set_238_takes_no_radial_misalignment() {
    assert_pick(&design("238", json!({ "offset_mm": 0 })), Status::Selected, Some("238-63/120"));
    assert_pick(&design("238", json!({ "offset_mm": 0.1 })), Status::None, None);
    let elastic = design("228", json!({ "offset_mm": 0.1 }));
    assert_eq!(check(candidate(&elastic, "228-63/214"), "offset").verdict, Verdict::Unchecked);
    assert!(has_note(&elastic, "offset-not-rated"));
    assert_pick(&elastic, Status::Selected, Some("228-63/214"));
    assert_pick(&design("228", json!({ "offset_mm": 1.1 })), Status::Consult, Some("228-63/214"));
}

#[test]
fn the_misprinted_peak_of_228_25_is_kept() {
    assert_pick(&design("228", json!({ "cycles": 100_000 })), Status::Selected, Some("228-40/194"));
    assert_pick(&design("238", json!({ "cycles": 100_000 })), Status::Selected, Some("238-25/115"));
}

#[test]
fn vxms_drives_slowly_and_overruns_above_lift_off() {
    // VXMS 60: 2,350 N·m, driving up to 200 rpm, overrunning from 490 to 5,300.
    let verdict = |changes| candidate(&design("vxms", changes), "VXMS 60").verdict;
    for (field, passing, failing) in [("speed_rpm", 200, 201), ("overrun_rpm", 490, 489), ("overrun_rpm", 5300, 5301)] {
        assert_eq!(verdict(json!({ field: passing })), Verdict::Pass);
        assert_eq!(verdict(json!({ field: failing })), Verdict::Fail);
    }
    assert_pick(&design("vxms", json!({ "overrunning_ring": "outer" })), Status::None, None);
    assert_pick(&design("vxms", json!({ "strokes_per_minute": 20, "life_hours": 500 })), Status::None, None);
}

#[test]
fn vxms_takes_at_least_its_own_factor_and_no_credit_for_few_cycles() {
    assert_near(design("vxms", json!({ "machine": "light-fan" })).required_torque_nm, 700.333 * 1.75, 0.01);
    assert_pick(&design("vxms", json!({ "cycles": 1000 })), Status::Selected, Some("VXMS 60"));
    assert_pick(&design("vxms", json!({ "cycles": 2e7 })), Status::Consult, Some("VXMS 60"));
}

#[test]
fn a_referred_machine_and_the_mounting_carry_over_from_backstops() {
    let crusher = design("222", json!({ "machine": "stone-crusher", "overrun_rpm": 800 }));
    assert_pick(&crusher, Status::Consult, Some("222-100"));
    assert_pick(&design("220", json!({ "own_bearings": true })), Status::None, None);
    assert_pick(&design("228", json!({ "vertical_shaft": true })), Status::Consult, Some("228-63/214"));
}

#[test]
fn the_outer_ring_is_advised_only_where_it_would_do() {
    let advises = |overrun: u32| {
        let series = design("222", json!({ "overrun_rpm": overrun }));
        assert_pick(&series, Status::None, None);
        series.notes.iter().any(|note| note.message.contains("Let the outer ring overrun"))
    };
    assert_eq!([advises(1200), advises(3000)], [true, false]);
}
