//! The picks in the order that the user asked for, with near-identical designs together.

use crate::catalog::VulkanLow;
use crate::select::{Outcome, Series};
use crate::text::Text;
use crate::text::screen::results as text;

#[derive(Clone, Copy, Default, PartialEq)]
pub(super) enum Sort {
    /// The core's ranking.
    #[default]
    Best,
    Smallest,
    Lightest,
    Margin,
    Catalogue,
}

impl Sort {
    pub const ALL: [Self; 5] = [Self::Best, Self::Smallest, Self::Lightest, Self::Margin, Self::Catalogue];

    pub fn id(self) -> &'static str {
        ["best", "smallest", "lightest", "margin", "catalogue"][self as usize]
    }

    pub fn label(self) -> Text {
        [text::BEST_SUITED, text::SMALLEST, text::LIGHTEST, text::MOST_MARGIN, text::CATALOGUE_ORDER][self as usize]
    }

    pub fn from_id(id: &str) -> Self {
        Self::ALL.into_iter().find(|sort| sort.id() == id).unwrap_or_default()
    }

    /// What is not printed sorts last.
    fn measure(self, outcome: &Outcome, series: &Series) -> f64 {
        let measure = series.picked().and_then(|pick| match self {
            Self::Best => None,
            Self::Smallest => pick.row.number("outer_diameter"),
            Self::Lightest => pick.row.number("weight"),
            Self::Margin => pick.governing()?.usage(),
            Self::Catalogue => outcome.series.iter().position(|it| it.table == series.table).map(|it| it as f64),
        });
        measure.unwrap_or(f64::INFINITY)
    }
}

/// The series that have a pick. The leading one stays first however the others are sorted, and heads its group.
pub(super) fn groups(outcome: &Outcome, sort: Sort) -> Vec<Vec<&Series>> {
    let mut picks = outcome.ranked();
    picks.retain(|series| series.pick.is_some());
    let mut groups: Vec<Vec<&Series>> = Vec::new();
    for series in picks {
        match groups.iter_mut().find(|group| are_twins(group[0], series)) {
            Some(group) => group.push(series),
            None => groups.push(vec![series]),
        }
    }
    if let Some(others) = groups.get_mut(1..).filter(|_| sort != Sort::Best) {
        let measure = |group: &[&Series]| sort.measure(outcome, group[0]);
        others.sort_by(|a, b| a[0].status.cmp(&b[0].status).then(measure(a).total_cmp(&measure(b))));
    }
    groups
}

/// Vulkan builds one freewheel into several designs. Those of one size and rating that fare alike are one answer.
fn are_twins(a: &Series, b: &Series) -> bool {
    let identity = |series: &Series| {
        let part = series.picked()?.row.typed::<VulkanLow>()?;
        // A set's size is its freewheel's, a slash, and its coupling's.
        Some((part.size().split('/').next(), part.torque(), series.status, series.has_warning()))
    };
    identity(a).is_some_and(|own| Some(own) == identity(b))
}
