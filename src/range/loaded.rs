//! A range that is ready to select from.

use super::{Offer, Range, doubts};
use crate::catalog::{Catalog, Row, part_key};
use crate::duty::Problem;
use std::collections::BTreeMap;

/// Only its catalogue outlasts it. The offers, which are most of a range and change most often, go when it does.
#[derive(Debug, PartialEq)]
pub(crate) struct Loaded {
    pub range: Range,
    /// The built-in series and the range's own.
    pub catalog: &'static Catalog,
    /// Sorted by series and row, with the index of each part's offer.
    offered: Vec<((&'static str, usize), usize)>,
}

/// With no range.
impl Default for Loaded {
    fn default() -> Self {
        Self { range: Range::default(), catalog: Catalog::built_in(), offered: Vec::new() }
    }
}

impl Loaded {
    pub fn new(range: Range) -> Result<Self, Vec<Problem>> {
        let problems = range.problems();
        if !problems.is_empty() {
            return Err(problems);
        }
        let catalog = Catalog::with_own(&range.series, &range.only, doubts::of_series);
        let ids: BTreeMap<_, _> = catalog.series().map(|table| (table.id(), table.id())).collect();
        let (matcher, mut offered) = (Matcher::new(&range), BTreeMap::new());
        for (index, offer) in range.offers.iter().enumerate() {
            if let Ok((series, row)) = matcher.find(offer) {
                offered.entry((ids[series], row)).or_insert(index);
            }
        }
        Ok(Self { range, catalog, offered: offered.into_iter().collect() })
    }

    pub fn offer(&self, part: Row) -> Option<&Offer> {
        let found = self.offered.binary_search_by_key(&(part.table.id(), part.index), |(part, _)| *part).ok()?;
        self.range.offers.get(self.offered[found].1)
    }
}

pub(super) enum Unmatched {
    Series,
    Part,
}

/// Finds the part that an offer names, however its name is typed.
pub(super) struct Matcher<'a>(BTreeMap<&'a str, Names<'a>>);

#[derive(Default)]
struct Names<'a> {
    exact: BTreeMap<&'a str, usize>,
    /// None where two parts differ only in what a key leaves out.
    keys: BTreeMap<String, Option<usize>>,
}

impl<'a> Matcher<'a> {
    pub fn new(range: &'a Range) -> Self {
        let built_in = Catalog::built_in()
            .series()
            .map(|it| (it.id(), Names::of(&mut it.rows().map(|row| -> &'a str { row.name() }))));
        let own = range.series.iter().map(|it| (&*it.id, Names::of(&mut it.parts.iter().map(|part| &*part.part))));
        Self(built_in.chain(own).collect())
    }

    /// The id of its series, and its row.
    pub fn find(&self, offer: &Offer) -> Result<(&'a str, usize), Unmatched> {
        let (series, names) = self.0.get_key_value(offer.series.as_str()).ok_or(Unmatched::Series)?;
        let row = names.exact.get(offer.part.as_str()).copied().or_else(|| *names.keys.get(&part_key(&offer.part))?);
        Ok((series, row.ok_or(Unmatched::Part)?))
    }
}

impl<'a> Names<'a> {
    fn of(parts: &mut dyn Iterator<Item = &'a str>) -> Self {
        let mut names = Self::default();
        for (row, name) in parts.enumerate() {
            names.exact.insert(name, row);
            // A key keeps only Latin letters and digits, so it would not tell other names apart.
            if name.is_ascii() {
                names.keys.entry(part_key(name)).and_modify(|known| *known = None).or_insert(Some(row));
            }
        }
        names
    }
}
