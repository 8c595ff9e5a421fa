//! What several of the catalogue's screens show.

use crate::catalog::{Row, Table};
use crate::select::comparison::Line;
use crate::select::{Candidate, Series};
use crate::text::screen::{catalog as text, results::ERRATUM};
use crate::ui::prelude::*;

/// The way back, and its children as the title.
#[component]
pub(super) fn PageHead(#[prop(optional)] trail: Vec<(Link, Arg)>, children: Children) -> impl IntoView {
    let steps = [(Link::to(links::CATALOGUE), text::CATALOGUE.into())].into_iter().chain(trail);
    let steps = steps.map(|(link, words)| view! { <LinkTo link>{words}</LinkTo> });
    view! { <div><p class="trail">{steps.collect_view()}</p><h1>{children()}</h1></div> }
}

#[component]
pub(super) fn PartName(part: Row) -> impl IntoView {
    view! { <span><span class="vendor">{part.table.vendor}</span> " " <span class="name">{part.name()}</span><OwnMark is_own=part.table.is_own() /></span> }
}

#[component]
pub(super) fn PartLink(part: Row) -> impl IntoView {
    view! { <LinkTo link=links::part(part)><PartName part /></LinkTo> }
}

/// The errata of the table as a whole, and where it is printed.
#[component]
pub(super) fn Source(table: &'static Table) -> impl IntoView {
    let general = table.errata.iter().filter(|erratum| erratum.row.is_empty());
    view! {
        <ul class="notes">{general.map(|erratum| view! { <li>{erratum.message(table)}</li> }).collect_view()}</ul>
        <p class="source">{table.vendor} ", " <cite>{table.catalogue} " (" {table.edition} "), " {table.section}</cite></p>
    }
}

#[component]
pub(super) fn Alert(#[prop(into)] cause: Arg) -> impl IntoView {
    view! { <Notice tone="consult" attr:role="alert"><p>{cause}</p></Notice> }
}

/// One property of `parts`, as a row. Its children are further cells.
#[component]
pub(super) fn PropertyRow(line: Line, parts: Vec<Row>, #[prop(optional)] children: Option<Children>) -> impl IntoView {
    let cell = |(value, part): (&Option<Arg>, Row)| {
        let doubted = part.errata().find(|erratum| erratum.column == line.key);
        let mark = doubted.map(|it| view! { <span class="derived" title=it.message(part.table)>{ERRATUM}</span> });
        view! { <td>{value.clone().unwrap_or("–".into())}{mark}</td> }
    };
    let cells = line.values.iter().zip(parts).map(cell).collect_view();
    view! {
        <tr data-line=line.key data-differs=line.differs()>
            <th scope="row">{line.label} " " <i>{line.symbol}</i></th>
            {cells}
            {children.map(|children| children())}
        </tr>
    }
}

/// The first check that a part fails, or else what must be heeded with it.
pub(super) fn reasons(series: &Series, candidate: &Candidate) -> Vec<Message> {
    candidate.failures().next().map_or_else(|| series.caveats(candidate).cloned().collect(), |it| vec![it.shortfall()])
}

/// The tone and the word of a part's verdict, or of its series' status while that cannot judge it.
pub(super) fn mark(series: &Series, part: Row) -> (&'static str, Text) {
    let verdict = series.candidate(part).map(|candidate| series.verdict_on(candidate));
    verdict.map_or(status_mark(series.status), |verdict| (verdict.id(), verdict_word(verdict)))
}
