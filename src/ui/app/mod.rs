//! The app in `index.html`: its frame, its pages, and what it adds to a calculator.

mod arrival;
mod deferred;
mod header;
mod pages;
mod preferences;
mod slots;
mod update;

pub use update::report_release;

use super::browser::history;
use super::prelude::*;
use super::results::fetch_methods;
use super::state::{APP_RANGE, Origin, provide_lasting, provide_recent_drafts};
use crate::duty::Kind;
use crate::js::language;
use crate::text::screen::frame as text;
use crate::units::Format;
use header::{Footer, Header};
use pages::CurrentPage;
use preferences::LanguageBanner;
use std::cell::Cell;
use std::rc::Rc;
use std::time::Duration;
use update::UpdateBanner;
use wasm_bindgen::JsValue;
use web_sys::Element;

const WAIT_FOR_MODULE: Duration = Duration::from_secs(2);

/// Replaces the static frame in `container` with the app.
pub fn start_app(container: &Element) {
    // A short wait for a later module spares a flash of the bare frame. A slow one must not hold up the rest of the app.
    let unmounted = Rc::new(Cell::new(Some(container.clone())));
    let mount_once = move || unmounted.take().into_iter().for_each(mount);
    set_timeout(Box::new(mount_once.clone()) as Box<dyn FnOnce()>, WAIT_FOR_MODULE);
    arrival::resume();
    let link = arrival::current_link();
    if pages::does_without_screens(&link) {
        let start: Box<dyn FnOnce()> = Box::new(move || {
            mount_once();
            browser::after_paint(|| {
                deferred::SCREENS.start(Box::new(|| {}));
                fetch_small_modules();
            });
        });
        match Kind::from_id(&link.route) {
            Some(kind) => fetch_methods(kind, start),
            None => deferred::START.start(start),
        }
    } else {
        fetch_small_modules();
        deferred::SCREENS.start(Box::new(mount_once));
    }
}

/// What came of the user's `own` range or of the `site`'s: its `file` as text, or a `fault`, or neither if there is none.
pub fn take_range(origin: &str, file: JsValue, fault: String, done: js_sys::Function) {
    let origin = if origin == "own" { Origin::Own } else { Origin::Site };
    super::results::receive_range(APP_RANGE.clone(), super::ranges::Arrival { origin, file, fault }, done);
}

/// Not left until they are needed, when the signal may be gone.
fn fetch_small_modules() {
    deferred::START.start(Box::new(|| {}));
    Kind::ALL.iter().for_each(|kind| fetch_methods(*kind, Box::new(|| {})));
}

fn mount(container: Element) {
    container.set_text_content(None);
    browser::mount(&container.clone(), move || view! { <App container /> }).forget();
}

#[component]
fn App(container: Element) -> impl IntoView {
    let link = arrival::current_link();
    let format = link.format(preferences::format());
    let shell = Shell::provide(&container, Format { locale: language::regional(format.locale), ..format }, link, false);
    provide_recent_drafts();
    provide_lasting();
    provide_context(slots::SLOTS);
    let main = NodeRef::new();
    browser::listen("hashchange", move |_| navigate(shell, main));
    arrival::remember_place(shell);
    browser::effect_now(move || describe_document(shell));
    view! {
        <div class="frame app">
            <Button on_click=move || browser::focus(main) attr:class="skip">{text::SKIP}</Button>
            <Header />
            <main tabindex="-1" node_ref=main>
                <UpdateBanner />
                <LanguageBanner />
                <super::results::RangeNotices />
                <CurrentPage />
            </main>
            <Footer />
        </div>
    }
}

fn navigate(shell: Shell, main: NodeRef<html::Main>) {
    let link = arrival::current_link();
    let format = shell.format.get_untracked();
    // Back must not undo a choice of language or units made since.
    let format = if history::is_revisit() { format } else { link.format(format) };
    language::switch(format.locale, move |locale| show(shell, link, Format { locale, ..format }, main));
}

fn show(shell: Shell, link: Link, format: Format, main: NodeRef<html::Main>) {
    if format != shell.format.get_untracked() {
        shell.format.set(format);
    }
    let is_another_screen = |old: &Link| {
        old.route != link.route
            || ["view", "part", "series", "position"].iter().any(|key| old.get(key) != link.get(key))
    };
    if shell.link.with_untracked(is_another_screen) {
        window().scroll_to_with_x_and_y(0.0, 0.0);
    }
    shell.link.set(link);
    // The link that was followed may have gone with its screen.
    browser::next_frame(move || {
        if let Some(main) =
            main.get_untracked().filter(|_| document().active_element() == document().body().map(Into::into))
        {
            let options = web_sys::FocusOptions::new();
            options.set_prevent_scroll(true);
            _ = main.focus_with_options(&options);
        }
    });
}

fn describe_document(shell: Shell) {
    let locale = shell.format.get().locale;
    document().document_element().map(|root| root.set_attribute("lang", locale.tag()));
    let titles = shell.link.with(pages::titles).into_iter().map(|title| title.get(locale));
    document().set_title(&titles.chain(["Shaftwise"]).collect::<Vec<_>>().join(" · "));
}
