//! The file, its rules and its offers.

use super::*;
use crate::catalog::Catalog;
use crate::duty::Json;
use crate::select::{backstop::limits::Bores, series_of};
use crate::units::{Length, Locale};
use serde_json::{Value, json};

const FIXTURE: &str = include_str!("../../tests/fixtures/range-v1.json");

pub(crate) fn fixture() -> Value {
    serde_json::from_str(FIXTURE).unwrap()
}

fn read(file: &Value) -> Result<Range, Vec<(String, String)>> {
    let json: Json = serde::Deserialize::deserialize(file).unwrap();
    Range::read(&json).map_err(|all| all.into_iter().map(|it| (it.path, it.cause.code())).collect())
}

/// The fixture with members set, each by a path such as `series.0.id`.
pub(crate) fn changed(changes: &[(&str, Value)]) -> Value {
    let mut file = fixture();
    for (path, value) in changes {
        let member = path.split('.').fold(&mut file, |it, key| match key.parse::<usize>() {
            Ok(index) => &mut it[index],
            Err(_) => &mut it[key],
        });
        *member = value.clone();
    }
    file
}

pub(crate) fn loaded(changes: &[(&str, Value)]) -> Loaded {
    Loaded::new(read(&changed(changes)).unwrap()).unwrap()
}

pub(crate) fn example() -> Loaded {
    loaded(&[])
}

#[test]
fn version_1_opens_whole_and_is_written_back() {
    let range = read(&fixture()).unwrap();
    let as_json = |value: &Value| -> Json { serde::Deserialize::deserialize(value).unwrap() };
    assert_eq!(as_json(&serde_json::to_value(range.file()).unwrap()), as_json(&fixture()));
    assert_eq!(range.doubts(), []);
    assert_eq!(read(&json!({ "format": "shaftwise-range", "version": 1 })), Ok(Range::default()));
}

#[test]
fn each_fault_is_named_once_at_its_place() {
    for (path, value, code) in [
        ("format", json!("shaftwise-projects"), "not-a-range"),
        ("version", json!(2), "newer-range"),
        ("version", json!("1"), "bad-version"),
        ("company", json!("Example"), "wrong-type"),
        ("company.email", json!("a@example.com?bcc=b@example.com"), "not-an-email"),
        ("company.whatsapp", json!("ask"), "not-a-phone"),
        ("only.0", json!("marland"), "unknown-series"),
        ("series.0.kind", json!("gearbox"), "not-one-of"),
        ("series.0.method.type", json!("guess"), "not-one-of"),
        ("series.0.method.factors.1", json!([180, 1.67]), "rows-must-rise"),
        ("series.0.method.factors.0", json!([2, 1.3]), "too-small"),
        ("series.0.method.factors.0", json!([200]), "wrong-type"),
        ("series.0.parts", json!([]), "no-rows"),
        ("series.0.parts.1.part", json!("HB-20"), "repeated-name"),
        ("series.0.parts.1.torque_nm", json!("40000"), "wrong-type"),
        ("series.0.parts.1.torque_nm", json!(null), "empty"),
        ("series.0.parts.1.torque_nm", json!(0), "not-positive"),
        ("series.0.parts.1.max_speed", json!(120), "not-one-of"),
        ("series.0.parts.1.lift_off_rpm", json!(121), "above-field"),
        ("series.1.method.factor", json!(0.9), "too-small"),
        ("series.1.torque_arm", json!(true), "not-of-this-kind"),
        ("series.2.parts.0.thrust_kn", json!(null), "empty"),
        ("offers.0.price", json!(-1), "negative"),
        ("offers.0.currency", json!("R$"), "not-a-currency"),
        ("offers.0.lead_days", json!(1.5), "not-whole"),
        ("offers.0.url", json!("javascript://example.com/%0Aalert(1)"), "not-a-web-address"),
        ("offers.0.url", json!("https://"), "not-a-web-address"),
    ] {
        assert_eq!(read(&changed(&[(path, value)])), Err(vec![(path.to_owned(), code.to_owned())]));
    }
    for (id, code) in
        [("marland-abc", "id-taken"), ("other", "id-taken"), ("a,b", "not-an-id"), ("example-hb", "repeated-name")]
    {
        let problems = read(&changed(&[("only", json!([])), ("series.1.id", json!(id))]));
        assert_eq!(problems, Err(vec![("series.1.id".to_owned(), code.to_owned())]));
    }
}

#[test]
fn the_limits_are_met_exactly() {
    let codes = |range: &Range| range.problems().iter().map(|it| it.cause.code()).collect::<Vec<_>>();
    let part = |at: usize| OwnPart { part: at.to_string(), torque_nm: Some(1.0), ..OwnPart::default() };
    let series =
        |at: usize| OwnSeries { id: format!("s{at}"), parts: (0..100).map(part).collect(), ..OwnSeries::default() };
    let offer = Offer { series: "s0".into(), part: "0".into(), ..Offer::default() };
    let mut range =
        Range { series: (0..200).map(series).collect(), offers: vec![offer.clone(); 20_000], ..Range::default() };
    assert_eq!(codes(&range), [""; 0]);
    range.series.push(series(200));
    range.offers.push(offer);
    assert_eq!(codes(&range), ["too-many-series", "too-many-parts", "too-many-offers"]);
}

#[test]
fn slips_are_questioned_but_not_refused() {
    for (path, value, place, code) in [
        ("series.0.parts.1.torque_nm", json!(40), "", "factor-of-a-thousand"),
        ("series.0.parts.1.torque_nm", json!(4e7), "", "factor-of-a-thousand"),
        ("series.1.parts.0.max_speed_rpm", json!(4.3), "", "factor-of-a-thousand"),
        ("series.2.parts.0.moment_knm", json!(120_000), "", "factor-of-a-thousand"),
        ("series.0.parts.2.torque_nm", json!(30_000), "series.0.parts.1.torque_nm", "rating-falls"),
        ("offers.0.part", json!("ABC-1"), "", "unknown-part"),
        ("offers.0.series", json!("acme"), "", "unknown-series"),
        ("offers.2", fixture()["offers"][0].clone(), "offers.2.part", "offered-twice"),
    ] {
        let doubts = read(&changed(&[(path, value)])).unwrap().doubts();
        let doubts: Vec<_> = doubts.iter().map(|it| (it.path.as_str(), it.cause.code())).collect();
        assert_eq!(doubts, [(if place.is_empty() { path } else { place }, code.to_owned())]);
    }
}

#[test]
fn a_table_in_newtons_under_kilonewton_headings_is_questioned_throughout() {
    let ring = |outer_diameter_mm, moment, thrust| OwnPart {
        moment_knm: Some(moment),
        thrust_kn: Some(thrust),
        outer_diameter_mm,
        ..OwnPart::default()
    };
    for (kind, part, key) in [
        (OwnKind::Slewing, ring(Some(200.0), 3_000.0, 60_000.0), "thrust_kn"),
        (OwnKind::Slewing, ring(None, 120_000.0, 900_000.0), "thrust_kn"),
        (OwnKind::Slewing, OwnPart { radial_kn: Some(180_000.0), ..ring(None, 120.0, 900.0) }, "radial_kn"),
        (OwnKind::Backstop, OwnPart { torque_nm: Some(2e7), ..OwnPart::default() }, "torque_nm"),
    ] {
        let doubts = doubts::of_series(&OwnSeries { kind, parts: vec![part], ..OwnSeries::default() });
        assert_eq!(doubts.iter().map(|it| (it.key, it.is_grave)).collect::<Vec<_>>(), [(key, true)]);
    }
}

#[test]
fn no_built_in_size_looks_wrong_by_a_thousand() {
    for table in
        [crate::Kind::Backstop, crate::Kind::Coupling].iter().flat_map(|it| series_of(Catalog::built_in(), *it))
    {
        let parts = table.rows().map(|row| OwnPart {
            part: row.name().to_owned(),
            torque_nm: row.number("torque"),
            max_speed_rpm: row.number("max_speed"),
            max_bore_mm: Bores::of(row).largest().map(Length::in_mm),
            ..OwnPart::default()
        });
        let doubts = doubts::of_series(&OwnSeries { parts: parts.collect(), ..OwnSeries::default() });
        assert!(doubts.iter().all(|doubt| !doubt.is_grave), "{table:?}");
    }
}

#[test]
fn an_offer_finds_its_part_however_the_name_is_typed() {
    let range = loaded(&[("offers.0.part", json!("abc 1027"))]);
    let offer = |series, part| range.offer(range.catalog.find_series(series).unwrap().find(part).unwrap());
    assert_eq!(offer("marland-abc", "ABC-1027").unwrap().code, "100234");
    assert_eq!(offer("marland-abc", "ABC-1051"), None);
    assert_eq!(offer("example-hb", "HB-40").unwrap().price_text(Locale::PtBr.into()).unwrap(), "BRL\u{a0}14.900,50");
    for (price, currency, shown) in
        [(1_249_999.5, "CLP", "CLP\u{a0}1,250,000"), (9.999, "", "10.00"), (1.005, "USD", "USD\u{a0}1.01")]
    {
        let offer = Offer { price: Some(price), currency: currency.into(), ..Offer::default() };
        assert_eq!(offer.price_text(Locale::En.into()).unwrap(), shown);
    }
}

#[test]
fn only_a_changed_series_takes_more_memory() {
    let (first, repriced) = (example(), loaded(&[("offers.0.price", json!(1))]));
    assert!(std::ptr::eq(first.catalog, repriced.catalog));
    let rerated = loaded(&[("series.0.parts.0.torque_nm", json!(21_000))]);
    let is_shared = |id| first.catalog.find_series(id) == rerated.catalog.find_series(id);
    assert_eq!([is_shared("example-hb"), is_shared("example-jaw")], [false, true]);
}
