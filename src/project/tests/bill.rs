use super::{MARLAND, TRAIN, project, saved};
use crate::project::{Backstops, Bill, Link, Selection};
use crate::units::{Format, UnitSystem};

fn csv(selections: Vec<Selection>) -> Vec<String> {
    let text = Bill::of(&project("p", selections)).delimited(",", Format::default());
    text.lines().skip(1).map(str::to_owned).collect()
}

#[test]
fn parts_share_a_line_only_with_the_same_shaft_and_status() {
    let on = |tag, shaft| saved(tag, &format!("{MARLAND}&shaft_mm={shaft}"));
    let mut stale = on("D", 160);
    stale.link = stale.link.replace("power_kw=150", "power_kw=200");
    let selections = vec![on("A", 160), on("B", 150), Selection { quantity: 1200, ..on("C", 160) }, stale];
    let bill = Bill::of(&project("p", selections));
    let lines: Vec<_> = bill.lines.iter().map(|line| line.cells().map(|it| it.render(Format::default()))).collect();
    let lines: Vec<_> =
        lines.iter().map(|it| [0, 2, 5, 3, 7].map(|at| it[at].replace('\u{a0}', " ")).join("|")).collect();
    let expected =
        ["1201|ABC-1027|160 mm|Selected|A, C", "1|ABC-1027|150 mm|Selected|B", "1|ABC-1027|160 mm|Changed: review|D"];
    assert_eq!(lines, expected);
}

#[test]
fn a_part_with_a_condition_has_a_line_of_its_own_that_states_it() {
    let fan = "#/freewheel?machine=fan&power_kw=11&speed_rpm=150&overrun_rpm=900&shaft_mm=45";
    let on = |tag, more| Selection::new(tag, &Link::parse(&[fan, more].concat()), "vulkan-222").unwrap();
    let lines = csv(vec![on("A", ""), on("B", "&vertical_shaft=true")]);
    assert!(lines[0].ends_with(r#""A","""#), "{lines:?}");
    assert!(lines[1].ends_with(r#""B","A vertical shaft needs a special cover. Say so on the order.""#), "{lines:?}");
}

#[test]
fn a_position_of_a_drive_train_keeps_its_own_warning() {
    let lines =
        csv(vec![Selection { backstops: Backstops::Fast, ..Selection::new("A", &Link::parse(TRAIN), "").unwrap() }]);
    let warned: Vec<_> = lines.iter().map(|line| line.contains("If one breaks the load runs back")).collect();
    assert_eq!(warned, [false, false, true], "{lines:?}");
}

#[test]
fn a_line_names_the_checks_not_made_for_any_of_its_parts() {
    let pump = "#/coupling?application=centrifugal-pump&power_kw=30&speed_rpm=1750&shaft_mm=40&driven_shaft_mm=40";
    let on = |tag, more| Selection::new(tag, &Link::parse(&[pump, more].concat()), "omega-standard").unwrap();
    let names_temperature =
        |selections| csv(selections).iter().map(|line| line.contains("emperature")).collect::<Vec<_>>();
    assert_eq!(names_temperature(vec![on("A", "&ambient_c=20")]), [false]);
    assert_eq!(names_temperature(vec![on("A", "&ambient_c=20"), on("B", "")]), [true]);
}

#[test]
fn a_coupling_is_ordered_by_its_exact_bores_and_its_gap() {
    // 1-7/8 in and 1-9/16 in.
    let pump =
        "#/coupling?application=centrifugal-pump&power_kw=30&speed_rpm=1750&shaft_mm=47.625&driven_shaft_mm=39.6875";
    let on = |gap| Selection::new("", &Link::parse(&format!("{pump}&gap_mm={gap}")), "omega-spacer").unwrap();
    let bill = Bill::of(&project("p", vec![on(127), on(140)]));
    let shafts = |at: usize, format| bill.lines[at].cells()[5].render(format).replace('\u{a0}', " ");
    assert_eq!(shafts(1, Format::default()), "47.625 mm; driven 39.6875 mm; gap 140 mm");
    assert_eq!(
        shafts(0, Format { units: UnitSystem::Us, ..Format::default() }),
        "1.875 in; driven 1.5625 in; gap 5 in"
    );
}

#[test]
fn a_selection_without_a_part_keeps_a_line() {
    let lines = csv(vec![saved("A", &MARLAND.replace("150", "15000"))]);
    assert!(lines[0].starts_with(r#""1","Marland","","No fit","#), "{lines:?}");
}

#[test]
fn a_vulkan_part_has_its_ordering_code() {
    let selection = Selection::new("", &Link::parse(&format!("{MARLAND}&shaft_mm=160")), "vulkan-261").unwrap();
    let code = Bill::of(&project("p", vec![selection])).lines.remove(0).item.ordering_code.unwrap();
    assert!(code.render(Format::default()).contains("261"), "{code:?}");
}

#[test]
fn every_pick_of_a_train_is_counted_until_one_backstop_is_chosen() {
    let dual = Selection { quantity: 3, ..saved("T", &TRAIN.replace("single", "dual")) };
    let counts = |backstops| {
        let bill = Bill::of(&project("p", vec![Selection { backstops, ..dual.clone() }]));
        bill.lines.iter().map(|line| (line.quantity, line.item.is_alternative)).collect::<Vec<_>>()
    };
    // Each of the two drives has its own two couplings and its own backstop.
    assert_eq!(counts(Backstops::Both), [(6, false), (6, false), (6, true), (6, true)]);
    assert_eq!(counts(Backstops::Fast), [(6, false), (6, false), (6, false)]);
    let kept = |choice: Backstops| dual.picks.iter().rfind(|pick| choice.includes(pick)).unwrap().position.as_str();
    assert_eq!([Backstops::Fast, Backstops::Slow].map(kept), ["fast-backstop", "slow-backstop"]);
}

#[test]
fn a_tag_never_becomes_a_formula() {
    let cases = [
        ("=1+1", "'=1+1"),
        ("+A1", "'+A1"),
        ("-2", "'-2"),
        ("@SUM(A1)", "'@SUM(A1)"),
        ("\t=1", " '=1"),
        ("a;=1", "a;'=1"),
        ("a\r\nb", "a  b"),
        ("\"=1\"", "\"\"'=1\"\""),
        ("CV-01 a=b", "CV-01 a=b"),
    ];
    for (tag, cell) in cases {
        let lines = csv(vec![saved(tag, MARLAND)]);
        assert!(lines.len() == 1 && lines[0].contains(&format!(",\"{cell}\",")), "{lines:?}");
    }
}

#[test]
fn a_position_that_its_machine_referred_is_not_firm_when_saved_alone() {
    let lines = csv(vec![saved("A", &format!("{MARLAND}&shaft_mm=160&referral.question=It needs a brake."))]);
    assert!(lines[0].contains(r#""ABC-1027","Consult"#) && lines[0].contains("It needs a brake."), "{lines:?}");
}

#[test]
fn every_part_of_a_conveyor_states_what_was_assumed_of_its_profile() {
    let belt = "#/conveyor?capacity_tph=800&belt_width_mm=1000&belt_speed_mps=2.5&pulley_mm=630&motor_speed_rpm=1480\
                &stall_torque_percent=200&sections.0.length_m=200";
    let lines = csv(vec![Selection::new("A", &Link::parse(belt), "").unwrap()]);
    assert!(lines.len() > 1 && lines.iter().all(|line| line.contains("taken as level")), "{lines:?}");
}
