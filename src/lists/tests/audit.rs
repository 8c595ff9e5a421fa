use super::*;
use crate::lists::export::FileType;
use crate::lists::summary::series_name;

fn audited(part: &str, shaft: &str) -> Value {
    one_row("kW\trpm\tStall torque (%)\tShaft (mm)\tInstalled part", &format!("150\t55\t200\t{shaft}\t{part}"))
}

#[test]
fn an_installed_part_is_judged_against_the_duty() {
    let enough = audited("Marland abc 1027", "160");
    assert_eq!((&enough["status"], &enough["installed"]["verdict"]), (&json!("selected"), &json!("pass")));
    assert!((enough["installed"]["usage"].as_f64().unwrap() - 29_952.0 / 37_710.0).abs() < 1e-4);

    let weak = audited("ABC-900", "");
    assert_eq!((&weak["status"], &weak["picks"]["marland-abc"]), (&json!("undersized"), &json!("ABC-1027")));
    let reason = "Installed ABC-900. Torque: 29,952\u{a0}N·m against a limit of 26,850\u{a0}N·m.";
    assert_eq!(weak["notes"][0]["message"], reason);

    assert_eq!(audited("ABC-1027", "200")["status"], "unsuitable");
}

#[test]
fn a_part_that_could_not_be_judged_never_looks_approved() {
    let unknown = audited("XYZ-1", "160");
    assert_eq!((&unknown["status"], codes(&unknown["problems"])), (&json!("check"), vec!["unknown-part"]));
    // Vulkan's method needs the machine, which this row lacks.
    let unjudged = audited("261-7", "160");
    assert_eq!((&unjudged["status"], &unjudged["installed"]["verdict"]), (&json!("needs-input"), &json!("unchecked")));
}

#[test]
fn an_incomplete_name_is_not_audited_but_gets_suggestions() {
    let row = one_row("Application\tkW\trpm\tInstalled coupling", "Centrifugal pump\t30\t1750\tOmega 20");
    assert_eq!((&row["status"], &row["installed"]), (&json!("check"), &Value::Null));
    let message = row["problems"][0]["message"].as_str().unwrap();
    assert!(message.contains("not audited. Similar names: E20-M") && !message.contains("120"), "{message}");
}

#[test]
fn a_row_may_say_that_nothing_is_installed() {
    for words in ["None", "não tem"] {
        let row = audited(words, "160");
        assert_eq!((&row["status"], &row["installed"]), (&json!("selected"), &Value::Null));
    }
}

#[test]
fn the_export_says_what_an_audit_left_unchecked() {
    let notes = |shaft: &str| {
        let mut list = open(format!("{HEADINGS},Installed part\n{},ABC-1027", EXAMPLE.replace("160", shaft)));
        String::from_utf8(list.export(FileType::Csv, Locale::En.into()).unwrap()).unwrap()
    };
    assert!(notes("").contains("Installed ABC-1027. Not checked: Bore"), "{}", notes(""));
    assert!(!notes("160").contains("Bore"));
}

#[test]
fn the_summary_counts_firm_and_provisional_picks_by_size() {
    // Two motors are referred to Marland; 2 × 75 kW is the torque of the example.
    let mut list =
        open(format!("{HEADINGS}\n{EXAMPLE}\n{EXAMPLE}\nTR-03,Belt conveyor,2 x 75,55,160,200\nTR-04,Fan,x,1,1,1"));
    assert_eq!((list.advance(3), list.advance(3)), (3, 4));
    let marland = list.summary().into_iter().find(|series| series.table.id() == "marland-abc").unwrap();
    let sizes: Vec<_> = marland.sizes.iter().map(|size| (size.part.name(), size.selected, size.provisional)).collect();
    assert_eq!(sizes, [("ABC-1027", 2, 1)]);
    assert_eq!(series_name(marland.table).render(Locale::En.into()), "Marland ABC");
}

#[test]
fn a_warning_of_the_calculator_reaches_the_row_once() {
    for installed in ["ABC-1027", ""] {
        let row = one_row(
            "kW\trpm\tStall torque (%)\tTemp. amb. (°C)\tInstalled part",
            &format!("150\t55\t200\t55\t{installed}"),
        );
        assert_eq!((&row["status"], row["notes"].as_array().unwrap().len()), (&json!("check"), 1), "{row}");
        assert!(row["notes"][0]["message"].as_str().unwrap().contains("confirm the lubricant"));
    }
}

#[test]
fn the_export_ends_with_the_load_on_the_installed_part() {
    // 29,952 N·m of 37,710 is 79.4 %.
    let mut list = open(format!("{HEADINGS},Installed part\n{EXAMPLE},ABC-1027"));
    let csv = String::from_utf8(list.export(FileType::Csv, Locale::En.into()).unwrap()).unwrap();
    assert!(csv.contains("% of its limit\"\r\n") && csv.ends_with(",80\r\n"), "{csv}");
}

#[test]
fn a_warning_on_every_firm_pick_reaches_the_row() {
    // 2 × 9550 · 11 / 150 = 1,401 N·m is over the 1,200 of size 40, which passes only for a short life.
    let headings = "power_kw\tspeed_rpm\toverrun_rpm\tmachine\tcycles";
    let row = one_row(headings, "11\t150\t300\tfan\t800000");
    assert_eq!((&row["status"], codes(&row["notes"])), (&json!("check"), vec!["passes-for-short-life"]));
    assert_eq!(one_row(headings, "11\t150\t300\tfan\t10000000")["status"], "selected");
}

#[test]
fn a_vendor_that_was_added_is_picked_and_audited() {
    let file = "Tag,Power (kW),Speed (rpm),Installed part\nTR-01,150,55,HB-30";
    let row = &rows(&List::open(&crate::example_vendor::catalog(), file.as_bytes(), Locale::En).unwrap())[0];
    // Twice 26,045 N·m is past the 30,000 of HB-30.
    assert_eq!((&row["status"], &row["picks"]["example-hb"]), (&json!("undersized"), &json!("HB-60")));
}
