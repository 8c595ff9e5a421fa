use super::*;

fn speeds(locale: Locale, power: &str, speed: &str) -> (Value, Vec<String>) {
    let list = open_in(locale, format!("Tag\tkW\trpm\nTR-01\t{power}\t55\nTR-02\t45\t{speed}"));
    (values(&list, "speed_rpm")[1].clone(), warnings(&list))
}

#[test]
fn the_other_numbers_of_the_file_decide_a_lone_group_of_three() {
    for locale in [Locale::En, Locale::PtBr] {
        assert_eq!(speeds(locale, "7,5", "1.750"), (json!(1750.0), vec![]));
        assert_eq!(speeds(locale, "7.5", "1.750"), (json!(1.75), vec![]));
        assert_eq!(speeds(locale, "0.750", "1,750"), (json!(1750.0), vec![]));
        assert_eq!(speeds(locale, "1.234,5", "1,750"), (json!(1.75), vec![]));
    }
}

#[test]
fn with_no_other_number_the_language_decides_and_the_user_is_asked() {
    let asked = vec!["decimal-mark-unknown".to_owned()];
    assert_eq!(speeds(Locale::PtBr, "75", "1.750"), (json!(1750.0), asked.clone()));
    assert_eq!(speeds(Locale::En, "75", "1.750"), (json!(1.75), asked));
    // Item numbers are not decimals.
    let list = open("Seq\tkW\trpm\tMachine\n1.1\t45\t1.750\tBelt conveyor");
    assert_eq!(codes(&rows(&list)[0]["problems"]), ["number-guessed"]);
    let list = answered(list, &[("decimal", ",")]);
    assert_eq!((values(&list, "speed_rpm"), each(&list, "problems")), (json!([1750.0]), vec![json!([])]));
}

#[test]
fn a_file_with_both_marks_leaves_such_a_number_unread() {
    let rows = rows(&open("Tag\tkW\trpm\nTR-01\t7,5\t55\nTR-02\t5.5\t1.750"));
    assert_eq!(rows[0]["duty"]["power_kw"], 7.5);
    assert_eq!((codes(&rows[1]["problems"]), &rows[1]["duty"]), (vec!["ambiguous-number"], &Value::Null));
}

#[test]
fn cells_are_read_as_people_type_them() {
    let cases = [
        ("Power (kW)", "2 x 250", json!({ "power_kw": 250.0, "motors": 2.0 })),
        ("Power (cv)\tMotors", "3×90 kW\t3", json!({ "power_kw": 90.0, "motors": 3.0 })),
        ("kW (cv)", "75 (100)", json!({ "power_kw": 75.0 })),
        ("Potência kW/cv", "2x 7,5/10", json!({ "power_kw": 7.5, "motors": 2.0 })),
        ("Power", "75 kW (100 hp)", json!({ "power_kw": 75.0 })),
        ("Shaft (in)", "2½", json!({ "shaft_mm": 63.5 })),
        ("Shaft (mm)", "2 1/2\"", json!({ "shaft_mm": 63.5 })),
        ("Cmáx/Cn", "2,3", json!({ "stall_torque_percent": 230.0 })),
        ("Efficiency (%)", "86", json!({ "efficiency": 0.86 })),
        ("Efficiency", "86%", json!({ "efficiency": 0.86 })),
        ("Dust\tTorque arm", "Sim\tno", json!({ "dust": true, "torque_arm": false })),
        ("Máquina", "CORREIA TRANSPORTADORA 2", json!({ "machine": "belt-conveyor" })),
        ("Machine", "Bomba centrífuga", json!({ "machine": "centrifugal-pump" })),
    ];
    for (heading, cell, mut expected) in cases {
        expected["kind"] = "backstop".into();
        assert_eq!(one_row(heading, cell)["duty"], expected, "{cell}");
    }
}

#[test]
fn marks_for_a_missing_value_are_missing() {
    for mark in ["", "-", "—", "N/A", "n.a.", "TBD", "A definir", "não se aplica", "?"] {
        let row = one_row("kW\trpm\tShaft (mm)", &format!("150\t55\t{mark}"));
        assert_eq!(row["duty"], json!({ "kind": "backstop", "power_kw": 150.0, "speed_rpm": 55.0 }), "{mark}");
    }
}

#[test]
fn a_doubtful_cell_leaves_its_row_without_a_duty_and_names_its_column() {
    let cases = [
        ("rpm", "1750/1170", "two-values"),
        ("rpm", "25 a 55", "two-values"),
        ("Power (kW)", "75 (100)", "two-values"),
        ("kW (cv)", "100 (75)", "values-disagree"),
        ("Shaft (in)", "16/07/2002", "date-for-number"),
        ("Shaft (in)", "2-Jul", "date-for-number"),
        ("Power (kW)", "12 mm", "wrong-unit"),
        ("Power (kW)", "NaN", "not-a-number"),
        ("Power (kW)", "-5", "not-positive"),
        ("Power (kW)\tMotors", "2 x 250\t1", "motors-disagree"),
        ("Dust", "some", "not-yes-or-no"),
        ("Release", "weekly", "unknown-id"),
    ];
    for (heading, cell, code) in cases {
        let row = one_row(heading, cell);
        assert_eq!((codes(&row["problems"]), &row["duty"]), (vec![code], &Value::Null), "{cell}");
        assert_eq!((&row["problems"][0]["column"], &row["picks"]["marland-abc"]), (&json!("B"), &Value::Null));
    }
    let row = one_row("Power (kW)\trpm", "abc\t0");
    assert_eq!(row["problems"][0]["message"], "Row 2. Column B, Motor power: “abc” is not a number.");
    assert_eq!(row["problems"][1]["field"], "speed_rpm");
}

#[test]
fn a_machine_that_is_not_certain_is_flagged_and_can_be_explained() {
    let list = open(format!("{HEADINGS}\nA1,Apron feeder,150,55,160,200\nA2,Yard belt conveyor,150,55,160,200"));
    assert_eq!(values(&list, "machine"), json!([null, "belt-conveyor"]));
    assert_eq!(each(&list, "status"), ["check"; 2]);
    assert_eq!(warnings(&list), ["words-unknown"]);
    let list = answered(list, &[("words.machine.Apron feeder", "chain-conveyor")]);
    assert_eq!(values(&list, "machine")[0], "chain-conveyor");
    assert_eq!(one_row("Machine", "Belt conveyor to crusher")["duty"]["machine"], Value::Null);
}

#[test]
fn a_service_factor_below_the_catalogue_is_flagged() {
    let row = one_row("Machine\tkW\trpm\tYour own service factor", "Belt conveyor\t150\t55\t1.15");
    assert_eq!((&row["status"], codes(&row["notes"])), (&json!("check"), vec!["service-factor-below-table"]));
}

#[test]
fn an_incline_may_be_a_grade_in_percent() {
    // A rise of 100 in 100 is 45°, and one of 18 is 10.204°.
    for (heading, expected) in [("Incline (%)", [10.204, 45.0, 12.0]), ("Incline", [18.0, 45.0, 12.0])] {
        let mut list = open(format!("Tag\tkW\trpm\t{heading}\nA1\t9\t55\t18\nA2\t9\t55\t100%\nA3\t9\t55\t12°"));
        let read = values(&list, "incline_deg");
        assert!((0..3).all(|at| (read[at].as_f64().unwrap() - expected[at]).abs() < 1e-3), "{read}");
        for (file_type, locale) in super::exports::EVERY_WAY {
            assert_eq!(values(&open(list.export(file_type, locale.into()).unwrap()), "incline_deg"), read);
        }
    }
}
