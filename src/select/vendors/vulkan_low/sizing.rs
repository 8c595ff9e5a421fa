//! Vulkan's low-speed selection, by service factor and by number of cycles.

use crate::catalog::{VULKAN_LOW_210, VULKAN_LOW_261, VULKAN_LOW_MACHINES, VulkanLow};
use crate::duty::common::{AMBIENT, MACHINE, MIN_AMBIENT, POWER, SERVICE_FACTOR, SPEED};
use crate::duty::{Field, Record, fields};
use crate::select::backstop::limits::{self, BORE, RATED_CYCLES, TORQUE};
use crate::select::backstop::load::sizing_torque;
use crate::select::{Basis, Detail, Fact, Judge, Source, Step};
use crate::text::backstop::{cautions, facts, method as text};
use crate::text::outcome;
use crate::units::{Length, Speed, Temperature, Torque, within};

/// The lock-ups that the peak torque stands for.
pub(crate) const PEAK_CYCLES: f64 = 8e5;
/// Ours: the highest factor of the table, for the machines it refers to Vulkan.
const PROVISIONAL_FACTOR: f64 = 3.0;
/// Design 210 is 221 without seals, and the catalogue lets it run 40 % faster.
const UNSEALED_SPEED_GAIN: f64 = 1.4;
const RATED_AMBIENT: Temperature = Temperature::celsius(20.0);
const NEAR_THE_LIMIT: f64 = 0.8;

static BY_FACTOR: Source = Source { table: &VULKAN_LOW_MACHINES.table, section: text::BY_DUTY_FACTOR };
pub(super) static BY_CYCLES: Source = Source { section: text::BY_CYCLES, ..BY_FACTOR };

pub(super) fn missing(duty: &Record) -> Vec<&'static Field> {
    duty.lacking(if duty.has(&SERVICE_FACTOR) { fields![POWER, SPEED] } else { fields![POWER, SPEED, MACHINE] })
}

/// Meq = T · Fs: 26,045 N·m on a belt conveyor, at 1.7, give 44,277 N·m. `cycles` is the number of lock-ups, if known.
pub(super) fn equivalent_torque(basis: &mut Basis, duty: &Record, cycles: Option<f64>) -> Option<Torque> {
    let torque = sizing_torque(basis, duty, BY_FACTOR).filter(|_| missing(duty).is_empty())?;
    let factor = service_factor(basis, duty);
    let required = torque * factor;
    basis.step(BY_FACTOR.computed("Meq", text::EQUIVALENT_TORQUE, "{T} · {Fs}", (torque, factor), required));
    if cycles.is_some_and(|cycles| cycles < RATED_CYCLES) {
        basis.inform(text::life_curve_derived());
    }
    basis.inform(text::electric_drive_assumed());
    Some(required)
}

fn service_factor(basis: &mut Basis, duty: &Record) -> f64 {
    let machine = duty.choice(&MACHINE).and_then(|id| VULKAN_LOW_MACHINES.find(id));
    let (own, tabulated) = (duty.number(&SERVICE_FACTOR), machine.and_then(|machine| machine.factor()));
    match machine.filter(|_| tabulated.is_none()) {
        Some(machine) if machine.listed() == "yes" => basis.consult(text::machine_needs_consulting(machine.name())),
        Some(machine) => basis.consult(text::machine_not_listed(machine.name())),
        None => {}
    }
    let (factor, origin) = match (own, machine.zip(tabulated)) {
        (Some(own), _) => (own, outcome::stated_by_user()),
        (None, Some((machine, factor))) => (factor, outcome::from_table(machine.name().into())),
        (None, None) => (PROVISIONAL_FACTOR, text::provisional_factor()),
    };
    let mildest = || VULKAN_LOW_MACHINES.rows().filter_map(|machine| machine.factor()).reduce(f64::min);
    basis.compare_factors(factor, tabulated.or_else(mildest));
    basis.step(BY_FACTOR.given("Fs", outcome::SERVICE_FACTOR, origin, factor).derived_if(own.or(tabulated).is_none()));
    factor
}

/// L, the multiple of its nominal torque that a part may carry for `cycles` lock-ups.
///
/// Ours: the log-log line through the two points that the catalogue states, L = 1 at 10⁷ cycles and L = `peak_ratio`
/// at 8·10⁵, and level outside them. With a peak of twice the nominal torque, 1.4·10⁶ cycles give 1.715.
pub(crate) fn life_factor(peak_ratio: f64, cycles: f64) -> f64 {
    (RATED_CYCLES / cycles).powf(life_exponent(peak_ratio)).min(peak_ratio).max(1.0)
}

fn life_exponent(peak_ratio: f64) -> f64 {
    peak_ratio.ln() / (RATED_CYCLES / PEAK_CYCLES).ln()
}

fn peak_ratio(part: VulkanLow) -> f64 {
    part.peak_torque() / part.torque()
}

pub(super) fn check_torque(judge: &mut Judge, part: VulkanLow, required: Torque, cycles: Option<f64>) {
    let nominal = part.torque();
    let allowed = cycles.map_or(1.0, |cycles| life_factor(peak_ratio(part), cycles)) * nominal;
    judge.check(&TORQUE, required, allowed);
    if let Some(cycles) = cycles.filter(|_| !within(required, nominal) && within(required, allowed)) {
        judge.warn(|| text::passes_for_short_life(nominal, cycles));
    }
}

/// The highest overrunning speed; none if the design has no rating for that ring.
pub(super) fn speed_limit(part: VulkanLow, outer_ring: bool) -> Option<Speed> {
    let printed = if outer_ring { part.outer_speed() } else { Some(part.inner_speed()) };
    let gain = if *part.0.table == VULKAN_LOW_210.table { UNSEALED_SPEED_GAIN } else { 1.0 };
    printed.map(|speed| speed * gain)
}

/// The speed limits hold at 20 °C. Ours: a warmer ambient matters only near the limit.
pub(super) fn check_heat(judge: &mut Judge, duty: &Record, speed: Option<Speed>, limit: Option<Speed>) {
    if [&MIN_AMBIENT, &AMBIENT].iter().any(|field| duty.number(field).is_some_and(|it| it > RATED_AMBIENT)) {
        let note = || cautions::speeds_rated_cool(RATED_AMBIENT);
        let is_near = speed.zip(limit).is_some_and(|(speed, limit)| !within(speed, NEAR_THE_LIMIT * limit));
        if is_near { judge.warn(note) } else { judge.inform(note) }
    }
}

/// Ours: a size whose bore is not printed takes no more than the largest part of the whole catalogue.
pub(super) fn check_bore(judge: &mut Judge, part: VulkanLow, shaft: Option<Length>) {
    if let Some(shaft) = shaft.filter(|_| part.max_bore().is_none() && part.bores().is_empty()) {
        let largest = VULKAN_LOW_261.rows().filter_map(VulkanLow::max_bore).fold(Length::ZERO, Length::max);
        if !within(shaft, largest) {
            return judge.require(&BORE.criterion, false, || text::bore_past_the_range(largest));
        }
    }
    limits::check_bore(judge, part.0, shaft);
}

/// The torque allowed for the stated `cycles`, and the cycles to be expected at the `required` torque.
pub(super) fn describe_life(part: VulkanLow, required: Option<Torque>, cycles: Option<f64>) -> Detail {
    let steps = cycles.filter(|cycles| *cycles < RATED_CYCLES).map(|cycles| life_steps(part, cycles).to_vec());
    let mut detail = Detail { steps: steps.unwrap_or_default(), groups: Vec::new() };
    detail.group(facts::LIFE, Vec::from_iter(required.and_then(|required| expected_cycles(part, required))));
    detail
}

fn life_steps(part: VulkanLow, cycles: f64) -> [Step; 3] {
    let (peak, nominal, ratio) = (part.peak_torque(), part.torque(), peak_ratio(part));
    let factor = life_factor(ratio, cycles);
    let line = "min({R}; (10⁷ / {cycles})^(ln {R} / ln 12.5))";
    [
        BY_CYCLES.computed("R", text::PEAK_RATIO, "{Mmax} / {Tkn}", (peak, nominal), ratio),
        BY_CYCLES.computed("L", text::LIFE_FACTOR, line, (ratio, cycles, ratio), factor).derived_if(true),
        BY_CYCLES.computed("Mlim", text::ALLOWED_TORQUE, "{L} · {Tkn}", (factor, nominal), factor * nominal),
    ]
}

/// None past the peak torque.
fn expected_cycles(part: VulkanLow, required: Torque) -> Option<Fact> {
    if within(required, part.torque()) {
        return Some(Fact::new("expected_cycles", facts::EXPECTED_CYCLES, facts::at_least(RATED_CYCLES)));
    }
    let cycles = RATED_CYCLES / (required / part.torque()).powf(1.0 / life_exponent(peak_ratio(part)));
    let fact = Fact::new("expected_cycles", facts::EXPECTED_CYCLES, (cycles / 1000.0).floor() * 1000.0).derived();
    within(required, part.peak_torque()).then_some(fact)
}
