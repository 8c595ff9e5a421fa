//! How many parts a row stands for.

use super::*;
use crate::lists::export::FileType;
use crate::lists::screen::View;

const BESIDE_POWER: &str = "Tag,Machine,Power (kW),Qty,Speed (rpm),Stall torque (%)\nTR-01,Belt conveyor,150,2,55,200";

fn with_quantities(heading: &str, cells: &[&str]) -> List {
    let rows: Vec<_> = cells.iter().map(|cell| format!("{EXAMPLE},\"{cell}\"")).collect();
    let mut list = open(format!("{HEADINGS},{heading}\n{}", rows.join("\n")));
    list.advance(usize::MAX);
    list
}

fn saved_quantities(list: &List) -> Vec<usize> {
    let mut view = View::default();
    view.results(list, Locale::En.into());
    view.savable(list).0.into_iter().map(|row| row.quantity).collect()
}

#[test]
fn a_quantity_counts_in_the_summary_and_the_project_and_changes_no_duty() {
    let list = with_quantities("Qtd. (pç)", &["2 sets", "03 un.", "4,00", ""]);
    assert_eq!(each(&list, "duty"), vec![example_duty(); 4]);
    assert_eq!(saved_quantities(&list), [2, 3, 4, 1]);
    let marland = list.summary().into_iter().find(|series| series.table.id() == "marland-abc").unwrap();
    assert_eq!((marland.sizes[0].selected, marland.rows), (10, (4, 0)));
    assert_eq!(warnings(&list), ["quantity-is-not-motors"]);
    assert!(warnings(&with_quantities("Backstop qty", &["2"])).is_empty());
}

#[test]
fn a_quantity_that_cannot_be_read_is_named_and_not_saved() {
    let list = with_quantities("Quantity to order", &["two", "0", "1.5", "1.000", "1+1", "10000"]);
    for row in rows(&list) {
        assert_eq!((&row["status"], codes(&row["problems"])), (&json!("check"), vec!["not-a-quantity"]));
    }
    assert!(saved_quantities(&list).is_empty());
}

#[test]
fn a_row_number_is_no_quantity_and_a_sum_is_no_machine() {
    assert_eq!(saved_quantities(&with_quantities("Nº", &["7"])), [1]);
    assert_eq!(open(format!("{HEADINGS},Qty\n{EXAMPLE},2\n,,,,,,2")).len(), 1);
}

#[test]
fn beside_the_power_it_may_count_the_motors() {
    let list = open(BESIDE_POWER);
    assert_eq!((warnings(&list)[0].as_str(), each(&list, "status")), ("column-doubtful", vec![json!("check")]));
    assert_eq!(values(&answered(list, &[("columns.D", "motors")]), "motors"), json!([2.0]));

    let mut list = answered(open(BESIDE_POWER), &[("columns.D", "quantity")]);
    let mut again = open(list.export(FileType::Csv, Locale::En.into()).unwrap());
    again.advance(usize::MAX);
    assert_eq!((saved_quantities(&again), warnings(&again)), (vec![2], vec![]));
}

#[test]
fn a_count_of_motors_is_never_taken_for_a_quantity() {
    for (heading, cell) in [("Qty (drive motors)", "2"), ("Qtd (motores elétricos)", "2"), ("Qty", "2 tandem")] {
        assert_eq!(each(&with_quantities(heading, &[cell]), "status"), ["check"], "{heading}");
    }
    assert_eq!(values(&with_quantities("Nº de motores (qtd)", &["2"]), "motors"), json!([2.0]));
    let two_tiers = "Tag,Machine,Main drive,,,Backstop,\n,,Qty,Voltage (V),Power (kW),Speed (rpm),Stall torque (%)\n\
        T1,Belt conveyor,2,440,150,55,200";
    let twice = "Tag,Qty,Machine,Power (kW),Qty,Speed (rpm),Stall torque (%)\nT1,1,Belt conveyor,150,2,55,200";
    for list in [two_tiers, twice, &BESIDE_POWER.replace("Qty", "Qty pcs")] {
        assert_eq!(each(&open(list), "status"), ["check"], "{list}");
    }
}
