//! The shaft, its key and the torque arm's support, against worked calculations and Marland's printed keyways.

use crate::backstop_cases::conveyor;
use crate::support::*;
use serde_json::{Value, json};
use shaftwise::Status::{Consult, Selected};
use shaftwise::{SeatReport, SeriesReport};

fn marland(changes: Value) -> SeriesReport {
    series(&conveyor(changes), "marland-abc")
}

/// 2,000 N·m on a 70 mm shaft.
fn coupling(changes: Value) -> SeriesReport {
    let duty = json!({ "kind": "coupling", "power_kw": 200, "speed_rpm": 955, "service_factor": 1, "shaft_mm": 70 });
    series(&with(&duty, changes), "omega-standard")
}

fn key(seat: &SeatReport) -> Option<(f64, f64)> {
    seat.key_width_mm.zip(seat.key_height_mm)
}

fn words(series: &SeriesReport, code: &str) -> String {
    let mut notes = series.notes.iter().chain(series.pick.iter().flat_map(|pick| &pick.notes));
    notes.find(|note| note.code == code).unwrap_or_else(|| panic!("no {code}")).message.replace('\u{a0}', " ")
}

fn fact(series: &SeriesReport, id: &str) -> String {
    series.facts.iter().find(|fact| fact.id == id).unwrap_or_else(|| panic!("no {id}")).value.replace('\u{a0}', " ")
}

#[test]
fn a_backstops_shaft_holds_the_stall_torque() {
    // 16 · 52,091 N·m / (π · 160³ mm³) = 64.8 MPa, and √3 · 64.8 / 0.75 = 150.
    let sound = marland(json!({ "shaft_mm": 160 }));
    assert_pick(&sound, Selected, Some("ABC-1027"));
    assert_near(sound.seats[0].shear_mpa, 64.8, 0.05);
    assert_near(sound.seats[0].least_shaft_yield_mpa, 150.0, 0.5);
    assert!(sound.steps.iter().any(|step| step.symbol == "τ" && step.derived));
    let thin = marland(json!({ "shaft_mm": 60 }));
    assert_pick(&thin, Consult, Some("ABC-1027"));
    assert_near(thin.seats[0].least_shaft_yield_mpa, 2836.0, 0.5);
    // 60 · ∛(2,836 / 350) = 120.5.
    assert!(words(&thin, "shaft-yields").contains("state its steel, or use a shaft of 121 mm"));
    assert_eq!(marland(json!({})).seats, []);
}

#[test]
fn a_stated_steel_replaces_the_plain_one() {
    // 110 mm needs 460 MPa.
    assert!(has_note(&marland(json!({ "shaft_mm": 110 })), "shaft-yields"));
    assert!(!has_note(&marland(json!({ "shaft_mm": 110, "shaft_yield_mpa": 500 })), "shaft-yields"));
    assert!(has_note(&marland(json!({ "shaft_mm": 160, "shaft_yield_mpa": 140 })), "shaft-yields"));
    // A reverse torque above the stall torque governs: 16 · 60,000 / (π · 160³) = 74.6 MPa.
    assert_near(marland(json!({ "shaft_mm": 160, "max_reverse_torque_nm": 60000 })).seats[0].shear_mpa, 74.6, 0.05);
}

#[test]
fn the_keys_pressure_follows_its_length_and_number() {
    // 2 · 2,000,000 / (70 · (12 − 7.5) · 91).
    let seat = &coupling(json!({})).seats[0];
    assert_eq!(key(seat), Some((20.0, 12.0)));
    assert_near(seat.pressure_mpa, 139.5, 0.05);
    assert_near(seat.least_key_yield_mpa, 155.0, 0.05);
    let pressure = |changes| coupling(changes).seats[0].pressure_mpa;
    assert_near(pressure(json!({ "key_length_mm": 500 })), 139.5, 0.05);
    assert_near(pressure(json!({ "key_length_mm": 45.5 })), 279.1, 0.05);
    assert_near(pressure(json!({ "keys": 2 })), 93.0, 0.05);
    // 2 · 29,952,273 / (160 · 9 · 100).
    assert_near(marland(json!({ "shaft_mm": 160, "hub_length_mm": 100 })).seats[0].pressure_mpa, 416.0, 0.05);
}

#[test]
fn a_key_that_crushes_is_referred_with_what_would_do() {
    let advice = |changes| words(&coupling(changes), "key-crushes");
    // 155.05 MPa at 91 mm, so 200 MPa needs 70.5 mm, and 120 MPa needs two keys of 78.4 mm.
    assert!(advice(json!({ "key_yield_mpa": 200, "key_length_mm": 50 })).contains("A bearing length of 71 mm"));
    assert!(
        advice(json!({ "key_yield_mpa": 400, "shaft_yield_mpa": 120 }))
            .contains("Two keys with a bearing length of 79 mm")
    );
    assert!(advice(json!({ "key_yield_mpa": 100 })).contains("Neither"));
    assert_eq!(coupling(json!({ "key_length_mm": 20 })).status, Consult);
    assert_eq!(coupling(json!({ "key_length_mm": 21 })).status, Selected);
}

#[test]
fn a_hub_shorter_than_the_key_is_named() {
    // ABC-1027 is 175 mm long: 2 · 29,952,273 / (160 · 9 · 175) / 0.9 = 264.1 MPa.
    assert!(words(&marland(json!({ "shaft_mm": 160 })), "hub-shorter-than-key").contains("175 mm of the 208 mm"));
    let soft = marland(json!({ "shaft_mm": 160, "key_yield_mpa": 235 }));
    assert!(
        candidate(&soft, "ABC-1027").notes.iter().any(|note| note.level == "consult" && note.message.contains("265"))
    );
}

#[test]
fn marlands_eight_keyways_are_those_of_din_6885() {
    let listing = shaftwise::catalog();
    let din = include_str!("../../catalogs/standards/din-keys.csv");
    let parts = serde_json::to_value(&listing.iter().find(|it| it.id == "marland-abc").unwrap().parts).unwrap();
    assert_eq!(parts.as_array().unwrap().len(), 8);
    for part in parts.as_array().unwrap() {
        let (width, height) = key(&marland(json!({ "shaft_mm": part["max_bore"] })).seats[0]).unwrap();
        let row = din.lines().find(|line| line.contains(&format!(",{width},{height},"))).unwrap();
        assert_eq!(part["keyway"], format!("{width} × {}", row.rsplit(',').next().unwrap()));
    }
}

#[test]
fn each_standard_has_its_own_keys_and_its_own_ends() {
    let of = |shaft: f64, standard| key(&coupling(json!({ "shaft_mm": shaft, "key_standard": standard })).seats[0]);
    assert_eq!([of(6.0, "din"), of(500.1, "din"), of(7.9375, "ansi"), of(280.0, "ansi")], [None; 4]);
    assert_eq!([of(75.0, "din"), of(75.1, "din")], [Some((20.0, 12.0)), Some((22.0, 14.0))]);
    // 2-3/4 in takes 5/8 square, half of it in the seat: 2 · 2,000,000 / (69.85 · 7.9375 · 90.805).
    let inch = &coupling(json!({ "shaft_mm": 69.85, "key_standard": "ansi" })).seats[0];
    assert_near(inch.key_width_mm, 15.875, 1e-9);
    assert_near(inch.pressure_mpa, 79.45, 0.01);
    let low = series(&conveyor(json!({ "power_kw": 1, "shaft_mm": 40 })), "vulkan-242");
    assert!(key(&low.seats[0]).is_none() && low.seats[0].shear_mpa > 0.0 && has_note(&low, "low-key-not-checked"));
}

#[test]
fn every_shaft_of_a_train_is_checked() {
    let train = json!({
        "kind": "drive-train", "machine": "belt-conveyor", "power_kw": 75, "motor_speed_rpm": 1780, "ratio": 25,
        "stall_torque_percent": 200, "motor_shaft_mm": 65, "input_shaft_mm": 50, "output_shaft_mm": 130,
        "pulley_shaft_mm": 120, "key_standard": "ansi"
    });
    let positions = report(&train).positions;
    let shafts = |at: usize| positions[at].series[0].seats.iter().map(|seat| seat.shaft_mm).collect::<Vec<_>>();
    assert_eq!([0, 1, 2, 3].map(shafts), [vec![65.0, 50.0], vec![130.0, 120.0], vec![50.0], vec![120.0]]);
    assert_near(positions[3].series[0].seats[0].key_width_mm, 31.75, 1e-9);
}

#[test]
fn a_torque_arm_loads_its_support_by_its_length() {
    // 29,952 and 52,091 N·m on 1,675 mm.
    assert_eq!(fact(&marland(json!({})), "arm_force"), "17.88 kN at the required torque, 31.1 kN at the stall torque");
    // 44,277 N·m on the 1,830 mm of arm L.
    let long = fact(&series(&conveyor(json!({ "arm_type": "l" })), "vulkan-261"), "arm_force");
    assert!(long.contains("24.2 kN") && !long.contains("short"), "{long}");
    assert!(series(&conveyor(json!({})), "vulkan-222").facts.iter().all(|fact| fact.id != "arm_force"));
}

#[test]
fn the_shafts_steps_cite_our_rule_and_the_keys_its_standard() {
    let steps = coupling(json!({})).steps;
    let source = |symbol: &str| &steps.iter().find(|step| step.symbol == symbol).unwrap().source;
    assert!(source("τ").starts_with("Shaftwise, Shafts in torsion"), "{}", source("τ"));
    assert!(source("p").contains("DIN 6892"), "{}", source("p"));
}
