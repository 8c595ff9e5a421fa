use super::*;
use crate::lists::columns::kinds;
use crate::lists::export::{FileType, template};
use crate::units::{Format, UnitSystem};
use calamine::{Data, Reader, Xlsx};
use std::io::Cursor;

pub(super) const EVERY_WAY: [(FileType, Locale); 4] = [
    (FileType::Csv, Locale::En),
    (FileType::Csv, Locale::PtBr),
    (FileType::Xlsx, Locale::En),
    (FileType::Xlsx, Locale::PtBr),
];

/// Twice over, since an export is a list like any other.
pub(super) fn assert_exports_read_alike(mut list: List) {
    let gist = |list: &List| (each(list, "duty"), each(list, "status"));
    for (file_type, locale) in [EVERY_WAY[1], EVERY_WAY[2]] {
        let mut again = open(list.export(file_type, locale.into()).unwrap());
        assert_eq!(
            gist(&again),
            gist(&list),
            "{:?}",
            again.layout.headings.iter().map(|it| &it.text).collect::<Vec<_>>()
        );
        assert_eq!(gist(&open(again.export(FileType::Csv, Locale::Es.into()).unwrap())), gist(&list));
    }
}

fn csv(mut list: List, locale: Locale) -> String {
    String::from_utf8(list.export(FileType::Csv, locale.into()).unwrap()).unwrap()
}

#[test]
fn the_answers_of_the_user_travel_in_the_export() {
    let file =
        "Tag;Potência;Giro;Eixo (mm);Máquina;Cmáx/Cn\nTR-01;2 x 100;1.750;60;Alimentador;2,3\nTR-02;1,125 kW;55;70;;";
    let answers = [
        ("columnUnits.B", "cv"),
        ("columns.C", "speed_rpm"),
        ("columns.D", ""),
        ("words.machine.Alimentador", "chain-conveyor"),
        ("assume.machine", "fan"),
        ("assume.incline_deg", "12"),
    ];
    let mut list = answered(open(file), &answers);
    assert_eq!(values(&list, "speed_rpm"), json!([1750.0, 55.0]));
    for (file_type, locale) in EVERY_WAY {
        let mut again = open(list.export(file_type, locale.into()).unwrap());
        assert_eq!(each(&again, "duty"), each(&list, "duty"));
        assert_eq!(warnings(&again), ["read-as-ratio", "columns-unused"]);
        // The results of the first export are replaced, not kept beside the new ones.
        assert_eq!(open(again.export(file_type, locale.into()).unwrap()).grid().width(), again.grid().width());
    }
}

#[test]
fn corrections_stand_beside_the_users_cells_and_lapse_when_those_change() {
    let own = [
        "Tag,Description,Power,Giro,Stall torque (%)",
        "A1,Apron feeder,2 x 75,55,TBD",
        "A2,Belt conveyor 2,150 kW,55,",
    ];
    let answers = [
        ("words.machine.Apron feeder", "chain-conveyor"),
        ("columns.B", "machine"),
        ("columnUnits.C", "kW"),
        ("columns.D", "speed_rpm"),
        ("assume.stall_torque_percent", "200"),
    ];
    let text = csv(answered(open(own.join("\n")), &answers), Locale::En);
    let lines: Vec<_> = text.trim_start_matches('\u{feff}').lines().collect();
    assert!(lines.iter().zip(own).all(|(line, own)| line.starts_with(&format!("{own},"))), "{text}");
    assert!(lines[0].contains(",Shaftwise: C “Power” → (kW),Shaftwise: D “Giro” → Shaft speed,"), "{text}");
    assert!(lines[1].contains(",Apron feeder → Chain conveyor,,,TBD → 200 %,"), "{text}");
    assert_eq!(values(&open(&text), "stall_torque_percent"), json!([200.0, 200.0]));

    let edited =
        open(text.replacen("Apron feeder", "Fan", 1).replacen("TBD", "250", 1).replace("kW,55,,", "kW,60,225,"));
    assert_eq!((&values(&edited, "machine")[0], values(&edited, "speed_rpm")), (&json!("fan"), json!([55.0, 60.0])));
    assert_eq!(values(&edited, "stall_torque_percent"), json!([250.0, 225.0]));
    let moved = lines.iter().map(|line| format!("Area,{line}\n")).collect::<String>();
    assert_eq!(each(&open(moved), "duty"), each(&open(&text), "duty"));
    assert_eq!(warnings(&open(text.replacen("Power", "Motor power", 1)))[0], "unit-unknown");
}

#[test]
fn a_flagged_cell_keeps_the_format_that_gives_it_its_meaning() {
    use rust_xlsxwriter::Format;
    for (code, number) in [("dd/mmm", 45323.0), ("m/d/yy h:mm", 45323.5), ("0%", 2.5), ("0\\\"", 6.0)] {
        let file = super::workbooks::xlsx(|sheet| {
            _ = sheet.write_with_format(1, 2, number, &Format::new().set_num_format(code))
        });
        let mut list = open(file);
        let again = open(list.export(FileType::Xlsx, Locale::En.into()).unwrap());
        assert_eq!(again.line(0).unwrap().cell(2), list.line(0).unwrap().cell(2));
        assert_eq!(each(&again, "status"), ["invalid"], "{code}");
    }
}

#[test]
fn an_export_of_the_widest_list_imports_again() {
    let notes = |cell: &str| format!(",{cell}").repeat(crate::lists::file::limits::COLUMNS - 6);
    let list = open(format!("{HEADINGS}{}\n{EXAMPLE}{}", notes("Note"), notes("x")));
    assert_exports_read_alike(answered(list, &[("assume.incline_deg", "12"), ("columns.G", "")]));
}

#[test]
fn a_row_that_could_not_be_read_does_not_become_readable() {
    let mut list =
        open(format!("{HEADINGS}\nA1,Fan,7,5,55,160,200\nA2,Fan,\"7,5\",1.750,50,200\nA3,Fan,5.5,60,50,200"));
    assert_eq!(each(&list, "status")[..2], ["invalid"; 2]);
    for (file_type, locale) in EVERY_WAY {
        assert_eq!(each(&open(list.export(file_type, locale.into()).unwrap()), "duty"), each(&list, "duty"));
    }
}

#[test]
fn csv_for_brazil_has_a_mark_semicolons_and_decimal_commas() {
    let text = csv(open("Tag,kW,rpm,Stall torque (%),cos φ,Code\nTR-01,150,55.5,200,0.86,007"), Locale::PtBr);
    let lines: Vec<_> = text.split("\r\n").collect();
    assert!(lines[0].starts_with("\u{feff}Tag;kW;rpm;Stall torque (%);cos φ;Code;Shaftwise: Situação"), "{text}");
    assert!(lines[1].starts_with("TR-01;150;55,5;200;0,86;007;Selecionado;;ABC-1027;"), "{text}");
}

#[test]
fn text_never_becomes_a_formula_and_numbers_stay_numbers() {
    let tags = ["=1+1", "+A1", "-A1", "@SUM(A1)", "'=1+1"];
    let lines = tags.map(|tag| format!("'{tag}\t150\t55\t-10\t=B1"));
    let mut list = open(format!("Tag\tkW\trpm\tAmbient (°C)\t=A1\n{}", lines.join("\n")));
    assert_eq!(each(&list, "tag"), tags);

    let workbook = list.export(FileType::Xlsx, Format::default()).unwrap();
    let mut reader = Xlsx::new(Cursor::new(&workbook)).unwrap();
    assert!(reader.worksheet_formula("List").unwrap().is_empty());
    let cells = reader.worksheet_range("List").unwrap();
    assert_eq!((&cells[(1, 0)], &cells[(1, 3)]), (&Data::String("=1+1".into()), &Data::Float(-10.0)));
    assert_eq!(each(&open(workbook), "tag"), tags);

    let text = csv(list, Locale::En);
    assert!(text.contains(",'=A1,") && text.contains("\n'=1+1,150,55,-10,'=B1,"), "{text}");
    assert!(text.lines().skip(1).all(|line| line.starts_with('\'')));
    assert_eq!(each(&open(text), "tag"), tags);
}

#[test]
fn every_template_imports_as_its_kind_with_a_pick_and_no_question() {
    for (kind, (file_type, locale)) in kinds().flat_map(|kind| EVERY_WAY.map(|way| (kind, way))) {
        for units in [UnitSystem::Metric, UnitSystem::Us] {
            let list = open(template(kind, file_type, Format { locale, units }).unwrap());
            let row = rows(&list).remove(0);
            assert_eq!((list.mapping.kind, warnings(&list), &row["problems"]), (kind, vec![], &json!([])));
            assert!(list.mapping.columns.iter().all(|column| column.target.is_some()));
            assert!(row["picks"].as_object().unwrap().values().any(Value::is_string), "{row}");
        }
    }
}
