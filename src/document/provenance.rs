//! What a calculation rests on.

use super::Subject;
use crate::catalog::Table;
use crate::duty::Value;
use crate::select::Detail;
use crate::text::{Message, Text};

#[derive(Default)]
pub(crate) struct Provenance {
    /// One table of each catalogue that is used.
    pub catalogues: Vec<&'static Table>,
    /// On the part, on the tables used as a whole, and on the rows that the duty chooses in them.
    pub errata: Vec<Message>,
    /// The steps and facts that are ours and not the vendor's.
    pub derived: Vec<Text>,
}

impl Provenance {
    pub fn of(subject: Subject, detail: &Detail) -> Self {
        let mut found = Self::default();
        let steps = || subject.series.steps.iter().chain(&detail.steps);
        let is_touched = |row: &'static str| {
            let is_chosen = subject.duty.record().iter().any(|(_, value)| *value == Value::Choice(row));
            row.is_empty() || is_chosen || subject.part.is_some_and(|part| part.name() == row)
        };
        for table in steps().map(|step| step.source.table).chain([subject.series.table]) {
            if found.catalogues.iter().all(|known| known.catalogue != table.catalogue) {
                found.catalogues.push(table);
            }
            // A step may cite its catalogue through another series' table, whose errata do not apply.
            if table.series.is_none() || table == subject.series.table {
                let touched = table.errata.iter().filter(|erratum| is_touched(erratum.row));
                touched.for_each(|erratum| push_once(&mut found.errata, erratum.message(table)));
            }
        }
        let facts = detail.facts().filter(|fact| fact.derived).map(|fact| fact.label);
        let derived = steps().filter(|step| step.derived).map(|step| step.label).chain(facts);
        derived.for_each(|label| push_once(&mut found.derived, label));
        found
    }
}

fn push_once<T: PartialEq>(list: &mut Vec<T>, item: T) {
    if !list.contains(&item) {
        list.push(item);
    }
}
