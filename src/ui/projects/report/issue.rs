//! Issuing the draft as a revision, and taking that back at once.

use super::{Edition, link_to};
use crate::document::name_of;
use crate::duty::excerpt;
use crate::project::{Project, Report, Revision};
use crate::text::screen::{projects::UNDO, report as text};
use crate::ui::documents::title_block::TitleField;
use crate::ui::prelude::*;
use crate::ui::projects::id_of;
use crate::ui::projects::store::{new_id, use_projects};

/// What outlasts the form, which goes once the revision is issued.
#[derive(Clone, Copy)]
pub(super) struct Issuing {
    description: RwSignal<String>,
    /// The id of the revision that this page issued.
    just_issued: RwSignal<Option<String>>,
    /// Takes the focus from a button that has gone.
    heading: NodeRef<html::H1>,
}

impl Issuing {
    pub fn new(project: &str, heading: NodeRef<html::H1>) -> Self {
        Self {
            description: browser::kept_text(&["revision.", project].concat()),
            just_issued: RwSignal::new(None),
            heading,
        }
    }
}

#[component]
pub(super) fn IssueForm(project: Memo<Project>, edition: Edition, issuing: Issuing) -> impl IntoView {
    let (shell, projects, id) = (use_shell(), use_projects(), project.with_untracked(id_of));
    let Issuing { description, just_issued, heading } = issuing;
    let (typed_label, problem) = (RwSignal::new(None::<String>), RwSignal::new(None::<Arg>));
    let label = Signal::derive(move || typed_label.get().unwrap_or_else(|| project.read().report.next_label()));
    let issue = move |event: leptos::ev::SubmitEvent| {
        event.prevent_default();
        let draft = edition.revision.get_untracked();
        let revision = Revision {
            id: new_id(),
            label: label.get_untracked().trim().to_owned(),
            description: description.get_untracked().trim().to_owned(),
            date: browser::today(),
            ..draft
        };
        problem.set(obstacle(&project.read_untracked().report, &revision, edition));
        if problem.read_untracked().is_none() {
            description.set(String::new());
            just_issued.set(Some(revision.id.clone()));
            shell.go(&link_to(&id, &revision.id));
            projects.amend(&id, move |project| project.report.issue(&revision));
            browser::focus(heading);
        }
    };
    view! {
        <form class="issue stack" novalidate on:submit=issue>
            <div><h2>{text::ISSUE_TITLE}</h2><p class="help">{text::ISSUE_HELP}</p></div>
            <div class="fields">
                <TitleField name="label" label=text::REVISION value=label on_input=move |typed: String| typed_label.set(Some(typed)) />
                <TitleField name="description" label=text::DESCRIPTION value=description on_input=move |typed: String| description.set(typed) />
            </div>
            <p class="error" role="alert">{move || problem.get()}</p>
            <button type="submit">{text::ISSUE}</button>
        </form>
    }
}

fn obstacle(report: &Report, revision: &Revision, edition: Edition) -> Option<Arg> {
    let entries = edition.entries.read_untracked();
    let outdated: Vec<_> = entries.iter().filter(|it| it.digest.is_none()).map(|it| name_of(&it.frozen)).collect();
    Some(if entries.is_empty() {
        text::NEEDS_SELECTIONS.into()
    } else if !outdated.is_empty() {
        text::review_first(outdated).into()
    } else if revision.label.is_empty() {
        text::NEEDS_LABEL.into()
    } else if report.has_label(&revision.label) {
        text::label_taken(excerpt(&revision.label)).into()
    } else if revision.description.is_empty() {
        text::NEEDS_DESCRIPTION.into()
    } else {
        return None;
    })
}

/// For a slip that is seen at once. Later the revision may have gone out, and stays.
#[component]
pub(super) fn Issued(project: Memo<Project>, edition: Edition, issuing: Issuing) -> impl IntoView {
    let Issuing { just_issued, heading, .. } = issuing;
    let (shell, projects) = (use_shell(), use_projects());
    let label = Memo::new(move |_| {
        let revision = edition.revision.read();
        let is_last = project.read().report.revisions.last().is_some_and(|last| last.id == revision.id);
        (is_last && just_issued.read().as_ref() == Some(&revision.id)).then(|| revision.label.clone())
    });
    let undo = move || {
        let (project, Revision { id, description, .. }) =
            (project.with_untracked(id_of), edition.revision.get_untracked());
        issuing.description.set(description);
        shell.go(&link_to(&project, ""));
        projects.amend(&project, move |project| project.report.revisions.retain(|known| known.id != id));
        browser::focus(heading);
    };
    view! {
        <div class="issued" role="status">
            <Present value=label let:label>
                <Notice tone="pass">
                    <div class="actions">
                        <p>{move || text::issued(label.get())}</p>
                        <Button look="quiet" on_click=undo>{UNDO}</Button>
                    </div>
                </Notice>
            </Present>
        </div>
    }
}
