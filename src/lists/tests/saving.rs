//! What a list gives to a project.

use super::*;
use crate::lists::screen::View;
use crate::project::{Link, Selection};

const CRANE: &str = "Tag,Service factor,Axial load (kN),Moment (kN·m),Installed part";

/// The links that would be saved from the rows that `search` finds, with their series, and what is said of them.
fn saved(text: &str, search: &str) -> (Vec<(String, String)>, String) {
    let (mut list, mut view) = (open(text), View::default());
    list.advance(usize::MAX);
    view.set("search", search);
    view.results(&list, Locale::En.into());
    let (saved, said) = view.savable(&list);
    (saved.into_iter().map(|row| (row.link, row.series)).collect(), said.render(Locale::En.into()))
}

#[test]
fn the_load_cases_of_one_tag_are_saved_as_one_duty_even_if_a_filter_hides_some() {
    let list = format!("{CRANE}\nA,1.25,110,120,\nB,1.25,50,40,\nA,1.25,110,500,");
    assert_eq!(saved(&list, "").0.len(), 2);
    let (links, _) = saved(&list, "2");
    let link = Link::parse(&links[0].0);
    assert_eq!([0, 1].map(|case| link.get(&format!("load_cases.{case}.moment_knm"))), [Some("120"), Some("500")]);
}

#[test]
fn a_case_belongs_to_its_machine_however_its_tag_is_written_or_left_out() {
    // MTE-730 carries 60 kN·m with ease, and not 900.
    for tag in ["a", ""] {
        let list = format!("{CRANE}\nA,1.25,110,60,MTE-730\n{tag},1.25,110,900,");
        assert_eq!(each(&open(&list), "status"), ["selected", "undersized"]);
        let (links, _) = saved(&list, "");
        assert!(links.len() == 1 && links[0].0.contains("load_cases.1.moment_knm=900"), "{links:?}");
    }
}

#[test]
fn a_tag_is_left_out_if_one_of_its_cases_cannot_be_read_or_joined() {
    for (second, why) in [("A,1.25,110,heavy,", "no pick: no. 2."), ("A,1.5,110,500,", "disagree: no. 2.")] {
        let (links, said) = saved(&format!("{CRANE}\nA,1.25,110,120,\n{second}"), "");
        assert!(links.is_empty() && said.ends_with(why), "{said}");
    }
}

#[test]
fn a_row_with_a_guessed_number_is_left_out() {
    let (links, said) = saved(&format!("{HEADINGS}\n{EXAMPLE}\nTR-02,Belt conveyor,1.500,55,160,200"), "");
    assert!(links.len() == 1 && said.ends_with("guess: no. 3."), "{said}");
}

#[test]
fn a_ring_is_replaced_by_one_with_its_gear() {
    // In Kaydon's names, N is an internal gear.
    let (links, _) = saved(&format!("{CRANE}\nA,1.25,20,10,RK6-29N1Z"), "");
    let selection = Selection::new("", &Link::parse(&links[0].0), &links[0].1).unwrap();
    let saved = crate::select::find_any_parts(Catalog::built_in(), &selection.picks[0].part)[0];
    assert_eq!(saved.cell("gear"), crate::select::find_any_parts(Catalog::built_in(), "RK6-29N1Z")[0].cell("gear"));
}

#[test]
fn another_make_is_replaced_by_a_part_that_takes_its_bore() {
    // 60 kW would do with ABC-800, which takes no 180 mm.
    let file = "tag,machine,power_kw,speed_rpm,stall_torque_percent,other_torque_nm,other_max_bore_mm";
    let (links, _) = saved(&format!("{file}\nA,belt-conveyor,60,55,200,9000,180"), "");
    let selection = Selection::new("", &Link::parse(&links[0].0), &links[0].1).unwrap();
    assert_eq!(selection.picks[0].part, "ABC-1027");
}

#[test]
fn every_row_that_is_left_out_is_named() {
    // Nothing holds 9 MW at 5 rpm.
    let rows = "TR-02,Zorblat,150,55,160,200\nTR-03,Belt conveyor,9000,5,160,200";
    let (links, said) = saved(&format!("{HEADINGS}\n{EXAMPLE}\n{rows}"), "");
    assert_eq!(links.len(), 1);
    assert!(said.contains("guess: no. 3.") && said.ends_with("no pick: no. 4."), "{said}");
}
