//! What a search box offers for a part number, which may be mistyped or stand among other words.

use super::{all_series, find_any_parts, search_parts};
use crate::catalog::{Catalog, Row, Table};

/// Bounds the work on a long text.
const MOST_WORDS: usize = 16;
/// A name may have one slip in this many characters, and two at most.
const CHARACTERS_PER_SLIP: usize = 5;
const MOST_SLIPS: usize = 2;

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Found {
    /// The part that the text names beyond doubt. No other may be opened or judged until the user chooses it.
    pub named: Option<Row>,
    /// The closest first.
    pub parts: Vec<Row>,
    /// Whether no name holds the text, and the parts only resemble it.
    pub are_near: bool,
}

impl Found {
    pub fn among(catalog: &Catalog, tables: &[&'static Table], typed: &str) -> Self {
        let words = words(typed);
        let tables = of_named_vendor(catalog, tables, &words);
        let parts = search_parts(&tables, typed);
        if parts.is_empty() {
            let parts = nearest(&tables, &words);
            return Self { named: None, are_near: !parts.is_empty(), parts };
        }
        Self {
            named: find_any_parts(catalog, typed).into_iter().find(|part| parts.contains(part)),
            parts,
            are_near: false,
        }
    }
}

/// Those of the vendor or the range that the words name, or all of them.
fn of_named_vendor(catalog: &Catalog, tables: &[&'static Table], typed: &[String]) -> Vec<&'static Table> {
    let is_named = |table: &Table| {
        let names = [table.vendor, table.folder().split('-').next().unwrap_or_default()];
        names.iter().flat_map(|name| words(name)).any(|name| typed.contains(&name))
    };
    let names_one = all_series(catalog).into_iter().any(is_named);
    tables.iter().copied().filter(|table| !names_one || is_named(table)).collect()
}

/// Runs of letters and runs of digits, with the letter O read as the zero that it is taken for.
fn words(text: &str) -> Vec<String> {
    let text: Vec<char> = text.chars().map(|c| c.to_ascii_uppercase()).collect();
    let runs = text.chunk_by(|a, b| (a.is_alphabetic() && b.is_alphabetic()) || (a.is_numeric() && b.is_numeric()));
    let runs = runs.filter(|run| run[0].is_alphanumeric()).take(MOST_WORDS);
    runs.map(|run| String::from_iter(run).replace('O', "0")).collect()
}

/// The parts that account for the most of some run of the words.
fn nearest(tables: &[&'static Table], typed: &[String]) -> Vec<Row> {
    let runs: Vec<String> = (1..=typed.len()).flat_map(|length| typed.windows(length)).map(<[_]>::concat).collect();
    let closeness = |part: Row| {
        let own = words(part.name());
        let (name, starts): (_, Vec<_>) = (own.concat(), (2..own.len()).map(|end| own[..end].concat()).collect());
        let allowed = (name.len() / CHARACTERS_PER_SLIP).min(MOST_SLIPS);
        let of_run = |run: &String| {
            if starts.contains(run) {
                return Some(run.len());
            }
            let slips = (run.len().abs_diff(name.len()) <= allowed).then(|| strsim::osa_distance(run, &name))?;
            (slips <= allowed).then(|| name.len() - 2 * slips)
        };
        Some((runs.iter().filter_map(of_run).max()?, part))
    };
    let scored: Vec<_> = tables.iter().flat_map(|table| table.rows()).filter_map(closeness).collect();
    let best = scored.iter().map(|(closeness, _)| *closeness).max();
    scored.into_iter().filter(|(closeness, _)| Some(*closeness) == best).map(|(_, part)| part).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn found(typed: &str) -> Found {
        Found::among(Catalog::built_in(), &all_series(Catalog::built_in()), typed)
    }

    fn names(typed: &str) -> Vec<&'static str> {
        found(typed).parts.into_iter().map(Row::name).collect()
    }

    #[test]
    fn a_name_among_other_words_or_with_a_slip_is_offered_first() {
        for (typed, name) in [
            ("CR255-2500", "255-2500"),
            ("255.2500", "255-2500"),
            ("261-7 1T", "261-7"),
            ("Vulkan backstop 261-7", "261-7"),
            ("FXMS 76-25 DX 50mm", "FXMS 76-25DX"),
            ("MT0-145", "MTO-145"),
            ("ABC-1072", "ABC-1027"),
            ("backstop BAS 40", "BAS 40 DXG"),
            ("omega 20", "E20-M"),
        ] {
            assert_eq!(names(typed).first(), Some(&name), "{typed}: {:?}", names(typed));
        }
    }

    #[test]
    fn a_vendor_s_name_keeps_the_others_out() {
        assert!(found("omega 20").parts.iter().all(|part| part.table.vendor == "Rexnord"));
        assert!(found("Kaydon ABC-1027").parts.is_empty());
    }

    #[test]
    fn only_a_whole_name_names_a_part() {
        assert_eq!(found("marland abc 1027").named.map(Row::name), Some("ABC-1027"));
        // ABC-125 is the start of ABC-1250 alone, and is not that part.
        for typed in ["ABC-125", "1027", "abc 10", "omega 20", "ABC-1072", "MT0-145", "261-7 or 261-8"] {
            assert!(found(typed).named.is_none() && !found(typed).parts.is_empty(), "{typed}");
        }
    }

    #[test]
    fn other_words_find_nothing() {
        for typed in ["", "vulkan", "service factors", "<img src=x onerror=1>", "é½ 九"] {
            assert_eq!(found(typed), Found::default(), "{typed}");
        }
    }
}
