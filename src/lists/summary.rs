//! How many of each size a list comes to.

use super::List;
use crate::catalog::{Row, Table};
use crate::select::Status;
use crate::text::{Arg, Text};

pub struct SeriesCount {
    /// Its place among the series of the kind.
    pub place: usize,
    pub table: &'static Table,
    /// In catalogue order; only the sizes that some row picks.
    pub sizes: Vec<SizeCount>,
}

pub struct SizeCount {
    pub part: Row,
    pub selected: usize,
    /// Picks that the vendor must confirm.
    pub provisional: usize,
}

impl SeriesCount {
    /// The rows that it serves outright, and those that it serves provisionally.
    pub fn totals(&self) -> (usize, usize) {
        self.sizes.iter().fold((0, 0), |sum, size| (sum.0 + size.selected, sum.1 + size.provisional))
    }
}

impl List {
    /// The series that serve any row, the one that serves most outright first.
    pub(super) fn summary(&self) -> Vec<SeriesCount> {
        let count = |(place, table): (usize, &&'static Table)| {
            let mut sizes: Vec<_> = table.rows().map(|part| SizeCount { part, selected: 0, provisional: 0 }).collect();
            for pick in self.digests.iter().filter_map(|digest| digest.picks.get(place)) {
                if let Some(size) = pick.part(table).and_then(|part| sizes.get_mut(part.index)) {
                    *if pick.status == Status::Selected { &mut size.selected } else { &mut size.provisional } += 1;
                }
            }
            sizes.retain(|size| size.selected + size.provisional > 0);
            SeriesCount { place, table, sizes }
        };
        let mut counts: Vec<_> =
            self.series().iter().enumerate().map(count).filter(|it| !it.sizes.is_empty()).collect();
        counts.sort_by_key(|count| std::cmp::Reverse(count.totals()));
        counts
    }
}

/// Short enough to head a column, such as "Vulkan 261".
pub fn series_name(table: &'static Table) -> Arg {
    match table.id().split_once('-') {
        Some((_, code)) if code.len() <= 4 => [table.vendor, &code.to_uppercase()].join(" ").into(),
        _ => Text::into(table.title),
    }
}
