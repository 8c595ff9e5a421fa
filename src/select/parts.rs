//! Parts apart from any duty: finding them by name, and what always holds for them.

use super::{Detail, all_series, backstop, coupling, slewing};
use crate::catalog::{Row, Table, part_key};
use crate::duty::Kind;

/// Mounting, lubrication and care of any part, in any duty.
pub(crate) fn standing_facts(part: Row) -> Detail {
    match kinds_of(part.table).next() {
        Some(Kind::Backstop | Kind::Freewheel) => backstop::standing_facts(part),
        Some(Kind::Coupling) => coupling::standing_facts(part),
        Some(Kind::Slewing) => slewing::standing_facts(part),
        Some(Kind::DriveTrain) | None => Detail::default(),
    }
}

/// The calculators that judge a series.
pub(crate) fn kinds_of(table: &'static Table) -> impl Iterator<Item = Kind> {
    Kind::ALL.iter().copied().filter(move |kind| kind.method().tables.contains(&table))
}

/// The parts of a kind with this name, however it is typed. Omega's spacer sizes are in two series.
pub(crate) fn find_parts(kind: Kind, name: &str) -> Vec<Row> {
    named_in(kind.method().tables, name)
}

/// As [`find_parts`], in every catalogue.
pub(crate) fn find_any_parts(name: &str) -> Vec<Row> {
    named_in(&all_series(), name)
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
fn named_in(tables: &[&'static Table], name: &str) -> Vec<Row> {
    let found = ranked(tables, name);
    let Some(&(best, first)) = found.first().filter(|(best, _)| *best <= Likeness::FirstWords) else {
        return Vec::new();
    };
    let parts: Vec<_> = found.iter().filter(|(likeness, _)| *likeness == best).map(|(_, part)| *part).collect();
    if parts.iter().all(|part| part.name() == first.name()) { parts } else { Vec::new() }
}

fn ranked(tables: &[&'static Table], typed: &str) -> Vec<(Likeness, Row)> {
    let wanted = wanted_key(typed);
    let parts = tables.iter().flat_map(|table| table.rows()).filter(|_| !wanted.is_empty());
    let mut found: Vec<_> = parts.filter_map(|part| Some((likeness(part.name(), typed, &wanted)?, part))).collect();
    crate::order::sort_by(&mut found, &|a, b| a.0.cmp(&b.0));
    found
}

fn likeness(name: &str, typed: &str, wanted: &str) -> Option<Likeness> {
    let key = part_key(name);
    Some(match key.find(wanted)? {
        0 if name == typed => Likeness::Verbatim,
        0 if key == wanted => Likeness::Same,
        0 if name.match_indices([' ', '-', '/']).any(|(end, _)| part_key(&name[..end]) == wanted) => {
            Likeness::FirstWords
        }
        0 => Likeness::Start,
        _ => Likeness::Within,
    })
}

/// Without the vendor, and with the names of the other mountings and the misprinted ones made the table's.
fn wanted_key(typed: &str) -> String {
    let typed = typed.trim().to_ascii_uppercase();
    // Vulkan's ordering code, as on a nameplate: CR-261/1T-7"-160H7-…, also without its first field.
    let names_a_form = typed.starts_with("261/1P") || typed.starts_with("261/1T");
    let mut key = match typed.strip_prefix("CR-").or(names_a_form.then_some(&typed)) {
        Some(code) => code.split('-').take(2).map(|field| part_key(field.split('/').next().unwrap_or(field))).collect(),
        None => part_key(&typed),
    };
    for vendor in ["MARLAND", "VULKAN", "REXNORD", "OMEGA", "KAYDON"] {
        key = key.replace(vendor, "");
    }
    if key.starts_with("FXMS") { key.replace("0X", "DX") } else { key.replace("BCS", "BAS").replace("B2C", "B2A") }
}

#[cfg(test)]
mod tests {
    use super::*;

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
            assert_eq!(names(find_any_parts(typed)), [name], "{typed}");
            assert_eq!(search_parts(&all_series(), typed)[0].name(), name, "{typed}");
        }
    }

    #[test]
    fn every_part_is_found_by_its_own_name_and_has_facts() {
        for part in all_series().into_iter().flat_map(|table| table.rows()) {
            assert!(find_any_parts(&part.name().to_lowercase()).contains(&part), "{}", part.name());
            let is_lubricant = |id| matches!(id, "lubricant" | "raceway_grease");
            assert!(standing_facts(part).facts().any(|fact| is_lubricant(fact.id)), "{}", part.name());
        }
    }

    #[test]
    fn a_name_that_could_mean_several_parts_means_none() {
        for typed in ["ABC", "ABC-10", "HS6-16", "1027", "", "  ", "<b>", "vulkan"] {
            assert_eq!(find_any_parts(typed), [], "{typed}");
        }
        assert_eq!(names(search_parts(&all_series(), "abc 10")), ["ABC-1027", "ABC-1051"]);
        assert_eq!(find_parts(Kind::Coupling, "ABC-1027"), []);
    }
}
