use super::*;
use crate::catalog::Catalog;
use crate::duty::Kind;
use crate::select::{find_parts, select_series, series_of};
use crate::units::Format;

const CONVEYOR: &str = "backstop?machine=belt-conveyor&stall_torque_percent=200&speed_rpm=55";
const CRANE: &str = "slewing?service_factor=1.25&load_cases.0.axial_kn=0&load_cases.0.moment_knm=10";

fn of(link: &str, more: &str, name: &str) -> Option<Headroom> {
    let duty = Duty::from_link(&[link, more].concat()).unwrap();
    headroom(&duty, find_parts(Catalog::built_in(), duty.kind(), name)[0])
}

fn limit(link: &str, more: &str, name: &str) -> Limit {
    of(link, more, name).unwrap().limit.unwrap()
}

fn shown(limit: &Limit, units: UnitSystem) -> String {
    Format { units, ..Default::default() }.quantity(limit.rounded_down(units)).replace('\u{a0}', " ")
}

fn metric(link: &str, more: &str, name: &str) -> String {
    shown(&limit(link, more, name), UnitSystem::Metric)
}

#[test]
fn the_largest_power_follows_each_method() {
    // 37,710 · 55 / 9550 / 1.15 = 188.85, whatever power is stated.
    assert_eq!(metric(CONVEYOR, "", "ABC-1027"), "188.8 kW");
    assert_eq!(metric(CONVEYOR, "&power_kw=900", "ABC-1027"), "188.8 kW");
    // 70,000 · 55 / 9550 / 1.7 = 237.14, shared by two motors.
    let gentle = "backstop?machine=belt-conveyor&speed_rpm=55";
    assert_eq!(metric(gentle, "&motors=2", "261-7"), "118.5 kW");
    // At 8·10⁵ cycles the peak torque counts: 64,000 · 55 / 9550 / 1.7 = 216.82.
    assert_eq!(metric(gentle, "&cycles=800000", "257-1000"), "216.8 kW");
    // 2,350 · 1500 / 9550 / 1.75 / 0.85 = 248.14.
    assert_eq!(metric("backstop?machine=bucket-elevator&speed_rpm=1500", "", "BAS 40"), "248.1 kW");
    // 41.2 · 1750 / 9550 / 2 = 3.7749.
    assert_eq!(metric("coupling?service_factor=2&speed_rpm=1750", "", "E3-M"), "3.774 kW");
    // 1,100 · 100 / 9550 / 2 = 5.7592.
    assert_eq!(metric("freewheel?service_factor=2&speed_rpm=100", "", "222-25"), "5.759 kW");
}

#[test]
fn it_is_rounded_down_in_the_unit_shown_but_an_exact_limit_stays() {
    // 188.85 kW is 253.25 hp.
    assert_eq!(shown(&limit(CONVEYOR, "", "ABC-1027"), UnitSystem::Us), "253.2 hp");
    // 18,850 · 95.5 / 9550.
    assert_eq!(metric("backstop?stall_torque_percent=175&speed_rpm=95.5", "", "ABC-800"), "188.5 kW");
}

#[test]
fn a_ring_takes_a_multiple_of_its_loads() {
    // 22,700 lbf·ft is 30.777 kN·m; over 1.25 · 10 that is 2.462.
    let by_capacity = limit(CRANE, "", "RK6-16P1Z");
    assert_eq!((shown(&by_capacity, UnitSystem::Us).as_str(), by_capacity.provisional), ("2.46", false));
    // 5,560 lbf on a 19.5 in gear is 6.1249 kN·m; over 5 that is 1.225.
    let by_tooth = limit(CRANE, "&load_cases.0.gear_torque_knm=5", "RK6-16E1Z");
    assert_eq!(shown(&by_tooth, UnitSystem::Metric), "1.22");
    assert_ne!(by_tooth.set_by, by_capacity.set_by);
    // Eight 5/8 bolts on 19 in: 27,100 / 3 · 8 · 19 / 36 = 38,141 lbf·ft, or 51.71 kN·m, with no service factor.
    assert_eq!(metric(CRANE, "", "HS6-16P1Z"), "5.17");
    assert_eq!(of("slewing?service_factor=1&load_cases.0.axial_kn=0&load_cases.0.moment_knm=0", "", "MTE-415"), None);
}

#[test]
fn a_known_load_is_raised_instead_of_the_power() {
    // 2,350 / (1.75 · 0.92 · 1,000) = 1.4596.
    let link = "backstop?machine=bucket-elevator&speed_rpm=1500&power_kw=500&load_torque_nm=1000";
    assert_eq!(of(link, "", "BAS 40").unwrap().lever, Lever::Loads);
    assert_eq!(metric(link, "", "BAS 40"), "1.45");
    assert_eq!(of(link, "", "257-10").unwrap().lever, Lever::Power);
}

#[test]
fn a_doubtful_rating_does_not_count() {
    // The core's 31,500 N·m and not the printed 42,500: 31,500 · 1000 / 9550 / 1.75 = 1,884.8.
    let limit = limit("backstop?speed_rpm=1000", "", "BAS 100");
    assert_eq!((shown(&limit, UnitSystem::Metric).as_str(), limit.provisional), ("1,884 kW", false));
}

#[test]
fn it_says_when_the_limit_is_provisional_or_there_is_none() {
    assert!(!limit(CONVEYOR, "", "ABC-1027").provisional);
    assert!(limit(CONVEYOR, "&reverse_start=true", "ABC-1027").provisional);
    assert!(limit(CONVEYOR, "&shaft_mm=125", "257-1000").provisional);
    for (more, name, rule) in [
        ("&shaft_mm=200", "ABC-1027", "bore"),
        ("&max_reverse_torque_nm=40000", "ABC-1027", "peak-torque"),
        ("", "BAS 40", "lift-off"),
    ] {
        let failures = of(CONVEYOR, more, name).unwrap().limit.unwrap_err();
        assert_eq!(failures.iter().map(|check| check.rule.id).collect::<Vec<_>>(), [rule]);
    }
    assert_eq!(of("backstop?power_kw=150", "", "ABC-1027"), None);
}

#[test]
fn the_stall_torque_limits_design_261() {
    // 70,000 · 55 / 9550 / 2 = 201.57, where Fs = 1.7 alone would allow 237.14.
    assert_eq!(metric(CONVEYOR, "&power_kw=10", "261-7"), "201.5 kW");
}

#[test]
fn the_figure_shown_passes_and_one_percent_more_does_not() {
    let mut limits = 0;
    for &kind in Kind::ALL {
        let duty = Duty::from_link(&[kind.id(), "?", kind.form().example].concat()).unwrap();
        for part in series_of(Catalog::built_in(), kind).into_iter().flat_map(|table| table.rows()) {
            let Some(Headroom { lever, limit: Ok(limit) }) = headroom(&duty, part) else { continue };
            let verdict = |level| {
                let duty = Duty::from_record(kind, raised(duty.record(), lever, level)).unwrap();
                let series = select_series(&duty, part.table, Depth::Full);
                series.verdict_on(series.candidate(part).unwrap())
            };
            let (level, best) = (limit.rounded_down(UnitSystem::Us).value, limit.provisional);
            assert_eq!(verdict(level), if best { Verdict::Consult } else { Verdict::Pass }, "{}", part.name());
            assert!(verdict(level * 1.011) > verdict(level), "{}", part.name());
            limits += 1;
        }
    }
    assert!(limits > 100, "{limits}");
}
