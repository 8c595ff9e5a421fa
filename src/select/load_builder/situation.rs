//! What acts on the machine in one load case: its weights, the wind, the tilt of its base, and its own inertia.

use crate::duty::load_builder::*;
use crate::duty::slewing::{CaseType, SPEED};
use crate::duty::{FieldOf, Record};
use crate::units::{Area, Distance, Force, Inertia, Moment, Speed};
use std::f64::consts::PI;

/// FEM 1.001's factor for the hardest service. Ours: it multiplies the friction and the inertia of every machine.
pub(crate) const DRIVE_FACTOR: f64 = 1.3;
const GRAVITY: f64 = 9.806_65;
/// FEM 1.001: the least that a lifted load shows to the wind, for each tonne.
const AREA_OF_A_TONNE: Area = Area::m2(0.5);
/// Ours: a uniform jib has this much more inertia than its mass would at its centre.
const SPREAD_MASS: f64 = 4.0 / 3.0;

#[derive(Clone, Copy)]
pub(crate) struct Situation<'a> {
    machine: &'a Record,
    pub kind: CaseType,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Load {
    pub force: Force,
    pub radius: Distance,
    pub height: Distance,
}

/// About the axis, without the ring's own friction.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Torques {
    /// With [`DRIVE_FACTOR`].
    pub inertia: Moment,
    pub wind: Moment,
    pub tilt: Moment,
}

impl Torques {
    /// What turns the machine when the drive does not.
    pub fn to_hold(self) -> Moment {
        self.wind + self.tilt
    }
}

impl<'a> Situation<'a> {
    /// At rest without the lifted load, working, working in wind, and under test. One that would repeat another is left out.
    pub fn all(machine: &'a Record) -> Vec<Self> {
        let lifts = machine.rows(&WEIGHTS).iter().any(|row| row.flag(&PAYLOAD));
        let has_areas = has_wind_areas(machine);
        let kinds = [
            (CaseType::Static, lifts || (has_areas && machine.choice(&STORM) != Some(Storm::Sheltered))),
            (CaseType::Normal, true),
            (CaseType::Maximum, has_areas || machine.rows(&SIDE_FORCES).iter().any(|row| row.has(&FORCE))),
            (CaseType::Test, machine.has(&TEST_LOAD)),
        ];
        kinds.into_iter().filter(|(_, occurs)| *occurs).map(|(kind, _)| Self { machine, kind }).collect()
    }

    pub fn turns(self) -> bool {
        matches!(self.kind, CaseType::Normal | CaseType::Maximum)
    }

    /// sin γ.
    pub fn slope(self) -> f64 {
        self.machine.number(&TILT).unwrap_or_default().in_degrees().to_radians().sin()
    }

    pub fn weights(self) -> Vec<Load> {
        let lifted = match self.kind {
            CaseType::Static => 0.0,
            CaseType::Test => self.machine.number(&TEST_LOAD).unwrap_or_default().share(),
            _ => 1.0,
        };
        let weight = |row: &Record| Some(at(row, row.number(&WEIGHT)? * if row.flag(&PAYLOAD) { lifted } else { 1.0 }));
        self.machine.rows(&WEIGHTS).iter().filter_map(weight).collect()
    }

    /// The stated forces, then the wind's: F = q · Cf · A, so 250 N/m² on 4 m² of lattice give 1.7 kN.
    pub fn side_forces(self) -> Vec<Load> {
        let Some(pressure) = self.wind_pressure() else { return Vec::new() };
        let wind = |row: &Record, surface: Surface, area: Area| {
            at(row, Force::kn(pressure * surface.force_coefficient() * area.in_m2() / 1000.0))
        };
        let stated = self.machine.rows(&SIDE_FORCES).iter().filter_map(|row| Some(at(row, row.number(&FORCE)?)));
        let mut forces: Vec<_> = stated.collect();
        let (has_load, mut load_area) = (self.kind != CaseType::Static, Area::ZERO);
        for row in self.machine.rows(&WIND_AREAS) {
            let Some((surface, area)) = row.choice(&SURFACE).zip(row.number(&AREA)) else { continue };
            load_area = load_area + if surface == Surface::Load { area } else { Area::ZERO };
            forces.extend((has_load || surface != Surface::Load).then(|| wind(row, surface, area)));
        }
        // What the stated areas lack of the load's least one acts where the load hangs.
        let payloads = self.machine.rows(&WEIGHTS).iter().filter(|row| row.flag(&PAYLOAD));
        let least = |row: &Record| AREA_OF_A_TONNE * row.number(&WEIGHT).unwrap_or_default().in_kn() / GRAVITY;
        let lacking = 1.0 - load_area / payloads.clone().map(least).sum::<Area>();
        if has_load && has_wind_areas(self.machine) && lacking > 0.0 {
            forces.extend(payloads.map(|row| wind(row, Surface::Load, lacking * least(row))));
        }
        forces
    }

    /// In N/m². None in a case without wind.
    pub fn wind_pressure(self) -> Option<f64> {
        let working = self.machine.choice(&WIND)?.pressure();
        match self.kind {
            CaseType::Maximum => Some(working),
            CaseType::Static => Some(self.machine.choice(&STORM)?.pressure().unwrap_or(working)),
            _ => None,
        }
    }

    /// J = Σ m · r², of the machine with its load.
    pub fn inertia(self) -> Inertia {
        let own = |row: &Record| {
            let (kg, radius) = (1000.0 * row.number(&WEIGHT)?.in_kn() / GRAVITY, row.number(&RADIUS)?.in_metres());
            Some(Inertia::kg_m2(kg * radius * radius) * if row.flag(&PAYLOAD) { 1.0 } else { SPREAD_MASS })
        };
        self.machine.rows(&WEIGHTS).iter().filter_map(own).sum()
    }

    /// 1.3 · J · ω / t, |Σ F · r| and |Σ W · r| · sin γ. The first is nil without a time to reach speed.
    pub fn torques(self) -> Torques {
        let speed = self.machine.number(&SPEED).filter(|_| self.turns()).unwrap_or(Speed::ZERO);
        let acceleration =
            self.machine.number(&START_TIME).map_or(0.0, |time| speed.in_rpm() * PI / 30.0 / time.in_seconds());
        Torques {
            inertia: Moment::knm(DRIVE_FACTOR * self.inertia().in_kg_m2() * acceleration / 1000.0),
            wind: moment_of(&self.side_forces(), |load| load.radius),
            tilt: moment_of(&self.weights(), |load| load.radius) * self.slope(),
        }
    }
}

fn at(row: &Record, force: Force) -> Load {
    let arm = |field: &FieldOf<Distance>| row.number(field).unwrap_or_default();
    Load { force, radius: arm(&RADIUS), height: arm(&HEIGHT) }
}

/// |Σ force · arm|. Ours: the machine turns, so wind and slope act from whichever side is the worse.
pub(super) fn moment_of(loads: &[Load], arm: fn(&Load) -> Distance) -> Moment {
    let moments = || loads.iter().map(|load| load.force * arm(load));
    let (total, unsigned) = (moments().sum::<Moment>().abs(), moments().map(Moment::abs).sum::<Moment>());
    // Moments that balance leave only the error of rounding.
    if total < unsigned * 1e-12 { Moment::ZERO } else { total }
}
