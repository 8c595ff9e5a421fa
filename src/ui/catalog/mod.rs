//! The catalogue: its tables, a page for each part, replacements and comparisons.

mod compare;
mod finder;
mod index;
mod part;
mod replace;
mod table;

pub(super) use compare::compare_button;
pub(super) use finder::installed_part;

use crate::catalog::{Catalog, Row, Table};
use crate::duty::excerpt;
use crate::select::find_any_parts;
use crate::select::replacement::replaced_as;
use crate::text::screen::catalog as text;
use crate::ui::state::links;
use crate::ui::view::prelude::*;
use std::cell::Cell;

/// Each navigation starts a screen afresh, since the last one may have rewritten the address as the user typed.
pub(super) fn page(shell: Shell) -> View {
    let visits = Cell::new(0_u32);
    live(move || {
        let link = shell.link.get();
        visits.set(visits.get() + 1);
        component(visits.get().to_string(), move || {
            if link.route == links::CATALOGUE { screen(shell, link) } else { nothing() }
        })
    })
}

fn screen(shell: Shell, link: Link) -> View {
    let setting = |key| link.get(key).filter(|value| !value.is_empty());
    let table = setting("series").and_then(|id| Catalog::built_in().tables().find(|table| table.id() == id));
    match (setting("view"), setting("part"), setting("series")) {
        (Some("compare"), ..) => compare::page(shell, link),
        (view, Some(name), _) => match named(name, table) {
            Some(part) => match replaced_as(part.table).filter(|_| view == Some("replace")) {
                Some(kind) => replace::page(shell, &link, kind, part),
                None => part::page(shell, part),
            },
            None => index::page(shell, name, Some(text::no_such_part(excerpt(name)))),
        },
        (_, None, Some(id)) => match table {
            Some(table) => table::page(shell, table, setting("sort").unwrap_or_default()),
            None => index::page(shell, "", Some(text::no_such_table(excerpt(id)))),
        },
        _ => index::page(shell, setting("q").unwrap_or_default(), None),
    }
}

/// `table` tells apart the Omega sizes that are in two series.
fn named(name: &str, table: Option<&Table>) -> Option<Row> {
    let parts = find_any_parts(Catalog::built_in(), name);
    parts.iter().find(|part| Some(part.table) == table).or(parts.first()).copied()
}

/// The way back, and the title.
fn page_head(trail: Vec<(Link, Arg)>, title: View) -> View {
    let steps = [(Link::to(links::CATALOGUE), text::CATALOGUE.into())].into_iter().chain(trail);
    let trail = el("p.trail").children(steps.map(|(link, words)| link_to(&link, words)));
    el("div").child(trail).child(el("h1").child(title))
}

fn part_name(part: Row) -> View {
    vendor_and(part.table, el("span.name").child(part.name()))
}

fn vendor_and(table: &Table, name: View) -> View {
    el("span").child(el("span.vendor").child(table.vendor)).child(" ").child(name)
}

fn source(table: &Table) -> View {
    let cited = el("cite").child(table.catalogue).child(" (").child(table.edition).child("), ");
    el("p.source").child(table.vendor).child(", ").child(cited.child(table.section))
}

fn alert(cause: Arg) -> View {
    notice("consult").attr("role", "alert").child(el("p").child(cause))
}
