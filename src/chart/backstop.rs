//! The backstop charts: the sizes of a series, and Vulkan's life curve.

use super::ladder::ladder;
use super::{Axis, Chart, Mark, Stroke, Tone};
use crate::catalog::{Row, VulkanLow};
use crate::duty::common::CYCLES;
use crate::select::Outcome;
use crate::select::backstop::Ratings;
use crate::select::backstop::limits::RATED_CYCLES;
use crate::select::vendors::vulkan_low::sizing::{PEAK_CYCLES, life_factor};
use crate::text::screen::chart as text;
use crate::units::Dimension::{Number, Torque};

pub(super) fn charts(outcome: &Outcome, part: Option<Row>) -> Vec<Chart> {
    let cycles = outcome.duty.record().number(&CYCLES);
    [ladder(outcome, part, &Ratings::of), life_curve(outcome, part, cycles)].into_iter().flatten().collect()
}

/// Only for a Vulkan low-speed part that may carry more in a shorter life.
pub(super) fn life_curve(outcome: &Outcome, part: Option<Row>, cycles: Option<f64>) -> Option<Chart> {
    let part = part?.typed::<VulkanLow>().filter(|part| part.peak_torque() > part.torque())?;
    let required = outcome.series.iter().find(|series| series.table == part.0.table)?.required_torque?.in_nm();
    let (nominal, peak, cycles) = (part.torque().in_nm(), part.peak_torque().in_nm(), cycles.unwrap_or(RATED_CYCLES));
    // Straight on logarithmic axes only, so it is traced in steps.
    let slope = (0..=12).map(|step| {
        let at = PEAK_CYCLES * (RATED_CYCLES / PEAK_CYCLES).powf(f64::from(step) / 12.0);
        (at, nominal * life_factor(peak / nominal, at))
    });
    let curve = [(0.0, peak)].into_iter().chain(slope).collect();
    Some(Chart {
        title: text::life_curve(part.part()).into(),
        x: Axis::logarithmic(text::LOCK_UPS, Number, &mut [1e5, RATED_CYCLES, cycles].into_iter()),
        y: Axis::linear(text::RATED_TORQUE, Torque, peak.max(required)),
        lines: Vec::new(),
        marks: vec![
            Mark::new(Tone::Pick, Stroke::Solid, curve),
            Mark::new(Tone::Duty, Stroke::Dots, vec![(cycles, required)]),
        ],
        legend: vec![
            (Tone::Duty, Stroke::Dots, text::WORKING_POINT.into()),
            (Tone::Pick, Stroke::Solid, text::LIFE_LINE.into()),
        ],
        summary: text::life_summary(Torque.of(nominal), Torque.of(peak), Torque.of(required), cycles).into(),
    })
}
