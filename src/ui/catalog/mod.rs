//! The catalogue: its tables, a page for each part, replacements and comparisons.

mod compare;
mod compared;
mod finder;
mod index;
mod offer;
mod part;
mod pieces;
mod replace;
mod table;

pub(crate) use compared::CompareButton;
pub(crate) use finder::{Finder, InstalledPart, InstalledPartFinder};

use super::prelude::*;
use crate::catalog::{Row, Table};
use crate::duty::excerpt;
use crate::select::find_any_parts;
use crate::select::replacement::replaced_as;
use crate::text::screen::catalog as text;

/// Each navigation starts a screen afresh, since the last one may have rewritten the address as the user typed.
#[component]
pub(crate) fn CataloguePage() -> impl IntoView {
    let link = use_shell().link;
    let visit = Memo::new(move |last: Option<&u32>| link.with(|_| last.map_or(0, |last| last + 1)));
    let screen = move |_| Some(link.get()).filter(|link| link.route == links::CATALOGUE).map(screen);
    view! { <Keyed key=move || visit.get().to_string() children=screen /> }
}

fn screen(link: Link) -> AnyView {
    let setting = |key| link.get(key).filter(|value| !value.is_empty()).map(str::to_owned);
    let table = setting("series").and_then(|id| use_catalog().tables().find(|table| table.id() == id));
    let index = |typed: String, fault: Option<Message>| view! { <index::Index typed fault /> }.into_any();
    match (setting("view").as_deref(), setting("part"), setting("series")) {
        (Some("compare"), ..) => view! { <compare::Comparison link /> }.into_any(),
        (view, Some(name), _) => match named(&name, table) {
            Some(part) => match replaced_as(part.table).filter(|_| view == Some("replace")) {
                Some(kind) => view! { <replace::Replacements link kind installed=part /> }.into_any(),
                None => view! { <part::PartPage part /> }.into_any(),
            },
            None => index(name.clone(), Some(text::no_such_part(excerpt(&name)))),
        },
        (_, None, Some(id)) => match table {
            Some(table) => view! { <table::TablePage table sort=setting("sort").unwrap_or_default() /> }.into_any(),
            None => index(String::new(), Some(text::no_such_table(excerpt(&id)))),
        },
        _ => index(setting("q").unwrap_or_default(), None),
    }
}

/// `table` tells apart the sizes that are in two series.
fn named(name: &str, table: Option<&Table>) -> Option<Row> {
    let parts = find_any_parts(use_catalog(), name);
    parts.iter().find(|part| Some(part.table) == table).or(parts.first()).copied()
}
