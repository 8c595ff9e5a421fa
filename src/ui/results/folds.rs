//! The reasoning behind a card. Each part of it is worked out only while its fold is open.

use super::answer::{Answer, WithPart};
use super::{Checks, Dimensions, FactGroups, Notes, Steps};
use crate::select::{Candidate, Check, Detail, Level, Series, Step, Verdict, describe};
use crate::text::screen::results as text;
use crate::ui::prelude::*;

#[component]
pub(super) fn Folds(answer: Memo<Answer>) -> impl IntoView {
    let has_errata = move || answer.with(Answer::part).is_some_and(|it| it.errata().any(|it| !it.row.is_empty()));
    let cautions = move || if has_errata() { text::CAUTIONS_AND_ERRATA } else { text::CAUTIONS };
    view! {
        <div class="folds">
            <CardFold answer title=text::CALCULATION><Calculation answer /></CardFold>
            <CardFold answer title=text::CHECKS><Checks checks=move || answer.with(checks_of) /></CardFold>
            {answer.with_untracked(|it| it.position().is_none()).then(|| view! {
                <CardFold answer title=text::ALL_SIZES><AllSizes answer /></CardFold>
                <CardFold answer title=text::DIMENSIONS>
                    <WithPart answer let:part><Dimensions part duty=move || answer.with(|it| it.duty().clone()) /></WithPart>
                </CardFold>
                <CardFold answer title=text::DETAILS><FactGroups groups=move || answer.with(detail_of).groups /></CardFold>
            })}
            <Fold id=fold_id(answer, text::CAUTIONS) title=move || cautions><Cautions answer /></Fold>
        </div>
    }
}

#[component]
pub(super) fn CardFold(answer: Memo<Answer>, title: Text, children: ChildrenFn) -> impl IntoView {
    view! { <Fold id=fold_id(answer, title) title=move || title>{children()}</Fold> }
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
pub(super) fn Calculation(answer: Memo<Answer>) -> impl IntoView {
    view! { <Steps steps=move || answer.with(steps_of) /> }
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
pub(super) fn AllSizes(answer: Memo<Answer>) -> impl IntoView {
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
