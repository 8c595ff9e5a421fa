//! The slewing-ring duty: Kaydon's specification data sheet.

#![expect(missing_docs, reason = "a field is described by its key and its label")]

use super::common::{AMBIENT, MIN_AMBIENT, SERVICE_FACTOR, check_order};
use super::questionnaire::{enquiry, installation, ring};
use super::{Choice, Field, Form, Problem, Range, Record, Section};
use crate::catalog::KAYDON_SERVICE_FACTORS;
use crate::duty::typed::{FieldOf, Rows, choices, fields};
use crate::text::slewing::fields as text;
use crate::text::{Text, fields::DUTY, problem};
use crate::units::{Dimension, Force, Length, Measure, Moment, Percent, Speed, Time, within};

pub(crate) static FORM: Form = Form {
    id: "slewing",
    title: text::TITLE,
    sections: &[
        Section { title: DUTY, fields: fields![APPLICATION, GEAR, LOAD_CASES] },
        Section {
            title: text::MOTION,
            fields: fields![ROTATION, LIFE, PINIONS, PINIONS_OPPOSED, AXIAL_DIRECTION, AXIS],
        },
        Section { title: text::FACTORS, fields: fields![SERVICE_FACTOR, INCLUDED_FACTOR, FLEXIBILITY] },
        Section {
            title: text::SPACE_AND_ENVIRONMENT,
            fields: fields![MIN_BORE, MAX_OUTER, MAX_HEIGHT, ELEMENT_DIAMETER, MIN_AMBIENT, AMBIENT],
        },
        Section::for_questionnaire(ring::SERVICE),
        Section::for_questionnaire(ring::WISHES),
        Section::for_questionnaire(fields![installation::LUBRICANT, installation::SITE_NOTES]),
        Section::for_questionnaire(enquiry::FIELDS),
    ],
    example: "application=mobile-crane-production&gear=external\
        &load_cases.0.type=normal&load_cases.0.axial_kn=110&load_cases.0.radial_kn=8&load_cases.0.moment_knm=120\
        &load_cases.0.speed_rpm=2&load_cases.0.gear_torque_knm=10\
        &load_cases.1.type=test&load_cases.1.axial_kn=125&load_cases.1.moment_knm=150&load_cases.1.speed_rpm=0",
    cross_check,
};

pub(super) const FORCE_RANGE: Range = Range::new(Dimension::Force, 0.0, 1e6);
pub(crate) const ALL_THE_TIME: Percent = Percent::percent(100.0);
const MOMENT_RANGE: Range = Range::new(Dimension::Moment, 0.0, 1e7);
const SPEED_RANGE: Range = Range::new(Dimension::Speed, 0.0, 10_000.0);
pub(super) const ENVELOPE_RANGE: Range = Range::new(Dimension::Length, 1.0, 50_000.0);

choices! {
    /// The choices of `type`.
    CaseType {
        Static = "static", text::STATIC;
        Normal = "normal", text::NORMAL;
        Maximum = "maximum", text::MAXIMUM;
        Test = "test", text::TEST;
    }

    /// The choices of `gear`.
    Gear {
        None = "none", text::UNGEARED;
        Internal = "internal", text::INTERNAL;
        External = "external", text::EXTERNAL;
    }

    /// The choices of `rotation`.
    Rotation {
        Intermittent = "intermittent", text::INTERMITTENT;
        Oscillating = "oscillating", text::OSCILLATING;
        Continuous = "continuous", text::CONTINUOUS;
    }

    /// The choices of `axial_direction`.
    AxialDirection {
        Compression = "compression", text::COMPRESSION;
        Suspended = "suspended", text::SUSPENDED;
    }

    /// The choices of `axis`.
    Axis {
        Vertical = "vertical", text::VERTICAL;
        Horizontal = "horizontal", text::HORIZONTAL;
        Inclined = "inclined", text::INCLINED;
    }
}

pub static LOAD_CASES: FieldOf<Rows> = FieldOf::rows(
    "load_cases",
    [text::LOAD_CASES, text::LOAD_CASES_HELP, text::CASE],
    fields![AXIAL, RADIAL, MOMENT, GEAR_TORQUE, SPEED, MAX_SPEED, TIME, TYPE, NAME, ADD_FRICTION],
    20,
);
pub static TYPE: FieldOf<CaseType> = FieldOf::choice("type", text::TYPE, Text::EMPTY);
pub static NAME: FieldOf<String> = FieldOf::text("name", text::NAME, Text::EMPTY, 80);
pub static AXIAL: FieldOf<Force> = FieldOf::number("axial_kn", text::AXIAL, Text::EMPTY, FORCE_RANGE);
pub static RADIAL: FieldOf<Force> = FieldOf::number("radial_kn", text::RADIAL, Text::EMPTY, FORCE_RANGE.or(0.0));
pub static MOMENT: FieldOf<Moment> = FieldOf::number("moment_knm", text::MOMENT, Text::EMPTY, MOMENT_RANGE);
pub static SPEED: FieldOf<Speed> = FieldOf::number("speed_rpm", text::SPEED, Text::EMPTY, SPEED_RANGE);
pub static MAX_SPEED: FieldOf<Speed> = FieldOf::number("max_speed_rpm", text::MAX_SPEED, Text::EMPTY, SPEED_RANGE);
pub static GEAR_TORQUE: FieldOf<Moment> =
    FieldOf::number("gear_torque_knm", text::GEAR_TORQUE, Text::EMPTY, MOMENT_RANGE);
pub static ADD_FRICTION: FieldOf<bool> = FieldOf::flag("add_friction", text::ADD_FRICTION, Text::EMPTY);
pub static TIME: FieldOf<Percent> =
    FieldOf::number("time_percent", text::TIME, Text::EMPTY, Range::new(Dimension::Percent, 0.0, 100.0));

pub static APPLICATION: FieldOf<&'static str> =
    FieldOf::listed("application", text::APPLICATION, text::APPLICATION_HELP, applications);
pub static GEAR: FieldOf<Gear> = FieldOf::choice("gear", text::GEAR, text::GEAR_HELP);
/// Intermittent unless stated. It has no default, so that a user who is asked can state that too.
pub static ROTATION: FieldOf<Rotation> = FieldOf::choice("rotation", text::ROTATION, text::ROTATION_HELP);
pub static LIFE: FieldOf<Time> =
    FieldOf::number("life_hours", text::LIFE, text::LIFE_HELP, Range::new(Dimension::Time, 1.0, 1e7));
pub static PINIONS: FieldOf<f64> =
    FieldOf::number("pinions", text::PINIONS, Text::EMPTY, Range::count(1.0, 50.0).or(1.0));
pub static PINIONS_OPPOSED: FieldOf<bool> =
    FieldOf::flag("pinions_opposed", text::PINIONS_OPPOSED, text::PINIONS_OPPOSED_HELP);
pub static AXIAL_DIRECTION: FieldOf<AxialDirection> =
    FieldOf::switch("axial_direction", text::AXIAL_DIRECTION, text::AXIAL_DIRECTION_HELP);
pub static AXIS: FieldOf<Axis> = FieldOf::switch("axis", text::AXIS, Text::EMPTY);
pub static INCLUDED_FACTOR: FieldOf<f64> = FieldOf::number(
    "included_safety_factor",
    text::INCLUDED_FACTOR,
    text::INCLUDED_FACTOR_HELP,
    Range::new(Dimension::Number, 1.0, 20.0),
);
/// Kaydon's value for structures of average stiffness.
pub(crate) const USUAL_FLEXIBILITY: f64 = 3.0;
pub static FLEXIBILITY: FieldOf<f64> = FieldOf::number(
    "flexibility_factor",
    text::FLEXIBILITY,
    text::FLEXIBILITY_HELP,
    Range::new(Dimension::Number, 2.0, 10.0).or(USUAL_FLEXIBILITY),
);
pub static MIN_BORE: FieldOf<Length> = FieldOf::number("min_bore_mm", text::MIN_BORE, Text::EMPTY, ENVELOPE_RANGE);
pub static MAX_OUTER: FieldOf<Length> = FieldOf::number("max_outer_mm", text::MAX_OUTER, Text::EMPTY, ENVELOPE_RANGE);
pub static MAX_HEIGHT: FieldOf<Length> =
    FieldOf::number("max_height_mm", text::MAX_HEIGHT, text::MAX_HEIGHT_HELP, ENVELOPE_RANGE);
pub static ELEMENT_DIAMETER: FieldOf<Length> = FieldOf::number(
    "element_diameter_mm",
    text::ELEMENT_DIAMETER,
    text::ELEMENT_DIAMETER_HELP,
    Range::new(Dimension::Length, 1.0, 300.0),
);

fn applications() -> Vec<Choice> {
    KAYDON_SERVICE_FACTORS.rows().map(|row| Choice::new(row.id(), row.name())).collect()
}

/// For a search that names a jib crane, which Kaydon's table lacks: the rows for a crane on a fixed column.
pub(crate) fn nearest_applications(query: &str) -> &'static [&'static str] {
    let mut names = text::JIB_CRANES.in_each_language().flat_map(|names| names.split('|'));
    let is_jib_crane = query.trim().len() > 2 && names.any(|name| crate::text::matches_words(name, query));
    if is_jib_crane { &["tower-crane-impact", "tower-crane-monitored"] } else { &[] }
}

/// The speed that a case's revolutions are counted at.
pub(crate) fn turning_speed(case: &Record) -> Speed {
    case.number(&SPEED).unwrap_or_default()
}

/// In hours or in revolutions.
pub(crate) fn requires_life(duty: &Record) -> bool {
    duty.has(&LIFE) || duty.has(&ring::REVOLUTIONS)
}

pub(crate) fn is_static(case: &Record) -> bool {
    case.choice(&TYPE) == Some(CaseType::Static)
}

/// Each case's share of the time. Turning cases that state none share what is left equally.
pub(crate) fn time_shares(cases: &[Record]) -> Vec<Percent> {
    let stated: Percent = cases.iter().filter_map(|case| case.number(&TIME)).sum();
    let turns = |case| turning_speed(case) > Speed::ZERO;
    let sharing = cases.iter().filter(|case| turns(case) && !case.has(&TIME)).count();
    let rest = (ALL_THE_TIME - stated).max(Percent::ZERO) / sharing as f64;
    cases.iter().map(|case| case.number(&TIME).or(turns(case).then_some(rest)).unwrap_or_default()).collect()
}

/// Whether any case has both a speed and a share of the time.
pub(crate) fn any_turns(cases: &[Record]) -> bool {
    cases.iter().zip(time_shares(cases)).any(|(case, share)| turning_speed(case) * share.share() > Speed::ZERO)
}

fn check_span<Q: Measure>(
    record: &Record,
    [least, usual, most]: [&'static FieldOf<Q>; 3],
    problems: &mut Vec<Problem>,
) {
    check_order(record, least, if record.has(usual) { usual } else { most }, problems);
    check_order(record, usual, most, problems);
}

fn cross_check(record: &Record, problems: &mut Vec<Problem>) {
    check_order(record, &MIN_BORE, &MAX_OUTER, problems);
    check_span(record, [&MIN_AMBIENT, &ring::NORMAL_AMBIENT, &AMBIENT], problems);
    check_span(record, [&MIN_BORE, &ring::PREFERRED_BORE, &ring::MAX_BORE], problems);
    check_span(record, [&ring::MIN_OUTER, &ring::PREFERRED_OUTER, &MAX_OUTER], problems);
    check_span(record, [&ring::MIN_HEIGHT, &ring::PREFERRED_HEIGHT, &MAX_HEIGHT], problems);
    let cases = record.rows(&LOAD_CASES);
    if cases.is_empty() {
        return problems.extend(record.has(&LOAD_CASES).then(|| Problem::on(&LOAD_CASES, text::no_load_case())));
    }
    let mut blame =
        |field: &'static Field, index, cause| problems.push(Problem::at(field, Some((&LOAD_CASES, index)), cause));
    let mut total = Percent::ZERO;
    for (index, case) in cases.iter().enumerate() {
        if case.number(&SPEED).zip(case.number(&MAX_SPEED)).is_some_and(|(mean, brief)| mean > brief) {
            blame(&SPEED, index, problem::above_field(MAX_SPEED.label));
        }
        let share = case.number(&TIME).unwrap_or_default();
        total = total + share;
        if share > Percent::ZERO && !within(total, ALL_THE_TIME) {
            blame(&TIME, index, text::time_over_100(total));
        }
    }
    if requires_life(record) && !any_turns(cases) {
        problems.push(nothing_turns(cases));
    }
}

/// Why no revolution counts towards the required life.
fn nothing_turns(cases: &[Record]) -> Problem {
    let blank = cases.iter().position(|case| !is_static(case) && !case.has(&SPEED));
    if let Some(index) = cases.iter().position(|case| turning_speed(case) > Speed::ZERO).filter(|_| blank.is_none()) {
        return Problem::at(&TIME, Some((&LOAD_CASES, index)), text::life_needs_time());
    }
    let index = blank.or(cases.iter().position(|case| !is_static(case))).unwrap_or(0);
    let is_prompt = cases.get(index).is_some_and(|case| !case.has(&SPEED));
    Problem { is_prompt, ..Problem::at(&SPEED, Some((&LOAD_CASES, index)), text::life_needs_speed()) }
}
