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
        assert_eq!((status(&meant), values(&meant, "service_factor")), (json!("consult"), json!([1.15])));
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

const CRANE: &str = "Tag\tService factor\tAxial load (kN)\tMoment (kN·m)";

fn crane(more_heading: &str, more_cell: &str) -> List {
    open(format!("{CRANE}\t{more_heading}\nGD-1\t1.25\t110\t120\t{more_cell}"))
}

#[test]
fn a_load_under_an_unknown_heading_flags_its_row_until_it_is_declined() {
    let unknown = [
        ("Test moment (kNm)", "900"),
        ("Momento de giro (tf.m)", "4"),
        ("Wind force", "12"),
        ("Operating temp (°C)", "95"),
        ("Regime", "Contínuo"),
        ("Montagem", "Suspensa"),
    ];
    for (heading, cell) in unknown {
        let list = crane(heading, cell);
        assert_eq!(
            (status(&list), codes(&rows(&list)[0]["problems"])),
            (json!("check"), vec!["not-used-yet"]),
            "{heading}"
        );
        assert!(list.notices()[0].is_question, "{heading}");
        assert_survives_export(list);
        let declined = answered(crane(heading, cell), &[("columns.E", "")]);
        assert_eq!(status(&declined), "selected", "{heading}");
        assert_survives_export(declined);
    }
    for (heading, cell) in
        [("Capacity (t)", "20"), ("Boom (m)", "12"), ("Load notes", "See drawing"), ("Wind force", "-")]
    {
        assert_eq!(status(&crane(heading, cell)), "selected", "{heading}");
    }
}

/// The status of a row, with each further heading and cell in turn.
fn statuses_with(headings: &str, cells: &str, further: &[(&str, &str)]) -> Vec<Value> {
    let row = |(heading, cell): &(&str, &str)| {
        let list = open(format!("{headings};{heading}\n{cells};{cell}"));
        let status = status(&list);
        assert!(status != "check" || list.notices()[0].is_question, "{heading}");
        assert_survives_export(list);
        status
    };
    further.iter().map(row).collect()
}

#[test]
fn a_sign_of_a_second_motor_or_a_lower_speed_flags_a_backstop() {
    let with = |further| statuses_with(&HEADINGS.replace(',', ";"), &EXAMPLE.replace(',', ";"), further);
    let flagged = [
        ("Motor B (kW)", "150"),
        ("Power (kW)", "150"),
        ("Potência instalada (kW)", "300"),
        ("Installed power (cv)", "400"),
        ("Drives per pulley", "2"),
        ("Arranjo", "Tandem"),
        ("Creep speed (rpm)", "5"),
        ("Safety factor", "2.5"),
    ];
    assert_eq!(with(&flagged), ["check"; 8]);
    let harmless = [
        ("Absorbed power (kW)", "120"),
        ("Installed power (cv)", "200"),
        ("Power factor", "0.86"),
        ("Motor speed (rpm)", "1780"),
        ("Belt speed (m/s)", "2.5"),
        ("Gearbox rated torque (kNm)", "45"),
        ("Material temp (°C)", "30"),
        ("Motor shaft (mm)", "80"),
        ("Arranjo", "Simples"),
    ];
    assert_eq!(with(&harmless), ["selected"; 9]);
}

#[test]
fn a_sign_of_a_harsher_duty_or_another_shaft_flags_a_coupling() {
    // 75 kW at 1,780 rpm is 402 N·m, and E30 carries 412, on a shaft of up to 75 mm.
    let with = |further| {
        statuses_with(
            "Tag;Application;Power (kW);Speed (rpm);Existing coupling",
            "P-1;Centrifugal pump;75;1780;E30",
            further,
        )
    };
    let flagged = [
        ("Notes", "CAT C7 diesel"),
        ("Load class", "Heavy shock"),
        ("Output rpm", "356"),
        ("Gearbox ratio", "5"),
        ("Required SF", "2.5"),
        ("Spacer length (mm)", "250"),
        ("Gearbox input shaft (mm)", "95"),
    ];
    assert_eq!(with(&flagged), ["check"; 7]);
    assert_eq!(with(&[("Pump shaft (mm)", "95")]), ["unsuitable"]);
    assert_eq!(with(&[("Fluid temp (°C)", "25"), ("Inspection", "Often"), ("Output rpm", "1780")]), ["selected"; 3]);
}

#[test]
fn only_the_row_that_says_diesel_is_flagged() {
    let row = |drive| format!("B-1;Bomba centrífuga;50;1780;E30;{drive}");
    let rows = ["Direto", "Inversor", "Diesel"].map(row).join("\n");
    let list = open(format!("Tag;Equipamento;Potência (cv);Rotação (rpm);Acoplamento instalado;Acionamento\n{rows}"));
    assert_eq!(each(&list, "status"), ["selected", "selected", "check"]);
}

#[test]
fn a_column_of_part_names_is_asked_about() {
    assert_eq!(warnings(&crane("O que está na máquina", "MTE-730"))[0], "column-doubtful");
    assert_eq!(rows(&crane("Rolamento de giro instalado", "MTE-730"))[0]["installed"]["part"], "MTE-730");
}

#[test]
fn a_freewheel_list_in_a_plants_words_is_audited_at_its_overrunning_speed() {
    // 220-63 may overrun at 1,700 rpm on its outer ring.
    for headings in [
        "Freewheeling speed (rpm)\tOverrunning race\tInstalled clutch",
        "Rotação livre (rpm)\tAnel livre\tRoda livre instalada",
    ] {
        let row = one_row(&format!("Machine\tkW\trpm\t{headings}"), "Fan\t3\t150\t3600\tOuter\t220-63");
        assert_eq!(
            (&row["status"], &row["duty"]["overrunning_ring"]),
            (&json!("unsuitable"), &json!("outer")),
            "{row}"
        );
    }
}

#[test]
fn round_thousands_are_not_settled_by_another_column_nor_by_an_export() {
    let list = || open("Tag\tService factor\tAxial load (kgf)\tMoment (kgf.m)\nGD-1\t1.25\t11.000\t120.000");
    assert_eq!((status(&list()), warnings(&list())[0].as_str()), (json!("check"), "decimal-mark-unknown"));
    assert_survives_export(list());
    assert_eq!(status(&answered(list(), &[("decimal", ".")])), "selected");
}
