//! A duty leads with the same part wherever it is shown.

use super::*;
use crate::api::Report;
use crate::duty::Duty;
use crate::lists::screen::View;
use crate::project::{Link, Selection};
use crate::select::{Depth, Series, select};
use fastrand::Rng;
use std::collections::HashSet;

const ROWS: usize = 60;

type Answer = Option<(String, String)>;

fn between(rng: &mut Rng, low: f64, high: f64) -> f64 {
    (low * (high / low).powf(rng.f64())).round()
}

/// Each column has a heading, the share of the rows that fill it, and its range.
fn random_list(rng: &mut Rng, kind: &str, columns: &[(&str, f64, f64, f64)]) -> List {
    let mut lines = vec![columns.iter().fold("Tag".to_owned(), |line, column| format!("{line},{}", column.0))];
    for row in 0..ROWS {
        lines.push(columns.iter().fold(format!("M-{row}"), |line, &(_, share, low, high)| {
            if rng.f64() < share { format!("{line},{}", between(rng, low, high)) } else { line + "," }
        }));
    }
    answered(open(lines.join("\n")), &[("kind", kind)])
}

fn answer_of(series: Option<&Series>) -> Answer {
    Some((series?.table.id().to_owned(), series?.picked()?.row.name().to_owned()))
}

/// Having checked that the cards, the pinned bar, the API and a project agree on it.
fn leading(duty: &Duty) -> Answer {
    let (outcome, link) = (select(Catalog::built_in(), duty, Depth::Full), duty.link());
    let on_bar = answer_of(outcome.leading());
    assert_eq!(answer_of(outcome.ranked().first().copied()), on_bar, "the first card of {link}");
    let report = Report::new(&outcome, Locale::En.into());
    assert_eq!(report.leading, on_bar.as_ref().map(|(series, _)| series.as_str()), "the API on {link}");
    let pick = Selection::new("", &Link::parse(&link), "").unwrap().picks.remove(0);
    assert_eq!((!pick.part.is_empty()).then_some((pick.series, pick.part)), on_bar, "a project with {link}");
    on_bar
}

#[test]
fn a_row_leads_and_is_saved_with_the_part_that_its_calculator_shows_first() {
    let mut rng = Rng::with_seed(20);
    let (power, shaft) = (("Power (kW)", 1.0, 2.0, 300.0), ("Shaft (mm)", 0.5, 20.0, 160.0));
    let (speed, factor) = (("Speed (rpm)", 1.0, 30.0, 3000.0), ("Your own service factor", 1.0, 2.0, 3.0));
    let ring = [factor, ("Axial load (kN)", 1.0, 10.0, 900.0), ("Moment (kN·m)", 1.0, 5.0, 900.0)];
    for (kind, columns) in [
        ("backstop", &[power, speed, shaft, factor, ("Stall torque (%)", 0.9, 150.0, 250.0)][..]),
        ("freewheel", &[power, speed, shaft, factor]),
        ("coupling", &[power, speed, shaft, factor, ("gap_mm", 0.6, 20.0, 250.0)]),
        ("slewing", &ring),
    ] {
        let (mut list, mut view) = (random_list(&mut rng, kind, columns), View::default());
        list.advance(usize::MAX);
        view.results(&list, Locale::En.into());
        let (saved, mut leaders) = (view.savable(&list).0, HashSet::new());
        for (line, row) in list.lines().zip(rows(&list)) {
            let duty = list.judge(line).entry.duty.unwrap();
            let expected = leading(&duty);
            let listed = row["leading"].as_str().map(|id| (id.into(), row["picks"][id].as_str().unwrap().into()));
            assert_eq!(listed, expected, "the row of {}", duty.link());
            let for_bill = saved.iter().find(|it| row["tag"] == it.tag).map(|it| it.series.as_str());
            assert_eq!(for_bill, expected.as_ref().map(|(series, _)| series.as_str()), "saving {}", duty.link());
            leaders.extend(expected.map(|(series, _)| series));
        }
        assert!(leaders.len() > 1, "{kind}: {leaders:?}");
    }
}

#[test]
fn a_position_shows_and_bills_the_part_that_its_own_calculator_shows_first() {
    let (mut rng, mut answered) = (Rng::with_seed(21), 0);
    for _ in 0..20 {
        let [power, speed, ratio] =
            [(5.0, 200.0), (400.0, 3600.0), (2.0, 50.0)].map(|it| between(&mut rng, it.0, it.1));
        let layout = rng.choice(["single", "dual", "tandem"]).unwrap();
        let link = format!(
            "#/drive-train?machine=belt-conveyor&stall_torque_percent=200&incline_deg=12\
             &power_kw={power}&motor_speed_rpm={speed}&ratio={ratio}&layout={layout}"
        );
        let billed = Selection::new("", &Link::parse(&link), "").unwrap().picks;
        for (position, pick) in
            select(Catalog::built_in(), &Duty::from_link(&link).unwrap(), Depth::Full).positions.iter().zip(billed)
        {
            let alone = leading(&position.outcome.duty);
            assert_eq!(answer_of(position.leading()), alone, "{} of {link}", position.id());
            assert_eq!((!pick.part.is_empty()).then_some((pick.series, pick.part)), alone, "the bill of {link}");
            answered += usize::from(alone.is_some());
        }
    }
    assert!(answered > 60, "{answered}");
}
