//! The addresses of the catalogue's screens.

use crate::catalog::{Row, Table};
use crate::project::Link;
use crate::select::find_any_parts;

pub(crate) const ROUTE: &str = "catalog";

pub(super) fn table(table: &Table) -> Link {
    Link::to(ROUTE).with("series", table.id())
}

pub(crate) fn part(part: Row) -> Link {
    table(part.table).with("part", part.name())
}

/// Only the calculator and the fields of a calculator's link.
pub(super) fn duty_of(link: &Link) -> Link {
    let pairs = link.fields().map(|(key, value)| (key.to_owned(), value.to_owned())).collect();
    Link { route: link.route.clone(), pairs }
}

/// `duty` is a link to a calculator, with or without fields.
pub(super) fn check(part: Row, duty: &Link) -> Link {
    duty_of(duty).with("part", part.name())
}

pub(crate) fn replace(part: Row, duty: &Link) -> Link {
    Link { route: ROUTE.to_owned(), ..duty_of(duty) }.with("view", "replace").with("part", part.name())
}

pub(super) fn compare(parts: &[Row], duty: &Link) -> Link {
    let name = |part: &Row| match find_any_parts(part.name()).first() {
        Some(first) if first != part => [part.table.id(), ":", part.name()].concat(),
        _ => part.name().to_owned(),
    };
    let names: Vec<_> = parts.iter().map(name).collect();
    let kind = if duty.fields().next().is_some() { duty.route.as_str() } else { "" };
    let link = Link { route: ROUTE.to_owned(), ..duty_of(duty) };
    link.with("kind", kind).with("view", "compare").with("part", &names.join(","))
}
