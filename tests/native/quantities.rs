//! Numbers as people type them.

use crate::support::assert_near;
use shaftwise::Dimension::{self, Force, Length, Power, Speed, Temperature, Torque};
use shaftwise::Locale::{En, PtBr};
use shaftwise::parse_quantity;

#[track_caller]
fn reads(dimension: Dimension, forms: &[&str], expected: f64) {
    for (typed, locale) in forms.iter().flat_map(|typed| [(typed, En), (typed, PtBr)]) {
        let value = parse_quantity(typed, dimension, locale).unwrap_or_else(|error| panic!("{typed}: {error}"));
        assert!((value - expected).abs() <= 1e-7 * expected.abs(), "{typed} in {locale:?} is {value}");
    }
}

#[test]
fn the_locale_decides_a_mark_before_three_digits() {
    for (typed, english, portuguese) in [("1.750", 1.75, 1750.0), ("1,750", 1750.0, 1.75), ("999.000", 999.0, 999e3)] {
        assert_eq!([En, PtBr].map(|locale| parse_quantity(typed, Speed, locale)), [Ok(english), Ok(portuguese)]);
    }
    assert_near(parse_quantity("1.200 kgfm", Torque, PtBr).ok(), 11_768.0, 0.5);
    assert_near(parse_quantity("12,000 lb-ft", Torque, En).ok(), 16_270.0, 0.5);
    assert_near(parse_quantity("12,000 lbf·in", Torque, En).ok(), 1356.0, 0.5);
}

#[test]
fn every_other_form_reads_the_same_in_both_locales() {
    reads(Speed, &["1 750", "1\u{a0}750", " 1750 ", "+1750", "1.75e3", "1750,000", "1750.000"], 1750.0);
    reads(Speed, &["1750rpm", "1750 r/min", "1750 1/min", "1750/min", "1750 min-1"], 1750.0);
    reads(Power, &["7,5", "7.5", "7.50", "7,5000"], 7.5);
    reads(Power, &["0,750", "0.750", ".750", "750 W"], 0.75);
    reads(Power, &["1.234,5", "1,234.5", "1 234,5"], 1234.5);
    reads(Torque, &["1.234.567", "1,234,567", "1 234 567"], 1_234_567.0);
}

#[test]
fn inches_take_fractions_and_never_group_thousands() {
    reads(Length, &["1.750 in", "1.750\"", "1,750 pol", "1¾″"], 44.45);
    reads(Length, &["2-7/16\"", "2 7/16 in", "2.7/16 pol", "Ø 2 - 7/16”"], 61.9125);
    reads(Length, &["2½\"", "2 ½ in"], 63.5);
    reads(Power, &["1/2 cv"], 0.367_749_375);
}

#[test]
fn units_convert_exactly() {
    reads(Power, &["250 cv", "250CV"], 183.874_687_5);
    reads(Power, &["250 hp", "250 HP"], 186.424_967_5);
    reads(Power, &["20 MW"], 20_000.0);
    reads(Torque, &["30 kNm", "30 kN·m", "30000 N.m"], 30_000.0);
    reads(Force, &["5 tf"], 49.033_25);
    reads(Force, &["1000 kgf"], 9.806_65);
    reads(Force, &["2000 lb"], 8.896_443_2);
    reads(Temperature, &["−10 °C", "-10", "14 °F"], -10.0);
    reads(Temperature, &["140 °F", "60ºC"], 60.0);
}

#[test]
fn what_cannot_be_read_is_refused_with_its_cause() {
    for (typed, dimension, code) in [
        ("  ", Power, "empty"),
        ("NaN", Power, "not-a-number"),
        ("inf", Power, "not-a-number"),
        ("1e999", Power, "not-finite"),
        ("1.316.6", Power, "malformed-number"),
        ("1,23,456", Power, "malformed-number"),
        ("12 34", Power, "malformed-number"),
        ("100-150", Power, "malformed-number"),
        ("--5", Power, "malformed-number"),
        ("12 mm", Power, "wrong-unit"),
        ("2 x 250", Power, "wrong-unit"),
        ("1750/1170", Speed, "bad-fraction"),
        ("2-7/16", Length, "bad-fraction"),
        ("27/16\"", Length, "bad-fraction"),
        ("1/0\"", Length, "bad-fraction"),
    ] {
        for locale in [En, PtBr] {
            assert_eq!(parse_quantity(typed, dimension, locale).unwrap_err().problems(locale)[0].code, code, "{typed}");
        }
    }
}
