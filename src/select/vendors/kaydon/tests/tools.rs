use crate::duty::slewing::{self, AXIAL, LOAD_CASES, MOMENT, RADIAL, SPEED, TYPE};
use crate::duty::{Draft, Form, Problem, Record, load_builder, wear};
use crate::select::load_builder::{left_out, load_cases};
use crate::select::vendors::kaydon::wear::{Advice, assess, element_of_duty};
use crate::units::{Format, Length};

fn read(form: &'static Form, query: &str) -> Result<Record, Vec<Problem>> {
    Draft::from_pairs(form, query.split('&').filter_map(|pair| pair.split_once('=')), Format::default()).read()
}

fn built(query: &str) -> Vec<(&'static str, [f64; 3])> {
    let cases = load_cases(&read(&load_builder::FORM, query).unwrap());
    cases
        .iter()
        .map(|it| {
            (
                it.choice_id(&TYPE).unwrap(),
                [&AXIAL.field, &RADIAL.field, &MOMENT.field].map(|field| it.base_number(field).unwrap()),
            )
        })
        .collect()
}

#[test]
fn rothe_erdes_portal_crane() {
    let crane = "weights.0.weight_kn=220&weights.0.radius_m=23&weights.0.payload=true&weights.1.weight_kn=75\
        &weights.1.radius_m=11&weights.2.weight_kn=450&weights.2.radius_m=-0.75&weights.3.weight_kn=900\
        &weights.3.radius_m=-3&side_forces.0.force_kn=27&side_forces.0.height_m=6.5&test_percent=125";
    // The published pair is the maximum. Without its load the crane leans back, and the wind helps it.
    let expected = [
        ("static", [1425.0, 27.0, 2388.0]),
        ("normal", [1645.0, 0.0, 2847.5]),
        ("maximum", [1645.0, 27.0, 3023.0]),
        ("test", [1700.0, 0.0, 4112.5]),
    ];
    assert_eq!(built(crane), expected);
}

#[test]
fn the_builder_takes_masses_and_repeats_no_case() {
    assert_eq!(built("weights.0.weight_kn=1 t&weights.0.radius_m=2"), [("normal", [9.80665, 0.0, 19.6133])]);
    let cases = load_cases(&read(&load_builder::FORM, load_builder::FORM.example).unwrap());
    assert_eq!(cases.iter().map(|case| case.base_number(&SPEED).unwrap()).collect::<Vec<_>>(), [0.0, 2.0, 2.0, 0.0]);
}

#[test]
fn the_builder_drops_no_load_in_silence() {
    let paths = |query| read(&load_builder::FORM, query).unwrap_err().into_iter().map(|it| it.path).collect::<Vec<_>>();
    assert_eq!(paths(""), ["weights"]);
    assert_eq!(
        paths("weights.0.weight_kn=5&side_forces.0.height_m=2"),
        ["weights.0.radius_m", "side_forces.0.force_kn"]
    );
    assert_eq!(paths("weights.0.weight_kn=5&weights.0.radius_m=1&test_percent=125"), ["test_percent"]);
}

#[test]
fn the_builder_names_what_it_would_take_from_the_stated_cases() {
    let case = "load_cases.0.axial_kn=9&load_cases.0.moment_knm=9&load_cases.0.gear_torque_knm=4\
        &load_cases.0.speed_rpm=1&load_cases.0.max_speed_rpm=3";
    let duty = read(&slewing::FORM, case).unwrap();
    let lost = |more: &str| {
        let machine = read(&load_builder::FORM, &format!("weights.0.weight_kn=5&weights.0.radius_m=1{more}")).unwrap();
        left_out(&load_cases(&machine), duty.rows(&LOAD_CASES)).iter().map(|field| field.key).collect::<Vec<_>>()
    };
    assert_eq!(lost(""), ["gear_torque_knm", "speed_rpm", "max_speed_rpm"]);
    assert_eq!(lost("&gear_torque_knm=2&speed_rpm=2"), ["max_speed_rpm"]);
}

/// Every position has grown from 0.010 in to 0.012, but the third to `latest`.
fn advice(ring: &str, latest: &str) -> Result<Advice, Vec<&'static str>> {
    let first = "first_0_mm=0.010 in&first_90_mm=0.010 in&first_180_mm=0.010 in&first_270_mm=0.010 in";
    let others = "latest_0_mm=0.012 in&latest_90_mm=0.012 in&latest_270_mm=0.012 in";
    let readings = read(&wear::FORM, &format!("{ring}&{first}&{others}&latest_180_mm={latest}")).unwrap();
    assess(&readings, None).map(|wear| wear.advice).map_err(|missing| missing.iter().map(|field| field.key).collect())
}

#[test]
fn wear_is_watched_from_three_quarters_of_the_limit() {
    // Balls of 7/8 in allow 0.040 in.
    let balls = "element=ball&element_diameter_mm=0.875 in";
    assert_eq!(advice(balls, "0.039 in"), Ok(Advice::Keep));
    assert_eq!(advice(balls, "0.040 in"), Ok(Advice::InspectMoreOften));
    assert_eq!(advice(balls, "0.050 in"), Ok(Advice::InspectMoreOften));
    assert_eq!(advice(balls, "0.051 in"), Ok(Advice::Replace));
    assert_eq!(advice(balls, ""), Err(vec!["latest_180_mm"]));
}

#[test]
fn one_position_past_the_limit_needs_no_others() {
    let readings = read(&wear::FORM, "ring=MTE-415&first_0_mm=0.2&latest_0_mm=5").unwrap();
    assert_eq!(assess(&readings, None).unwrap().advice, Advice::Replace);
}

#[test]
fn elements_left_from_another_ring_do_not_clear_this_one() {
    // MTE-145's rings are 44 mm high. Half of that allows 0.035 in, and balls of 2 in would allow 0.080.
    assert_eq!(advice("ring=MTE-145&element_diameter_mm=2 in", "0.065 in"), Ok(Advice::Replace));
    assert_eq!(advice("ring=MTE-145&element_diameter_mm=2 in", "0.012 in"), Ok(Advice::CheckTheRing));
    assert_eq!(advice("ring=MTE-145&element_diameter_mm=0.875 in", "0.012 in"), Ok(Advice::Keep));
    assert_eq!(advice("ring=RK6-16P1Z&element_diameter_mm=5 in", "0.012 in"), Ok(Advice::CheckTheRing));
    assert_eq!(advice("ring=MTE-415&element=roller", "0.012 in"), Ok(Advice::CheckTheRing));
}

#[test]
fn a_reading_that_fell_does_not_clear_the_ring() {
    let balls = "element=ball&element_diameter_mm=0.875 in";
    assert_eq!(advice(balls, "0.009 in"), Ok(Advice::MeasureAgain));
    assert_eq!(advice(balls, "0.010 in"), Ok(Advice::Keep));
}

#[test]
fn wear_limits_err_low() {
    assert_eq!(advice("element=ball&element_diameter_mm=0.99 in", "0.051 in"), Ok(Advice::Replace));
    assert_eq!(advice("element=roller&element_diameter_mm=3 in", "0.051 in"), Ok(Advice::Replace));
    assert_eq!(advice("element=ball&element_diameter_mm=0.5 in", "0.012 in"), Ok(Advice::Consult));
    // MTE-415's estimate is 1.03 in, which allows 0.045; XR 16319001 has rollers, whatever is said.
    assert_eq!(advice("ring=MTE-415", "0.055 in"), Ok(Advice::InspectMoreOften));
    assert_eq!(advice("ring=16319001&element=ball", "0.024 in"), Ok(Advice::Replace));
    for unknown in ["ring=RK6-16P1Z", "ring=16283001"] {
        assert_eq!(advice(unknown, "0.012 in"), Err(vec!["element_diameter_mm"]));
    }
}

#[test]
fn the_dutys_dw_sets_the_limit_as_it_does_on_the_card() {
    let advice = |own: &str, of_duty| {
        let others =
            "first_90_mm=0.3&first_180_mm=0.3&first_270_mm=0.3&latest_90_mm=0.4&latest_180_mm=0.4&latest_270_mm=0.4";
        let readings = read(&wear::FORM, &format!("{own}&first_0_mm=0.3&latest_0_mm=1.55&{others}")).unwrap();
        assess(&readings, of_duty).unwrap().advice
    };
    // The tilt has grown by 1.25 mm. Balls of 1 in allow 1.143 mm, and MTE-705's estimate of 1.28 in allows 1.397.
    assert_eq!(advice("ring=MTE-705", None), Advice::InspectMoreOften);
    assert_eq!(advice("ring=MTE-705", Some(Length::mm(25.4))), Advice::Replace);
    assert_eq!(advice("ring=MTE-705&element_diameter_mm=32", Some(Length::mm(25.4))), Advice::Replace);
    assert_eq!(advice("ring=MTE-705&element_diameter_mm=25.4", Some(Length::mm(32.0))), Advice::Replace);
    // A Dw that it has no room for is another ring's, as is the duty's when an unlisted ring has its own.
    assert_eq!(advice("ring=MTE-705", Some(Length::mm(76.2))), Advice::InspectMoreOften);
    assert_eq!(advice("element=ball&element_diameter_mm=32", Some(Length::mm(25.4))), Advice::InspectMoreOften);
}

#[test]
fn the_dutys_dw_outlasts_a_slip_in_another_field() {
    let element = |typed| {
        let pairs = [("element_diameter_mm", typed), ("pinions", "many")];
        element_of_duty(&Draft::from_pairs(&slewing::FORM, pairs, Format::default()))
    };
    assert_eq!(["1 in", "", "0"].map(element), [Some(Length::mm(25.4)), None, None]);
}
