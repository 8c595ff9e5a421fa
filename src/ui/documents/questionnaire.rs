//! A vendor's questionnaire as a form. Its controls are the duty's own, so the selection follows them.

use super::choice::{self, Answer};
use super::contact::{WhereKept, use_contact};
use super::frame::{DocumentPage, TitleFields};
use super::request::{Numbered, PanelAndPaper};
use crate::catalog::Table;
use crate::duty::questionnaire::Item;
use crate::select::{questionnaire_for, series_of};
use crate::text::document;
use crate::text::screen::{calculator::CHECK_INPUT, documents as text};
use crate::ui::form::{AddedFields, Fields};
use crate::ui::prelude::*;

#[component]
pub(super) fn QuestionnairePage() -> impl IntoView {
    let session = use_session();
    // Read again only when the user chooses: the form must not turn into another vendor's while it is filled in.
    let chosen = Memo::new(move |_| ["part", "pick", "series"].map(|key| session.setting(key)));
    let series = Memo::new(move |_| chosen.with(|_| untrack(|| series(session))));
    view! { <For each=move || series.get() key=|series| series.vendor let:series><VendorForm series /></For> }
}

/// The one whose vendor is asked. If the link offers none, the form is there to say so.
fn series(session: Session) -> Option<&'static Table> {
    let leading = || Some(choice::answer(session, None)?.series.table);
    let all = series_of(use_catalog(), session.kind);
    let offered = || all.iter().find(|table| session.settings().offers(table.id())).or(all.first()).copied();
    choice::asked_for(session).or_else(leading).or_else(offered)
}

#[component]
fn VendorForm(series: &'static Table) -> impl IntoView {
    let vendor = series.vendor;
    let (session, questionnaire, panel) = (use_session(), questionnaire_for(series), NodeRef::new());
    let (state, answer) = (session.form, Memo::new(move |_| choice::answer(session, Some(vendor))));
    let is_further =
        move |field| !questionnaire.asks(field) && (state.draft.read().states(field) || state.has_problem(field));
    view! {
        <DocumentPage view=links::QUESTIONNAIRE title=questionnaire.heading() attr:data-vendor=vendor>
            <form class="panel padded questions" novalidate on:submit=|event| event.prevent_default()>
                <Pinned answer on_click=move || browser::focus(panel) />
                <p class="quiet">{text::NOTHING_IS_SENT}</p>
                <TitleFields />
                {questionnaire.items.iter().map(|item| view! { <Questions item /> }).collect_view()}
                <section class="further"><h2>{document::FURTHER_DATA}</h2><AddedFields state is_wanted=is_further /></section>
            </form>
            <PanelAndPaper answer panel />
        </DocumentPage>
    }
}

#[component]
fn Questions(item: &'static Item) -> impl IntoView {
    let state = if item.is_contact() { use_contact().form } else { use_session().form };
    view! {
        <section data-item=item.number>
            <Numbered is_main=item.is_main number=item.number title=item.title />
            {item.is_contact().then(WhereKept)}
            <Fields state fields=item.fields_in(state.form) />
        </section>
    }
}

/// Keeps the selection in view on a phone, where the panel follows the form.
#[component]
fn Pinned(answer: Memo<Option<Answer>>, #[prop(into)] on_click: Callback<()>) -> impl IntoView {
    let mark = Memo::new(move |_| match answer.read().as_ref().map(Answer::subject) {
        Some(subject) => {
            let (part, verdict) = (subject.part.map_or("–", |part| part.name()), subject.verdict());
            (verdict.id(), Arg::from(document::labelled(part.into(), verdict_word(verdict).into())))
        }
        None => ("fail", CHECK_INPUT.into()),
    });
    view! {
        <div class="pinned">
            <Button on_click>
                <Badge tone=move || mark.read().0>{move || mark.get().1}</Badge>
                <span class="more">{text::FINISH}</span>
            </Button>
        </div>
    }
}
