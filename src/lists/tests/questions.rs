//! A row that an open question could change does not look settled.

use super::exports::EVERY_WAY;
use super::*;

/// 50 hp at 1,775 rpm is 201 N·m. Omega's E10 carries 164 N·m, and its E20 260.
fn pump(more_headings: &str, more_cells: &str) -> List {
    let headings = "Asset #,Application,Motor HP,Motor RPM,Coupling";
    open(format!("{headings},{more_headings}\nP-1,Centrifugal pump,50,1775,E20,{more_cells}"))
}

fn status(list: &List) -> Value {
    each(list, "status").remove(0)
}

fn assert_survives_export(mut list: List) {
    for (file_type, locale) in EVERY_WAY {
        let again = open(list.export(file_type, locale.into()).unwrap());
        assert_eq!((each(&again, "duty"), status(&again)), (each(&list, "duty"), status(&list)));
    }
}

#[test]
fn a_motors_service_factor_does_not_replace_the_catalogues() {
    // 201 N·m × 2 for a cooling tower fan is past the E20's 260; × 1.15 it would pass.
    let fan = |heading: &str, factor: &str| {
        open(format!("Tag;Application;HP;RPM;Coupling;{heading}\nF-1;Cooling tower fan;50;1775;E20;{factor}"))
    };
    for (heading, factor) in [("SF", "1.15"), ("Fator de serviço", "1,15")] {
        let list = fan(heading, factor);
        assert_eq!((status(&list), warnings(&list)[0].as_str()), (json!("undersized"), "whose-factor"));
        assert_survives_export(list);
        let meant = answered(fan(heading, factor), &[("columns.F", "service_factor")]);
        assert_eq!((status(&meant), values(&meant, "service_factor")), (json!("check"), json!([1.15])));
        assert_survives_export(meant);
    }
    for (heading, factor) in [("SF", 2.5), ("Your own service factor", 1.15), ("service_factor", 1.15)] {
        assert_eq!(values(&fan(heading, &factor.to_string()), "service_factor"), json!([factor]), "{heading}");
    }
}

#[test]
fn a_speed_beside_the_motors_is_asked_about() {
    assert_eq!(
        (status(&pump("Pump RPM", "1775")), each(&pump("Pump RPM", "1775"), "tag")),
        (json!("selected"), vec![json!("P-1")])
    );
    let geared = || pump("Pump RPM", "355");
    assert_eq!(
        (status(&geared()), codes(&rows(&geared())[0]["problems"])),
        (json!("check"), vec!["differs-from-column"])
    );
    assert_survives_export(geared());
    for (answer, expected) in [("speed_rpm", "undersized"), ("", "selected")] {
        let list = answered(geared(), &[("columns.F", answer)]);
        assert_eq!(status(&list), expected);
        assert_survives_export(list);
    }
}

#[test]
fn only_the_rows_where_two_columns_disagree_are_flagged() {
    // 200 cv is 147 kW.
    let list = open("Tag,cv,kW,rpm,Stall torque (%)\nA1,200,150,55,200\nA2,200,260,55,200\nA3,200,,55,200");
    assert_eq!(each(&list, "status"), ["selected", "check", "selected"]);
    assert_survives_export(list);
    let chosen = answered(open("Tag,cv,kW,rpm,Stall torque (%)\nA2,200,260,55,200"), &[("columns.C", "power_kw")]);
    assert_eq!(status(&chosen), "selected");
    assert_survives_export(chosen);
}

#[test]
fn a_number_under_a_doubtful_heading_flags_its_row() {
    let list = |cell: &str| open(format!("{HEADINGS},Acionamentos\n{EXAMPLE},{cell}"));
    assert_eq!(codes(&rows(&list("2"))[0]["problems"]), ["not-used-yet"]);
    assert_eq!(
        (status(&list("Inversor")), warnings(&list("Inversor"))),
        (json!("selected"), vec!["columns-unused".into()])
    );
    let declined = answered(list("2"), &[("columns.G", "")]);
    assert_eq!(status(&declined), "selected");
    assert_survives_export(declined);
}
