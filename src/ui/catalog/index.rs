//! The catalogue's first screen: the search, and every table by vendor.

use super::finder::Finder;
use crate::catalog::{Catalog, Table};
use crate::select::all_series;
use crate::text::matches_words;
use crate::text::screen::catalog as text;
use crate::ui::state::links;
use crate::ui::view::prelude::*;

/// By their folder under `catalogs/`. A folder that is not here is headed by its vendor.
const SHELVES: [(&str, Text); 5] = [
    ("marland", text::MARLAND),
    ("vulkan-low", text::VULKAN_LOW),
    ("vulkan-high", text::VULKAN_HIGH),
    ("omega", text::OMEGA),
    ("kaydon", text::KAYDON),
];

/// `fault` is what was wrong with the link that led here.
pub(super) fn page(shell: Shell, typed: &str, fault: Option<Message>) -> View {
    let query = RwSignal::new(typed.to_owned());
    shell.keep_address(move || Link::to(links::CATALOGUE).with("q", &query.get()));
    let finder =
        Finder { label: text::SEARCH, tables: all_series(Catalog::built_in()), query, target: Box::new(links::part) };
    let compare = link_to(&links::compare(&[], &Link::default()), text::COMPARISON);
    el("div.page catalog")
        .child(el("div.bar").child(el("h1").child(text::CATALOGUE)).child(compare))
        .maybe(fault.map(|fault| super::alert(fault.into())))
        .child(finder.view(shell))
        .child(live(move || shelves(&searched(query))))
}

fn shelf_of(table: &Table) -> Text {
    let shelf = SHELVES.iter().find(|(folder, _)| table.path.split('/').next() == Some(folder));
    shelf.map_or(Text::same(table.vendor), |(_, title)| *title)
}

fn shelves(query: &str) -> View {
    let mut shelves: Vec<(Text, Vec<&Table>)> = Vec::new();
    for table in all_series(Catalog::built_in())
        .into_iter()
        .chain(Catalog::built_in().tables().filter(|table| table.series.is_none()))
    {
        let shelf = shelf_of(table);
        let names: Vec<_> = shelf.in_each_language().chain(table.title.in_each_language()).collect();
        if matches_words(&names.join(" "), query) {
            match shelves.iter_mut().find(|(known, _)| *known == shelf) {
                Some((_, tables)) => tables.push(table),
                None => shelves.push((shelf, vec![table])),
            }
        }
    }
    el("div.shelves").children(shelves.into_iter().map(|(title, tables)| {
        let list = |of_parts: bool| {
            el("ul").children(tables.iter().filter(|table| table.series.is_some() == of_parts).map(|table| {
                let count = of_parts.then(|| el("span.quiet").child(text::part_count(table.rows().len())));
                el("li").child(link_to(&links::table(table), table.title)).maybe(count)
            }))
        };
        let has_others = tables.iter().any(|table| table.series.is_none());
        el("section.panel padded")
            .child(el("h2").child(title))
            .child(list(true))
            .maybe(has_others.then(|| el("h3.quiet").child(text::OTHER_TABLES)))
            .child(list(false))
    }))
}
