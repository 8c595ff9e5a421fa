//! One part on a sheet: its verdict, and all the reasoning behind it.

use super::choice::Answer;
use super::frame::{Lines, Section};
use crate::chart::charts_of_series;
use crate::document::{Provenance, Subject, joined};
use crate::select::{Level, Note};
use crate::text::screen::{documents as text, results as words};
use crate::ui::figure::ChartFigure;
use crate::ui::prelude::*;
use crate::ui::results::{Checks, Dimensions, FactGroups, Notes, Steps};

/// In words, with what fails, what needs the vendor and what was not checked. Its children are its actions.
#[component]
pub(super) fn Verdict(answer: Memo<Answer>, #[prop(optional)] children: Option<Children>) -> impl IntoView {
    let title = move || answer.read().subject().part.map(|_| answer.read().subject().title());
    let failure = |cause: Message| view! { <li data-level="fail">{cause}</li> };
    let remarks = move || {
        let answer = answer.read();
        let verdict = |pick| verdict_word(answer.series.verdict_on(pick));
        let advice = answer.subject().other_pick().map(|pick| words::pick_of_series(pick.row.name(), verdict(pick)));
        answer.subject().omissions().into_iter().chain(advice).map(quiet).collect_view()
    };
    view! {
        <div
            class="notice verdict"
            data-tone=move || answer.read().subject().verdict().id()
            data-subject=move || answer.read().subject().part.map_or("", |part| part.name())
        >
            <p class="badge">{move || answer.read().subject().headline()}</p>
            {move || title().map(quiet)}
            <ul class="notes">{move || answer.read().subject().failures().into_iter().map(failure).collect_view()}</ul>
            <Notes notes=move || notes(answer.read().subject(), |level| level < Level::Info) />
            {remarks}
            {children.map(|children| children())}
        </div>
    }
}

fn quiet(words: impl Into<Arg>) -> AnyView {
    view! { <p class="quiet">{words.into()}</p> }.into_any()
}

fn notes(subject: Subject, is_wanted: fn(Level) -> bool) -> Vec<Note> {
    subject.notes().into_iter().filter(|note| is_wanted(note.level)).cloned().collect()
}

fn conditions(subject: Subject) -> Vec<Note> {
    notes(subject, |level| level <= Level::Warning)
}

fn has_caveats(subject: Subject) -> bool {
    !conditions(subject).is_empty() || subject.omissions().is_some()
}

/// The warnings, the reasons to consult and the checks not made, if there are any.
#[component]
pub(super) fn Caveats(answer: Memo<Answer>) -> impl IntoView {
    view! {
        <Show when=move || has_caveats(answer.read().subject())>
            <div>
                <Notes notes=move || conditions(answer.read().subject()) />
                {move || answer.read().subject().omissions().map(quiet)}
            </div>
        </Show>
    }
}

/// Everything from the calculation to the care of the part. Its children stand between the calculation and the pictures.
#[component]
pub(super) fn Reasoning(answer: Memo<Answer>, #[prop(optional)] children: Option<Children>) -> impl IntoView {
    let detail = Memo::new(move |_| answer.read().subject().detail());
    let steps = Memo::new(move |_| [&answer.read().series.steps[..], &detail.read().steps].concat());
    let checks = Memo::new(move |_| Some(answer.read().subject().candidate()?.checks.clone()));
    let cautions = Memo::new(move |_| notes(answer.read().subject(), |level| level == Level::Info));
    let part = Memo::new(move |_| answer.read().subject().part);
    let charts = move || {
        let charts = answer.with(|it| charts_of_series(&it.duty, &it.series, it.subject().part));
        charts.into_iter().enumerate().collect::<Vec<_>>()
    };
    view! {
        <div class="sections">
            <Show when=move || !steps.read().is_empty()><Section title=words::CALCULATION><Steps steps on_paper=true /></Section></Show>
            <Present value=checks let:checks><Section title=words::CHECKS><Checks checks /></Section></Present>
            <Show when=move || !cautions.read().is_empty()>
                <Section title=words::CAUTIONS><Notes notes=cautions /></Section>
            </Show>
            <Section title=text::BASIS>{move || basis(Provenance::of(answer.read().subject(), &detail.read()))}</Section>
            {children.map(|children| children())}
            <Each items=charts key=|(place, _)| place.to_string() let:chart><ChartFigure chart=move || chart.get().1 printable=true /></Each>
            <Present value=part let:part>
                <Section title=words::DIMENSIONS><Dimensions part duty=move || answer.read().duty.clone() on_paper=true /></Section>
            </Present>
            <Show when=move || !detail.read().groups.is_empty()>
                <Section title=words::DETAILS><FactGroups groups=move || detail.get().groups /></Section>
            </Show>
        </div>
    }
}

fn basis(Provenance { catalogues, errata, derived }: Provenance) -> AnyView {
    let editions = catalogues.iter().map(|it| view! { <p>{text::edition(it.vendor, it.catalogue, it.edition)}</p> });
    let editions = editions.collect_view();
    let errata = match errata.is_empty() {
        true => text::NO_ERRATA.into_any(),
        false => view! { <Lines lines=errata.into_iter().map(Arg::from).collect() /> }.into_any(),
    };
    let here = joined(derived.into_iter().map(Arg::from).collect()).map(text::derived_here);
    view! {
        <dl class="facts basis">
            <Fact label=text::CATALOGUE>{editions}</Fact>
            <Fact label=text::ERRATA>{errata}</Fact>
            <Fact label=text::DERIVED>{text::WHAT_IS_DERIVED} " " {here}</Fact>
        </dl>
    }
    .into_any()
}
