use super::MARLAND;
use crate::catalog::Catalog;
use crate::duty::slewing::{LOAD_CASES, MOMENT};
use crate::duty::{Kind, load_builder};
use crate::project::{Link, Worksheet};
use crate::select::{Depth, select};
use crate::units::Format;

const RING: &str = "#/slewing?load_cases.0.axial_kn=30&load_cases.0.moment_knm=150&service_factor=1.25";

fn open(address: &str) -> Worksheet {
    let link = Link::parse(address);
    Worksheet::from_link(Kind::from_id(&link.route).unwrap().form(), &link, Format::default())
}

fn reopened(sheet: &Worksheet) -> Worksheet {
    open(&sheet.exact_link().fragment())
}

fn weigh(sheet: &mut Worksheet, texts: &[(&str, &str)]) {
    sheet.edit(&load_builder::FORM, |draft| texts.iter().for_each(|(path, text)| draft.set_text(path, text)));
}

fn crane() -> Worksheet {
    let mut sheet = open(RING);
    weigh(&mut sheet, &[("weights.0.weight_kn", "30"), ("weights.0.radius_m", "5"), ("weights.0.payload", "true")]);
    weigh(&mut sheet, &[("test_percent", "125"), ("gear_torque_knm", "20")]);
    sheet.use_weights();
    sheet
}

#[test]
fn no_value_of_an_example_is_in_its_link_or_outlasts_the_first_edit() {
    for kind in Kind::ALL {
        let mut sheet = Worksheet::example(kind.form(), Format::default());
        assert!(sheet.link().machine().pairs.is_empty() && reopened(&sheet).duty().is_example());
        let key = kind.form().fields().find(|field| field.range().is_some()).unwrap().key;
        sheet.edit(kind.form(), |duty| duty.set_text(key, "3"));
        assert_eq!(sheet.link().machine().pairs, [(key.to_owned(), "3".to_owned())]);
    }
}

#[test]
fn a_duty_that_follows_from_an_example_stays_one() {
    assert!(reopened(&open(&format!("{MARLAND}&example=true"))).duty().is_example());
    assert!(!open(MARLAND).duty().is_example());
}

#[test]
fn all_that_was_entered_is_in_the_link() {
    let address = format!(
        "{RING}&reference=PO-17&builder.weights.0.weight_kn=1.5&builder.weights.0.weight_kn.or=1500\
         &wear.first_0_mm=0.2&tag=CR-1&use.series=kaydon-mt&request.fast-backstop.remarks=x&lang=en&units=metric"
    );
    assert_eq!(open(&address).link().fragment(), address);
    assert_eq!(open(&address).doubt().map(|(form, _)| form.id), Some(load_builder::FORM.id));
}

#[test]
fn clearing_keeps_only_the_project_and_the_view() {
    let mut sheet = crane();
    [("project", "Mill"), ("tag", "CR-1"), ("part", "MTE-415")].iter().for_each(|(key, value)| sheet.set(key, value));
    assert_eq!(sheet.cleared().link().fragment(), "#/slewing?project=Mill&part=MTE-415&lang=en&units=metric");
    assert!(reopened(&sheet.cleared()).duty().is_blank());
}

#[test]
fn any_change_to_the_weights_cases_marks_the_answers_until_they_are_used_or_set_aside() {
    assert!(!crane().has_unused_weights() && crane().used_weights().is_some());
    for change in
        [("gear_torque_knm", "5"), ("gear_torque_knm", ""), ("test_percent", ""), ("weights.0.weight_kn", "x")]
    {
        let mut sheet = crane();
        weigh(&mut sheet, &[change]);
        assert!(reopened(&sheet).has_unused_weights() && sheet.used_weights().is_none(), "{change:?}");
        sheet.set_weights_aside();
        assert!(!reopened(&sheet).has_unused_weights(), "{change:?}");
    }
}

#[test]
fn a_stated_case_may_go_further_than_its_weights_but_not_differ() {
    for (path, text, is_marked) in
        [("load_cases.1.gear_torque_knm", "25", false), ("load_cases.1.moment_knm", "12", true)]
    {
        let mut sheet = crane();
        sheet.edit(Kind::Slewing.form(), |duty| duty.set_text(path, text));
        assert_eq!(sheet.has_unused_weights(), is_marked, "{path}");
    }
}

#[test]
fn weights_that_balance_give_no_moment() {
    // 3 × 1.1 and 11 × 0.3 differ in their last bit.
    let mut sheet = open(&format!(
        "{RING}&builder.weights.0.weight_kn=3&builder.weights.0.radius_m=1.1\
         &builder.weights.1.weight_kn=11&builder.weights.1.radius_m=-0.3"
    ));
    sheet.use_weights();
    assert_eq!(sheet.duty().rows(&LOAD_CASES)[0].base_number(&MOMENT), Some(0.0));
}

#[test]
fn the_quantity_is_the_questionnaires_own_where_there_is_one() {
    for (address, key) in [(MARLAND, "order_quantity"), (super::TRAIN, "quantity")] {
        let mut sheet = open(address);
        sheet.set_quantity("4");
        assert_eq!((sheet.link().get(key), reopened(&sheet).quantity().as_str()), (Some("4"), "4"));
    }
}

#[test]
fn a_trains_open_question_is_asked_again_in_each_position() {
    let train = Link::parse(&super::TRAIN.replace("power_kw=75", "power_kw=1.5&power_kw.or=1500"));
    let duty = open(&train.fragment()).duty().duty().unwrap();
    let positions = select(Catalog::built_in(), &duty, Depth::Picks).positions;
    assert_eq!(positions.len(), 4);
    for position in &positions {
        let link = Link::to_position(Catalog::built_in(), &train, position, Format::default());
        let (_, doubt) = open(&link.fragment()).doubt().unwrap();
        assert!((doubt.readings[1].0 / doubt.readings[0].0 - 1000.0).abs() < 1e-6, "{}", position.id());
    }
}

#[test]
fn what_refers_a_position_or_is_open_in_its_machine_is_asked_in_its_own_calculator() {
    let asked = |stated: &str| {
        let belt = "conveyor?capacity_tph=360&belt_width_mm=800&belt_speed_mps=2&pulley_mm=500&motor_speed_rpm=1480\
                    &stall_torque_percent=200&sections.0.length_m=400&";
        let train = Link::parse(&[belt, stated].concat());
        let duty = open(&train.fragment()).duty().duty().unwrap();
        let slow_backstop = &select(Catalog::built_in(), &duty, Depth::Picks).positions[3];
        let link = Link::to_position(Catalog::built_in(), &train, slow_backstop, Format::default());
        open(&link.fragment()).duty().questions().iter().map(|it| it.render(Format::default())).collect::<String>()
    };
    assert_eq!(asked("sections.0.lift_m=60"), "");
    assert!(asked("sections.0.lift_m=-60").contains("needs a brake"));
    assert!(asked("sections.0.lift_m=60&power_kw=30").contains("may be too small"));
    assert!(asked("sections.0.lift_m=60&secondary_power_kw=30").contains("more motors than this layout has"));
    assert!(asked("sections.0.lift_m=60&machine.question=Is it a belt").contains("Is it a belt"));
}

#[test]
fn motor_speed_and_ratio_give_a_backstops_shaft_speed_and_stay_in_its_link() {
    use crate::duty::{Kind, shaft_speed};
    let (form, format) = (Kind::Backstop.form(), crate::units::Format::default());
    let mut sheet = Worksheet::from_link(form, &Link::parse("backstop?power_kw=75&speed_rpm=55"), format);
    let mut speed_after = |key: &str, typed: &str| {
        sheet.edit(&shaft_speed::FORM, |drive| drive.set_text(key, typed));
        sheet = Worksheet::from_link(form, &sheet.link(), format);
        sheet.duty().entry("speed_rpm").text
    };
    assert_eq!(speed_after("motor_speed_rpm", "1750"), "55");
    assert_eq!(speed_after("ratio", "1:28"), "62.5");
    assert_eq!(speed_after("ratio", "1:"), "");
    assert_eq!(speed_after("ratio", "25"), "70");
}
