//! The list page. The worker holds the list and words what is shown; these components only draw it.

mod controls;
mod earlier;
mod kept;
mod results;
mod start;
mod table;
mod worker;

use super::prelude::*;
use crate::list_messages::{FileType, Setup, Task};
use crate::text::screen::lists as text;
use wasm_bindgen::JsCast;
use web_sys::DragEvent;
use worker::{Progress, use_list};

#[component]
pub(crate) fn ListsPage() -> impl IntoView {
    let (list, page) = (use_list(), NodeRef::new());
    // Anywhere on the page, or a file that misses the mark would make the browser leave the app to show it.
    browser::listen("dragover", |event| event.prevent_default());
    browser::listen("drop", move |event| {
        if let Some(file) = event.unchecked_ref::<DragEvent>().data_transfer().and_then(|it| it.files()?.get(0)) {
            event.prevent_default();
            list.open_file(&file);
        }
    });
    // The control that opened or closed the list has gone with its screen.
    let is_open = Memo::new(move |_| list.setup.with(Option::is_some));
    let shown = Memo::new(move |_| list.current.get().map(|it| it.id));
    Effect::watch(move || shown.get(), move |_, _, _| browser::focus(page), false);
    let outcome =
        move || Arg::from(list.results.with(|it| it.as_ref().map(|it| it.announcement.clone())).unwrap_or_default());
    view! {
        <div class="page lists" tabindex="-1" node_ref=page>
            {move || list.failure.get().map(|cause| view! { <Notice tone="fail" attr:role="alert">{cause}</Notice> })}
            <Announcement words=outcome />
            <Present value=list.setup let:setup><ListScreen setup page /></Present>
            <Show when=move || !is_open.get()><start::Start /></Show>
        </div>
    }
}

#[component]
fn ListScreen(setup: Memo<Setup>, page: NodeRef<html::Div>) -> impl IntoView {
    let list = use_list();
    // Another list starts with its own folds open.
    let questions = move |_: String| view! { <controls::Questions setup /> }.into_any();
    view! {
        <div class="stack">
            <div class="bar">
                <h1>{move || list.current.get().map(|it| it.title())}</h1>
                <div class="actions">
                    <Button look="primary" on_click=move || list.download(Task::Export(FileType::Xlsx))>{text::EXPORT}</Button>
                    <Button on_click=move || list.download(Task::Export(FileType::Csv))>"CSV"</Button>
                    <Button on_click=move || list.close()>{text::ANOTHER}</Button>
                </div>
            </div>
            <earlier::Precedent on_taken=move || browser::focus(page) />
            <Keyed key=move || list.current.get().map(|it| it.id).unwrap_or_default() children=questions />
            <Working />
            <Present value=list.results let:results><results::ResultsPanel results /></Present>
            <earlier::Keeping />
        </div>
    }
}

#[component]
fn Working() -> impl IntoView {
    let list = use_list();
    let share = move || match list.progress()? {
        Progress::Share(share) => Some(share),
        Progress::Unknown => None,
    };
    view! {
        <Show when=move || list.progress().is_some()>
            <div class="working panel padded">
                <span role="status">{text::WORKING}</span>
                <progress class:known=move || share().is_some() value=share aria-label=text::WORKING></progress>
                <Button on_click=move || list.cancel()>{text::CANCEL}</Button>
            </div>
        </Show>
    }
}
