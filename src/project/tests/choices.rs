//! What the user chose stays the answer until it fails. Marland's example needs 29,952 N·m, and 44,277 by Vulkan's method.

use crate::project::{Link, Selection};
use crate::select::Status;

const BACKSTOP: &str = "#/backstop?machine=belt-conveyor&speed_rpm=55&stall_torque_percent=200";
const TRAIN: &str = "#/drive-train?machine=belt-conveyor&power_kw=150&motor_speed_rpm=1760&stall_torque_percent=200";

/// The last pick, which in a train is the slow backstop.
fn saved(start: &str, rest: &str) -> (String, Status) {
    let selection = Selection::new("", &Link::parse(&format!("{start}&{rest}")), "").unwrap();
    assert!(selection.is_current());
    selection.picks.last().map(|pick| (pick.part.clone(), pick.status)).unwrap()
}

#[test]
fn a_chosen_series_follows_the_duty_until_none_of_its_sizes_passes() {
    assert_eq!(saved(TRAIN, "ratio=32").0, "ABC-1027");
    assert_eq!(saved(TRAIN, "ratio=32&use.slow-backstop=vulkan-261").0, "261-7");
    // Its sprags do not lift off at 55 rpm.
    assert_eq!(saved(TRAIN, "ratio=32&use.slow-backstop=vulkan-fxms").0, "ABC-1027");
    assert_eq!(saved(TRAIN, "ratio=32&use.slow-backstop=vulkan-261&series=marland-abc").0, "ABC-1027");
    assert_eq!(saved(BACKSTOP, "power_kw=150&use.series=vulkan-261").0, "261-7");
}

#[test]
fn a_chosen_size_is_never_the_answer_once_it_fails() {
    let chosen = |power| saved(BACKSTOP, &format!("power_kw={power}&use.series=marland-abc&use.part=ABC-1051"));
    assert_eq!(chosen(150), ("ABC-1051".to_owned(), Status::Selected));
    // 1.15 · 9550 · 400 / 55 = 79,873 N·m, and it holds 65,710.
    assert_ne!(chosen(400).0, "ABC-1051");
}

#[test]
fn a_saved_selection_reopens_with_its_own_series_leading() {
    let selection = Selection::new("", &Link::parse(&format!("{BACKSTOP}&power_kw=150")), "vulkan-261").unwrap();
    assert_eq!(Selection::new("", &selection.leading_link(), "").unwrap().picks, selection.picks);
}

#[test]
fn only_a_series_is_taken_for_a_series() {
    let link = Link::parse("#/slewing?use.weights=no&use.series=kaydon-hs&use.part=HS6-16P1Z");
    assert_eq!(link.named_series().collect::<Vec<_>>(), ["kaydon-hs"]);
}
