//! One part: its drawing, its row of the table, its mounting and care, and what can be done with it.

use super::compared::use_compared;
use super::pieces::{PageHead, PartName, Source};
use crate::catalog::Row;
use crate::duty::Kind;
use crate::select::replacement::replaced_as;
use crate::select::{general_facts, kinds_of};
use crate::text::screen::catalog as text;
use crate::ui::figure::{DrawingFigure, OutlineDownloads};
use crate::ui::prelude::*;
use crate::ui::results::{FactGroups, Terms, Values};

#[component]
pub(super) fn PartPage(part: Row) -> impl IntoView {
    use_shell().keep_address(move || links::part(part));
    let table = part.table;
    let drawing = crate::chart::drawing(part, None);
    let facts = general_facts(part).groups.into_iter();
    // A part's arms or its other forms may have tables of their own.
    let companions = use_catalog()
        .tables()
        .filter(move |it| it.series.is_none() && !table.is_own())
        .filter_map(|it| it.find(part.name()));
    let companion = |row: Row| {
        view! {
            <section class="panel padded stack">
                <h2><LinkTo link=links::table(row.table)>{row.table.title}</LinkTo></h2>
                <Values part=row />
            </section>
        }
    };
    view! {
        <div class="page catalog" data-part=part.name()>
            <PageHead trail=vec![(links::table(table), table.title.into())]><PartName part /></PageHead>
            <Terms part=Some(part) />
            <Actions part />
            {replaced_as(table).is_none().then(|| view! { <p class="quiet">{text::REPLACED_BY_DUTY}</p> })}
            <div class="leaves">
                {drawing.map(|drawing| view! { <div class="panel padded"><DrawingFigure drawing /><OutlineDownloads part=Some(part) /></div> })}
                <section class="panel padded stack">
                    <h2>{text::RATINGS_AND_DIMENSIONS}</h2>
                    <Values part />
                    <Source table />
                </section>
                {facts.map(|group| view! { <section class="panel padded"><FactGroups groups=vec![group] /></section> }).collect_view()}
                {companions.map(companion).collect_view()}
            </div>
        </div>
    }
}

#[component]
fn Actions(part: Row) -> impl IntoView {
    let (shell, compared) = (use_shell(), use_compared());
    let check = |(place, kind): (usize, Kind)| {
        let label = if kind == Kind::Freewheel { text::CHECK_AS_FREEWHEEL } else { text::CHECK_IT };
        let look = if place == 0 { "primary" } else { "plain" };
        view! { <LinkTo link=links::check(part, &Link::to(kind.id())) look>{label}</LinkTo> }
    };
    let replace = replaced_as(part.table).map(|_| links::replace(part, &Link::default()));
    view! {
        <div class="actions">
            {kinds_of(part.table).enumerate().map(check).collect_view()}
            {replace.map(|link| view! { <LinkTo link look="plain">{text::REPLACE}</LinkTo> })}
            <Button on_click=move || shell.go(&compared.with_part(part, None))>{text::COMPARE}</Button>
        </div>
    }
}
