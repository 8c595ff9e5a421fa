//! The build refuses a malformed table or a stale erratum.

use crate::load::{self, Table};
use std::fs;
use std::path::Path;

const TABLE: &str = "# vendor: V\n# catalogue: C\n# edition: 1\n# section: S\n# row: R\n# title: T\n\
                     part,torque,bores\ntext,N·m,mm[]?\nA,100,20 25\nB,2000,\n";

fn cells(line: &str) -> Vec<String> {
    line.split(',').map(str::to_owned).collect()
}

fn loaded(text: &str, errata: &[&str]) -> Result<Table, String> {
    let labels = ["part,,Part", "torque,T,Torque", "bores,d,Bores"].map(cells);
    load::table("v/t".into(), text, &labels, errata.iter().map(|line| cells(line)).collect())
}

#[track_caller]
fn assert_refused<T>(result: Result<T, String>, cause: &str) {
    let fault = result.err().unwrap_or_else(|| panic!("not refused: {cause}"));
    assert!(fault.contains(cause), "{fault}");
}

#[test]
fn an_erratum_replaces_the_printed_value() {
    let table = loaded(TABLE, &["B,torque,2000,200,Why", "A,torque,100,,Why"]).unwrap();
    assert_eq!((table.path.as_str(), table.headings["vendor"].as_str()), ("v/t", "V"));
    assert_eq!(table.rows, [cells("A,,20 25"), cells("B,200,")]);
    assert!(table.columns[1].optional);
    assert_eq!(table.columns[1].label, cells("T,Torque"));
}

#[test]
fn a_malformed_table_is_refused() {
    for (good, bad, cause) in [
        ("# edition: 1\n", "", "`# edition:` is missing"),
        ("N·m", "Nm", "unknown unit"),
        ("part,torque", "part,torq", "columns.csv lacks torq"),
        ("2000", "2.000.0", "\"2.000.0\" under torque"),
        ("2000", "NaN", "\"NaN\" under torque"),
        ("2000", "", "\"\" under torque"),
        ("20 25", "20;25", "under bores"),
        ("2000,", "2000", "2 fields"),
        ("B,", "A,", "A appears twice"),
        ("A,100,20 25\nB,2000,\n", "", "no rows"),
    ] {
        assert_refused(loaded(&TABLE.replace(good, bad), &[]), cause);
    }
}

#[test]
fn a_stale_erratum_is_refused() {
    for (erratum, cause) in [
        ("B,torque,20000,200,Why", "but the table has 2000"),
        ("C,torque,2000,200,Why", "names no row"),
        ("B,speed,2000,200,Why", "names no column"),
        ("B,torque,2000,two,Why", "\"two\" under torque"),
    ] {
        assert_refused(loaded(TABLE, &[erratum]), cause);
    }
}

#[test]
fn an_erratum_on_a_missing_table_is_refused() {
    let root = Path::new(env!("CARGO_TARGET_TMPDIR")).join("stale-erratum");
    fs::create_dir_all(root.join("v")).unwrap();
    fs::write(root.join("v/columns.csv"), "key,symbol,label\n").unwrap();
    fs::write(root.join("v/errata.csv"), "table,row,column,printed,used,reason\ngone,,,,,Why\n").unwrap();
    assert_refused(load::catalogs(&root), "unknown table gone");
}

#[test]
fn only_a_column_of_words_is_translated() {
    let is_translated = |text: &str| loaded(text, &[]).unwrap().columns[0].translated;
    assert!(is_translated(&TABLE.replace("text,", "words,")));
    assert!(!is_translated(TABLE));
}
