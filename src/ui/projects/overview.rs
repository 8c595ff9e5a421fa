//! The list of projects.

use super::backups::use_backups;
use super::files::{ExportAll, ImportButton, export};
use super::name_of;
use super::store::{new_id, use_projects};
use crate::project::{Project, Undo};
use crate::text::{document::labelled, screen::projects as text};
use crate::ui::prelude::*;

#[component]
pub(super) fn Overview() -> impl IntoView {
    let (shell, projects, imported) = (use_shell(), use_projects(), RwSignal::new(None));
    let create = move || {
        let id = new_id();
        projects.add(Project::new(id.clone(), String::new()));
        shell.go(&links::project(&id));
    };
    let all = Memo::new(move |_| projects.with_all(<[_]>::to_vec));
    let has_projects = move || all.with(|all| !all.is_empty());
    let missing = move || {
        shell.link.with(|link| link.get("id").or(link.get("saved")).map(|_| ("consult", text::NO_SUCH_PROJECT.into())))
    };
    let said = |(tone, words): (&'static str, Arg)| view! { <Notice tone attr:role="alert">{words}</Notice> };
    view! {
        <div class="stack">
            <div class="bar">
                <h1>{text::PROJECTS}</h1>
                <div class="actions">
                    <Button look="primary" on_click=create>{text::NEW_PROJECT}</Button>
                    <ImportButton said=imported />
                    <Show when=has_projects><ExportAll /></Show>
                </div>
            </div>
            {move || imported.get().or_else(missing).map(said)}
            <ul class="panel" hidden=move || !has_projects()>
                <Each items=all key=super::id_of let:project><ProjectRow project /></Each>
            </ul>
            <Show when=move || !has_projects()><p class="panel padded">{text::EMPTY}</p></Show>
        </div>
    }
}

#[component]
fn ProjectRow(project: Memo<Project>) -> impl IntoView {
    view! {
        <li class="project">
            <div>
                <h2><ProjectLink project /></h2>
                <p class="quiet">{move || text::selections(project.with(|it| it.selections.len()))}</p>
            </div>
            <div class="actions"><ProjectActions project /></div>
        </li>
    }
}

#[component]
pub(super) fn ProjectLink(#[prop(into)] project: Signal<Project>) -> impl IntoView {
    view! { <LinkTo link=move || project.with(|it| links::project(&it.id))>{move || project.with(name_of)}</LinkTo> }
}

/// Export, duplicate and delete. The last two end on the list of projects, where their effect can be seen.
#[component]
pub(super) fn ProjectActions(project: Memo<Project>) -> impl IntoView {
    let (shell, projects, backups) = (use_shell(), use_projects(), use_backups());
    let name = move || project.with_untracked(name_of).render(shell.format.get_untracked());
    let show_all = move || {
        // At once, or the page would first say that the project is missing.
        shell.link.set(Link::to(links::PROJECTS));
        shell.go(&Link::to(links::PROJECTS));
    };
    let duplicate = move || {
        let name = text::copy_of(name()).render(shell.format.get_untracked());
        let mut copy = Project { id: new_id(), name, ..project.get_untracked() };
        // They were issued for the original, and cannot be deleted.
        copy.report.revisions.clear();
        projects.add(copy);
        show_all();
    };
    let delete = move || {
        let project = project.get_untracked();
        let place = projects.with_all(|all| all.iter().take_while(|it| it.id != project.id).count());
        projects.make(Undo::delete_project(name(), project, place));
        show_all();
    };
    let subject = Signal::derive(move || project.with(name_of));
    view! {
        <RowAction label=text::EXPORT subject on_click=move || export(backups, &name(), &[project.get_untracked()]) />
        <RowAction label=text::DUPLICATE subject on_click=duplicate />
        <RowAction label=text::DELETE subject on_click=delete />
    }
}

/// One of many with the same label, so its title names its `subject`.
#[component]
pub(super) fn RowAction(label: Text, subject: Signal<Arg>, #[prop(into)] on_click: Callback<()>) -> impl IntoView {
    // After the first half of a double click, another row's button may stand under the pointer.
    let click = move |event: leptos::ev::MouseEvent| {
        if event.detail() < 2 {
            on_click.run(());
        }
    };
    let title = move || labelled(label.into(), subject.get());
    view! { <button type="button" data-look="quiet" title=title on:click=click>{label}</button> }
}
