use super::*;
use rust_xlsxwriter::{ExcelDateTime, Format, Formula, Workbook, Worksheet};
use std::io::{Cursor, Write};
use zip::write::{SimpleFileOptions, ZipWriter};

const XLS: &[u8] = include_bytes!("../../../tests/fixtures/lists/plant.xls");

/// The headings and the example, with its stall torque as a percentage cell.
fn fill(sheet: &mut Worksheet) -> &mut Worksheet {
    sheet.write_row(0, 0, HEADINGS.split(',')).unwrap().write_row(1, 0, ["TR-01", "Belt conveyor"]).unwrap();
    sheet.write_row(1, 2, [150, 55, 160]).unwrap();
    sheet.write_number_with_format(1, 5, 2, &Format::new().set_num_format_index(9)).unwrap()
}

pub(super) fn xlsx(change: impl FnOnce(&mut Worksheet)) -> Vec<u8> {
    let mut workbook = Workbook::new();
    change(fill(workbook.add_worksheet()));
    workbook.save_to_buffer().unwrap()
}

pub(super) fn zipped(members: &[(&str, &[u8])]) -> Vec<u8> {
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, content) in members {
        zip.start_file(*name, SimpleFileOptions::default().compression_level(Some(1))).unwrap();
        zip.write_all(content).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

/// `rows` follow the headings.
pub(super) fn ods_content(rows: &str) -> String {
    let cell =
        |text| format!("<table:table-cell office:value-type='string'><text:p>{text}</text:p></table:table-cell>");
    let headings: String = HEADINGS.split(',').map(cell).collect();
    format!(
        "<office:document-content><office:spreadsheet><table:table table:name='Plant'>\
         <table:table-row>{headings}</table:table-row>{rows}</table:table></office:spreadsheet></office:document-content>"
    )
}

fn ods(rows: &str) -> Vec<u8> {
    zipped(&[
        ("mimetype", b"application/vnd.oasis.opendocument.spreadsheet"),
        ("content.xml", ods_content(rows).as_bytes()),
    ])
}

const ODS_ROWS: &str = "<table:table-row table:number-rows-repeated='3'><table:table-cell/></table:table-row>\
    <table:table-row table:number-rows-repeated='2'>\
    <table:table-cell><office:annotation><text:p>Ask</text:p></office:annotation><text:p>R&amp;D-1</text:p></table:table-cell>\
    <table:table-cell><text:p>Belt<text:s/><text:span>conveyor</text:span></text:p></table:table-cell>\
    <table:table-cell office:value-type='float' office:value='150'><text:p>150,0</text:p></table:table-cell>\
    <table:table-cell office:value-type='float' office:value='55'/>\
    <table:table-cell office:value-type='float' office:value='160'/>\
    <table:table-cell office:value-type='percentage' office:value='2'/>\
    <table:table-cell table:number-columns-repeated='16000'/></table:table-row>\
    <table:table-row table:number-rows-repeated='1048000'><table:table-cell table:number-columns-repeated='16384'/></table:table-row>";

#[test]
fn a_numeric_cell_is_a_number_in_any_language() {
    let file = xlsx(|sheet| _ = sheet.write(1, 2, 1.125));
    for locale in [Locale::En, Locale::PtBr] {
        let list = open_in(locale, &file);
        assert_eq!((values(&list, "power_kw"), warnings(&list)), (json!([1.125]), vec![]));
    }
}

#[test]
fn a_percent_sign_scales_a_number_only_if_the_spreadsheet_does() {
    let labelled = xlsx(|sheet| _ = sheet.write_with_format(1, 5, 200, &Format::new().set_num_format("0\" %\"")));
    for file in [xlsx(|_| {}), labelled] {
        let list = open(file);
        assert_eq!((each(&list, "duty"), warnings(&list)), (vec![example_duty()], vec![]));
    }
}

#[test]
fn a_unit_in_a_cells_format_counts_as_typed() {
    let power = |code: &str| {
        let mut list =
            open(xlsx(|sheet| _ = sheet.write_with_format(1, 2, 1.125, &Format::new().set_num_format(code))));
        for (file_type, locale) in super::exports::EVERY_WAY {
            assert_eq!(each(&open(list.export(file_type, locale.into()).unwrap()), "duty"), each(&list, "duty"));
        }
        values(&list, "power_kw")[0].as_f64().unwrap()
    };
    for code in ["0.000\" cv\"", "#,##0\\ \\c\\v;[Red]-0", "General \"CV\"_)"] {
        assert!((power(code) - 1.125 * 0.735_498_75).abs() < 1e-9, "{code}");
    }
    for code in ["0.00", "0\" each\"", "\"cv \"0"] {
        assert_eq!(power(code), 1.125, "{code}");
    }
    let list = open(ods(&ODS_ROWS.replace("150,0", "150,0 W")));
    assert_eq!(values(&list, "power_kw"), json!([0.15, 0.15]));
}

#[test]
fn dates_and_errors_are_named() {
    let file = xlsx(|sheet| {
        sheet.write_formula(1, 2, Formula::new("1/0").set_result("#DIV/0!")).unwrap();
        let date = ExcelDateTime::from_ymd(2002, 7, 16).unwrap();
        sheet.write_with_format(1, 4, &date, &Format::new().set_num_format("dd/mm/yy")).unwrap();
    });
    assert_eq!(codes(&rows(&open(file))[0]["problems"]), ["spreadsheet-error", "date-for-number"]);
}

#[test]
fn a_merged_cell_holds_for_every_row_it_spans_and_hidden_rows_count() {
    let file = xlsx(|sheet| {
        sheet.write(0, 6, "Motors").unwrap().write_row(2, 2, [90, 60]).unwrap().write_row(3, 2, [90, 60]).unwrap();
        sheet.merge_range(1, 6, 2, 6, "2", &Format::new()).unwrap().set_row_hidden(2).unwrap();
    });
    assert_eq!(values(&open(file), "motors"), json!([2.0, 2.0, null]));
}

#[test]
fn the_sheet_with_the_list_is_found_and_another_may_be_chosen() {
    let mut workbook = Workbook::new();
    workbook.add_worksheet().set_name("Cover").unwrap().write(0, 0, "Plant 4").unwrap();
    fill(workbook.add_worksheet().set_name("Old").unwrap().set_hidden(true)).write(1, 2, 30).unwrap();
    fill(workbook.add_worksheet().set_name("North").unwrap());
    fill(workbook.add_worksheet().set_name("South").unwrap()).write(1, 2, 90).unwrap();
    let list = open(workbook.save_to_buffer().unwrap());
    assert_eq!((values(&list, "power_kw"), warnings(&list)), (json!([150.0]), vec!["sheets-unused".to_owned()]));
    assert_eq!(values(&answered(list, &[("sheet", "South")]), "power_kw"), json!([90.0]));
}

#[test]
fn an_old_workbook_is_read() {
    let list = open(XLS);
    assert_eq!((each(&list, "row"), &rows(&list)[0]["duty"]), (vec![json!(4), json!(5)], &example_duty()));
    assert_eq!(values(&list, "machine")[1], "belt-conveyor");
    assert_eq!(values(&list, "stall_torque_percent")[1], 225.0);
}

#[test]
fn an_open_document_is_read_with_its_repeated_cells() {
    let list = open(ods(ODS_ROWS));
    assert_eq!(each(&list, "duty"), [example_duty(), example_duty()]);
    assert_eq!((each(&list, "row"), &rows(&list)[0]["tag"]), (vec![json!(5), json!(6)], &json!("R&D-1")));
}

#[test]
fn a_list_saved_by_libreoffice_is_read_from_its_visible_sheet() {
    let files: [(&str, &[u8]); 3] = [
        ("xlsx", include_bytes!("../../../tests/fixtures/lists/libreoffice.xlsx")),
        ("xls", include_bytes!("../../../tests/fixtures/lists/libreoffice.xls")),
        ("ods", include_bytes!("../../../tests/fixtures/lists/libreoffice.ods")),
    ];
    for (format, file) in files {
        let list = open(file);
        assert_eq!(each(&list, "tag"), ["TR-01", "TR-02", "TR-03"], "{format}");
        assert_eq!(each(&list, "row"), [4, 5, 6], "{format}");
        assert_eq!(values(&list, "stall_torque_percent"), json!([200.0, 225.0, null]), "{format}");
        // The power is the formula 150 / 4, shown as 38, and the motors are merged from the row above.
        let second = &rows(&list)[1]["duty"];
        assert_eq!([&second["power_kw"], &second["motors"]], [37.5, 2.0], "{format}");
        assert_eq!(codes(&rows(&list)[2]["problems"]), ["spreadsheet-error", "date-for-number"], "{format}");
    }
}

#[test]
fn a_sparse_workbook_costs_only_its_filled_cells() {
    let list = open(xlsx(|sheet| _ = sheet.write(1_048_575, 400, "stray")));
    assert_eq!((each(&list, "duty"), warnings(&list)), (vec![example_duty()], vec!["remarks-skipped".to_owned()]));
    assert_eq!(refusal(xlsx(|sheet| _ = sheet.write(1_048_575, 16_383, "stray"))), "too-many-columns");
    let endless = "<table:table-row table:number-rows-repeated='4000000000'>\
        <table:table-cell office:value-type='float' office:value='1'/></table:table-row>";
    assert_eq!(refusal(ods(endless)), "list-too-long");
}

#[test]
fn damaged_encrypted_and_foreign_files_are_refused() {
    let whole = xlsx(|_| {});
    assert_eq!(refusal(&whole[..whole.len() / 2]), "damaged-file");
    assert_eq!(refusal(&XLS[..1024]), "damaged-file");
    assert_eq!(refusal([&XLS[..201], &[0], &XLS[202..]].concat()), "damaged-file");
    assert_eq!(refusal(ods("<table:table-row>")), "damaged-file");
    assert_eq!(refusal(include_bytes!("../../../tests/fixtures/lists/password.xlsx")), "encrypted-file");
    let manifest = ("META-INF/manifest.xml", &b"<manifest:encryption-data/>"[..]);
    assert_eq!(refusal(zipped(&[manifest, ("content.xml", b"\x01")])), "encrypted-file");
    assert_eq!(refusal(zipped(&[("word/document.xml", b"<w/>")])), "wrong-file-type");
}

#[test]
fn a_zip_that_states_a_huge_size_is_not_unpacked() {
    let mut file = zipped(&[("xl/workbook.xml", b"<workbook/>")]);
    let directory = file.windows(4).position(|bytes| bytes == b"PK\x01\x02").unwrap();
    file[directory + 24..][..4].copy_from_slice(&2_000_000_000_u32.to_le_bytes());
    assert_eq!(refusal(file), "unpacks-too-large");
}
