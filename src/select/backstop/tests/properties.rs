//! What holds for any backstop duty.

use crate::catalog::Catalog;
use crate::duty::backstop::*;
use crate::duty::common::*;
use crate::duty::{Draft, Duty, Input, Kind, Record, Value};
use crate::project::Link;
use crate::select::properties::*;
use crate::select::{Depth, Status, select};
use crate::units::{Format, Locale, UnitSystem};
use fastrand::Rng;

fn random_duty(rng: &mut Rng) -> Duty {
    let mut record = Record::default();
    let (speed, torque) = (between(rng, 10.0, 3000.0), between(rng, 20.0, 200_000.0));
    for (field, chance, value) in [
        (&POWER.field, 0.97, torque * speed / 9550.0),
        (&SPEED.field, 0.97, speed),
        (&STALL_TORQUE.field, 0.9, between(rng, 150.0, 300.0)),
        (&SHAFT.field, 0.5, (between(rng, 4.0, 50.0)).round() * 5.0),
        (&INCLINE.field, 0.5, between(rng, 2.0, 20.0)),
        (&MOTORS.field, 0.1, 2.0),
        (&MIN_SPEED.field, 0.2, speed * between(rng, 0.1, 1.0)),
        (&LOAD_TORQUE.field, 0.1, torque * between(rng, 0.3, 1.0)),
        (&LIFT.field, 0.2, between(rng, 2.0, 100.0)),
        (&CAPACITY.field, 0.4, between(rng, 10.0, 5000.0)),
        (&MAX_REVERSE_TORQUE.field, 0.2, torque * between(rng, 1.0, 5.0)),
        (&CYCLES.field, 0.3, between(rng, 1e5, 3e7)),
        (&SERVICE_FACTOR.field, 0.2, between(rng, 1.0, 3.0)),
        (&EFFICIENCY.field, 0.1, between(rng, 0.5, 1.0)),
        (&AMBIENT.field, 0.2, between(rng, 5.0, 60.0)),
    ] {
        if rng.f64() < chance {
            record.set(field, Value::Number(value));
        }
    }
    for field in FORM.fields() {
        match field.input {
            Input::Flag { .. } if rng.f64() < 0.07 => record.set(field, Value::Flag(true)),
            Input::Choice { choices, .. } if rng.f64() < if *field == MACHINE { 0.95 } else { 0.2 } => {
                record.set(field, Value::Choice(rng.choice(choices.all()).unwrap().id));
            }
            _ => {}
        }
    }
    Duty::from_record(Kind::Backstop, record).unwrap()
}

fn duties(seed: u64, count: usize) -> impl Iterator<Item = Duty> {
    let mut rng = Rng::with_seed(seed);
    (0..count).map(move |_| random_duty(&mut rng))
}

#[test]
fn more_power_never_improves_a_verdict() {
    assert_more_power_improves_no_verdict(10, duties(11, 200));
}

#[test]
fn no_pick_fails_one_of_its_own_checks() {
    assert_no_pick_fails_a_check(
        duties(12, 300),
        &[Status::Selected, Status::Consult, Status::None, Status::NeedsInput],
    );
}

#[test]
fn the_pick_is_the_same_at_either_depth() {
    assert_same_pick_at_either_depth(duties(13, 200));
}

#[test]
fn units_and_language_never_change_the_answer() {
    for duty in duties(14, 80) {
        let expected = picks(&select(Catalog::built_in(), &duty, Depth::Picks));
        for (locale, units) in [(Locale::PtBr, UnitSystem::Metric), (Locale::En, UnitSystem::Us)] {
            let format = Format { locale, units };
            let mut retyped = Draft::from_record(&FORM, duty.record(), format);
            for (field, range) in FORM.fields().filter_map(|field| Some((field, field.range()?))) {
                let Some(Value::Number(value)) = duty.record().get(field) else { continue };
                let shown = range.dimension.to_unit(*value, range.dimension.unit_in(units));
                retyped.set_text(field.key, &crate::units::plain_number(shown, 13, locale));
            }
            let link = Link::to_draft(&retyped).with_format(format).fragment();
            for restated in [retyped.duty().unwrap(), Duty::from_link(&link).unwrap()] {
                assert_eq!(picks(&select(Catalog::built_in(), &restated, Depth::Picks)), expected, "{link}");
            }
        }
    }
}
