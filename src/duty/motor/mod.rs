//! A motor as its nameplate and its owner name it: poles and frequency for a speed, a frame for a shaft, and a stall
//! torque that nobody knows. What is stated outright always wins.

#![expect(missing_docs, reason = "a field is described by its key and its label")]

mod frame;

pub(crate) use frame::Frame;

use super::backstop::STALL_TORQUE;
use super::common::{POWER, SHAFT, SPEED, SPEED_RANGE};
use super::drive_train::{MIN_MOTOR_SPEED, MOTOR_SHAFT, MOTOR_SPEED};
use super::{Kind, Problem, Range, Record, Section, Value};
use crate::duty::typed::{FieldOf, fields};
use crate::text::{motor as text, problem};
use crate::units::{Dimension, Frequency, Length, Percent, Power, Speed, within};
use std::borrow::Cow;

pub(crate) const SECTION: Section = Section { title: text::NAMEPLATE, fields: fields![POLES, FREQUENCY, FRAME] };

pub static POLES: FieldOf<f64> = FieldOf::number("poles", text::POLES, text::POLES_HELP, Range::count(2.0, 48.0));
pub static FREQUENCY: FieldOf<Frequency> = FieldOf::number(
    "frequency_hz",
    text::FREQUENCY,
    text::FREQUENCY_HELP,
    Range::new(Dimension::Frequency, 10.0, 400.0),
);
pub static FRAME: FieldOf<String> = FieldOf::text("motor_frame", text::FRAME, text::FRAME_HELP, 40);
pub static STALL_UNKNOWN: FieldOf<bool> = FieldOf::flag("stall_unknown", text::STALL_UNKNOWN, crate::text::Text::EMPTY);
pub static MAX_SPEED: FieldOf<Speed> =
    FieldOf::number("max_speed_rpm", text::MAX_SPEED, text::MAX_SPEED_HELP, SPEED_RANGE);

/// Ours: the standards' breakdown torques are minima, and real motors reach this.
pub(crate) const ASSUMED_STALL: Percent = Percent::percent(350.0);
/// With no frequency stated, the torque is worked out at the first and the speed limits are checked at the second.
pub(crate) const MAINS: [Frequency; 2] = [Frequency::hz(50.0), Frequency::hz(60.0)];
/// Smaller motors slip more.
const LARGE_MOTOR: Power = Power::kw(11.0);

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Speeds {
    /// At full load, which gives the torque.
    pub rated: Speed,
    /// With no load, for the speed limits.
    pub highest: Speed,
}

/// ns = 120 · f / p: four poles at 60 Hz give 1,800 rpm.
pub(crate) fn synchronous_speed(poles: f64, frequency: Frequency) -> Speed {
    Speed::rpm(120.0 * frequency.in_hz() / poles)
}

/// The lowest and the highest that the supply may have.
pub(crate) fn frequencies(duty: &Record) -> [Frequency; 2] {
    duty.number(&FREQUENCY).map_or(MAINS, |stated| [stated; 2])
}

/// Of the synchronous speed, at full load. Ours: lower than most motors', which errs towards more torque.
pub(crate) fn loaded_share(duty: &Record) -> f64 {
    if duty.number(&POWER).is_some_and(|power| within(LARGE_MOTOR, power)) { 0.97 } else { 0.95 }
}

/// The speed that is stated in `field`, or else that of the poles: 75 kW, four poles and 60 Hz give 1,746 and 1,800 rpm.
pub(crate) fn speeds(duty: &Record, field: &FieldOf<Speed>) -> Option<Speeds> {
    if let Some(stated) = duty.number(field) {
        return Some(Speeds { rated: stated, highest: stated });
    }
    let poles = duty.number(&POLES)?;
    let [lowest, highest] = frequencies(duty).map(|frequency| synchronous_speed(poles, frequency));
    Some(Speeds { rated: loaded_share(duty) * lowest, highest })
}

/// What the speed limits of a backstop or a coupling are checked at.
pub(crate) fn highest_speed(duty: &Record) -> Option<Speed> {
    duty.number(&SPEED).map(|speed| speed.max(duty.number(&MAX_SPEED).unwrap_or(speed)))
}

/// As it was typed.
pub(crate) fn frame_name(duty: &Record) -> Option<&str> {
    let Some(Value::Text(name)) = duty.get(&FRAME) else { return None };
    Some(name.trim()).filter(|name| !name.is_empty())
}

/// None without a frame, where makers differ, or while it depends on poles that neither they nor the `speed` tell.
pub(crate) fn frame_shaft(duty: &Record, speed: &FieldOf<Speed>) -> Option<Length> {
    let fastest_of_four_poles = synchronous_speed(4.0, frequencies(duty)[1]);
    let by_speed = || duty.number(speed).map(|speed| !within(speed, fastest_of_four_poles));
    Frame::read(frame_name(duty)?).ok()?.shaft(duty.number(&POLES).map(|poles| poles == 2.0).or_else(by_speed))
}

/// The fields in which a calculator takes the motor's speed and shaft.
pub(crate) fn own_fields(kind: Kind) -> (&'static FieldOf<Speed>, &'static FieldOf<Length>) {
    if kind == Kind::Coupling { (&SPEED, &SHAFT) } else { (&MOTOR_SPEED, &MOTOR_SHAFT) }
}

/// With the speed, the shaft and the stall torque that follow from the nameplate, where they are not stated.
pub(crate) fn completed(kind: Kind, stated: &Record) -> Cow<'_, Record> {
    let (mut duty, (speed, shaft)) = (Cow::Borrowed(stated), own_fields(kind));
    if let Some(Speeds { rated, highest }) = speeds(stated, speed).filter(|_| !stated.has(speed)) {
        duty.to_mut().put(speed, rated);
        duty.to_mut().put(&MAX_SPEED, highest.max(stated.number(&MAX_SPEED).unwrap_or(highest)));
    }
    if let Some(diameter) = frame_shaft(stated, speed).filter(|_| !stated.has(shaft)) {
        duty.to_mut().put(shaft, diameter);
    }
    if stated.flag(&STALL_UNKNOWN) && !stated.has(&STALL_TORQUE) {
        duty.to_mut().put(&STALL_TORQUE, ASSUMED_STALL);
    }
    duty
}

/// For the cross-check of a form that has these fields, and takes the motor's speed in `speed`.
pub(crate) fn check(duty: &Record, speed: &'static FieldOf<Speed>, problems: &mut Vec<Problem>) {
    if duty.number(&POLES).is_some_and(|poles| poles % 2.0 != 0.0) {
        problems.push(Problem::on(&POLES, text::odd_poles()));
    }
    problems.extend(frame_name(duty).and_then(|name| Frame::read(name).err()).map(|cause| Problem::on(&FRAME, cause)));
    let Some(Speeds { rated, .. }) = speeds(duty, speed) else { return };
    if duty.number(&MAX_SPEED).is_some_and(|highest| !within(rated, highest)) {
        problems.push(Problem::on(&MAX_SPEED, text::below_running_speed(rated)));
    }
    if duty.number(&MIN_MOTOR_SPEED).is_some_and(|lowest| !within(lowest, rated)) {
        let cause = if duty.has(speed) { problem::above_field(speed.label) } else { text::above_assumed_speed(rated) };
        problems.push(Problem::on(&MIN_MOTOR_SPEED, cause));
    }
}

/// In digits or, as in Brazil, in Roman numerals. `folded` is in lower case.
pub(crate) fn read_pole_count(folded: &str) -> Option<f64> {
    let roman = ["ii", "iv", "vi", "viii", "x", "xii"].iter().zip(1..).find(|(numeral, _)| **numeral == folded);
    folded.parse::<u8>().ok().or(roman.map(|(_, pairs)| 2 * pairs)).map(f64::from)
}
