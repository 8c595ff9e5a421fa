use super::*;

#[test]
fn the_headings_tell_couplings_from_backstops() {
    let list = open(
        "Tag;Equipamento;Potência (kW);Rotação do motor (rpm);Eixo do motor (mm);Eixo acionado (mm)\n\
        BP-01;Bomba de polpa;75;1780;65;55",
    );
    let expected = json!({ "kind": "coupling", "application": "slurry-pump", "power_kw": 75.0, "speed_rpm": 1780.0,
        "shaft_mm": 65.0, "driven_shaft_mm": 55.0 });
    assert_eq!((each(&list, "duty"), warnings(&list)), (vec![expected], vec!["motor-speed-used".to_owned()]));
}

#[test]
fn a_title_or_the_user_decides_when_the_headings_suit_two_kinds() {
    let list = "Tag,Machine,kW,rpm\nTR-01,Belt conveyor,75,1780";
    assert_eq!(values(&open(list), "kind"), json!(["backstop"]));
    assert_eq!(values(&open(format!("Lista de acoplamentos\n{list}")), "kind"), json!(["coupling"]));
    assert_eq!(values(&answered(open(list), &[("kind", "coupling")]), "application"), json!(["belt-conveyor"]));
}

#[test]
fn a_slewing_row_is_one_load_case() {
    let list = open(
        "Tag,Application,Thrust (N),Tilting moment (kNm),Gear\nG1,Forestry crane,120000,140,external\n\
        G1,Forestry crane,130000,-1,external",
    );
    let expected = json!({ "kind": "slewing", "application": "forestry-crane", "gear": "external",
        "load_cases": [{ "axial_kn": 120.0, "moment_knm": 140.0 }] });
    let rows = rows(&list);
    assert_eq!((&rows[0]["duty"], warnings(&list)), (&expected, vec!["cases-judged-apart".to_owned()]));
    let problem = &rows[1]["problems"][0];
    assert_eq!((&problem["field"], &problem["column"]), (&json!("load_cases.0.moment_knm"), &json!("D")));
}
