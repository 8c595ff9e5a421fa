//! The steps, checks, facts and notes behind an answer, for the cards and the sheet.

use crate::select::{self, Bound, Check, FactGroup, Note, Step, Verdict};
use crate::text::screen::results as text;
use crate::ui::prelude::*;
use crate::units::{Dimension::Percent, Format, Quantity, UnitSystem};

/// Each formula in symbols and in numbers, with its source. On paper a run of steps names its catalogue once.
#[component]
pub(crate) fn Steps(#[prop(into)] steps: Signal<Vec<Step>>, #[prop(optional)] on_paper: bool) -> impl IntoView {
    let format = use_shell().format;
    let items = move || {
        let (steps, mut last) = (steps.read(), None);
        let item = |it: &Step| {
            let catalogue = (it.source.table.vendor, it.source.table.catalogue);
            let is_named = last.replace(catalogue) == Some(catalogue) && on_paper;
            step(it, if is_named { it.source.section.into() } else { it.source.citation().into() }, format.get())
        };
        steps.iter().map(item).collect::<Vec<_>>()
    };
    view! {
        <Show when=move || format.get().units != UnitSystem::Metric>
            <p class="quiet above-steps">{text::WORKED_IN_METRIC}</p>
        </Show>
        <ol class="steps">{items}</ol>
    }
}

fn step(step: &Step, source: Arg, format: Format) -> AnyView {
    // The formulas take metric numbers, so their result is metric first.
    let (metric, converted) = (Format::from(format.locale).quantity(step.result), format.quantity(step.result));
    let result = if converted == metric { metric } else { format!("{metric} = {converted}") };
    let (symbol, formula) = (step.symbol, step.formula(format));
    let (equation, origin) = match step.worked(format) {
        Some(worked) => (format!("{symbol} = {formula} = {worked} = "), None),
        None => (format!("{symbol} = "), Some(format!("{formula} · "))),
    };
    view! {
        <li>
            <p class="label">{step.label} {step.derived.then(DerivedMark)}</p>
            <p class="formula">{equation}<b>{result}</b></p>
            <p class="source">{origin}{source}</p>
        </li>
    }
    .into_any()
}

/// Every check of a part, with its margin.
#[component]
pub(crate) fn Checks(#[prop(into)] checks: Signal<Vec<Check>>) -> impl IntoView {
    let headings = vec![
        Heading::text(text::CHECK),
        Heading::number(text::DEMAND),
        Heading::number(text::LIMIT),
        Heading::number(text::MARGIN),
        Heading::text(text::VERDICT),
    ];
    view! {
        <ScrollTable name=text::CHECKS headings attr:data-checks="">
            {move || checks.get().into_iter().map(check_row).collect_view()}
        </ScrollTable>
    }
}

fn check_row(check: Check) -> impl IntoView {
    let dimension = check.rule.dimension;
    let limit = limit_of(&check).map(Arg::from);
    // Rounded down, so that a margin is never overstated.
    let usage = check.usage().filter(|_| check.verdict != Verdict::Unchecked);
    let margin = usage.map(|usage| Percent.of((100.0 - usage * 100.0 + 1e-7).floor()).into());
    view! {
        <tr>
            <th scope="row">{check.rule.label} {check.remark.map(|remark| view! { <small>{remark}</small> })}</th>
            <NumberCell value=check.demand.map(|demand| dimension.of(demand).into()) />
            <NumberCell value=limit />
            <NumberCell value=margin />
            <td><VerdictBadge verdict=check.verdict /></td>
        </tr>
    }
}

/// With the side that it bounds, such as "≤ 180 mm".
pub(super) fn limit_of(check: &Check) -> Option<Message> {
    let bound = if check.rule.bound == Bound::AtLeast { text::at_least } else { text::up_to };
    Some(bound(check.rule.dimension.of(check.limit?)))
}

/// Rounded up, so that a part just past its limit never shows as 100 %.
pub(crate) fn percent_used(share: f64) -> Quantity {
    Percent.of((share * 100.0 - 1e-7).ceil())
}

/// Ordering, mounting and care.
#[component]
pub(crate) fn FactGroups(#[prop(into)] groups: Signal<Vec<FactGroup>>) -> impl IntoView {
    let fact = |fact: select::Fact| {
        view! { <Fact label=fact.label attr:data-fact=fact.id>{fact.value} {fact.derived.then(DerivedMark)}</Fact> }
    };
    let group = move |group: FactGroup| {
        view! {
            <div>
                <p class="label">{group.title}</p>
                <dl class="facts">{group.facts.into_iter().map(fact).collect_view()}</dl>
            </div>
        }
    };
    let groups = Memo::new(move |_| groups.get());
    view! { <div class="groups">{move || groups.get().into_iter().map(group).collect_view()}</div> }
}

/// The most pressing first.
#[component]
pub(crate) fn Notes(#[prop(into)] notes: Signal<Vec<Note>>) -> impl IntoView {
    let notes = Memo::new(move |_| {
        let mut notes = notes.get();
        notes.sort_by_key(|note| note.level);
        notes
    });
    let item = |note: Note| view! { <li data-level=note.level.id()>{note.message}</li> };
    view! { <ul class="notes">{move || notes.get().into_iter().map(item).collect_view()}</ul> }
}
