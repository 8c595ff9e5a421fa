//! The value is what a person sees in the cell, in every format.

use super::exports::assert_exports_read_alike;
use super::workbooks::{xlsx, zipped};
use super::*;
use rust_xlsxwriter::{Format, Formula};

/// One sheet, whose tags say what is odd about each row of Marland's example.
pub(super) const SAVED: [(&str, &[u8]); 3] = [
    ("xlsx", include_bytes!("../../../tests/fixtures/lists/shown.xlsx")),
    ("xls", include_bytes!("../../../tests/fixtures/lists/shown.xls")),
    ("ods", include_bytes!("../../../tests/fixtures/lists/shown.ods")),
];
pub(super) const PAGE: &str = include_str!("../../../tests/fixtures/lists/shown.html");
pub(super) const XML_2003: &str = include_str!("../../../tests/fixtures/lists/shown.xml");

/// Quoted-printable, with a line broken inside a tag and inside a number.
pub(super) fn web_archive() -> String {
    let page = PAGE.replace('=', "=3D").replace("<td", "<t=\nd").replace("150", "1=\n50");
    format!(
        "MIME-Version: 1.0\nContent-Type: multipart/related; boundary=\"b\"\n\n--b\nContent-Type: text/html\n\n<frameset>\n\
         --b\nContent-Transfer-Encoding: quoted-printable\nContent-Type: text/html\n\n{page}\n--b--\n"
    )
}

#[test]
fn every_format_gives_what_its_cells_show() {
    let archive = web_archive();
    let texts =
        [("html", PAGE), ("mhtml", &archive), ("xml", XML_2003)].map(|(format, text)| (format, text.as_bytes()));
    for (format, file) in SAVED.into_iter().chain(texts) {
        let list = open(file);
        let all = rows(&list);
        let row = |tag: &str| all.iter().find(|row| row["tag"] == format!("{tag}-1")).expect(tag);
        for tag in ["plain", "under-merge", "replaced", "replaced-first", "hidden"] {
            assert_eq!(
                (&row(tag)["duty"], &row(tag)["status"]),
                (&example_duty(), &json!("selected")),
                "{format} {tag}"
            );
            assert_eq!(row(tag)["picks"]["marland-abc"], "ABC-1027");
        }
        // 7 15/16 in is 201.6125 mm, and a rise of 36 in 100 is 19.799°.
        for (tag, field, value) in [
            ("sixteenths", "shaft_mm", 201.6125),
            ("thousands", "power_kw", 7.5),
            ("conditional", "power_kw", 15.0),
            ("grade", "incline_deg", 19.7989),
        ] {
            let read = row(tag)["duty"][field].as_f64();
            assert!(read.is_some_and(|read| (read - value).abs() < 1e-4), "{format} {}", row(tag));
        }
        for (tag, code) in [
            ("foreign-unit", "wrong-unit"),
            ("footnote", "not-a-number"),
            ("struck", "struck-out"),
            ("error", "spreadsheet-error"),
            ("two-motors", "not-used-yet"),
        ] {
            assert_eq!(codes(&row(tag)["problems"]), [code], "{format} {tag}");
        }
        assert_eq!(warnings(&list), ["column-hidden", "rows-hidden", "rows-struck-out", "columns-unused"], "{format}");
        assert_exports_read_alike(list);
        let list = answered(open(file), &[("columns.I", "motors")]);
        assert_eq!(values(&list, "motors")[13], 2.0, "{format}");
    }
}

#[test]
fn a_format_is_applied_section_by_section() {
    let cases = [
        (2500.0, "[>=1000]0.0,\" MW\";0\" kW\"", json!(2500.0)),
        (7_500_000.0, "#,##0.0,,", json!(7.5)),
        (1500.0, "#,##0", json!(1500.0)),
        (75.0, "00000", json!(75.0)),
        (7.5, "00000", json!(7.5)),
        (1500.0, "0 [$W]", json!(1.5)),
        (150.0, "_(* #,##0_);_(* \\(#,##0\\);_(* \"-\"_);_(@_)", json!(150.0)),
        (75.0, "\"2 x \"0", json!(75.0)),
        (150.0, ";;;", Value::Null),
        (150.0, "\"see note\"", Value::Null),
        (150.0, "0\" kVA\"", Value::Null),
    ];
    for (number, code, power) in cases {
        let list = open(xlsx(|sheet| _ = sheet.write_with_format(1, 2, number, &Format::new().set_num_format(code))));
        assert_eq!(values(&list, "power_kw")[0], power, "{code}");
        assert_eq!(values(&list, "motors")[0] == 2.0, code.contains('x'), "{code}");
    }
    for (code, tag) in [("\"CV-\"000", "CV-007"), ("0000", "0007"), ("0.00", "7")] {
        let list = open(xlsx(|sheet| _ = sheet.write_with_format(1, 0, 7, &Format::new().set_num_format(code))));
        assert_eq!(each(&list, "tag"), [tag]);
    }
}

/// The example with another cell for its power, as flat ODS with prefixes of its own.
fn open_document(power: &str) -> String {
    let cells = |row: &str| {
        row.split(',').map(|it| format!("<t:table-cell><x:p>{it}</x:p></t:table-cell>")).collect::<String>()
    };
    let row = cells(EXAMPLE).replace(&cells("150"), power);
    format!(
        "<?xml version='1.0'?><o:document xmlns:o='urn:oasis:names:tc:opendocument:xmlns:office:1.0'><o:spreadsheet>\
         <t:table><t:table-row>{}</t:table-row><t:table-row>{row}</t:table-row></t:table></o:spreadsheet></o:document>",
        cells(HEADINGS)
    )
}

#[test]
fn a_formula_without_its_value_is_neither_zero_nor_blank() {
    let problems = |file: &[u8]| codes(&rows(&open(file))[0]["problems"]).join(" ");
    let formula = |result: &str| xlsx(|sheet| _ = sheet.write_formula(1, 2, Formula::new("50*3").set_result(result)));
    assert_eq!([problems(&formula("0")), problems(&formula("150"))], ["not-calculated", ""]);
    assert_eq!(problems(include_bytes!("../../../tests/fixtures/lists/uncalculated.xls")), "not-calculated");
    for (rest, expected) in [
        ("/>", "not-calculated"),
        ("o:value-type='float' o:value='0'/>", "not-calculated"),
        ("o:value-type='float' o:value='0'><x:p>#DIV/0!</x:p></t:table-cell>", "spreadsheet-error"),
        ("o:value-type='float' o:value='0'><x:p>Err:502</x:p></t:table-cell>", "spreadsheet-error"),
        ("o:value-type='float' o:value='150'><x:p>150</x:p></t:table-cell>", ""),
    ] {
        let document = open_document(&format!("<t:table-cell t:formula='of:=50*3' {rest}"));
        assert_eq!(problems(document.as_bytes()), expected, "{rest}");
        assert_eq!(problems(&zipped(&[("content.xml", document.as_bytes())])), expected, "{rest}");
    }
    let emptied = XML_2003.replace("<Data ss:Type=\"Error\">#DIV/0!</Data>", "");
    assert_eq!(codes(&rows(&open(emptied))[12]["problems"]), ["not-calculated"]);
}

#[test]
fn a_value_left_under_a_merge_beside_it_is_not_read() {
    let file = xlsx(|sheet| {
        sheet.merge_range(1, 3, 1, 4, "55", &Format::new()).unwrap().write(1, 4, 160).unwrap();
    });
    assert_eq!([values(&open(&file), "speed_rpm"), values(&open(&file), "shaft_mm")], [json!([55.0]), json!([null])]);
}

#[test]
fn a_web_page_is_read_however_loosely_it_is_written() {
    let row = |cells: &str, tag: &str| cells.split(',').map(|it| format!("<{tag} align=left>{it}")).collect::<String>();
    let table = format!("<TABLE border=1><TR>{}<tr>{}</TABLE>", row(HEADINGS, "TH"), row(EXAMPLE, "td"));
    let pages = [
        format!("<meta charset=utf-8><div>{table}</div>"),
        format!("<html><script>if (a<b) s = '<td>9'</script><!-- <table><tr><td>9 --><body>{table}"),
        format!("<table><tr><td>Plant 4</td></tr><tr><td>{table}</td></tr></table>"),
        table.replace("150", "<table><tr><td>150</td></tr></table>").replace("Belt c", "Belt&nbsp;c"),
        table.replace("150", "<span title='a > b' style='display: none'>0150</span>1&#53;0"),
        table.replace("150", "<input type=\"text\" value=\"150\">"),
        table.replace("align=left>150", "x:num=\"150000\">150 kW"),
    ];
    for page in pages {
        assert_eq!(each(&open(&page), "duty"), [example_duty()], "{page}");
    }
    assert_eq!(each(&open(table.replace("150", "15<br>0")), "status"), ["invalid"]);
    assert_eq!(refusal("<html><p>Please sign in</p></html>"), "wrong-file-type");
}

#[test]
fn a_printed_list_loses_its_rules_and_sums_and_keeps_its_signs() {
    let rule = "-".repeat(60);
    let printed = format!(
        "01.02.2025   Equipment list   1\n{rule}\n|Equipment|Description|Power (kW)|Speed (rpm)|Min. temperature (°C)|\n\
         |{rule}|\n|20001|Belt conveyor| 90,5 |1.480,000|  15,000-|\n|20002|Belt conveyor| 11,0 |   42,000|   5,000 |\n\
         |*    |             |101,5 |         |         |\n{rule}\n"
    );
    let list = open(printed);
    assert_eq!(
        (each(&list, "tag"), values(&list, "min_ambient_c")),
        (vec![json!("20001"), json!("20002")], json!([-15.0, 5.0]))
    );
    assert_eq!(warnings(&list), ["totals-skipped"]);
    let marked = open("\tTag\tkW\trpm\n*\t20001\t150\t55\n*\t\t150\t");
    assert_eq!(each(&marked, "tag"), ["20001"]);
}
