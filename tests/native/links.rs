//! Duties in links.

use crate::validation::problems;
use serde_json::{Value, json};
use shaftwise::Duty;

fn opened(query: &str) -> Value {
    serde_json::to_value(Duty::from_link(&format!("#/backstop?{query}")).unwrap()).unwrap()
}

/// People keep these links in their records, so the fixture only ever grows.
#[test]
fn links_of_version_1_still_open() {
    let fixture: Vec<Value> = serde_json::from_str(include_str!("../fixtures/links-v1.json")).unwrap();
    assert!(!fixture.is_empty());
    for case in fixture {
        let duty = Duty::read(&case["duty"]).unwrap();
        assert_eq!(Duty::from_link(case["link"].as_str().unwrap()), Ok(duty.clone()));
        assert_eq!(Duty::from_link(&duty.link()), Ok(duty));
    }
}

#[test]
fn a_link_spells_fields_as_json_does() {
    let duty = json!({ "kind": "backstop", "speed_rpm": 1750, "power_kw": 1.125, "dust": true, "ambient_c": -5 });
    assert_eq!(Duty::read(&duty).unwrap().link(), "#/backstop?power_kw=1.125&speed_rpm=1750&dust=true&ambient_c=-5");
}

#[test]
fn language_and_units_never_change_a_links_numbers() {
    for settings in ["lang=pt-BR", "units=us", "power_kw.unit=cv", "lang=xx&units=yy"] {
        assert_eq!(opened(&format!("power_kw=1.750&{settings}"))["power_kw"], 1.75, "{settings}");
        assert_eq!(opened(&format!("power_kw=7,5&{settings}"))["power_kw"], 7.5, "{settings}");
    }
}

#[test]
fn a_hand_written_value_may_carry_its_unit() {
    assert_eq!(opened("shaft_mm=2+1%2F2%22")["shaft_mm"], 63.5);
    assert_eq!(opened("cycles=1e+6")["cycles"], 1e6);
}

#[test]
fn a_mangled_link_names_each_bad_key() {
    let link = "#/backstop?power_kw=15%0&speed_rpm=NaN&machine=belt-conv&dust=1&pwr=3&shaft_mm.unit=kW&%FF";
    let expected = [
        "dust wrong-type",
        "machine unknown-id",
        "power_kw wrong-unit",
        "pwr unknown-key",
        "shaft_mm.unit unknown-key",
        "speed_rpm not-a-number",
        "\u{fffd} unknown-key",
    ];
    assert_eq!(problems(Duty::from_link(link)), expected);
    assert_eq!(problems(Duty::from_link("#/backstp?power_kw=1")), ["kind not-one-of"]);
}

#[test]
fn a_repeated_key_is_refused_unless_it_agrees() {
    assert_eq!(problems(Duty::from_link("#/backstop?power_kw=150&power_kw=15")), ["power_kw repeated-key"]);
    assert_eq!(opened("power_kw=150&&power_kw=150.0&shaft_mm="), json!({ "kind": "backstop", "power_kw": 150.0 }));
}
