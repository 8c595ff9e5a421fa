//! Physical invariants over every Omega row, and the application list.

use super::*;
use crate::catalog::{Catalog, OMEGA_APPLICATIONS, OMEGA_EXTENDED, OMEGA_LOAD_CLASSES, OMEGA_SPACER};
use crate::duty::Input;
use crate::duty::coupling::APPLICATION;
use crate::select::{general_facts, series_of};
use crate::text::matches_words;

fn parts() -> impl Iterator<Item = Omega> {
    series_of(Catalog::built_in(), crate::Kind::Coupling).into_iter().flat_map(|table| table.rows()).map(Omega)
}

#[test]
fn every_part_is_a_possible_body() {
    assert_eq!(
        series_of(Catalog::built_in(), crate::Kind::Coupling)
            .into_iter()
            .map(|table| table.rows().len())
            .collect::<Vec<_>>(),
        [15, 12, 13]
    );
    for it in parts() {
        let diameters = [it.min_bore(), it.max_bore(), it.hub_small_diameter(), it.hub_diameter(), it.outer_diameter()];
        assert!(diameters.is_sorted_by(|a, b| a < b), "{}", it.part());
        assert!(it.min_gap() < it.max_gap() && it.max_speed() <= top_speed(it), "{}", it.part());
        if let Some(length) = it.length() {
            assert!((it.max_gap() + 2.0 * it.hub_length() - length).abs().in_mm() <= 1.0, "{}", it.part());
        }
    }
}

#[test]
fn the_power_column_is_the_torque_rounded() {
    for part in parts() {
        let ratio = 9550.0 * part.power_per_speed().in_kw_per_rpm() / part.torque().in_nm();
        assert!((0.99..1.022).contains(&ratio), "{}: {ratio}", part.part());
    }
}

#[test]
fn larger_sizes_are_stronger_heavier_and_no_faster() {
    for table in series_of(Catalog::built_in(), crate::Kind::Coupling) {
        for (small, large) in table.rows().map(Omega).zip(table.rows().skip(1).map(Omega)) {
            assert!(small.torque() < large.torque() && small.max_bore() < large.max_bore(), "{}", large.part());
            assert!(small.max_speed() >= large.max_speed() && small.weight() <= large.weight(), "{}", large.part());
        }
    }
}

#[test]
fn a_size_is_the_same_in_every_series() {
    let body = |it: Omega| (it.torque(), it.min_bore(), it.max_bore(), it.outer_diameter(), it.hub_length());
    for part in parts() {
        let standard = OMEGA_STANDARD.rows().find(|standard| standard.size() == part.size()).unwrap();
        assert_eq!(body(part), body(standard), "{}", part.part());
        assert!(part.ring_speed().is_none_or(|speed| speed == standard.max_speed()), "{}", part.part());
    }
}

#[test]
fn two_sleeves_add_twice_what_one_does() {
    for part in OMEGA_EXTENDED.rows() {
        let plain = OMEGA_SPACER.find(part.part()).or(OMEGA_STANDARD.find(part.part())).unwrap();
        assert_eq!(part.base_gap(), Some(plain.max_gap()), "{}", part.part());
        assert_eq!(plain.max_gap() + 2.0 * sleeve_length(part), part.max_gap(), "{}", part.part());
    }
}

#[test]
fn every_application_is_offered_once_and_found_in_either_language() {
    let Input::Choice { choices, .. } = APPLICATION.input else { panic!("not a choice") };
    let choices = choices.all();
    assert_eq!(choices.len(), OMEGA_APPLICATIONS.rows().len() + OMEGA_LOAD_CLASSES.rows().len());
    assert!(choices.iter().all(|choice| choices.iter().filter(|other| other.id == choice.id).count() == 1));
    for query in ["britador minerio", "BRITADOR DE MINÉRIO", "stone crusher"] {
        let found = choices.iter().filter(|it| it.label.in_each_language().any(|name| matches_words(name, query)));
        assert_eq!(found.map(|choice| choice.id).collect::<Vec<_>>(), ["stone-crusher"], "{query}");
    }
}

#[test]
fn a_part_has_facts_with_no_duty() {
    let ids = |part: Omega| general_facts(part.0).facts().map(|fact| fact.id).collect::<Vec<_>>();
    let spacer = ids(OMEGA_SPACER.find("ES40-M").unwrap());
    assert!(spacer.contains(&"high_speed_ring") && spacer.contains(&"lubricant") && !spacer.contains(&"size_by_power"));
    assert!(!ids(OMEGA_STANDARD.find("E40-M").unwrap()).contains(&"high_speed_ring"));
}
