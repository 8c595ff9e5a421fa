//! The picks in the order that the user asked for, with near-identical designs together.

use crate::catalog::VulkanLow;
use crate::range::Loaded;
use crate::select::{Outcome, Series};
use crate::text::Text;
use crate::text::screen::range::LOWEST_PRICE;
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
    /// Within each currency, since there is no rate to convert them by.
    Price,
}

impl Sort {
    pub const ALL: [Self; 6] = [Self::Best, Self::Smallest, Self::Lightest, Self::Margin, Self::Catalogue, Self::Price];

    pub fn id(self) -> &'static str {
        ["best", "smallest", "lightest", "margin", "catalogue", "price"][self as usize]
    }

    pub fn label(self) -> Text {
        [text::BEST_SUITED, text::SMALLEST, text::LIGHTEST, text::MOST_MARGIN, text::CATALOGUE_ORDER, LOWEST_PRICE]
            [self as usize]
    }

    pub fn from_id(id: &str) -> Self {
        Self::ALL.into_iter().find(|sort| sort.id() == id).unwrap_or_default()
    }

    /// What is not printed sorts last.
    fn measure(self, outcome: &Outcome, series: &Series, range: &Loaded) -> f64 {
        let measure = series.picked().and_then(|pick| match self {
            Self::Best => None,
            Self::Smallest => pick.row.number("outer_diameter"),
            Self::Lightest => pick.row.number("weight"),
            Self::Price => range.offer(pick.row)?.price,
            Self::Margin => pick.governing()?.usage(),
            Self::Catalogue => outcome.series.iter().position(|it| it.table == series.table).map(|it| it as f64),
        });
        measure.unwrap_or(f64::INFINITY)
    }
}

/// The series that have a pick. The leading one stays first however the others are sorted, and heads its group.
pub(super) fn groups<'a>(outcome: &'a Outcome, sort: Sort, range: &Loaded) -> Vec<Vec<&'a Series>> {
    let mut picks = outcome.ranked();
    picks.retain(|series| series.pick.is_some());
    let price =
        |series: &Series| range.offer(series.picked()?.row).and_then(|it| Some((it.currency.as_str(), it.price?)));
    let mut groups: Vec<Vec<&Series>> = Vec::new();
    for series in picks {
        match groups.iter_mut().find(|group| are_twins(group[0], series) && price(group[0]) == price(series)) {
            Some(group) => group.push(series),
            None => groups.push(vec![series]),
        }
    }
    if let Some(others) = groups.get_mut(1..).filter(|_| sort != Sort::Best) {
        others.sort_by_cached_key(|group| {
            let currency = price(group[0]).filter(|_| sort == Sort::Price).map(|(currency, _)| currency);
            // No measure is negative, so its bits are in its order.
            (group[0].status, currency.is_none(), currency, sort.measure(outcome, group[0], range).to_bits())
        });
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
