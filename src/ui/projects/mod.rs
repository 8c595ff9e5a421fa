//! Projects: their page, and saving to them from a calculator or a list.

mod bill;
mod files;
mod overview;
mod picks;
mod project;
mod reopened;
mod save;
mod state;

pub(crate) use reopened::reopened;
pub(crate) use save::{add_to_project, answer_saver, save_answer};
pub(super) use state::watch_storage;

use crate::project::Project;
use crate::text::screen::projects as text;
use crate::ui::view::prelude::*;

pub(super) const ROUTE: &str = "projects";

/// `#/projects`, with `id=` for one project and `view=bill` for its bill of materials.
pub(super) fn page(shell: Shell) -> View {
    let shown = Memo::new(move |_| {
        let link = shell.link.get();
        let id = link.get("id").filter(|id| state::read(|store| store.library.project(id).is_some()));
        id.map(|id| (id.to_owned(), link.get("view") == Some("bill")))
    });
    let content = live(move || match shown.get() {
        Some((id, true)) => live(move || state::with_project(&id, &|project| bill::bill(shell, project))),
        Some((id, false)) => component(id.clone(), move || project::project(shell, id)),
        None => component("", move || overview::overview(shell)),
    });
    el("div.page projects")
        .child(live(files::trouble))
        .child(content)
        .child(el("p.quiet no-print").child(text::BACK_UP))
        .child(el("div.undo no-print").attr("role", "status").child(live(undo_offer)))
}

fn undo_offer() -> View {
    let Some(name) = state::last_deleted() else { return nothing() };
    let closing = |act: fn()| {
        move |event| {
            browser::focus(&event, "main".to_owned());
            act();
        }
    };
    notice("info")
        .child(el("p").child(text::deleted(name)))
        .child(button(text::UNDO, closing(state::undo)))
        .child(quiet_button("✕", closing(state::forget_deleted)).attr("aria-label", text::DISMISS))
}

fn link_to_project(id: &str) -> Link {
    Link::to(ROUTE).with("id", id)
}

fn name_of(project: &Project) -> Arg {
    if project.name.trim().is_empty() { text::UNNAMED.into() } else { project.name.clone().into() }
}

/// A labelled line of text, reported on each keystroke.
fn text_field(label: Text, name: &'static str, value: &str, typed: impl Fn(String) + 'static) -> View {
    entry(label, input(name, value).on("input", move |event| typed(browser::target_value(&event))))
}

fn input(name: &'static str, value: &str) -> View {
    el("input").attr("name", name).attr("maxlength", "200").attr("autocomplete", "off").prop("value", value)
}

fn entry(label: Text, control: View) -> View {
    el("label.entry").child(el("span").child(label)).child(control)
}

fn read_quantity(typed: &str) -> Option<usize> {
    typed.trim().parse().ok().filter(|quantity| (1..=crate::project::MAX_QUANTITY).contains(quantity))
}

/// The field, and its error if what is typed is not a quantity.
fn quantity_field(value: &str, typed: impl Fn(String) + 'static) -> [View; 2] {
    let is_wrong = read_quantity(value).is_none();
    let control = input("quantity", value)
        .attr("inputmode", "numeric")
        .attr_if(is_wrong, "aria-invalid", "true")
        .on("input", move |event| typed(browser::target_value(&event)));
    let error = is_wrong.then(|| problem(text::bad_quantity(crate::project::MAX_QUANTITY).into()));
    [entry(crate::text::project::QUANTITY, control).attr("data-narrow", ""), error.unwrap_or_else(nothing)]
}

fn problem(cause: Arg) -> View {
    el("p.error").attr("role", "alert").child(cause)
}
