//! Expected speeds are worked by hand: 120 · Hz / poles, then 95 % or 97 % of it.

use crate::catalog::Catalog;
use crate::duty::common::{SHAFT, SPEED};
use crate::duty::motor::MAX_SPEED;
use crate::duty::{Duty, FieldOf};
use crate::select::{Depth, Note, Outcome, Series, Status, Verdict, select};
use crate::units::{Locale, Measure};

const TRAIN: &str = "drive-train?machine=belt-conveyor&ratio=28&";
const PUMP: &str = "coupling?application=centrifugal-pump&";
const MARLAND: &str = "backstop?machine=belt-conveyor&power_kw=150&speed_rpm=55&";

fn answer(start: &str, rest: &str) -> Outcome {
    select(Catalog::built_in(), &Duty::from_link(&[start, rest].concat()).unwrap(), Depth::Full)
}

fn first(start: &str, rest: &str) -> Series {
    answer(start, rest).series.remove(0)
}

fn value<Q: Measure>(outcome: &Outcome, field: &FieldOf<Q>) -> Option<f64> {
    outcome.duty.in_effect().number(field).map(|it| (it.base() * 100.0).round() / 100.0)
}

fn has(notes: &[Note], code: &str) -> bool {
    notes.iter().any(|note| note.message.code() == code)
}

#[test]
fn poles_give_a_lower_speed_for_the_torque_and_the_synchronous_one_for_the_limits() {
    for (motor, rated, highest) in [
        ("power_kw=75&poles=4&frequency_hz=60", 1746.0, 1800.0),
        ("power_kw=11&poles=6&frequency_hz=50", 970.0, 1000.0),
        ("power_kw=10.9&poles=2&frequency_hz=50", 2850.0, 3000.0),
        ("power_kw=75&poles=4", 1455.0, 1800.0),
    ] {
        let coupling = answer(PUMP, motor);
        assert_eq!((value(&coupling, &SPEED), value(&coupling, &MAX_SPEED)), (Some(rated), Some(highest)), "{motor}");
        let checks = &coupling.series[0].picked().unwrap().checks;
        assert_eq!(
            checks.iter().find(|check| check.rule.id == "speed").unwrap().demand.map(|it| it.base()),
            Some(highest)
        );
        assert_eq!(has(&coupling.series[0].notes, "frequency-assumed"), !motor.contains("hz"));
    }
}

#[test]
fn a_train_passes_both_speeds_and_the_frames_shaft_to_its_positions_and_their_links() {
    let train = answer(TRAIN, "power_kw=75&poles=4&frequency_hz=60&motor_frame=250S/M&stall_unknown=true");
    let reopened = |index: usize| answer(&train.positions[index].outcome.duty.link(), "");
    assert!(train.positions.iter().all(|position| position.missing.is_empty()));
    assert_eq!([&SPEED, &MAX_SPEED].map(|it| value(&reopened(0), it)), [Some(1746.0), Some(1800.0)]);
    assert_eq!([&SPEED, &MAX_SPEED].map(|it| value(&reopened(3), it)), [Some(62.36), Some(64.29)]);
    assert_eq!(value(&reopened(0), &SHAFT), Some(65.0));
    assert!(has(&reopened(3).series[0].notes, "stall-assumed"));
}

#[test]
fn the_highest_speed_fails_a_part_that_the_running_speed_passes() {
    // An ABC-1027 is good for 150 rpm.
    let verdict = |rest| {
        let series = first(MARLAND, rest);
        series.candidates.iter().find(|it| it.row.name() == "ABC-1027").unwrap().verdict
    };
    assert_eq!(verdict("stall_torque_percent=200&max_speed_rpm=60"), Verdict::Pass);
    assert_eq!(verdict("stall_torque_percent=200&max_speed_rpm=1000"), Verdict::Fail);
}

#[test]
fn an_unknown_stall_torque_is_350_percent_unless_one_is_stated() {
    // 26,045 N·m · 1.5 · 350 / 250, and · 1.15.
    let unknown = first(MARLAND, "stall_unknown=true");
    assert_eq!((unknown.required_torque.unwrap().in_nm().round(), unknown.status), (54_695.0, Status::Consult));
    let stated = first(MARLAND, "stall_unknown=true&stall_torque_percent=200");
    assert_eq!((stated.required_torque.unwrap().in_nm().round(), stated.status), (29_952.0, Status::Selected));
    assert!(has(&unknown.notes, "stall-assumed") && !has(&stated.notes, "stall-assumed"));
}

#[test]
fn what_is_stated_wins_and_a_contradiction_is_named() {
    for (rest, status, code) in [
        ("speed_rpm=1780&poles=4&frequency_hz=60", Status::Selected, "stated-speed-used"),
        ("speed_rpm=1780&poles=2&frequency_hz=60", Status::Selected, "speed-far-below-synchronous"),
        ("speed_rpm=1780&poles=6", Status::Consult, "speed-above-synchronous"),
        ("speed_rpm=1780&shaft_mm=70&motor_frame=250M", Status::Selected, "shaft-differs-from-frame"),
        ("speed_rpm=1780&motor_frame=315S/M", Status::Selected, "frame-has-no-shaft"),
        ("speed_rpm=1780&poles=4&driver=turbine", Status::Consult, "driver-is-no-motor"),
    ] {
        let coupling = answer(PUMP, &["power_kw=75&", rest].concat());
        assert_eq!((value(&coupling, &SPEED), coupling.series[0].status), (Some(1780.0), status), "{rest}");
        assert!(has(&coupling.series[0].notes, code), "{rest}");
    }
    assert_eq!(value(&answer(PUMP, "speed_rpm=3560&motor_frame=250M"), &SHAFT), Some(60.0));
    // Four poles at 87 Hz turn at up to 2,610 rpm.
    assert_eq!(value(&answer(PUMP, "speed_rpm=2570&frequency_hz=87&motor_frame=250M"), &SHAFT), Some(65.0));
    let train = answer(TRAIN, "power_kw=75&motor_speed_rpm=1780&poles=6&stall_torque_percent=200");
    let statuses: Vec<_> = train.positions.iter().flat_map(|it| &it.outcome.series).map(|it| it.status).collect();
    assert!(statuses.contains(&Status::Consult) && !statuses.contains(&Status::Selected));
}

#[test]
fn bad_nameplate_data_is_refused_on_its_field() {
    for (start, rest, field, code) in [
        (PUMP, "poles=3", "poles", "odd-poles"),
        (PUMP, "motor_frame=56", "motor_frame", "ambiguous-frame"),
        (TRAIN, "motor_frame=big", "motor_frame", "unknown-frame"),
        (MARLAND, "max_speed_rpm=50", "max_speed_rpm", "below-running-speed"),
        (TRAIN, "poles=4&frequency_hz=50&min_motor_speed_rpm=1490", "min_motor_speed_rpm", "above-assumed-speed"),
    ] {
        let problems = Duty::from_link(&[start, rest].concat()).unwrap_err().problems(Locale::En);
        assert_eq!(problems.iter().map(|it| (&*it.field, &*it.code)).collect::<Vec<_>>(), [(field, code)]);
    }
}
