//! Whole backstop duties with answers worked from the catalogues.

use crate::support::*;
use serde_json::{Value, json};
use shaftwise::{Status, Verdict};

/// The duty of Marland's published example.
fn conveyor() -> Value {
    json!({ "kind": "backstop", "machine": "belt-conveyor", "power_kw": 150, "speed_rpm": 55, "stall_torque_percent": 200 })
}

#[test]
fn marlands_published_example() {
    let marland = series(&conveyor(), "marland-abc");
    assert_pick(&marland, Status::Selected, Some("ABC-1027"));
    assert_near(marland.steps[0].value, 26_045.0, 0.5);
    assert_near(marland.required_torque_nm, 29_952.0, 0.5);
    assert_eq!(check(candidate(&marland, "ABC-900"), "torque").verdict, Verdict::Fail);
}

#[test]
fn the_shaft_sets_the_size() {
    let marland = series(&with(&conveyor(), json!({ "shaft_mm": 200 })), "marland-abc");
    assert_pick(&marland, Status::Selected, Some("ABC-1250"));
    assert!(has_note(&marland, "size-not-set-by-load"));
}
