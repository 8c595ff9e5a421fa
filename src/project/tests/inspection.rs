use super::{FIXTURE_2, read};
use crate::project::{Appointment, Date, History, Inspection, Link, Reaches, Selection, WearLog};
use crate::select::vendors::kaydon::wear::Advice;

fn date(text: &str) -> Date {
    Date::parse(text).unwrap()
}

/// Balls of 1 in, for which Table 3-22 allows 0.045 in: 1.143 mm, and 0.857 at 75 %. The first reading is of the new ring.
fn crane(readings: &[(&str, f64)]) -> Selection {
    let inspection = |(at, (day, mm)): (usize, &(&str, f64))| Inspection {
        id: at.to_string(),
        date: date(day),
        tilt_mm: [0.2, *mm, 0.2, 0.2],
        when_new: at == 0,
        hours: None,
        note: String::new(),
    };
    let inspections = readings.iter().enumerate().map(inspection).collect();
    let wear = Some(WearLog { ring: "element=ball&element_diameter_mm=25.4".to_owned(), inspections });
    Selection { wear, ..read(FIXTURE_2).unwrap()[0].selections[0].clone() }
}

fn history(readings: &[(&str, f64)]) -> History {
    History::of(&crane(readings)).unwrap()
}

fn inspections(selection: &mut Selection) -> &mut Vec<Inspection> {
    &mut selection.wear.as_mut().unwrap().inspections
}

fn advice(selection: &Selection) -> Advice {
    History::of(selection).unwrap().standing().unwrap().advice
}

#[test]
fn days_and_months_follow_the_calendar() {
    assert_eq!(date("2000-03-01").days_since(date("1900-03-01")), 36_525.0);
    assert_eq!(date("2023-12-31").after_days(60.9), date("2024-02-29"));
    assert_eq!(date("2024-02-29").after_months(12), date("2025-02-28"));
    assert_eq!(date("2024-12-31").after_months(2), date("2025-02-28"));
    assert_eq!(["2100-02-29", "2026-13-01", "2026-1", "0026-01-01"].map(Date::parse), [None; 4]);
}

#[test]
fn steady_wear_is_extrapolated_to_both_limits() {
    // 0.2 mm in 365 days. From 0.4 mm, 0.45725 more take 834.5 days and 0.743 more take 1,355.98.
    let trend = history(&[("2021-01-01", 0.2), ("2022-01-01", 0.4), ("2023-01-01", 0.6)]).trend().unwrap();
    assert_eq!(
        [0.75, 1.0].map(|share| trend.reaches(share)),
        ["2025-04-14", "2026-09-17"].map(|it| Reaches::On(date(it)))
    );
}

#[test]
fn wear_that_speeds_up_is_extrapolated_at_its_latest_rate() {
    let trend = history(&[("2021-01-01", 0.2), ("2022-01-01", 0.3), ("2023-01-01", 0.6)]).trend().unwrap();
    assert!((trend.mm_a_day * 365.0 - 0.3).abs() < 1e-9);
}

#[test]
fn nothing_is_extrapolated_from_two_days_or_from_no_wear() {
    assert_eq!(history(&[("2021-01-01", 0.2), ("2022-01-01", 0.4)]).trend(), None);
    assert_eq!(history(&[("2021-01-01", 0.2), ("2022-01-01", 0.4), ("2022-01-01", 0.4)]).trend(), None);
    let trend = history(&[("2021-01-01", 0.2), ("2022-01-01", 0.2), ("2023-01-01", 0.2)]).trend().unwrap();
    assert_eq!(trend.reaches(1.0), Reaches::BeyondHorizon);
}

#[test]
fn a_lower_reading_does_not_clear_a_worn_ring_but_a_new_ring_starts_afresh() {
    let mut selection = crane(&[("2021-01-01", 0.2), ("2023-01-01", 0.3), ("2022-01-01", 1.4)]);
    assert_eq!(advice(&selection), Advice::Replace);
    assert_eq!(History::of(&selection).unwrap().next_inspection(), None);
    inspections(&mut selection)[1].when_new = true;
    assert_eq!(advice(&selection), Advice::Keep);
    assert_eq!(History::of(&selection).unwrap().earlier.len(), 2);
}

#[test]
fn without_the_tilt_when_new_a_ring_can_be_condemned_but_not_cleared() {
    for (latest, expected) in [(0.5, Advice::TiltWhenNewUnknown), (1.4, Advice::Replace)] {
        let mut selection = crane(&[("2021-01-01", 0.2), ("2022-01-01", 0.3), ("2023-01-01", latest)]);
        inspections(&mut selection)[0].when_new = false;
        assert_eq!((advice(&selection), History::of(&selection).unwrap().trend()), (expected, None));
    }
}

#[test]
fn the_next_inspection_is_the_soonest_of_months_hours_and_trend() {
    let due = |selection: &Selection| String::from(History::of(selection).unwrap().next_inspection().unwrap().date);
    let mut selection = crane(&[("2021-01-01", 0.2), ("2022-01-01", 0.4)]);
    assert_eq!(due(&selection), "2023-01-01");
    // At 10 h a day, 700 h take 70 days.
    inspections(&mut selection).iter_mut().zip([0.0, 3650.0]).for_each(|(it, hours)| it.hours = Some(hours));
    assert_eq!(due(&selection), "2022-03-12");
    // Worn, with no hour meter: 300 h are 12.5 days.
    assert_eq!(due(&crane(&[("2021-01-01", 0.2), ("2022-01-01", 1.1)])), "2022-01-13");
    // 0.4 mm a year, and 0.05725 mm short of 75 %: 52 days.
    assert_eq!(due(&crane(&[("2021-01-01", 0.2), ("2022-01-01", 0.6), ("2023-01-01", 1.0)])), "2023-02-22");
}

#[test]
fn a_selection_opens_with_its_recorded_readings_unless_its_link_has_others() {
    let project = &read(FIXTURE_2).unwrap()[0];
    let mut selection = project.selections[0].clone();
    let link = project.link_to(&selection);
    assert_eq!([link.get("wear.first_90_mm"), link.get("wear.latest_90_mm")], [Some("0.22"), Some("0.82")]);
    selection.link = Link::parse(&selection.link).with("wear.latest_90_mm", "1.5").fragment();
    assert_eq!(project.link_to(&selection).get("wear.latest_90_mm"), Some("1.5"));
}

#[test]
fn an_appointment_keeps_the_users_text_as_text() {
    let title = format!("a;b,c\r\nEND:VEVENT {}", "ç".repeat(60));
    let (id, stamp) = ("x".to_owned(), "2026-03-31T14:05:09.000Z".to_owned());
    let file = Appointment { id, stamp, date: date("2026-12-31"), title, description: String::new() }.to_ics();
    assert!(file.split("\r\n").all(|line| line.len() <= 75));
    let unfolded = file.replace("\r\n ", "");
    assert!(
        unfolded.contains("DTSTAMP:20260331T140509Z\r\nDTSTART;VALUE=DATE:20261231\r\nDTEND;VALUE=DATE:20270101\r\n")
    );
    assert!(unfolded.contains(&format!("\r\nSUMMARY:a\\;b\\,c \\nEND:VEVENT {}\r\n", "ç".repeat(60))));
}
