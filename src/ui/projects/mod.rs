//! Projects: their page, and saving to them from a calculator or a list.

mod backups;
mod bill;
mod entries;
mod files;
mod inspections;
mod overview;
mod picks;
mod preview;
mod project;
mod quotation;
mod reopened;
mod report;
mod save;
mod save_button;
mod selection;
mod store;
mod undo;

pub(crate) use reopened::{KeepAnswers, SavedSelection};
pub(crate) use save::{SaveAnswer, SaveRows};
pub(crate) use save_button::{SaveButton, Saver};

use super::prelude::*;
use crate::project::{Project, Selection};
use crate::text::screen::projects as text;
use store::use_projects;

/// `#/projects`, with `id=` for one project and `view=bill`, `report` or `quotation` for its documents.
#[component]
pub(crate) fn ProjectsPage() -> impl IntoView {
    let (shell, projects, page) = (use_shell(), use_projects(), NodeRef::new());
    let shown = Memo::new(move |_| shell.link.with(|link| projects.find(link.get("id")?)));
    let view = Memo::new(move |_| {
        shell
            .link
            .with(|link| ["bill", report::VIEW, "quotation"].into_iter().find(|view| link.get("view") == Some(view)))
    });
    let shown_as = move |wanted| Vec::from_iter(shown.get().filter(|_| view.get() == wanted));
    let inspected = Memo::new(move |_| {
        shell.link.with(|link| projects.opened(link).filter(|_| link.get("view") == Some(links::INSPECTIONS)))
    });
    view! {
        <div class="page projects" tabindex="-1" node_ref=page>
            <files::StorageTrouble />
            <Each items=move || shown_as(None) key=id_of let:project>
                <project::OneProject project />
            </Each>
            <Each items=move || shown_as(Some("bill")) key=id_of let:project>
                <bill::BillOfMaterials project />
            </Each>
            <Each items=move || shown_as(Some(report::VIEW)) key=id_of let:project>
                <report::ReportPage project />
            </Each>
            <Each items=move || shown_as(Some("quotation")) key=id_of let:project>
                <quotation::QuotationPage project />
            </Each>
            <Each items=move || Vec::from_iter(inspected.get()) key=ids_of let:opened>
                <inspections::InspectionPage opened />
            </Each>
            <Show when=move || shown.with(Option::is_none) && inspected.with(Option::is_none)><overview::Overview /></Show>
            <backups::BackupNote />
            <undo::UndoOffer on_closed=move || browser::focus(page) />
        </div>
    }
}

fn id_of(project: &Project) -> String {
    project.id.clone()
}

fn ids_of((project, selection): &(Project, Selection)) -> String {
    [project.id.as_str(), &selection.id].join(".")
}

fn name_of(project: &Project) -> Arg {
    if project.name.trim().is_empty() { text::UNNAMED.into() } else { project.name.clone().into() }
}
