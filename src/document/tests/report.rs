//! What a report says: its verdicts, its revisions and their differences, and the fitter's cards.

use crate::catalog::Catalog;
use crate::document::*;
use crate::duty::Kind;
use crate::project::{Date, Finding, FrozenSelection, Link, Report, Revision, Selection, TitleBlock};
use crate::select::{Depth, Outcome, Verdict, select};
use crate::text::Arg;
use crate::units::Format;

const MARLAND: &str = "#/backstop?machine=belt-conveyor&power_kw=150&speed_rpm=55&stall_torque_percent=200";
const TRAIN: &str =
    "#/drive-train?machine=belt-conveyor&power_kw=150&motor_speed_rpm=1760&ratio=32&stall_torque_percent=200";

fn words(arg: &Arg) -> String {
    arg.render(Format::default()).replace('\u{a0}', " ")
}

fn outcome(address: &str) -> Outcome {
    let link = Link::parse(address);
    let duty = link.draft(Kind::from_id(&link.route).unwrap().form(), Format::default()).duty().unwrap();
    let mut outcome = select(Catalog::built_in(), &duty, Depth::Full);
    link.apply_choices(&mut outcome);
    outcome
}

fn frozen(id: &str, address: &str, series: &str) -> FrozenSelection {
    FrozenSelection::new(&Selection { id: id.into(), ..Selection::new(id, &Link::parse(address), series).unwrap() })
}

fn revision(label: &str, selections: Vec<FrozenSelection>) -> Revision {
    Revision {
        id: label.into(),
        label: label.into(),
        date: Date::new(2026, 3, 1).unwrap(),
        description: String::new(),
        release: String::new(),
        title_block: TitleBlock::default(),
        selections,
    }
}

fn changes(before: Vec<FrozenSelection>, after: Vec<FrozenSelection>) -> Vec<String> {
    let line = |it: Difference| {
        let values = [it.before, it.after].map(|value| value.as_ref().map_or("–".into(), words));
        format!("{}: {}: {}", words(&it.place), words(&it.item), values.join(" → "))
    };
    differences(&revision("0", before), &revision("1", after)).into_iter().map(line).collect()
}

#[test]
fn every_position_is_summed_up_with_or_without_a_part() {
    let summaries = |address: &str| outcome(address).positions.iter().map(Summary::at).collect::<Vec<_>>();
    let all = summaries(TRAIN);
    let verdicts: Vec<_> = all.iter().map(|summary| summary.verdict).collect();
    assert_eq!(verdicts, [Verdict::Pass, Verdict::Fail, Verdict::Pass, Verdict::Pass]);
    assert!(!all[1].causes.is_empty() && all[0].causes.is_empty());
    let only_marland = summaries(&[TRAIN, "&series=marland-abc"].concat());
    assert_eq!((only_marland.len(), only_marland[0].verdict), (4, Verdict::Unchecked));
}

#[test]
fn a_doubted_lift_off_speed_is_checked_and_shown_as_the_trusted_one() {
    let train = outcome(TRAIN);
    let pick = train.positions[2].leading().unwrap().picked().unwrap();
    let check = pick.checks.iter().find(|check| check.rule.id == "lift-off").unwrap();
    // Printed: 440 rpm. 1.6 times that is 704.
    assert_eq!((pick.row.name(), check.limit), ("FXMS 86-25DX", Some(704.0)));
    assert!(words(&check.remark.clone().unwrap().into()).contains("440 rpm"));
}

#[test]
fn another_order_another_unit_and_a_price_are_no_change() {
    let [a, b] = ["a", "b"].map(|id| frozen(id, MARLAND, "marland-abc"));
    let retyped = frozen("a", &[MARLAND, "&power_kw.unit=cv&target_price=900"].concat(), "marland-abc");
    assert_eq!(changes(vec![a, b.clone()], vec![b, retyped]), [""; 0]);
}

#[test]
fn each_changed_input_is_named_down_to_a_cell_and_a_sixth_digit() {
    let ring =
        |rest| frozen("r", &["#/slewing?service_factor=1.25&load_cases.0.moment_knm=90", rest].concat(), "kaydon-mt");
    let found = changes(
        vec![ring("&load_cases.0.axial_kn=120")],
        vec![ring(
            "&load_cases.0.axial_kn=120.001&load_cases.1.axial_kn=5&load_cases.1.moment_knm=1&sheet.premises=No%20wind",
        )],
    );
    let expected = [
        "r: Premises: – → No wind",
        "r: Case 1, Axial load: 120 kN → 120.001 kN",
        "r: Case 2, Axial load: – → 5 kN",
        "r: Case 2, Moment: – → 1 kN·m",
    ];
    assert_eq!(found, expected);
}

#[test]
fn the_load_builders_inputs_are_named_too() {
    let crane = |seconds| {
        let weights = "builder.weights.0.weight_kn=30&builder.weights.0.radius_m=5&builder.weights.0.height_m=6";
        let duty = "#/slewing?service_factor=1.25&load_cases.0.axial_kn=30&load_cases.0.moment_knm=150";
        frozen("r", &format!("{duty}&{weights}&builder.speed_rpm=2&builder.start_time_s={seconds}"), "kaydon-mt")
    };
    assert_eq!(changes(vec![crane(4)], vec![crane(2)]), ["r: Time to reach speed: 4 s → 2 s"]);
}

#[test]
fn a_condition_that_comes_or_goes_is_given_in_words_while_this_release_has_them() {
    let plain = frozen("a", MARLAND, "marland-abc");
    let with = |code: &str| FrozenSelection {
        findings: vec![Finding { conditions: vec![code.into()], ..Finding::default() }],
        ..frozen("a", &[MARLAND, "&elastic_element=true"].concat(), "marland-abc")
    };
    let last = |before, after| changes(vec![before], vec![after]).pop().unwrap();
    assert!(last(plain.clone(), with("elastic-element")).starts_with("a: Conditions: – → An elastic element"));
    assert!(last(with("elastic-element"), plain.clone()).ends_with("Tell the vendor about it. → –"));
    assert_eq!(last(with("of-another-release"), plain), "a: Conditions: 1 → 0");
}

#[test]
fn a_position_that_comes_or_goes_is_a_change() {
    let [single, tandem] = ["", "&layout=tandem"].map(|layout| frozen("t", &[TRAIN, layout].concat(), ""));
    let count = |lines: Vec<String>, words| lines.iter().filter(|line| line.contains(words)).count();
    assert_eq!(count(changes(vec![single.clone()], vec![tandem.clone()]), "Part: – → "), 4);
    assert_eq!(count(changes(vec![tandem], vec![single]), ") → –"), 4);
}

#[test]
fn revisions_count_on_in_the_firms_way_and_are_issued_once() {
    assert_eq!(Report::default().next_label(), "0");
    for (labels, next) in [("0", "1"), ("A", "B"), ("R09", "R10"), ("Z", ""), ("Final", ""), ("1 0", "")] {
        let mut report = Report::default();
        labels.split(' ').chain(labels.split(' ')).for_each(|label| report.issue(&revision(label, Vec::new())));
        assert_eq!((report.revisions.len(), report.next_label().as_str()), (labels.split(' ').count(), next));
    }
}

#[test]
fn every_part_has_something_for_the_fitter_and_nothing_for_the_buyer() {
    for &kind in Kind::ALL {
        let outcome = outcome(&["#/", kind.id(), "?", kind.form().example].concat());
        for series in &outcome.series {
            for part in series.table.rows() {
                let fitting = Fitting::of(Subject::new(&outcome.duty, series, Some(part)));
                let titles: Vec<_> = fitting.groups.iter().map(|group| words(&group.title.into())).collect();
                let has = |title: crate::text::Text| fitting.groups.iter().any(|group| group.title == title);
                assert!(
                    has(crate::text::outcome::MOUNTING) && has(crate::text::outcome::CARE),
                    "{}: {titles:?}",
                    part.name()
                );
                assert!(!has(crate::text::backstop::facts::OPTIONS), "{}", part.name());
            }
        }
    }
}
