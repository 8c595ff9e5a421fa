//! Tables as people read them: words in place of ids.

use super::{Catalog, Cell, Column, OMEGA_APPLICATIONS, OMEGA_LOAD_CLASSES, Row, Table, VULKAN_LOW_MACHINES};
use crate::text::slewing::{fields, tools};
use crate::text::{Arg, Text, catalog as text, outcome};

impl Row {
    /// Such as "Marland ABC-1027", with the mark of a range's data if it is that.
    pub fn marked_name(self) -> Arg {
        self.table.marked([self.table.vendor, self.name()].join(" "))
    }
}

impl Table {
    /// Words that name it or one of its parts, with the mark of a range's data if it is that.
    pub fn marked(&self, name: impl Into<Arg>) -> Arg {
        if self.is_own() { crate::text::range::marked(name.into()).into() } else { name.into() }
    }

    /// Without the ids that another column puts into words.
    pub fn shown_columns(&'static self) -> impl Iterator<Item = &'static Column> {
        let has_names = self.column("name").or(self.column("machine")).is_some();
        // What names a row comes first.
        let (names, others): (Vec<_>, Vec<_>) = self.columns.iter().partition(|column| column.key == "name");
        // A fact's group only places it on a part's page.
        let holds_facts = self.holds_facts();
        let shown = move |column: &&Column| match column.key {
            "id" => !has_names,
            "calculators" => false,
            "group" => !holds_facts,
            _ => true,
        };
        names.into_iter().chain(others).copied().filter(shown)
    }
}

impl Row {
    /// None if the cell is blank, or the table has no such column.
    pub fn shown(self, key: &str) -> Option<Arg> {
        let cell = self.cell(key);
        let Cell::Text(word) = cell else { return cell.shown() };
        let words = match (key, word) {
            // Two lengths, with the reader's decimal mark.
            ("keyway", _) => {
                let pieces = word.split(' ').map(|piece| piece.parse::<f64>().map_or(piece.into(), Arg::from));
                return Some(Arg::Sentences(pieces.collect()));
            }
            ("parts", _) => return super::Advice(self).shown_parts(),
            ("gear", "none") => fields::UNGEARED,
            ("gear", "internal") => fields::INTERNAL,
            ("gear", "external") => fields::EXTERNAL,
            ("element", "ball") => tools::BALLS,
            ("element", "roller") => tools::ROLLERS,
            ("applies", "intermittent") => fields::INTERMITTENT,
            ("applies", "continuous") => fields::CONTINUOUS,
            ("applies", "geared") => text::GEARED_RINGS,
            ("applies", "all") => text::ALL_RINGS,
            ("applies", "worn") => text::WORN_RINGS,
            ("mark", "1") => text::FACTOR_IS_A_GUIDE,
            ("mark", "2") => text::MAY_NOT_SUIT,
            ("mark", "3") => text::CONSULT_THE_VENDOR,
            ("machine", id) => VULKAN_LOW_MACHINES.find(id)?.name(),
            ("application", id) => {
                OMEGA_APPLICATIONS.find(id).map(|it| it.name()).or_else(|| Some(OMEGA_LOAD_CLASSES.find(id)?.name()))?
            }
            ("id", id) => Catalog::built_in().find_series(id)?.title,
            (_, "yes") => outcome::YES,
            (_, "no") => outcome::NO,
            _ => Text::same(word),
        };
        Some(words.into())
    }
}

#[cfg(test)]
mod tests {
    use crate::catalog::*;
    use crate::units::Locale;

    #[test]
    fn no_cell_is_shown_as_an_id() {
        for row in Catalog::built_in().tables().flat_map(|table| table.rows()) {
            for column in row.table.shown_columns().filter(|column| row.cell(column.key).text().is_some()) {
                let words = row.shown(column.key).unwrap().render(Locale::PtBr.into());
                assert!(!words.starts_with(|c: char| c.is_ascii_lowercase()), "{row:?} shows {words}");
            }
        }
    }

    #[test]
    fn every_machine_has_one_rexnord_entry() {
        for id in VULKAN_LOW_MACHINES.rows().map(|machine| machine.id()) {
            assert_ne!(OMEGA_APPLICATIONS.find(id).is_some(), OMEGA_NEAREST.find(id).is_some(), "{id}");
        }
    }

    #[test]
    fn a_fact_names_its_parts_briefly() {
        let parts =
            |table: &'static Table, id| table.find(id).unwrap().shown("parts").unwrap().render(Locale::En.into());
        assert_eq!(parts(&VULKAN_LOW_FACTS.table, "oil_filling"), "221, 222, 228-4/97 – 228-400/330");
        assert_eq!(parts(&OMEGA_FACTS.table, "bores"), "Omega standard couplings");
        assert_eq!(parts(&OMEGA_FACTS.table, "hubs"), "All");
    }

    #[test]
    fn a_keyway_takes_the_decimal_comma() {
        let keyway = MARLAND_ABC.table.find("ABC-1027").unwrap().shown("keyway").unwrap();
        assert_eq!(keyway.render(Locale::PtBr.into()), "45 × 10,4");
    }

    #[test]
    fn every_erratum_is_found_from_its_row() {
        for table in Catalog::built_in().tables() {
            for erratum in table.errata.iter().filter(|erratum| !erratum.row.is_empty()) {
                let rows = table.rows().filter(|row| row.errata().any(|it| it == erratum));
                assert_eq!(rows.count(), 1, "{table:?} {}", erratum.row);
            }
        }
    }

    #[test]
    fn a_misprinted_fahrenheit_value_stays_in_fahrenheit() {
        let table = &OMEGA_TEMPERATURE.table;
        let message = table.errata[0].message(table).render(Default::default());
        assert!(message.contains("printed as 160\u{a0}°F, taken as 165\u{a0}°F"), "{message}");
    }
}
