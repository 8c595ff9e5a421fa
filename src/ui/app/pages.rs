//! Which page an address opens.

use super::deferred::{Deferred, Renewed, START, Screens, Start};
use crate::duty::{Kind, excerpt};
use crate::text::screen::{self, frame as text};
use crate::ui::calculator::Calculator;
use crate::ui::prelude::*;
use crate::ui::results::WithMethods;

/// A page other than a calculator.
pub(super) struct Page {
    pub route: &'static str,
    pub title: Text,
    pub place: Place,
    /// Runs once for each visit. The page follows `shell.link` itself while the route stays the same.
    pub view: fn(&Screens) -> AnyView,
}

/// Where the link to a page stands.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Place {
    /// After the calculators.
    Navigation,
    /// Beside the language and the units.
    Corner,
    Footer,
}

pub(super) static PAGES: &[Page] = &[
    Page { route: links::LISTS, title: screen::lists::TITLE, place: Place::Navigation, view: |it| (it.lists)() },
    Page {
        route: links::CATALOGUE,
        title: screen::catalog::CATALOGUE,
        place: Place::Navigation,
        view: |it| (it.catalog)(),
    },
    Page {
        route: links::PROJECTS,
        title: screen::projects::PROJECTS,
        place: Place::Navigation,
        view: |it| (it.projects)(),
    },
    Page { route: links::HELP, title: screen::help::HELP, place: Place::Corner, view: |it| (it.help)() },
    Page { route: links::RANGE, title: screen::my_range::MY_RANGE, place: Place::Footer, view: |it| (it.my_range)() },
    Page {
        route: crate::ui::builder::ROUTE,
        title: screen::embed::EMBED,
        place: Place::Footer,
        view: |it| (it.builder)(),
    },
];

/// A calculator's documents, by their `view=`.
static DOCUMENTS: [(&str, Text); 3] = [
    (links::SHEET, screen::documents::SHEET),
    (links::CARD, screen::report::FITTERS_CARD),
    (links::QUESTIONNAIRE, screen::results::REQUEST_A_QUOTE),
];

/// The start page has the empty route.
pub(super) fn exists(link: &Link) -> bool {
    link.route.is_empty() || Kind::from_id(&link.route).is_some() || PAGES.iter().any(|page| page.route == link.route)
}

/// Whether the link opens the start page, or a calculator's form and answers, and nothing more.
pub(super) fn does_without_screens(link: &Link) -> bool {
    link.route.is_empty() || Kind::from_id(&link.route).is_some() && link.get("view").or(link.get("saved")).is_none()
}

/// That of the document, if one is open, and that of the page.
pub(super) fn titles(link: &Link) -> Vec<Text> {
    let route = link.route.as_str();
    if route.is_empty() {
        return vec![screen::start::HEADLINE];
    }
    let document = DOCUMENTS.iter().find(|(view, _)| link.get("view") == Some(view)).map(|(_, title)| *title);
    let page = PAGES.iter().find(|page| page.route == route).map(|page| page.title);
    let page = page.or(Kind::from_id(route).map(|kind| kind.form().title)).unwrap_or(text::NO_SUCH_PAGE);
    document.into_iter().chain([page]).collect()
}

#[component]
pub(super) fn CurrentPage() -> impl IntoView {
    let shell = use_shell();
    let page = |route: String| match (Kind::from_id(&route), PAGES.iter().find(|page| page.route == route)) {
        (Some(kind), _) => view! { <WithMethods kind><CalculatorPage kind /></WithMethods> }.into_any(),
        (_, Some(page)) if route == links::RANGE => view! { <Deferred screen=page.view /> }.into_any(),
        (_, Some(page)) => view! { <Renewed screen=page.view /> }.into_any(),
        _ if route.is_empty() => START.view(Callback::new(start_page), loading_line),
        _ => view! { <NotFound route /> }.into_any(),
    };
    view! { <Keyed key=move || shell.link.with(|link| link.route.clone()) children=page /> }
}

fn start_page(page: &Start) -> AnyView {
    let message = view! { <Deferred screen=|it: &'static Screens| (it.message_box)() /> }.into_any();
    page(message, Box::new(|| view! { <Renewed screen=|it| (it.any_part_finder)() /> }.into_any()))
}

/// The calculator or one of its documents, which share one session.
#[component]
fn CalculatorPage(kind: Kind) -> impl IntoView {
    let session = Session::of_calculator(kind).provide();
    let screen = move |view: String| match DOCUMENTS.iter().find(|(known, _)| *known == view) {
        Some(&(view, _)) => view! {
            <Keyed key=move || session.shell.with_revision("") let:_>
                <Deferred screen=move |it: &'static Screens| (it.document)(view) />
            </Keyed>
        }
        .into_any(),
        None => view! { <Calculator /> }.into_any(),
    };
    view! { <Keyed key=move || session.setting("view").unwrap_or_default() children=screen /> }
}

#[component]
fn NotFound(route: String) -> impl IntoView {
    view! { <div class="page"><h1>{text::NO_SUCH_PAGE}</h1><p role="alert">{text::unknown_page(excerpt(&route))}</p></div> }
}
