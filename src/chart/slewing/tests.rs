use super::{drawing, load_chart};
use crate::catalog::{Catalog, KAYDON_MT, KAYDON_XT};
use crate::chart::{Shape, Stroke, Tone};
use crate::duty::Duty;
use crate::select::{Depth, Verdict, select, series_of};
use crate::units::Format;

const CRANE: &str = "#/slewing?service_factor=1.25&gear=external&load_cases.0.axial_kn=120&load_cases.0.radial_kn=8";

#[test]
fn the_chart_has_the_pick_its_neighbours_the_bolts_and_the_case() {
    let outcome = select(
        Catalog::built_in(),
        &Duty::from_link(&format!("{CRANE}&load_cases.0.moment_knm=140")).unwrap(),
        Depth::Full,
    );
    let chart = load_chart(&outcome, KAYDON_MT.table.find("MTE-415")).unwrap();
    let labels: Vec<_> =
        chart.marks.iter().filter_map(|it| Some(it.label.as_ref()?.render(Format::default()))).collect();
    assert_eq!(labels, ["MTE-324T", "MTE-470", "MTE-415", "1"]);
    let start =
        |tone, stroke| chart.marks.iter().find(|it| (it.tone, it.stroke) == (tone, stroke)).unwrap().points[0].1;
    // 159,200 ft-lb / 1.25; 40,100 lb / 3 × 20 × 17.75 in / 36; and 140 + 0.508 × 5 × 8 / 4.4.
    for (moment, expected) in [
        (start(Tone::Pick, Stroke::Solid), 172.68),
        (start(Tone::Plain, Stroke::Dashed), 178.71),
        (start(Tone::Duty, Stroke::Solid), 144.62),
    ] {
        assert!((moment - expected).abs() < 0.01, "{moment}");
    }
    assert!(chart.summary.render(Format::default()).contains("not Kaydon's curves"));
}

#[test]
fn the_band_lies_between_the_two_rules() {
    let link = format!("{CRANE}&load_cases.0.moment_knm=140&load_cases.0.gear_torque_knm=10");
    let outcome = select(Catalog::built_in(), &Duty::from_link(&link).unwrap(), Depth::Full);
    let chart = load_chart(&outcome, KAYDON_MT.table.find("MTE-415")).unwrap();
    let lower = chart.marks.iter().find(|it| (it.tone, it.stroke) == (Tone::Pick, Stroke::Dashed)).unwrap();
    // The pinion's 34.55 kN take 0.508 × 5 × 34.55 / 4.4 from 172.68, and 300 kN a further 0.508 × 1.35 × 300 / 4.4.
    for (point, expected) in lower.points.iter().zip([(0.0, 152.73), (300.0, 105.97)]) {
        assert!((point.0 - expected.0).abs() + (point.1 - expected.1).abs() < 0.01, "{point:?}");
    }
    // Less the 4.62 of the radial load: 152.73 − 18.70 and 172.68 − 13.85.
    let summary = chart.summary.render(Format::default()).replace('\u{a0}', " ");
    assert!(summary.contains("may take 129.4 kN·m, limited by its raceway. From there to 154.2 kN·m"), "{summary}");
}

#[test]
fn the_moment_that_the_chart_allows_is_the_one_at_which_the_checks_turn() {
    let part = KAYDON_XT.table.find("16307001").unwrap();
    let judged = |moment: f64| {
        let link = format!("#/slewing?service_factor=1&load_cases.0.axial_kn=40&load_cases.0.moment_knm={moment}");
        select(Catalog::built_in(), &Duty::from_link(&link).unwrap(), Depth::Full)
    };
    let summary = load_chart(&judged(100.0), Some(part)).unwrap().summary.render(Format::default());
    assert!(summary.contains("limited by its bolts") && !summary.contains("ask Kaydon"), "{summary}");
    let allowed: f64 = summary.split("may take ").nth(1).unwrap().split('\u{a0}').next().unwrap().parse().unwrap();
    let verdict = |moment| judged(moment).series.iter().find_map(|it| it.candidate(part)).unwrap().verdict;
    assert_eq!([verdict(allowed - 0.1), verdict(allowed + 0.1)], [Verdict::Pass, Verdict::Fail]);
}

#[test]
fn a_duty_that_nothing_fits_is_still_charted() {
    let outcome = select(
        Catalog::built_in(),
        &Duty::from_link(&format!("{CRANE}&load_cases.0.moment_knm=900000")).unwrap(),
        Depth::Full,
    );
    assert!(load_chart(&outcome, None).unwrap().marks.iter().any(|mark| mark.points == [(120.0, 900_000.0)]));
}

#[test]
fn every_ring_is_drawn_with_its_holes() {
    for part in series_of(Catalog::built_in(), crate::Kind::Slewing)
        .into_iter()
        .flat_map(|table| table.rows())
        .filter(|part| part.name() != "16323001")
    {
        let shapes = drawing(part).unwrap().shapes;
        let holes = shapes.iter().filter(|shape| matches!(shape, Shape::Circle(centre, ..) if *centre != (0.0, 0.0)));
        assert_eq!(holes.count() as f64, part.number("outer_holes").unwrap() + part.number("inner_holes").unwrap());
        assert!(shapes.iter().filter(|shape| matches!(shape, Shape::Label(..))).count() >= 12, "{}", part.name());
    }
}
