use super::{Chart, Line, Shape, Size, Stroke, Tone, charts, drawing, reach};
use crate::catalog::{Catalog, Row};
use crate::duty::Duty;
use crate::select::{Depth, Outcome, Verdict, all_series, select};
use crate::units::{Format, UnitSystem};

/// Marland's example: 9550 × 150 / 55 × 1.15 = 29,952 N·m.
const CONVEYOR: &str = "#/backstop?machine=belt-conveyor&power_kw=150&speed_rpm=55&stall_torque_percent=200";

fn outcome(link: &str) -> Outcome {
    select(Catalog::built_in(), &Duty::from_link(link).unwrap(), Depth::Full)
}

fn part(name: &str) -> Row {
    all_series(Catalog::built_in()).into_iter().find_map(|table| table.find(name)).unwrap()
}

/// Those above any heading, from the smallest.
fn own_sizes(chart: &Chart) -> Vec<&Size> {
    let mut sizes: Vec<_> = chart.lines.iter().map_while(Line::size).collect();
    sizes.reverse();
    sizes
}

fn figures(chart: &Chart) -> Vec<(&'static str, f64)> {
    own_sizes(chart).iter().map(|size| (size.part.name(), (size.value * 10.0).round() / 10.0)).collect()
}

fn duty_marks(chart: &Chart) -> Vec<f64> {
    chart.marks.iter().filter(|mark| mark.stroke == Stroke::Upright).map(|mark| mark.points[0].0.round()).collect()
}

fn words_on(name: &str) -> Vec<String> {
    let words = drawing(part(name), None).unwrap().shapes.into_iter().filter_map(|shape| match shape {
        Shape::Dimension(.., words) | Shape::Label(_, words) => Some(words),
        _ => None,
    });
    words.map(|words| words.render(Format::default()).replace('\u{a0}', " ")).collect()
}

#[test]
fn a_series_is_drawn_with_its_sizes_named_against_its_own_required_torque() {
    let chart = &charts(&outcome(CONVEYOR), Some(part("ABC-1027")))[0];
    assert_eq!(figures(chart)[..3], [("ABC-800", 18850.0), ("ABC-900", 26850.0), ("ABC-1027", 37710.0)]);
    let verdicts: Vec<_> = own_sizes(chart).iter().map(|size| size.verdict).collect();
    assert_eq!(verdicts, [[Verdict::Fail; 2].as_slice(), &[Verdict::Pass; 6]].concat());
    assert_eq!(duty_marks(chart)[..8], [29952.0; 8]);
}

#[test]
fn the_other_picks_stand_against_the_torque_that_their_own_method_asks_for() {
    let outcome = outcome(CONVEYOR);
    let chart = &charts(&outcome, Some(part("ABC-1027")))[0];
    let mut sizes = chart.lines.iter().filter_map(Line::size).zip(duty_marks(chart));
    let (size, required) = sizes.find(|(size, _)| size.part.name() == "261-7").unwrap();
    let vulkan = outcome.series.iter().find(|series| series.table == size.part.table).unwrap();
    assert_eq!((size.value, required), (70_000.0, vulkan.required_torque.unwrap().in_nm().round()));
    assert!(required > 40_000.0);
}

#[test]
fn a_long_series_always_shows_the_part_and_the_size_after_it() {
    let outcome = outcome("#/backstop?machine=belt-conveyor&power_kw=55&speed_rpm=1780&stall_torque_percent=200");
    let rows: Vec<_> = part("VXMS 20").table.rows().collect();
    for pair in rows.windows(2) {
        let chart = &charts(&outcome, Some(pair[0]))[0];
        let drawn: Vec<_> = own_sizes(chart).iter().map(|size| size.part).collect();
        assert!(drawn.len() == 8 && pair.iter().all(|it| drawn.contains(it)), "{}", pair[0].name());
    }
}

#[test]
fn nothing_is_green_while_the_duty_is_referred_to_the_vendor() {
    let coupling = "#/coupling?application=centrifugal-pump&power_kw=30&speed_rpm=1750&shaft_mm=25&key_yield_mpa=100";
    for link in [&format!("{CONVEYOR}&frequent_jogging=true"), coupling] {
        let outcome = outcome(link);
        let shown = outcome.leading().unwrap().picked().unwrap().row;
        for chart in charts(&outcome, Some(shown)) {
            assert!(chart.marks.iter().all(|mark| mark.tone != Tone::Plain), "{link}");
            assert!(chart.lines.iter().filter_map(Line::size).all(|size| size.verdict != Verdict::Pass));
        }
    }
    let chart = &charts(&outcome(&format!("{CONVEYOR}&frequent_jogging=true")), Some(part("ABC-1027")))[0];
    assert_eq!(chart.summary.render(Format::default()), "Sizes that pass: 0 of 8. For the vendor to decide: 6.");
}

#[test]
fn a_duty_that_nothing_fits_is_charted_with_the_series_that_comes_nearest() {
    let chart = &charts(&outcome(&CONVEYOR.replace("=150", "=9000")), None)[0];
    assert!(own_sizes(chart).iter().all(|size| size.verdict == Verdict::Fail && !size.is_shown));
}

#[test]
fn a_life_curve_is_the_shown_parts_own_and_is_never_flat() {
    let outcome = outcome(CONVEYOR);
    let titles = |name| -> Vec<_> {
        charts(&outcome, Some(part(name))).iter().skip(1).map(|it| it.title.render(Format::default())).collect()
    };
    assert_eq!(titles("255-2500"), ["Life curve of Vulkan 255-2500"]);
    assert!(titles("ABC-1027").is_empty() && titles("261-7").is_empty());
}

#[test]
fn the_steps_between_sizes_lie_where_the_power_reaches_each_rating() {
    // The rated torque × 55 / (9550 × 1.15), rounded down.
    let steps = [
        ("ABC-800", 94.4),
        ("ABC-900", 134.4),
        ("ABC-1027", 188.8),
        ("ABC-1051", 329.0),
        ("ABC-1250", 443.5),
        ("ABC-1300", 729.7),
    ];
    let chart = reach(&outcome(CONVEYOR), part("ABC-1027"), UnitSystem::default()).unwrap();
    assert_eq!((figures(&chart), duty_marks(&chart)), (steps.to_vec(), vec![150.0]));
    let own = &chart.marks.iter().find(|mark| mark.tone == Tone::Pick).unwrap().points;
    assert!((own[0].0 - 134.464).abs() + (own[1].0 - 188.850).abs() < 0.002, "{own:?}");
}

#[test]
fn a_part_far_from_the_pick_is_among_the_steps_too() {
    let chart = reach(&outcome(CONVEYOR), part("ABC-2000"), UnitSystem::default()).unwrap();
    // 294,850 × 55 / (9550 × 1.15) = 1,476.6.
    assert_eq!(figures(&chart).last(), Some(&("ABC-2000", 1476.0)));
}

#[test]
fn there_are_no_steps_where_no_power_would_pass() {
    // No ABC turns at 400 rpm.
    let outcome = outcome(&CONVEYOR.replace("=55", "=400"));
    assert_eq!(reach(&outcome, part("ABC-1027"), UnitSystem::default()), None);
}

#[test]
fn drawings_carry_the_letters_of_their_own_table() {
    let expected: [(&str, &[&str]); 5] = [
        ("ABC-1027", &["A = 175 mm", "C = Ø375 mm", "F = 1,675 mm"]),
        ("261-7", &["L5 = 308 mm", "E = Ø460 mm", "H = Ø425 mm"]),
        ("222-4", &["L0 = 64 mm", "A = Ø67 mm", "H = Ø56 mm"]),
        ("228-4/97", &["L = 139 mm", "I1 = 60 mm", "I2 = 50 mm", "S = 29 mm", "D = Ø54.5 mm", "D1 = Ø97 mm"]),
        ("FXMS 31-17DX", &["D = Ø85 mm", "D3 = Ø70 mm"]),
    ];
    for (name, wanted) in expected {
        let words = words_on(name);
        assert!(wanted.iter().all(|it| words.contains(&it.to_string())), "{name}: {words:?}");
    }
}

#[test]
fn no_table_gives_one_letter_to_two_lengths() {
    for table in all_series(Catalog::built_in()) {
        let Some(drawing) = table.rows().find_map(|row| drawing(row, None)) else { continue };
        for key in drawing.lettered {
            let symbol = table.column(key).unwrap().symbol;
            let alike = table.shown_columns().filter(|it| it.key.starts_with("dim_") && it.symbol == symbol);
            assert!(alike.map(|it| it.key).all(|other| other == key), "{}: {symbol}", table.id());
        }
    }
}

#[test]
fn a_rings_holes_are_numbered_round_it_as_the_order_of_tightening_counts_them() {
    let shapes = drawing(part("MTE-415"), None).unwrap().shapes;
    let numbers = shapes.iter().filter_map(|shape| match shape {
        Shape::Label((x, y), words) => Some((words.render(Format::default()), x.atan2(*y).to_degrees())),
        _ => None,
    });
    // Its outer ring has 16 holes, tightened 1, 9, 5, 13: across the ring, and then across again.
    let outer: Vec<_> = numbers.take(16).collect();
    for (number, degrees) in [("1", 0.0), ("9", 180.0), ("5", 90.0), ("13", -90.0)] {
        assert!(outer.iter().any(|it| it.0 == number && (it.1 - degrees).abs() < 1e-6), "{number}: {outer:?}");
    }
}
