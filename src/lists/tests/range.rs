//! Own series and other makes in a list.

use crate::lists::List;
use crate::lists::export::FileType;
use crate::range::tests::{example, loaded};
use crate::units::Locale;
use serde_json::{Value, json};

const PLANT: &str = "tag,machine,power_kw,speed_rpm,shaft_mm,stall_torque_percent,installed_part,\
other_torque_nm,other_max_speed_rpm,other_max_bore_mm
A,belt-conveyor,150,55,160,200,Acme 20,20000,100,180
B,belt-conveyor,150,55,160,200,Acme 40,40000,100,180
C,belt-conveyor,150,55,160,200,Acme 60,60000,100,180
D,belt-conveyor,150,55,160,200,HB-20,,,
";

fn plant() -> List {
    List::open(example().catalog, PLANT.as_bytes(), Locale::En).unwrap()
}

#[test]
fn an_overloaded_part_of_any_make_is_told_from_a_sound_one() {
    let list = plant();
    let rows: Vec<Value> = list.lines().map(|line| json!(list.row_report(line, Locale::En.into()))).collect();
    let brief =
        |row: &Value| json!([row["status"], row["installed"]["part"], row["installed"]["series"], row["problems"]]);
    let expected = [
        json!(["undersized", "Acme 20", "other", []]),
        json!(["consult", "Acme 40", "other", []]),
        json!(["selected", "Acme 60", "other", []]),
        json!(["undersized", "HB-20", "example-hb", []]),
    ];
    assert_eq!(rows.iter().map(brief).collect::<Vec<_>>(), expected);
    assert_eq!(rows[0]["notes"][1]["message"], "Its replacement among ours: Marland ABC-1027.");
}

#[test]
fn an_export_has_the_torque_of_each_method_that_the_range_shows() {
    let csv = plant().export(FileType::Csv, Locale::En.into()).unwrap();
    let mut reader = csv::Reader::from_reader(csv.as_slice());
    let (headings, row) = (reader.headers().unwrap().clone(), reader.records().next().unwrap().unwrap());
    let required: Vec<_> =
        headings.iter().zip(&row).filter(|(heading, _)| heading.contains("Required torque")).collect();
    // 26,045.5 N·m times 1.15 and 1.3, rounded up.
    assert_eq!(required.iter().map(|(_, torque)| *torque).collect::<Vec<_>>(), ["29953", "33860"]);
    assert!(required[1].0.ends_with("Example, HB holdbacks (own data) (N·m)"), "{}", required[1].0);
}

#[test]
fn a_nameplate_is_found_under_plain_headings() {
    for headings in [
        "Power (kW),Speed (rpm),Installed make,Installed rated torque (Nm),Installed max speed (rpm),Max bore (mm)",
        "Potência (kW),Rotação (rpm),Marca instalada,Torque nominal instalado (Nm),Rotação máxima instalada (rpm),Furo máximo (mm)",
    ] {
        let file = format!("{headings},stall_torque_percent\n150,55,Acme,20000,100,180,200\n");
        let list = List::open(example().catalog, file.as_bytes(), Locale::En).unwrap();
        let row = json!(list.row_report(list.line(0).unwrap(), Locale::En.into()));
        let read =
            ["other_make", "other_torque_nm", "other_max_speed_rpm", "other_max_bore_mm"].map(|key| &row["duty"][key]);
        assert_eq!(json!([row["status"], read]), json!(["undersized", ["Acme", 20000.0, 100.0, 180.0]]), "{headings}");
    }
}

#[test]
fn a_name_that_two_makers_share_is_audited_only_with_its_maker() {
    // 29,952 N·m is past Marland's ABC-900. The own method's 33,860 N·m is within the namesake's 80,000.
    let range = loaded(&[("series.0.parts.2.part", json!("ABC-900"))]);
    let audited = |name: &str| {
        let text = format!("{},Installed part\n{},{name}", super::HEADINGS, "A,Belt conveyor,150,55,130,200");
        let list = List::open(range.catalog, text.as_bytes(), Locale::En).unwrap();
        let row = json!(list.row_report(list.lines().next().unwrap(), Locale::En.into()));
        json!([row["status"], row["installed"]["series"]])
    };
    assert_eq!(audited("Marland ABC-900"), json!(["undersized", "marland-abc"]));
    assert_eq!(audited("Example ABC-900"), json!(["selected", "example-hb"]));
    assert_eq!(audited("ABC-900"), json!(["check", null]));
}

/// Marland's example, which ABC-1027 and 261-7 hold.
fn row_with(headings: &str, cells: &str) -> Value {
    let text = format!("{},{headings}\nA,Belt conveyor,150,55,160,200,{cells}", super::HEADINGS);
    let list = List::open(crate::catalog::Catalog::built_in(), text.as_bytes(), Locale::En).unwrap();
    json!(list.row_report(list.lines().next().unwrap(), Locale::En.into()))
}

#[test]
fn a_name_of_ours_under_another_make_is_not_our_part() {
    let audited = |cells| row_with("Installed part,Installed make", cells)["installed"]["series"].clone();
    assert_eq!(audited("261-7,Stieber"), Value::Null);
    assert_eq!(audited("261-7,Marland"), Value::Null);
    assert_eq!(audited("261-7,Vulkan do Brasil"), "vulkan-261");
    assert_eq!(audited("261-7,"), "vulkan-261");
}

#[test]
fn a_stated_limit_holds_for_a_part_of_ours_too() {
    let status = |cells| row_with("Installed part,other_max_speed_rpm,other_max_bore_mm", cells)["status"].clone();
    assert_eq!(status("ABC-1027,40,"), "unsuitable");
    assert_eq!(status("ABC-1027,,120"), "unsuitable");
    assert_eq!(status("ABC-1027,100,180"), "selected");
}

#[test]
fn a_column_that_may_be_of_the_installed_parts_nameplate_is_asked_about() {
    let status =
        |heading, cell| row_with(&format!("Installed part,{heading}"), &format!("ABC-1027,{cell}"))["status"].clone();
    for (heading, cell) in [
        ("Make", "Ringspann"),
        ("Fabricante", "Ringspann"),
        ("Nameplate torque (Nm)", "20000"),
        ("Largest bore (mm)", "100"),
        ("Installed bore (mm)", "100"),
        ("Speed limit (rpm)", "40"),
    ] {
        assert_eq!(status(heading, cell), "check", "{heading}");
    }
    assert_eq!(status("Motor make", "WEG"), "selected");
}
