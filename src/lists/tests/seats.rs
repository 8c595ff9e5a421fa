//! Shaft and key. Marland's example stalls at 52,091 N·m, so 160 mm bears 64.8 MPa and needs 150. Its key is 40 × 22,
//! seated 13 deep: at 29,952 N·m, 2000 · 29,952 / (160 · 9 · 208) = 200 MPa, which needs 223.

use super::exports::EVERY_WAY;
use super::*;
use crate::lists::export::FileType;
use crate::lists::screen::View;
use crate::units::{Format, UnitSystem};

fn example_with(headings: &str, cells: &str) -> Value {
    one_row(&format!("kW\trpm\tStall torque (%)\tShaft (mm)\t{headings}"), &format!("150\t55\t200\t160\t{cells}"))
}

fn exported(file: &str, format: Format) -> String {
    String::from_utf8(open(file).export(FileType::Csv, format).unwrap()).unwrap().replace('\u{a0}', " ")
}

#[test]
fn the_usual_headings_are_known_in_both_languages() {
    let cases = [
        (
            "Shaft yield (MPa)|Yield strength (N/mm²)|Escoamento do eixo (MPa)|Tensão de escoamento (MPa)",
            "275",
            "shaft_yield_mpa",
            json!(275.0),
        ),
        ("Shaft material|Shaft steel|Material do eixo|Aço do eixo", "C45", "shaft_yield_mpa", json!(275.0)),
        ("Key yield (MPa)|Escoamento da chaveta (MPa)|Hub yield strength (MPa)", "310", "key_yield_mpa", json!(310.0)),
        ("Key material|Material da chaveta", "1045 trefilado", "key_yield_mpa", json!(310.0)),
        ("Key length (mm)|Comprimento da chaveta (mm)|Comp. chaveta (mm)", "180", "key_length_mm", json!(180.0)),
        ("Keys|No. of keys|Nº de chavetas|Qtd. chavetas", "2", "keys", json!(2.0)),
        ("Key standard|Norma da chaveta|Keyway standard", "ANSI B17.1", "key_standard", json!("ansi")),
        ("Padrão da chaveta", "polegada", "key_standard", json!("ansi")),
        ("Hub length (mm)|Comp. cubo (mm)", "190", "hub_length_mm", json!(190.0)),
    ];
    for (headings, cell, field, value) in cases {
        for heading in headings.split('|') {
            let row = example_with(heading, cell);
            assert_eq!((&row["duty"][field], codes(&row["problems"])), (&value, vec![]), "{heading}");
        }
    }
}

#[test]
fn a_column_that_may_be_about_the_steel_or_the_key_is_not_left_out_in_silence() {
    for (heading, cell) in [("Tensile strength (MPa)", "600"), ("Chaveta", "20 x 12"), ("Key width (mm)", "20")] {
        let row = example_with(heading, cell);
        assert_eq!((&row["status"], codes(&row["problems"])), (&json!("check"), vec!["not-used-yet"]), "{heading}");
    }
    assert_eq!(example_with("Material\tPressure (psi)", "Iron ore\t90")["status"], "selected");
}

#[test]
fn a_steel_is_read_as_the_weakest_of_its_name() {
    let cases = [
        ("Shaft material", "SAE 1045", 275.0, false),
        ("Shaft material", "1045", 275.0, false),
        ("Shaft material", "Aço ABNT1020", 175.0, false),
        ("Shaft material", "C45 cold drawn", 310.0, false),
        ("Shaft material", "304", 190.0, false),
        ("Shaft material", "Inox 316", 190.0, false),
        ("Shaft material", "4140 temperado e revenido", 500.0, false),
        ("Shaft material", "42CrMo4", 500.0, true),
        ("Shaft material", "420 MPa", 420.0, false),
        ("Shaft yield (MPa)", "304", 304.0, false),
        ("Shaft yield (MPa)", "AISI 304", 190.0, false),
        ("Shaft yield (MPa)", "1045", 275.0, true),
        ("Shaft yield (MPa)", "1045 MPa", 1045.0, false),
    ];
    for (heading, cell, strength, is_guess) in cases {
        let mut list = open(format!("{HEADINGS},{heading}\n{EXAMPLE},{cell}\n"));
        let read = |list: &List| (values(list, "shaft_yield_mpa"), codes(&rows(list)[0]["problems"]).join(" "));
        let expected = (json!([strength]), if is_guess { "word-guessed" } else { "" }.to_owned());
        assert_eq!(read(&list), expected, "{cell}");
        assert_eq!(warnings(&list), [""; 0], "{cell}");
        for (file_type, locale) in EVERY_WAY {
            assert_eq!(read(&open(list.export(file_type, locale.into()).unwrap())), expected, "{cell}, exported");
        }
    }
}

#[test]
fn an_unknown_steel_is_named_and_never_taken_for_a_strength() {
    for cell in ["ASTM A36", "SAE 4140 annealed", "SAE 8620", "16MnCr5"] {
        let row = example_with("Shaft material", cell);
        assert_eq!((&row["status"], codes(&row["problems"])), (&json!("invalid"), vec!["unknown-steel"]), "{cell}");
    }
    assert_eq!(codes(&example_with("Shaft material", "1040")["problems"]), ["unit-needed"]);
}

#[test]
fn a_row_gives_its_key_and_the_least_steels() {
    let row = example_with("Installed part", "ABC-1027");
    let seat = &row["seats"][0];
    assert_eq!((&row["seats_series"], &seat["key_width_mm"]), (&json!("marland-abc"), &json!(40.0)));
    for (member, expected) in [("shear_mpa", 64.8), ("least_shaft_yield_mpa", 149.6), ("least_key_yield_mpa", 222.2)] {
        assert!((seat[member].as_f64().unwrap() - expected).abs() < 0.05, "{member} of {seat}");
    }
    let bare = one_row("kW\trpm\tStall torque (%)", "150\t55\t200");
    assert_eq!((&bare["seats"], &bare["seats_series"]), (&json!([]), &Value::Null));
}

#[test]
fn the_steels_of_a_row_serve_every_firm_pick() {
    // Vulkan asks for 1.7 × 26,045 = 44,277 N·m, which is 295.7 MPa on the key and needs 328.5.
    let key = |steel: &str| {
        let row = example_with("Machine\tKey yield (MPa)", &format!("Belt conveyor\t{steel}"));
        row["seats"][0]["least_key_yield_mpa"].as_f64().unwrap().ceil()
    };
    assert_eq!((key(""), key("275")), (329.0, 223.0));
}

#[test]
fn the_export_has_columns_for_each_shaft() {
    let file = "Tag,kW,rpm,Stall torque (%),Shaft (mm)\nTR-01,150,55,200,160\nTR-02,150,55,200,\n";
    let metric = exported(file, Format::default());
    assert!(metric.contains(",40 mm × 22 mm,150,223,Marland ABC\r\n") && metric.ends_with(",,,,\r\n"), "{metric}");
    // 149.6 and 222.2 MPa are 21.7 and 32.2 ksi.
    let us = exported(file, Format { locale: Locale::En, units: UnitSystem::Us });
    assert!(us.contains("(ksi)") && us.contains(",22,33,Marland ABC\r\n"), "{us}");
    assert!(!exported("Tag,kW,rpm\nTR-01,150,55", Format::default()).contains("MPa"));

    // 9550 · 30 / 1750 = 163.7 N·m. On 40 mm that needs 31 MPa, and 59 of a 12 × 8 key that is 52 long.
    let pump = "Application,kW,rpm,Motor shaft (mm),Pump shaft (mm)\nCentrifugal pump,30,1750,,40\n";
    let driven = exported(pump, Format::default());
    assert!(driven.contains(",,,,12 mm × 8 mm,31,59,"), "{driven}");
}

#[test]
fn no_row_and_no_installed_part_passes_against_a_stated_fact() {
    let facts = [
        ("load_torque_nm", "200000", "load-exceeds-motors"),
        ("lift_m\tcapacity_tph", "40\t3000", "load-exceeds-motors"),
        ("shaft_mm", "60", "shaft-yields"),
        ("shaft_mm\tShaft material", "160\tSAE 1020", "key-crushes"),
        ("ambient_c", "200", "ambient-out-of-range"),
        ("frequent_jogging", "yes", "frequent-jogging"),
        ("cycles", "1000000000000", "cycles-above-rating"),
    ];
    for (headings, cells, code) in facts {
        let headings = format!("machine\tkW\trpm\tStall torque (%)\t{headings}\tInstalled part");
        let row = |part: &str| one_row(&headings, &format!("belt-conveyor\t150\t55\t200\t{cells}\t{part}"));
        let (new, audited) = (row(""), row("ABC-1027"));
        assert!(new["status"] == "consult" && codes(&new["notes"]).contains(&code), "{new}");
        assert!(["consult", "fail"].contains(&audited["installed"]["verdict"].as_str().unwrap()), "{audited}");
    }
}

#[test]
fn a_key_that_crushes_is_not_hidden_by_the_one_design_whose_key_is_not_checked() {
    // 1.7 × 9550 · 1 / 100 = 162 N·m on 2 mm of a 12 × 8 key is 1,353 MPa.
    let row = one_row("machine\tkW\trpm\tshaft_mm\tkey_length_mm", "belt-conveyor\t1\t100\t40\t2");
    assert!(row["status"] != "selected" && codes(&row["notes"]).contains(&"key-crushes"), "{row}");
}

#[test]
fn the_pick_under_a_green_status_has_no_warning() {
    // Only the sealed designs escape the warning about dust.
    let mut list = open("Tag,machine,kW,rpm,dust\nTR-01,belt-conveyor,1,100,yes\n");
    list.advance(1);
    let mut view = View::default();
    view.results(&list, Format::default());
    let status = &view.window(&list, 0, 1, Format::default())[0][1];
    assert_eq!(status.text, "Selected");
    assert!(["255", "257", "261"].iter().any(|design| status.small.contains(design)), "{}", status.small);
}
