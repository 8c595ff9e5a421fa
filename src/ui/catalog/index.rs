//! The catalogue's first screen: the search, and every table by vendor.

use super::compared::use_compared;
use super::finder::Finder;
use super::pieces::Alert;
use crate::catalog::Table;
use crate::select::all_series;
use crate::text::matches_words;
use crate::text::screen::catalog as text;
use crate::ui::prelude::*;

/// By their folder under `catalogs/`. A folder that is not here is headed by its vendor.
const SHELVES: [(&str, Text); 6] = [
    ("marland", text::MARLAND),
    ("vulkan-low", text::VULKAN_LOW),
    ("vulkan-high", text::VULKAN_HIGH),
    ("omega", text::OMEGA),
    ("kaydon", text::KAYDON),
    ("conveyors", crate::text::conveyor::fields::TITLE),
];

#[component]
pub(super) fn Index(
    typed: String,
    /// What was wrong with the link that led here.
    fault: Option<Message>,
) -> impl IntoView {
    let (query, compared) = (search_query(), use_compared());
    query.set(typed);
    use_shell().keep_address(move || Link::to(links::CATALOGUE).with("q", &query.get()));
    view! {
        <div class="page catalog">
            <div class="bar"><h1>{text::CATALOGUE}</h1><LinkTo link=move || compared.link()>{text::COMPARISON}</LinkTo></div>
            {fault.map(|cause| view! { <Alert cause=Arg::Sentences(vec![cause.into(), crate::text::screen::range::MAY_BE_OWN.into()]) /> })}
            <Finder label=text::SEARCH tables=all_series(use_catalog()) query target=links::part />
            <div class="shelves">
                <Each items=move || shelves(&query.get()) key=|shelf| shelf.title.key() let:shelf><ShelfPanel shelf /></Each>
            </div>
        </div>
    }
}

#[derive(Clone, PartialEq)]
struct Shelf {
    title: Text,
    tables: Vec<&'static Table>,
}

fn shelf_of(table: &Table) -> Text {
    let shelf = SHELVES.iter().find(|(folder, _)| table.folder() == *folder);
    shelf.map_or(Text::same(table.vendor), |(_, title)| *title)
}

fn shelves(query: &str) -> Vec<Shelf> {
    let mut shelves: Vec<Shelf> = Vec::new();
    let (catalog, mut series) = (use_catalog(), all_series(use_catalog()));
    series.retain(|table| catalog.place_of(table).is_some());
    series.sort_by_key(|table| catalog.place_of(table));
    // A vendor's other tables go with its series. The standards have none, and always stay.
    let is_left_out =
        |folder| catalog.series().any(|it| it.folder() == folder) && series.iter().all(|it| it.folder() != folder);
    let others = catalog.tables().filter(|table| table.series.is_none() && !is_left_out(table.folder()));
    for table in series.iter().copied().chain(others) {
        let title = shelf_of(table);
        let names: Vec<_> = title.in_each_language().chain(table.title.in_each_language()).collect();
        if matches_words(&names.join(" "), query) {
            match shelves.iter_mut().find(|shelf| shelf.title == title) {
                Some(shelf) => shelf.tables.push(table),
                None => shelves.push(Shelf { title, tables: vec![table] }),
            }
        }
    }
    shelves
}

#[component]
fn ShelfPanel(shelf: Memo<Shelf>) -> impl IntoView {
    let tables = move |of_parts: bool| shelf.get().tables.into_iter().filter(move |it| it.series.is_some() == of_parts);
    let list = move |of_parts: bool| {
        view! {
            <ul>
                <For each=move || tables(of_parts) key=|table| table.id() let:table>
                    <li>
                        <LinkTo link=links::table(table)>{table.marked(table.title)}</LinkTo>
                        {of_parts.then(|| view! { <span class="quiet">{text::part_count(table.rows().len())}</span> })}
                    </li>
                </For>
            </ul>
        }
    };
    view! {
        <section class="panel padded">
            <h2>{shelf.read_untracked().title}</h2>
            {list(true)}
            <Show when=move || tables(false).next().is_some()><h3 class="quiet">{text::OTHER_TABLES}</h3></Show>
            {list(false)}
        </section>
    }
}
