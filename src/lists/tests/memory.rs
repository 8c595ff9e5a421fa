//! Answers that are kept, and given to the same list or to another.

use super::*;
use crate::list_messages::Memory;
use crate::units::{Format, UnitSystem};

const BARE: &str = "Tag,Machine,Power,Speed (rpm)\nTR-01,Belt conveyor,150,55";

fn memory_of(text: &str, answers: &[(&str, &str)]) -> Memory {
    answered(open(text), answers).memory(&Memory::default())
}

#[test]
fn what_the_first_format_stored_gives_the_same_duty() {
    let stored: Value = serde_json::from_str(include_str!("../../../tests/fixtures/kept-lists-v1.json")).unwrap();
    let memory: Memory = serde_json::from_value(stored["lists"][0]["memory"].clone()).unwrap();
    let mut list = open(BARE);
    list.restore(&memory.answers);
    // The shaft was typed as 6,5 in Portuguese and in inches.
    assert_eq!([values(&list, "power_kw"), values(&list, "shaft_mm")], [json!([150.0]), json!([165.1])]);
    assert_eq!(json!(list.memory(&memory)), stored["lists"][0]["memory"]);
}

#[test]
fn answers_serve_the_same_headings_in_another_row_but_not_their_decimal_mark() {
    let memory = memory_of(BARE, &[("headingRow", "1"), ("columnUnits.C", "kW"), ("decimal", ",")]);
    let mut next = open("North plant,,,\n,,,\nTAG,Machine,Power,Speed (rpm)\nTR-09,Belt conveyor,7.5,55");
    next.reuse(&memory).unwrap();
    assert_eq!((values(&next, "power_kw"), next.answers.decimal()), (json!([7.5]), None));
}

#[test]
fn answers_are_refused_where_the_columns_have_moved() {
    let mut next = open("Tag,Machine,Speed (rpm),Power\nTR-09,Belt conveyor,55,150");
    assert!(next.reuse(&memory_of(BARE, &[("columns.C", "power_kw"), ("columnUnits.C", "kW")])).is_err());
    assert!(next.answers.to_keep().is_empty());
}

#[test]
fn an_assumed_number_is_shown_in_the_units_and_the_language_of_the_page() {
    let list = answered(open("Tag,Speed (rpm)\nTR-01,55"), &[("assume.power_kw", "100")]);
    let shown = |locale, units| {
        let groups = list.setup(&Memory::default(), Format { locale, units }).groups;
        groups.into_iter().flat_map(|group| group.controls).find(|it| it.name == "assume.power_kw").unwrap().value
    };
    // 100 kW over 0.7457 kW/hp.
    assert_eq!([shown(Locale::En, UnitSystem::Us), shown(Locale::PtBr, UnitSystem::Us)], ["134.1", "134,1"]);
    assert_eq!((shown(Locale::En, UnitSystem::default()), values(&list, "power_kw")), ("100".into(), json!([100.0])));
}
