//! The screens that a first answer does not need. They are a wasm module of their own, fetched once that answer is on show.
//!
//! The build moves there all the code and words that only [`Screens`] leads to. The embedded element never loads it.

use crate::select::later;
use crate::ui::prelude::*;
use crate::ui::{builder, catalog, documents, help, lists, my_range, projects, start};

pub(super) struct Screens {
    pub lists: fn() -> AnyView,
    pub catalog: fn() -> AnyView,
    pub projects: fn() -> AnyView,
    pub help: fn() -> AnyView,
    pub builder: fn() -> AnyView,
    pub my_range: fn() -> AnyView,
    /// Takes the link's `view=`.
    pub document: fn(&'static str) -> AnyView,
    /// Takes the id of a series.
    pub saver: fn(projects::Saver, &'static str) -> AnyView,
    pub saved_selection: fn() -> AnyView,
    pub message_box: fn() -> AnyView,
    pub any_part_finder: fn() -> AnyView,
    pub installed_part_finder: fn() -> AnyView,
}

/// Takes the message box and the search for a part, which come with the screens.
pub(super) type Start = fn(AnyView, Children) -> AnyView;

static START_PAGE: Start = |message, children| view! { <start::StartPage message children /> }.into_any();

// A module of its own, since a link to a calculator does without it, and the start page without the other screens.
later_module!(START, start_page: Start, &START_PAGE);

later_module!(SCREENS, screens: Screens, table());

fn table() -> &'static Screens {
    // A project or the catalogue may ask any calculator.
    later::DRIVES.arrive();
    later::RINGS.arrive();
    later::OWN_SERIES.arrive();
    &Screens {
        lists: || view! { <lists::ListsPage /> }.into_any(),
        catalog: || view! { <catalog::CataloguePage /> }.into_any(),
        projects: || view! { <projects::ProjectsPage /> }.into_any(),
        help: || view! { <help::HelpPage /> }.into_any(),
        my_range: || view! { <my_range::MyRangePage /> }.into_any(),
        builder: || view! { <builder::BuilderPage /> }.into_any(),
        document: |view| view! { <projects::KeepAnswers /><documents::Document view /> }.into_any(),
        saver: |saver, series| view! { <projects::SaveAnswer saver series /> }.into_any(),
        saved_selection: || view! { <projects::SavedSelection /> }.into_any(),
        message_box: || view! { <start::MessageBox /> }.into_any(),
        any_part_finder: || view! { <start::AnyPartFinder /> }.into_any(),
        installed_part_finder: || view! { <catalog::InstalledPartFinder /> }.into_any(),
    }
}

/// One of the screens; until they are here, a line that says so.
#[component]
pub(super) fn Deferred(#[prop(into)] screen: Callback<&'static Screens, AnyView>) -> impl IntoView {
    SCREENS.view(screen, loading_line)
}

/// The same for one that holds rows of the catalogue, and so starts afresh when the range changes.
#[component]
pub(super) fn Renewed(screen: fn(&Screens) -> AnyView) -> impl IntoView {
    let shell = use_shell();
    view! { <Keyed key=move || shell.with_revision("") let:_><Deferred screen /></Keyed> }
}
