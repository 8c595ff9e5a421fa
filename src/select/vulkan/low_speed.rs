//! Vulkan's low-speed selection, by service factor and by number of cycles.

use super::bore::{BORE, check_standard_bores};
use crate::catalog::{VULKAN_LOW_210, VULKAN_LOW_261, VULKAN_LOW_MACHINES, VulkanLow};
use crate::duty::common::{AMBIENT, MACHINE, MIN_AMBIENT, POWER, SERVICE_FACTOR, SPEED};
use crate::duty::{Field, Record};
use crate::select::{Basis, Fact, Judge, Rule, Source, Step, within};
use crate::text::backstop::{cautions, facts, method as text};
use crate::text::outcome;
use crate::units::Dimension::{Length, Number, Temperature, Torque};

/// The lock-ups that the nominal torque stands for.
pub(crate) const RATED_CYCLES: f64 = 1e7;
/// The lock-ups that the peak torque stands for.
pub(crate) const PEAK_CYCLES: f64 = 8e5;
/// Ours: the highest factor of the table, for the machines it refers to Vulkan.
const PROVISIONAL_FACTOR: f64 = 3.0;
/// Design 210 is 221 without seals, and the catalogue lets it run 40 % faster.
const UNSEALED_SPEED_GAIN: f64 = 1.4;
const RATED_AMBIENT_C: f64 = 20.0;
const NEAR_THE_LIMIT: f64 = 0.8;
/// Erratum: the printed bore of 261 2" repeats the next row.
const TRUSTED_BORE_OF_261_2: f64 = 70.0;

pub(crate) static TORQUE: Rule = Rule::at_most("torque", outcome::TORQUE, Torque, text::TORQUE_REMEDY).of_load();
pub(crate) static BY_FACTOR: Source = Source { table: &VULKAN_LOW_MACHINES.table, section: text::BY_DUTY_FACTOR };
pub(crate) static BY_CYCLES: Source = Source { section: text::BY_CYCLES, ..BY_FACTOR };

pub(crate) fn missing(duty: &Record) -> Vec<&'static Field> {
    let needed: &[_] = if duty.has(&SERVICE_FACTOR) { &[&POWER, &SPEED] } else { &[&POWER, &SPEED, &MACHINE] };
    duty.lacking(needed)
}

/// Meq = T · Fs, in N·m, with its steps and notes. `cycles` is the number of lock-ups, if known.
pub(crate) fn equivalent_torque(basis: &mut Basis, duty: &Record, torque: f64, cycles: Option<f64>) -> f64 {
    let factor = service_factor(basis, duty);
    let result = Torque.of(torque * factor);
    let required =
        basis.step(BY_FACTOR.computed("Meq", text::EQUIVALENT_TORQUE, "{T} · {Fs}", &[torque, factor], result));
    basis.required_torque_nm = Some(required);
    if cycles.is_some_and(|cycles| cycles < RATED_CYCLES) {
        basis.inform(text::life_curve_derived());
    }
    basis.inform(text::electric_drive_assumed());
    required
}

/// Ours for the other vendors, who rate no life at all.
pub(crate) fn check_cycles(basis: &mut Basis, cycles: Option<f64>) {
    if cycles.is_some_and(|cycles| !within(cycles, RATED_CYCLES)) {
        basis.consult(text::cycles_above_rating());
    }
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
    basis.compare_factors(factor, tabulated);
    let step = BY_FACTOR.given("Fs", outcome::SERVICE_FACTOR, origin, Number.of(factor));
    basis.step(step.derived_if(own.or(tabulated).is_none()))
}

/// L, the multiple of its nominal torque that a part may carry for `cycles` lock-ups.
///
/// Ours: the log-log line through the two points that the catalogue states, L = 1 at 10⁷ cycles and L = `peak_ratio`
/// at 8·10⁵, and level outside them.
pub(crate) fn life_factor(peak_ratio: f64, cycles: f64) -> f64 {
    (RATED_CYCLES / cycles).powf(life_exponent(peak_ratio)).min(peak_ratio).max(1.0)
}

fn life_exponent(peak_ratio: f64) -> f64 {
    peak_ratio.ln() / (RATED_CYCLES / PEAK_CYCLES).ln()
}

pub(crate) fn peak_ratio(part: VulkanLow) -> f64 {
    part.peak_torque() / part.torque()
}

/// The lock-ups a part lasts at `required`; at least the rated number if it is within its nominal torque.
pub(crate) fn expected_cycles(part: VulkanLow, required: f64) -> Option<f64> {
    if within(required, part.torque()) {
        return Some(RATED_CYCLES);
    }
    let cycles = RATED_CYCLES / (required / part.torque()).powf(1.0 / life_exponent(peak_ratio(part)));
    within(required, part.peak_torque()).then_some(cycles)
}

pub(crate) fn check_torque(judge: &mut Judge, part: VulkanLow, required: f64, cycles: Option<f64>) {
    let factor = cycles.map_or(1.0, |cycles| life_factor(peak_ratio(part), cycles));
    judge.check(&TORQUE, Some(required), Some(factor * part.torque()));
    if let Some(cycles) =
        cycles.filter(|_| !within(required, part.torque()) && within(required, factor * part.torque()))
    {
        judge.warn(|| text::passes_for_short_life(Torque.of(part.torque()), cycles));
    }
}

/// The highest overrunning speed; none if the design has no rating for that ring.
pub(crate) fn speed_limit(part: VulkanLow, outer_ring: bool) -> Option<f64> {
    let printed = if outer_ring { part.outer_speed() } else { Some(part.inner_speed()) };
    let gain = if *part.0.table == VULKAN_LOW_210.table { UNSEALED_SPEED_GAIN } else { 1.0 };
    printed.map(|speed| speed * gain)
}

/// The speed limits hold at 20 °C. Ours: a warmer ambient matters only near the limit.
pub(crate) fn check_heat(judge: &mut Judge, duty: &Record, speed: Option<f64>, limit: Option<f64>) {
    if [&MIN_AMBIENT, &AMBIENT].iter().any(|field| duty.number(field).is_some_and(|it| it > RATED_AMBIENT_C)) {
        let note = || cautions::speeds_rated_cool(Temperature.of(RATED_AMBIENT_C));
        let is_near = speed.zip(limit).is_some_and(|(speed, limit)| !within(speed, NEAR_THE_LIMIT * limit));
        if is_near { judge.warn(note) } else { judge.inform(note) }
    }
}

pub(crate) fn check_bore(judge: &mut Judge, part: VulkanLow, shaft: Option<f64>) {
    if let Some(largest) = part.max_bore() {
        let doubtful = part.part() == "261-2" && shaft.is_some_and(|shaft| !within(shaft, TRUSTED_BORE_OF_261_2));
        let reason = || text::doubtful_bore(Length.of(TRUSTED_BORE_OF_261_2));
        return judge.check_or_consult(BORE.compare(shaft, Some(largest)), doubtful, reason);
    }
    if !part.bores().is_empty() {
        return check_standard_bores(judge, shaft, part.bores());
    }
    // Ours: a size whose bore is not printed takes no more than the largest part of the whole catalogue.
    let largest = VULKAN_LOW_261.rows().filter_map(VulkanLow::max_bore).fold(0.0, f64::max);
    if shaft.is_some_and(|shaft| !within(shaft, largest)) {
        return judge.require(&BORE, false, || text::bore_past_the_range(Length.of(largest)));
    }
    judge.check(&BORE, shaft, None);
    judge.consult(text::by_consultation_only);
}

/// The steps from the nominal torque to the torque allowed for `cycles` lock-ups.
pub(crate) fn life_steps(part: VulkanLow, cycles: Option<f64>) -> Vec<Step> {
    let Some(cycles) = cycles.filter(|cycles| *cycles < RATED_CYCLES) else { return Vec::new() };
    let (peak, nominal, ratio) = (part.peak_torque(), part.torque(), peak_ratio(part));
    let factor = life_factor(ratio, cycles);
    let line = "min({R}; (10⁷ / {cycles})^(ln {R} / ln 12.5))";
    vec![
        BY_CYCLES.computed("R", text::PEAK_RATIO, "{Mmax} / {Tkn}", &[peak, nominal], Number.of(ratio)),
        BY_CYCLES.computed("L", text::LIFE_FACTOR, line, &[ratio, cycles, ratio], Number.of(factor)).derived_if(true),
        BY_CYCLES.computed(
            "Mlim",
            text::ALLOWED_TORQUE,
            "{L} · {Tkn}",
            &[factor, nominal],
            Torque.of(factor * nominal),
        ),
    ]
}

pub(crate) fn life_fact(part: VulkanLow, required: f64) -> Option<Fact> {
    let cycles = expected_cycles(part, required)?;
    Some(if cycles >= RATED_CYCLES {
        Fact::new("expected_cycles", facts::EXPECTED_CYCLES, facts::at_least(RATED_CYCLES))
    } else {
        Fact::new("expected_cycles", facts::EXPECTED_CYCLES, (cycles / 1000.0).floor() * 1000.0).derived()
    })
}
