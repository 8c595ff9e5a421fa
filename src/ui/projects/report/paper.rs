//! A report on paper: its cover, its summary, its bill, then each sheet.

use super::cover::Cover;
use super::summary::{Outdated, Summary};
use super::{Edition, Entry, SHEETS_IN_A_VOLUME};
use crate::duty::Kind;
use crate::project::{Bill, Project, Revision, TitleItem};
use crate::text::document::TAG;
use crate::text::project::QUANTITY;
use crate::text::screen::{documents::CALCULATION_SHEET, projects, report as text};
use crate::ui::documents::title_block::{Cells, stated_cells};
use crate::ui::documents::{Section, SheetInReport, name_pages};
use crate::ui::prelude::*;
use crate::ui::projects::bill::row;

#[component]
pub(super) fn Paper(edition: Edition, volume: RwSignal<usize>) -> impl IntoView {
    name_pages(move || {
        let revision = edition.revision.read();
        let names = stated_cells(&revision.title_block, &[TitleItem::Project, TitleItem::Number]);
        names.into_iter().map(|(_, name)| name).chain([label(&revision), revision.date.shown()]).collect()
    });
    let sheets = move || {
        let first = volume.get() * SHEETS_IN_A_VOLUME;
        edition.entries.read().iter().skip(first).take(SHEETS_IN_A_VOLUME).cloned().collect::<Vec<_>>()
    };
    view! {
        <article class="paper report">
            <Show when=move || volume.get() == 0><Cover edition /><Summary edition /><BillLeaf edition /></Show>
            <Each items=sheets key={|entry: &Entry| entry.frozen.id.clone()} let:entry><Sheet edition entry /></Each>
        </article>
    }
}

fn label(revision: &Revision) -> Arg {
    if revision.is_draft() { text::DRAFT.into() } else { text::revision(revision.label.clone()).into() }
}

/// Its conditions are the summary's.
#[component]
fn BillLeaf(edition: Edition) -> impl IntoView {
    let bill = Memo::new(move |_| {
        let selections = edition.entries.read().iter().map(|entry| entry.frozen.selection()).collect();
        Bill::of(&Project { selections, ..Project::default() })
    });
    view! {
        <div class="leaf bill">
            <Section title=projects::BILL>
                <ScrollTable name=projects::BILL headings=Bill::HEADINGS.map(Heading::text).to_vec() attr:data-bill="">
                    {move || bill.read().lines.iter().map(row).collect::<Vec<_>>()}
                </ScrollTable>
                <Show when=move || bill.read().lines.iter().any(|line| line.item.is_alternative)>
                    <Notice tone="consult">{projects::ALTERNATIVES}</Notice>
                </Show>
            </Section>
        </div>
    }
}

#[component]
fn Sheet(edition: Edition, entry: Memo<Entry>) -> impl IntoView {
    let link = Memo::new(move |_| entry.read().frozen.sheet_link());
    let calculator = move || Kind::from_id(&link.read().route).map(|kind| (" · ", kind.form().title));
    let cells = Signal::derive(move || {
        let (revision, entry) = (edition.revision.read(), entry.read());
        let own = vec![(TAG, entry.frozen.tag.clone().into()), (QUANTITY, entry.frozen.quantity.into())];
        let shared = stated_cells(&revision.title_block, &[TitleItem::Project, TitleItem::Number]);
        let label = if revision.is_draft() { text::DRAFT.into() } else { revision.label.clone().into() };
        [own, shared, vec![(text::REVISION, label)]].concat()
    });
    let number = move || entry.read().number;
    let is_draft = Memo::new(move |_| edition.revision.read().is_draft());
    let outdated = move || move || view! { <Outdated is_draft=is_draft.get() /> };
    view! {
        <div class="leaf" data-sheet=number style:counter-reset=move || format!("sheet {} position", number())>
            <p class="running-head" aria-hidden="true"><span>{move || entry.read().heading()}</span></p>
            <div class="sections">
                <div><h2>{number} ". " {CALCULATION_SHEET} {calculator}</h2><Cells cells /></div>
                <Show when=move || entry.read().digest.is_some() fallback=outdated>
                    <Keyed key=move || link.read().fragment() let:address><SheetInReport link=Link::parse(&address) /></Keyed>
                </Show>
            </div>
        </div>
    }
}
