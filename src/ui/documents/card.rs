//! The fitter's installation and maintenance card: one page for each part.

use super::choice::{self, Answer, Chooser, NoAnswer};
use super::closing::{Digest, Verdicts, public_address};
use super::frame::{DocumentPage, Lines, PrintButton, TitleFields, keep_page_footer, today};
use super::qr::QrLink;
use super::title_block::{Cells, Letterhead, block_of, stated_cells};
use super::train::answer_at;
use crate::chart;
use crate::document::{Fitting, Summary};
use crate::project::{TitleBlock, TitleItem};
use crate::select::{Fact, FactGroup};
use crate::text::document;
use crate::text::screen::{frame::DISCLAIMER, report as text};
use crate::ui::figure::DrawingFigure;
use crate::ui::form::AddedFields;
use crate::ui::prelude::*;

/// With more facts than this, the drawing and the usual type would not leave them all on one page.
const ROOMY_FACTS: usize = 18;

#[derive(Clone, PartialEq)]
struct Card {
    answer: Answer,
    /// Of this part alone.
    digest: Digest,
    /// The duty of the part, in its own calculator.
    duty: Link,
}

impl Card {
    /// Only the answers that have a part.
    fn all(session: Session) -> Vec<Self> {
        let whole = Digest::of(session);
        let card = |summary: Summary| {
            let outcome = session.outcome.get()?;
            let (answer, duty) = match outcome.positions.iter().find(|it| it.id() == summary.position) {
                Some(at) => (answer_at(at)?, links::position(&session.address(), at, session.shell.format.get())),
                None => (choice::answer(session, None)?, session.address()),
            };
            // Whoever scans it stands before this part, whatever a later release would pick.
            let duty = brief(&duty).with("part", answer.subject().part?.name());
            Some(Self { answer, digest: Digest { summaries: vec![summary], ..whole.clone() }, duty })
        };
        whole.summaries.iter().cloned().filter_map(card).collect()
    }

    fn key(&self) -> String {
        self.digest.summaries.iter().map(|summary| summary.position).collect()
    }
}

/// The duty and its tag, since every character makes the code finer. The phone has its own language.
fn brief(link: &Link) -> Link {
    let fields = link.fields().filter(|(key, _)| !key.ends_with(".typed"));
    let pairs = fields.map(|(key, value)| (key.to_owned(), value.to_owned())).collect();
    let brief = Link { route: link.route.clone(), pairs };
    ["tag", "example", "units"].iter().fold(brief, |brief, key| brief.with(key, link.get(key).unwrap_or_default()))
}

#[component]
pub(super) fn CardPage() -> impl IntoView {
    let session = use_session();
    let (cards, block) = (Memo::new(move |_| Card::all(session)), block_of(session));
    let digest = Memo::new(move |_| Digest::of(session));
    let without_part = Memo::new(move |_| {
        let mut summaries = digest.get().summaries;
        summaries.retain(|summary| cards.read().iter().all(|card| card.key() != summary.position));
        (!summaries.is_empty()).then_some(Digest { summaries, ..Digest::default() })
    });
    keep_page_footer(session, || text::FITTERS_CARD.into());
    view! {
        <DocumentPage view=links::CARD title=text::INSTALLATION>
            <div class="panel padded stack side">
                <Chooser />
                <TitleFields />
                <AddedFields state=session.form is_wanted=move |field| session.form.has_problem(field) />
                <Present value=without_part let:digest><p>{text::NO_CARD}</p><Verdicts digest /></Present>
                <Show when=move || !cards.read().is_empty()><PrintButton /></Show>
            </div>
            <Show when=move || digest.read().summaries.is_empty()><NoAnswer /></Show>
            <Show when=move || !cards.read().is_empty()>
                <div class="paper"><Each items=cards key=Card::key let:card><OneCard card block /></Each></div>
            </Show>
        </DocumentPage>
    }
}

#[component]
fn OneCard(card: Memo<Card>, block: Memo<TitleBlock>) -> impl IntoView {
    let session = use_session();
    let fitting = Memo::new(move |_| Fitting::of(card.read().answer.subject()));
    let is_dense = move || fitting.read().groups.iter().map(|group| group.facts.len()).sum::<usize>() > ROOMY_FACTS;
    let cells = move || {
        let tag = session.setting("tag").map(|tag| (document::TAG, tag.into()));
        let named = stated_cells(&block.read(), &[TitleItem::Client, TitleItem::Project]).into_iter().chain(tag);
        named.chain(fitting.get().identity).chain([(document::DATE, today())]).collect::<Vec<_>>()
    };
    let drawing = move || {
        let drawing = card.with(|it| chart::drawing(it.answer.subject().part?, Some(&it.answer.duty)));
        drawing.filter(|_| !is_dense()).map(|drawing| view! { <DrawingFigure drawing /> })
    };
    let cautions = move || {
        let lines = [text::SECURE_THE_LOAD.into()].into_iter().chain(fitting.get().cautions.into_iter().map(Arg::from));
        view! { <Lines lines=lines.collect() /> }
    };
    view! {
        <article class="leaf fitting" class:dense=is_dense>
            <div class="fitting-head">
                <div>
                    <Letterhead block />
                    <p class="quiet">{text::INSTALLATION}</p>
                    <h2>{move || card.read().answer.subject().part.map(|part| part.marked_name())}</h2>
                    <p class="quiet">{move || card.read().answer.subject().title()}</p>
                    <Cells cells=Signal::derive(cells) />
                </div>
                <QrLink address=Signal::derive(move || public_address(card.get().duty)) />
            </div>
            <div class="fitting-top">
                <div><Verdicts digest=Signal::derive(move || card.get().digest) />{cautions}</div>
                {drawing}
            </div>
            {move || fitting.get().groups.into_iter().map(group).collect_view()}
            <div class="signed">
                <div class="signatures">
                    <div><p><b>{text::INSTALLED_BY}</b></p></div>
                    <div><p><b>{document::DATE}</b></p></div>
                    <div><p><b>{text::SERIAL_NUMBER}</b></p></div>
                </div>
                <p class="quiet">{text::MANUAL_GOVERNS} " " {DISCLAIMER}</p>
            </div>
        </article>
    }
}

fn group(FactGroup { title, facts }: FactGroup) -> AnyView {
    let line = |fact: Fact| view! { <p data-fact=fact.id><b>{fact.label} ": "</b>{fact.value} {fact.derived.then(DerivedMark)}</p> };
    view! { <section><h3>{title}</h3><div class="instructions">{facts.into_iter().map(line).collect_view()}</div></section> }
        .into_any()
}
