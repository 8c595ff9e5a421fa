//! Every field of every form, against every series: what is declared is what happens.

use crate::catalog::{Catalog, Row, Table};
use crate::duty::{Duty, Field, Input, Kind};
use crate::select::{Depth, Level, Method, Series, Status, Verdict, describe, select, select_series, series_of};
use crate::text::Message;
use crate::units::Torque;

/// Ordinary duties, one of which gives each series a firm pick.
const ORDINARY: &[&str] = &[
    "backstop?machine=belt-conveyor&incline_deg=6&stall_torque_percent=160&power_kw=1.5&speed_rpm=30&shaft_mm=40",
    "backstop?machine=belt-conveyor&incline_deg=6&stall_torque_percent=160&power_kw=45&speed_rpm=1500&shaft_mm=40",
    "slewing?service_factor=1&load_cases.0.axial_kn=500&load_cases.0.moment_knm=400&load_cases.0.speed_rpm=1",
    "backstop?machine=belt-conveyor&incline_deg=6&stall_torque_percent=160&power_kw=0.5&speed_rpm=30&shaft_mm=40",
    "backstop?machine=belt-conveyor&incline_deg=6&stall_torque_percent=160&power_kw=0.5&speed_rpm=30&shaft_mm=45",
    "backstop?machine=belt-conveyor&incline_deg=6&stall_torque_percent=160&power_kw=22&speed_rpm=1500&shaft_mm=40",
    "freewheel?machine=belt-conveyor&power_kw=2&speed_rpm=100&overrun_rpm=900&shaft_mm=40",
    "freewheel?machine=belt-conveyor&power_kw=2&speed_rpm=100&overrun_rpm=900&shaft_mm=45",
    "coupling?application=centrifugal-pump&power_kw=30&speed_rpm=1500&shaft_mm=45",
    "slewing?service_factor=1&load_cases.0.axial_kn=50&load_cases.0.moment_knm=10&load_cases.0.speed_rpm=1",
];
const TRAIN: &str = "drive-train?machine=belt-conveyor&incline_deg=6&stall_torque_percent=160&power_kw=15\
    &motor_speed_rpm=1500&ratio=20&motor_shaft_mm=42&input_shaft_mm=40&output_shaft_mm=80&pulley_shaft_mm=80";

/// With each of these, no part that passed may still pass.
const DANGERS: &str = "power_kw=200000 speed_rpm=100000 speed_rpm=0.001 shaft_mm=2000 shaft_mm=5 service_factor=20 \
    stall_torque_percent=1000 motors=20 other_drives=true reverse_start=true frequent_jogging=true \
    load_torque_nm=1e9 lift_m=10000&capacity_tph=1000 capacity_tph=1e6&lift_m=10 max_reverse_torque_nm=1e9 cycles=1e12 \
    min_speed_rpm=0.001 ambient_c=500 min_ambient_c=-100 release=often shaft_yield_mpa=20 key_yield_mpa=20 key_length_mm=1 \
    hub_length_mm=1 overrun_rpm=100000 strokes_per_minute=10000&life_hours=1000 life_hours=1e6&strokes_per_minute=10 \
    machine=stone-crusher application=reversing driver=engine&cylinders=1 cylinders=1&driver=engine reciprocating=true \
    sleeve_bearings=true driven_shaft_mm=5 gap_mm=20000 max_outer_mm=1 angle_deg=90 axial_kn=1e6 radial_kn=1e6 \
    moment_knm=1e7 gear_torque_knm=1e7 max_speed_rpm=10000 rotation=continuous axial_direction=suspended axis=horizontal \
    max_speed_rpm=100000 min_bore_mm=50000 max_height_mm=1 normal_ambient_c=500 axis_tilt_deg=90 axis_tilt_range_deg=90";

/// Fields that count only beside another, with that other.
const COMPANIONS: &[(&str, &str)] = &[
    ("pinions", "load_cases.0.gear_torque_knm=1"),
    ("pinions_opposed", "load_cases.0.gear_torque_knm=1&pinions=2"),
    ("time_percent", "life_hours=1000&load_cases.0.speed_rpm=1"),
];

fn duty(link: &str, changes: &str) -> Option<Duty> {
    let mut link = crate::project::Link::parse(link);
    for (key, value) in changes.split('&').filter_map(|pair| pair.split_once('=')) {
        link = link.with(key, value);
    }
    Duty::from_link(&link.fragment()).ok()
}

/// Each with its path, those of a table's first row included.
fn fields(kind: Kind) -> Vec<(&'static Field, String)> {
    let with_cells = |field: &'static Field| match field.input {
        Input::Rows { fields, .. } => {
            fields.iter().map(|cell| (*cell, format!("{}.0.{}", field.key, cell.key))).collect()
        }
        _ => vec![(field, field.key.to_owned())],
    };
    kind.form().fields().filter(|field| !crate::duty::other_make::FIELDS.contains(field)).flat_map(with_cells).collect()
}

fn extremes(field: &Field) -> Vec<String> {
    match field.input {
        Input::Number(range) => [range.min, range.max / 2.0, range.max].map(|value| value.to_string()).to_vec(),
        Input::Choice { choices, .. } => choices.all().iter().map(|choice| choice.id.to_owned()).collect(),
        Input::Flag { default } => vec![(!default).to_string()],
        Input::Text { .. } if field.key == "motor_frame" => vec!["132M".to_owned()],
        Input::Text { .. } | Input::Rows { .. } => vec!["anything".to_owned()],
    }
}

fn on_part(duty: &Duty, part: Row) -> Series {
    select_series(duty, part.table, Depth::Part(part.index))
}

fn passes(duty: &Duty, part: Row) -> bool {
    let series = on_part(duty, part);
    series.candidates.first().is_some_and(|candidate| series.verdict_on(candidate) == Verdict::Pass)
}

/// All that the answer says of a part, but for the list of what is only passed on.
fn answer(duty: &Duty, part: Row) -> impl PartialEq + use<> {
    let mut series = on_part(duty, part);
    series.notes.retain(|note| note.message.code() != "only-passed-on");
    (series, describe(duty, part))
}

fn verdict_and_caveats(duty: &Duty, part: Row) -> Option<(Verdict, Option<Torque>, Vec<Message>)> {
    let series = on_part(duty, part);
    let candidate = series.candidates.first()?;
    Some((series.verdict_on(candidate), series.required_torque, series.caveats(candidate).cloned().collect()))
}

fn firm_pick(kind: Kind, table: &'static Table) -> (&'static str, Row) {
    let links = ORDINARY.iter().filter(|link| link.starts_with(kind.id()));
    let mut picks = links.map(|link| (*link, select_series(&duty(link, "").unwrap(), table, Depth::Picks)));
    let (link, series) = picks.find(|(_, it)| it.status == Status::Selected).unwrap_or_else(|| panic!("{table:?}"));
    (link, series.picked().unwrap().row)
}

fn every_series() -> impl Iterator<Item = (Kind, &'static Table)> {
    let catalog = crate::example_vendor::catalog();
    let own = |kind| series_of(crate::range::tests::example().catalog, kind).into_iter().filter(|it| it.is_own());
    let of_kind = move |kind| series_of(&catalog, kind).into_iter().chain(own(kind));
    Kind::ALL.iter().flat_map(move |&kind| of_kind(kind).map(move |table| (kind, table)))
}

#[test]
fn every_field_is_declared_for_every_series_and_does_what_is_declared() {
    let mut faults = Vec::new();
    for (kind, table) in every_series() {
        let coverage = (Method::of(kind, table).unwrap().coverage)(table);
        let (link, part) = firm_pick(kind, table);
        for (field, path) in fields(kind) {
            let companion = COMPANIONS.iter().find(|(key, _)| *key == field.key).map_or("", |(_, pairs)| pairs);
            let before = duty(link, companion).unwrap();
            let changed = |value| duty(link, &format!("{companion}&{path}={value}"));
            let mut after = extremes(field).into_iter().filter_map(changed);
            let fault = match (coverage.reads(field), coverage.passes_on(field)) {
                (true, false) if after.all(|it| answer(&it, part) == answer(&before, part)) => "is ignored",
                (false, true)
                    if after.any(|it| verdict_and_caveats(&it, part) != verdict_and_caveats(&before, part)) =>
                {
                    "is read"
                }
                (true, true) | (false, false) => "must be declared once",
                _ => continue,
            };
            faults.push(format!("{} of {} {fault} by {table:?}", field.key, kind.id()));
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn a_dangerous_value_takes_away_the_firm_pick() {
    let (mut faults, mut tried) = (Vec::new(), Vec::new());
    for (kind, table) in every_series() {
        let (link, part) = firm_pick(kind, table);
        for (field, path) in fields(kind)
            .into_iter()
            .filter(|(field, _)| (Method::of(kind, table).unwrap().coverage)(table).reads(field))
        {
            for danger in DANGERS.split_whitespace() {
                let Some(rest) = danger.strip_prefix(field.key).filter(|rest| rest.starts_with('=')) else { continue };
                // A ring that barely turns is in no danger, a locked freewheel has no speed limit, and the high-speed
                // series size any machine at η = 1 and may be rated for 10,000 rpm.
                let is_harmless = (kind == Kind::Slewing && danger == "speed_rpm=0.001")
                    || (kind == Kind::Backstop && danger == "max_speed_rpm=10000")
                    || (kind == Kind::Freewheel && danger == "speed_rpm=100000")
                    || (kind == Kind::Backstop && field.key == "machine" && table.column("lift_off_speed").is_some());
                let Some(duty) = duty(link, &format!("{path}{rest}")).filter(|_| !is_harmless) else { continue };
                tried.push(danger);
                faults.extend(passes(&duty, part).then(|| format!("{} passes {}", part.name(), duty.link())));
            }
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
    let untried: Vec<_> = DANGERS.split_whitespace().filter(|danger| !tried.contains(danger)).collect();
    assert_eq!(untried, [""; 0]);
}

#[test]
fn every_field_of_a_train_reaches_a_position() {
    let said = |duty: &Duty| {
        let positions = select(Catalog::built_in(), duty, Depth::Picks).positions.into_iter();
        let warnings =
            |notes: Vec<crate::select::Note>| notes.into_iter().filter(|note| note.level <= Level::Warning).collect();
        positions.map(|position| (position.outcome, warnings(position.notes))).collect::<Vec<(_, Vec<_>)>>()
    };
    let before = said(&duty(TRAIN, "").unwrap());
    for (field, path) in fields(Kind::DriveTrain) {
        let mut after = extremes(field).into_iter().filter_map(|value| duty(TRAIN, &format!("{path}={value}")));
        assert!(after.any(|it| said(&it) != before), "{path} is ignored");
    }
}
