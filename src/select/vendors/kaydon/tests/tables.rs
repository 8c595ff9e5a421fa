//! Physical invariants over every Kaydon row. Only a recorded erratum excuses one.

use crate::catalog::{Catalog, KAYDON_BOLTS, KAYDON_DERIVED_BOLTS, KAYDON_KH, KAYDON_MT, KAYDON_XT, Table};
use crate::select::vendors::kaydon::{Ring, gear};
use crate::select::{general_facts, series_of};
use crate::units::{Format, Length};
use std::f64::consts::PI;

fn rings() -> impl Iterator<Item = &'static Ring> {
    series_of(Catalog::built_in(), crate::Kind::Slewing).into_iter().flat_map(|table| Ring::all_in(table))
}

fn ring(table: &'static Table, name: &str) -> &'static Ring {
    Ring::of(table.find(name).unwrap()).unwrap()
}

#[track_caller]
fn holds(column: &str, invariant: impl Fn(&Ring) -> Option<bool>) {
    let excused = |ring: &Ring| ring.part.0.errata().any(|erratum| erratum.column == column);
    assert!(rings().any(|ring| invariant(ring) == Some(true)));
    let broken: Vec<_> =
        rings().filter(|it| invariant(it) == Some(false) && !excused(it)).map(|it| it.part.part()).collect();
    assert!(broken.is_empty(), "{column}: {broken:?}");
}

#[test]
fn every_row_is_a_ring_with_bolts_for_its_holes() {
    assert_eq!(rings().count(), 242);
    holds("", |ring| {
        Some([&ring.outer_bolts, &ring.inner_bolts].iter().all(|it| it.thread.is_some() != it.hole.is_some()))
    });
    for circle in rings().flat_map(|ring| [&ring.outer_bolts, &ring.inner_bolts]) {
        assert!(circle.hole.is_none_or(|hole| (1.02..1.19).contains(&(hole / circle.bolt.bolt_diameter()))));
        assert!(circle.diameter.is_none_or(|it| PI * it / circle.holes > 2.0 * circle.bolt.bolt_diameter()));
    }
}

#[test]
fn diameters_are_in_order() {
    let clear = |ring: &Ring| ring.outer_bolts.bolt.bolt_diameter().min(ring.inner_bolts.bolt.bolt_diameter());
    holds("outer_bolt_circle", |it| {
        Some(it.outer_bolts.diameter.is_some_and(|circle| circle + clear(it) < it.part.outer_diameter()))
    });
    holds("inner_bolt_circle", |it| {
        Some(it.inner_bolts.diameter.is_some_and(|circle| circle - clear(it) > it.part.bore()))
    });
    holds("inner_bolt_circle", |it| Some(it.inner_bolts.diameter? + 2.0 * clear(it) < it.outer_bolts.diameter?));
    holds("outer_step", |it| {
        Some((Length::mm(1000.0 * it.raceway.in_metres())..=it.part.outer_diameter()).contains(&it.part.outer_step()?))
    });
    holds("inner_step", |it| {
        Some((it.part.bore()..Length::mm(1000.0 * it.raceway.in_metres())).contains(&it.part.inner_step()?))
    });
    holds("height", |it| {
        let (outer, inner) = (it.part.outer_height()?, it.part.inner_height()?);
        Some((outer.max(inner)..outer + inner).contains(&it.part.height()?))
    });
}

#[test]
fn gears_are_consistent() {
    holds("gear", |it| {
        let data = ["teeth", "pitch_diameter", "tooth_load"].map(|key| it.part.0.number(key));
        Some(data.iter().all(|cell| cell.is_some() == (it.part.gear() != "none")))
    });
    holds("pitch_diameter", |it| {
        let module = Length::mm(it.part.module().or(it.part.diametral_pitch().map(|pitch| 25.4 / pitch))?);
        Some((it.part.teeth()? * module - it.part.pitch_diameter()?).abs().in_mm() < 0.05)
    });
    holds("pitch_diameter", |it| {
        let pitch = it.part.pitch_diameter()?;
        Some(match it.part.gear() {
            "external" => (it.outer_bolts.diameter?..it.part.outer_diameter()).contains(&pitch),
            _ => (it.part.bore()..it.inner_bolts.diameter?).contains(&pitch),
        })
    });
}

#[test]
fn weights_and_ratings_suit_the_size() {
    holds("weight", |it| {
        let area = PI / 4.0 * (it.part.outer_diameter().in_mm().powi(2) - it.part.bore().in_mm().powi(2));
        Some((0.55..1.0).contains(&(it.part.weight().in_kg() / (area * it.part.height()?.in_mm() * 7.85e-6))))
    });
    // kN·m for each kg stays within about a decade, over ratings that span nearly five.
    holds("moment_rating", |it| Some((0.5..8.0).contains(&(it.ratings.moment.in_knm() / it.part.weight().in_kg()))));
    holds("dynamic_axial_rating", |it| {
        Some(it.dynamic?.axial <= it.ratings.axial && it.dynamic?.moment <= it.ratings.moment)
    });
}

#[test]
fn proof_loads_follow_the_stress_area() {
    let inch_pitches =
        [("1/2", 13.0), ("5/8", 11.0), ("3/4", 10.0), ("7/8", 9.0), ("1", 8.0), ("1 1/8", 7.0), ("1 1/4", 7.0)];
    let larger = [("1 3/8", 6.0), ("1 1/2", 6.0), ("1 3/4", 5.0), ("2", 4.5)];
    let metric = [("M6", 1.0), ("M8", 1.25), ("M10", 1.5), ("M12", 1.75), ("M16", 2.0), ("M20", 2.5), ("M24", 3.0)];
    let larger_metric = [("M27", 3.0), ("M30", 3.5), ("M36", 4.0), ("M39", 4.0), ("M42", 4.5)];
    for bolt in KAYDON_BOLTS.rows().chain(KAYDON_DERIVED_BOLTS.rows()) {
        let mut pitches = inch_pitches.iter().chain(&larger).chain(&metric).chain(&larger_metric);
        let (name, pitch) = pitches.find(|(name, _)| *name == bolt.bolt()).unwrap();
        let (megapascals, loss) =
            if name.starts_with('M') { (830.0, 0.9382 * pitch) } else { (827.37, 0.9743 * 25.4 / pitch) };
        let expected = megapascals * PI / 4.0 * (bolt.bolt_diameter().in_mm() - loss).powi(2) / 1000.0;
        assert!((bolt.proof_load().in_kn() / expected - 1.0).abs() < 0.003, "{name}");
    }
}

#[test]
fn pinions_and_backlash_are_those_of_the_tables() {
    let pinions = |ring| gear::pinions(ring).map(|pinion| pinion.pinion()).collect::<Vec<_>>();
    assert_eq!(pinions(ring(&KAYDON_MT.table, "MTE-324X")), ["39201001"]);
    assert_eq!(pinions(ring(&KAYDON_MT.table, "MTE-705")), ["39200003", "39200004"]);
    // Every geared RK and HS, and MTE-145 to MTE-705.
    assert_eq!(rings().filter(|ring| !pinions(ring).is_empty()).count(), 14 + 14 + 21);
    let thousandths = |name| {
        gear::backlash(ring(&KAYDON_XT.table, name))
            .map(|(low, high)| [low, high].map(|it| (it.in_mm() / 0.0254).round()))
    };
    assert_eq!(thousandths("16299001"), Some([18.0, 29.0]));
    assert_eq!([thousandths("16305001"), thousandths("16304001")], [None, None]);
}

#[test]
fn advice_reaches_the_rings_that_it_concerns() {
    let reached = |id: &str| rings().filter(|ring| general_facts(ring.part.0).facts().any(|it| it.id == id)).count();
    assert_eq!(["preload", "runout", "pilots", "welding", "availability"].map(reached), [10, 10, 10, 242, 242]);
    assert_eq!(reached("setting_backlash"), rings().filter(|ring| ring.part.gear() != "none").count());
    let fact = |table, name, id| {
        let detail = general_facts(ring(table, name).part.0);
        detail.facts().find(|it| it.id == id).map(|it| it.value.render(Format::default()).replace('\u{a0}', " "))
    };
    assert_eq!(fact(&KAYDON_MT.table, "MTE-870", "availability").unwrap(), "Usually in stock.");
    assert!(fact(&KAYDON_XT.table, "16307001", "availability").unwrap().starts_with("Made to order"));
    // 0.002 and 0.003 in.
    let pilots = ["KH-225E", "KH-275P"].map(|name| fact(&KAYDON_KH.table, name, "pilots").unwrap());
    assert_eq!(pilots, ["+0 / −0.0508 mm", "+0 / −0.0762 mm"]);
}

#[test]
fn every_ring_has_general_facts() {
    for ring in rings() {
        let detail = general_facts(ring.part.0);
        assert!(detail.facts().all(|fact| !fact.value.render(Format::default()).contains("NaN")));
        assert_eq!(detail.facts().any(|fact| fact.id == "backlash"), ring.part.gear() != "none");
    }
}
