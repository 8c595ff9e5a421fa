//! Projects: their page, and saving to them from a calculator or a list.

mod bill;
mod entries;
mod files;
mod overview;
mod picks;
mod project;
mod reopened;
mod save;
mod save_button;
mod selection;
mod store;

pub(crate) use reopened::{KeepAnswers, SavedSelection};
pub(crate) use save::{SaveAnswer, SaveRows};
pub(crate) use save_button::{SaveButton, Saver};

use super::prelude::*;
use crate::project::Project;
use crate::text::screen::projects as text;
use store::use_projects;

/// `#/projects`, with `id=` for one project and `view=bill` for its bill of materials.
#[component]
pub(crate) fn ProjectsPage() -> impl IntoView {
    let (shell, projects, page) = (use_shell(), use_projects(), NodeRef::new());
    let shown = Memo::new(move |_| shell.link.with(|link| projects.find(link.get("id")?)));
    let is_bill = Memo::new(move |_| shell.link.with(|link| link.get("view") == Some("bill")));
    view! {
        <div class="page projects" tabindex="-1" node_ref=page>
            <files::StorageTrouble />
            <Each items=move || Vec::from_iter(shown.get().filter(|_| !is_bill.get())) key=id_of let:project>
                <project::OneProject project />
            </Each>
            <Each items=move || Vec::from_iter(shown.get().filter(|_| is_bill.get())) key=id_of let:project>
                <bill::BillOfMaterials project />
            </Each>
            <Show when=move || shown.with(Option::is_none)><overview::Overview /></Show>
            <p class="quiet no-print">{text::BACK_UP}</p>
            <UndoOffer on_closed=move || browser::focus(page) />
        </div>
    }
}

#[component]
fn UndoOffer(#[prop(into)] on_closed: Callback<()>) -> impl IntoView {
    let (projects, undo) = (use_projects(), NodeRef::new());
    let last = Memo::new(move |_| projects.deleted.with(|all| all.last().map(|deleted| deleted.name.clone())));
    // The button that was pressed has gone with what it deleted or brought back.
    let follow = move |count: &usize, _: Option<&usize>, _| match count {
        0 => on_closed.run(()),
        _ => browser::next_frame(move || browser::focus(undo)),
    };
    Effect::watch(move || projects.deleted.with(Vec::len), follow, false);
    view! {
        <div class="undo no-print" role="status">
            <Present value=last let:name>
                <Notice tone="info">
                    <p>{move || text::deleted(name.get())}</p>
                    <Button node_ref=undo on_click=move || projects.undo()>{text::UNDO}</Button>
                    <Button look="quiet" on_click=move || projects.deleted.set(Vec::new()) attr:aria-label=text::DISMISS>
                        "✕"
                    </Button>
                </Notice>
            </Present>
        </div>
    }
}

fn id_of(project: &Project) -> String {
    project.id.clone()
}

fn name_of(project: &Project) -> Arg {
    if project.name.trim().is_empty() { text::UNNAMED.into() } else { project.name.clone().into() }
}
