//! What a row shows, and what it takes to its calculator.

use super::*;
use crate::duty::Kind;
use crate::list_messages::Cell;
use crate::lists::screen::View;
use crate::project::{Link, Worksheet};
use crate::units::Format;

fn shown(text: &str) -> Vec<Vec<Cell>> {
    let (mut list, mut view) = (open(text), View::default());
    list.advance(usize::MAX);
    view.results(&list, Format::default());
    view.window(&list, 0, usize::MAX, Format::default())
}

fn opened(link: &str) -> Worksheet {
    Worksheet::from_link(Kind::Backstop.form(), &Link::parse(link), Format::default())
}

#[test]
fn a_pick_beside_a_part_that_was_not_judged_is_for_a_new_machine() {
    // The third has no stall torque, without which Marland judges nothing.
    let rows =
        format!("{EXAMPLE},ABC-900\n{EXAMPLE},Other make 7\nTR-03,Belt conveyor,150,55,160,,ABC-900\n{EXAMPLE},");
    let rows = shown(&format!("{HEADINGS},Installed part\n{rows}"));
    let said = rows.iter().map(|row| (row[1].small.starts_with("If new:"), row[2].small == "Not judged"));
    assert_eq!(said.collect::<Vec<_>>(), [(false, false), (true, true), (true, true), (false, false)]);
}

#[test]
fn a_guessed_word_is_asked_in_the_calculator_until_it_is_confirmed_or_changed() {
    let rows = shown(&format!("{HEADINGS}\nTR-01,Northern belt conveyor,150,55,160,200\n{EXAMPLE}"));
    assert!(opened(&rows[1][0].link).duty().questions().is_empty());
    let asked = opened(&opened(&rows[0][0].link).link().fragment()).duty().clone();
    assert!(asked.duty().is_ok());
    let question = "Column B, Driven machine: “Northern belt conveyor” was taken as “Belt conveyor”.";
    let said: Vec<_> = asked.questions().iter().map(|it| it.render(Format::default())).collect();
    assert_eq!(said, [format!("Not confirmed in the list. {question}")]);
    let (mut confirmed, mut changed, mut edited) = (asked.clone(), asked.clone(), asked);
    confirmed.settle_question();
    changed.set_text("machine", "bucket-elevator");
    edited.set_text("power_kw", "160");
    assert_eq!([confirmed, changed, edited].map(|draft| draft.questions().len()), [0, 0, 1]);
}

#[test]
fn a_column_that_is_not_used_yet_and_the_quantity_go_with_the_row() {
    let sheet = opened(&shown(&format!("{HEADINGS},SF,Quantity to order\n{EXAMPLE},1.15,3"))[0][0].link);
    assert_eq!((sheet.duty().questions().len(), sheet.quantity().as_str()), (1, "3"));
}

#[test]
fn a_conveyors_installed_backstop_opens_among_the_backstops_with_what_was_guessed() {
    let headings = "Tag,Machine,Length (m),Lift (m),Throughput (t/h),Belt speed (m/s),Belt width (mm),\
                    Pulley diameter (mm),Power (kW),Installed part";
    let rows = shown(&format!("{headings}\nCV-1,Northern belt conveyor,200,10,180,2,650,500,15,ABC-900"));
    let (drive, part) = (Link::parse(&rows[0][0].link), Link::parse(&rows[0][2].link));
    assert_eq!((drive.route.as_str(), drive.get("machine.question").is_some()), ("conveyor", true));
    assert_eq!(
        (part.route.as_str(), part.get("part"), part.get("power_kw")),
        ("backstop", Some("ABC-900"), Some("15"))
    );
    assert_eq!(opened(&rows[0][2].link).duty().questions().len(), 1);
}

#[test]
fn a_part_that_a_row_does_not_pass_is_not_passed_through_its_link() {
    let headings = "Tag,Length (m),Lift (m),Capacity (t/h),Belt width (mm),Belt speed (m/s),Pulley diameter (mm),\
Power (kW),Stall torque (%),Installed part";
    let row = |tag, lift, power| format!("\n{tag},260,{lift},900,1200,3.2,800,{power},200,ABC-1027");
    let rows =
        [row("A", "48", "200"), row("B", "", "200"), row("C", "48", ""), row("D", "48", "200"), row("D", "48", "200")];
    let rows = shown(&[headings, &rows.concat()].concat());
    let referred: Vec<_> = rows.iter().map(|row| opened(&row[2].link).duty().referral().is_some()).collect();
    assert_eq!(referred, [false, true, true, true, true]);

    let slow = shown(&format!("{HEADINGS},Installed part,Installed max speed (rpm)\n{EXAMPLE},ABC-1027,40"));
    let link = Link::parse(&slow[0][2].link);
    assert_eq!((link.get("part"), link.get("other_max_speed_rpm")), (None, Some("40")));
}

#[test]
fn confirming_a_duty_does_not_lift_its_machines_referral() {
    let mut draft = opened("#/backstop?power_kw=55&referral.question=Brake&list.question=Guess").duty().clone();
    (0..2).for_each(|_| draft.settle_question());
    assert_eq!((draft.questions().len(), draft.referral()), (1, Some("Brake")));
}
