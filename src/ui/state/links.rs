//! The addresses of the app's pages. A component links to a page through these, without importing it.

use super::use_catalog;
use crate::catalog::{Row, Table};
use crate::duty::questionnaire::enquiry::REMARKS;
use crate::project::Link;
use crate::select::drive_train::Position;
use crate::select::find_any_parts;
use crate::units::Format;

pub(crate) const CATALOGUE: &str = "catalog";
pub(crate) const PROJECTS: &str = "projects";
pub(crate) const LISTS: &str = "lists";
pub(crate) const RANGE: &str = "range";
pub(crate) const HELP: &str = "help";

/// The `view=` of a saved ring's inspection record.
pub(crate) const INSPECTIONS: &str = "inspections";

/// The values of `view=` that open a calculator's documents.
pub(crate) const SHEET: &str = "sheet";
pub(crate) const CARD: &str = "card";
pub(crate) const QUESTIONNAIRE: &str = "questionnaire";

/// One of the documents, for the answer of one series. A `part=` in `address` stays.
pub(crate) fn document(address: &Link, view: &str, series: &str) -> Link {
    address.clone().with("pick", series).with("view", view)
}

/// A position of the drive train at `train`, as a machine of its own in its own calculator.
pub(crate) fn position(train: &Link, position: &Position, format: Format) -> Link {
    let remark = position.remark.as_ref().map(|remark| remark.render(format)).unwrap_or_default();
    let is_example = train.fields().next().is_none() || train.get("example") == Some("true");
    let mut link =
        Link::to_position(use_catalog(), train, position, format).choosing_as(position).with(REMARKS.key, &remark);
    for key in ["client", "project", "tag", "series"] {
        link = link.with(key, train.get(key).unwrap_or_default());
    }
    link.with("example", if is_example { "true" } else { "" })
}

pub(crate) fn project(id: &str) -> Link {
    Link::to(PROJECTS).with("id", id)
}

/// The inspection record of the selection that `machine` was opened from. The readings of its wear check go along.
pub(crate) fn inspections(machine: &Link) -> Option<Link> {
    let mut link = Link::to(PROJECTS).with("view", INSPECTIONS).with("saved", machine.get("saved")?);
    link.pairs.extend(machine.pairs.iter().filter(|(key, _)| key.starts_with("wear.")).cloned());
    Some(link)
}

/// With no chapter, the first page of Help.
pub(crate) fn help(chapter: &str) -> Link {
    Link::to(HELP).with("view", chapter)
}

pub(crate) fn table(table: &Table) -> Link {
    Link::to(CATALOGUE).with("series", table.id())
}

pub(crate) fn part(part: Row) -> Link {
    table(part.table).with("part", part.name())
}

/// `duty` is a link to a calculator, with or without fields.
pub(crate) fn check(part: Row, duty: &Link) -> Link {
    duty.machine().with("part", part.name())
}

pub(crate) fn replace(part: Row, duty: &Link) -> Link {
    Link { route: CATALOGUE.to_owned(), ..duty.machine() }.with("view", "replace").with("part", part.name())
}

pub(crate) fn compare(parts: &[Row], duty: &Link) -> Link {
    let name = |part: &Row| match find_any_parts(use_catalog(), part.name()).first() {
        Some(first) if first != part => [part.table.id(), ":", part.name()].concat(),
        _ => part.name().to_owned(),
    };
    let names: Vec<_> = parts.iter().map(name).map(|name| name.replace(',', ".")).collect();
    let kind = if duty.fields().next().is_some() { duty.route.as_str() } else { "" };
    let link = Link { route: CATALOGUE.to_owned(), ..duty.machine() };
    link.with("kind", kind).with("view", "compare").with("part", &names.join(","))
}
