//! The screens that a first answer does not need. They are a second wasm module, fetched once that answer is on show.
//!
//! The build moves there all the code and words that only [`Screens`] leads to. The embedded element never loads it.

use super::calculator::Session;
use super::documents::Contact;
use super::prelude::*;
use super::{builder, catalog, documents, lists, projects};
use crate::text::screen::frame as text;
use leptos::prelude::{ArcTrigger, Notify};
use std::cell::Cell;
use wasm_split_helpers::{SplitLoaderError, wasm_split};

pub(crate) struct Screens {
    pub lists: fn(Shell) -> View,
    pub catalog: fn(Shell) -> View,
    pub projects: fn(Shell) -> View,
    pub builder: fn(Shell) -> View,
    pub document: fn(Session, Contact, &str) -> View,
    pub saver: fn(Session, &'static str) -> View,
    pub reopened: fn(Session) -> View,
}

#[wasm_split(screens, fallible)]
fn screens() -> Result<&'static Screens, SplitLoaderError> {
    projects::watch_storage();
    Ok(&Screens {
        lists: lists::page,
        catalog: catalog::page,
        projects: projects::page,
        builder: builder::page,
        document: documents::document,
        saver: projects::answer_saver,
        reopened: projects::reopened,
    })
}

#[derive(Clone, Copy, Default)]
enum Progress {
    #[default]
    NotAsked,
    Loading,
    Failed,
    Loaded(&'static Screens),
}

thread_local! {
    static PROGRESS: (Cell<Progress>, ArcTrigger) = Default::default();
}

fn progress() -> Progress {
    PROGRESS.with(|(progress, _)| progress.get())
}

fn report(now: Progress) {
    PROGRESS.with(|(progress, changed)| {
        progress.set(now);
        changed.notify();
    });
}

/// Fetches the module, unless it is here or on its way, then calls `ended` whether or not it came.
pub(super) fn load(ended: Box<dyn FnOnce()>) {
    if matches!(progress(), Progress::Loading | Progress::Loaded(_)) {
        return ended();
    }
    report(Progress::Loading);
    js_sys::futures::spawn_local(async move {
        report(screens().await.map_or(Progress::Failed, Progress::Loaded));
        ended();
    });
}

/// One of the screens; until they are here, a line that says so.
pub(crate) fn deferred(screen: impl Fn(&'static Screens) -> View + 'static) -> View {
    #[inline(never)]
    fn show(screen: Box<dyn Fn(&'static Screens) -> View>) -> View {
        let fetch = || load(Box::new(|| {}));
        fetch();
        live(move || match progress() {
            Progress::Loaded(screens) => screen(screens),
            waiting => {
                PROGRESS.with(|(_, changed)| changed.track());
                if !matches!(waiting, Progress::Failed) {
                    return el("p.quiet").attr("role", "status").child(text::LOADING);
                }
                let retry = button(text::TRY_AGAIN, move |_| fetch());
                notice("fail").attr("role", "alert").child(el("p").child(text::NOT_DOWNLOADED)).child(retry)
            }
        })
    }
    show(Box::new(screen))
}
