//! A belt conveyor or a bucket elevator: its profile and its load, and then the fields of its drive train.

#![expect(missing_docs, reason = "a field is described by its key and its label")]

use super::backstop::{DUST, JOGGING, REVERSE_START, STALL_TORQUE};
use super::common::{AMBIENT, MIN_AMBIENT, check_order};
use super::coupling::HUMID;
use super::drive_train::*;
use super::motor::{self, STALL_UNKNOWN};
use super::{Field, Form, Preset, Problem, Range, Record, Section};
use crate::duty::typed::{FieldOf, Rows, choices, fields};
use crate::text::conveyor::fields as text;
use crate::text::{Message, Text, backstop, coupling, drive_train, fields};
use crate::units::{Angle, Dimension, Distance, Length, LinearMass, Power, Pull, SurfaceSpeed, Throughput, within};

pub(crate) static FORM: Form = Form {
    id: "conveyor",
    title: text::TITLE,
    sections: &[
        Section {
            title: fields::DUTY,
            fields: fields![
                CONVEYOR_TYPE,
                SECTIONS,
                LIFT,
                CAPACITY,
                BELT_WIDTH,
                BELT_SPEED,
                PULLEY,
                MOTOR_SPEED,
                STALL_TORQUE,
                STALL_UNKNOWN,
            ],
        },
        Section {
            title: text::RESISTANCES,
            fields: fields![BELT_MASS, IDLER_MASS, FRICTION, LENGTH_FACTOR, SECONDARY_RESISTANCE, SPECIAL_RESISTANCE],
        },
        Section {
            title: text::DRIVE,
            fields: fields![
                LAYOUT,
                OWN_MOTOR_POWER,
                DRIVE_EFFICIENCY,
                GEARBOX_EFFICIENCY,
                MIN_MOTOR_SPEED,
                COUPLING_APPLICATION,
                REVERSE_START,
                JOGGING,
            ],
        },
        motor::SECTION,
        Section {
            title: drive_train::SHAFTS,
            fields: fields![MOTOR_SHAFT, INPUT_SHAFT, OUTPUT_SHAFT, PULLEY_SHAFT, MOTOR_GAP, OUTPUT_GAP],
        },
        super::seat::SECTION,
        Section {
            title: drive_train::TANDEM,
            fields: fields![PRIMARY_DRIVES, SECONDARY_DRIVES, SECONDARY_POWER, SECONDARY_SHAFT],
        },
        Section { title: coupling::fields::ENVIRONMENT, fields: fields![AMBIENT, MIN_AMBIENT, DUST, HUMID] },
    ],
    example: "sections.0.length_m=60&sections.0.lift_m=0&sections.1.length_m=140&sections.1.lift_m=24\
              &sections.2.length_m=20&sections.2.lift_m=0&capacity_tph=600&belt_width_mm=800&belt_speed_mps=2.5\
              &pulley_mm=630&motor_speed_rpm=1780&stall_torque_percent=200\
              &motor_shaft_mm=65&input_shaft_mm=50&output_shaft_mm=130&pulley_shaft_mm=130",
    cross_check,
};

/// The backstop's own limit, which the lifts of all the sections must keep together.
const HIGHEST_LIFT: f64 = 10_000.0;
const LENGTH_RANGE: Range = Range::new(Dimension::Distance, 0.01, 100_000.0);
const MASS_RANGE: Range = Range::new(Dimension::LinearMass, 0.1, 5_000.0);
const RESISTANCE_RANGE: Range = Range::new(Dimension::Pull, 0.0, 1e8);
/// How far a third measure of a section may lie from what the other two give. Drawings round them all.
const SLOPE_TOLERANCE: Angle = Angle::degrees(0.6);
const RUN_TOLERANCE: f64 = 0.01;

choices! {
    /// The choices of `machine`.
    ConveyorType {
        Belt = "belt-conveyor", text::BELT_CONVEYOR;
        BucketElevator = "bucket-elevator", text::BUCKET_ELEVATOR;
    }
}

pub static CONVEYOR_TYPE: FieldOf<ConveyorType> = FieldOf::switch("machine", text::MACHINE, Text::EMPTY);

pub static SECTIONS: FieldOf<Rows> = FieldOf::rows(
    "sections",
    [text::SECTIONS, text::SECTIONS_HELP, text::SECTION],
    fields![LENGTH, RUN, SECTION_LIFT, SLOPE],
    50,
);
pub static LENGTH: FieldOf<Distance> = FieldOf::number("length_m", text::LENGTH, Text::EMPTY, LENGTH_RANGE);
pub static RUN: FieldOf<Distance> = FieldOf::number("run_m", text::RUN, Text::EMPTY, LENGTH_RANGE);
pub static SECTION_LIFT: FieldOf<Distance> =
    FieldOf::number("lift_m", text::LIFT, Text::EMPTY, Range::new(Dimension::Distance, -HIGHEST_LIFT, HIGHEST_LIFT));
pub static SLOPE: FieldOf<Angle> =
    FieldOf::number("slope_deg", text::SLOPE, Text::EMPTY, Range::new(Dimension::Angle, -90.0, 90.0));

pub static LIFT: FieldOf<Distance> =
    FieldOf::number("lift_m", text::LIFT, text::LIFT_HELP, Range::new(Dimension::Distance, 0.01, HIGHEST_LIFT));
pub static CAPACITY: FieldOf<Throughput> = FieldOf::number(
    "capacity_tph",
    backstop::fields::CAPACITY,
    backstop::fields::CAPACITY_HELP,
    Range::new(Dimension::Throughput, 0.001, 1e6),
);
pub static BELT_WIDTH: FieldOf<Length> = FieldOf::number(
    "belt_width_mm",
    text::BELT_WIDTH,
    text::BELT_WIDTH_HELP,
    Range::new(Dimension::Length, 100.0, 6_500.0),
);
pub static BELT_SPEED: FieldOf<SurfaceSpeed> =
    FieldOf::number("belt_speed_mps", text::BELT_SPEED, Text::EMPTY, Range::new(Dimension::SurfaceSpeed, 0.01, 20.0));
pub static PULLEY: FieldOf<Length> =
    FieldOf::number("pulley_mm", text::PULLEY, text::PULLEY_HELP, Range::new(Dimension::Length, 50.0, 5_000.0));

pub static BELT_MASS: FieldOf<LinearMass> =
    FieldOf::number("belt_kg_m", text::BELT_MASS, text::BELT_MASS_HELP, MASS_RANGE);
pub static IDLER_MASS: FieldOf<LinearMass> =
    FieldOf::number("idlers_kg_m", text::IDLER_MASS, text::IDLER_MASS_HELP, MASS_RANGE);
pub static FRICTION: FieldOf<f64> = FieldOf::number(
    "friction",
    text::FRICTION,
    text::FRICTION_HELP,
    Range { presets: conditions, ..Range::new(Dimension::Number, 0.005, 0.2).or(0.02) },
);
pub static LENGTH_FACTOR: FieldOf<f64> = FieldOf::number(
    "length_factor",
    text::LENGTH_FACTOR,
    text::LENGTH_FACTOR_HELP,
    Range::new(Dimension::Number, 1.0, 20.0),
);
pub static SECONDARY_RESISTANCE: FieldOf<Pull> =
    FieldOf::number("secondary_n", text::SECONDARY, text::SECONDARY_HELP, RESISTANCE_RANGE);
pub static SPECIAL_RESISTANCE: FieldOf<Pull> =
    FieldOf::number("special_n", text::SPECIAL, text::SPECIAL_HELP, RESISTANCE_RANGE.or(0.0));

pub static OWN_MOTOR_POWER: FieldOf<Power> =
    FieldOf::number("power_kw", fields::POWER, text::POWER_HELP, MOTOR_POWER_RANGE);
pub static DRIVE_EFFICIENCY: FieldOf<f64> = FieldOf::number(
    "drive_efficiency",
    text::DRIVE_EFFICIENCY,
    text::DRIVE_EFFICIENCY_HELP,
    Range::new(Dimension::Number, 0.3, 1.0).or(0.92),
);

/// What only a belt's method reads.
pub(crate) const BELT_FIELDS: &[&Field] =
    fields![SECTIONS, BELT_MASS, IDLER_MASS, FRICTION, LENGTH_FACTOR, SECONDARY_RESISTANCE];

pub(crate) const ASSUMED_BY_DEFAULT: &[&Field] = fields![FRICTION, SPECIAL_RESISTANCE, DRIVE_EFFICIENCY];

fn conditions() -> Vec<Preset> {
    [(text::FAVOURABLE, 0.016), (text::NORMAL, 0.02), (text::ADVERSE, 0.03)]
        .map(|(label, value)| Preset { label, value })
        .into()
}

/// One straight section of a belt.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Stretch {
    /// Along the belt.
    pub length: Distance,
    /// Negative downhill.
    pub lift: Distance,
}

impl Stretch {
    /// From its length or its run, with its lift or its slope; with neither of those it is level. None for a blank row.
    pub fn read(row: &Record) -> Result<Option<Self>, (&'static Field, Message)> {
        let (run, lift, slope) = (row.number(&RUN), row.number(&SECTION_LIFT), row.number(&SLOPE));
        let angle = || slope.unwrap_or_default().in_degrees().to_radians();
        let stretch = match (row.number(&LENGTH), run) {
            (Some(length), _) => Self { length, lift: lift.unwrap_or_else(|| length * angle().sin()) },
            (None, Some(run)) => {
                let lift = lift.unwrap_or_else(|| run * angle().tan());
                Self { length: run * (1.0 + (lift / run).powi(2)).sqrt(), lift }
            }
            (None, None) if lift.is_none() && slope.is_none() => return Ok(None),
            (None, None) => return Err((&LENGTH.field, text::length_needed())),
        };
        if !within(stretch.lift.abs(), stretch.length) {
            return Err((&SECTION_LIFT.field, text::lift_above_length(stretch.length)));
        }
        if run.is_some_and(|run| (run - stretch.run()).abs() > RUN_TOLERANCE * stretch.length) {
            return Err((&RUN.field, text::measures_disagree(stretch.run())));
        }
        if slope.is_some_and(|slope| (slope - stretch.slope()).abs() > SLOPE_TOLERANCE) {
            return Err((&SLOPE.field, text::measures_disagree(stretch.slope())));
        }
        Ok(Some(stretch))
    }

    /// L · cos δ.
    pub fn run(self) -> Distance {
        self.length * (1.0 - (self.lift / self.length).powi(2)).max(0.0).sqrt()
    }

    pub fn slope(self) -> Angle {
        Angle::degrees(self.lift.in_metres().atan2(self.run().in_metres()).to_degrees())
    }
}

pub(crate) fn is_elevator(duty: &Record) -> bool {
    duty.choice(&CONVEYOR_TYPE) == Some(ConveyorType::BucketElevator)
}

fn cross_check(record: &Record, problems: &mut Vec<Problem>) {
    super::drive_train::cross_check(record, problems);
    if record.has(&DRIVE_EFFICIENCY) {
        check_order(record, &DRIVE_EFFICIENCY, &GEARBOX_EFFICIENCY, problems);
    }
    if is_elevator(record) {
        return;
    }
    problems.extend(record.has(&LIFT).then(|| Problem::on(&LIFT, text::lift_belongs_to_sections())));
    let rows = record.rows(&SECTIONS);
    problems.extend((rows.is_empty() && record.has(&SECTIONS)).then(|| Problem::on(&SECTIONS, text::no_section())));
    let mut rise = Distance::ZERO;
    for (index, row) in rows.iter().enumerate() {
        match Stretch::read(row) {
            Ok(stretch) => rise = rise + stretch.map_or(Distance::ZERO, |it| it.lift.abs()),
            Err((field, cause)) => problems.push(Problem::at(field, Some((&SECTIONS, index)), cause)),
        }
    }
    let highest = Distance::metres(HIGHEST_LIFT);
    problems.extend((rise > highest).then(|| Problem::on(&SECTIONS, text::too_high(highest))));
}
