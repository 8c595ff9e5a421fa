//! A small crane on a base tilted by 2°, worked by hand. It lifts 30 kN at 5 m; its jib weighs 12 kN at 2.2 m and its
//! counterweight 45 kN at −1 m. With 4 m² of lattice it reaches 2 rpm in 4 s.

use crate::duty::slewing::{ADD_FRICTION, AXIAL, GEAR_TORQUE, LOAD_CASES, MOMENT, RADIAL};
use crate::duty::{Draft, Duty, Problem, Record, Value, fields, load_builder};
use crate::select::load_builder::load_cases;
use crate::select::vendors::kaydon::{Drive, Ring};
use crate::select::{Depth, select_series};
use crate::units::Format;

const WEIGHTS: &str = "weights.0.weight_kn=30&weights.0.radius_m=5&weights.0.height_m=6&weights.0.payload=true\
    &weights.1.weight_kn=12&weights.1.radius_m=2.2&weights.1.height_m=3\
    &weights.2.weight_kn=45&weights.2.radius_m=-1&weights.2.height_m=1&speed_rpm=2";
const JIB: &str = "&areas.0.surface=lattice&areas.0.area_m2=4&areas.0.height_m=3&areas.0.radius_m=2.5";
const DRIVEN: &str = "&tilt_deg=2&start_time_s=4";

fn read(parts: &[&str]) -> Result<Record, Vec<Problem>> {
    let query = parts.concat();
    let pairs = query.split('&').filter_map(|pair| pair.split_once('='));
    Draft::from_pairs(&load_builder::FORM, pairs, Format::default()).read()
}

/// Axial and radial load, moment and gear torque, to two decimals.
fn built(parts: &[&str]) -> Vec<Vec<f64>> {
    let figures = |case: &Record| {
        let stated = fields![AXIAL, RADIAL, MOMENT, GEAR_TORQUE].iter().filter_map(|field| case.base_number(field));
        stated.map(|value| (value * 100.0).round() / 100.0).collect()
    };
    load_cases(&read(parts).unwrap()).iter().map(figures).collect()
}

fn duty_of(machine: &Record, rest: &str) -> Duty {
    let start = Duty::from_link(&["slewing?service_factor=1", rest].concat()).unwrap();
    let mut record = start.record().clone();
    record.set(&LOAD_CASES, Value::Rows(load_cases(machine)));
    Duty::from_record(start.kind(), record).unwrap()
}

fn assert_near(found: &[f64], expected: &[f64]) {
    assert!(found.iter().zip(expected).all(|(a, b)| (a / b - 1.0).abs() < 1e-3), "{found:?} against {expected:?}");
}

#[test]
fn tilt_wind_and_the_time_to_speed_give_the_cases() {
    // Parked: 800 · 1.7 · 4 = 5.44 kN of storm. Working: 1.7 kN on the jib, and 0.956 kN on the load's 1.53 m².
    // J = 90,494 kg·m², so 1.3 · J · ω / t = 6.16 kN·m; the tilt adds 131.4 · sin 2° = 4.59 and the wind 9.03.
    let expected = [[57.0, 7.43, 37.75, 14.25], [87.0, 3.04, 140.51, 10.75], [87.0, 5.69, 151.34, 19.78]];
    assert_eq!(built(&[WEIGHTS, JIB, DRIVEN]), expected);
    let cases = load_cases(&read(&[WEIGHTS, JIB, DRIVEN]).unwrap());
    assert_eq!(cases.iter().map(|case| case.flag(&ADD_FRICTION)).collect::<Vec<_>>(), [false, true, true]);
}

#[test]
fn each_wind_has_its_pressure_and_a_load_its_least_area() {
    let radial = |rest| built(&[WEIGHTS, JIB, rest]).iter().map(|case| case[1]).collect::<Vec<_>>();
    assert_eq!(radial("&wind=heavy&storm=to-100-m"), [7.48, 0.0, 5.31]);
    assert_eq!(radial("&wind=light&storm=sheltered"), [0.85, 0.0, 1.33]);
    let load = |area| format!("&areas.1.surface=load&areas.1.area_m2={area}&areas.1.height_m=6");
    assert_eq!(radial(&load(1)), [5.44, 0.0, 2.66]);
    assert_eq!(built(&[WEIGHTS, JIB, &load(4)])[2][1], 4.2);
}

#[test]
fn without_a_time_to_speed_no_torque_is_made_up() {
    let cases = load_cases(&read(&[WEIGHTS, JIB, "&tilt_deg=2"]).unwrap());
    assert!(cases.iter().all(|case| !case.has(&GEAR_TORQUE) && !case.has(&ADD_FRICTION)));
}

#[test]
fn a_stated_gear_torque_never_hides_that_of_wind_and_tilt() {
    // The storm and the tilt hold 14.25 kN·m against the brake, and the working wind and the tilt 9.03 + 4.59.
    let torques =
        built(&[WEIGHTS, JIB, "&tilt_deg=2&gear_torque_knm=10"]).iter().map(|case| case[3]).collect::<Vec<_>>();
    assert_eq!(torques, [14.25, 10.0, 13.62]);
}

#[test]
fn the_builder_asks_for_every_arm_that_it_needs() {
    let weight = "weights.0.weight_kn=30&weights.0.radius_m=5";
    for (rest, path) in [
        ("&tilt_deg=2", "weights.0.height_m"),
        ("&weights.0.payload=true&areas.0.surface=house&areas.0.area_m2=4&areas.0.height_m=3", "weights.0.height_m"),
        ("&areas.0.area_m2=4&areas.0.height_m=3", "areas.0.surface"),
        ("&areas.0.surface=house&areas.0.area_m2=4&areas.0.height_m=30", "storm"),
        ("&areas.0.surface=house&areas.0.area_m2=4&areas.0.height_m=130&storm=to-100-m", "areas.0.height_m"),
        ("&wind=heavy", "areas"),
        ("&pinion_teeth=17", "start_time_s"),
        ("&start_time_s=4", "speed_rpm"),
        ("&start_time_s=4&speed_rpm=2&gear_torque_knm=10", "gear_torque_knm"),
        ("&start_time_s=4&speed_rpm=2&side_forces.0.force_kn=3&side_forces.0.height_m=2", "side_forces.0.radius_m"),
        ("&start_time_s=0&speed_rpm=2", "start_time_s"),
    ] {
        let problems = read(&[weight, rest]).unwrap_err();
        assert_eq!(problems.iter().map(|it| it.path.as_str()).collect::<Vec<_>>(), [path], "{rest}");
    }
}

#[test]
fn a_rings_own_friction_loads_its_teeth_and_its_drive() {
    // MTE-705: Dp = 0.8223 m gives 2.243 kN·m of friction. It has 113 teeth on 0.9567 m, and its first pinion 14.
    let (machine, part) = (read(&[WEIGHTS, JIB, DRIVEN]).unwrap(), Ring::named("MTE-705").unwrap().part.0);
    let duty = duty_of(&machine, "");
    let checks = select_series(&duty, part.table, Depth::Part(part.index)).candidates.remove(0).checks;
    assert_near(&[checks.iter().find(|check| check.rule.id == "gear-tooth").unwrap().demand.unwrap()], &[47.435]);

    let drive = Drive::of(&machine, duty.record(), part).unwrap();
    assert_near(&drive.shares.map(|(_, share)| share.in_knm()), &[2.916, 6.160, 9.030, 4.586]);
    assert_near(
        &[drive.torque.in_knm(), drive.pinion_torque.in_nm(), drive.pinion_speed.in_rpm()],
        &[22.692, 2811.4, 16.143],
    );
    assert_near(&[drive.gearbox_ratio, drive.power.in_kw()], &[89.82, 5.591]);
    assert_near(&[drive.holding_torque.in_knm(), drive.brake_torque.in_nm()], &[14.249, 19.654]);

    let own = read(&[WEIGHTS, JIB, DRIVEN, "&pinion_teeth=17&motor_speed_rpm=1750&drive_efficiency=0.5"]).unwrap();
    let each = Drive::of(&own, duty_of(&own, "&pinions=2").record(), part).unwrap();
    assert_near(&[each.pinion_torque.in_nm(), each.gearbox_ratio, each.power.in_kw()], &[1706.9, 131.64, 4.752]);
    assert_eq!(Drive::of(&read(&[WEIGHTS, DRIVEN]).unwrap(), duty.record(), part), None);
}
