//! What a conveyor adds to a report.

use super::report::{note_report, step_report};
use super::{NoteReport, StepReport};
use crate::select::conveyor::{Figures, Sizing};
use crate::units::{Format, Speed, Torque};
use serde::Serialize;
use std::collections::BTreeMap;

/// The way from a conveyor's profile to its drive.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct ConveyorReport {
    /// None while a field that the forces need is missing.
    pub figures: Option<ConveyorFigures>,
    /// From the profile to the motor and the ratio.
    pub steps: Vec<StepReport>,
    /// Whether a backstop or a brake is needed, and what deserves attention.
    pub notes: Vec<NoteReport>,
    /// The fields that some of the figures need.
    pub missing: Vec<&'static str>,
    /// The value that stands in for each blank field, by its key.
    pub assumed: BTreeMap<&'static str, f64>,
}

/// Each force is at the rim of the drive pulley, in the loading that is worst for it.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct ConveyorFigures {
    /// What keeps the belt running.
    pub drive_force_n: f64,
    /// That force at the belt's speed.
    pub pulley_kw: f64,
    /// Of all the motors together, to drive or to brake.
    pub required_kw: f64,
    /// Of one motor: the stated power, or else the standard rating.
    pub motor_kw: f64,
    /// None without the pulley's diameter, as the torques are.
    pub pulley_rpm: Option<f64>,
    /// With only the rising sections loaded.
    pub runback_n: f64,
    /// On the pulley's shaft.
    pub runback_torque_nm: Option<f64>,
    /// On the pulley's shaft, with only the falling sections loaded.
    pub braking_torque_nm: Option<f64>,
    /// Whether twice the throughput would run the belt back.
    pub backstop_needed: bool,
    /// Whether twice the throughput would run it away forwards.
    pub brake_needed: bool,
}

pub(super) fn conveyor_report(sizing: &Sizing, format: Format) -> ConveyorReport {
    ConveyorReport {
        figures: sizing.figures.map(ConveyorFigures::new),
        steps: sizing.steps.iter().map(|step| step_report(step, format)).collect(),
        notes: sizing.notes.iter().map(|note| note_report(note.level, &note.message, format)).collect(),
        missing: sizing.missing.iter().map(|field| field.key).collect(),
        assumed: sizing.assumptions.iter().map(|it| (it.field.key, it.value.value)).collect(),
    }
}

impl ConveyorFigures {
    pub(crate) fn new(figures: Figures) -> Self {
        Self {
            drive_force_n: figures.forces.drive.in_newtons(),
            pulley_kw: figures.pulley_power.in_kw(),
            required_kw: figures.required_power.in_kw(),
            motor_kw: figures.motor.in_kw(),
            pulley_rpm: figures.pulley_speed.map(Speed::in_rpm),
            runback_n: figures.forces.runback.in_newtons(),
            runback_torque_nm: figures.runback_torque.map(Torque::in_nm),
            braking_torque_nm: figures.braking_torque.map(Torque::in_nm),
            backstop_needed: figures.forces.needs_backstop,
            brake_needed: figures.forces.needs_brake,
        }
    }
}
