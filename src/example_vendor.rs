//! A vendor of one folder, one file and one line reaches every layer, and takes nothing of another vendor's with it.

use crate::catalog::Catalog;
use crate::document::{Provenance, Request, Subject};
use crate::duty::{Draft, Duty, contact};
use crate::select::{Depth, Outcome, Status, all_series, find_any_parts, general_facts, kinds_of, select};
use crate::units::Format;
use crate::{Report, api};

const CONVEYOR: &str =
    "#/backstop?machine=belt-conveyor&power_kw=150&speed_rpm=55&shaft_mm=160&stall_torque_percent=200";

pub(crate) fn catalog() -> Catalog {
    let files =
        std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/fixtures/example")).unwrap().map(|entry| {
            let path = entry.unwrap().path();
            (path.file_stem().unwrap().to_str().unwrap().to_owned(), std::fs::read_to_string(&path).unwrap())
        });
    Catalog::built_in().with_folder("example", files.collect()).unwrap()
}

fn outcome(link: &str) -> Outcome {
    select(&catalog(), &Duty::from_link(link).unwrap(), Depth::Full)
}

#[track_caller]
fn assert_names_no_other_vendor(words: &str) {
    assert!(words.contains("HB-"), "{words}");
    for name in ["Vulkan", "Marland", "ISO VG", "H7", "CR-"] {
        assert!(!words.contains(name), "{name} in {words}");
    }
}

#[test]
fn every_series_has_a_method_for_each_of_its_calculators() {
    let catalog = catalog();
    assert_eq!(all_series(&catalog).len(), catalog.series().count());
    for table in catalog.series() {
        assert!(kinds_of(table).all(|kind| crate::select::Method::of(kind, table).is_some()), "{table:?}");
    }
}

#[test]
fn the_calculator_picks_by_its_own_method() {
    let report = Report::new(&outcome(CONVEYOR), Format::default());
    let series = report.find("example-hb").unwrap();
    assert_eq!((series.status, series.pick.as_ref().unwrap().part), (Status::Selected, "HB-60"));
    assert_eq!(series.required_torque_nm.map(f64::round), Some(52_091.0));
    assert!(series.facts.iter().any(|fact| fact.id == "lubricant" && fact.value == "Sealed for life."));
    let harsh =
        "&dust=true&vertical_shaft=true&release=often&other_drives=true&cycles=1e9&ambient_c=80&exposure=outdoors";
    for link in [CONVEYOR, &[CONVEYOR, harsh].concat()] {
        let report = Report::new(&outcome(link), Format::default());
        assert_names_no_other_vendor(&serde_json::to_string(report.find("example-hb").unwrap()).unwrap());
    }
}

#[test]
fn it_can_lead_a_trains_slow_backstop() {
    let train =
        "#/drive-train?machine=belt-conveyor&power_kw=150&motor_speed_rpm=1760&ratio=32&stall_torque_percent=200";
    // 340 mm across, against the 375 of ABC-1027.
    assert_eq!(outcome(train).positions[3].leading().unwrap().table.id(), "example-hb");
}

#[test]
fn the_catalogue_lists_finds_and_describes_it() {
    let catalog = catalog();
    assert_eq!(api::listing::list(&catalog).iter().find(|it| it.vendor == "Example").unwrap().parts.len(), 3);
    let [part] = find_any_parts(&catalog, "example hb 30")[..] else { panic!("not found") };
    assert_eq!(general_facts(part).facts().map(|fact| fact.id).collect::<Vec<_>>(), ["lubricant"]);
    #[cfg(feature = "chart")]
    assert!(crate::chart::drawing(part, None).is_some());
}

#[test]
fn its_sheet_and_its_request_are_its_own() {
    let (outcome, format) = (outcome(CONVEYOR), Format::default());
    let series = outcome.series.iter().find(|series| series.table.vendor == "Example").unwrap();
    let subject = Subject::new(&outcome.duty, series, None);
    let cited = Provenance::of(subject, &subject.detail()).catalogues;
    assert!(cited.iter().all(|table| ["Example", "DIN", "Shaftwise"].contains(&table.vendor)) && !cited.is_empty());
    let draft = Draft::from_record(outcome.duty.kind().form(), outcome.duty.record(), format);
    let request = Request::new(subject, &draft, &Draft::empty(&contact::FORM, format), Vec::new()).text(format);
    assert!(request.starts_with("Example"));
    assert_names_no_other_vendor(&request);
}
