//! A wasm module that is fetched when it is first needed, and what stands in for its views until then.

use super::{Button, Keyed, Notice};
use crate::text::screen::frame as text;
use crate::ui::state::Shared;
use leptos::prelude::*;
use std::pin::Pin;

/// Gives the module's table of views, or nothing if it did not come.
pub(crate) type Fetch<T> = fn() -> Pin<Box<dyn Future<Output = Option<&'static T>>>>;

/// Declares a [`Download`] of the wasm module `$module`, which holds all the code that only `$table` leads to.
macro_rules! later_module {
    ($download:ident, $module:ident: $type:ty, $table:expr) => {
        pub(super) static $download: std::sync::LazyLock<Download<$type>> = std::sync::LazyLock::new(|| {
            #[cfg(feature = "split")]
            #[wasm_split_helpers::wasm_split($module, fallible)]
            fn $module() -> Result<&'static $type, wasm_split_helpers::SplitLoaderError> {
                Ok($table)
            }

            #[cfg(not(feature = "split"))]
            async fn $module() -> Result<&'static $type, std::convert::Infallible> {
                Ok($table)
            }

            Download::new(|| Box::pin(async { $module().await.ok() }))
        });
    };
}
pub(crate) use later_module;

#[derive(Clone, Copy)]
enum Progress<Views> {
    NotAsked,
    Loading,
    Failed,
    Loaded(Views),
}

pub(crate) struct Download<T: 'static> {
    fetch: Fetch<T>,
    progress: Shared<ArcRwSignal<Progress<&'static T>>>,
}

impl<T: Sync> Download<T> {
    pub fn new(fetch: Fetch<T>) -> Self {
        Self { fetch, progress: Shared(ArcRwSignal::new(Progress::NotAsked)) }
    }

    /// Fetches the module, unless it is here or on its way, then calls `ended` whether or not it came.
    pub fn start(&'static self, ended: Box<dyn FnOnce()>) {
        if matches!(self.progress.get_untracked(), Progress::Loading | Progress::Loaded(_)) {
            return ended();
        }
        self.progress.set(Progress::Loading);
        js_sys::futures::spawn_local(async move {
            let views = self.fetch().await;
            self.progress.set(views.map_or(Progress::Failed, Progress::Loaded));
            ended();
        });
    }

    /// The module's table once it is here, or nothing if it did not come.
    pub async fn fetch(&self) -> Option<&'static T> {
        (self.fetch)().await
    }

    /// One of the module's views, with `waiting` in its place while the module is on its way.
    pub fn view(&'static self, pick: Callback<&'static T, AnyView>, waiting: fn() -> AnyView) -> AnyView {
        let fetch = move || self.start(Box::new(|| {}));
        fetch();
        let stage = move || match self.progress.get() {
            Progress::NotAsked | Progress::Loading => "loading".to_owned(),
            Progress::Failed => "failed".to_owned(),
            Progress::Loaded(_) => "loaded".to_owned(),
        };
        let content = move |_| match self.progress.get() {
            Progress::Loaded(views) => pick.run(views),
            Progress::Failed => view! {
                <Notice tone="fail" attr:role="alert">
                    <p>{text::NOT_DOWNLOADED}</p>
                    <Button on_click=fetch>{text::TRY_AGAIN}</Button>
                </Notice>
            }
            .into_any(),
            Progress::NotAsked | Progress::Loading => waiting(),
        };
        view! { <Keyed key=stage children=content /> }.into_any()
    }
}

pub(crate) fn loading_line() -> AnyView {
    view! { <p class="quiet" role="status" data-loading="">{text::LOADING}</p> }.into_any()
}
