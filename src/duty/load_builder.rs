//! The weights, wind and tilt that a slewing ring's load cases and its drive are worked out from.

use super::slewing::{FORCE_RANGE, GEAR_TORQUE, SPEED};
use super::{Field, Form, Problem, Range, Record, Section};
use crate::duty::typed::{FieldOf, Rows, choices, fields};
use crate::text::slewing::{drive, tools as text};
use crate::text::{Text, drive_train, problem};
use crate::units::{Angle, Area, Dimension, Distance, Duration, Force, Percent, Speed};

pub(crate) static FORM: Form = Form {
    id: "load-builder",
    title: text::BUILDER,
    sections: &[
        Section { title: text::BUILDER, fields: fields![WEIGHTS, SIDE_FORCES, TEST_LOAD, SPEED, GEAR_TORQUE] },
        Section { title: drive::TILT_AND_WIND, fields: fields![TILT, WIND_AREAS, WIND, STORM] },
        Section {
            title: drive::DRIVE,
            fields: fields![START_TIME, OWN_PINION_TEETH, DRIVE_MOTOR_SPEED, DRIVE_EFFICIENCY],
        },
    ],
    example: "weights.0.weight_kn=30&weights.0.radius_m=5&weights.0.payload=true\
        &weights.1.weight_kn=12&weights.1.radius_m=2.2&weights.2.weight_kn=45&weights.2.radius_m=-1\
        &side_forces.0.force_kn=3&side_forces.0.height_m=2.5&test_percent=125&speed_rpm=2",
    cross_check,
};

const ARM_RANGE: Range = Range::new(Dimension::Distance, -500.0, 500.0);

pub(crate) static WEIGHTS: FieldOf<Rows> = FieldOf::rows(
    "weights",
    [text::WEIGHTS, text::WEIGHTS_HELP, text::WEIGHT],
    fields![WEIGHT, RADIUS, HEIGHT, PAYLOAD],
    20,
);
pub(crate) static WEIGHT: FieldOf<Force> = FieldOf::number("weight_kn", text::WEIGHT, Text::EMPTY, FORCE_RANGE);
pub(crate) static RADIUS: FieldOf<Distance> = FieldOf::number("radius_m", text::RADIUS, Text::EMPTY, ARM_RANGE);
pub(crate) static PAYLOAD: FieldOf<bool> = FieldOf::flag("payload", text::PAYLOAD, Text::EMPTY);

pub(crate) static SIDE_FORCES: FieldOf<Rows> = FieldOf::rows(
    "side_forces",
    [text::SIDE_FORCES, text::SIDE_FORCES_HELP, text::FORCE],
    fields![FORCE, HEIGHT, RADIUS],
    10,
);
pub(crate) static FORCE: FieldOf<Force> = FieldOf::number("force_kn", text::FORCE, Text::EMPTY, FORCE_RANGE);
pub(crate) static HEIGHT: FieldOf<Distance> = FieldOf::number("height_m", text::HEIGHT, Text::EMPTY, ARM_RANGE);

pub(crate) static TEST_LOAD: FieldOf<Percent> = FieldOf::number(
    "test_percent",
    text::TEST_LOAD,
    text::TEST_LOAD_HELP,
    Range::new(Dimension::Percent, 100.0, 500.0).written_as(super::Notation::Overload),
);

pub(crate) static TILT: FieldOf<Angle> =
    FieldOf::number("tilt_deg", drive::TILT_OF_BASE, drive::TILT_HELP, Range::new(Dimension::Angle, 0.0, 45.0));
pub(crate) static WIND_AREAS: FieldOf<Rows> =
    FieldOf::rows("areas", [drive::AREAS, drive::AREAS_HELP, drive::AREA], fields![AREA, HEIGHT, RADIUS, SURFACE], 10);
pub(crate) static AREA: FieldOf<Area> =
    FieldOf::number("area_m2", drive::AREA, Text::EMPTY, Range::new(Dimension::Area, 0.01, 1e4));
pub(crate) static SURFACE: FieldOf<Surface> = FieldOf::choice("surface", drive::SURFACE, Text::EMPTY);
pub(crate) static WIND: FieldOf<Wind> = FieldOf::switch("wind", drive::WORKING_WIND, Text::EMPTY);
pub(crate) static STORM: FieldOf<Storm> = FieldOf::switch("storm", drive::STORM, drive::STORM_HELP);

pub(crate) static START_TIME: FieldOf<Duration> = FieldOf::number(
    "start_time_s",
    drive::START_TIME,
    drive::START_TIME_HELP,
    Range::new(Dimension::Duration, 0.1, 600.0),
);
pub(crate) static OWN_PINION_TEETH: FieldOf<f64> =
    FieldOf::number("pinion_teeth", drive::PINION_TEETH, drive::PINION_TEETH_HELP, Range::count(8.0, 100.0));
pub(crate) static DRIVE_MOTOR_SPEED: FieldOf<Speed> = FieldOf::number(
    "motor_speed_rpm",
    drive_train::MOTOR_SPEED,
    drive::MOTOR_SPEED_HELP,
    Range::new(Dimension::Speed, 10.0, 10_000.0),
);
pub(crate) static DRIVE_EFFICIENCY: FieldOf<f64> = FieldOf::number(
    "drive_efficiency",
    drive::EFFICIENCY,
    drive::EFFICIENCY_HELP,
    Range::new(Dimension::Number, 0.2, 1.0),
);

choices! {
    /// What the wind meets.
    Surface {
        Lattice = "lattice", drive::LATTICE;
        House = "house", drive::HOUSE;
        Load = "load", text::PAYLOAD;
    }

    /// The strongest in which the machine works.
    Wind {
        Normal = "normal", drive::NORMAL_WIND;
        Light = "light", drive::LIGHT_WIND;
        Heavy = "heavy", drive::HEAVY_WIND;
    }

    /// By the machine's height above the ground.
    Storm {
        Low = "to-20-m", drive::LOW_STORM;
        High = "to-100-m", drive::HIGH_STORM;
        Sheltered = "sheltered", drive::SHELTERED;
    }
}

impl Surface {
    /// Cf, by FEM 1.001.
    pub(crate) fn force_coefficient(self) -> f64 {
        match self {
            Self::Lattice => 1.7,
            Self::House => 1.1,
            Self::Load => 2.5,
        }
    }
}

impl Wind {
    /// In N/m², by FEM 1.001.
    pub(crate) fn pressure(self) -> f64 {
        match self {
            Self::Light => 125.0,
            Self::Normal => 250.0,
            Self::Heavy => 500.0,
        }
    }
}

impl Storm {
    /// In N/m², by FEM 1.001.
    pub(crate) fn pressure(self) -> Option<f64> {
        match self {
            Self::Low => Some(800.0),
            Self::High => Some(1100.0),
            Self::Sheltered => None,
        }
    }
}

pub(crate) fn has_wind_areas(machine: &Record) -> bool {
    machine.rows(&WIND_AREAS).iter().any(|row| row.has(&AREA))
}

/// A load without its arm would be dropped or put on the axis, and either understates a moment or the torque.
fn check_arms(record: &Record, problems: &mut Vec<Problem>) {
    let (is_tilted, is_driven) = (record.number(&TILT) > Some(Angle::ZERO), record.has(&START_TIME));
    let tables: [(_, &[&'static Field]); 3] = [
        (&WEIGHTS, fields![WEIGHT, RADIUS]),
        (&SIDE_FORCES, fields![FORCE, HEIGHT]),
        (&WIND_AREAS, fields![AREA, HEIGHT, SURFACE]),
    ];
    for (table, needed) in tables {
        for (index, row) in record.rows(table).iter().enumerate().filter(|(_, row)| row.iter().next().is_some()) {
            let mut blame = |field, cause| problems.push(Problem::at(field, Some((table, index)), cause));
            row.lacking(needed).into_iter().for_each(|field| blame(field, problem::empty()));
            let is_in_wind = row.flag(&PAYLOAD) && has_wind_areas(record);
            match table.field == WEIGHTS {
                true if !row.has(&HEIGHT) && (is_tilted || is_in_wind) => blame(&HEIGHT, drive::height_needed()),
                false if !row.has(&RADIUS) && is_driven => blame(&RADIUS, drive::radius_needed()),
                _ => {}
            }
        }
    }
}

/// A height above the ring is the least that the area can stand above the ground.
fn check_storm(record: &Record, problems: &mut Vec<Problem>) {
    let above =
        |metres| record.rows(&WIND_AREAS).iter().position(|row| row.number(&HEIGHT) > Some(Distance::metres(metres)));
    match (record.choice(&STORM), above(100.0)) {
        (Some(Storm::Sheltered), _) => {}
        (_, Some(index)) => problems.push(Problem::at(&HEIGHT, Some((&WIND_AREAS, index)), drive::above_storm_table())),
        (Some(Storm::Low), None) if above(20.0).is_some() => problems.push(Problem::on(&STORM, drive::storm_too_low())),
        _ => {}
    }
}

/// What would count for nothing without another field.
fn check_unused(record: &Record, problems: &mut Vec<Problem>) {
    let is_windier = record.choice(&WIND) == Some(Wind::Heavy) || record.choice(&STORM) == Some(Storm::High);
    if is_windier && !has_wind_areas(record) {
        problems.push(Problem::on(&WIND_AREAS, drive::areas_needed()));
    }
    let of_drive = fields![OWN_PINION_TEETH, DRIVE_MOTOR_SPEED, DRIVE_EFFICIENCY];
    if !record.has(&START_TIME) && of_drive.iter().any(|field| record.has(field)) {
        problems.push(Problem::on(&START_TIME, drive::time_needed()));
    }
}

fn cross_check(record: &Record, problems: &mut Vec<Problem>) {
    check_unused(record, problems);
    check_arms(record, problems);
    check_storm(record, problems);
    if record.has(&START_TIME) && record.number(&SPEED).is_none_or(|speed| speed == Speed::ZERO) {
        problems.push(Problem::on(&SPEED, drive::speed_needed()));
    }
    if record.has(&START_TIME) && record.has(&GEAR_TORQUE) {
        problems.push(Problem::on(&GEAR_TORQUE, drive::torque_is_worked_out()));
    }
    let weights = record.rows(&WEIGHTS);
    if weights.iter().all(|row| row.iter().next().is_none()) {
        problems.push(Problem::on(&WEIGHTS, text::no_weight()));
    } else if record.has(&TEST_LOAD) && !weights.iter().any(|row| row.flag(&PAYLOAD)) {
        problems.push(Problem::on(&TEST_LOAD, text::test_needs_payload()));
    }
}
