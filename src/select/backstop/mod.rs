//! Backstops: Marland ABC, and Vulkan's low-speed and high-speed series.

mod arm;
mod design;
mod facts;
pub(crate) mod high_speed;
pub(crate) mod load;
mod low_speed;
mod marland;
mod ordering;
pub(super) mod surroundings;
#[cfg(test)]
mod tests;
mod verdicts;

pub(crate) use design::{Design, Family};
pub(crate) use facts::standing_facts;
pub(crate) use ordering::as_built;
pub(super) use verdicts::verdicts;

use super::seat::check_seats;
use super::{Basis, Depth, Detail, Judge, Method, Rule, Series, Verdict};
use crate::catalog::*;
use crate::duty::backstop::{MAX_REVERSE_TORQUE, MIN_SPEED};
use crate::duty::common::{SHAFT, SPEED};
use crate::duty::{Field, Record};
use crate::text::{backstop::method as text, outcome};
use crate::units::Dimension::{Speed, Torque};

pub(crate) static METHOD: Method = Method {
    tables: &[
        &MARLAND_ABC.table,
        &VULKAN_LOW_242.table,
        &VULKAN_LOW_231.table,
        &VULKAN_LOW_220.table,
        &VULKAN_LOW_260.table,
        &VULKAN_LOW_221.table,
        &VULKAN_LOW_210.table,
        &VULKAN_LOW_222.table,
        &VULKAN_LOW_271.table,
        &VULKAN_LOW_255.table,
        &VULKAN_LOW_257.table,
        &VULKAN_LOW_261.table,
        &VULKAN_HIGH_FXMS.table,
        &VULKAN_HIGH_BAS.table,
        &VULKAN_HIGH_B2A.table,
        &VULKAN_HIGH_VXMS.table,
    ],
    judge,
    describe,
};

static MAX_SPEED: Rule = Rule::at_most("speed", outcome::SPEED, Speed, text::SPEED_REMEDY);
pub(super) static PEAK: Rule = Rule::at_most("peak-torque", text::PEAK_TORQUE, Torque, text::PEAK_REMEDY).of_load();

/// What a duty asks of every series of one family.
#[derive(Clone)]
struct Demand {
    required: f64,
    speed: f64,
    lowest_speed: f64,
    shaft: Option<f64>,
    peaks: Peaks,
}

/// A demand and how it was reached, or else the fields that it needs.
type Sizing = Result<(Basis, Demand), Vec<&'static Field>>;

fn judge(duty: &Record, table: &'static Table, depth: Depth) -> Series {
    let design = Design::of(table);
    judge_sized(size(duty, design.family, depth), duty, &design, depth)
}

fn size(duty: &Record, family: Family, depth: Depth) -> Sizing {
    let mut basis = Basis::at(depth);
    let required = match family {
        Family::Marland => marland::size(&mut basis, duty),
        Family::LowSpeed => low_speed::size(&mut basis, duty),
        Family::HighSpeed => high_speed::size(&mut basis, duty),
    }?;
    let speed = duty.number(&SPEED).ok_or_else(|| duty.lacking(&[&SPEED]))?;
    load::check_load(&mut basis, duty);
    let lowest_speed = duty.number(&MIN_SPEED).unwrap_or(speed);
    Ok((basis, Demand { required, speed, lowest_speed, shaft: duty.number(&SHAFT), peaks: Peaks::of(duty) }))
}

fn judge_sized(sizing: Sizing, duty: &Record, design: &Design, depth: Depth) -> Series {
    let judge = match design.family {
        Family::Marland => marland::judge,
        Family::LowSpeed => low_speed::judge,
        Family::HighSpeed => high_speed::judge,
    };
    match sizing {
        Ok((mut basis, demand)) => {
            check_seats(&mut basis, duty, demand.required, demand.peaks.stall, design.keyway());
            judge(basis, &demand, duty, design, depth)
        }
        Err(missing) => Series::needs(design.table, missing),
    }
}

fn describe(duty: &Record, part: Row) -> Detail {
    let mut detail = Detail::default();
    if let Some(part) = part.typed() {
        low_speed::describe(&mut detail, duty, part);
    }
    detail.group(outcome::ORDERING, ordering::facts(duty, part));
    detail.groups.extend(facts::for_duty(duty, part).groups);
    if let Ok((_, demand)) = size(duty, Design::of(part.table).family, Depth::Verdicts) {
        detail.group(crate::text::backstop::facts::TORQUE_ARM, Vec::from_iter(arm::force(duty, part, demand.required)));
    }
    detail
}

/// The nominal torque and the speed range of any backstop.
pub(crate) struct Ratings {
    pub torque: f64,
    pub peak_torque: f64,
    /// The lift-off speed; zero for a low-speed part.
    pub min_speed: f64,
    pub max_speed: f64,
    pub max_bore: Option<f64>,
}

impl Ratings {
    pub fn of(part: Row) -> Option<Self> {
        let largest = |bores: &[f64]| bores.iter().copied().reduce(f64::max);
        if let Some(part) = part.typed::<MarlandAbc>() {
            let (torque, max_bore) = (part.torque(), Some(part.max_bore()));
            return Some(Self { torque, peak_torque: torque, min_speed: 0.0, max_speed: part.max_speed(), max_bore });
        }
        if let Some(part) = part.typed::<VulkanLow>() {
            return Some(Self {
                torque: part.torque(),
                peak_torque: part.peak_torque(),
                min_speed: 0.0,
                max_speed: super::vulkan::low_speed::speed_limit(part, false)?,
                max_bore: part.max_bore().or(largest(part.bores())),
            });
        }
        part.typed::<VulkanHigh>().map(|part| Self {
            torque: part.torque(),
            peak_torque: high_speed::PEAK_RATIO * part.torque(),
            min_speed: part.lift_off_speed(),
            max_speed: part.max_speed(),
            max_bore: part.max_bore().or(largest(part.bores())),
        })
    }
}

/// What a part's peak torque is compared with.
#[derive(Clone)]
struct Peaks {
    reverse: Option<f64>,
    stall: Option<f64>,
}

impl Peaks {
    fn of(duty: &Record) -> Self {
        Self { reverse: duty.number(&MAX_REVERSE_TORQUE), stall: load::stall_torque(duty) }
    }

    /// The larger of the two.
    fn highest(&self) -> Option<f64> {
        self.reverse.into_iter().chain(self.stall).reduce(f64::max)
    }

    /// A stated reverse torque above the peak fails. Ours: a jammed belt can return the motors' stall torque, so one
    /// above the peak needs consulting.
    fn check(&self, judge: &mut Judge, peak: f64) {
        let (reverse, mut highest) = (PEAK.compare(self.reverse, Some(peak)), PEAK.compare(self.highest(), Some(peak)));
        if reverse.verdict == Verdict::Fail {
            highest = reverse;
        } else if let Some(stall) = self.stall.filter(|_| highest.verdict == Verdict::Fail) {
            highest.verdict = Verdict::Consult;
            judge.consult(|| text::stall_exceeds_peak(Torque.of(stall), Torque.of(peak)));
        }
        judge.record(highest);
    }
}
