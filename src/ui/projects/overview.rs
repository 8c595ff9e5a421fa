//! The list of projects.

use super::{files, link_to_project, name_of, state};
use crate::project::{Change, Project};
use crate::text::{document::labelled, screen::projects as text};
use crate::ui::view::prelude::*;
use web_sys::Event;

pub(super) fn overview(shell: Shell) -> View {
    let said = RwSignal::new(None);
    let create = move |event: Event| {
        let id = state::new_id();
        state::add(Project { id: id.clone(), name: String::new(), selections: Vec::new() });
        // At once, so that the name is there to be focused.
        shell.link.set(link_to_project(&id));
        shell.go(&link_to_project(&id));
        browser::focus(&event, "[name=project]".to_owned());
    };
    live(move || {
        let rows: Vec<_> = state::read(|store| store.library.projects.iter().map(|it| row(shell, it)).collect());
        let actions = el("div.actions")
            .child(primary_button(text::NEW_PROJECT, create))
            .child(files::import_button(shell, said))
            .maybe((!rows.is_empty()).then(files::export_all));
        let is_missing = shell.link.with(|link| link.get("id").is_some_and(|id| state::project(id).is_none()));
        let said = said.get().or(is_missing.then(|| ("consult", text::NO_SUCH_PROJECT.into())));
        el("div.stack")
            .child(el("div.bar").child(el("h1").child(text::PROJECTS)).child(actions))
            .maybe(said.map(|(tone, words)| notice(tone).attr("role", "alert").child(words)))
            .child(super::project::panel(rows))
    })
}

fn row(shell: Shell, project: &Project) -> View {
    let name = el("h2").child(link_to(&link_to_project(&project.id), name_of(project)));
    el("li.project")
        .child(el("div").child(name).child(el("p.quiet").child(text::selections(project.selections.len()))))
        .child(el("div.actions").children(actions(shell, project)))
}

/// Export, duplicate and delete. Each ends on the list of projects, where its effect can be seen.
pub(super) fn actions(shell: Shell, project: &Project) -> [View; 3] {
    let action = |label: Text, act: fn(Shell, Project, &Event)| {
        let id = project.id.clone();
        quiet_button(label, move |event| state::project(&id).into_iter().for_each(|it| act(shell, it, &event)))
            .attr("title", labelled(label.into(), name_of(project)))
    };
    [action(text::EXPORT, export), action(text::DUPLICATE, duplicate), action(text::DELETE, delete)]
}

fn export(shell: Shell, project: Project, _: &Event) {
    files::export(&name_of(&project).render(shell.format.get_untracked()), &[project]);
}

fn duplicate(shell: Shell, project: Project, _: &Event) {
    let format = shell.format.get_untracked();
    let name = text::copy_of(name_of(&project).render(format)).render(format);
    state::add(Project { id: state::new_id(), name, ..project });
    shell.go(&Link::to(super::ROUTE));
}

fn delete(shell: Shell, project: Project, event: &Event) {
    let place = state::read(|store| store.library.projects.iter().take_while(|it| it.id != project.id).count());
    state::delete(name_of(&project), Change::Delete(project.id.clone()), Change::Add(project, place));
    shell.link.set(Link::to(super::ROUTE));
    shell.go(&Link::to(super::ROUTE));
    browser::focus(event, ".undo button".to_owned());
}
