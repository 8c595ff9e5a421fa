//! What turns and holds one ring: its pinions, gearboxes, motors and brakes. All of it is ours.

use super::{Loads, Ring, gear};
use crate::catalog::Row;
use crate::duty::Record;
use crate::duty::load_builder::{DRIVE_EFFICIENCY, DRIVE_MOTOR_SPEED, OWN_PINION_TEETH, START_TIME, has_wind_areas};
use crate::duty::slewing::{LOAD_CASES, SPEED};
use crate::select::Fact;
use crate::select::load_builder::{DRIVE_FACTOR, Situation, is_stated_exactly};
use crate::text::slewing::{drive as text, facts, method};
use crate::text::{Arg, Message, Text};
use crate::units::{Moment, Power, Speed, Torque};

/// Of four poles at 50 Hz.
const USUAL_MOTOR_SPEED: Speed = Speed::rpm(1450.0);
/// Of a planetary gearbox and the open gear together.
const USUAL_EFFICIENCY: f64 = 0.85;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Drive {
    /// The case that takes the most torque to turn.
    pub case: Message,
    /// Friction, inertia, wind and tilt.
    pub shares: [(Text, Moment); 4],
    pub torque: Moment,
    /// Like what follows, of one of the pinions.
    pub pinion_torque: Torque,
    pub pinion_speed: Speed,
    pub gearbox_ratio: f64,
    pub power: Power,
    /// On the ring, against the worst wind and the tilt. Friction earns no credit.
    pub holding_torque: Moment,
    /// The same on one motor's shaft, with no credit for the gearbox's losses.
    pub brake_torque: Torque,
    /// What went into it, with what was assumed.
    pub premises: Vec<Fact>,
}

impl Drive {
    /// None unless `machine` has a time to reach speed, the duty has just its cases, and the ring has a gear.
    pub fn of(machine: &Record, duty: &Record, part: Row) -> Option<Self> {
        let (ring, loads, situations) = (Ring::of(part)?, Loads::of(duty)?, Situation::all(machine));
        let (ring_teeth, speed, time) = (ring.part.teeth()?, machine.number(&SPEED)?, machine.number(&START_TIME)?);
        if !is_stated_exactly(machine, duty.rows(&LOAD_CASES)) {
            return None;
        }
        let turns = |index: usize| situations.get(index).is_some_and(|it| it.turns());
        let (case, torque) = loads.worst(&|case| ring.gear_torque(case).filter(|_| turns(case.index)))?;
        let situation = *situations.get(case.index)?;
        let (torques, friction) = (situation.torques(), ring.friction_torque(case).unwrap_or_default());
        let holding_torque = situations.iter().map(|it| it.torques().to_hold()).reduce(Moment::max)?;

        let stated_teeth = machine.number(&OWN_PINION_TEETH).or(loads.pinion_teeth);
        let usual_teeth = gear::pinions(ring).next().map_or(gear::least_pinion_teeth(ring), |stock| stock.teeth());
        let teeth = stated_teeth.unwrap_or(usual_teeth);
        let motor_speed = machine.number(&DRIVE_MOTOR_SPEED).unwrap_or(USUAL_MOTOR_SPEED);
        let efficiency = machine.number(&DRIVE_EFFICIENCY).unwrap_or(USUAL_EFFICIENCY);
        let pinion_speed = speed * ring_teeth / teeth;
        let on_pinion = |torque: Moment| Torque::from(torque) * teeth / ring_teeth / loads.pinions;
        let gearbox_ratio = motor_speed / pinion_speed;

        let given = |value: Arg, is_stated: bool| if is_stated { value } else { text::assumed(value).into() };
        let inertia = text::inertia_worked(situation.inertia(), speed, time);
        let pressures = situations.iter().filter_map(|it| it.wind_pressure()).filter(|_| has_wind_areas(machine));
        let mut premises = vec![
            Fact::new("friction", text::FRICTION, text::friction_worked(friction)),
            Fact::new("inertia", text::INERTIA, inertia),
        ];
        let pressures: Vec<_> = pressures.collect();
        premises.extend(
            pressures
                .first()
                .zip(pressures.last())
                .map(|(&parked, &working)| Fact::new("wind", text::WIND, text::wind_pressures(working, parked))),
        );
        premises.extend([
            Fact::new(
                "teeth",
                text::TEETH,
                given(text::teeth_of_both(teeth, ring_teeth).into(), stated_teeth.is_some()),
            ),
            Fact::new(
                "motor_speed",
                DRIVE_MOTOR_SPEED.label,
                given(motor_speed.into(), machine.has(&DRIVE_MOTOR_SPEED)),
            ),
            Fact::new("efficiency", DRIVE_EFFICIENCY.label, given(efficiency.into(), machine.has(&DRIVE_EFFICIENCY))),
        ]);
        let least = gear::least_pinion_teeth(ring);
        let undercut = |teeth| Fact::new("undercut", facts::PINION, method::few_pinion_teeth(teeth, least));
        premises.extend(stated_teeth.filter(|teeth| *teeth < least).map(undercut));
        premises.extend((loads.pinions > 1.0).then(|| Fact::new("drives", text::DRIVES, text::each_of(loads.pinions))));
        Some(Self {
            case: case.label.clone(),
            shares: [
                (text::FRICTION, DRIVE_FACTOR * friction),
                (text::INERTIA, torques.inertia),
                (text::WIND, torques.wind),
                (text::TILT, torques.tilt),
            ],
            torque,
            pinion_torque: on_pinion(torque),
            pinion_speed,
            gearbox_ratio,
            power: Power::kw(on_pinion(torque).in_nm() * pinion_speed.in_rpm() / 9550.0 / efficiency),
            holding_torque,
            brake_torque: on_pinion(holding_torque) / gearbox_ratio,
            premises,
        })
    }

    pub fn results(&self) -> Vec<Fact> {
        vec![
            Fact::new("ring_torque", text::RING_TORQUE, self.torque),
            Fact::new("pinion_torque", text::PINION_TORQUE, self.pinion_torque),
            Fact::new("pinion_speed", text::PINION_SPEED, self.pinion_speed),
            Fact::new("gearbox_ratio", crate::text::drive_train::RATIO, self.gearbox_ratio),
            Fact::new("motor_power", crate::text::fields::POWER, self.power),
            Fact::new("holding_torque", text::HOLDING_TORQUE, self.holding_torque),
            Fact::new("brake_torque", text::BRAKE_TORQUE, self.brake_torque),
        ]
    }
}
