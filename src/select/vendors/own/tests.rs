//! Worked by hand from the example range, on Marland's published duty: 150 kW at 55 rpm are 26,045 N·m.

use crate::api::range::select_in;
use crate::project::{Bill, Link, Project, Selection, answer_from};
use crate::range::tests::{example, loaded};
use crate::select::replacement::{in_place_of_other_make, replacements};
use crate::select::{find_any_parts, find_parts};
use crate::{Duty, Kind, Locale, Report, SeriesReport, Status};
use serde_json::{Value, json};

const BELT: &str = "backstop?machine=belt-conveyor&power_kw=150&speed_rpm=55&shaft_mm=160&stall_torque_percent=200";
const PUMP: &str = "coupling?application=slurry-pump&power_kw=75&speed_rpm=1780&shaft_mm=65&driven_shaft_mm=55";
const CRANE: &str = "slewing?load_cases.0.axial_kn=200&load_cases.0.moment_knm=120&load_cases.0.speed_rpm=1";

/// An empty value takes a field away.
fn duty(link: &str, changes: &str) -> Duty {
    let pairs = changes.split('&').filter_map(|pair| pair.split_once('='));
    Duty::from_link(&pairs.fold(Link::parse(link), |link, (key, value)| link.with(key, value)).fragment()).unwrap()
}

fn report(range: &[(&str, Value)], link: &str, changes: &str) -> Report {
    select_in(&loaded(range), &duty(link, changes), Locale::En.into())
}

/// Its status, its pick, its required torque, and the codes of its reasons to consult and its warnings.
fn brief(series: &SeriesReport) -> String {
    let notes = series.notes.iter().chain(series.pick.iter().flat_map(|pick| &pick.notes));
    let codes = notes.filter(|note| ["consult", "warning"].contains(&note.level)).map(|note| note.code.clone());
    let words = [series.status.id().to_owned()].into_iter().chain(series.pick.iter().map(|pick| pick.part.to_owned()));
    let torque = series.required_torque_nm.map(|torque| format!("{torque:.0}"));
    words.chain(torque).chain(codes).chain(series.missing.iter().map(|it| it.to_string())).collect::<Vec<_>>().join(" ")
}

#[track_caller]
fn assert_answers(id: &str, range: &[(&str, Value)], link: &str, cases: &[(&str, &str)]) {
    for (changes, expected) in cases {
        assert_eq!(brief(report(range, link, changes).find(id).unwrap()), *expected, "{changes}");
    }
}

#[test]
fn stall_factors_are_read_as_marlands_are() {
    let cases = [
        ("", "selected HB-40 33859"),
        ("stall_torque_percent=201", "selected HB-80 43496"),
        ("stall_torque_percent=300", "consult HB-80 52195 stall-above-table"),
        ("stall_torque_percent=", "needs-input stall_torque_percent"),
        ("service_factor=1.1", "selected HB-40 28650 service-factor-below-table"),
        (
            "service_factor=1.1&stall_torque_percent=250",
            "consult HB-40 28650 service-factor-below-table passes-only-by-own-value",
        ),
        ("load_torque_nm=35000", "consult HB-80 45500 load-exceeds-motors"),
        ("shaft_mm=231", "none 33859"),
        ("shaft_yield_mpa=140&key_yield_mpa=700", "consult HB-40 33859 shaft-yields key-crushes"),
        ("max_reverse_torque_nm=30000", "consult HB-40 33859 no-rating"),
        ("torque_arm=true", "selected HB-40 33859"),
        ("mounting=through-shaft", "consult HB-40 33859 no-data"),
    ];
    assert_answers("example-hb", &[], BELT, &cases);
}

#[test]
fn a_rating_that_is_absent_or_doubtful_is_referred() {
    let only = |part: Value| [("series.0.parts", json!([part]))];
    for (part, expected) in [
        (json!({ "part": "A", "torque_nm": 40000, "max_bore_mm": 180 }), "consult A 33859 no-rating"),
        (json!({ "part": "A", "torque_nm": 40000, "max_speed_rpm": 55 }), "consult A 33859 no-rating"),
        (
            json!({ "part": "A", "torque_nm": 4e7, "max_speed_rpm": 55, "max_bore_mm": 160 }),
            "consult A 33859 factor-of-a-thousand",
        ),
        (
            json!({ "part": "A", "torque_nm": 40000, "max_speed_rpm": 55, "max_bore_mm": 160, "peak_torque_nm": 50000 }),
            "consult A 33859 stall-exceeds-peak",
        ),
        (
            json!({ "part": "A", "torque_nm": 40000, "max_speed_rpm": 900, "max_bore_mm": 160, "lift_off_rpm": 56 }),
            "none 33859",
        ),
        (
            json!({ "part": "A", "torque_nm": 40000, "max_speed_rpm": 55, "max_bore_mm": 200, "min_bore_mm": 161 }),
            "none 33859",
        ),
    ] {
        assert_answers("example-hb", &only(part), BELT, &[("", expected)]);
    }
}

#[test]
fn one_factor_does_not_hide_a_hard_stall() {
    let cases = [
        ("", "needs-input service_factor"),
        ("service_factor=1.5&stall_torque_percent=", "selected HB-40 39068"),
        ("service_factor=1.5", "selected HB-40 39068 stall-above-rating"),
        ("service_factor=1.5&stall_torque_percent=300", "selected HB-80 39068"),
    ];
    assert_answers("example-hb", &[("series.0.method", json!(null))], BELT, &cases);
}

#[test]
fn a_coupling_is_referred_for_what_its_table_cannot_answer() {
    let cases = [
        ("", "selected J-65 604"),
        ("driven_shaft_mm=81", "selected J-90 604"),
        ("gap_mm=100", "consult J-65 604 no-data"),
        ("max_outer_mm=500", "consult J-65 604 no-rating"),
        ("angle_deg=0.5", "selected J-65 604 stated-but-not-checked"),
        ("angle_deg=2", "consult J-65 604 no-data"),
        ("max_speed_rpm=4400", "none 604"),
    ];
    assert_answers("example-jaw", &[], PUMP, &cases);
    // 1,005 N·m would be needed at the application's 1.5, and 670 are at the series' 1.
    let lenient = [("power_kw=124.9", "consult J-65 670 service-factor-below-table passes-only-by-own-value")];
    assert_answers("example-jaw", &[("series.1.method.factor", json!(1))], PUMP, &lenient);
}

#[test]
fn the_shares_of_a_ring_add_linearly() {
    // R-900 is full at 1.25 · (280 / 400 + 200 / 2,000).
    let cases = [
        ("", "selected R-900"),
        ("load_cases.0.moment_knm=280", "selected R-900"),
        ("load_cases.0.moment_knm=281", "none"),
        ("load_cases.0.moment_knm=280&load_cases.0.radial_kn=1", "none"),
        ("load_cases.0.moment_knm=60", "selected R-600"),
        ("load_cases.0.radial_kn=30", "consult R-900 no-rating"),
        ("load_cases.0.gear_torque_knm=5", "consult R-900 no-data"),
        ("max_height_mm=100", "consult R-900 no-rating"),
        ("min_bore_mm=801", "none"),
    ];
    assert_answers("example-ring", &[], CRANE, &cases);
}

#[test]
fn only_decides_what_leads_and_a_price_decides_nothing() {
    let leading = |only: Value| report(&[("only", only)], BELT, "").leading;
    assert_eq!(leading(json!(["marland-abc", "example-hb"])), Some("marland-abc"));
    assert_eq!(leading(json!(["example-hb", "marland-abc"])), Some("example-hb"));
    assert_eq!(leading(json!(["omega-standard"])), None);
    let (with, without) = (report(&[], BELT, ""), crate::select(&duty(BELT, ""), Locale::En));
    let (own, built_in) = with.series.split_last().unwrap();
    assert!(own.own && built_in.iter().map(brief).eq(without.series.iter().map(brief)));
    assert_eq!(own.pick.as_ref().unwrap().offer.as_ref().unwrap().price, Some(14_900.5));
    assert_eq!(own.candidates.iter().map(|it| it.offer.is_some()).collect::<Vec<_>>(), [false, true, false]);
}

#[test]
fn own_parts_stand_in_a_train_among_replacements_and_in_projects() {
    let range = loaded(&[("only", json!(["example-hb", "example-jaw"]))]);
    let train = "drive-train?machine=belt-conveyor&stall_torque_percent=200&power_kw=75&motor_speed_rpm=1500&ratio=30";
    let positions = select_in(&range, &duty(train, ""), Locale::En.into()).positions;
    let leading = |id| positions.iter().find(|position| position.id == id).unwrap().leading;
    assert_eq!([leading("motor-coupling"), leading("slow-backstop")], [Some("example-jaw"), Some("example-hb")]);

    let installed = find_any_parts(range.catalog, "ABC-1027")[0];
    let outcome = crate::select::select(range.catalog, &duty(BELT, ""), crate::select::Depth::Full);
    let found = replacements(range.catalog, installed, Some(&outcome));
    assert_eq!(found.iter().map(|it| it.part.name()).collect::<Vec<_>>(), ["HB-40"]);
    assert_eq!(find_parts(range.catalog, Kind::Backstop, "example hb 40")[0].name(), "HB-40");

    answer_from(range.catalog);
    let saved = Selection::new("CV-1", &Link::parse(BELT), "").unwrap();
    let project = Project { selections: vec![saved.clone()], ..Project::default() };
    assert!(Bill::of(&project).delimited(",", Locale::En.into()).contains("HB holdbacks (own data)"));
    assert!(saved.is_current() && saved.absent_series().is_none());
    answer_from(crate::catalog::Catalog::built_in());
    assert_eq!((saved.absent_series(), saved.today()), (Some("example-hb"), None));
}

#[test]
fn another_make_is_referred_between_the_plain_torque_and_the_strictest_rule() {
    let belt = [BELT, "&other_make=Acme&other_max_speed_rpm=100&other_max_bore_mm=180&other_torque_nm=60000"].concat();
    let cases = [
        ("other_torque_nm=26000", "none 52091"),
        ("other_torque_nm=26046", "consult other 52091 between-methods"),
        ("other_torque_nm=52090", "consult other 52091 between-methods"),
        ("other_torque_nm=52091", "selected other 52091"),
        // With no incline, Vulkan's high-speed method asks for 1.75 · T.
        ("stall_torque_percent=150", "selected other 45580"),
        ("machine=ball-mill&service_factor=1.2", "consult other 78136 between-methods"),
        ("other_torque_nm=30000&load_torque_nm=31000", "none 54250 load-exceeds-motors"),
        ("stall_torque_percent=", "consult other 45580 duty-incomplete"),
        ("machine=", "consult other 52091 duty-incomplete"),
        ("other_max_speed_rpm=54", "none 52091"),
        ("other_max_bore_mm=159", "none 52091"),
        ("other_max_speed_rpm=", "consult other 52091 no-rating"),
        ("max_reverse_torque_nm=61000", "consult other 52091 reverse-above-rating"),
        ("other_torque_nm=20000000", "consult other 52091 unlikely-rating"),
        ("min_speed_rpm=10", "consult other 52091 no-data"),
        ("other_torque_nm=&other_max_speed_rpm=54", "none 52091"),
        ("other_torque_nm=", "needs-input other_torque_nm"),
    ];
    assert_answers("other", &[], &belt, &cases);
    let pump = [PUMP, "&other_max_speed_rpm=3000&other_max_bore_mm=70&other_torque_nm=604"].concat();
    let cases = [
        ("", "selected other 604"),
        ("other_torque_nm=603", "consult other 604 between-methods"),
        ("other_torque_nm=402", "none 604"),
        ("application=", "consult other 402 duty-incomplete"),
    ];
    assert_answers("other", &[], &pump, &cases);

    let (with, without) = (report(&[], &belt, ""), report(&[], BELT, ""));
    assert_eq!((with.leading, &with.series[..without.series.len()]), (without.leading, &without.series[..]));
}

#[test]
fn its_replacement_takes_its_bore_where_no_shaft_is_stated() {
    let duty = duty(BELT, "shaft_mm=&other_torque_nm=20000&other_max_bore_mm=200");
    let found = in_place_of_other_make(example().catalog, &duty, &|id| id == "example-hb").unwrap();
    assert_eq!((found.part.name(), found.status, found.remarks.len()), ("HB-80", Status::Selected, 1));
}
