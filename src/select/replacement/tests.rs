use super::*;
use crate::duty::Duty;
use crate::select::backstop::Ratings;
use crate::select::{Depth, find_any_parts, select, series_of};

fn of(name: &str, duty: &str) -> Vec<Replacement> {
    let installed = find_any_parts(Catalog::built_in(), name)[0];
    let link = [replaced_as(installed.table).unwrap().id(), "?", duty].concat();
    replacements(
        Catalog::built_in(),
        installed,
        Some(&select(Catalog::built_in(), &Duty::from_link(&link).unwrap(), Depth::Full)),
    )
}

/// Its verdict against the installed part, and the codes of all that is said about it.
fn said(found: &[Replacement], name: &str) -> (Verdict, Vec<String>) {
    let offer = found.iter().find(|it| it.part.name() == name).unwrap_or_else(|| panic!("{name} is not offered"));
    let messages = offer.shortfalls.iter().chain(offer.notes.iter().map(|note| &note.message));
    (offer.verdict(), messages.map(Message::code).collect())
}

fn assert_says(found: &[Replacement], name: &str, verdict: Verdict, code: &str) {
    let (actual, codes) = said(found, name);
    assert!(actual == verdict && codes.iter().any(|it| it == code), "{name}: {actual:?} {codes:?}");
}

#[test]
fn the_261_with_marlands_arm_length_is_shown_to_be_weaker() {
    let found = of("ABC-1027", "");
    // 36,000 N·m against 37,710, with an arm of 1,670 mm against 1,675.
    assert_says(&found, "261-6", Verdict::Fail, "same-arm-length");
    // Strong enough, but 135 rpm against 200, with an arm of 1,830 mm.
    assert_says(&found, "261-7", Verdict::Fail, "other-arm-length");
    assert_eq!((found[0].part.name(), found[0].verdict()), ("ABC-1051", Verdict::Pass));
    assert!(found.iter().all(|it| it.in_duty.is_none() && it.part.number("lift_off_speed").is_none()));
    // The other way round it matches: 37,710 N·m, 200 rpm and 180 mm against 36,000, 150 and 180.
    assert_says(&of("261-6", ""), "ABC-1027", Verdict::Pass, "same-arm-length");
}

#[test]
fn a_known_duty_is_run_again_by_each_vendors_method() {
    let found = of("ABC-1027", "machine=belt-conveyor&power_kw=150&speed_rpm=55&stall_torque_percent=200&shaft_mm=160");
    let in_duty = |name| found.iter().find(|it| it.part.name() == name).unwrap().in_duty;
    // Vulkan asks for 44,277 N·m where Marland asks for 29,952.
    assert_eq!((in_duty("261-6"), in_duty("261-7")), (Some(Verdict::Fail), Some(Verdict::Pass)));
    // Those that keep a torque arm come first.
    assert_eq!([0, 1].map(|place| found[place].part.name()), ["ABC-1051", "257-2500"]);
    // The smallest match, ABC-900, is too weak for 29,952 N·m, so the next leads.
    let found = of("ABC-800", "power_kw=150&speed_rpm=55&stall_torque_percent=200");
    assert_eq!(found.iter().find(|it| it.part.table.vendor == "Marland").unwrap().part.name(), "ABC-1027");
}

#[test]
fn a_match_that_fails_the_duty_is_joined_by_the_size_that_does_it() {
    // 9550 · 250 / 45 · 1.3 = 68,972 N·m. ABC-1051 holds 65,710; ABC-1250 holds 88,570, at 170 rpm against 200.
    let found = of("ABC-1027", "power_kw=250&speed_rpm=45&stall_torque_percent=220&shaft_mm=170");
    let marland = found.iter().filter(|it| it.part.table.vendor == "Marland");
    assert_eq!(
        marland.map(|it| (it.part.name(), it.conclusion())).collect::<Vec<_>>(),
        [("ABC-1250", (Verdict::Pass, text::DOES_THE_DUTY)), ("ABC-1051", (Verdict::Fail, text::FAILS_THE_DUTY))]
    );
}

#[test]
fn a_lower_rating_that_the_duty_does_not_need_is_a_warning_and_ranks_above_a_part_with_no_arm() {
    let found = of("ABC-1027", "machine=belt-conveyor&power_kw=150&speed_rpm=55&stall_torque_percent=200&shaft_mm=160");
    // 261-7 runs to 135 rpm against 200, and the shaft turns at 55.
    assert_says(&found, "261-7", Verdict::Pass, "rated-lower");
    let place = found.iter().position(|it| it.part.name() == "261-7");
    assert!(place < found.iter().position(|it| !it.part.table.traits.design.unwrap().torque_arm));
}

#[test]
fn no_duty_excuses_a_part_that_cannot_be_mounted() {
    let light = of("RK6-16E1Z", "service_factor=1&load_cases.0.axial_kn=1&load_cases.0.moment_knm=1");
    let offer = light.iter().find(|it| it.part.name() == "HS6-16E1Z").unwrap();
    assert_eq!((offer.in_duty, offer.conclusion().1), (Some(Verdict::Pass), text::FALLS_SHORT));
}

#[test]
fn standard_bores_must_meet_the_shaft() {
    assert_says(&of("ABC-1027", "shaft_mm=150"), "257-2500", Verdict::Consult, "special-bore");
    assert_says(&of("ABC-800", ""), "257-1000", Verdict::Consult, "standard-bores-only");
    assert_says(&of("ABC-800", "shaft_mm=130"), "257-1000", Verdict::Pass, "other-torque-arm");
    // A part sold in one bore tells the shaft.
    assert_eq!(said(&of("255-400", ""), "257-400"), (Verdict::Pass, vec![]));
    assert_says(&of("257-400", ""), "255-400", Verdict::Pass, "sentence");
    assert_says(&of("257-400", ""), "222-400", Verdict::Pass, "loses-torque-arm");
    assert_says(&of("260-4000", ""), "257-4000", Verdict::Consult, "shaft-unknown");
}

#[test]
fn errata_and_lower_peaks_need_consulting() {
    assert_says(&of("257-160", "shaft_mm=80"), "261-2", Verdict::Consult, "doubtful-bore");
    // 4,400 N·m is both its torques, where 257-160 peaks at 8,800.
    assert_says(&of("257-160", ""), "261-2", Verdict::Consult, "rated-lower");
    // 1.6 × 520 rpm is above the 750 at which BAS 20 may run.
    assert_says(&of("BAS 20", "shaft_mm=30"), "FXMS 51-25DX", Verdict::Consult, "lift-off-margin");
    assert_says(&of("BAS 20", "shaft_mm=30&speed_rpm=1500"), "FXMS 51-25DX", Verdict::Pass, "loses-bearings");
    assert_says(&of("B2A 100", ""), "BAS 100 SXG", Verdict::Consult, "doubtful-torque");
    // 261-3 is printed as 110,000 N·m.
    assert!(of("261-4", "shaft_mm=90").iter().all(|it| it.part.name() != "261-3"));
}

#[test]
fn a_higher_lift_off_speed_falls_short_and_is_dropped_if_the_shaft_is_too_slow() {
    assert_says(&of("FXMS 51-25DX", "shaft_mm=30"), "BAS 20 DXG", Verdict::Fail, "lifts-off-later");
    assert!(of("FXMS 51-25DX", "shaft_mm=30&speed_rpm=550").iter().all(|it| it.part.name() != "BAS 20 DXG"));
}

#[test]
fn no_match_is_less_than_the_part_it_replaces() {
    let mut matches = 0;
    for installed in series_of(Catalog::built_in(), crate::Kind::Backstop).into_iter().flat_map(|table| table.rows()) {
        let found = replacements(Catalog::built_in(), installed, None);
        let passing = found.iter().filter(|it| it.verdict() == Verdict::Pass).map(|it| it.part);
        for part in passing.chain(found.iter().flat_map(|it| &it.others).map(|(part, _)| *part)) {
            let (old, new) = (Ratings::of(installed).unwrap(), Ratings::of(part).unwrap());
            let covers = new.torque >= old.torque
                && new.highest_torque() >= old.highest_torque()
                && new.max_speed >= old.max_speed * 0.999_999
                && new.min_speed <= old.min_speed
                && new.max_bore.unwrap() >= old.max_bore.unwrap();
            assert!(covers && part != installed, "{} for {}", part.name(), installed.name());
            matches += 1;
        }
    }
    assert!(matches > 100, "{matches}");
}

#[test]
fn rings_share_both_bolt_circles() {
    // Both are on 18 in and differ inside, 13.13 in against 13.5.
    assert_says(&of("RK6-16E1Z", ""), "HS6-16E1Z", Verdict::Fail, "other-bolt-circle");
    assert_says(&of("RK6-16E1Z", ""), "HS6-16E1Z", Verdict::Fail, "other-envelope");
    let found = of("MTE-415", "");
    assert_says(&found, "MTE-415T", Verdict::Consult, "other-holes");
    assert_says(&of("KH-125P", ""), "KH-125E", Verdict::Consult, "other-gear");
    assert_eq!(found[0].in_duty, None);
    let loaded = of("MTE-415", "service_factor=1&load_cases.0.axial_kn=10&load_cases.0.moment_knm=5000");
    assert!(loaded.iter().all(|it| it.in_duty == Some(Verdict::Fail)));
    // Its printed circles are impossible.
    assert!(of("16323001", "").is_empty());
}

#[test]
fn a_weaker_ring_never_matches() {
    for installed in series_of(Catalog::built_in(), Kind::Slewing).into_iter().flat_map(|table| table.rows()) {
        for offer in
            replacements(Catalog::built_in(), installed, None).iter().filter(|it| it.verdict() != Verdict::Fail)
        {
            let change = |key| offer.part.number(key).unwrap() - installed.number(key).unwrap();
            assert!(change("moment_rating") >= 0.0, "{offer:?}");
            assert!(change("outer_bolt_circle").abs() < 0.3 && change("inner_bolt_circle").abs() < 0.3, "{offer:?}");
        }
    }
}
