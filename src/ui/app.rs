//! The app in `index.html`: its frame, its address and its preferences.

use super::prelude::*;
use super::view::Root;
use super::{deferred, documents, header, pages};
use crate::js::language;
use crate::text::is_loaded;
use crate::text::screen::frame as text;
use crate::units::{Format, Locale};
use js_sys::Function;
use leptos::mount::mount_to_renderer;
use leptos::prelude::{ArcTrigger, Notify, document, window};
use std::cell::RefCell;
use web_sys::Element;

/// Holds the query of a link, such as `lang=pt-BR&units=metric`.
const PREFERENCES: &str = "shaftwise.preferences";

thread_local! {
    static UPDATE: (RefCell<Option<Function>>, ArcTrigger) = Default::default();
}

/// Replaces the static frame in `container` with the app.
pub fn start_app(container: &Element) {
    let container = container.clone();
    if pages::is_plain_calculator(&Link::parse(&browser::fragment())) {
        mount(&container);
        // Not left until it is needed, when the signal may be gone.
        browser::after_paint(|| deferred::load(Box::new(|| {})));
    } else {
        deferred::load(Box::new(move || mount(&container)));
    }
}

fn mount(container: &Element) {
    container.set_text_content(None);
    let host = container.clone();
    let app = move || {
        let link = Link::parse(&browser::fragment());
        let format = link.format(preferred_format());
        let shell = Shell::new(&host, Format { locale: language::regional(format.locale), ..format }, link, false);
        browser::listen(&window(), "hashchange", move |_| navigate(shell));
        browser::listen(&window(), "pagehide", |_| super::calculator::store_drafts());
        browser::effect(move || describe_document(shell));
        Root { view: frame(shell), format: shell.format }
    };
    mount_to_renderer(container, app).forget();
}

/// Tells the user that a new release is ready; `apply` switches to it.
pub fn offer_update(apply: Function) {
    UPDATE.with(|(waiting, changed)| {
        waiting.replace(Some(apply));
        changed.notify();
    });
}

fn frame(shell: Shell) -> View {
    let skip = button(text::SKIP, |event| browser::focus(&event, "main".to_owned())).attr("class", "skip");
    let page = el("main")
        .attr("tabindex", "-1")
        .child(live(update_banner))
        .child(live(move || language_banner(shell)))
        .child(pages::current(shell));
    el("div.frame app").child(skip).child(header::header(shell)).child(page).child(header::footer())
}

fn update_banner() -> View {
    let waiting = UPDATE.with(|(waiting, changed)| {
        changed.track();
        waiting.borrow().clone()
    });
    let Some(apply) = waiting else { return nothing() };
    let update =
        primary_button(text::UPDATE, move |_| _ = apply.call0(&Default::default())).attr("data-action", "update");
    notice("info").attr("role", "status").child(el("p").child(text::UPDATE_READY)).child(update)
}

/// While the words on show are another language's than the one chosen.
fn language_banner(shell: Shell) -> View {
    let locale = shell.format.get().locale;
    if is_loaded(locale) {
        return nothing();
    }
    let retry = button(text::TRY_AGAIN, move |_| choose_language(shell, locale));
    notice("fail").attr("role", "alert").child(el("p").child(text::language_not_downloaded(locale.name()))).child(retry)
}

fn navigate(shell: Shell) {
    let link = Link::parse(&browser::fragment());
    let format = shell.format.get_untracked();
    // Back must not undo a choice of language or units made since.
    let format = if browser::is_revisit() { format } else { link.format(format) };
    language::switch(format.locale, move |locale| show(shell, link, Format { locale, ..format }));
}

fn show(shell: Shell, link: Link, format: Format) {
    if format != shell.format.get_untracked() {
        shell.format.set(format);
    }
    if shell.link.with_untracked(|old| {
        ["view", "part", "series"].iter().any(|key| old.get(key) != link.get(key)) || old.route != link.route
    }) {
        window().scroll_to_with_x_and_y(0.0, 0.0);
    }
    shell.link.set(link);
    browser::recover_focus();
}

fn describe_document(shell: Shell) {
    let locale = shell.format.get().locale;
    document().document_element().map(|root| root.set_attribute("lang", locale.tag()));
    let (view, page) = shell.link.with(|link| (documents::title(link.get("view")), pages::title(&link.route)));
    let titles: Vec<_> = view.into_iter().chain([page]).map(|title| title.get(locale)).chain(["Shaftwise"]).collect();
    document().set_title(&titles.join(" · "));
}

fn preferred_format() -> Format {
    let stored = browser::storage().and_then(|storage| storage.get_item(PREFERENCES).ok().flatten());
    Link::parse(&["?", &stored.unwrap_or_default()].concat()).format(language::preferred().into())
}

pub(super) fn choose_language(shell: Shell, locale: Locale) {
    language::switch(locale, move |locale| choose_format(shell, Format { locale, ..shell.format.get_untracked() }));
}

/// The user's own choice, which outlasts the visit. A link's language does not.
pub(super) fn choose_format(shell: Shell, format: Format) {
    shell.format.set(format);
    let fragment = Link::default().with_format(format).fragment();
    browser::storage().map(|storage| storage.set_item(PREFERENCES, fragment.trim_start_matches("#/?")));
}
