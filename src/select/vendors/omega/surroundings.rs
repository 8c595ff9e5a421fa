//! Misalignment, temperature and bearings, which every size meets or misses alike.

use super::BY_TORQUE;
use crate::catalog::{OMEGA_TEMPERATURE, TemperatureAdder};
use crate::duty::Record;
use crate::duty::backstop::REVERSE_START;
use crate::duty::common::{AMBIENT, MIN_AMBIENT};
use crate::duty::coupling::{ANGLE, HUMID, OFFSET, SLEEVE_BEARINGS};
use crate::select::{Basis, Check, Rule, Source, Verdict};
use crate::text::coupling::method as text;
use crate::units::{Angle, Length, Temperature, within};

/// The most that any size takes of each; no size is known to take both.
pub(super) const MAX_ANGLE: Angle = Angle::degrees(4.0);
pub(super) const MAX_OFFSET: Length = Length::mm(4.8);
/// Ours: the share of those limits above which the size matters.
const CONSULT_ABOVE_SHARE: f64 = 0.25;
pub(super) const COLDEST: Temperature = Temperature::celsius(-40.0);

static MISALIGNMENT: Rule<f64> = Rule::at_most("misalignment", text::MISALIGNMENT, text::ALIGN_REMEDY);
static HEAT: Rule<Temperature> = Rule::at_most("temperature", text::TEMPERATURE, text::TEMPERATURE_REMEDY);
static COLD: Rule<Temperature> = Rule::at_least("temperature", text::TEMPERATURE, text::TEMPERATURE_REMEDY);
static CAPACITY: Source = Source { section: text::MISALIGNMENT_CAPACITY, ..BY_TORQUE };

/// Adds the cautions to `basis` and returns the checks.
pub(super) fn assess(basis: &mut Basis, duty: &Record) -> [Check; 2] {
    if duty.flag(&SLEEVE_BEARINGS) {
        basis.consult(text::sleeve_bearings());
    }
    if duty.flag(&REVERSE_START) {
        basis.consult(text::reversed_against_backstop());
    }
    if duty.flag(&HUMID) {
        basis.warn(text::hsu_element());
    }
    [misalignment(basis, duty), temperature(duty)]
}

/// The lowest and the highest ambient; one stated alone is both.
pub(super) fn temperatures(duty: &Record) -> Option<(Temperature, Temperature)> {
    let (lowest, highest) = (duty.number(&MIN_AMBIENT), duty.number(&AMBIENT));
    lowest.or(highest).zip(highest.or(lowest))
}

/// The tenth of a degree that admits both the Celsius and the Fahrenheit figure of a row.
pub(super) fn printed_limit(row: TemperatureAdder) -> Temperature {
    row.max_temperature().max((row.max_fahrenheit() * 10.0).ceil() / 10.0)
}

fn temperature(duty: &Record) -> Check {
    let range = temperatures(duty);
    let cold = COLD.compare(range.map(|(lowest, _)| lowest), COLDEST);
    let hottest = OMEGA_TEMPERATURE.rows().next_back().map(printed_limit);
    if cold.verdict == Verdict::Fail { cold } else { HEAT.compare(range.map(|(_, highest)| highest), hottest) }
}

/// Whether there is so little that no size needs consulting for it.
pub(crate) fn is_slightly_misaligned(duty: &Record) -> bool {
    let (angle, offset) = (duty.number(&ANGLE).unwrap_or_default(), duty.number(&OFFSET).unwrap_or_default());
    within(angle / MAX_ANGLE + offset / MAX_OFFSET, CONSULT_ABOVE_SHARE)
}

/// Ours: the chart by size is not available, so a misalignment can fail or need consulting, but never pass.
fn misalignment(basis: &mut Basis, duty: &Record) -> Check {
    if !duty.has(&ANGLE) && !duty.has(&OFFSET) {
        return MISALIGNMENT.compare(None, 1.0);
    }
    let (angle, offset) = (duty.number(&ANGLE).unwrap_or_default(), duty.number(&OFFSET).unwrap_or_default());
    let share = angle / MAX_ANGLE + offset / MAX_OFFSET;
    let step = CAPACITY.computed("m", text::MISALIGNMENT, "{α} / 4 + {e} / 4.8", (angle, offset), share);
    basis.step(step.derived_if(true));
    let mut check = MISALIGNMENT.compare(share, 1.0);
    if within(share, CONSULT_ABOVE_SHARE) {
        check.verdict = Verdict::Unchecked;
        basis.inform(text::read_misalignment_chart());
    } else if check.verdict == Verdict::Pass {
        check.verdict = Verdict::Consult;
        basis.consult(text::misalignment_needs_consulting());
    }
    check
}
