//! A drive train: each position gets an ordinary duty, which its own calculator answers.

mod application;
mod position;
#[cfg(test)]
mod tests;

pub(crate) use position::{Position, Pulley, Role};

use super::backstop::load::lifting_power;
use super::vendors::omega::BY_TORQUE;
use super::{Basis, Depth, Level, Outcome, Source, motor, select};
use crate::catalog::{Catalog, MARLAND_ABC};
use crate::duty::backstop::*;
use crate::duty::common::{AMBIENT, MACHINE, MIN_AMBIENT, POWER, SHAFT, SPEED};
use crate::duty::coupling::{APPLICATION, DRIVEN_SHAFT, GAP, HUMID};
use crate::duty::drive_train::*;
use crate::duty::motor::{MAX_SPEED, STALL_UNKNOWN, Speeds, frame_shaft, speeds};
use crate::duty::{Duty, Field, FieldOf, Kind, Record, fields, seat};
use crate::text::{Message, drive_train as text};
use crate::units::{Length, Power, within};

/// One rating typed in two units, such as 100 hp and 74.6 kW, differs by less than this share.
const SAME_POWER: f64 = 1e-3;
const LOWEST_LIKELY_EFFICIENCY: f64 = 0.5;

static ARRANGEMENTS: Source = Source { table: &MARLAND_ABC.table, section: text::TYPICAL_ARRANGEMENTS };

/// The identical drives on one pulley.
#[derive(Clone, Copy)]
struct Station {
    pulley: Pulley,
    drives: f64,
    /// Of one motor.
    power: Option<Power>,
}

/// A train has no series of its own. Its positions go pulley by pulley, in the order of [`Role::ALL`].
pub(super) fn answer(catalog: &Catalog, duty: &Duty, depth: Depth) -> Outcome {
    let positions = positions(catalog, duty.record(), depth);
    Outcome { duty: duty.clone(), series: Vec::new(), positions, chosen: None, conveyor: None }
}

/// A conveyor's `train` may give the pulley's speed as `speed_rpm`, in place of the motor's and the ratio.
pub(super) fn positions(catalog: &Catalog, train: &Record, depth: Depth) -> Vec<Position> {
    let stations = stations(train);
    let mut positions = Vec::new();
    for &station in &stations {
        for role in Role::ALL {
            let mut draft = Derivation { train, station, role, duty: Record::default(), basis: Basis::default() };
            draft.speed();
            draft.copy(if role.is_slow() { fields![SPEED] } else { &[] });
            draft.copy(seat::FIELDS);
            if role.is_backstop() {
                draft.backstop(&stations)
            } else {
                draft.coupling(&stations)
            }
            positions.extend(draft.answer(catalog, depth, tandem_motors(&stations).filter(|_| role.is_backstop())));
        }
    }
    positions
}

/// The train's own fields that a position lacks, where its series name those of their calculator.
fn missing(train: &Record, role: Role, outcome: &Outcome) -> Vec<&'static Field> {
    let lacks = |field: &Field| outcome.series.iter().any(|series| series.missing.contains(&field));
    let needed = |field: &&Field| match *field {
        it if *it == MOTOR_SPEED => speeds(train, &MOTOR_SPEED).is_none(),
        it if *it == RATIO => role.is_slow(),
        it if *it == MACHINE => lacks(&MACHINE) || lacks(&APPLICATION),
        it if *it == APPLICATION => false,
        it => lacks(it),
    };
    Kind::DriveTrain.form().fields().filter(|field| !train.has(field)).filter(needed).collect()
}

fn stations(train: &Record) -> Vec<Station> {
    let power = train.number(&POWER);
    let drives = |field| train.number(field).unwrap_or(1.0);
    match train.choice(&LAYOUT) {
        Some(Layout::Tandem) => vec![
            Station { pulley: Pulley::Primary, drives: drives(&PRIMARY_DRIVES), power },
            Station {
                pulley: Pulley::Secondary,
                drives: drives(&SECONDARY_DRIVES),
                power: train.number(&SECONDARY_POWER).or(power),
            },
        ],
        layout => {
            vec![Station { pulley: Pulley::Only, drives: if layout == Some(Layout::Dual) { 2.0 } else { 1.0 }, power }]
        }
    }
}

/// Whether the tandem fields tell of more motors than the `drives` of a layout that has one pulley.
fn states_other_drives(train: &Record, drives: f64) -> bool {
    let secondary = fields![SECONDARY_DRIVES, SECONDARY_POWER, SECONDARY_SHAFT];
    secondary.iter().any(|field| train.has(field)) || train.number(&PRIMARY_DRIVES).is_some_and(|it| it > drives)
}

fn tandem_motors(stations: &[Station]) -> Option<Message> {
    let [primary, secondary] = stations else { return None };
    Some(text::tandem_motors(primary.drives, primary.power?, secondary.drives, secondary.power?))
}

/// The duty of one position, as it is built.
struct Derivation<'a> {
    train: &'a Record,
    station: Station,
    role: Role,
    duty: Record,
    basis: Basis,
}

impl Derivation<'_> {
    fn speed(&mut self) {
        let ratio = if self.role.is_slow() { self.train.number(&RATIO) } else { Some(1.0) };
        let Some((Speeds { rated: motor, highest }, ratio)) = speeds(self.train, &MOTOR_SPEED).zip(ratio) else {
            return;
        };
        motor::explain_speed(&mut self.basis, self.train, &MOTOR_SPEED);
        // Once is enough for what needs no attention.
        self.basis.notes.retain(|note| note.level <= Level::Warning || self.role == Role::MotorCoupling);
        self.duty.put(&SPEED, motor / ratio);
        self.duty.put(&MAX_SPEED, (highest > motor).then(|| highest / ratio));
        if self.role.is_backstop() {
            self.duty.put(&MIN_SPEED, self.train.number(&MIN_MOTOR_SPEED).map(|lowest| lowest / ratio));
        }
        if self.role.is_slow() {
            let source = if self.role.is_backstop() { ARRANGEMENTS } else { BY_TORQUE };
            let step = source.computed("n", text::PULLEY_SPEED, "{n₁} / {i}", (motor, ratio), motor / ratio);
            self.basis.step(step.derived_if(true));
        }
    }

    fn coupling(&mut self, stations: &[Station]) {
        let train = self.train;
        if let Some(application) = application::choose(&mut self.basis, train) {
            self.duty.put(&APPLICATION, application);
        }
        self.copy(fields![AMBIENT, MIN_AMBIENT, HUMID, REVERSE_START]);
        let motors: Option<Power> = stations.iter().map(|station| Some(station.drives * station.power?)).sum();
        if let Some((load, motors)) = lifting_power(train).zip(motors).filter(|(load, motors)| !within(*load, *motors))
        {
            self.basis.warn(text::motor_in_doubt(load, motors));
        }
        let (power, shafts, gap) = if self.role == Role::MotorCoupling {
            motor::explain_shaft(&mut self.basis, train, &MOTOR_SPEED, &MOTOR_SHAFT);
            (self.station.power, [self.drive_shaft(&MOTOR_SHAFT), self.drive_shaft(&INPUT_SHAFT)], &MOTOR_GAP)
        } else {
            (self.output_power(), [self.drive_shaft(&OUTPUT_SHAFT), self.pulley_shaft()], &OUTPUT_GAP)
        };
        self.duty.put(&POWER, power);
        self.duty.put(&SHAFT, shafts[0]);
        self.duty.put(&DRIVEN_SHAFT, shafts[1]);
        self.duty.put(&GAP, train.number(gap));
    }

    fn output_power(&mut self) -> Option<Power> {
        let (power, efficiency) = self.station.power.zip(self.train.number(&GEARBOX_EFFICIENCY))?;
        if efficiency < LOWEST_LIKELY_EFFICIENCY {
            self.basis.warn(text::low_gearbox_efficiency(efficiency));
        }
        let result = power * efficiency;
        let step = BY_TORQUE.computed("P", text::OUTPUT_POWER, "{P₁} · {η}", (power, efficiency), result);
        self.basis.step(step.derived_if(true));
        Some(result)
    }

    /// Both vendors start from the nameplate power, so the gearbox's efficiency has no part here.
    fn backstop(&mut self, stations: &[Station]) {
        self.copy(fields![MACHINE, STALL_TORQUE, STALL_UNKNOWN, INCLINE, LIFT, CAPACITY, REVERSE_START, JOGGING]);
        self.copy(fields![AMBIENT, MIN_AMBIENT, DUST]);
        let Station { pulley, drives, .. } = self.station;
        // Marland's tandem rule is for pulley shafts. Ours: any other backstop may have to hold every motor.
        let own_only = self.role == Role::SlowBackstop && pulley == Pulley::Secondary;
        self.hold(if own_only { &stations[1..] } else { stations });
        if own_only {
            self.duty.put(&OTHER_DRIVES, true);
        }
        if pulley == Pulley::Only && states_other_drives(self.train, drives) {
            self.basis.consult(text::tandem_fields_not_used());
        }
        if self.role == Role::FastBackstop {
            let shaft = self.drive_shaft(&INPUT_SHAFT);
            self.duty.put(&SHAFT, shaft);
            // The output coupling lies between it and the load.
            self.duty.put(&ELASTIC_ELEMENT, true);
            if pulley == Pulley::Secondary {
                self.basis.inform(text::fast_holds_all_motors());
            }
            return self.basis.warn(text::relies_on_the_train());
        }
        self.duty.put(&SHAFT, self.pulley_shaft());
        self.basis.inform(text::holds_the_pulley());
        if self.train.has(&GEARBOX_EFFICIENCY) {
            self.basis.inform(text::sized_without_gearbox_losses());
        }
        if drives > 1.0 {
            self.duty.put(&MOUNTING, Mounting::ThroughShaft);
            self.basis.inform(text::mount_inside_the_couplings());
        } else {
            self.basis.inform(text::mount_opposite_the_drive());
        }
        match pulley {
            Pulley::Only => {}
            Pulley::Primary => self.basis.inform(text::tandem_primary()),
            Pulley::Secondary => self.basis.inform(text::tandem_secondary()),
        }
    }

    /// The backstop duty takes equal motors, so unequal ones enter with their mean power.
    fn hold(&mut self, held: &[Station]) {
        let motors: f64 = held.iter().map(|station| station.drives).sum();
        self.duty.put(&MOTORS, (motors > 1.0).then_some(motors));
        let mut power = held.first().and_then(|station| station.power);
        if let [primary, secondary] = held
            && let Some((first, second)) = primary.power.zip(secondary.power)
        {
            let operands = (primary.drives, first, secondary.drives, second);
            let total = primary.drives * first + secondary.drives * second;
            let step = ARRANGEMENTS.computed("z · P", text::HELD_POWER, "{z₁} · {P₁} + {z₂} · {P₂}", operands, total);
            self.basis.step(step.derived_if(self.role == Role::FastBackstop));
            power = Some(total / motors);
        }
        self.duty.put(&POWER, power);
    }

    /// A secondary drive of another power is another drive, whose shafts are not known.
    fn drive_shaft(&mut self, field: &FieldOf<Length>) -> Option<Length> {
        let by_frame = || frame_shaft(self.train, &MOTOR_SPEED).filter(|_| *field == MOTOR_SHAFT);
        let diameter = self.train.number(field).or_else(by_frame)?;
        let differs = |(own, primary): (Power, Power)| (own - primary).abs() > SAME_POWER * primary;
        if !self.station.power.zip(self.train.number(&POWER)).is_some_and(differs) {
            return Some(diameter);
        }
        let note = text::secondary_shafts_unknown();
        if self.basis.notes.iter().all(|known| known.message != note) {
            self.basis.warn(note);
        }
        None
    }

    fn pulley_shaft(&self) -> Option<Length> {
        let own = self.train.number(&SECONDARY_SHAFT).filter(|_| self.station.pulley == Pulley::Secondary);
        own.or(self.train.number(&PULLEY_SHAFT))
    }

    fn copy(&mut self, fields: &[&'static Field]) {
        for &field in fields {
            if let Some(value) = self.train.get(field) {
                self.duty.set(field, value.clone());
            }
        }
    }

    /// The train's limits keep every derived duty valid.
    fn answer(self, catalog: &Catalog, depth: Depth, remark: Option<Message>) -> Option<Position> {
        let Self { train, station, role, duty, mut basis } = self;
        let speed = duty.number(&SPEED);
        let power = duty.number(&POWER).zip(duty.number(&MOTORS)).map(|(power, motors)| power * motors);
        let duty = Duty::from_record(if role.is_backstop() { Kind::Backstop } else { Kind::Coupling }, duty).ok()?;
        let mut outcome = select(catalog, &duty, depth);
        // A reason to consult holds for every series here, and must show in its status.
        let mut referrals = Basis::default();
        referrals.notes = basis.notes.extract_if(.., |note| note.level == Level::Consult).collect();
        outcome.series.iter_mut().for_each(|series| motor::add_to(series, referrals.clone()));
        Some(Position {
            role,
            pulley: station.pulley,
            quantity: station.drives as usize,
            speed,
            torque: power.zip(speed).map(|(power, speed)| power / speed),
            steps: basis.steps,
            notes: basis.notes,
            remark,
            referrals: referrals.notes.into_iter().map(|note| note.message).collect(),
            missing: missing(train, role, &outcome),
            outcome,
        })
    }
}
