//! Motors named by their poles and their frame.

use super::*;

#[test]
fn poles_frequency_and_frame_are_read_in_every_language() {
    for list in [
        "Tag;Application;Power (kW);Poles;Frequency (Hz);Frame;Driven shaft (mm)\nB-1;Centrifugal pump;75;4;60;250S/M;55",
        "Tag;Aplicação;Potência (kW);Nº de polos;Hz;Carcaça;Eixo acionado (mm)\nB-1;Centrifugal pump;75;IV;60 Hz;250S/M;55",
        "Tag;Aplicación;Potencia (kW);Polos del motor;Frecuencia;Carcasa;Eje conducido (mm)\nB-1;Centrifugal pump;75;4P;60;250S/M;55",
    ] {
        let row = rows(&open(list)).remove(0);
        let duty = json!({ "kind": "coupling", "application": "centrifugal-pump", "power_kw": 75.0, "poles": 4.0,
            "frequency_hz": 60.0, "motor_frame": "250S/M", "driven_shaft_mm": 55.0 });
        assert_eq!((&row["duty"], &row["status"]), (&duty, &json!("selected")), "{list}");
    }
}

#[test]
fn a_frame_that_cannot_be_read_is_reported_and_the_row_goes_on() {
    let list =
        open("Tag,Application,Power (kW),Speed (rpm),Frame,Driven shaft (mm)\nB-1,Centrifugal pump,75,1780,HGF-X,55");
    assert_eq!((values(&list, "power_kw"), each(&list, "status")), (json!([75.0]), vec![json!("check")]));
    assert!(rows(&list)[0].to_string().contains("unknown-frame"));
}

#[test]
fn a_stall_torque_that_nobody_knows_is_assumed_and_a_blank_one_is_not() {
    let cells = ["I don't know", "não sei", "Desconocido", "", "N/A"];
    let lines = cells.map(|stall| format!("TR-01,Belt conveyor,150,55,160,{stall}"));
    let list = open([HEADINGS, &lines.join("\n")].join("\n"));
    assert_eq!(values(&list, "stall_unknown"), json!([true, true, true, null, null]));
}

#[test]
fn a_motors_columns_leave_a_list_of_backstops_as_it_was() {
    let list = open(format!("{HEADINGS},Poles,Hz,Frame\n{EXAMPLE},4,50/60,315S/M"));
    assert_eq!((each(&list, "duty"), each(&list, "status")), (vec![example_duty()], vec![json!("selected")]));
}

#[test]
fn poles_and_a_confirmed_ratio_give_a_backstops_speed() {
    let list = open("Tag,Machine,Power (kW),Poles,Hz,Ratio,Stall torque (%)\nTR-01,Belt conveyor,150,4,60,1:30,200");
    assert!(warnings(&list).contains(&"divide-by-ratio".to_owned()), "{:?}", warnings(&list));
    assert_eq!(values(&list, "speed_rpm"), json!([null]));
    // 97 % of 1,800 rpm, and all of it, over 30.
    let list = answered(list, &[("columns.F", "speed_ratio")]);
    assert_eq!((values(&list, "speed_rpm"), values(&list, "max_speed_rpm")), (json!([58.2]), json!([60.0])));
    assert_eq!(each(&list, "status"), [json!("check")]);
}

#[test]
fn a_stall_torque_that_is_set_for_all_rows_fills_an_unknown_one_and_outlasts_an_export() {
    let list = open(format!("{HEADINGS}\nTR-01,Belt conveyor,150,55,160,não sei"));
    let mut list = answered(list, &[("assume.stall_torque_percent", "200")]);
    let again = open(list.export(crate::lists::export::FileType::Csv, Locale::En.into()).unwrap());
    assert_eq!([each(&list, "duty"), each(&again, "duty")], [[example_duty()], [example_duty()]]);
}

#[test]
fn only_a_row_without_a_stall_torque_is_assumed_not_to_know_it() {
    let list = open(format!("{HEADINGS}\n{EXAMPLE}\nTR-02,Belt conveyor,150,55,160,"));
    let list = answered(list, &[("assume.stall_unknown", "true")]);
    assert_eq!(each(&list, "assumed"), [json!([]), json!(["stall_unknown"])]);
}
