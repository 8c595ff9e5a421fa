//! A report's first page: its title block, its revisions, its premises and what has changed.

use super::Edition;
use crate::document::{Difference, differences};
use crate::project::{Revision, TitleItem};
use crate::text::document::{AUTHOR, DATE};
use crate::text::screen::{projects::UNNAMED, report as text};
use crate::ui::documents::Section;
use crate::ui::documents::title_block::{Cells, Letterhead, Premises, REVIEWERS, author_cells, stated_cells};
use crate::ui::prelude::*;

#[component]
pub(super) fn Cover(edition: Edition) -> impl IntoView {
    let Edition { revision, earlier, .. } = edition;
    let block = Memo::new(move |_| revision.read().title_block.clone());
    let name = move || Some(block.get().project).filter(|it| !it.trim().is_empty()).map_or(UNNAMED.into(), Arg::from);
    let identity = Signal::derive(move || {
        let revision = revision.read();
        let label = if revision.is_draft() { text::DRAFT.into() } else { revision.label.clone().into() };
        let named = stated_cells(&revision.title_block, &[TitleItem::Client, TitleItem::Number]);
        [named, vec![(text::REVISION, label), (DATE, revision.date.shown())]].concat()
    });
    let headings =
        [text::REV, DATE, text::DESCRIPTION, AUTHOR, text::CHECKER, text::APPROVER].map(Heading::text).to_vec();
    let rows = move || earlier.read().iter().chain([&*revision.read()]).map(revision_row).collect::<Vec<_>>();
    let changes = Memo::new(move |_| {
        let before = earlier.read().last().cloned()?;
        Some((differences(&before, &revision.read()), before.label))
    });
    view! {
        <div class="leaf sections cover">
            <Letterhead block />
            <div class="cover-title">
                <p class="label">{text::CALCULATION_REPORT}</p>
                <h2>{name}</h2>
                <p class="quiet">"Shaftwise " {move || revision.read().release.clone()}</p>
            </div>
            <div>
                <Cells cells=identity />
                <Cells cells=Signal::derive(move || author_cells(&block.read())) />
                <Cells cells=Signal::derive(move || stated_cells(&block.read(), &REVIEWERS)) />
            </div>
            <Section title=text::REVISIONS>
                <ScrollTable name=text::REVISIONS headings attr:data-revisions="">{rows}</ScrollTable>
            </Section>
            <Premises words=Signal::derive(move || block.get().premises) />
            {move || changes.get().map(|(differences, since)| changes_section(differences, since))}
        </div>
    }
}

fn revision_row(revision: &Revision) -> AnyView {
    let Revision { label, date, description, title_block: block, .. } = revision;
    let (label, description): (Arg, Arg) = match revision.is_draft() {
        true => ("–".into(), text::DRAFT.into()),
        false => (label.clone().into(), description.clone().into()),
    };
    let people = [&block.author, &block.checker, &block.approver].map(|name| view! { <td>{name.clone()}</td> });
    let date = date.shown();
    view! { <tr><th scope="row">{label}</th><td class="name">{date}</td><td>{description}</td>{people}</tr> }.into_any()
}

fn changes_section(differences: Vec<Difference>, since: String) -> AnyView {
    let title = text::changes_since(since);
    let row = |Difference { place, item, before, after }| {
        let values = [before, after].map(|value: Option<Arg>| view! { <td>{value.unwrap_or("–".into())}</td> });
        view! { <tr><th scope="row">{place}</th><td>{item}</td>{values}</tr> }
    };
    let headings = [text::WHERE, text::WHAT, text::BEFORE, text::AFTER].map(Heading::text).to_vec();
    let table = if differences.is_empty() {
        view! { <p data-changes="">{text::NO_CHANGES}</p> }.into_any()
    } else {
        let (name, rows) = (title.clone(), differences.into_iter().map(row).collect::<Vec<_>>());
        view! { <ScrollTable name headings attr:data-changes="">{rows}</ScrollTable> }.into_any()
    };
    view! { <section><h3>{title}</h3>{table}</section> }.into_any()
}
