//! What the pages that are not yet components still call.

use crate::select::{Bound, Candidate, Check, Detail, Level, Note, Series, Step, Verdict};
use crate::text::screen::results as text;
use crate::ui::view::prelude::*;
use crate::units::{Dimension, Format, UnitSystem};

/// Each formula in symbols and in numbers, with its source.
pub(crate) fn steps(shell: Shell, series: &Series, detail: &Detail) -> View {
    let format = shell.format.get();
    let steps = el("ol.steps").children(series.steps.iter().chain(&detail.steps).map(|it| step(it, format)));
    if format.units == UnitSystem::Metric {
        return steps;
    }
    el("div.stack").child(el("p.quiet").child(text::WORKED_IN_METRIC)).child(steps)
}

fn step(step: &Step, format: Format) -> View {
    let worked = step.worked(format);
    // The formulas take metric numbers, so their result is metric first.
    let metric = Format::from(format.locale).quantity(step.result);
    let converted = Some(format.quantity(step.result)).filter(|converted| *converted != metric);
    let result = [Some(metric), converted].into_iter().flatten().collect::<Vec<_>>().join(" = ");
    let equation = match &worked {
        Some(worked) => [step.symbol, &step.formula(format), worked, ""].join(" = "),
        None => [step.symbol, ""].join(" = "),
    };
    let origin = worked.is_none().then(|| View::from([&step.formula(format), " · "].concat()));
    el("li")
        .child(el("p.label").child(step.label).maybe(step.derived.then(derived_mark)))
        .child(el("p.formula").child(equation).child(el("b").child(result)))
        .child(el("p.source").maybe(origin).child(step.source.citation()))
}

/// Every check of a part, with its margin.
pub(crate) fn checks(candidate: &Candidate) -> View {
    let headings = vec![
        heading(text::CHECK),
        number_heading(text::DEMAND),
        number_heading(text::LIMIT),
        number_heading(text::MARGIN),
        heading(text::VERDICT),
    ];
    table(text::CHECKS, headings, candidate.checks.iter().map(check_row).collect()).attr("data-checks", "")
}

fn check_row(check: &Check) -> View {
    let dimension = check.rule.dimension;
    let bound = if check.rule.bound == Bound::AtLeast { text::at_least } else { text::up_to };
    // Rounded down, so that a margin is never overstated.
    let usage = check.usage().filter(|_| check.verdict != Verdict::Unchecked);
    let margin = usage.map(|usage| Dimension::Percent.of((100.0 - usage * 100.0 + 1e-7).floor()).into());
    el("tr")
        .child(row_heading(check.rule.label).maybe(check.remark.clone().map(|remark| el("small").child(remark))))
        .child(number_cell(check.demand.map(|demand| dimension.of(demand).into())))
        .child(number_cell(check.limit.map(|limit| bound(dimension.of(limit)).into())))
        .child(number_cell(margin))
        .child(cell(verdict_badge(check.verdict)))
}

/// The verdict on every part of a series.
pub(crate) fn all_sizes(session: Session, series: &Series) -> View {
    let address = session.address();
    let row = |candidate: &Candidate| {
        let (name, verdict) = (candidate.row.name(), series.verdict_on(candidate));
        let caveats = candidate.notes.iter().filter(|note| note.level <= Level::Warning && verdict != Verdict::Fail);
        let reasons = candidate.failures().map(Check::shortfall).chain(caveats.map(|note| note.message.clone()));
        let part =
            if session.shell.embedded { name.into() } else { link_to(&address.clone().with("part", name), name) };
        el("tr")
            .attr_if(series.picked().is_some_and(|pick| pick.row == candidate.row), "aria-current", "true")
            .child(row_heading(part).attr("class", "name"))
            .child(cell(verdict_badge(verdict)))
            .child(el("td.prose").children(reasons.map(|reason| el("p").child(reason))))
    };
    let headings = vec![heading(text::PART), heading(text::VERDICT), heading(text::WHY)];
    table(text::ALL_SIZES, headings, series.candidates.iter().map(row).collect())
}

/// Ordering, mounting and care.
pub(crate) fn facts(detail: &Detail) -> View {
    el("div.groups").children(detail.groups.iter().map(|group| {
        let facts = group.facts.iter().map(|it| {
            fact(it.label, el("span").child(it.value.clone()).maybe(it.derived.then(derived_mark)))
                .attr("data-fact", it.id)
        });
        el("div").child(el("p.label").child(group.title)).child(el("dl.facts").children(facts))
    }))
}

/// The most pressing first.
pub(crate) fn notes(mut notes: Vec<&Note>) -> View {
    crate::order::sort_by(&mut notes, &|a, b| a.level.cmp(&b.level));
    el("ul.notes")
        .children(notes.iter().map(|note| el("li").attr("data-level", note.level.id()).child(note.message.clone())))
}

use super::embed;
use crate::catalog::Row;
use crate::chart::{Chart, Drawing};
use crate::ui::figure::{ChartFigure, DrawingFigure};
use crate::ui::results::{Dimensions, Values, train::TrainDiagram};
use leptos::prelude::{IntoAny, view};

pub(crate) fn chart(_: Shell, chart: Chart) -> View {
    embed(format!("{chart:?}"), move || view! { <ChartFigure chart /> }.into_any())
}

pub(crate) fn printable_chart(_: Shell, chart: Chart) -> View {
    embed(format!("{chart:?}"), move || view! { <ChartFigure chart printable=true /> }.into_any())
}

pub(crate) fn drawing(drawing: &Drawing) -> View {
    let drawing = drawing.clone();
    embed(format!("{drawing:?}"), move || view! { <DrawingFigure drawing /> }.into_any())
}

pub(crate) fn dimensions(part: Row, duty: &crate::duty::Duty) -> View {
    let duty = duty.clone();
    embed(part.name(), move || view! { <Dimensions part duty /> }.into_any())
}

pub(crate) fn values(part: Row) -> View {
    embed(part.name(), move || view! { <Values part /> }.into_any())
}

pub(crate) fn diagram(outcome: &crate::select::Outcome) -> View {
    let outcome = std::sync::Arc::new(outcome.clone());
    embed(Link::to_duty(&outcome.duty).fragment(), move || view! { <TrainDiagram outcome /> }.into_any())
}
