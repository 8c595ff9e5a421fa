//! A project as one report: its draft, or a revision that was issued.

mod cover;
mod issue;
mod paper;
mod summary;

use super::overview::ProjectLink;
use super::store::use_projects;
use crate::project::{FrozenSelection, Project, Report, Revision, TitleBlock, TitleItem};
use crate::text::screen::report as text;
use crate::ui::documents::title_block::{IssuerFields, OWN_ITEMS, TitleField, release, with_issuer};
use crate::ui::documents::{Digest, PrintButton};
use crate::ui::prelude::*;

pub(super) const VIEW: &str = "report";
/// Each sheet holds its charts as bitmaps, and a phone has room for about this many.
const SHEETS_IN_A_VOLUME: usize = 20;

/// A selection of the report, beside what its duty gets today.
#[derive(Clone, PartialEq)]
struct Entry {
    /// From 1.
    number: usize,
    frozen: FrozenSelection,
    /// None if today's answer is another, which must not be printed in the name of the report's.
    digest: Option<Digest>,
}

/// All that the paper shows.
#[derive(Clone, Copy)]
struct Edition {
    revision: Memo<Revision>,
    entries: Memo<Vec<Entry>>,
    /// The revisions that were issued before it.
    earlier: Memo<Vec<Revision>>,
}

fn link_to(project: &str, revision: &str) -> Link {
    links::project(project).with("view", VIEW).with("revision", revision)
}

#[component]
pub(super) fn ReportPage(project: Memo<Project>) -> impl IntoView {
    let (shell, heading, volume) = (use_shell(), NodeRef::new(), RwSignal::new(0));
    browser::focus_on_mount(heading);
    let asked = Memo::new(move |_| shell.link.with(|link| link.get("revision").map(str::to_owned)));
    let edition = Edition::of(project, asked);
    let is_draft = Memo::new(move |_| edition.revision.read().is_draft());
    let issuing = issue::Issuing::new(&project.with_untracked(super::id_of), heading);
    view! {
        <div class="document">
            <div>
                <p><ProjectLink project attr:class="back" /></p>
                <h1 tabindex="-1" node_ref=heading>{text::CALCULATION_REPORT}</h1>
                <Show when=move || is_draft.get() && asked.read().is_some()>
                    <Notice tone="consult" attr:role="alert">{text::NO_SUCH_REVISION}</Notice>
                </Show>
                <issue::Issued project edition issuing />
            </div>
            <div class="panel padded stack side">
                <Choosers project edition volume />
                <PrintButton />
                <Show when=move || is_draft.get() fallback=|| view! { <p class="help">{text::FROZEN}</p> }>
                    <Fold id="title-block" title=|| text::MORE_OF_THE_BLOCK><OwnFields project /></Fold>
                    <IssuerFields />
                    <issue::IssueForm project edition issuing />
                </Show>
            </div>
            <paper::Paper edition volume />
        </div>
    }
}

impl Edition {
    /// The revision with the id that is `asked` for, or else the draft.
    fn of(project: Memo<Project>, asked: Memo<Option<String>>) -> Self {
        let (date, format) = (browser::today(), use_shell().format);
        let block = with_issuer(move || {
            project.with(|it| TitleBlock { project: it.name.clone(), ..(*it.report.title_block).clone() })
        });
        let place = move |report: &Report| {
            report.revisions.iter().take_while(|it| Some(&it.id) != asked.read().as_ref()).count()
        };
        let issued = Memo::new(move |_| project.with(|it| it.report.revisions.get(place(&it.report)).cloned()));
        // Apart from the title block, so that typing there selects nothing anew.
        let selections = Memo::new(move |_| {
            let saved = project.with(|it| it.selections.iter().map(FrozenSelection::new).collect());
            issued.get().map_or((saved, true), |revision| (revision.selections, false))
        });
        let entries = Memo::new(move |_| {
            format.track();
            let (all, is_draft): (Vec<_>, _) = selections.get();
            all.into_iter().enumerate().map(|(at, frozen)| Entry::new(at + 1, frozen, is_draft)).collect::<Vec<_>>()
        });
        let draft = move || Revision {
            id: String::new(),
            label: String::new(),
            date,
            description: String::new(),
            release: release(),
            title_block: block.get(),
            selections: entries.read().iter().map(|entry| entry.frozen.clone()).collect(),
        };
        Self {
            revision: Memo::new(move |_| issued.get().unwrap_or_else(draft)),
            entries,
            earlier: Memo::new(move |_| project.with(|it| it.report.revisions[..place(&it.report)].to_vec())),
        }
    }
}

impl Entry {
    fn new(number: usize, mut frozen: FrozenSelection, is_draft: bool) -> Self {
        let today = frozen.selection().is_current().then(|| Digest::of_link(&frozen.sheet_link()));
        if is_draft {
            frozen.findings = today.as_ref().map(Digest::findings).unwrap_or_default();
            frozen.figures = today.as_ref().map(|digest| digest.figures.clone()).unwrap_or_default();
        }
        let is_as_frozen = |digest: &Digest| digest.findings() == frozen.findings && digest.figures == frozen.figures;
        Self { number, digest: today.filter(is_as_frozen), frozen }
    }

    /// Such as "2. CV-12".
    fn heading(&self) -> Arg {
        Arg::Sentences(vec![format!("{}.", self.number).into(), crate::document::name_of(&self.frozen)])
    }
}

#[component]
fn Choosers(project: Memo<Project>, edition: Edition, volume: RwSignal<usize>) -> impl IntoView {
    let shell = use_shell();
    let revisions = move || {
        let option = |it: &Revision| {
            let words = vec![text::revision(it.label.clone()).into(), "·".into(), it.date.shown()];
            (it.id.clone(), Arg::Sentences(words))
        };
        let issued: Vec<_> = project.read().report.revisions.iter().rev().map(option).collect();
        [vec![(String::new(), text::DRAFT.into())], issued].concat()
    };
    let open = move |id: String| shell.go(&link_to(&project.with_untracked(super::id_of), &id));
    let count = Memo::new(move |_| edition.entries.read().len());
    Effect::watch(move || count.get(), move |_, _, _| volume.set(0), false);
    let volumes = move || {
        let count = count.get();
        let words = |first: usize| text::sheets_from_to(first + 1, count.min(first + SHEETS_IN_A_VOLUME)).into();
        (0..count)
            .step_by(SHEETS_IN_A_VOLUME)
            .enumerate()
            .map(|(at, first)| (at.to_string(), words(first)))
            .collect::<Vec<_>>()
    };
    view! {
        <div class="fields">
            <div class="field wide">
                <label for="revision">{text::REVISION}</label>
                <Dropdown
                    options=revisions
                    value=move || edition.revision.read().id.clone()
                    on_change=open
                    attr:id="revision"
                    attr:name="revision"
                />
            </div>
            <Show when=move || SHEETS_IN_A_VOLUME < count.get()>
                <div class="field wide">
                    <label for="volume">{text::SHEETS}</label>
                    <Dropdown
                        options=volumes
                        value=move || volume.get().to_string()
                        on_change=move |at: String| volume.set(at.parse().unwrap_or(0))
                        attr:id="volume"
                        attr:name="volume"
                    />
                    <p class="help">{text::IN_VOLUMES}</p>
                </div>
            </Show>
        </div>
    }
}

#[component]
fn OwnFields(project: Memo<Project>) -> impl IntoView {
    let projects = use_projects();
    let field = move |item: TitleItem| {
        let value = Signal::derive(move || project.read().report.title_block.get(item).to_owned());
        let on_input = move |typed: String| {
            projects.amend(&project.with_untracked(super::id_of), move |it| it.report.title_block.set(item, &typed));
        };
        view! { <TitleField name=item.key() label=item.label() value on_input /> }
    };
    view! { <div class="fields">{OWN_ITEMS.into_iter().map(field).collect_view()}</div> }
}
