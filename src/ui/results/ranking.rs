//! The order of the cards.

use crate::catalog::VulkanLow;
use crate::duty::coupling::{DRIVEN_SHAFT, OFFSET};
use crate::select::backstop::Design;
use crate::select::{Outcome, Series};
use crate::text::Text;
use crate::text::screen::results as text;

#[derive(Clone, Copy, Default, PartialEq)]
pub(crate) enum Sort {
    #[default]
    Smallest,
    Lightest,
    Margin,
    Catalogue,
}

impl Sort {
    pub const ALL: [Self; 4] = [Self::Smallest, Self::Lightest, Self::Margin, Self::Catalogue];

    pub fn id(self) -> &'static str {
        ["smallest", "lightest", "margin", "catalogue"][self as usize]
    }

    pub fn label(self) -> Text {
        [text::SMALLEST, text::LIGHTEST, text::MOST_MARGIN, text::CATALOGUE_ORDER][self as usize]
    }

    pub fn from_id(id: &str) -> Self {
        Self::ALL.into_iter().find(|sort| sort.id() == id).unwrap_or_default()
    }

    /// What is not printed sorts last.
    fn measure(self, series: &Series) -> f64 {
        let measure = series.picked().and_then(|pick| match self {
            Self::Smallest => pick.row.number("outer_diameter"),
            Self::Lightest => pick.row.number("weight"),
            Self::Margin => pick.governing()?.usage(),
            Self::Catalogue => None,
        });
        measure.unwrap_or(f64::INFINITY)
    }
}

/// The series that have a pick, in the order of the cards: firm before provisional, and for two shafts the sets first.
pub(crate) fn ranked(outcome: &Outcome, sort: Sort) -> Vec<&Series> {
    let mut fitting: Vec<_> = outcome.series.iter().filter(|series| series.pick.is_some()).collect();
    let joins_shafts = joins_shafts(outcome);
    let standing = |series: &Series| (series.status, joins_shafts && !has_coupling(series));
    crate::order::sort_by(&mut fitting, &|a, b| {
        standing(a).cmp(&standing(b)).then(sort.measure(a).total_cmp(&sort.measure(b)))
    });
    grouped(outcome, &fitting).concat()
}

/// Vulkan builds one freewheel into several designs. Picks of the same size, rating and status form a group, led by
/// the design that asks least of the machine: one with its own bearings and torque arm. Sets with a coupling join
/// their freewheel's group, unless the duty speaks of a second shaft.
pub(super) fn grouped<'a>(outcome: &Outcome, ranked: &[&'a Series]) -> Vec<Vec<&'a Series>> {
    let joins_shafts = joins_shafts(outcome);
    let part = |series: &Series| series.picked()?.row.typed::<VulkanLow>();
    let identity = |series: &Series| {
        let part = part(series)?;
        // A set's size is its freewheel's, a slash, and its coupling's.
        let size = part.size().split_once('/').filter(|_| !joins_shafts).map_or(part.size(), |(own, _)| own);
        Some((size, part.torque(), series.status))
    };
    let completeness = |series: &Series| {
        let design = Design::of(series.table);
        (!has_coupling(series), design.own_bearings, design.torque_arm)
    };
    let mut groups: Vec<Vec<&Series>> = Vec::new();
    for &series in ranked {
        match groups.iter_mut().find(|group| identity(series).is_some() && identity(group[0]) == identity(series)) {
            Some(group) if completeness(series) > completeness(group[0]) => group.insert(0, series),
            Some(group) => group.push(series),
            None => groups.push(vec![series]),
        }
    }
    groups
}

fn joins_shafts(outcome: &Outcome) -> bool {
    [&DRIVEN_SHAFT, &OFFSET].iter().any(|field| outcome.duty.record().has(field))
}

fn has_coupling(series: &Series) -> bool {
    series.picked().and_then(|pick| pick.row.typed::<VulkanLow>()?.coupling_max_bore()).is_some()
}
