use super::*;
use crate::duty::backstop::FORM;
use crate::duty::common::{POWER, SHAFT, SPEED};
use crate::project::Link;
use crate::units::{CV, HP, INCH, Locale, UnitSystem};

const ENGLISH: Format = Format { locale: Locale::En, units: UnitSystem::Metric };
const PORTUGUESE: Format = Format { locale: Locale::PtBr, ..ENGLISH };
const US: Format = Format { units: UnitSystem::Us, ..ENGLISH };
const FORMATS: [Format; 4] = [ENGLISH, PORTUGUESE, US, Format { locale: Locale::PtBr, ..US }];

fn typed(format: Format, texts: &[(&str, &str)]) -> Draft {
    let mut draft = Draft::empty(&FORM, format);
    texts.iter().for_each(|(path, text)| draft.set_text(path, text));
    draft
}

fn reopened(draft: &Draft) -> Draft {
    let link = Link::parse(&Link::to_draft(draft).with_format(draft.format()).fragment());
    link.draft(&FORM, link.format(ENGLISH))
}

#[test]
fn switching_language_or_units_never_changes_a_value() {
    let texts = [
        ("power_kw", "1.250 cv"),
        ("speed_rpm", "1.750"),
        ("shaft_mm", "2-7/16\""),
        ("load_torque_nm", "12,345"),
        ("lift_m", "33,3333333333"),
        ("min_ambient_c", "−10"),
        ("machine", "fan"),
    ];
    let mut rng = fastrand::Rng::with_seed(3);
    for start in FORMATS.repeat(10) {
        let mut draft = typed(start, &texts);
        let stated = draft.read().unwrap();
        for _ in 0..8 {
            draft.set_format(FORMATS[rng.usize(..4)]);
            assert_eq!(draft.read().unwrap(), stated);
        }
    }
}

#[test]
fn a_new_language_rewrites_only_what_it_would_misread() {
    let mut draft = typed(PORTUGUESE, &[("speed_rpm", "1.750"), ("power_kw", "250 cv"), ("shaft_mm", "2.7/16\"")]);
    draft.set_format(ENGLISH);
    assert_eq!([SPEED.key, POWER.key, SHAFT.key].map(|key| draft.entry(key).text), ["1750", "250 cv", "2.7/16\""]);
}

#[test]
fn new_units_convert_the_text_and_an_edit_is_read_in_them() {
    let mut draft = typed(ENGLISH, &[("shaft_mm", "63.5")]);
    draft.set_format(US);
    assert_eq!(draft.entry("shaft_mm").text, "2.5");
    draft.set_text("shaft_mm", "5");
    assert_eq!(draft.read().unwrap().base_number(&SHAFT), Some(127.0));
}

#[test]
fn choosing_a_unit_keeps_the_typed_number() {
    let mut draft = typed(ENGLISH, &[("power_kw", "200")]);
    draft.set_unit("power_kw", &CV);
    assert_eq!(draft.entry("power_kw").text, "200");
    assert!((draft.read().unwrap().base_number(&POWER).unwrap() - 147.099_75).abs() < 1e-9);
}

#[test]
fn bad_text_survives_a_switch_and_a_reload() {
    let texts = [("power_kw", "1.316.6"), ("speed_rpm", "<b>&=#%+ x"), ("shaft_mm", "2-7/"), ("cycles", "-3")];
    let mut draft = typed(US, &texts);
    for format in FORMATS {
        draft.set_format(format);
        draft = reopened(&draft);
        assert_eq!(texts.map(|(path, _)| draft.entry(path).text), texts.map(|(_, text)| text));
        assert_eq!(draft.read().unwrap_err().len(), 4);
        assert_eq!(draft.entry("power_kw").unit_for(POWER.range().unwrap(), format), &HP);
    }
}

#[test]
fn a_link_keeps_the_text_and_the_units_that_were_typed() {
    let draft = reopened(&typed(PORTUGUESE, &[("power_kw", "7,5 cv"), ("shaft_mm", "2-7/16\"")]));
    let shown = |path| (draft.entry(path).text, draft.entry(path).unit);
    assert_eq!(shown("power_kw"), ("7,5 cv".to_owned(), Some(&CV)));
    assert_eq!(shown("shaft_mm"), ("2-7/16\"".to_owned(), Some(&INCH)));
}

#[test]
fn stray_keys_stay_in_the_link_and_block_the_answer_until_dismissed() {
    let mut draft = reopened(&Link::parse("#/backstop?power_kw=150&motrs=2").draft(&FORM, ENGLISH));
    assert_eq!(Link::to_draft(&draft).fragment(), "#/backstop?power_kw=150&motrs=2");
    assert!(draft.has_strays() && draft.duty().is_err());
    draft.dismiss_strays();
    assert_eq!(draft.read().unwrap().base_number(&POWER), Some(150.0));
}

#[test]
fn every_calculator_opens_on_a_valid_example() {
    for (kind, format) in Kind::ALL.iter().flat_map(|kind| FORMATS.map(|format| (kind, format))) {
        assert_eq!(Draft::example(kind.form(), format).duty().unwrap().kind(), *kind);
    }
}

#[test]
fn a_converted_value_shows_five_digits_and_keeps_them_all() {
    // 150 / 0.74569987 = 201.1533 hp, and 160 / 25.4 = 6.299213 in.
    let example = Draft::example(&FORM, US);
    assert_eq!(["power_kw", "shaft_mm"].map(|path| example.entry(path).text), ["201.15", "6.2992"]);
    for draft in [reopened(&example), example] {
        assert_eq!(draft.read(), Draft::example(&FORM, ENGLISH).read());
    }
    let stated = reopened(&typed(US, &[("shaft_mm", "10-7/16"), ("power_kw", "1234.567")]));
    assert_eq!(["shaft_mm", "power_kw"].map(|path| stated.entry(path).text), ["10-7/16", "1234.567"]);
}

#[test]
fn a_ratio_may_be_written_against_one_and_no_other_number_may() {
    use crate::duty::drive_train::{FORM, RATIO};
    let read = |path, text| {
        let mut draft = Draft::example(&FORM, PORTUGUESE);
        draft.set_text(path, text);
        draft.read().map(|record| record.base_number(&RATIO).unwrap()).map_err(|problems| problems[0].cause.code())
    };
    for (text, ratio) in [
        ("32:1", 32.0),
        (" 31,5 : 1 ", 31.5),
        ("1:1", 1.0),
        ("32", 32.0),
        ("1:28", 28.0),
        ("i = 28", 28.0),
        ("i=1:28", 28.0),
    ] {
        assert_eq!(read("ratio", text), Ok(ratio), "{text}");
    }
    for text in ["1:", "1:32:1", "64:2", "32:", ":1", "32:1:1", "32:10"] {
        assert_eq!(read("ratio", text), Err("bad-ratio".to_owned()), "{text}");
    }
    assert_eq!(read("ratio", "0,5:1"), Err("too-small".to_owned()));
    assert_eq!(read("gearbox_efficiency", "0,9:1"), Err("unexpected-unit".to_owned()));
}

#[test]
fn only_a_reading_far_below_the_other_is_in_doubt() {
    let doubt = |draft: &Draft| draft.doubt().map(|it| (it.readings[0].0, it.readings[1].0));
    let mut draft = Draft::example(crate::duty::Kind::Backstop.form(), Format::default());
    let power = crate::units::Dimension::Power;
    // The example's 150 kW, with other units chosen for the same digits.
    for (unit, expected) in [("cv", None), ("W", Some((0.15, 150.0))), ("kW", None)] {
        draft.set_unit("power_kw", power.find_unit(unit).unwrap());
        assert_eq!(doubt(&draft), expected, "{unit}");
    }
    for (typed, expected) in [("1.250", Some((1.25, 1250.0))), ("1,250", None), ("1.25", None)] {
        draft.set_text("power_kw", typed);
        assert_eq!(doubt(&draft), expected, "{typed}");
        let mut translated = draft.clone();
        translated.set_format(Format { locale: crate::Locale::PtBr, units: crate::UnitSystem::Us });
        assert_eq!(doubt(&translated), expected, "{typed} in another format");
    }
}

#[test]
fn a_low_speed_that_reads_as_a_high_one_is_in_doubt_unless_motors_turn_so() {
    for (text, expected) in
        [("5.625", Some(5.625)), ("2.125", Some(2.125)), ("1.750", None), ("3.560", None), ("5625", None)]
    {
        let doubt = typed(PORTUGUESE, &[("speed_rpm", text)]).doubt();
        assert_eq!(doubt.map(|it| it.readings[1].0), expected, "{text}");
    }
}

#[test]
fn a_doubt_outlasts_any_switch_and_reload_until_it_is_settled() {
    for (start, field, text, other) in
        [(ENGLISH, &POWER.field, "1.500", 1500.0), (PORTUGUESE, &SPEED.field, "5.625", 5.625)]
    {
        let (mut draft, mut rng) = (typed(start, &[(field.key, text)]), fastrand::Rng::with_seed(5));
        for _ in 0..12 {
            draft = reopened(&draft);
            assert_eq!(draft.doubt().map(|it| it.readings[1].0), Some(other), "{text}");
            draft.set_format(FORMATS[rng.usize(..4)]);
        }
        draft.set_value(field, None, &Value::Number(draft.doubt().unwrap().readings[0].0));
        assert_eq!(reopened(&draft).doubt(), None);
    }
}

#[test]
fn a_links_text_never_changes_its_number() {
    let draft = Link::parse("#/backstop?power_kw=200&power_kw.typed=150").draft(&FORM, ENGLISH);
    assert_eq!(
        (draft.entry("power_kw").text.as_str(), draft.read().unwrap().base_number(&POWER)),
        ("200", Some(200.0))
    );
    assert!(Link::parse("#/backstop?power_kw=1.5&power_kw.or=many").draft(&FORM, ENGLISH).has_strays());
}

#[test]
fn a_form_reads_a_stall_torque_as_a_multiple_and_lock_ups_as_a_power_of_ten() {
    let read = |path: &str, text| typed(PORTUGUESE, &[(path, text)]).read().ok()?.base_number(FORM.field(path)?);
    for (text, percent) in
        [("2,4", Some(240.0)), ("2.400", Some(240.0)), ("240", Some(240.0)), ("2,4 %", None), ("24", None)]
    {
        assert_eq!(read("stall_torque_percent", text), percent, "{text}");
    }
    for (text, count) in
        [("10^7", Some(1e7)), ("2,5 x 10^6", Some(2.5e6)), ("5×10⁵", Some(5e5)), ("2^7", None), ("210^3", None)]
    {
        assert_eq!(read("cycles", text), count, "{text}");
    }
}

#[test]
fn a_test_load_that_names_only_the_excess_is_refused_and_the_whole_is_offered() {
    use crate::duty::load_builder::{FORM, TEST_LOAD};
    let range = TEST_LOAD.range().unwrap();
    for (text, offered) in [("25", Some(125.0)), ("1.25", Some(125.0)), ("125", None)] {
        let mut draft = Draft::example(&FORM, ENGLISH);
        draft.set_text(TEST_LOAD.key, text);
        assert_eq!(draft.entry(TEST_LOAD.key).reading(range, ENGLISH).unwrap().other, offered);
        assert_eq!(draft.read().is_ok(), offered.is_none());
    }
}
