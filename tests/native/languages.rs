//! Spanish, whose numbers follow the region: Chile writes 1.750,5 and Peru 1,750.5.

use shaftwise::{Dimension, Duty, Locale, parse_quantity, select};

/// Marland's example, which asks for 29,952 N·m, with a factor that the high-speed series say they do not use.
const DUTY: &str = "#/backstop?power_kw=150&speed_rpm=55&stall_torque_percent=200&service_factor=1.15";

fn report(locale: Locale) -> serde_json::Value {
    serde_json::to_value(select(&Duty::from_link(DUTY).unwrap(), locale)).unwrap()
}

#[test]
fn any_spanish_tag_is_spanish_with_its_region_if_that_is_known() {
    for (tag, known) in [
        ("es", Some("es")),
        ("es-419", Some("es")),
        ("es-BR", Some("es")),
        ("ES_cl", Some("es-CL")),
        ("es-Latn-PE", Some("es-PE")),
        ("es-MX-u-nu-latn", Some("es-MX")),
        ("en-CL", Some("en")),
        ("pt-PT", Some("pt-BR")),
        ("est", None),
        ("", None),
    ] {
        assert_eq!(Locale::from_tag(tag).map(Locale::tag), known, "{tag}");
    }
}

#[test]
fn computed_and_fixed_numbers_take_the_regions_marks() {
    for (locale, torque, factor) in
        [(Locale::EsCl, "29.952", "1,75"), (Locale::EsPe, "29,952", "1.75"), (Locale::Es, "29\u{a0}952", "1,75")]
    {
        let words = report(locale).to_string();
        assert!(words.contains(&format!("Torque: {torque}\u{a0}N·m, para un límite de")), "{locale:?}");
        assert!(words.contains(&format!("un factor fijo de {factor},")), "{locale:?}");
    }
}

#[test]
fn no_spanish_text_writes_a_decimal_comma_of_its_own() {
    let shows_the_marks = ["-numbers", "#", "lists-screen-POINT", "lists-screen-COMMA", "lists-rows-row_too_wide"];
    for line in include_str!("../../locales/es.ftl").lines() {
        let has_comma =
            line.as_bytes().windows(3).any(|it| it[0].is_ascii_digit() && it[1] == b',' && it[2].is_ascii_digit());
        assert!(!has_comma || shows_the_marks.iter().any(|it| line.starts_with(it)), "write it as {{ 1.75 }}: {line}");
    }
}

#[test]
fn the_language_changes_no_code_or_verdict() {
    let outline = |locale| {
        let report = report(locale);
        let outline = |series: &serde_json::Value| {
            let codes: Vec<_> = series["notes"].as_array().unwrap().iter().map(|note| note["code"].clone()).collect();
            (series["status"].clone(), series["pick"]["part"].clone(), codes)
        };
        report["series"].as_array().unwrap().iter().map(outline).collect::<Vec<_>>()
    };
    assert_eq!(outline(Locale::EsCl), outline(Locale::En));
}

#[test]
fn the_region_decides_the_ambiguous_form_and_without_one_it_is_refused() {
    let speed = |text, locale| parse_quantity(text, Dimension::Speed, locale);
    assert_eq!([speed("1.750", Locale::EsCl), speed("1,750", Locale::EsPe)], [Ok(1750.0), Ok(1750.0)]);
    assert_eq!([speed("1,750", Locale::EsCl), speed("1.750", Locale::EsPe)], [Ok(1.75), Ok(1.75)]);
    for text in ["1.750", "1,750"] {
        let problem = &speed(text, Locale::Es).unwrap_err().problems(Locale::Es)[0];
        assert_eq!(problem.code, "ambiguous-number");
        assert!(problem.message.contains("1750\u{a0}rpm") && problem.message.contains("1,75\u{a0}rpm"), "{problem:?}");
    }
    for text in ["1750,5", "1750.5", "1.750,5", "1,750.5", "1 750,5"] {
        assert_eq!(speed(text, Locale::Es), Ok(1750.5), "{text}");
    }
}

#[test]
fn units_may_be_spelt_in_spanish() {
    for (text, dimension, value) in [
        ("2 1/2 pulg", Dimension::Length, 63.5),
        ("1.750 pulgadas", Dimension::Length, 44.45),
        ("10 pies", Dimension::Length, 3048.0),
        ("100 lb-pie", Dimension::Torque, 135.582),
        ("100 lbf·pulg", Dimension::Torque, 11.298),
        ("12 grados", Dimension::Angle, 12.0),
    ] {
        assert!((parse_quantity(text, dimension, Locale::Es).unwrap() - value).abs() < 1e-3, "{text}");
    }
}
