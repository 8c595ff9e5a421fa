use super::*;
use crate::project::{Backstops, Link, Price, Selection};
use crate::range::{Offer, Range};
use crate::units::{Format, Locale};
use crate::workbook::Value;

/// Marland's example, which takes an ABC-1027. At 120 kW an ABC-900 will do.
const DUTY: &str = "#/backstop?speed_rpm=55&stall_torque_percent=200&power_kw=";

fn saved(link: &str, quantity: usize) -> Selection {
    let series = if link.starts_with(DUTY) { "marland-abc" } else { "" };
    Selection { quantity, ..Selection::new("CV-1", &Link::parse(link), series).unwrap() }
}

fn quote(project: &Project) -> Quotation {
    let offer = |part: &str, price, currency: &str| Offer {
        series: "marland-abc".into(),
        part: part.into(),
        price: Some(price),
        currency: currency.into(),
        ..Offer::default()
    };
    let offers = vec![offer("ABC-1027", 18_500.05, "BRL"), offer("ABC-900", 1_999.5, "CLP")];
    let range = Loaded::new(Range { offers, ..Range::default() }).unwrap();
    Quotation::new(project, &Bill::of(project), &range, Date::new(2026, 3, 31).unwrap())
}

fn sums(quotation: &Quotation) -> Vec<String> {
    quotation.sums().iter().map(|(_, sum, _)| sum.text(Format::default()).replace('\u{a0}', " ")).collect()
}

#[test]
fn each_currency_has_its_own_total_after_the_discount() {
    let selections = vec![saved(&[DUTY, "150"].concat(), 3), saved(&[DUTY, "120"].concat(), 2)];
    let mut project = Project { selections, ..Project::default() };
    project.quotation.discount_percent = Some(10.0);
    // 3 × 18,500.05 = 55,500.15, whose tenth of 5,550.015 rounds up. A peso has no cents, so 2 × 2,000.
    let expected = ["BRL 55,500.15", "BRL −5,550.02", "BRL 49,950.13", "CLP 4,000", "CLP −400", "CLP 3,600"];
    assert_eq!(sums(&quote(&project)), expected);
    let rows = quote(&project).rows(Format::default());
    assert!(rows.iter().any(|row| row.last() == Some(&Value::Money(49_950.13, 2))));
    assert!(rows.concat().iter().any(|it| matches!(it, Value::Text(text) if text.starts_with("Not checked"))));

    let price = Price { series: "marland-abc".into(), part: "ABC-900".into(), price: 1.005, currency: "BRL".into() };
    (project.quotation.discount_percent, project.quotation.prices) = (Some(250.0), vec![price]);
    assert_eq!(sums(&quote(&project)), ["BRL 55,502.17"]);
    assert_eq!(Money::new(1234.5, "BRL").text(Locale::PtBr.into()), "BRL\u{a0}1.234,50");
}

#[test]
fn a_part_that_fails_or_has_changed_gets_no_price() {
    let mut changed = saved(&[DUTY, "120"].concat(), 1);
    changed.link = [DUTY, "150"].concat();
    let (failing, unpriced) = (saved(&[DUTY, "150&part=ABC-900"].concat(), 1), saved(&[DUTY, "400"].concat(), 1));
    let quotation = quote(&Project { selections: vec![changed, failing, unpriced], ..Project::default() });
    let lines: Vec<_> = quotation.items.iter().map(|item| (item.price.clone(), item.exclusion)).collect();
    assert_eq!(lines, [text::CHANGED, text::NO_PART, text::ON_REQUEST].map(|why| (None, Some(why))));
    assert_eq!(quotation.totals, []);
}

#[test]
fn a_position_that_lacks_input_is_not_said_to_fail() {
    let train = "#/drive-train?power_kw=150&motor_speed_rpm=1760&ratio=32&series=marland-abc";
    let quotation = quote(&Project { selections: vec![saved(train, 1)], ..Project::default() });
    assert!(quotation.items.iter().any(|item| item.exclusion == Some(text::INCOMPLETE)));
    assert_eq!(quotation.totals, []);
}

#[test]
fn a_trains_two_backstops_are_not_both_charged() {
    let train = "#/drive-train?machine=belt-conveyor&power_kw=150&motor_speed_rpm=1760&ratio=32&stall_torque_percent=200\
                 &series=marland-abc";
    let mut project = Project { selections: vec![saved(train, 1)], ..Project::default() };
    assert!(quote(&project).items.iter().any(|item| item.exclusion == Some(text::ALTERNATIVE)));
    assert_eq!(quote(&project).totals, []);
    project.selections[0].backstops = Backstops::Slow;
    assert_eq!(sums(&quote(&project)), ["BRL 18,500.05"]);
}
