//! The screens that a first answer does not need. They are a second wasm module, fetched once that answer is on show.
//!
//! The build moves there all the code and words that only [`Screens`] leads to. The embedded element never loads it.

use crate::text::screen::frame as text;
use crate::ui::prelude::*;
use crate::ui::{builder, catalog, documents, help, lists, projects};

pub(super) struct Screens {
    pub lists: fn() -> AnyView,
    pub catalog: fn() -> AnyView,
    pub projects: fn() -> AnyView,
    pub help: fn() -> AnyView,
    pub builder: fn() -> AnyView,
    /// Takes the link's `view=`.
    pub document: fn(&'static str) -> AnyView,
    /// Takes the id of a series.
    pub saver: fn(projects::Saver, &'static str) -> AnyView,
    pub saved_selection: fn() -> AnyView,
}

#[cfg(feature = "split")]
#[wasm_split_helpers::wasm_split(screens, fallible)]
fn fetch_screens() -> Result<&'static Screens, wasm_split_helpers::SplitLoaderError> {
    Ok(screens())
}

#[cfg(not(feature = "split"))]
async fn fetch_screens() -> Result<&'static Screens, std::convert::Infallible> {
    Ok(screens())
}

fn screens() -> &'static Screens {
    &Screens {
        lists: || view! { <lists::ListsPage /> }.into_any(),
        catalog: || view! { <catalog::CataloguePage /> }.into_any(),
        projects: || view! { <projects::ProjectsPage /> }.into_any(),
        help: || view! { <help::HelpPage /> }.into_any(),
        builder: || view! { <builder::BuilderPage /> }.into_any(),
        document: |view| view! { <projects::KeepAnswers /><documents::Document view /> }.into_any(),
        saver: |saver, series| view! { <projects::SaveAnswer saver series /> }.into_any(),
        saved_selection: || view! { <projects::SavedSelection /> }.into_any(),
    }
}

#[derive(Clone, Copy)]
enum Progress {
    NotAsked,
    Loading,
    Failed,
    Loaded(&'static Screens),
}

thread_local! {
    /// The download may start before the app is mounted.
    static PROGRESS: ArcRwSignal<Progress> = ArcRwSignal::new(Progress::NotAsked);
}

/// Fetches the module, unless it is here or on its way, then calls `ended` whether or not it came.
pub(super) fn load(ended: Box<dyn FnOnce()>) {
    let progress = PROGRESS.with(Clone::clone);
    if matches!(progress.get_untracked(), Progress::Loading | Progress::Loaded(_)) {
        return ended();
    }
    progress.set(Progress::Loading);
    js_sys::futures::spawn_local(async move {
        progress.set(fetch_screens().await.map_or(Progress::Failed, Progress::Loaded));
        ended();
    });
}

/// One of the screens; until they are here, a line that says so.
#[component]
pub(super) fn Deferred(#[prop(into)] screen: Callback<&'static Screens, AnyView>) -> impl IntoView {
    let (fetch, progress) = (|| load(Box::new(|| {})), PROGRESS.with(Clone::clone));
    fetch();
    let stage = progress.clone();
    let stage = move || match stage.get() {
        Progress::NotAsked | Progress::Loading => "loading".to_owned(),
        Progress::Failed => "failed".to_owned(),
        Progress::Loaded(_) => "loaded".to_owned(),
    };
    let content = move |_| match progress.get() {
        Progress::Loaded(screens) => screen.run(screens),
        Progress::Failed => view! {
            <Notice tone="fail" attr:role="alert">
                <p>{text::NOT_DOWNLOADED}</p>
                <Button on_click=fetch>{text::TRY_AGAIN}</Button>
            </Notice>
        }
        .into_any(),
        _ => view! { <p class="quiet" role="status">{text::LOADING}</p> }.into_any(),
    };
    view! { <Keyed key=stage children=content /> }
}
