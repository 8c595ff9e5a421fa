use super::*;
use crate::duty::Kind;
use crate::lists::columns::{Fit, Heading, Scale, Target, kinds, recognise};

fn taken(heading: &str) -> Option<(&'static str, &'static str)> {
    let heading = Heading::parse(heading);
    let (target, _) = recognise(&heading, Kind::Backstop).filter(|(_, fit)| *fit != Fit::Doubtful)?;
    let scale = heading.units.first().and_then(|name| Scale::find(target.field()?, name));
    Some((target.key(), scale.map_or("", Scale::symbol)))
}

#[test]
fn headings_are_known_in_english_and_portuguese_however_the_unit_is_attached() {
    let cases = [
        (
            "power_kw",
            "kW",
            "Power (kW)|POTENCIA [KW]|Pot. motor, kW|power_kw|PowerKW|Power in kW|Power/kW|kW|kW (cv)|kW/cv",
        ),
        ("power_kw", "cv", "Potência do motor (CV)|Potência em cv|CV|Potência nominal - cv"),
        ("power_kw", "hp", "Motor HP|HP motor|Motor nameplate HP|Nameplate HP|Rated power\n(hp)"),
        ("speed_rpm", "rpm", "RPM|Rotação do eixo (rpm)|n (1/min)|Shaft speed [r/min]|Backstop speed (min-1)"),
        ("shaft_mm", "in", "Shaft dia. (in)|Ø eixo (pol)|Shaft diameter (\")|Bore in"),
        ("motors", "", "Motors|Nº de motores|No. of motors|Qtd. motores|# motors"),
        ("stall_torque_percent", "", "Cmáx/Cn|Breakdown torque"),
        ("incline_deg", "°", "Inclinação (º)|Incline (degrees)|Slope deg"),
        ("load_torque_nm", "lbf·ft", "Load torque (lb-ft)|Load torque lb ft"),
        ("service_factor", "", "Fator de serviço|FS|F.S.|Service factor"),
        ("installed_part", "", "Installed part|Contra-recuo instalado|Existing backstop"),
    ];
    for (key, unit, headings) in cases {
        headings.split('|').for_each(|heading| assert_eq!(taken(heading), Some((key, unit)), "{heading}"));
    }
}

#[test]
fn a_heading_that_only_resembles_a_field_is_not_taken() {
    let others = "Fator de potência|Power factor|Belt speed (m/s)|Velocidade (m/s)|Motor speed (rpm)|Speed (motor)|\
        Nameplate RPM|Rotação de placa (rpm)|Nameplate efficiency|Nameplate SF|\
        Motor service factor|Motor efficiency|Power (kVA)|Pulley diameter (mm)|Total power (kW)|Nº|Length (m)";
    others.split('|').for_each(|heading| assert_eq!(taken(heading), None, "{heading}"));
}

#[test]
fn every_field_is_known_by_its_key_and_its_labels_in_every_unit() {
    for (kind, target) in kinds().flat_map(|kind| Target::all(kind).into_iter().map(move |target| (kind, target))) {
        let units = target.field().and_then(|field| field.range()).map_or(&[][..], |range| range.dimension.units());
        let symbols = || units.iter().map(|unit| unit.symbol()).filter(|symbol| !symbol.is_empty());
        assert_eq!(recognise(&Heading::parse(target.key()), kind), Some((target, Fit::Sure)), "{}", target.key());
        for label in target.label().in_each_language() {
            assert_eq!(recognise(&Heading::parse(label), kind), Some((target, Fit::Sure)), "{label}");
            for symbol in symbols() {
                let heading = Heading::parse(&format!("{label} ({symbol})"));
                assert_eq!(recognise(&heading, kind), Some((target, Fit::Sure)), "{}", heading.text);
                assert_eq!(heading.units, [symbol]);
            }
        }
    }
}

#[test]
fn units_may_have_a_row_of_their_own_and_headings_two_tiers() {
    let layouts = [
        "Tag,Machine,Power,Speed,Shaft,Stall torque\n,,(kW),(rpm),(mm),(%)",
        "Tag,Machine,Power,Speed,Shaft,Stall torque\n-,text,kW,1/min,mm,%",
        "Plant 4\nRev.,B\n\nTag,Machine,Motor,Shaft,,Motor\n,,Power (kW),Speed (rpm),Diameter (mm),Stall torque (%)",
        "Identification,,Design data,,,\nTag,Machine,Power,Speed,Shaft,Stall torque\n,,kW,rpm,mm,%",
    ];
    for layout in layouts {
        assert_eq!(each(&open(format!("{layout}\n{EXAMPLE}")), "duty"), [example_duty()], "{layout}");
    }
}

#[test]
fn the_speed_of_the_motor_is_asked_about_and_not_taken_for_the_backstop() {
    for headings in ["Tag,Motor power (kW),Motor speed (rpm)", "Tag,Motor,\n,Power (kW),Speed (rpm)"] {
        let list = open(format!("{headings}\nTR-01,150,1780"));
        assert_eq!(each(&list, "duty"), [json!({ "kind": "backstop", "power_kw": 150.0 })]);
        assert_eq!(warnings(&list), ["column-doubtful", "columns-unused"]);
        assert_eq!(values(&answered(list, &[("columns.C", "speed_rpm")]), "speed_rpm"), json!([1780.0]));
    }
}

#[test]
fn a_power_column_with_no_unit_is_asked_about() {
    let list = open("Tag,Power,Speed\nTR-01,100,55\nTR-02,75 kW,55");
    assert_eq!(warnings(&list), ["unit-unknown"]);
    assert_eq!(codes(&rows(&list)[0]["problems"]), ["unit-needed"]);
    assert_eq!(values(&list, "power_kw"), json!([null, 75.0]));
    assert_eq!(values(&answered(list, &[("columnUnits.B", "W")]), "power_kw"), json!([0.1, 75.0]));
}

#[test]
fn a_shaft_with_no_unit_is_in_millimetres_only_if_it_cannot_be_in_inches() {
    assert_eq!(warnings(&open("Tag,kW,rpm,Shaft\nTR-01,150,55,160")), ["unit-inferred"]);
    assert_eq!(warnings(&open("Tag,kW,rpm,Shaft\nTR-01,150,55,6")), ["unit-unknown"]);
}

#[test]
fn equipment_is_the_tag_or_the_machine_by_what_it_holds() {
    assert_eq!(each(&open("Equipamento;kW;rpm\nCV-101;150;55"), "tag"), ["CV-101"]);
    assert_eq!(values(&open("Equipamento;kW;rpm\nElevador de canecas;150;55"), "machine"), json!(["bucket-elevator"]));
}

#[test]
fn of_two_columns_for_one_field_the_user_may_choose_either() {
    let list = open("Tag,Power (kW),Power (kW),rpm\nTR-01,150,185,55");
    assert_eq!((values(&list, "power_kw"), warnings(&list)[0].as_str()), (json!([150.0]), "column-repeated"));
    assert_eq!(values(&answered(list, &[("columns.C", "power_kw")]), "power_kw"), json!([185.0]));
}

#[test]
fn a_list_with_no_headings_can_be_mapped_by_hand() {
    let list = open("TR-01\t150\t55\nTR-02\t90\t60");
    assert_eq!(warnings(&list)[0], "no-headings");
    let list = answered(list, &[("columns.B", "power_kw"), ("columnUnits.B", "kW"), ("columns.C", "speed_rpm")]);
    assert_eq!((values(&list, "power_kw"), each(&list, "row")), (json!([150.0, 90.0]), vec![json!(1), json!(2)]));
}

#[test]
fn an_assumed_value_fills_only_what_is_missing_and_is_marked() {
    let list = open("Tag,kW,rpm,Stall torque (%)\nTR-01,150,55,\nTR-02,150,55,250\nTR-03,150,55,high");
    let list = answered(list, &[("assume.stall_torque_percent", "200"), ("assume.machine", "belt-conveyor")]);
    assert_eq!(values(&list, "stall_torque_percent"), json!([200.0, 250.0, null]));
    assert_eq!(each(&list, "assumed")[..2], [json!(["machine", "stall_torque_percent"]), json!(["machine"])]);
    assert_eq!(rows(&list)[0]["picks"]["marland-abc"], "ABC-1027");
}
