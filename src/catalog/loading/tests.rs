//! The rules that the build and a folder loaded at run time share.

use crate::catalog::{Catalog, Dust};
use crate::units::{Length, Torque};

const TABLE: &str = "# vendor: V\n# catalogue: C\n# edition: 1\n# section: S\n# row: R\n# title: T\n# series: v-t\n\
                     part,torque,bores\ntext,lbf·in,mm[]?\nA,100,20 25\nB,2000,\n";
const SERIES: &str = "id,calculators,own_bearings,torque_arm,through_shaft,lifts_off,release_pin,\
                      slips_with_additives,dust,vertical_shaft,keyway\n\
                      v-t,backstop,true,true,true,false,false,false,lips,unstated,standard\n";

fn loaded(table: &str, series: &str, errata: &str) -> Result<Catalog, String> {
    let errata = format!("table,row,column,printed,used,trusted,reason\n{errata}");
    let columns = "key,symbol,label\npart,,Part\ntorque,T,Torque\nbores,d,Bores\n";
    let files = [("t", table), ("series", series), ("errata", &errata), ("columns", columns)];
    Catalog::built_in().with_folder("v", files.map(|(name, text)| (name.to_owned(), text.to_owned())).into())
}

#[track_caller]
fn assert_refused(result: Result<Catalog, String>, cause: &str) {
    let fault = result.err().unwrap_or_else(|| panic!("not refused: {cause}"));
    assert!(fault.contains(cause), "{fault}");
}

#[test]
fn a_loaded_series_has_its_units_traits_and_errata() {
    let catalog = loaded(TABLE, SERIES, "t,B,torque,2000,200,100,Why\nt,A,torque,100,,,Why").unwrap();
    let table = catalog.find_series("v-t").unwrap();
    let [a, b] = ["A", "B"].map(|name| table.find(name).unwrap());
    // 200 lbf·in, and the 100 that can be trusted.
    assert!((b.get::<Torque>("torque").unwrap().in_nm() - 22.597).abs() < 0.001);
    assert!((b.trusted::<Torque>("torque").unwrap().in_nm() - 11.298).abs() < 0.001);
    assert_eq!((a.get::<Torque>("torque"), b.get::<Length>("torque")), (None, None));
    assert_eq!(a.cell("bores").list(), [20.0, 25.0].map(Length::mm));
    assert_eq!(table.traits.design.map(|design| design.dust), Some(Dust::Lips));
    assert_eq!(Catalog::built_in().find_series("v-t"), None);
}

#[test]
fn a_folder_is_kept_once_and_replaces_nothing() {
    let [first, again] = [(); 2].map(|()| loaded(TABLE, SERIES, "").unwrap().find_series("v-t").unwrap());
    assert!(std::ptr::eq(first, again));
    let [table, series] = [TABLE, SERIES].map(|text| text.replace("v-t", "marland-abc"));
    assert_refused(loaded(&table, &series, ""), "already a series marland-abc");
}

#[test]
fn a_malformed_table_is_refused() {
    for (good, bad, cause) in [
        ("# edition: 1\n", "", "v/t.csv: the line `# edition:` is missing"),
        ("lbf·in", "Nm", "unknown unit"),
        ("mm[]", "in[]", "lists are in mm"),
        ("part,torque", "part,torq", "columns.csv lacks torq"),
        ("2000", "2.000.0", "\"2.000.0\" under torque"),
        ("2000", "NaN", "\"NaN\" under torque"),
        ("2000", "", "\"\" under torque"),
        ("20 25", "20;25", "under bores"),
        ("2000,", "2000", "2 fields"),
        ("B,", "A,", "A appears twice"),
        ("A,100,20 25\nB,2000,\n", "", "no rows"),
    ] {
        assert_refused(loaded(&TABLE.replace(good, bad), SERIES, ""), cause);
    }
}

#[test]
fn a_series_must_state_every_trait() {
    assert_refused(loaded(TABLE, "id,calculators\n", ""), "v-t is missing");
    assert_refused(loaded(TABLE, "id,calculators\nv-t,backstop\n", ""), "missing field `own_bearings`");
    assert_refused(loaded(TABLE, &SERIES.replace("lips", "lisp"), ""), "unknown variant `lisp`");
    assert_refused(loaded(TABLE, &SERIES.replace("v-t", "v-u"), ""), "no table is headed `# series: v-u`");
}

#[test]
fn a_stale_erratum_is_refused() {
    for (erratum, cause) in [
        ("t,B,torque,20000,200,,Why", "but the table has 2000"),
        ("t,C,torque,2000,200,,Why", "names no row"),
        ("t,B,speed,2000,200,,Why", "names no column"),
        ("t,B,torque,2000,two,,Why", "\"two\" under torque"),
        ("t,B,torque,2000,2000,half,Why", "not a number"),
        ("gone,,,,,,Why", "unknown table gone"),
    ] {
        assert_refused(loaded(TABLE, SERIES, erratum), cause);
    }
}
