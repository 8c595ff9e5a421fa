//! One project: its name and its selections.

use super::entries::TextEntry;
use super::name_of;
use super::overview::ProjectActions;
use super::selection::SelectionRow;
use super::store::use_projects;
use crate::project::{Project, Selection};
use crate::text::screen::projects as text;
use crate::text::screen::quotation::QUOTATION;
use crate::text::screen::report::REPORT;
use crate::ui::prelude::*;

/// How many selections are shown at first, and added by each "Show more".
const BATCH: usize = 50;

#[component]
pub(super) fn OneProject(project: Memo<Project>) -> impl IntoView {
    let (projects, limit, outdated) = (use_projects(), RwSignal::new(BATCH), outdated(project));
    let (id, name_box) = (project.with_untracked(super::id_of), NodeRef::new());
    if project.with_untracked(|it| it.name.is_empty() && it.selections.is_empty()) {
        browser::focus_on_mount(name_box);
    }
    let bill = StoredValue::new(links::project(&id).with("view", "bill"));
    let rename = move |name: String| projects.amend(&id, move |project| project.name.clone_from(&name));
    let count = Memo::new(move |_| project.with(|it| it.selections.len()));
    let shown = move || project.with(|it| outdated.with(|outdated| in_order(&it.selections, outdated, limit.get())));
    view! {
        <div class="stack">
            <p><LinkTo link=Link::to(links::PROJECTS) attr:class="back">{text::PROJECTS}</LinkTo></p>
            <h1 class="spoken">{move || project.with(name_of)}</h1>
            <div class="entries name-bar">
                <TextEntry
                    label=text::NAME
                    name="project"
                    node_ref=name_box
                    value=move || project.with(|it| it.name.clone())
                    on_input=rename
                />
                <div class="actions">
                    <Show when=move || count.get() != 0>
                        <LinkTo link=bill.get_value() look="primary">{text::BILL}</LinkTo>
                        <LinkTo link=bill.get_value().with("view", super::report::VIEW) look="plain">{REPORT}</LinkTo>
                        <LinkTo link=bill.get_value().with("view", "quotation") look="plain">{QUOTATION}</LinkTo>
                    </Show>
                    <ProjectActions project />
                </div>
            </div>
            <div class="bar">
                <h2>{move || text::selections(count.get())}</h2>
                <Show when=move || outdated.with(|all| !all.is_empty())>
                    <Badge tone="consult">{move || text::to_review(outdated.with(Vec::len))}</Badge>
                </Show>
            </div>
            <ul class="panel" hidden=move || count.get() == 0>
                <Each items=shown key={|it: &Selection| it.id.clone()} let:selection>
                    <SelectionRow project selection />
                </Each>
            </ul>
            <Show when=move || count.get() == 0><p class="panel padded">{text::EMPTY}</p></Show>
            <Show when=move || limit.get() < count.get()>
                <Button on_click=move || *limit.write() += BATCH>{text::SHOW_MORE}</Button>
            </Show>
        </div>
    }
}

/// The places of the selections whose answer has changed. Typing a name or a tag does not select them all again.
fn outdated(project: Memo<Project>) -> Memo<Vec<usize>> {
    let answers = Memo::new(move |_| project.with(|it| it.selections.iter().map(unlabelled).collect::<Vec<_>>()));
    Memo::new(move |_| answers.with(|all| (0..all.len()).filter(|&at| !all[at].is_current()).collect()))
}

/// What its answer depends on.
pub(super) fn unlabelled(selection: &Selection) -> Selection {
    Selection { tag: String::new(), quantity: 1, wear: None, ..selection.clone() }
}

/// Those to review come first in a long list, which would hide them.
fn in_order(all: &[Selection], outdated: &[usize], limit: usize) -> Vec<Selection> {
    let first = if all.len() > BATCH { outdated } else { &[] };
    let others = (0..all.len()).filter(|at| first.binary_search(at).is_err());
    first.iter().copied().chain(others).take(limit).map(|at| all[at].clone()).collect()
}
