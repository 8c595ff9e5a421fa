use super::*;
use crate::catalog::Catalog;
use crate::select::{Depth, select};

/// 400 m across and 30 m up, then 100 m level.
const HILL: &str = "sections.0.run_m=400&sections.0.lift_m=30&sections.1.length_m=100";

fn sizing(profile: &str) -> Sizing {
    let link = ["conveyor?capacity_tph=360&belt_width_mm=800&belt_speed_mps=2&", profile].concat();
    *select(Catalog::built_in(), &crate::Duty::from_link(&link).unwrap(), Depth::Picks).conveyor.unwrap()
}

fn worst(profile: &str) -> Profile {
    let sizing = sizing(profile);
    Profile::of(&sizing, worst_case(&sizing)).unwrap()
}

#[test]
fn the_material_lies_on_the_rising_section_at_its_true_slope() {
    let hill = worst(HILL);
    assert_eq!(hill.belt, "M0.00 6.00L80.00 0.00L100.00 0.00");
    assert_eq!(hill.material, "M0.00 6.00L80.00 0.00");
    let labels = hill.labels.iter().map(|(left, words)| (*left, words.render(Default::default())));
    assert_eq!(labels.collect::<Vec<_>>(), [(40.0, "1 · 4.3°".to_owned()), (90.0, "2".to_owned())]);
}

#[test]
fn the_arrow_points_the_way_that_the_load_moves_the_belt() {
    let arrow = |profile| worst(profile).motion.map(|it| (it.degrees.round(), it.is_unwanted));
    assert_eq!(arrow(HILL), Some((176.0, true)));
    assert_eq!(arrow("sections.0.run_m=400&sections.0.lift_m=-30"), Some((4.0, true)));
    assert_eq!(arrow("sections.0.run_m=400"), Some((0.0, false)));
    assert_eq!(Profile::of(&sizing("sections.0.run_m=400"), Case::Backstop).unwrap().motion, None);
}

#[test]
fn a_level_belt_and_an_upright_one_fit_the_sheet() {
    assert_eq!(worst("sections.0.length_m=50").belt, "M0.00 0.00L100.00 0.00");
    assert_eq!(worst("machine=bucket-elevator&lift_m=40").belt, "M50.00 60.00L50.00 0.00");
}

#[test]
fn friction_stands_left_of_zero_where_it_holds_the_belt() {
    let bars = bars(&sizing(HILL));
    let (full, stopped) = (&bars[1], &bars[3]);
    assert!((full.spans[3].0 + full.spans[3].1 - 100.0).abs() < 1e-9);
    assert_eq!((stopped.case, stopped.spans[1]), (Case::Backstop, (0.0, stopped.zero)));
    assert_eq!(stopped.spans[0].1, full.spans[0].1);
    assert!((stopped.net - stopped.spans[0].1).abs() < 1e-9);
}
