//! Whole slewing duties, and each of Kaydon's formulas worked in the catalogue's own units.

use crate::support::*;
use serde_json::{Value, json};
use shaftwise::{Duty, Locale, SeriesReport, Status, Verdict, select};
use std::f64::consts::PI;

const KN_PER_LB: f64 = 0.004_448_221_615_260_5;
const KNM_PER_FT_LB: f64 = KN_PER_LB * 0.3048;

pub fn crane() -> Value {
    json!({ "kind": "slewing", "service_factor": 1.25, "gear": "external", "load_cases": [
        { "axial_kn": 120, "radial_kn": 8, "moment_knm": 140, "speed_rpm": 2, "gear_torque_knm": 10 },
    ] })
}

pub fn table() -> Value {
    json!({ "kind": "slewing", "service_factor": 1, "gear": "none", "rotation": "continuous", "life_hours": 20000,
        "load_cases": [{ "axial_kn": 30, "moment_knm": 5, "speed_rpm": 10, "time_percent": 100 }] })
}

/// From pounds and foot-pounds.
fn case(axial: f64, radial: f64, moment: f64, rest: Value) -> Value {
    let loads =
        json!({ "axial_kn": axial * KN_PER_LB, "radial_kn": radial * KN_PER_LB, "moment_knm": moment * KNM_PER_FT_LB });
    with(&loads, rest)
}

fn duty(cases: &[Value], rest: Value) -> Value {
    with(&json!({ "kind": "slewing", "service_factor": 1, "load_cases": cases }), rest)
}

fn step(series: &SeriesReport, symbol: &str) -> f64 {
    series.steps.iter().find(|step| step.symbol == symbol).unwrap_or_else(|| panic!("no step {symbol}")).value
}

fn fact<'a>(series: &'a SeriesReport, id: &str) -> &'a str {
    &series.facts.iter().find(|fact| fact.id == id).unwrap_or_else(|| panic!("no fact {id}")).value
}

/// MTE-415: Lo 22.25 in with 16 holes, Li 17.75 in with 20, so Dp 20 in; 3/4 in bolts; D2 24.25 in.
fn mte_415(rest: Value) -> SeriesReport {
    let case =
        case(27_000.0, 1_800.0, 100_000.0, json!({ "speed_rpm": 2, "gear_torque_knm": 7_000.0 * KNM_PER_FT_LB }));
    let mt = series(&with(&duty(&[case], json!({ "service_factor": 1.25, "max_outer_mm": 630 })), rest), "kaydon-mt");
    assert_eq!(mt.pick.as_ref().unwrap().part, "MTE-415");
    mt
}

#[test]
fn a_small_crane() {
    assert_pick(&series(&crane(), "kaydon-rk"), Status::None, None);
    assert_pick(&series(&crane(), "kaydon-mt"), Status::Selected, Some("MTE-470"));
    assert_pick(&series(&crane(), "kaydon-ht"), Status::Selected, Some("HT10-30E1Z"));
    assert_pick(&series(&crane(), "kaydon-xt"), Status::Selected, Some("16307001"));
    assert!(has_note(&series(&crane(), "kaydon-rk"), "custom-ranges"));
    assert!(has_note(&series(&crane(), "kaydon-mt"), "derived-screening-line"));
    assert_eq!(
        report(&crane()).series.iter().map(|series| series.candidates.len()).collect::<Vec<_>>(),
        [21, 21, 18, 46, 10, 41, 26, 32, 27]
    );
}

#[test]
fn a_table_turning_continuously() {
    assert_pick(&series(&table(), "kaydon-kh"), Status::Selected, Some("KH-166P"));
    assert_pick(&series(&table(), "kaydon-xr"), Status::Selected, Some("16319001"));
    assert_pick(&series(&table(), "kaydon-mt"), Status::Consult, Some("MTO-143"));
}

#[test]
fn continuous_rotation_needs_a_life() {
    let duty = json!({ "kind": "slewing", "service_factor": 1, "rotation": "continuous",
        "load_cases": [{ "axial_kn": 100, "moment_knm": 20, "speed_rpm": 30 }] });
    for id in ["kaydon-kh", "kaydon-xr"] {
        assert_pick(&series(&duty, id), Status::NeedsInput, None);
        assert_eq!(series(&duty, id).missing, ["life_hours"]);
    }
    assert_eq!(series(&duty, "kaydon-mt").status, Status::Consult);
}

#[test]
fn capacity_takes_the_service_factor() {
    // 1.25 × (100,000 + 20/12 × (27,000 + 5 × 1,800) / 4.4) = 142,045 ft-lb
    let mt = mte_415(json!({}));
    let capacity = check(candidate(&mt, "MTE-415"), "capacity");
    assert_near(capacity.demand.unwrap() / KNM_PER_FT_LB, 142_045.0, 1.0);
    assert_near(capacity.limit.unwrap() / KNM_PER_FT_LB, 159_200.0, 0.01);
    assert!(mt.steps.iter().any(|step| step.symbol == "Meq" && step.derived));
}

#[test]
fn the_line_meets_the_overviews_thrust() {
    let verdict = |pounds| {
        candidate(&series(&duty(&[case(pounds, 0.0, 0.0, json!({}))], json!({})), "kaydon-mt"), "MTE-870").verdict
    };
    assert_eq!((verdict(1_150_000.0), verdict(1_152_000.0)), (Verdict::Pass, Verdict::Fail));
}

#[test]
fn kh_and_xr_add_the_shares_of_their_ratings() {
    let duty = duty(&[case(20_000.0, 2_000.0, 5_000.0, json!({}))], json!({ "service_factor": 1.1 }));
    let share = |id, part| {
        let series = series(&duty, id);
        let capacity = check(candidate(&series, part), "capacity");
        capacity.demand.unwrap() / capacity.limit.unwrap()
    };
    assert_near(share("kaydon-kh", "KH-125P"), 1.1 * (30_000.0 / 60_000.0 + 5_000.0 / 25_800.0), 1e-9);
    assert_near(
        share("kaydon-xr", "16319001"),
        1.1 * (20_000.0 / 42_830.0 + 2_000.0 / 36_850.0 + 5_000.0 / 20_140.0),
        1e-9,
    );
}

#[test]
fn a_small_rings_thrust_counts_more_for_a_firm_pick() {
    let verdict = |id, part, pounds| {
        let series = series(&duty(&[case(pounds, 0.0, 0.0, json!({}))], json!({})), id);
        let ring = candidate(&series, part);
        assert_eq!(ring.notes.iter().any(|note| note.code == "capacity-margin"), ring.verdict == Verdict::Consult);
        assert_eq!(check(ring, "capacity").verdict, ring.verdict);
        ring.verdict
    };
    // The line gives 4.4 × 12 × Crm / Dp. MTO-324X, Dp 16.625 in: 325,217 lb, over 1.85. MTE-540, 25 in: 489,984, over 1.35.
    for (part, firm, line) in [("MTO-324X", 175_792.0, 325_216.0), ("MTE-540", 362_951.0, 489_983.0)] {
        let verdicts = [firm, firm + 2.0, line, line + 2.0].map(|pounds| verdict("kaydon-mt", part, pounds));
        assert_eq!(verdicts, [Verdict::Pass, Verdict::Consult, Verdict::Consult, Verdict::Fail], "{part}");
    }
    // MTE-590, at 27.75 in, is past both steps, and KH prints its own thrust.
    assert_eq!(verdict("kaydon-mt", "MTE-590", 644_400.0), Verdict::Pass);
    assert_eq!(verdict("kaydon-kh", "KH-125P", 60_000.0), Verdict::Pass);
}

#[test]
fn the_pinions_reaction_counts_unless_the_pinions_are_opposed() {
    // 2 × 7,000 × 12 / (24.25 × cos 20°) = 7,372.5 lb, and
    // 1.25 × (100,000 + 20/12 × (1.35 × 27,000 + 5 × (1,800 + 7,372.5)) / 4.4) = 163,974 ft-lb, over its 159,200.
    for drive in [json!({}), json!({ "pinions": 2 }), json!({ "pinions_opposed": true })] {
        let mt = mte_415(drive);
        assert_near(step(&mt, "Fg") / KN_PER_LB, 7_372.5, 0.1);
        assert_near(step(&mt, "Meq,m") / KNM_PER_FT_LB, 163_974.0, 1.0);
        assert!(mt.status == Status::Consult && has_note(&mt, "capacity-margin") && !has_note(&mt, "high-radial-load"));
    }
    let opposed = mte_415(json!({ "pinions": 2, "pinions_opposed": true }));
    assert_near(step(&opposed, "Meq,m") / KNM_PER_FT_LB, 146_520.0, 1.0);
    assert!(opposed.status == Status::Selected && has_note(&opposed, "reactions-cancel"));
    // KH-125E: 2,000 ft-lb adds 3,159.6 lb, which counts five times, so 44,202 lb of thrust fill its 60,000.
    let kh = |pounds| {
        let driven = case(pounds, 0.0, 0.0, json!({ "gear_torque_knm": 2_000.0 * KNM_PER_FT_LB }));
        candidate(&series(&duty(&[driven], json!({})), "kaydon-kh"), "KH-125E").verdict
    };
    assert_eq!([kh(44_200.0), kh(44_205.0)], [Verdict::Pass, Verdict::Consult]);
}

#[test]
fn kh_turns_continuously_on_its_dynamic_ratings() {
    let kh = |pounds, rotation| {
        let creeping = case(pounds, 0.0, 0.0, json!({ "speed_rpm": 0.1 }));
        series(&duty(&[creeping], json!({ "gear": "none", "rotation": rotation, "life_hours": 20_000 })), "kaydon-kh")
    };
    // KH-325 takes 45,000 lb, and KH-125 60,000 intermittently.
    assert_pick(&kh(45_000.0, "continuous"), Status::Selected, Some("KH-325P"));
    assert_near(step(&kh(45_000.0, "continuous"), "Meq") / KNM_PER_FT_LB, 48_100.0, 0.01);
    assert_pick(&kh(45_001.0, "continuous"), Status::None, None);
    assert_pick(&kh(45_001.0, "intermittent"), Status::Selected, Some("KH-125P"));
}

#[test]
fn a_stock_pinion_narrower_than_the_ring_carries_less() {
    // MTE-590 allows 17,290 lb on a face of 2.563 in, so a pinion of 2 in takes 13,492: 18,551 ft-lb at D2 = 33 in.
    let warned = |foot_pounds: f64| {
        let driven = case(1_000.0, 0.0, 0.0, json!({ "gear_torque_knm": foot_pounds * KNM_PER_FT_LB }));
        let mt = series(&duty(&[driven], json!({})), "kaydon-mt");
        assert_pick(&mt, Status::Selected, Some("MTE-590"));
        has_note(&mt, "stock-pinion-too-weak")
    };
    assert_eq!([warned(18_550.0), warned(18_553.0)], [false, true]);
}

#[test]
fn a_pinion_of_few_teeth_gets_kaydons_caution() {
    let warned = |id, teeth| {
        let duty = duty(&[case(100.0, 0.0, 0.0, json!({}))], json!({ "gear": "external", "pinion_teeth": teeth }));
        has_note(&series(&duty, id), "few-pinion-teeth")
    };
    // RK's teeth are stub, and KH's full depth.
    assert!(warned("kaydon-rk", 14) && !warned("kaydon-rk", 15));
    assert!(warned("kaydon-kh", 18) && !warned("kaydon-kh", 19));
}

#[test]
fn friction_torque() {
    // 0.006 × (4.4 × 100,000 + 27,000 × 20/12 + 2.2 × 1,800 × 20/12) / 2
    assert_near(step(&mte_415(json!({})), "Mw") / KNM_PER_FT_LB, 1_474.8, 0.01);
    // 16319001 has rollers and a Dp of 12.1455 in: 0.004 × (4.4 × 5,000 + 20,000 × 1.012125) / 2
    let xr = series(&duty(&[case(20_000.0, 0.0, 5_000.0, json!({}))], json!({ "gear": "none" })), "kaydon-xr");
    assert_near(step(&xr, "Mw") / KNM_PER_FT_LB, 84.485, 0.001);
    let unloaded = series(&duty(&[case(0.0, 0.0, 0.0, json!({}))], json!({})), "kaydon-mt");
    assert!(unloaded.pick.is_some() && unloaded.steps.iter().all(|step| step.symbol != "Mw"));
}

#[test]
fn bolt_load() {
    let pounds = |mt: &SeriesReport, id| check(candidate(mt, "MTE-415"), id).demand.unwrap() / KN_PER_LB;
    // 12 × 100,000 × 3 / (22.25 × 16) = 10,112.4 and 27,000 / 16 = 1,687.5; inside, 10,140.8 and 1,350
    let mt = mte_415(json!({}));
    assert_near(pounds(&mt, "outer-bolts"), 8_424.9, 0.1);
    assert_near(pounds(&mt, "inner-bolts"), 8_790.8, 0.1);
    assert_near(check(candidate(&mt, "MTE-415"), "outer-bolts").limit.unwrap() / KN_PER_LB, 40_100.0 / 3.0, 0.01);
    assert_near(step(&mt, "Fs,o"), 4.760, 0.001);
    assert_near(pounds(&mte_415(json!({ "axial_direction": "suspended" })), "outer-bolts"), 11_799.9, 0.1);
    assert_near(pounds(&mte_415(json!({ "flexibility_factor": 4 })), "outer-bolts"), 11_795.6, 0.1);
}

#[test]
fn bolts_can_govern() {
    // MTE-415 would carry 159,200 ft-lb, but 140,000 puts 14,157 lb on a bolt allowed 13,367.
    let mt = series(&duty(&[case(0.0, 0.0, 140_000.0, json!({}))], json!({ "gear": "external" })), "kaydon-mt");
    let smaller = candidate(&mt, "MTE-415");
    assert_eq!(
        (check(smaller, "capacity").verdict, check(smaller, "outer-bolts").verdict),
        (Verdict::Pass, Verdict::Fail)
    );
    assert_pick(&mt, Status::Selected, Some("MTE-470"));
    assert!(has_note(&mt, "bolts-govern") && !has_note(&mte_415(json!({})), "bolts-govern"));
}

#[test]
fn tooth_force_and_pinions() {
    // 2 × 7,000 × 12 / 24.25
    let pounds = |mt: &SeriesReport| check(candidate(mt, "MTE-415"), "gear-tooth").demand.unwrap() / KN_PER_LB;
    let (one, two) = (mte_415(json!({})), mte_415(json!({ "pinions": 2 })));
    assert_near(pounds(&one), 6_927.8, 0.1);
    assert_near(pounds(&two), 3_463.9, 0.1);
    assert!(has_note(&two, "pinions-share-equally"));
    // 97 / 14 = 6.929, and 7,000 ft-lb / 6.929 = 1,370 N·m
    assert_eq!(fact(&one, "pinion"), "39200001, 14 teeth, ratio 6.929:1, 1,370\u{a0}N·m on each before losses");
    assert!(fact(&two, "pinion").contains("684.9"));
    // 16 × 1,369.8 N·m / (π × 25.4³) = 425.7 MPa, and √3 × 425.7 / 0.75 = 983.2
    let shaft = fact(&one, "pinion_shaft").replace('\u{a0}', " ");
    assert!(shaft.contains("39200001: 425.7 MPa in torsion, which needs a yield strength of 983.2 MPa"), "{shaft}");
    assert_eq!(check(candidate(&one, "MTO-324X"), "gear").verdict, Verdict::Fail);
}

#[test]
fn speed_limits() {
    let verdict = |id, part, key: &str, rule, feet_per_minute: f64, raceway_inches: f64| {
        let speed = json!({ key: feet_per_minute * 12.0 / (PI * raceway_inches) });
        check(candidate(&series(&duty(&[case(100.0, 0.0, 0.0, speed)], json!({})), id), part), rule).verdict
    };
    for (id, part, raceway, mean, brief) in [
        ("kaydon-mt", "MTE-415", 20.0, 500.0, 500.0),
        ("kaydon-kh", "KH-125P", 12.5, 500.0, 750.0),
        ("kaydon-xr", "16321001", 31.5, 500.0, 750.0),
        ("kaydon-dt", "16282001", 16.25, 300.0, 300.0),
        ("kaydon-tr", "16349001", 41.0, 300.0, 300.0),
    ] {
        for (key, rule, limit) in [("speed_rpm", "speed", mean), ("max_speed_rpm", "brief-speed", brief)] {
            assert_eq!(verdict(id, part, key, rule, limit, raceway), Verdict::Pass, "{part}");
            assert_eq!(verdict(id, part, key, rule, limit + 1.0, raceway), Verdict::Fail, "{part}");
        }
    }
}

#[test]
fn life_combines_cases_by_their_revolutions() {
    let hours = |cases: &[Value], id, part| {
        let series = series(&duty(cases, json!({ "life_hours": 1000, "service_factor": 1.5 })), id);
        check(candidate(&series, part), "life").limit.unwrap()
    };
    // KH-166: u = 9,000/36,000 + 5,125/20,500 = 0.5, so 8 million turns, at 600 an hour.
    let heavy = |rest| case(9_000.0, 0.0, 5_125.0, rest);
    assert_near(hours(&[heavy(json!({ "speed_rpm": 10 }))], "kaydon-kh", "KH-166P"), 13_333.33, 0.01);
    // 120 turns an hour at u = 0.5 and, in the 30 % left over, 360 at u = 0.25: 10⁶ / (15 + 5.625)
    let cycle = [
        heavy(json!({ "speed_rpm": 10, "time_percent": 20 })),
        case(9_000.0, 0.0, 0.0, json!({ "speed_rpm": 20 })),
        heavy(json!({ "speed_rpm": 0, "time_percent": 50 })),
    ];
    assert_near(hours(&cycle, "kaydon-kh", "KH-166P"), 48_484.85, 0.01);
    // Rollers: 2^(10/3) = 10.079 million turns.
    let half = case(21_415.0, 0.0, 0.0, json!({ "speed_rpm": 10 }));
    assert_near(hours(&[half], "kaydon-xr", "16319001"), 16_798.95, 0.01);
}

#[test]
fn each_check_names_its_governing_case() {
    let cases = [
        case(90_000.0, 0.0, 90_000.0, json!({ "name": "Full <b>", "speed_rpm": 1 })),
        case(9_000.0, 0.0, 80_000.0, json!({ "type": "static" })),
        case(9_000.0, 0.0, 1_000.0, json!({ "speed_rpm": 3 })),
    ];
    let mt = series(&duty(&cases, json!({})), "kaydon-mt");
    let remarks =
        ["capacity", "outer-bolts", "speed"].map(|id| check(candidate(&mt, "MTE-415"), id).remark.clone().unwrap());
    assert_eq!(remarks, ["case 1, Full <b>", "case 2, Static", "case 3"]);
    assert_eq!(fact(&mt, "governing"), "Capacity (derived), in case 1, Full <b>");
}

#[test]
fn mounting_and_care() {
    let mt = mte_415(json!({}));
    let plain = |id| fact(&mt, id).replace('\u{a0}', " ");
    // Rings 2.063 in high give Dw 1.0315 in, on faces 2.1 in wide.
    assert_eq!([plain("plate"), plain("tube_wall")], ["26.2 mm", "10.48 mm"]);
    assert_eq!(plain("deflection"), "0.1651 mm across a face 53.34 mm wide");
    assert_eq!(plain("dish"), "0.05502 mm across a face 53.34 mm wide");
    // 0.015 to 0.023 in, and 0.045 in.
    assert_eq!([plain("backlash"), plain("tilt_limit")], ["0.381 mm to 0.5842 mm", "1.143 mm"]);
    assert_eq!(plain("outer_bolts"), "16 × 3/4\", through holes of 20.65 mm");
    assert!(plain("outer_star_order").starts_with("1, 9, 5, 13, 3, 11"));
    assert_eq!(plain("grease-slow"), "Every 100 h or 6 months");
    assert_eq!(fact(&mte_415(json!({ "element_diameter_mm": 19.05 })), "tilt_limit"), "0.889\u{a0}mm");
    // No ball of 3 in fits its 52 mm rings, so half their height stands, which allows 0.045 in.
    assert_eq!(fact(&mte_415(json!({ "element_diameter_mm": 76.2 })), "tilt_limit"), "1.143\u{a0}mm");
}

#[test]
fn limits_of_a_ring_with_several_rows_wait_for_the_real_dw() {
    let cases = [case(90_000.0, 0.0, 90_000.0, json!({}))];
    for id in ["kaydon-dt", "kaydon-tr"] {
        let [unknown, known] =
            [json!({}), json!({ "element_diameter_mm": 25.4 })].map(|dw| series(&duty(&cases, dw), id));
        for limit in ["deflection", "dish", "tilt_limit"] {
            assert_eq!(fact(&unknown, limit), "Needs the ball or roller diameter Dw.");
            assert!(fact(&known, limit).contains("mm"));
        }
    }
}

#[test]
fn a_mobile_cranes_factor_comes_with_its_condition() {
    let noted = |application| {
        has_note(&series(&with(&crane(), json!({ "application": application })), "kaydon-mt"), "limited-by-tipping")
    };
    assert_eq!(["mobile-crane-tyres", "mobile-crane-production", "tower-crane-impact"].map(noted), [true, true, false]);
}

#[test]
fn metric_and_us_entry_give_the_same_picks() {
    let picks = |query: &str| {
        let duty = Duty::from_link(&format!("#/slewing?service_factor=1.25&gear=external&{query}")).unwrap();
        select(&duty, Locale::En).series.iter().map(|it| it.pick.as_ref().map(|pick| pick.part)).collect::<Vec<_>>()
    };
    let typed = |[axial, moment, torque, outer]: [&str; 4]| {
        let case = "load_cases.0";
        format!(
            "{case}.axial_kn={axial}&{case}.moment_knm={moment}&{case}.gear_torque_knm={torque}&max_outer_mm={outer}"
        )
    };
    let metric = picks(&typed(["120", "140", "10", "1016"]));
    assert_eq!(metric[3], Some("MTE-470"));
    assert_eq!(metric, picks(&typed(["26,977 lb", "103,259 ft-lb", "7,376 lbf·ft", "40 in"])));
}
