//! The slewing-ring duty: Kaydon's specification data sheet.

use super::common::{AMBIENT, MIN_AMBIENT, SERVICE_FACTOR, check_order};
use super::further::{enquiry, installation, ring};
use super::{Choice, Choices, Field, Form, Input, Problem, Range, Record, Section};
use crate::catalog::KAYDON_SERVICE_FACTORS;
use crate::text::slewing::fields as text;
use crate::text::{Text, fields::DUTY, problem};
use crate::units::Dimension;

pub(crate) static FORM: Form = Form {
    id: "slewing",
    title: text::TITLE,
    sections: &[
        Section { title: DUTY, fields: &[&APPLICATION, &GEAR, &LOAD_CASES] },
        Section {
            title: text::MOTION,
            fields: &[&ROTATION, &LIFE, &PINIONS, &PINIONS_OPPOSED, &AXIAL_DIRECTION, &AXIS],
        },
        Section { title: text::FACTORS, fields: &[&SERVICE_FACTOR, &INCLUDED_FACTOR, &FLEXIBILITY] },
        Section {
            title: text::SPACE_AND_ENVIRONMENT,
            fields: &[&MIN_BORE, &MAX_OUTER, &MAX_HEIGHT, &ELEMENT_DIAMETER, &MIN_AMBIENT, &AMBIENT],
        },
        Section::further(ring::SERVICE),
        Section::further(ring::WISHES),
        Section::further(&[&installation::LUBRICANT, &installation::SITE_NOTES]),
        Section::further(enquiry::FIELDS),
    ],
    example: "application=mobile-crane-production&gear=external\
        &load_cases.0.type=normal&load_cases.0.axial_kn=110&load_cases.0.radial_kn=8&load_cases.0.moment_knm=120\
        &load_cases.0.speed_rpm=2&load_cases.0.gear_torque_knm=10\
        &load_cases.1.type=test&load_cases.1.axial_kn=125&load_cases.1.moment_knm=150&load_cases.1.speed_rpm=0",
    cross_check,
};

pub(super) const FORCE_RANGE: Range = Range::new(Dimension::Force, 0.0, 1e6);
const MOMENT_RANGE: Range = Range::new(Dimension::Moment, 0.0, 1e7);
const SPEED_RANGE: Range = Range::new(Dimension::Speed, 0.0, 10_000.0);
pub(super) const ENVELOPE_RANGE: Range = Range::new(Dimension::Length, 1.0, 50_000.0);

pub(crate) static LOAD_CASES: Field = Field {
    key: "load_cases",
    label: text::LOAD_CASES,
    help: text::LOAD_CASES_HELP,
    input: Input::Rows {
        noun: text::CASE,
        fields: &[&AXIAL, &RADIAL, &MOMENT, &GEAR_TORQUE, &SPEED, &MAX_SPEED, &TIME, &TYPE, &NAME],
        max: 20,
    },
};
pub(crate) static TYPE: Field = Field::choice(
    "type",
    text::TYPE,
    Text::EMPTY,
    Choices::Fixed(&[
        Choice::new("static", text::STATIC),
        Choice::new("normal", text::NORMAL),
        Choice::new("maximum", text::MAXIMUM),
        Choice::new("test", text::TEST),
    ]),
);
pub(crate) static NAME: Field = Field::text("name", text::NAME, Text::EMPTY, 80);
pub(crate) static AXIAL: Field = Field::number("axial_kn", text::AXIAL, Text::EMPTY, FORCE_RANGE);
pub(crate) static RADIAL: Field = Field::number("radial_kn", text::RADIAL, Text::EMPTY, FORCE_RANGE.or(0.0));
pub(crate) static MOMENT: Field = Field::number("moment_knm", text::MOMENT, Text::EMPTY, MOMENT_RANGE);
pub(crate) static SPEED: Field = Field::number("speed_rpm", text::SPEED, Text::EMPTY, SPEED_RANGE);
pub(crate) static MAX_SPEED: Field = Field::number("max_speed_rpm", text::MAX_SPEED, Text::EMPTY, SPEED_RANGE);
pub(crate) static GEAR_TORQUE: Field = Field::number("gear_torque_knm", text::GEAR_TORQUE, Text::EMPTY, MOMENT_RANGE);
pub(crate) static TIME: Field =
    Field::number("time_percent", text::TIME, Text::EMPTY, Range::new(Dimension::Percent, 0.0, 100.0));

pub(crate) static APPLICATION: Field =
    Field::choice("application", text::APPLICATION, text::APPLICATION_HELP, Choices::Listed(applications));
pub(crate) static GEAR: Field = Field::choice(
    "gear",
    text::GEAR,
    text::GEAR_HELP,
    Choices::Fixed(&[
        Choice::new("none", text::UNGEARED),
        Choice::new("internal", text::INTERNAL),
        Choice::new("external", text::EXTERNAL),
    ]),
);
/// Intermittent unless stated. It has no default, so that a user who is asked can state that too.
pub(crate) static ROTATION: Field = Field::choice(
    "rotation",
    text::ROTATION,
    text::ROTATION_HELP,
    Choices::Fixed(&[
        Choice::new("intermittent", text::INTERMITTENT),
        Choice::new("oscillating", text::OSCILLATING),
        Choice::new("continuous", text::CONTINUOUS),
    ]),
);
pub(crate) static LIFE: Field =
    Field::number("life_hours", text::LIFE, text::LIFE_HELP, Range::new(Dimension::Time, 1.0, 1e7));
pub(crate) static PINIONS: Field =
    Field::number("pinions", text::PINIONS, Text::EMPTY, Range::count(1.0, 50.0).or(1.0));
pub(crate) static PINIONS_OPPOSED: Field =
    Field::flag("pinions_opposed", text::PINIONS_OPPOSED, text::PINIONS_OPPOSED_HELP);
pub(crate) static AXIAL_DIRECTION: Field = Field::switch(
    "axial_direction",
    text::AXIAL_DIRECTION,
    text::AXIAL_DIRECTION_HELP,
    &[Choice::new("compression", text::COMPRESSION), Choice::new("suspended", text::SUSPENDED)],
);
pub(crate) static AXIS: Field = Field::switch(
    "axis",
    text::AXIS,
    Text::EMPTY,
    &[
        Choice::new("vertical", text::VERTICAL),
        Choice::new("horizontal", text::HORIZONTAL),
        Choice::new("inclined", text::INCLINED),
    ],
);
pub(crate) static INCLUDED_FACTOR: Field = Field::number(
    "included_safety_factor",
    text::INCLUDED_FACTOR,
    text::INCLUDED_FACTOR_HELP,
    Range::new(Dimension::Number, 1.0, 20.0),
);
/// Kaydon's value for structures of average stiffness.
pub(crate) const USUAL_FLEXIBILITY: f64 = 3.0;
pub(crate) static FLEXIBILITY: Field = Field::number(
    "flexibility_factor",
    text::FLEXIBILITY,
    text::FLEXIBILITY_HELP,
    Range::new(Dimension::Number, 2.0, 10.0).or(USUAL_FLEXIBILITY),
);
pub(crate) static MIN_BORE: Field = Field::number("min_bore_mm", text::MIN_BORE, Text::EMPTY, ENVELOPE_RANGE);
pub(crate) static MAX_OUTER: Field = Field::number("max_outer_mm", text::MAX_OUTER, Text::EMPTY, ENVELOPE_RANGE);
pub(crate) static MAX_HEIGHT: Field =
    Field::number("max_height_mm", text::MAX_HEIGHT, text::MAX_HEIGHT_HELP, ENVELOPE_RANGE);
pub(crate) static ELEMENT_DIAMETER: Field = Field::number(
    "element_diameter_mm",
    text::ELEMENT_DIAMETER,
    text::ELEMENT_DIAMETER_HELP,
    Range::new(Dimension::Length, 1.0, 300.0),
);

fn applications() -> Vec<Choice> {
    KAYDON_SERVICE_FACTORS.rows().map(|row| Choice::new(row.id(), row.name())).collect()
}

/// The speed that a case's revolutions are counted at.
pub(crate) fn turning_speed(case: &Record) -> f64 {
    case.number(&SPEED).unwrap_or(0.0)
}

/// In hours or in revolutions.
pub(crate) fn requires_life(duty: &Record) -> bool {
    duty.has(&LIFE) || duty.has(&ring::REVOLUTIONS)
}

pub(crate) fn is_static(case: &Record) -> bool {
    case.choice(&TYPE) == Some("static")
}

/// Each case's share of the time, in percent. Turning cases that state none share what is left equally.
pub(crate) fn time_shares(cases: &[Record]) -> Vec<f64> {
    let stated: f64 = cases.iter().filter_map(|case| case.number(&TIME)).sum();
    let sharing = cases.iter().filter(|case| turning_speed(case) > 0.0 && !case.has(&TIME)).count();
    let rest = |case| if turning_speed(case) > 0.0 { (100.0 - stated).max(0.0) / sharing as f64 } else { 0.0 };
    cases.iter().map(|case| case.number(&TIME).unwrap_or_else(|| rest(case))).collect()
}

fn cross_check(record: &Record, problems: &mut Vec<Problem>) {
    check_order(record, &MIN_BORE, &MAX_OUTER, problems);
    for [least, usual, most] in [
        [&MIN_AMBIENT, &ring::NORMAL_AMBIENT, &AMBIENT],
        [&MIN_BORE, &ring::PREFERRED_BORE, &ring::MAX_BORE],
        [&ring::MIN_OUTER, &ring::PREFERRED_OUTER, &MAX_OUTER],
        [&ring::MIN_HEIGHT, &ring::PREFERRED_HEIGHT, &MAX_HEIGHT],
    ] {
        check_order(record, least, if record.has(usual) { usual } else { most }, problems);
        check_order(record, usual, most, problems);
    }
    let cases = record.rows(&LOAD_CASES);
    if cases.is_empty() {
        return problems.extend(record.has(&LOAD_CASES).then(|| Problem::on(&LOAD_CASES, text::no_load_case())));
    }
    let mut blame = |field, index, cause| problems.push(Problem::at(field, Some((&LOAD_CASES, index)), cause));
    let mut total = 0.0;
    for (index, case) in cases.iter().enumerate() {
        if case.number(&SPEED).zip(case.number(&MAX_SPEED)).is_some_and(|(mean, brief)| mean > brief) {
            blame(&SPEED, index, problem::above_field(MAX_SPEED.label));
        }
        let share = case.number(&TIME).unwrap_or(0.0);
        total += share;
        if share > 0.0 && total > 100.0 + 1e-7 {
            blame(&TIME, index, text::time_over_100(Dimension::Percent.of(total)));
        }
    }
    let turns = |(case, share): (&Record, f64)| turning_speed(case) * share > 0.0;
    if requires_life(record) && !cases.iter().zip(time_shares(cases)).any(turns) {
        problems.push(nothing_turns(cases));
    }
}

/// Why no revolution counts towards the required life.
fn nothing_turns(cases: &[Record]) -> Problem {
    let blank = cases.iter().position(|case| !is_static(case) && !case.has(&SPEED));
    if let Some(index) = cases.iter().position(|case| turning_speed(case) > 0.0).filter(|_| blank.is_none()) {
        return Problem::at(&TIME, Some((&LOAD_CASES, index)), text::life_needs_time());
    }
    let index = blank.or(cases.iter().position(|case| !is_static(case))).unwrap_or(0);
    let is_prompt = cases.get(index).is_some_and(|case| !case.has(&SPEED));
    Problem { is_prompt, ..Problem::at(&SPEED, Some((&LOAD_CASES, index)), text::life_needs_speed()) }
}
