//! Lists from bytes to reports. Expected picks come from Marland's example: 150 kW, 55 rpm and 200 % need an ABC-1027.

mod audit;
mod cells;
mod conveyors;
mod doubts;
mod exports;
mod fuzzing;
mod headings;
mod kinds;
mod languages;
mod leading;
mod limits;
mod memory;
mod motors;
mod properties;
mod quantities;
mod questions;
mod range;
#[cfg(feature = "chart")]
mod range_tables;
mod saving;
mod screen;
mod seats;
mod shown;
mod text_files;
mod verdicts;
mod workbooks;
mod xlsx;

use super::List;
use crate::catalog::Catalog;
use crate::units::Locale;
use serde_json::{Value, json};

const HEADINGS: &str = "Tag,Machine,Power (kW),Speed (rpm),Shaft (mm),Stall torque (%)";
const EXAMPLE: &str = "TR-01,Belt conveyor,150,55,160,200";

fn example_duty() -> Value {
    json!({ "kind": "backstop", "machine": "belt-conveyor", "power_kw": 150.0, "speed_rpm": 55.0, "shaft_mm": 160.0,
        "stall_torque_percent": 200.0 })
}

fn open_in(locale: Locale, bytes: impl AsRef<[u8]>) -> List {
    List::open(Catalog::built_in(), bytes.as_ref(), locale)
        .unwrap_or_else(|cause| panic!("{}", cause.render(locale.into())))
}

fn open(bytes: impl AsRef<[u8]>) -> List {
    open_in(Locale::En, bytes)
}

/// The code of the reason for which a file is refused.
fn refusal(bytes: impl AsRef<[u8]>) -> String {
    List::open(Catalog::built_in(), bytes.as_ref(), Locale::En).err().expect("the file should be refused").code()
}

fn answered(mut list: List, answers: &[(&str, &str)]) -> List {
    let answers: Vec<_> = answers.iter().map(|(name, typed)| (name.to_string(), typed.to_string())).collect();
    list.answer(&answers, Locale::En.into());
    list
}

/// With the picks by series, as the JavaScript API gives them.
fn rows(list: &List) -> Vec<Value> {
    let legend = json!(list.legend());
    let keyed = |mut row: Value| {
        let letters = list.series().iter().zip(row["picks"].as_str().unwrap().chars()).enumerate();
        let pick = |at: usize, letter| (letter as usize).checked_sub('A' as usize).map(|it| &legend["picks"][at][it]);
        row["picks"] = letters.map(|(at, (table, letter))| (table.id(), json!(pick(at, letter)))).collect();
        row
    };
    list.lines().map(|line| keyed(json!(list.row_report(line, Locale::En.into())))).collect()
}

/// One member of every row.
fn each(list: &List, key: &str) -> Vec<Value> {
    rows(list).iter().map(|row| row[key].clone()).collect()
}

/// One field of every row's duty.
fn values(list: &List, field: &str) -> Value {
    each(list, "duty").iter().map(|duty| duty[field].clone()).collect()
}

fn codes(findings: &Value) -> Vec<&str> {
    findings.as_array().unwrap().iter().map(|finding| finding["code"].as_str().unwrap()).collect()
}

fn warnings(list: &List) -> Vec<String> {
    list.notices().iter().map(|notice| notice.message.code()).collect()
}

/// The report of a list with one row; the separator is a tab.
fn one_row(headings: &str, cells: &str) -> Value {
    rows(&open(format!("Tag\t{headings}\nTR-01\t{cells}\n"))).remove(0)
}
