use crate::catalog::Catalog;
use crate::duty::slewing::*;
use crate::duty::{Duty, Kind, Record, Value, common::SERVICE_FACTOR};
use crate::select::properties::{
    assert_no_pick_fails_a_check, assert_no_verdict_improves, assert_same_pick_at_either_depth,
};
use crate::select::vendors::kaydon::{Loads, Ring, star_order};
use crate::select::{Depth, Status, Verdict, describe, select};
use fastrand::Rng;

/// The same seed gives the same duty, with its loads times `scale` and its moments times `moment_scale` as well.
fn duty(seed: u64, scale: f64, moment_scale: f64) -> Duty {
    let mut rng = Rng::with_seed(seed);
    let size = 10f64.powf(rng.f64() * 4.0) * scale;
    let cases = (0..rng.usize(1..=6)).map(|_| {
        let mut case = Record::default();
        let torque = if rng.bool() { 0.0 } else { 0.03 * size };
        for (field, most) in [
            (&AXIAL.field, size),
            (&RADIAL.field, 0.02 * size),
            (&MOMENT.field, size * moment_scale),
            (&GEAR_TORQUE.field, torque),
            (&SPEED.field, 12.0),
        ] {
            case.set(field, Value::Number(rng.f64() * most));
        }
        case
    });
    let mut record = Record::default();
    record.set(&LOAD_CASES.field, Value::Rows(cases.collect()));
    record.set(&SERVICE_FACTOR.field, Value::Number(1.0 + rng.f64()));
    for (field, value) in [
        (&GEAR.field, Value::Choice(["none", "internal", "external"][rng.usize(..3)])),
        (&AXIAL_DIRECTION.field, Value::Choice("suspended")),
        (&LIFE.field, Value::Number(20_000.0)),
        (&MIN_BORE.field, Value::Number(100.0 + 1000.0 * rng.f64())),
    ] {
        if rng.usize(..4) == 0 {
            record.set(field, value);
        }
    }
    Duty::from_record(Kind::Slewing, record).unwrap()
}

fn duties() -> impl Iterator<Item = Duty> {
    (0..60).map(|seed| duty(seed, 1.0, 1.0))
}

#[test]
fn more_load_never_improves_a_verdict() {
    let heavier = |seed| [duty(seed, 1.3, 1.0), duty(seed, 1.0, 1.3)].map(|heavier| (duty(seed, 1.0, 1.0), heavier));
    assert_no_verdict_improves((0..40).flat_map(heavier));
}

#[test]
fn no_pick_fails_one_of_its_own_checks() {
    assert_no_pick_fails_a_check(duties(), &[Status::Selected, Status::None]);
}

#[test]
fn the_pick_is_the_same_at_either_depth() {
    assert_same_pick_at_either_depth(duties());
}

#[test]
fn the_pick_is_the_lightest_that_passes() {
    let mut picks = 0;
    for (seed, duty) in duties().enumerate() {
        for full in select(Catalog::built_in(), &duty, Depth::Full).series {
            let Some(pick) = full.picked() else { continue };
            picks += 1;
            let mut lighter = full.candidates.iter().filter(|it| it.row.number("weight") < pick.row.number("weight"));
            assert!(lighter.all(|it| it.verdict != Verdict::Pass), "seed {seed}");
            let steps = describe(&duty, pick.row).steps;
            assert!(steps.iter().all(|step| step.result.value.is_finite()), "seed {seed}");
            assert_eq!(steps.iter().find(|step| step.symbol == "Meq").map(|it| it.result.value), pick.checks[0].demand);
        }
    }
    assert!(picks > 200);
}

#[test]
fn the_charts_bolt_line_is_where_the_bolt_check_turns() {
    let ring = Ring::of(crate::catalog::KAYDON_MT.table.find("MTE-415").unwrap()).unwrap();
    for seed in 0..20 {
        let loads = Loads::of(duty(seed, 0.01, 1.0).record()).unwrap();
        let mut case = loads.cases[0].clone();
        case.moment = ring.outer_bolts.moment_limit(case.axial, &loads).unwrap();
        assert!((ring.outer_bolts.load(&case, &loads).unwrap() - ring.outer_bolts.allowed_load()).abs().in_kn() < 1e-9);
    }
}

#[test]
fn the_star_takes_every_hole_once_and_crosses_the_ring() {
    assert_eq!(star_order(12), [0, 6, 3, 9, 1, 7, 4, 10, 2, 8, 5, 11]);
    for holes in 6..=150 {
        let order = star_order(holes);
        assert!(order.len() == holes && (0..holes).all(|hole| order.contains(&hole)));
        assert!(holes % 2 == 1 || order.chunks(2).all(|pair| pair[1] - pair[0] == holes / 2), "{holes}");
    }
}
