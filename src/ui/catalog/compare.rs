//! Up to four parts side by side. The link holds them, and the duty if they came from a calculator.

use super::compared::{MOST_PARTS, are_comparable, duty_in, parts_in, use_compared};
use super::finder::Finder;
use super::pieces::{Alert, PageHead, PartLink, PropertyRow, mark, reasons};
use crate::catalog::Row;
use crate::duty::{Duty, Kind};
use crate::select::as_built;
use crate::select::comparison::compare;
use crate::select::{Depth, all_series, kinds_of, select_series};
use crate::text::screen::{catalog as text, form};
use crate::ui::prelude::*;

#[component]
pub(super) fn Comparison(link: Link) -> impl IntoView {
    let (shell, (parts, mut faults), duty_link) = (use_shell(), parts_in(&link), duty_in(&link));
    let draft = Kind::from_id(&duty_link.route).map(|kind| duty_link.draft(kind.form(), shell.format.get_untracked()));
    let duty = draft.as_ref().and_then(|draft| draft.duty().ok());
    faults.extend((duty.is_none() && duty_link.fields().next().is_some()).then_some(text::UNREADABLE_DUTY.into()));
    faults.extend(draft.iter().flat_map(|draft| draft.questions()).map(Arg::from));
    faults.extend(draft.and_then(|draft| draft.doubt()).map(|doubt| doubt.sentence().into()));
    let duty_link = if duty.is_some() { duty_link } else { Link::default() };
    use_compared().keep(&links::compare(&parts, &duty_link));
    shell.keep_address(move || link.clone());

    let errata = parts.iter().flat_map(|part| part.errata().filter(|it| !it.row.is_empty()).map(move |it| (part, it)));
    let errata = errata.map(|(part, it)| view! { <li><span>{part.name()} " · " {it.message(part.table)}</span></li> });
    let errata = errata.collect_view();
    view! {
        <div class="page catalog">
            <PageHead>{text::COMPARISON}</PageHead>
            {faults.into_iter().map(|cause| view! { <Alert cause /> }).collect_view()}
            <Adder parts=parts.clone() duty_link=duty_link.clone() />
            {caveat(&parts).map(|caveat| view! { <Notice tone="info"><p>{caveat}</p></Notice> })}
            {(!parts.is_empty()).then(|| view! { <Grid parts=parts.clone() duty duty_link /> })}
            {(parts.len() > 1).then(|| view! { <p class="quiet">{text::COMPARISON_HELP}</p> })}
            <ul class="notes">{errata}</ul>
        </div>
    }
}

fn caveat(parts: &[Row]) -> Option<Text> {
    let first = parts.first()?.table;
    match parts.iter().find(|part| part.table != first).and_then(|part| kinds_of(part.table).next()) {
        Some(Kind::Slewing) => Some(text::RING_RATINGS_DIFFER),
        _ => parts.iter().any(|part| part.table.catalogue != first.catalogue).then_some(text::METHODS_DIFFER),
    }
}

#[component]
fn Adder(parts: Vec<Row>, duty_link: Link) -> impl IntoView {
    if parts.len() == MOST_PARTS {
        return view! { <p class="quiet">{text::FOUR_AT_MOST}</p> }.into_any();
    }
    let mut tables = all_series(use_catalog());
    tables.retain(|table| parts.first().is_none_or(|first| are_comparable(table, first.table)));
    let target = move |part| links::compare(&[&parts[..], &[part]].concat(), &duty_link);
    view! { <Finder label=text::ADD_A_PART tables target /> }.into_any()
}

/// Only the names are its head, since that stays in view.
#[component]
fn Grid(parts: Vec<Row>, duty: Option<Duty>, duty_link: Link) -> impl IntoView {
    let stated = duty.as_ref().map(Duty::record).cloned().unwrap_or_default();
    let name = |&part: &Row| view! { <th scope="col" data-part=part.name()><PartLink part /></th> };
    let series = |&part: &Row| {
        let others: Vec<_> = parts.iter().copied().filter(|other| *other != part).collect();
        view! {
            <td>
                <small>{as_built(&stated, part).table.title}</small>
                <small>
                    <LinkTo link=links::compare(&others, &duty_link)>{form::REMOVE}<span class="spoken">" " {part.name()}</span></LinkTo>
                </small>
            </td>
        }
    };
    let lines = compare(&parts, &stated).into_iter().map(|line| view! { <PropertyRow line parts=parts.clone() /> });
    view! {
        <div class="panel grid comparison">
            <div class="scroll" tabindex="0" role="group" aria-label=text::COMPARISON>
                <table>
                    <thead>
                        <tr><th scope="col"><span class="spoken">{text::PROPERTY}</span></th>{parts.iter().map(name).collect_view()}</tr>
                    </thead>
                    <tbody>
                        <tr data-line="series">
                            <th scope="row">{crate::text::document::SERIES}</th>
                            {parts.iter().map(series).collect_view()}
                        </tr>
                        {duty.map(|duty| view! { <Verdicts parts=parts.clone() duty duty_link=duty_link.clone() /> })}
                        {lines.collect_view()}
                    </tbody>
                </table>
            </div>
        </div>
    }
}

/// A row of verdicts, and one of their reasons if any has some.
#[component]
fn Verdicts(parts: Vec<Row>, duty: Duty, duty_link: Link) -> impl IntoView {
    let judge = |&part: &Row| {
        let is_judged = kinds_of(part.table).any(|kind| kind == duty.kind());
        let Some(series) = is_judged.then(|| select_series(&duty, part.table, Depth::Part(part.index))) else {
            return (view! { <td>"–"</td> }.into_any(), Vec::new());
        };
        let (tone, word) = mark(&series, part);
        let cell = view! { <td><LinkTo link=links::check(part, &duty_link)><Badge tone>{word}</Badge></LinkTo></td> };
        (cell.into_any(), series.candidate(part).map(|candidate| reasons(&series, candidate)).unwrap_or_default())
    };
    let (cells, why): (Vec<_>, Vec<_>) = parts.iter().map(judge).unzip();
    // Each reason once, after the parts it is about. They span the table, since a phone's columns are too narrow for them.
    let all: Vec<_> = why.iter().flatten().collect();
    let remark = |(_, reason): (usize, &&Message)| {
        let about = parts.iter().zip(&why).filter(|(_, own)| own.contains(reason));
        let names: Vec<_> = about.map(|(part, _)| part.name()).collect();
        view! { <p><b>{names.join(", ")}</b> " " {(*reason).clone()}</p> }
    };
    let remarks: Vec<_> = all.iter().enumerate().filter(|(at, it)| !all[..*at].contains(it)).map(remark).collect();
    let width = parts.len() + 1;
    view! {
        <tr data-line="verdict"><th scope="row"><LinkTo link=duty_link>{text::IN_THIS_DUTY}</LinkTo></th>{cells}</tr>
        {(!remarks.is_empty()).then(|| view! { <tr data-line="reasons"><td colspan=width>{remarks}</td></tr> })}
    }
}
