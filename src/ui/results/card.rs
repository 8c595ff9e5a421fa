//! One part in one duty: the answer first, the reasoning one click away.

use super::actions::{Actions, Role};
use super::answer::{Answer, marks};
use super::folds::Folds;
use super::{Notes, percent_used};
use crate::catalog::Row;
use crate::select::omissions::{Omission, omissions};
use crate::select::{Check, Level, title_of};
use crate::text::outcome::remarked;
use crate::text::screen::results as text;
use crate::ui::prelude::*;

#[component]
pub(super) fn Card(answer: Memo<Answer>, role: Role) -> impl IntoView {
    view! {
        <article {..marks(answer)} class="card">
            <Head answer />
            <Body answer role />
        </article>
    }
}

/// The part's name, its series and its verdict. Children follow the series' title.
#[component]
pub(super) fn Head(answer: Memo<Answer>, #[prop(optional)] children: Option<Children>) -> impl IntoView {
    let title = move || answer.with(|it| it.part().map_or(it.series().table.title, |part| title_of(it.duty(), part)));
    view! {
        <div class="head">
            <div>
                <h3><PartName answer /></h3>
                <p class="quiet"><span>{title}</span> {children.map(|children| children())}</p>
            </div>
            <AnswerBadge answer />
        </div>
    }
}

#[component]
pub(super) fn PartName(answer: Memo<Answer>) -> impl IntoView {
    view! {
        <span class="vendor">{move || answer.with(|it| it.series().table.vendor)}</span>
        " "
        <span class="name">{move || answer.with(Answer::part).map_or("", Row::name)}</span>
        <OwnMark is_own=Memo::new(move |_| answer.with(|it| it.series().table.is_own())) />
    }
}

#[component]
pub(super) fn AnswerBadge(answer: Memo<Answer>) -> impl IntoView {
    view! { <Badge tone=move || answer.with(Answer::badge).0>{move || answer.with(Answer::badge).1}</Badge> }
}

/// All that follows the part's name and verdict.
#[component]
pub(super) fn Body(answer: Memo<Answer>, role: Role) -> impl IntoView {
    let is_idle = use_session().is_idle;
    let failures = Memo::new(move |_| {
        answer.with(|it| it.candidate().iter().flat_map(|it| it.failures()).map(Check::shortfall).collect::<Vec<_>>())
    });
    let failure = |words| view! { <li data-level="fail">{words}</li> };
    view! {
        <super::Terms part=move || answer.with(Answer::part) />
        <Usage answer />
        <ul class="notes">{move || failures.get().into_iter().map(failure).collect_view()}</ul>
        <Notes notes=move || answer.with(|it| it.notes(|note| note.level <= Level::Warning)) />
        <Sizing answer />
        <Limits answer />
        <NotChecked answer />
        <Show when=move || is_idle.get()>
            <Actions answer role />
            <Folds answer />
        </Show>
    }
}

/// How much of its limit the governing load takes.
#[component]
pub(super) fn Usage(answer: Memo<Answer>) -> impl IntoView {
    let usage = Memo::new(move |_| answer.with(|it| usage_of(it.candidate()?.governing()?)));
    let share = move || usage.with(|it| it.as_ref().map_or(0.0, |(share, _)| *share));
    view! {
        <div class="usage" hidden=move || usage.with(Option::is_none)>
            // One box where a <progress> has four.
            <div class="gauge" style:background-size=move || format!("{:.1}%", 100.0 * share().min(1.0))></div>
            <b>{move || percent_used(share())}</b>
            <span>{move || usage.get().map(|(_, numbers)| numbers)}</span>
        </div>
    }
}

fn usage_of(check: &Check) -> Option<(f64, Message)> {
    let dimension = check.rule.dimension;
    let numbers = text::usage(check.rule.label, dimension.of(check.demand?), dimension.of(check.limit?));
    Some((check.usage()?, check.remark.iter().cloned().fold(numbers, remarked)))
}

/// What sets the size, and what the shaft and its key must be made of.
#[component]
pub(super) fn Sizing(answer: Memo<Answer>) -> impl IntoView {
    let why = move || answer.with(|it| it.series().why_this_size.clone().filter(|_| it.is_pick()));
    let seats = move || answer.with(|it| it.series().seats.iter().map(|seat| seat.summary()).collect::<Vec<_>>());
    view! {
        <div class="sizing">
            <p data-why="">{why}</p>
            {move || seats().into_iter().map(|words| view! { <p data-seat="">{words}</p> }).collect_view()}
        </div>
    }
}

/// The part's main limits and sizes, in one line.
#[component]
fn Limits(answer: Memo<Answer>) -> impl IntoView {
    let entries = Memo::new(move |_| {
        let answer = answer.read();
        let checks = answer.candidate().into_iter().flat_map(|candidate| &candidate.checks);
        let limits = checks
            .filter(|check| matches!(check.rule.id, "speed" | "overrun-speed" | "bore" | "gap"))
            .filter_map(|check| Some((check.rule.label, super::reasoning::limit_of(check)?.into())));
        limits.chain(answer.part().into_iter().flat_map(sizes)).collect::<Vec<_>>()
    });
    let entry = |(label, value): (Text, Arg)| view! { <li><span>{label}</span> " " {value}</li> };
    view! { <ul class="brief">{move || entries.get().into_iter().map(entry).collect_view()}</ul> }
}

/// Those that the answers can be sorted by.
pub(super) fn sizes(part: Row) -> impl Iterator<Item = (Text, Arg)> {
    let columns = [("outer_diameter", text::OUTER_DIAMETER), ("weight", text::WEIGHT)].into_iter();
    columns.filter_map(move |(key, label)| Some((label, part.cell(key).shown()?)))
}

/// Each check leads to the field that it lacks. The sheet lists the others too.
#[component]
pub(super) fn NotChecked(answer: Memo<Answer>) -> impl IntoView {
    let form = use_session().form;
    let lacking = Memo::new(move |_| {
        answer.with(|it| Some(omissions(it.typed_duty(), it.position(), it.candidate()?))).unwrap_or_default()
    });
    let link = move |Omission { check, path }| {
        view! { " " <Button look="quiet" on_click=move || form.focus(&path)>{check}</Button> }
    };
    move || {
        let links: Vec<_> = lacking.get().into_iter().map(link).collect();
        (!links.is_empty()).then(|| view! { <p class="omissions" data-not-checked="">{text::NOT_CHECKED} {links}</p> })
    }
}
