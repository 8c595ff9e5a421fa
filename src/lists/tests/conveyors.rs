//! The Salamanca course case takes 11.98 kW, and runs back with 1,452 N.

use super::*;
use crate::duty::Kind;
use crate::lists::export::FileType;

const COLUMNS: &str = "Tag,Machine,Length (m),Lift (m),Throughput (t/h),Belt speed (m/s),Pulley diameter (mm),\
                       Belt mass (kg/m),Idler mass (kg/m),Special resistances (N),Drive efficiency,Stall torque (%)";
const COURSE_CASE: &str = "CV-1,Belt conveyor,200,10,180,2,500,8,10,40,0.9,200";

#[test]
fn a_row_is_a_conveyor_of_one_section_with_its_slow_backstop() {
    let mut list = open(format!("{COLUMNS}\n{COURSE_CASE}\nBE-1,Bucket elevator,,32,45,1.5,600,,,,,200"));
    let rows = rows(&list);
    assert_eq!((list.mapping.kind, warnings(&list)), (Kind::Conveyor, vec![]));
    assert_eq!(rows[0]["duty"]["sections"], json!([{ "length_m": 200.0, "lift_m": 10.0 }]));
    assert_eq!((&rows[1]["duty"]["lift_m"], &rows[1]["duty"]["sections"]), (&json!(32.0), &Value::Null));
    assert_eq!(each(&list, "status"), ["selected", "selected"]);
    assert_eq!(rows[0]["figures"]["motor_kw"], 15.0);
    let backstop = "Tag,Machine,Power (kW),Speed (rpm),Stall torque (%)\nCV-1,Belt conveyor,15,76.394,200";
    assert_eq!(rows[0]["picks"]["marland-abc"].as_str(), each(&open(backstop), "picks")[0]["marland-abc"].as_str());

    let exported = list.export(FileType::Csv, Locale::En.into()).unwrap();
    let text = String::from_utf8_lossy(&exported);
    assert!(text.contains("Shaftwise: Run-back torque (N·m)") && text.contains(",12,15,76.4,363"), "{text}");
    assert_eq!(each(&open(&exported), "duty"), each(&list, "duty"));
}

#[test]
fn a_decline_a_bad_lift_and_a_repeated_tag_are_each_named() {
    let changed = |tag, lift| COURSE_CASE.replace("CV-1", tag).replace("200,10", lift);
    let lines = [changed("A", "200,-30"), changed("B", "20,30"), changed("C", "200,10"), changed("C", "90,0")];
    let rows = rows(&open(format!("{COLUMNS}\n{}", lines.join("\n"))));
    assert_eq!((&rows[0]["status"], codes(&rows[0]["notes"])[0]), (&json!("consult"), "brake-needed"));
    assert_eq!(
        (codes(&rows[1]["problems"]), &rows[1]["problems"][0]["column"]),
        (vec!["lift-above-length"], &json!("D"))
    );
    assert_eq!((&rows[2]["status"], codes(&rows[2]["notes"])), (&json!("check"), vec!["sections-sized-apart"]));
}

#[test]
fn a_list_with_the_shafts_speed_stays_one_of_backstops() {
    let belt =
        "TAG;Comprimento (m);Desnível (m);Vazão (t/h);Velocidade da correia (m/s);Largura (mm);Diâmetro do tambor (mm)";
    let list = open(format!("{belt}\nTR-01;200;10;180;2;650;500"));
    assert_eq!((list.mapping.kind, values(&list, "belt_width_mm")), (Kind::Conveyor, json!([650.0])));
    let with_shaft = open(format!("{belt};Potência (kW);Rotação (rpm)\nTR-01;200;10;180;2;650;500;15;76"));
    assert_eq!(with_shaft.mapping.kind, Kind::Backstop);
}

/// The course case on a 15 kW motor: 1,875 N·m at 76.39 rpm, and twice that at its stall.
#[test]
fn an_installed_backstop_of_another_make_is_judged_at_the_pulley() {
    let plates = [("A", "1800,100"), ("B", "2500,100"), ("C", "4000,100"), ("D", "4000,70"), ("E", "-5,100")];
    let lines = plates.map(|(tag, plate)| format!("{},15,Acme,{plate}", COURSE_CASE.replace("CV-1", tag)));
    let headings = "Power (kW),Installed make,Installed rated torque (Nm),Installed max speed (rpm)";
    let mut list = open(format!("{COLUMNS},{headings}\n{}", lines.join("\n")));
    assert_eq!(each(&list, "status"), ["undersized", "consult", "selected", "unsuitable", "invalid"]);
    assert_eq!((&rows(&list)[0]["installed"]["part"], warnings(&list)), (&json!("Acme"), vec![]));
    assert_eq!(values(&list, "other_torque_nm"), json!([null, null, null, null, null]), "a conveyor has no such field");
    let again = open(list.export(FileType::Xlsx, Locale::En.into()).unwrap());
    assert_eq!(each(&again, "installed"), each(&list, "installed"));
}

#[test]
fn a_backstop_that_holds_one_section_of_a_belt_is_not_passed() {
    let lines = ["A", "B", "B"].map(|tag| format!("{},ABC-1027", COURSE_CASE.replace("CV-1", tag)));
    let installed = each(&open(format!("{COLUMNS},Installed part\n{}", lines.join("\n"))), "installed");
    assert_eq!(installed.iter().map(|it| &it["verdict"]).collect::<Vec<_>>(), ["pass", "unchecked", "unchecked"]);
}

#[test]
fn a_remark_about_a_second_drive_and_a_column_of_parts_are_asked_about() {
    let list = open(format!("{COLUMNS},Remarks\n{COURSE_CASE},Tandem drive"));
    assert_eq!(each(&list, "status"), ["check"]);
    let list = open(format!("{COLUMNS},Fitted\n{COURSE_CASE},ABC-900"));
    assert!(list.notices().iter().any(|notice| notice.is_question && notice.column == Some(12)));
}

#[test]
fn a_machine_that_is_not_known_is_not_sized_as_a_belt() {
    let list = open(format!("{COLUMNS}\n{COURSE_CASE}\n{}", COURSE_CASE.replace("CV-1,Belt", "SC-1,Screw")));
    assert_eq!(each(&list, "status"), ["selected", "invalid"]);
    assert_eq!(warnings(&list), ["words-unknown"]);
}

const AUDITED: [&str; 2] = [
    "Tag,Length (m),Lift (m),Capacity (t/h),Belt width (mm),Belt speed (m/s),Pulley diameter (mm),Stall torque (%),\
     Installed backstop,Power (kW)",
    "C1,200,30,400,800,2,500,200,ABC-800,55",
];

/// That list with some of its text replaced, and its first row.
fn audited(changes: &[(&str, &str)]) -> Value {
    rows(&open(changes.iter().fold(AUDITED.join("\n"), |text, (old, new)| text.replace(old, new))))[0].clone()
}

fn status_and_verdict(row: &Value) -> [&str; 2] {
    [&row["status"], &row["installed"]["verdict"]].map(|it| it.as_str().unwrap_or_default())
}

#[test]
fn a_stated_fact_that_no_field_takes_keeps_the_installed_part_from_passing() {
    assert_eq!(status_and_verdict(&audited(&[])), ["selected", "pass"]);
    for (heading, cell) in [
        ("Max capacity (t/h)", "1500"),
        ("Capacidade máxima (t/h)", "1500"),
        ("Peak (t/h)", "1500"),
        ("Surge", "1500 t/h"),
        ("Upgrade", "250 kW"),
        ("Ratio", "80"),
        ("Direction", "Downhill"),
        ("Sentido", "descendente"),
    ] {
        let row = audited(&[("(kW)", &format!("(kW),{heading}")), (",55", &format!(",55,{cell}"))]);
        assert_eq!(status_and_verdict(&row), ["check", "unchecked"], "{heading}");
    }
}

#[test]
fn an_installed_part_is_only_as_sure_as_its_conveyor() {
    assert_eq!(status_and_verdict(&audited(&[("200,30", "200,-30")])), ["consult", "consult"]);
    assert_eq!(status_and_verdict(&audited(&[("200,30", "200,TBD")]))[1], "unchecked");
    assert_eq!(status_and_verdict(&audited(&[("Lift", "Elevation")])), ["check", "unchecked"]);
    let on_our_motor = audited(&[(",55", ",TBD")]);
    assert_eq!(
        (&on_our_motor["status"], codes(&on_our_motor["notes"])),
        (&json!("check"), vec!["audited-on-assumed-motor"])
    );
    // 9550 · 250 / 76.4 = 31,250 N·m before any factor, and ABC-800 holds about half of that.
    let rated = audited(&[("Power (kW)", "Motor rating"), (",55", ",250 kW")]);
    assert_eq!(status_and_verdict(&rated), ["undersized", "fail"]);
}

#[test]
fn a_belts_slope_and_speed_are_read_in_their_own_units() {
    // A rise of 18 in 100 is 10.204°.
    for (heading, cell) in [("Slope (%)", "18"), ("Inclinação (%)", "18"), ("Slope", "18%")] {
        let row = audited(&[("Lift (m)", heading), ("200,30", &format!("200,{cell}"))]);
        let slope = row["duty"]["sections"][0]["slope_deg"].as_f64();
        assert!(slope.is_some_and(|slope| (slope - 10.204).abs() < 1e-3), "{heading}: {row}");
    }
    let row = audited(&[("Capacity (t/h)", "TPH"), ("m/s", "m/min"), ("800,2,", "800,120,")]);
    assert_eq!(row["duty"], audited(&[])["duty"]);
}

#[test]
fn a_makers_name_alone_is_not_audited_and_says_so() {
    let row = &rows(&open(format!("{HEADINGS},Installed make\n{EXAMPLE},Falk")))[0];
    assert_eq!((&row["status"], codes(&row["problems"])), (&json!("check"), vec!["make-alone"]));
}
