//! Small files that would grow large in memory are refused before they do. bench/limits.js measures the others.

use super::workbooks::{ods_content, xlsx, zipped};
use super::*;
use crate::lists::file::limits;
use rust_xlsxwriter::Format;

#[test]
fn a_merged_text_counts_once_for_each_of_its_rows() {
    let merged = |rows: u32| {
        xlsx(|sheet| {
            sheet.merge_range(1, 0, rows, 0, &"n ".repeat(16_000), &Format::new()).unwrap();
            sheet.write_column(1, 2, vec![150; rows as usize]).unwrap();
        })
    };
    assert_eq!(refusal(merged(1100)), "too-much-text");
    assert!(each(&open(merged(2)), "tag").iter().all(|tag| (100..=400).contains(&tag.as_str().unwrap().len())));
}

#[test]
fn what_a_parser_holds_whole_is_bounded() {
    assert_eq!(refusal(format!("{HEADINGS}\n{}", ",".repeat(limits::PIECE_BYTES))), "row-too-long");
    let document = |rows: &str| zipped(&[("content.xml", ods_content(rows).as_bytes())]);
    assert_eq!(refusal(document(&["<a>".repeat(300), "</a>".repeat(300)].concat())), "damaged-file");
    assert_eq!(refusal(document(&"</table:table><table:table>".repeat(3000))), "too-much-text");
}
