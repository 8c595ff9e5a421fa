//! A number means what the whole of its heading says, and what the sheet leaves in doubt is asked.

use super::exports::assert_exports_read_alike;
use super::*;

fn questions(list: &List) -> Vec<String> {
    list.notices().iter().filter(|notice| notice.is_question).map(|notice| notice.message.code()).collect()
}

#[test]
fn the_upper_tier_says_whose_a_speed_is() {
    let list = |group: &str, speed: &str| {
        open(format!(
            "Conveyor;;{group};;Site\nTag;Machine;Stall torque (%);{speed};Power (kW)\nC1;Belt conveyor;200;55;150"
        ))
    };
    for (group, speed) in [
        ("Motor data", "Speed (rpm)"),
        ("Dados do motor elétrico", "Rotação (rpm)"),
        ("Belt", "Speed"),
        ("Correa", "Velocidad"),
        ("Gearbox input", "rpm speed"),
        ("Prime mover", "Speed (rpm)"),
    ] {
        let list = list(group, speed);
        assert_eq!((values(&list, "speed_rpm"), values(&list, "power_kw")), (json!([null]), json!([150.0])), "{group}");
        assert_eq!(questions(&list), ["column-doubtful"], "{group}");
        assert_exports_read_alike(list);
    }
    for group in ["Design data", "Backstop", "Head pulley data", "Belt conveyor"] {
        assert_eq!(values(&list(group, "Speed (rpm)"), "speed_rpm"), json!([55.0]), "{group}");
    }
    assert_eq!(
        each(&open(format!("Client;Acme Mining\n{HEADINGS}\n{EXAMPLE}").replace(';', ",")), "duty"),
        [example_duty()]
    );
}

#[test]
fn a_speed_with_no_unit_is_asked_about_where_it_may_be_the_belts() {
    for (headings, cells) in [("Belt width (in)\tSpeed", "48\t55"), ("Speed", "450"), ("Velocidade", "2,5")] {
        let file = format!("Tag\tkW\tStall torque (%)\t{headings}\nC1\t150\t200\t{cells}");
        assert_eq!(
            (values(&open(&file), "speed_rpm"), questions(&open(&file))),
            (json!([null]), vec!["whose-speed".into()])
        );
    }
    let file = "Tag,kW,Belt width (in),Speed\nC1,150,48,55";
    for answer in [("columns.D", "speed_rpm"), ("columnUnits.D", "rpm")] {
        let list = answered(open(file), &[answer]);
        assert_eq!(values(&list, "speed_rpm"), json!([55.0]));
        assert_exports_read_alike(list);
    }
    assert_eq!(one_row("kW\tLargura (mm)\tRotação", "150\t1200\t450")["duty"]["speed_rpm"], 450.0);
}

#[test]
fn a_column_of_units_gives_each_row_its_own() {
    for heading in ["UOM", "Power unit", "Un.", ""] {
        let list = open(format!(
            "Tag;Power;{heading};rpm;Shaft;Unit\nA1;1,5;MW;55;5;in\nA2;2 x 75;KW;55;160;mm\nA3;9;kVA;55;;"
        ));
        assert_eq!(
            (values(&list, "power_kw"), values(&list, "shaft_mm")),
            (json!([1500.0, 75.0, null]), json!([127.0, 160.0, null]))
        );
        assert_eq!(codes(&rows(&list)[2]["problems"]), ["wrong-unit"], "{heading}");
        assert_exports_read_alike(list);
    }
    assert_eq!(one_row("Motor HP\tUOM\trpm", "150\tkW\t55")["duty"]["power_kw"], 150.0);
    assert_eq!(codes(&one_row("kW\tShaft speed\tUnit", "150\t450\tfpm")["problems"]), ["wrong-unit"]);
    assert_eq!(one_row("kW\tShaft\tBelt width\tUnit", "150\t160\t48\tin")["duty"]["shaft_mm"], 160.0);
}

#[test]
fn the_length_of_a_motors_shaft_is_not_its_diameter() {
    for headings in ["D_eixo\tE_eixo", "Eixo D (mm)\tEixo E (mm)"] {
        assert_eq!(one_row(headings, "38\t80")["duty"]["shaft_mm"], 38.0, "{headings}");
    }
    assert_eq!(codes(&one_row("kW\trpm\tStall torque (%)\tE_eixo", "150\t55\t200\t80")["problems"]), ["not-used-yet"]);
}

#[test]
fn a_motors_speed_is_divided_by_the_ratio_once_the_user_says_so() {
    for (speed, ratio) in [("RPM", "Redução"), ("Motor speed (rpm)", "Gearbox ratio"), ("Velocidad (rpm)", "i")] {
        let file =
            format!("Tag;kW;{speed};{ratio};Cmáx (%)\nA1;150;1760;32;200\nA2;150;1760;32,0:1;200\nA3;150;1760;;200");
        let list = open(&file);
        assert_eq!(questions(&list), ["speed-before-gearbox", "divide-by-ratio"], "{ratio}");
        assert_eq!(values(&list, "speed_rpm"), json!([null, null, null]));
        assert_exports_read_alike(list);
        let divided = answered(open(&file), &[("columns.D", "speed_ratio")]);
        assert_eq!((values(&divided, "speed_rpm"), questions(&divided)), (json!([55.0, 55.0, null]), vec![]));
        assert_eq!(
            (&rows(&divided)[0]["picks"]["marland-abc"], &rows(&divided)[0]["status"]),
            (&json!("ABC-1027"), &json!("selected"))
        );
        assert_exports_read_alike(divided);
        let fast = answered(open(&file), &[("columns.C", "speed_rpm")]);
        assert_eq!((values(&fast, "speed_rpm")[0].as_f64(), questions(&fast)), (Some(1760.0), vec![]));
        assert_exports_read_alike(fast);
    }
    for (headings, cells, status) in [
        ("rpm\tRatio", "55\t32", "selected"),
        ("rpm\tRatio\tPulley speed (rpm)", "1760\t32\t55", "selected"),
        ("rpm\tPulley rpm", "1760\t55", "check"),
    ] {
        let row = one_row(&format!("kW\tStall torque (%)\t{headings}"), &format!("150\t200\t{cells}"));
        assert_eq!((&row["duty"]["speed_rpm"], &row["status"]), (&json!(55.0), &json!(status)), "{headings}");
    }
}

#[test]
fn an_installed_power_is_not_multiplied_by_the_motors_unasked() {
    let list = |motors| open(format!("Tag;Nº de motores;Potência instalada (kW);rpm;Cmáx (%)\nA1;{motors};150;55;200"));
    assert_eq!(
        (values(&list(2), "power_kw"), questions(&list(2))),
        (json!([null]), vec!["power-of-all-motors".into()])
    );
    for settled in [list(1), answered(list(2), &[("columns.B", "")])] {
        assert_eq!((&rows(&settled)[0]["picks"]["marland-abc"], questions(&settled)), (&json!("ABC-1027"), vec![]));
        assert_exports_read_alike(settled);
    }
}

#[test]
fn pumps_are_not_given_backstops_unasked() {
    let file = "Tag,Service,Power (kW),Speed (rpm),Shaft (mm)\nP-1,Centrifugal pump,15,2950,42";
    assert_eq!(
        (questions(&open(file)), codes(&rows(&open(file))[0]["problems"])),
        (vec!["kind-unknown".into()], vec!["taken-for-backstop"])
    );
    assert_exports_read_alike(open(file));
    for settled in [
        answered(open(file), &[("kind", "backstop")]),
        answered(open(file), &[("kind", "coupling")]),
        open(format!("Backstops\n{file}")),
        open(file.replace("Centrifugal pump", "Bucket elevator")),
    ] {
        assert_eq!(questions(&settled), [""; 0]);
        assert_exports_read_alike(settled);
    }
}

#[test]
fn level_and_falling_conveyors_are_sized_on_their_motors() {
    let list = open(format!(
        "{HEADINGS},Lift (m),Incline (°)\n{EXAMPLE},0,0\n{EXAMPLE},-6,-4\n{EXAMPLE},,-4\n{EXAMPLE},,-100"
    ));
    assert_eq!(each(&list, "status"), ["selected", "check", "check", "invalid"]);
    for row in &rows(&list)[1..3] {
        assert_eq!(
            (&row["picks"]["marland-abc"], codes(&row["problems"])),
            (&json!("ABC-1027"), vec!["runs-downhill"])
        );
    }
}

#[test]
fn an_installed_part_below_a_stated_load_is_undersized() {
    // ABC-1027 holds 37,710 N·m; 3,000 t/h up 100 m at 55 rpm take 141,900.
    let list = open(format!(
        "{HEADINGS},Load torque (N·m),Lift (m),Capacity (t/h),Installed backstop\n{EXAMPLE},200000,,,ABC-1027\n{EXAMPLE},,100,3000,ABC-1027"
    ));
    assert_eq!(each(&list, "status"), ["undersized"; 2]);
}

#[test]
fn a_count_may_follow_the_power_and_a_star_is_no_count() {
    for (cell, power) in [("100 x 2", 100.0), ("7,5 kW x 2", 7.5), ("15x2", 15.0), ("2*4", 4.0)] {
        let duty = &one_row("kW", cell)["duty"];
        assert_eq!([&duty["power_kw"], &duty["motors"]], [power, 2.0], "{cell}");
    }
    for cell in ["100*", "100**", "100¹"] {
        assert_eq!(codes(&one_row("kW", cell)["problems"]), ["not-a-number"], "{cell}");
    }
    assert_eq!(each(&open("Eq. Tag No.,kW\nCV-1,150"), "tag"), ["CV-1"]);
}
