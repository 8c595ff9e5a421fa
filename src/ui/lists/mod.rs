//! The list page. The worker holds the list and words what is shown; these components only draw it.

mod controls;
mod data;
mod results;
mod start;
mod store;

use crate::text::screen::lists as text;
use crate::ui::view::prelude::*;
use store::Slot;
use wasm_bindgen::JsValue;

pub(super) fn page(shell: Shell) -> View {
    browser::effect(move || store::set_format(shell.format.get()));
    // Anywhere on the page, or a file that misses the mark would make the browser leave the app to show it.
    let window = leptos::prelude::window();
    browser::listen(&window, "dragover", |event| event.prevent_default());
    browser::listen(&window, "drop", |event| start::open_first(&event, "dataTransfer"));
    let outcome = announcement(|| store::get(Slot::Results).text("announcement").into());
    el("div.page lists").child(live(failure)).child(outcome).child(live(|| {
        if store::get(Slot::Setup).is_some() {
            component(store::get(Slot::Name).words(), open_list)
        } else {
            start::start()
        }
    }))
}

fn failure() -> View {
    let failure = store::get(Slot::Failure);
    let cause = if failure.words().is_empty() { text::BROKEN.into() } else { Arg::from(failure.words()) };
    if failure.is_some() { notice("fail").attr("role", "alert").child(cause) } else { nothing() }
}

fn open_list() -> View {
    browser::recover_focus();
    let groups = store::get(Slot::Setup).list("groups");
    let asking = groups.iter().filter(|group| group.get("asks").0.is_truthy());
    let open = RwSignal::new(asking.map(|group| group.text("id")).collect());
    let export = |file_type: &'static str| move |_| store::work(&["export".into(), file_type.into()]);
    let actions = el("div.actions")
        .child(primary_button(text::EXPORT, export("xlsx")))
        .child(button("CSV", export("csv")))
        .child(button(text::ANOTHER, close));
    el("div.stack")
        .child(el("div.bar").child(el("h1").child(store::get(Slot::Name).words())).child(actions))
        .child(live(move || controls::setup(open)))
        .child(live(progress))
        .child(live(results::results))
}

fn close(event: web_sys::Event) {
    browser::focus(&event, "main".to_owned());
    store::close();
}

/// A bar with no value while a file is being read or written.
fn progress() -> View {
    let progress = store::get(Slot::Progress);
    if !progress.is_some() {
        return nothing();
    }
    let bar = match progress.0.as_f64() {
        Some(share) => el("progress.known").prop("value", JsValue::from(share)),
        None => el("progress"),
    };
    el("div.working panel padded")
        .child(el("span").attr("role", "status").child(text::WORKING))
        .child(bar.attr("aria-label", text::WORKING))
        .child(button(text::CANCEL, close))
}
