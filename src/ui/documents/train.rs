//! A drive train's documents, which go position by position.

use super::choice::{Answer, NoAnswer};
use super::conveyor::{ConveyorCalculation, ConveyorFindings};
use super::frame::{DocumentPage, Section};
use super::inputs::DerivedInputs;
use super::part::{Caveats, Reasoning, Verdict};
use super::questionnaire::QuestionnairePage;
use crate::select::drive_train::Position;
use crate::select::{Outcome, Series};
use crate::text::screen::{documents as text, drives, results as words};
use crate::ui::form::AddedFields;
use crate::ui::prelude::*;
use crate::ui::results::train::{TrainDiagram, counted};
use std::sync::Arc;

/// A position with its leading answer.
#[derive(Clone, PartialEq)]
struct Answered {
    id: &'static str,
    title: Arg,
    answer: Answer,
}

impl Answered {
    fn at(position: &Position) -> Option<Self> {
        Some(Self { id: position.id(), title: counted(position, position.title()), answer: answer_at(position)? })
    }

    fn all(session: Session) -> Vec<Self> {
        session.outcome.read().iter().flat_map(|outcome| &outcome.positions).filter_map(Self::at).collect()
    }

    fn key(&self) -> String {
        self.id.to_owned()
    }
}

pub(super) fn answer_at(position: &Position) -> Option<Answer> {
    let leading = position.leading()?;
    // The way from the train to this duty comes before the series' own reasoning.
    let steps = [&position.steps[..], &leading.steps].concat();
    let series = Series { steps, notes: [&position.notes[..], &leading.notes].concat(), ..leading.clone() };
    Some(Answer { duty: position.outcome.duty.clone(), series, named: None })
}

fn answer_of(position: Memo<Answered>) -> Memo<Answer> {
    Memo::new(move |_| position.get().answer)
}

/// Its children are the inputs.
#[component]
pub(super) fn Overview(outcome: Memo<Arc<Outcome>>, children: Children) -> impl IntoView {
    view! {
        <div class="sections">
            <ConveyorFindings />
            <Section title=drives::THE_TRAIN><TrainDiagram outcome /></Section>
            {children()}
            <ConveyorCalculation />
            <Section title=drives::FAST_OR_SLOW><p>{drives::TRADE_OFF}</p></Section>
        </div>
    }
}

#[component]
pub(super) fn PositionSheets() -> impl IntoView {
    let session = use_session();
    let sheet = |position: Memo<Answered>| {
        let answer = answer_of(position);
        view! {
            <div class="sections position" data-position=position.read_untracked().id>
                <h2>{move || position.get().title}</h2>
                <Verdict answer />
                <Section title=text::DERIVED_DUTY><DerivedInputs duty=move || answer.read().duty.clone() /></Section>
                <Reasoning answer />
            </div>
        }
    };
    view! { <Each items=move || Answered::all(session) key=Answered::key children=sheet /> }
}

/// The positions go to different vendors, so each has its own request, which `position=` opens.
#[component]
pub(super) fn Requests() -> impl IntoView {
    let train = use_session();
    let opened = move || train.setting("position").filter(|_| train.outcome.read().is_some()).unwrap_or_default();
    let page = move |id: String| match train.of_position(&id).map(Session::provide) {
        Some(_) => view! { <QuestionnairePage /> }.into_any(),
        None => view! { <RequestList /> }.into_any(),
    };
    view! { <Keyed key=opened children=page /> }
}

#[component]
fn RequestList() -> impl IntoView {
    let session = use_session();
    let request = move |position: Memo<Answered>| {
        let (id, answer) = (position.read_untracked().id, answer_of(position));
        let link = move || {
            links::document(&session.address(), links::QUESTIONNAIRE, answer.read().series.table.id())
                .with("position", id)
        };
        view! {
            <div class="panel padded stack" data-position=id>
                <div class="bar">
                    <div><h2>{move || position.get().title}</h2><p>{move || answer.read().subject().headline()}</p></div>
                    <LinkTo link look="plain">{words::REQUEST_A_QUOTE}</LinkTo>
                </div>
                <Caveats answer />
            </div>
        }
    };
    view! {
        <DocumentPage view=links::QUESTIONNAIRE title=words::REQUEST_A_QUOTE>
            <AddedFields state=session.form is_wanted=move |field| session.form.has_problem(field) />
            <Show when=move || session.outcome.read().is_some() fallback=NoAnswer>
                <div class="stack">
                    <p>{text::ONE_REQUEST_EACH}</p>
                    <Each items=move || Answered::all(session) key=Answered::key children=request />
                </div>
            </Show>
        </DocumentPage>
    }
}
