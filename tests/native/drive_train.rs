//! Whole drive trains, against the single calculators and values worked from the catalogues.

use crate::support::*;
use serde_json::{Value, json};
use shaftwise::{Duty, Locale, PositionReport, SeriesReport, Status, select};

/// Marland's published example, 150 kW at 55 rpm, behind a gearbox.
fn conveyor(changes: Value) -> Value {
    let train = json!({
        "kind": "drive-train", "machine": "belt-conveyor", "power_kw": 150, "motor_speed_rpm": 1760, "ratio": 32,
        "stall_torque_percent": 200, "incline_deg": 12, "gearbox_efficiency": 0.96,
        "motor_shaft_mm": 80, "input_shaft_mm": 60, "output_shaft_mm": 150, "pulley_shaft_mm": 160,
    });
    with(&train, changes)
}

fn position(changes: Value, id: &str) -> PositionReport {
    report(&conveyor(changes)).positions.into_iter().find(|position| position.id == id).unwrap()
}

fn of<'a>(position: &'a PositionReport, id: &str) -> &'a SeriesReport {
    position.series.iter().find(|series| series.id == id).unwrap()
}

fn says(position: &PositionReport, code: &str) -> bool {
    position.notes.iter().any(|note| note.code == code)
}

#[test]
fn each_position_equals_its_single_calculator() {
    let coupling = json!({ "kind": "coupling", "application": "belt-conveyor" });
    let backstop = json!({
        "kind": "backstop", "machine": "belt-conveyor", "power_kw": 150, "stall_torque_percent": 200, "incline_deg": 12,
    });
    let singles = [
        with(&coupling, json!({ "power_kw": 150, "speed_rpm": 1760, "shaft_mm": 80, "driven_shaft_mm": 60 })),
        with(&coupling, json!({ "power_kw": 144, "speed_rpm": 55, "shaft_mm": 150, "driven_shaft_mm": 160 })),
        with(&backstop, json!({ "speed_rpm": 1760, "shaft_mm": 60, "elastic_element": true })),
        with(&backstop, json!({ "speed_rpm": 55, "shaft_mm": 160 })),
    ];
    let train = report(&conveyor(json!({})));
    assert!(train.series.is_empty());
    let ids: Vec<_> = train.positions.iter().map(|position| position.id).collect();
    assert_eq!(ids, ["motor-coupling", "output-coupling", "fast-backstop", "slow-backstop"]);
    for (position, single) in train.positions.iter().zip(&singles) {
        assert_eq!(position.series, report(single).series, "{}", position.id);
        assert_eq!(select(&Duty::from_link(&position.link).unwrap(), Locale::En).series, position.series);
    }
}

#[test]
fn speeds_torques_and_picks_along_the_train() {
    let expected = [
        (1760.0, 813.9, "omega-standard", "E60-M"),
        (55.0, 25_003.6, "omega-standard", "E140-M"),
        (1760.0, 813.9, "vulkan-fxms", "FXMS 101-25DX"),
        (55.0, 26_045.5, "marland-abc", "ABC-1027"),
    ];
    for (position, (speed, torque, id, part)) in report(&conveyor(json!({}))).positions.iter().zip(expected) {
        assert_near(position.speed_rpm, speed, 1e-9);
        assert_near(position.torque_nm, torque, 0.05);
        assert_pick(of(position, id), Status::Selected, Some(part));
        assert_eq!(position.leading, Some(id));
    }
}

#[test]
fn gearbox_losses_lighten_only_the_output_coupling() {
    let [ideal, worm] = [Value::Null, json!(0.5)].map(|it| report(&conveyor(json!({ "gearbox_efficiency": it }))));
    for (ideal, worm) in ideal.positions.iter().zip(&worm.positions) {
        assert_eq!(ideal.series == worm.series, ideal.id != "output-coupling", "{}", ideal.id);
    }
    assert_near(ideal.positions[1].torque_nm, 26_045.5, 0.05);
    assert_near(worm.positions[1].torque_nm, 13_022.7, 0.05);
}

#[test]
fn with_two_drives_each_backstop_holds_both() {
    let dual = |id| position(json!({ "layout": "dual" }), id);
    let slow = dual("slow-backstop");
    assert_near(of(&slow, "marland-abc").required_torque_nm, 59_904.5, 0.1);
    assert_pick(of(&slow, "marland-abc"), Status::Consult, Some("ABC-1051"));
    assert!(says(&slow, "mount-inside-the-couplings") && !says(&slow, "mount-opposite-the-drive"));
    assert_pick(of(&slow, "vulkan-255"), Status::None, None);
    assert_eq!((slow.quantity, slow.leading), (2, Some("vulkan-261")));
    assert_near(dual("fast-backstop").torque_nm, 1627.8, 0.05);
    assert_near(dual("motor-coupling").torque_nm, 813.9, 0.05);
}

#[test]
fn in_tandem_the_primary_holds_all_motors_and_the_secondary_its_own() {
    let tandem = |id| position(json!({ "layout": "tandem", "primary_drives": 2, "secondary_power_kw": 75 }), id);
    let (primary, secondary) = (tandem("slow-backstop"), tandem("secondary-slow-backstop"));
    // 9550 · 375 / 55 · 1.15, and the same for 75 kW.
    assert_near(of(&primary, "marland-abc").required_torque_nm, 74_880.7, 0.1);
    assert_pick(of(&primary, "marland-abc"), Status::Consult, Some("ABC-1250"));
    assert_near(of(&secondary, "marland-abc").required_torque_nm, 14_976.1, 0.1);
    assert!(says(&primary, "tandem-primary") && says(&secondary, "tandem-secondary"));
    assert_eq!((primary.quantity, secondary.quantity), (2, 1));
    assert_near(tandem("secondary-fast-backstop").torque_nm, 2034.8, 0.05);
    let coupling = tandem("secondary-motor-coupling");
    assert_pick(of(&coupling, "omega-standard"), Status::Selected, Some("E40-M"));
    assert!(says(&coupling, "secondary-shafts-unknown"));
}

#[test]
fn marlands_referral_survives_on_a_secondary_pulley_with_one_motor() {
    let secondary = position(json!({ "layout": "tandem", "secondary_shaft_mm": 200 }), "secondary-slow-backstop");
    let alone = select(&Duty::from_link(&secondary.link).unwrap(), Locale::En);
    for marland in [of(&secondary, "marland-abc"), alone.find("marland-abc").unwrap()] {
        assert_pick(marland, Status::Consult, Some("ABC-1250"));
        assert!(has_note(marland, "several-drives"));
    }
    assert_pick(of(&secondary, "vulkan-261"), Status::Consult, Some("261-7"));
}

#[test]
fn the_fast_backstop_is_told_what_it_relies_on() {
    let fast = position(json!({ "min_motor_speed_rpm": 350 }), "fast-backstop");
    assert!(says(&fast, "relies-on-the-train"));
    assert_pick(of(&fast, "vulkan-bas"), Status::Selected, Some("BAS 52 SXG"));
}

#[test]
fn motors_that_the_layout_leaves_out_refer_both_backstops() {
    let stated =
        [("secondary_power_kw", 75), ("secondary_drives", 1), ("secondary_shaft_mm", 140), ("primary_drives", 2)];
    for (key, value) in stated {
        for (id, series) in [("slow-backstop", "marland-abc"), ("fast-backstop", "vulkan-bas")] {
            let backstop = position(json!({ key: value }), id);
            assert!(backstop.series.iter().all(|series| series.status != Status::Selected), "{key} {id}");
            assert!(has_note(of(&backstop, series), "tandem-fields-not-used"));
        }
    }
    let agreeing = position(json!({ "primary_drives": 1 }), "slow-backstop");
    assert_pick(of(&agreeing, "marland-abc"), Status::Selected, Some("ABC-1027"));
}

#[test]
fn a_position_names_the_trains_fields_that_it_lacks() {
    let missing = |changes, id| position(changes, id).missing;
    assert_eq!(missing(json!({ "ratio": null }), "slow-backstop"), ["ratio"]);
    assert!(missing(json!({ "ratio": null }), "motor-coupling").is_empty());
    assert_eq!(missing(json!({ "machine": null }), "motor-coupling"), ["machine"]);
    let classed = position(json!({ "machine": "centrifuge", "application": "shock" }), "motor-coupling");
    assert_pick(of(&classed, "omega-standard"), Status::Selected, Some("E70-M"));
    assert_eq!(report(&json!({ "kind": "drive-train" })).positions.len(), 4);
}

#[test]
fn the_extremes_of_every_limit_keep_all_positions() {
    let smallest = json!({ "power_kw": 0.01, "gearbox_efficiency": 0.3, "motor_speed_rpm": 10, "ratio": 10_000 });
    let largest = json!({ "power_kw": 200_000, "motor_speed_rpm": 100_000, "ratio": 1 });
    let tandem = json!({ "layout": "tandem", "primary_drives": 2, "secondary_drives": 2, "min_motor_speed_rpm": 10 });
    for limits in [smallest, largest] {
        assert_eq!(report(&conveyor(with(&tandem, limits))).positions.len(), 8);
    }
}

#[test]
fn a_jogged_drive_sizes_its_couplings_for_frequent_starts() {
    // The motor gives 9550 · 150 / 1760 = 813.92 N·m.
    for (changes, factor) in [
        (json!({}), 1.5),
        (json!({ "frequent_jogging": true }), 2.0),
        (json!({ "frequent_jogging": true, "machine": "bucket-elevator" }), 2.5),
        (json!({ "frequent_jogging": true, "application": "belt-conveyor" }), 1.5),
    ] {
        let coupling = position(changes, "motor-coupling");
        assert_near(of(&coupling, "omega-standard").required_torque_nm, 813.92 * factor, 0.01);
    }
}

#[test]
fn an_application_milder_than_the_machine_is_questioned() {
    // Rexnord gives a belt conveyor 1.5, and a stone crusher more.
    for (machine, is_questioned) in [("stone-crusher", true), ("belt-conveyor", false)] {
        let coupling = position(json!({ "machine": machine, "application": "belt-conveyor" }), "motor-coupling");
        assert_eq!(says(&coupling, "application-below-machine"), is_questioned, "{machine}");
    }
}
