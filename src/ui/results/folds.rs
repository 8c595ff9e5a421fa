//! The reasoning behind a card. Each part of it is worked out only while its fold is open.

use super::answer::{Answer, WithPart};
use super::{Checks, Details, Dimensions, FactGroups, Later, Notes, Steps};
use crate::select::{Candidate, Check, Detail, Level, Series, Step, Verdict, describe};
use crate::text::screen::results as text;
use crate::ui::prelude::*;

#[derive(Clone, Copy)]
pub(super) enum Topic {
    Calculation,
    Checks,
    AllSizes,
    Dimensions,
    Facts,
    Cautions,
}

impl Topic {
    fn title(self) -> Text {
        match self {
            Self::Calculation => text::CALCULATION,
            Self::Checks => text::CHECKS,
            Self::AllSizes => text::ALL_SIZES,
            Self::Dimensions => text::DIMENSIONS,
            Self::Facts => text::DETAILS,
            Self::Cautions => text::CAUTIONS,
        }
    }
}

#[component]
pub(super) fn Folds(answer: Memo<Answer>) -> impl IntoView {
    let topics: &[Topic] = match answer.with_untracked(|it| it.position().is_some()) {
        true => &[Topic::Calculation, Topic::Checks, Topic::Cautions],
        false => {
            &[Topic::Calculation, Topic::Checks, Topic::AllSizes, Topic::Dimensions, Topic::Facts, Topic::Cautions]
        }
    };
    view! {
        <div class="folds">
            {topics.iter().map(|&topic| view! { <CardFold answer topic /> }).collect_view()}
            <Later detail=move |it: &'static Details| (it.outline)(answer) silent=true />
        </div>
    }
}

#[component]
pub(super) fn CardFold(answer: Memo<Answer>, topic: Topic) -> impl IntoView {
    let has_errata = move || answer.with(Answer::part).is_some_and(|it| it.errata().any(|it| !it.row.is_empty()));
    let title = move || match topic {
        Topic::Cautions if has_errata() => text::CAUTIONS_AND_ERRATA,
        _ => topic.title(),
    };
    view! {
        <Fold id=fold_id(answer, topic.title()) title=move || title>
            <Later detail=move |it: &'static Details| (it.fold)(answer, topic) />
        </Fold>
    }
}

#[component]
pub(super) fn FoldContent(answer: Memo<Answer>, topic: Topic) -> impl IntoView {
    let duty = move || answer.with(|it| it.duty().clone());
    match topic {
        Topic::Calculation => view! { <Steps steps=move || answer.with(steps_of) /> }.into_any(),
        Topic::Checks => view! { <Checks checks=move || answer.with(checks_of) /> }.into_any(),
        Topic::AllSizes => view! { <AllSizes answer /> }.into_any(),
        Topic::Dimensions => view! { <WithPart answer let:part><Dimensions part duty /></WithPart> }.into_any(),
        Topic::Facts => view! { <FactGroups groups=move || answer.with(detail_of).groups /> }.into_any(),
        Topic::Cautions => view! { <Cautions answer /> }.into_any(),
    }
}

/// A position's folds stay open whichever series it shows.
fn fold_id(answer: Memo<Answer>, title: Text) -> String {
    let owner = answer.with_untracked(|it| it.position().map_or(it.series().table.id(), |position| position.id()));
    format!("{owner}:{}", title.key())
}

pub(super) fn checks_of(answer: &Answer) -> Vec<Check> {
    answer.candidate().map(|candidate| candidate.checks.clone()).unwrap_or_default()
}

fn detail_of(answer: &Answer) -> Detail {
    answer.part().map(|part| describe(answer.duty(), part)).unwrap_or_default()
}

fn steps_of(answer: &Answer) -> Vec<Step> {
    let of_position = answer.position().into_iter().flat_map(|position| &position.steps);
    of_position.chain(&answer.series().steps).cloned().chain(detail_of(answer).steps).collect()
}

#[component]
fn Cautions(answer: Memo<Answer>) -> impl IntoView {
    let errata = Memo::new(move |_| {
        let part = answer.with(Answer::part);
        part.iter().flat_map(|part| part.errata().map(|erratum| erratum.message(part.table))).collect::<Vec<_>>()
    });
    view! {
        <Notes notes=move || answer.with(|it| it.notes(|note| note.level == Level::Info)) />
        <ul class="notes">{move || errata.get().into_iter().map(|words| view! { <li>{words}</li> }).collect_view()}</ul>
    }
}

/// The verdict on every part of a series.
#[component]
fn AllSizes(answer: Memo<Answer>) -> impl IntoView {
    let session = use_session();
    let rows = Memo::new(move |_| {
        let address = (!session.shell.embedded).then(|| session.address());
        answer.with(|it| {
            it.series().candidates.iter().map(|part| Size::of(it.series(), part, &address)).collect::<Vec<_>>()
        })
    });
    let headings = [text::PART, text::VERDICT, text::WHY].map(Heading::text).to_vec();
    view! {
        <ScrollTable name=text::ALL_SIZES headings>{move || rows.get().into_iter().map(Size::row).collect_view()}</ScrollTable>
    }
}

#[derive(Clone, PartialEq)]
struct Size {
    name: &'static str,
    href: Option<String>,
    is_pick: bool,
    verdict: Verdict,
    reasons: Vec<Message>,
}

impl Size {
    fn of(series: &Series, candidate: &Candidate, address: &Option<Link>) -> Self {
        let (name, verdict) = (candidate.row.name(), series.verdict_on(candidate));
        let caveats = candidate.notes.iter().filter(|note| note.level <= Level::Warning && verdict != Verdict::Fail);
        Self {
            name,
            href: address.clone().map(|link| link.with("part", name).fragment()),
            is_pick: series.picked().is_some_and(|pick| pick.row == candidate.row),
            verdict,
            reasons: candidate.failures().map(Check::shortfall).chain(caveats.map(|it| it.message.clone())).collect(),
        }
    }

    fn row(self) -> impl IntoView {
        let name = match self.href {
            Some(href) => view! { <a href=href>{self.name}</a> }.into_any(),
            None => self.name.into_any(),
        };
        view! {
            <tr aria-current=self.is_pick.then_some("true")>
                <th scope="row" class="name">{name}</th>
                <td><VerdictBadge verdict=self.verdict /></td>
                <td class="prose">{self.reasons.into_iter().map(|words| view! { <p>{words}</p> }).collect_view()}</td>
            </tr>
        }
    }
}
