//! What holds for any drive train, and for any coupling or freewheel duty.

use crate::catalog::Catalog;
use crate::duty::{Duty, Field, Input, Kind, Record, Value};
use crate::select::properties::*;
use crate::select::{Depth, Status, select};
use fastrand::Rng;

/// How often a field is stated, and the range of its usual values.
fn usual(field: &Field) -> (f64, f64, f64) {
    match field.key {
        "power_kw" => (0.97, 0.5, 300.0),
        "speed_rpm" => (0.97, 50.0, 4000.0),
        "motor_speed_rpm" => (0.97, 700.0, 3600.0),
        "ratio" => (0.97, 3.0, 60.0),
        "stall_torque_percent" => (0.9, 150.0, 300.0),
        "overrun_rpm" => (0.8, 100.0, 3000.0),
        "cylinders" => (0.8, 2.0, 16.0),
        "cycles" => (0.3, 1e5, 3e7),
        "offset_mm" | "angle_deg" | "service_factor" => (0.15, 1.0, 3.0),
        "primary_drives" | "secondary_drives" | "keys" => (0.3, 1.0, 2.0),
        "shaft_yield_mpa" | "key_yield_mpa" => (0.15, 200.0, 700.0),
        "gearbox_efficiency" => (0.5, 0.5, 1.0),
        "min_ambient_c" | "incline_deg" => (0.2, 2.0, 20.0),
        "ambient_c" => (0.3, 20.0, 100.0),
        "poles" | "frequency_hz" | "max_speed_rpm" => (0.0, 0.0, 0.0),
        _ => (0.15, 20.0, 300.0),
    }
}

fn random_duty(kind: Kind, rng: &mut Rng) -> Duty {
    let mut record = Record::default();
    for field in kind.form().shown_fields() {
        let (chance, low, high) = usual(field);
        match field.input {
            Input::Number(range) if rng.f64() < chance => {
                let value = between(rng, low, high);
                record.set(field, Value::Number(if range.whole { value.round() } else { value }));
            }
            Input::Flag { default } if rng.f64() < 0.07 => record.set(field, Value::Flag(!default)),
            Input::Choice { choices, .. } if rng.f64() < 0.95 => {
                record.set(field, Value::Choice(rng.choice(choices.all()).unwrap().id));
            }
            _ => {}
        }
    }
    Duty::from_record(kind, record).unwrap()
}

fn duties(seed: u64) -> impl Iterator<Item = Duty> {
    let mut rng = Rng::with_seed(seed);
    let kinds = [(Kind::Coupling, 300), (Kind::Freewheel, 200), (Kind::DriveTrain, 30)];
    kinds.into_iter().flat_map(|(kind, count)| vec![kind; count]).map(move |kind| random_duty(kind, &mut rng))
}

#[test]
fn more_power_never_improves_a_verdict() {
    // Changing one of two unequal motors also changes which shafts are known.
    assert_more_power_improves_no_verdict(30, duties(31).filter(|duty| !duty.record().has(&super::SECONDARY_POWER)));
}

#[test]
fn no_pick_fails_one_of_its_own_checks() {
    assert_no_pick_fails_a_check(duties(32), &[Status::Selected, Status::Consult, Status::None]);
}

#[test]
fn the_pick_is_the_same_at_either_depth() {
    assert_same_pick_at_either_depth(duties(33));
}

#[test]
fn a_positions_link_opens_on_the_same_picks() {
    for train in duties(34).filter(|duty| duty.kind() == Kind::DriveTrain) {
        let positions = select(Catalog::built_in(), &train, Depth::Picks).positions;
        assert_eq!(
            positions.len(),
            if train.record().choice(&super::LAYOUT) == Some(super::Layout::Tandem) { 8 } else { 4 }
        );
        for super::Position { outcome, referrals, .. } in &positions {
            let mut opened = select(Catalog::built_in(), &Duty::from_link(&outcome.duty.link()).unwrap(), Depth::Picks);
            // The whole train's reasons to consult go along as a question.
            for reason in referrals {
                opened.series.iter_mut().for_each(|series| series.refer(reason));
            }
            assert_eq!(picks(&opened), picks(outcome), "{}", train.link());
        }
    }
}
