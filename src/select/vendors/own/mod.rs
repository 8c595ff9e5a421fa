//! Parts that are in no built-in catalogue: a range's own series, and one part of another make.
//!
//! Little is known of them but their ratings. So whatever a duty states that those cannot answer is referred.

mod backstop;
mod coupling;
mod factor;
mod limits;
pub(super) mod other_make;
mod ring;
#[cfg(test)]
mod tests;

use crate::catalog::own::Own;
use crate::catalog::{Row, Table};
use crate::duty::questionnaire::{Questionnaire, enquiry, section};
use crate::duty::{Field, Kind, contact, fields};
use crate::select::{Basis, Depth, Detail, Judge, Lever, Method, Source, Vendor};
use crate::text::{document, range::method as text};

pub(in crate::select) static VENDOR: Vendor = Vendor {
    folder: "own",
    methods: &[
        Method {
            kind: Kind::Backstop,
            judge: backstop::judge,
            describe: backstop::describe,
            coverage: backstop::coverage,
            lever: |_| Lever::Power,
        },
        Method {
            kind: Kind::Coupling,
            judge: coupling::judge,
            describe: |_, _, _| Detail::default(),
            coverage: |_| &coupling::COVERAGE,
            lever: |_| Lever::Power,
        },
        Method {
            kind: Kind::Slewing,
            judge: ring::judge,
            describe: ring::describe,
            coverage: |_| &ring::COVERAGE,
            lever: |_| Lever::Loads,
        },
    ],
    questionnaire: &QUESTIONNAIRE,
    general_facts: |_| Detail::default(),
    ratings: backstop::ratings,
    as_built: |_, part| part,
    table_name: str::to_owned,
};

/// A request states the duty too, after these.
static QUESTIONNAIRE: Questionnaire = Questionnaire {
    vendor: "",
    title: document::QUOTE,
    items: &[
        section(
            "",
            document::QUOTE,
            fields![enquiry::REFERENCE, enquiry::QUANTITY, enquiry::DELIVERY, enquiry::REMARKS],
        ),
        section("", document::CONTACT, contact::DETAILS),
    ],
};

fn begin(table: &'static Table, depth: Depth) -> (Basis, Source) {
    let mut basis = Basis::at(depth);
    basis.inform(text::own_data());
    (basis, Source { table, section: table.section })
}

/// Refers the duty if any of these facts holds, and names them.
fn refer_unknown(basis: &mut Basis, facts: &[(&Field, bool)]) {
    let labels: Vec<_> = facts.iter().filter(|(_, holds)| *holds).map(|(field, _)| field.label).collect();
    if !labels.is_empty() {
        basis.consult(text::no_data_for(labels));
    }
}

fn heed_doubts(judge: &mut Judge, part: Row) {
    let doubts = part.table.traits.own.map_or(&[][..], |Own { doubts, .. }| doubts);
    let from_this_part = &doubts[doubts.partition_point(|doubt| doubt.part < part.index)..];
    for doubt in from_this_part.iter().take_while(|doubt| doubt.part == part.index) {
        let message = || doubt.message.clone();
        if doubt.is_grave { judge.consult(message) } else { judge.warn(message) }
    }
}
