//! Finding parts by name.

use super::{Vendor, all_series, series_of};
use crate::catalog::{Catalog, Row, Table, part_key};
use crate::duty::Kind;

/// The parts of a kind with this name, however it is typed. One size may be in two series.
pub(crate) fn find_parts(catalog: &Catalog, kind: Kind, name: &str) -> Vec<Row> {
    named_in(&series_of(catalog, kind), name)
}

/// As [`find_parts`], for every calculator.
pub(crate) fn find_any_parts(catalog: &Catalog, name: &str) -> Vec<Row> {
    named_in(&all_series(catalog), name)
}

/// The parts whose names hold what was typed, the closest first.
pub(crate) fn search_parts(tables: &[&'static Table], typed: &str) -> Vec<Row> {
    ranked(tables, typed).into_iter().map(|(_, part)| part).collect()
}

/// How a typed name meets a part's, from the closest.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Likeness {
    Verbatim,
    Same,
    /// Whole words of it, as `BAS 40` is of `BAS 40 DXG`.
    FirstWords,
    Start,
    Within,
}

/// None if the name could mean several parts: judging the wrong one is worse than asking.
pub(crate) fn named_in(tables: &[&'static Table], name: &str) -> Vec<Row> {
    let found = ranked(tables, name);
    let Some(&(best, first)) = found.first().filter(|(best, _)| *best <= Likeness::FirstWords) else {
        return Vec::new();
    };
    let parts: Vec<_> = found.iter().filter(|(likeness, _)| *likeness == best).map(|(_, part)| *part).collect();
    if parts.iter().all(|part| part.name() == first.name()) { parts } else { Vec::new() }
}

fn ranked(tables: &[&'static Table], typed: &str) -> Vec<(Likeness, Row)> {
    let mut found = Vec::new();
    for table in tables {
        let wanted = wanted_key(table, typed);
        found.extend(table.rows().filter_map(|part| Some((likeness(part.name(), typed, &wanted)?, part))));
    }
    found.sort_by_cached_key(|(likeness, _)| *likeness);
    found
}

fn likeness(name: &str, typed: &str, wanted: &str) -> Option<Likeness> {
    // An own part's name may hold its vendor's, or no Latin letter at all.
    if name == typed {
        return Some(Likeness::Verbatim);
    }
    let key = part_key(name);
    Some(match key.find(wanted).filter(|_| !wanted.is_empty())? {
        0 if key == wanted => Likeness::Same,
        0 if name.match_indices([' ', '-', '/']).any(|(end, _)| part_key(&name[..end]) == wanted) => {
            Likeness::FirstWords
        }
        0 => Likeness::Start,
        _ => Likeness::Within,
    })
}

/// As the series' table would spell it, without the names of its own vendor and range. Another vendor's name stays in,
/// and so matches nothing here.
fn wanted_key(series: &'static Table, typed: &str) -> String {
    let typed = typed.trim().to_ascii_uppercase();
    let name = Vendor::of(series).map_or(typed.clone(), |vendor| (vendor.table_name)(&typed));
    if series.is_own() {
        let (key, vendor) = (part_key(&name), part_key(series.vendor));
        let is_in_names = series.rows().next().is_some_and(|part| part_key(part.name()).starts_with(&vendor));
        return key.strip_prefix(&vendor).filter(|_| !is_in_names).unwrap_or(&key).to_owned();
    }
    [series.vendor, series.folder()].iter().fold(part_key(&name), |key, own| key.replace(&part_key(own), ""))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::select::general_facts;

    fn names(parts: Vec<Row>) -> Vec<&'static str> {
        parts.into_iter().map(Row::name).collect()
    }

    #[test]
    fn a_name_is_found_however_it_is_typed() {
        for (typed, name) in [
            ("abc 1027", "ABC-1027"),
            ("Marland ABC1027", "ABC-1027"),
            ("mte415", "MTE-415"),
            ("261 7\"", "261-7"),
            ("CR-261/1T-7\"-160H7-200-HR", "261-7"),
            ("261/1p-7\"", "261-7"),
            ("BCS 40", "BAS 40 DXG"),
            ("b2c 40 dxg", "B2A 40 DXG"),
            ("222 6,3", "222-6.3"),
            ("222 63", "222-63"),
            ("FXMS 31-170X", "FXMS 31-17DX"),
            ("e4", "E4-M"),
            ("vxms 180", "VXMS 180"),
        ] {
            assert_eq!(names(find_any_parts(Catalog::built_in(), typed)), [name], "{typed}");
            assert_eq!(search_parts(&all_series(Catalog::built_in()), typed)[0].name(), name, "{typed}");
        }
    }

    #[test]
    fn every_part_is_found_by_its_own_name_and_has_facts() {
        for part in all_series(Catalog::built_in()).into_iter().flat_map(|table| table.rows()) {
            assert!(
                find_any_parts(Catalog::built_in(), &part.name().to_lowercase()).contains(&part),
                "{}",
                part.name()
            );
            let is_lubricant = |id| matches!(id, "lubricant" | "raceway_grease");
            assert!(general_facts(part).facts().any(|fact| is_lubricant(fact.id)), "{}", part.name());
        }
    }

    #[test]
    fn a_name_that_could_mean_several_parts_means_none() {
        for typed in ["ABC", "ABC-10", "HS6-16", "1027", "", "  ", "<b>", "vulkan"] {
            assert_eq!(find_any_parts(Catalog::built_in(), typed), [], "{typed}");
        }
        assert_eq!(names(search_parts(&all_series(Catalog::built_in()), "abc 10")), ["ABC-1027", "ABC-1051"]);
        assert_eq!(find_parts(Catalog::built_in(), Kind::Coupling, "ABC-1027"), []);
    }
}
