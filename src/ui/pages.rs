//! Which page an address opens.

use super::deferred::{Screens, deferred};
use super::prelude::*;
use super::{calculator, projects};
use crate::duty::Kind;
use crate::text::screen::catalog::CATALOGUE;
use crate::text::screen::frame as text;

/// A page other than a calculator.
pub(super) struct Page {
    pub route: &'static str,
    pub title: Text,
    pub place: Place,
    /// Runs once for each visit. The page follows `shell.link` itself while the route stays the same.
    pub view: fn(&Screens) -> fn(Shell) -> View,
}

/// Where the link to a page stands.
#[derive(PartialEq)]
pub(super) enum Place {
    Navigation,
    Footer,
}

pub(super) static PAGES: &[Page] = &[
    Page {
        route: "lists",
        title: crate::text::screen::lists::TITLE,
        place: Place::Navigation,
        view: |screens| screens.lists,
    },
    Page {
        route: super::catalog::links::ROUTE,
        title: CATALOGUE,
        place: Place::Navigation,
        view: |screens| screens.catalog,
    },
    Page {
        route: projects::ROUTE,
        title: crate::text::screen::projects::PROJECTS,
        place: Place::Navigation,
        view: |screens| screens.projects,
    },
    Page {
        route: super::builder::ROUTE,
        title: crate::text::screen::embed::EMBED,
        place: Place::Footer,
        view: |screens| screens.builder,
    },
];

/// The app opens on the first calculator.
pub(super) fn route_of(link: &Link) -> String {
    if link.route.is_empty() { Kind::Backstop.id().to_owned() } else { link.route.clone() }
}

/// Whether the link opens a calculator's form and answers, and nothing more.
pub(super) fn is_plain_calculator(link: &Link) -> bool {
    Kind::from_id(&route_of(link)).is_some() && link.get("view").or(link.get("saved")).is_none()
}

pub(super) fn title(route: &str) -> Text {
    let route = route_of(&Link::to(route));
    let page = PAGES.iter().find(|page| page.route == route).map(|page| page.title);
    page.or(Kind::from_id(&route).map(|kind| kind.form().title)).unwrap_or(text::NO_SUCH_PAGE)
}

pub(super) fn current(shell: Shell) -> View {
    live(move || {
        let route = shell.link.with(route_of);
        component(route.clone(), move || match (Kind::from_id(&route), PAGES.iter().find(|page| page.route == route)) {
            (Some(kind), _) => calculator::page(shell, kind),
            (_, Some(page)) => deferred(move |screens| component("", move || (page.view)(screens)(shell))),
            _ => not_found(&route),
        })
    })
}

fn not_found(route: &str) -> View {
    let cause = text::unknown_page(crate::duty::excerpt(route));
    el("div.page").child(el("h1").child(text::NO_SUCH_PAGE)).child(el("p").attr("role", "alert").child(cause))
}
