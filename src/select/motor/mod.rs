//! What an answer says of a motor that was named by its poles or its frame: what was assumed, and what disagrees.

#[cfg(test)]
mod tests;

use super::coverage::Fields;
use super::vendors::omega::BY_TORQUE;
use super::{Basis, Level, Series, Status};
use crate::duty::backstop::STALL_TORQUE;
use crate::duty::coupling::{DRIVER, Driver};
use crate::duty::motor::*;
use crate::duty::{FieldOf, Kind, Record, fields};
use crate::text::motor as text;
use crate::units::{Length, Speed, within};

/// What is read here for any coupling, whatever its vendor.
pub(crate) const FIELDS: Fields = fields![POLES, FREQUENCY, FRAME, MAX_SPEED];

/// No cage motor at full load runs under this share of its synchronous speed.
const LOWEST_LIKELY_SHARE: f64 = 0.85;
/// An inch shaft that is typed in millimetres is rounded.
const SAME_SHAFT: Length = Length::mm(0.1);

/// Of a speed that follows from the poles, or is stated in `field` beside them.
pub(super) fn explain_speed(basis: &mut Basis, duty: &Record, field: &FieldOf<Speed>) {
    let ([lowest, highest], poles) = (frequencies(duty), duty.number(&POLES));
    if let Some(stated) = duty.number(field) {
        let fastest = synchronous_speed(poles.unwrap_or(2.0), highest);
        match poles.map(|poles| synchronous_speed(poles, lowest)) {
            None if !duty.has(&FREQUENCY) => {}
            // If the poles are right, the torque is larger than the stated speed gives.
            _ if !within(stated, fastest) => basis.consult(text::speed_above_synchronous(stated, fastest)),
            Some(slowest) if stated < LOWEST_LIKELY_SHARE * slowest => {
                basis.warn(text::speed_far_below_synchronous(stated, slowest))
            }
            _ => basis.inform(text::stated_speed_used()),
        }
    } else if let Some((poles, speeds)) = poles.zip(speeds(duty, field)) {
        let (synchronous, share) = (synchronous_speed(poles, lowest), loaded_share(duty));
        let steps = [
            BY_TORQUE.computed("ns", text::SYNCHRONOUS_SPEED, "120 · {f} / {p}", (lowest, poles), synchronous),
            BY_TORQUE.computed("n₁", text::ASSUMED_SPEED, "{k} · {ns}", (share, synchronous), speeds.rated),
        ];
        steps.into_iter().for_each(|step| basis.step(step.derived_if(true)));
        match duty.has(&FREQUENCY) {
            true => basis.inform(text::speed_assumed(speeds.rated, speeds.highest)),
            false => basis.warn(text::frequency_assumed(speeds.rated, speeds.highest)),
        }
    }
}

/// Of a shaft that follows from the frame, or is stated in `field` beside it.
pub(super) fn explain_shaft(basis: &mut Basis, duty: &Record, speed: &FieldOf<Speed>, field: &FieldOf<Length>) {
    let Some(name) = frame_name(duty) else { return };
    match (duty.number(field), frame_shaft(duty, speed)) {
        (None, Some(standard)) => basis.inform(text::shaft_from_frame(name.to_owned(), standard)),
        (None, None) if Frame::read(name) == Ok(Frame::MakersOwn) => {
            basis.warn(text::frame_has_no_shaft(name.to_owned()))
        }
        (None, None) => {}
        (Some(stated), Some(standard)) if (stated - standard).abs() > SAME_SHAFT => {
            basis.warn(text::shaft_differs_from_frame(name.to_owned(), standard, stated))
        }
        (Some(_), _) => basis.inform(text::stated_shaft_used()),
    }
}

/// Puts before a series' own steps and notes those on the motor. `duty` is as it was stated.
pub(super) fn explain(series: &mut Series, mut basis: Basis, kind: Kind, duty: &Record) {
    let (speed, shaft) = own_fields(kind);
    explain_speed(&mut basis, duty, speed);
    explain_shaft(&mut basis, duty, speed, shaft);
    if duty.choice(&DRIVER) != Some(Driver::Motor) && SECTION.fields.iter().any(|field| duty.has(field)) {
        basis.consult(text::driver_is_no_motor());
    }
    match (duty.flag(&STALL_UNKNOWN), duty.has(&STALL_TORQUE)) {
        (true, false) => basis.warn(text::stall_assumed(ASSUMED_STALL)),
        (true, true) => basis.inform(text::stated_stall_used()),
        (false, _) => {}
    }
    add_to(series, basis);
}

pub(super) fn add_to(series: &mut Series, basis: Basis) {
    if series.status == Status::NeedsInput {
        return;
    }
    if series.status == Status::Selected && basis.notes.iter().any(|note| note.level == Level::Consult) {
        series.status = Status::Consult;
    }
    series.steps.splice(..0, basis.steps);
    series.notes.splice(..0, basis.notes);
}
