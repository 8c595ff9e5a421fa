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
    /// The rows that it serves outright, and those that it serves provisionally.
    pub rows: (usize, usize),
}

/// Parts, so a row counts by its quantity.
pub struct SizeCount {
    pub part: Row,
    pub selected: usize,
    /// Picks that the vendor must confirm.
    pub provisional: usize,
}

impl List {
    /// The series that serve any row, the one that serves most outright first.
    pub(super) fn summary(&self) -> Vec<SeriesCount> {
        let count = |(place, table): (usize, &&'static Table)| {
            let mut sizes: Vec<_> = table.rows().map(|part| SizeCount { part, selected: 0, provisional: 0 }).collect();
            let mut rows = (0, 0);
            for (pick, quantity) in self.digests.iter().filter_map(|it| Some((it.picks.get(place)?, it.quantity))) {
                if let Some(size) = pick.part(table).and_then(|part| sizes.get_mut(part.index)) {
                    let is_firm = pick.status == Status::Selected;
                    *if is_firm { &mut size.selected } else { &mut size.provisional } += quantity;
                    *if is_firm { &mut rows.0 } else { &mut rows.1 } += 1;
                }
            }
            sizes.retain(|size| size.selected + size.provisional > 0);
            SeriesCount { place, table, sizes, rows }
        };
        let mut counts: Vec<_> =
            self.series().iter().enumerate().map(count).filter(|it| !it.sizes.is_empty()).collect();
        counts.sort_by_key(|count| std::cmp::Reverse(count.rows));
        counts
    }
}

/// Short enough to head a column, such as "Vulkan 261".
pub fn series_name(table: &'static Table) -> Arg {
    if table.is_own() {
        return table.marked([table.vendor, table.title.get(crate::units::Locale::En)].join(" "));
    }
    match table.id().split_once('-') {
        Some((_, code)) if code.len() <= 4 => [table.vendor, &code.to_uppercase()].join(" ").into(),
        _ => Text::into(table.title),
    }
}
