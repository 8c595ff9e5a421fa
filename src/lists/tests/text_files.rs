use super::*;
use crate::lists::file::limits;

const PORTUGUESE: &str = "Tag;Máquina;Potência (kW);Rotação (rpm);Diâmetro do eixo (mm);Conjugado máximo (%)\n\
    TR-01;Transportador de correia;150,0;55;160;200\n";

#[test]
fn every_encoding_and_line_end_reads_alike() {
    for ending in ["\n", "\r\n", "\r", "\r\r\n"] {
        let text = PORTUGUESE.replace('\n', ending);
        let marked = format!("\u{feff}{text}");
        let utf16 = |text: &str, order: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(order).collect();
        let files: [Vec<u8>; 9] = [
            text.clone().into(),
            marked.clone().into(),
            utf16(&marked, u16::to_le_bytes),
            utf16(&marked, u16::to_be_bytes),
            utf16(&text, u16::to_le_bytes),
            utf16(&text, u16::to_be_bytes),
            marked.chars().flat_map(|c| u32::from(c).to_le_bytes()).collect(),
            encoding_rs::WINDOWS_1252.encode(&text).0.into(),
            encoding_rs::MACINTOSH.encode(&text).0.into(),
        ];
        for (index, file) in files.iter().enumerate() {
            let list = open(file);
            assert_eq!((each(&list, "duty"), each(&list, "row")), (vec![example_duty()], vec![json!(2)]), "{index}");
        }
    }
}

#[test]
fn every_separator_and_letter_case_reads_alike() {
    for separator in [",", ";", "\t", "|", ", ", " ; "] {
        let text = format!("{HEADINGS}\n{EXAMPLE}").replace(',', separator);
        for text in [text.to_uppercase(), text.to_lowercase(), text] {
            assert_eq!(each(&open(&text), "duty"), [example_duty()], "{text}");
        }
    }
}

#[test]
fn rows_are_numbered_as_a_spreadsheet_shows_them() {
    let list = open(format!("sep=,\nPlant list\n\n{HEADINGS},Note\n{EXAMPLE},\"two\nlines\"\n\n,,,\n{EXAMPLE},\n"));
    assert_eq!(each(&list, "row"), [4, 7]);
}

#[test]
fn totals_subtitles_and_repeated_headings_are_skipped_and_reported() {
    let list =
        open(format!("{HEADINGS}\nCrushing area,,,,,\n{EXAMPLE}\n{HEADINGS}\nTR-02,,,,,\nGrand total,,150,-,,\n"));
    assert_eq!(each(&list, "status"), ["selected", "needs-input"]);
    let said: Vec<_> = list.notices().iter().map(|notice| notice.message.render(Locale::En.into())).collect();
    let expected = [
        "Rows skipped as totals: 6.",
        "Rows skipped as repeated headings: 4.",
        "Rows skipped for having no tag and no value: 2.",
    ];
    assert_eq!(said, expected);
}

#[test]
fn a_machine_whose_tag_says_total_is_kept() {
    assert_eq!(each(&open(format!("{HEADINGS}\nTotal,Belt conveyor,150,55,160,200")), "duty"), [example_duty()]);
}

#[test]
fn a_totals_row_may_have_a_note_and_a_rule_is_not_a_machine() {
    let list = open(format!("{HEADINGS},Note\n{EXAMPLE},\n=====\nTotal,,150,,,,Installed power"));
    assert_eq!(each(&list, "duty"), [example_duty()]);
    assert_eq!(warnings(&list), ["totals-skipped", "remarks-skipped"]);
}

#[test]
fn an_unquoted_decimal_comma_is_not_read_as_two_cells() {
    for shifted in ["TR-02,Belt conveyor,7,5,55,160,200", "TR-02,Belt conveyor,7,5,55,160,"] {
        let rows = rows(&open(format!("{HEADINGS}\n{shifted}\n{EXAMPLE}\n")));
        assert_eq!((codes(&rows[0]["problems"]), &rows[0]["duty"]), (vec!["row-too-wide"], &Value::Null));
        assert_eq!(rows[1]["duty"], example_duty());
    }
    assert_eq!(each(&open(format!("{HEADINGS}\n{EXAMPLE},\n{EXAMPLE},\n")), "status"), ["selected"; 2]);
}

#[test]
fn an_unclosed_quote_does_not_swallow_the_rows_below() {
    for last in [EXAMPLE, "TR-03,Belt conveyor,150,55,6\",200"] {
        let list = open(format!("{HEADINGS}\n\"TR-00,Belt conveyor,150,55,160,200\n{EXAMPLE}\n{last}\n"));
        assert_eq!(each(&list, "row"), [2, 3, 4]);
        assert_eq!(values(&list, "power_kw"), json!([150.0, 150.0, 150.0]));
    }
}

#[test]
fn other_files_are_refused_by_name() {
    assert_eq!(refusal(""), "empty-file");
    assert_eq!(refusal("\u{feff}\r\n;;;\r\n"), "empty-file");
    let noise: Vec<u8> = (0..=255).cycle().take(3000).collect();
    for file in [b"%PDF-1.7\n", &b"\x89PNG\r\n\x1a\n"[..], b"<!DOCTYPE html><table>", &noise] {
        assert_eq!(refusal(file), "wrong-file-type");
    }
}

#[test]
fn a_file_past_a_limit_is_refused() {
    assert_eq!(refusal(vec![b' '; limits::FILE_BYTES + 1]), "file-too-large");
    assert_eq!(refusal(format!("Power (kW)\n{}", "1\n".repeat(limits::ROWS + 1))), "list-too-long");
    assert_eq!(refusal(format!("{HEADINGS}{}x", ",".repeat(limits::COLUMNS))), "too-many-columns");
}
