//! The inspection record of a saved slewing ring.

mod entry;
mod outlook;
mod ring;
mod table;

use super::overview::ProjectLink;
use super::store::{Projects, use_projects};
use super::{name_of, picks};
use crate::chart::wear_chart;
use crate::project::{Edit, History, Project, Selection, WearLog};
use crate::select::vendors::kaydon::wear::Advice;
use crate::text::screen::{inspections as text, projects::PRINT};
use crate::ui::documents::today;
use crate::ui::figure::ChartFigure;
use crate::ui::prelude::*;
use crate::ui::state::advice_tone;

/// What the parts of the page share.
#[derive(Clone, Copy)]
struct Record {
    projects: Projects,
    /// Without its selections.
    project: Memo<Project>,
    selection: Memo<Selection>,
    history: Memo<Option<History>>,
    /// The wear check that led here, or else the one that was saved with the selection.
    wear_check: Memo<Link>,
}

impl Record {
    fn log(self) -> WearLog {
        self.selection.with(|it| it.wear.clone().unwrap_or_default())
    }

    fn ids(self) -> (String, String) {
        (self.project.read_untracked().id.clone(), self.selection.read_untracked().id.clone())
    }

    fn edit(self, edits: Vec<Edit>) {
        let (project, selection) = self.ids();
        self.projects.edit(&project, &selection, edits);
    }

    fn machine(self) -> Arg {
        self.selection.with(picks::name)
    }
}

#[component]
pub(super) fn InspectionPage(opened: Memo<(Project, Selection)>) -> impl IntoView {
    let (shell, projects) = (use_shell(), use_projects());
    let (project, selection) = (Memo::new(move |_| opened.get().0), Memo::new(move |_| opened.get().1));
    let history = Memo::new(move |_| opened.with(|(_, selection)| History::of(selection)));
    let wear_check = Memo::new(move |_| {
        Some(shell.link.get())
            .filter(|link| link.under("wear.").next().is_some())
            .unwrap_or_else(|| Link::parse(&opened.read().1.link))
    });
    let record = Record { projects, project, selection, history, wear_check };
    let (entry, ring) = (entry::Entry::new(record), ring::form(record));
    let chart = Memo::new(move |_| history.with(|it| wear_chart(it.as_ref()?)));
    view! {
        <div class="stack inspections">
            <p class="no-print"><ProjectLink project attr:class="back" /></p>
            <div class="bar">
                <div>
                    <h1>{text::RECORD}</h1>
                    <p>{move || project.with(name_of)} " · " {move || record.machine()} " · " {today()}</p>
                </div>
                <div class="actions no-print">
                    <Button look="primary" on_click=move || entry.focus() attr:class="to-form">{text::NEW}</Button>
                    <LinkTo link=move || opened.with(|(project, it)| project.link_to(it)) look="plain">{text::CALCULATOR}</LinkTo>
                    <Button on_click=|| _ = window().print()>{PRINT}</Button>
                </div>
            </div>
            <div class="inspection-columns">
                <div class="paper stack" hidden=move || history.with(Option::is_none)>
                    <ring::RingFacts ring />
                    <Present value=history let:history><outlook::Outlook record history ring /></Present>
                    <Present value=chart let:chart><ChartFigure chart printable=true /></Present>
                    <Present value=history let:history><table::Readings record history entry /></Present>
                </div>
                <div class="stack no-print">
                    <ring::RingFields record ring />
                    <entry::EntryForm entry ring />
                </div>
            </div>
        </div>
    }
}

/// For a selection's row: what its readings call for, unless that is nothing.
#[component]
pub(super) fn WearNotice(selection: Memo<Selection>) -> impl IntoView {
    let concern = Memo::new(move |_| {
        let history = selection.with(History::of)?;
        let overdue = history.next_inspection().filter(|due| due.date < browser::today());
        let overdue = overdue.map(|due| Arg::from(text::was_due(due.date.shown())));
        let (tone, advice) = match history.standing().map(|wear| wear.advice) {
            Some(Advice::Keep) => ("consult", None),
            Some(advice) => (advice_tone(advice), Some(text::of_installed_ring(advice.words()).into())),
            None => ("consult", Some(text::of_installed_ring(Advice::CheckTheRing.words()).into())),
        };
        let sentences: Vec<_> = advice.into_iter().chain(overdue).collect();
        (!sentences.is_empty()).then_some((tone, Arg::Sentences(sentences)))
    });
    move || concern.get().map(|(tone, words)| view! { <Notice tone attr:data-worn=""><p>{words}</p></Notice> })
}
