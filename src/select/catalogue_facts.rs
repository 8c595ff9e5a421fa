//! What a catalogue says of a part in any duty, from the `facts.csv` of the part's own folder.

use super::{Detail, Fact};
use crate::catalog::{Advice, Row, Table};

/// Puts each fact at the end of its group, which is added if `detail` lacks it.
pub(super) fn add(detail: &mut Detail, part: Row) {
    let all = part.table.traits.facts.into_iter().flat_map(Table::rows).map(Advice);
    for advice in all.filter(|advice| advice.covers(part)) {
        let Some((title, (label, words))) = advice.group_title().zip(advice.words()) else { continue };
        let fact = Fact::new(advice.id(), label, words);
        match detail.groups.iter_mut().find(|group| group.title == title) {
            Some(group) => group.facts.push(fact),
            None => detail.group(title, vec![fact]),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::catalog::Catalog;
    use crate::select::general_facts;
    use std::collections::BTreeSet;

    fn parts() -> impl Iterator<Item = Row> {
        Catalog::built_in().series().flat_map(|table| table.rows())
    }

    #[test]
    fn every_fact_has_a_known_group_and_names_parts_of_its_own_folder() {
        let tables = Catalog::built_in().tables().filter(|table| table.holds_facts());
        let rows: Vec<_> = tables.flat_map(Table::rows).map(Advice).collect();
        assert!(!rows.is_empty());
        for row in rows {
            let (table, id) = (row.0.table, row.id());
            assert!(row.group_title().is_some(), "{table:?} {id}: unknown group");
            for scope in row.scopes() {
                let is_covered = |part: Row| scope.covers(part) && part.table.folder() == table.folder();
                assert!(parts().any(is_covered), "{table:?} {id}: {scope:?} covers no part");
            }
        }
    }

    #[test]
    fn no_part_has_a_fact_twice() {
        for part in parts() {
            let mut ids = BTreeSet::new();
            for fact in general_facts(part).facts() {
                assert!(ids.insert(fact.id), "{} has {} twice", part.name(), fact.id);
            }
        }
    }

    #[test]
    fn a_run_of_sizes_includes_both_ends_and_nothing_else() {
        let with = |words: &str| {
            let says = |fact: &Fact| fact.value.render(Default::default()).contains(words);
            parts().filter(|part| general_facts(*part).facts().any(says)).map(Row::name).collect::<Vec<_>>()
        };
        assert_eq!(with("series 64"), ["231-6.3", "231-10", "231-16", "231-25", "231-40", "231-63", "231-100"]);
        assert_eq!(with("two years or 5,000 h"), ["261-4", "261-5", "261-6", "261-7", "261-8"]);
        assert_eq!(with("GBN"), ["228-630/350", "228-1000/400", "228-1600/450", "228-2500/500"]);
    }
}
