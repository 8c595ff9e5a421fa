//! The published examples, cases worked by hand, and what holds for any profile.

use super::belt::length_factor;
use super::drive::standard_rating;
use super::{Case, Figures, Sizing};
use crate::catalog::Catalog;
use crate::duty::{Duty, Kind};
use crate::project::Link;
use crate::select::properties::{between, picks};
use crate::select::{Depth, Outcome, Status, select};
use crate::units::{Distance, Measure, Power};
use fastrand::Rng;

const OVERLAND: &str = "capacity_tph=1800&belt_width_mm=1200&belt_speed_mps=3.2&pulley_mm=800";
const RISING: &[(f64, f64)] = &[(120.0, 0.0), (260.0, 48.0), (40.0, 0.0)];
const SMALL: &str = "capacity_tph=360&belt_width_mm=800&belt_speed_mps=2&pulley_mm=500";
const MOTOR: &str = "motor_speed_rpm=1480&stall_torque_percent=200";

fn link(profile: &[(f64, f64)], fields: &[&str]) -> String {
    let section = |(at, (length, lift))| format!("sections.{at}.length_m={length}&sections.{at}.lift_m={lift}&");
    format!("conveyor?{}{}", profile.iter().copied().enumerate().map(section).collect::<String>(), fields.join("&"))
}

fn outcome(profile: &[(f64, f64)], fields: &[&str]) -> Outcome {
    select(Catalog::built_in(), &Duty::from_link(&link(profile, fields)).unwrap(), Depth::Picks)
}

fn sizing(profile: &[(f64, f64)], fields: &[&str]) -> Sizing {
    super::size(&Duty::from_link(&link(profile, fields)).unwrap())
}

fn figures(profile: &[(f64, f64)], fields: &[&str]) -> Figures {
    sizing(profile, fields).figures.unwrap()
}

fn codes(sizing: &Sizing) -> Vec<String> {
    sizing.notes.iter().map(|note| note.message.code()).collect()
}

/// The published examples take g as 9.81.
#[track_caller]
fn assert_near(found: impl Measure, expected: f64) {
    assert!((found.base() - expected).abs() <= 1e-3 * expected.abs(), "{} is not {expected}", found.base());
}

#[test]
fn the_conveyance_librarys_level_belt() {
    let stated = "capacity_tph=2300&belt_speed_mps=4.8&belt_kg_m=16.44&idlers_kg_m=17.317&friction=0.02\
                  &secondary_n=6177.05&special_n=1912.54&drive_efficiency=0.9215";
    let found = figures(&[(143.0, 0.0)], &[stated]);
    assert_near(found.forces.drive, 13_232.0);
    assert_near(found.required_power, 68.93);
    assert!(!found.forces.needs_backstop && !found.forces.needs_brake);
}

#[test]
fn the_salamanca_course_case() {
    let stated = "capacity_tph=180&belt_speed_mps=2&belt_kg_m=8&idlers_kg_m=10&special_n=40&drive_efficiency=0.9";
    let found = figures(&[(200.0, 10.0)], &[stated]);
    assert_near(found.forces.drive, 5_391.0);
    assert_near(found.required_power, 11.98);
    // Derived: 2,452 N of lift, less half of 2,000 N of friction.
    assert_near(found.forces.runback, 1_452.0);
}

#[test]
fn the_kws_bucket_elevator() {
    let stated = "machine=bucket-elevator&capacity_tph=50 stph&lift_m=105 ft&belt_speed_mps=1.5&pulley_mm=600";
    let found = figures(&[], &[stated]);
    assert_near(found.pulley_power, Power::hp(6.10).in_kw());
    // 45.359 t/h at 1.5 m/s are 8.400 kg/m, over 32.004 m.
    assert_near(found.runback_torque.unwrap(), 8.4 * 9.806_65 * 32.004 * 0.3);
    assert!(found.forces.needs_backstop);
}

#[test]
fn an_elevator_lower_than_the_sections_that_are_stated_is_referred() {
    let status = |lift| {
        let stated = "machine=bucket-elevator&capacity_tph=90&belt_speed_mps=2&pulley_mm=600";
        outcome(RISING, &[stated, MOTOR, lift]).positions[3].leading().unwrap().status
    };
    assert_eq!(["lift_m=30", "lift_m=48"].map(status), [Status::Consult, Status::Selected]);
}

#[test]
fn a_rising_conveyor_from_its_profile_to_its_ratio() {
    // FH 17,435 + FN 0.24 · 17,435 + FSt 73,550 N; at rest 73,550 − 5,561 N.
    let found = figures(RISING, &[OVERLAND, MOTOR]);
    assert_near(found.forces.drive, 95_170.0);
    assert_eq!((found.required_power.in_kw().round(), found.motor), (331.0, Power::kw(355.0)));
    assert_eq!(found.runback_torque.unwrap().in_nm().round(), 27_196.0);
    assert_near(found.pulley_speed.unwrap(), 76.394);
    assert_near(found.ratio.unwrap(), 19.373);
    let assumed: Vec<_> = sizing(RISING, &[OVERLAND]).assumptions.iter().map(|it| it.field.key).collect();
    let expected = "belt_kg_m idlers_kg_m friction length_factor special_n drive_efficiency power_kw";
    assert_eq!(assumed.join(" "), expected);
}

#[test]
fn a_hill_is_loaded_on_the_side_that_is_worst_for_each_question() {
    let hill = sizing(&[(200.0, 30.0), (100.0, 0.0), (200.0, -30.0)], &[SMALL]);
    let loaded = |case| hill.loading(case).unwrap().loaded.clone();
    assert_eq!(
        [Case::Motor, Case::Backstop, Case::Brake].map(loaded),
        [[true, true, false], [true, false, false], [false, false, true]]
    );
    // 50 kg/m up 30 m, less 0.01 · g · (500 · 12.32 + 2 · 5.95 · 495.47 + 50 · 197.74).
    let Figures { forces, .. } = hill.figures.unwrap();
    assert_near(forces.runback, 14_710.0 - 2_151.9);
    assert_near(forces.braking, 14_710.0 - 2_151.9);
}

#[test]
fn a_decline_is_sized_on_its_braking_power_and_refers_every_position() {
    let outcome = outcome(&[(400.0, -60.0)], &[SMALL, MOTOR]);
    // 29,420 N of fall, less 0.01 · g · (400 · 12.32 + 61.9 · 395.47), at 2 m/s.
    let found = outcome.conveyor.as_ref().unwrap().figures.unwrap();
    assert_near(found.required_power, 53.07);
    assert!(found.forces.needs_brake && !found.forces.needs_backstop);
    for position in &outcome.positions {
        assert_eq!(position.leading().unwrap().status, Status::Consult, "{}", position.id());
        assert_eq!(position.remark.as_ref().unwrap().code(), "brake-needed");
        assert!(position.outcome.duty.record().iter().all(|(field, _)| field.key != "lift_m"));
    }
}

#[test]
fn a_backstop_is_needed_if_a_flooded_belt_would_run_back() {
    // Empty, friction holds 475 N; each 50 kg/m adds 981 N of it and 490 N of lift a metre.
    for (lift, is_needed, code) in [(2.4, false, "no-backstop-needed"), (2.6, true, "backstop-needed-if-flooded")] {
        let found = sizing(&[(200.0, lift)], &[SMALL]);
        let forces = found.figures.unwrap().forces;
        assert_eq!((forces.runback.in_newtons(), forces.needs_backstop), (0.0, is_needed));
        assert!(codes(&found).contains(&code.to_owned()), "{:?}", codes(&found));
    }
}

#[test]
fn a_short_fast_belt_counts_what_speeds_up_its_material() {
    let found = sizing(&[(20.0, 0.0)], &["capacity_tph=3600&belt_width_mm=1400&belt_speed_mps=5"]);
    assert_near(found.loading(Case::Motor).unwrap().secondary, 2.0 * 200.0 * 25.0);
    assert!(codes(&found).contains(&"short-conveyor".to_owned()));
}

#[test]
fn the_tables_are_read_between_their_rows_and_past_their_ends() {
    for (length, factor) in [(1.0, 9.0), (80.0, 1.92), (420.0, 1.24), (9_000.0, 1.03)] {
        assert_near(length_factor(Distance::metres(length)), factor);
    }
    let ratings = [0.1, 75.0, 75.1, 1_001.0].map(|kw| standard_rating(Power::kw(kw)).in_kw());
    assert_eq!(ratings, [0.37, 75.0, 90.0, 1_050.0]);
}

#[test]
fn the_drives_share_the_power_and_a_small_motor_is_referred() {
    let motor = |stated| figures(RISING, &[OVERLAND, stated]).motor.in_kw();
    let layouts = ["layout=dual", "layout=tandem&primary_drives=2", "layout=tandem&secondary_power_kw=110"];
    assert_eq!(layouts.map(motor), [200.0, 132.0, 250.0]);
    let is_firm = |stated| {
        let positions = outcome(RISING, &[OVERLAND, MOTOR, stated]).positions;
        positions.iter().flat_map(|it| &it.outcome.series).any(|series| series.status == Status::Selected)
    };
    assert_eq!(["power_kw=335", "power_kw=315"].map(is_firm), [true, false]);
}

#[test]
fn the_positions_are_those_of_the_same_train_typed_by_hand() {
    let train = "drive-train?machine=belt-conveyor&power_kw=355&ratio=19.37316&incline_deg=10.6388&lift_m=48\
                 &capacity_tph=1800&pulley_shaft_mm=220&";
    let train = select(Catalog::built_in(), &Duty::from_link(&[train, MOTOR].concat()).unwrap(), Depth::Picks);
    let all = |outcome: &Outcome| outcome.positions.iter().map(|it| picks(&it.outcome)).collect::<Vec<_>>();
    assert_eq!(all(&outcome(RISING, &[OVERLAND, MOTOR, "pulley_shaft_mm=220"])), all(&train));
}

#[test]
fn it_takes_every_field_of_a_train_but_the_two_that_it_works_out() {
    let fields = Kind::DriveTrain.form().fields().filter(|field| Kind::Conveyor.form().field(field.key).is_none());
    assert_eq!(fields.map(|field| field.key).collect::<Vec<_>>(), ["ratio", "incline_deg"]);
    // 97 % of 1,500 rpm, over the pulley's 76.394; the frame gives the motor's shaft.
    let named = outcome(RISING, &[OVERLAND, "poles=4&frequency_hz=50&motor_frame=280S&stall_unknown=true"]);
    assert_near(named.conveyor.unwrap().figures.unwrap().ratio.unwrap(), 19.046);
    assert!(named.positions.iter().all(|position| position.missing.is_empty()));
    assert!(named.positions[0].outcome.duty.link().contains("shaft_mm=75"));
}

#[test]
fn each_position_asks_only_for_what_it_lacks() {
    let missing = |profile, fields| {
        let keys = |position: &crate::select::drive_train::Position| {
            position.missing.iter().map(|field| field.key).collect::<Vec<_>>().join(" ")
        };
        outcome(profile, fields).positions.iter().map(keys).collect::<Vec<_>>()
    };
    // The slow shaft's speed follows from the belt's.
    let slow = missing(RISING, &[OVERLAND, "stall_torque_percent=200"]);
    assert_eq!(slow, ["motor_speed_rpm", "", "motor_speed_rpm", ""]);
    assert_eq!(missing(&[], &[OVERLAND, MOTOR, "power_kw=90"]), ["sections"; 4]);
    let wide = "capacity_tph=9000&belt_width_mm=2400&belt_speed_mps=5&pulley_mm=1400";
    assert_eq!(missing(RISING, &[wide, MOTOR]), ["belt_kg_m"; 4]);
}

#[test]
fn a_section_may_be_given_by_its_run_or_its_slope() {
    for pair in ["run_m=400&_lift_m=300", "length_m=500&_slope_deg=36.8699", "run_m=400&_slope_deg=36.8699"] {
        let section = ["sections.0.", &pair.replace("&_", "&sections.0.")].concat();
        let stretch = sizing(&[], &[&section]).profile[0];
        assert_near(stretch.length, 500.0);
        assert_near(stretch.lift, 300.0);
    }
}

#[test]
fn bad_input_is_named_at_its_place() {
    let problems = |link: String| {
        let problems = Link::parse(&link).draft(Kind::Conveyor.form(), Default::default()).duty().unwrap_err();
        problems.iter().map(|it| [&*it.path, &it.cause.code()].join(" ")).collect::<Vec<_>>()
    };
    assert_eq!(problems(link(&[(50.0, 5.0), (40.0, -41.0)], &[])), ["sections.1.lift_m lift-above-length"]);
    assert_eq!(problems(link(RISING, &["belt_speed_mps=0"])), ["belt_speed_mps not-positive"]);
    assert_eq!(problems(link(&[(10.0, 0.0); 51], &[]))[0], "sections too-many-rows");
    assert_eq!(problems(link(&[], &["sections.0.lift_m=4"])), ["sections.0.length_m length-needed"]);
    assert_eq!(problems(link(RISING, &["sections.1.slope_deg=15"])), ["sections.1.slope_deg measures-disagree"]);
    assert_eq!(problems(link(RISING, &["lift_m=48"])), ["lift_m lift-belongs-to-sections"]);
    let empty = Duty::read(serde_json::json!({ "kind": "conveyor", "sections": [] })).unwrap_err();
    assert!(empty.to_string().contains("Add at least one section"), "{empty}");
}

/// With slopes on both sides of every threshold of friction.
fn random_conveyor(rng: &mut Rng) -> (Vec<(f64, f64)>, String) {
    let section = |rng: &mut Rng| {
        let (length, sine) = (between(rng, 3.0, 600.0), between(rng, 0.003, 0.3));
        (length, length * sine * rng.choice([-1.0, 0.0, 1.0, 1.0]).unwrap())
    };
    let profile = (0..rng.usize(1..6)).map(|_| section(rng)).collect();
    let (width, speed, friction) = (rng.u32(400..2000), between(rng, 0.5, 6.0), between(rng, 0.012, 0.035));
    (profile, format!("belt_width_mm={width}&belt_speed_mps={speed}&friction={friction}&pulley_mm=630"))
}

#[test]
fn splitting_a_section_changes_nothing() {
    let mut rng = Rng::with_seed(21);
    for _ in 0..300 {
        let (mut profile, belt) = random_conveyor(&mut rng);
        let fields = [&*belt, &format!("capacity_tph={}", between(&mut rng, 20.0, 6_000.0))];
        let whole = figures(&profile, &fields);
        let (at, share) = (rng.usize(..profile.len()), 0.05 + 0.9 * rng.f64());
        let (length, lift) = profile[at];
        profile.splice(at..=at, [share, 1.0 - share].map(|share| (share * length, share * lift)));
        let split = figures(&profile, &fields);
        let numbers = |it: Figures| [it.forces.drive, it.forces.runback, it.forces.braking].map(Measure::base);
        let is_same = |(one, other): (f64, f64)| (one - other).abs() <= 1e-6 * one.abs().max(1.0);
        assert!(numbers(whole).into_iter().zip(numbers(split)).all(is_same), "{}", link(&profile, &fields));
        let verdicts = |it: Figures| (it.motor, it.forces.needs_backstop, it.forces.needs_brake);
        assert_eq!(verdicts(whole), verdicts(split));
    }
}

#[test]
fn more_throughput_never_lowers_the_motor_or_the_run_back() {
    let (mut rng, mut raised) = (Rng::with_seed(22), 0);
    for _ in 0..300 {
        let (profile, belt) = random_conveyor(&mut rng);
        let capacity = between(&mut rng, 20.0, 4_000.0);
        let [less, more] = [capacity, capacity * between(&mut rng, 1.01, 3.0)]
            .map(|capacity| sizing(&profile, &[&belt, &format!("capacity_tph={capacity}")]));
        assert!(more.loading(Case::Full).unwrap().force() <= more.loading(Case::Motor).unwrap().force());
        let (less, more) = (less.figures.unwrap(), more.figures.unwrap());
        assert!(more.required_power >= less.required_power && more.motor >= less.motor, "{profile:?} {belt}");
        assert!(more.forces.runback >= less.forces.runback, "{profile:?} {belt}");
        assert!(more.forces.needs_backstop >= less.forces.needs_backstop);
        raised += usize::from(more.motor > less.motor && more.forces.runback > less.forces.runback);
    }
    assert!(raised > 100, "{raised}");
}

#[test]
fn every_firm_backstop_is_sized_for_the_run_back_and_none_is_firm_beside_a_brake() {
    let (mut rng, mut held, mut braked) = (Rng::with_seed(23), 0, 0);
    for _ in 0..150 {
        let (profile, belt) = random_conveyor(&mut rng);
        let power =
            if rng.bool() { format!("power_kw={}", between(&mut rng, 5.0, 500.0)) } else { "layout=single".into() };
        let found =
            outcome(&profile, &[&belt, &format!("capacity_tph={}", between(&mut rng, 20.0, 3_000.0)), &power, MOTOR]);
        let figures = found.conveyor.as_ref().unwrap().figures.unwrap();
        braked += usize::from(figures.forces.needs_brake);
        for position in found.positions.iter().filter(|it| it.role.is_backstop()) {
            let gearing = if position.role.is_slow() { 1.0 } else { figures.ratio.unwrap() };
            for series in position.outcome.series.iter().filter(|it| it.status == Status::Selected) {
                assert!(!figures.forces.needs_brake, "{profile:?} {belt}");
                let holds = gearing * series.required_torque.unwrap();
                assert!(holds >= figures.runback_torque.unwrap(), "{} {profile:?} {belt}", series.table.id());
                held += usize::from(figures.forces.runback.in_newtons() > 0.0);
            }
        }
    }
    assert!(held > 100 && braked > 10, "{held} {braked}");
}
