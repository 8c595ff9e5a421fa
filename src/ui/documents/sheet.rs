//! The calculation sheet.

use super::choice::{self, Answer, Chooser, NoAnswer};
use super::closing::{Digest, Verdicts, public_address, session_of};
use super::frame::{DocumentPage, PrintButton, Section, TitleFields, keep_page_footer, setting_field, today};
use super::inputs::TypedInputs;
use super::part::{Reasoning, Verdict};
use super::title_block::{
    Cells, IssuerFields, Letterhead, OWN_ITEMS, Premises, REVIEWERS, Signatures, author_cells, block_of, release,
    setting_of, stated_cells,
};
use super::train;
use crate::document::Subject;
use crate::project::{TitleBlock, TitleItem};
use crate::select::{Check, Outcome, Series};
use crate::text::document::{DATE, SERIES, TAG};
use crate::text::project::QUANTITY;
use crate::text::screen::{documents as text, report, results as words};
use crate::text::slewing::tools::BUILT_FROM;
use crate::ui::form::AddedFields;
use crate::ui::prelude::*;
use crate::ui::results::percent_used;
use crate::ui::slewing::{RingDrive, WearAdvice};
use std::sync::Arc;

/// A single sheet's revision is only a label. A project's report keeps a table of them.
const REVISION: &str = "sheet.revision";
const LONGEST_PRINTED_QUERY: usize = 300;

/// What the session's sheet is of: one part, or a whole train.
fn contents(session: Session) -> (Memo<Option<Answer>>, Memo<Option<Arc<Outcome>>>) {
    let answer = Memo::new(move |_| choice::answer(session, None));
    let train = Memo::new(move |_| {
        session.outcome.get().filter(|outcome| !outcome.positions.is_empty() && session.setting("part").is_none())
    });
    (answer, train)
}

#[component]
pub(super) fn SheetPage() -> impl IntoView {
    let session = use_session();
    let (answer, train) = contents(session);
    view! {
        <DocumentPage view=links::SHEET title=text::CALCULATION_SHEET>
            <div class="panel padded stack side">
                <Chooser />
                <TitleFields />
                <IssuerFields />
                <Fold id="title-block" title=|| report::MORE_OF_THE_BLOCK><OwnFields /></Fold>
                <AddedFields state=session.form is_wanted=move |field| session.form.has_problem(field) />
                <PrintButton />
            </div>
            <Show when=move || answer.read().is_some() || train.read().is_some() fallback=NoAnswer>
                <Paper answer train />
            </Show>
        </DocumentPage>
    }
}

#[component]
fn OwnFields() -> impl IntoView {
    let mut fields: Vec<_> = OWN_ITEMS.iter().map(|item| setting_field(setting_of(*item), item.label())).collect();
    fields.insert(2, setting_field(REVISION.to_owned(), report::REVISION));
    view! { <div class="stack"><div class="fields">{fields}</div><p class="help">{report::REVISIONS_ARE_A_PROJECTS}</p></div> }
}

/// A document of its own, with a whole title block and signature lines.
#[component]
fn Paper(answer: Memo<Option<Answer>>, train: Memo<Option<Arc<Outcome>>>) -> impl IntoView {
    let session = use_session();
    let (title, block) = (session.kind.form().title, block_of(session));
    keep_page_footer(session, move || answer.with(|it| it.as_ref()?.subject().name()).map_or(title.into(), Arg::from));
    let cells = Signal::derive(move || {
        let block = block.read();
        let mut cells = stated_cells(&block, &[TitleItem::Client]);
        cells.push((TitleItem::Project.label(), block.project.clone().into()));
        cells.push((TAG, session.setting("tag").unwrap_or_default().into()));
        let quantity = Some(session.quantity()).filter(|it| !it.trim().is_empty());
        cells.push((QUANTITY, quantity.map_or("1".into(), Arg::from)));
        cells.extend(stated_cells(&block, &[TitleItem::Number]));
        cells.extend(session.setting(REVISION).map(|label| (report::REVISION, label.into())));
        cells.push((DATE, today()));
        cells.extend(author_cells(&block));
        cells.extend(stated_cells(&block, &REVIEWERS));
        cells
    });
    view! {
        <article class="paper sections">
            <div>
                <Letterhead block />
                <div class="bar">
                    <h2>{text::CALCULATION_SHEET} " · " {title}</h2>
                    <p class="quiet">"Shaftwise " {release()}</p>
                </div>
                <Cells cells />
            </div>
            <Body answer train signed_by=Some(block) />
        </article>
    }
}

/// The sheet of `link` in a project's report, which has the title block and is signed as a whole.
#[component]
pub(crate) fn SheetInReport(link: Link) -> impl IntoView {
    // An owner of its own, or the session would be provided to the sheets beside it too.
    let sheet = move || {
        let (answer, train) = contents(untrack(|| session_of(&link))?.provide());
        Some(untrack(|| view! { <Body answer train signed_by=None /> }))
    };
    view! { <div class="sections">{sheet}</div> }
}

/// Without `signed_by` it has no signature lines.
#[component]
fn Body(
    answer: Memo<Option<Answer>>,
    train: Memo<Option<Arc<Outcome>>>,
    signed_by: Option<Memo<TitleBlock>>,
) -> impl IntoView {
    let session = use_session();
    let premises = Signal::derive(move || session.setting(&setting_of(TitleItem::Premises)).unwrap_or_default());
    view! {
        <Premises words=premises />
        <Present value=answer let:answer><OnePart answer signed_by /></Present>
        <Present value=train let:outcome>
            <train::Overview outcome><Inputs /></train::Overview>
            <Closing signed_by />
        </Present>
        <train::PositionSheets />
    }
}

/// The page that is signed repeats every verdict and its conditions. The pictures and the tables follow it, so it is
/// never left alone at the end.
#[component]
fn Closing(signed_by: Option<Memo<TitleBlock>>) -> impl IntoView {
    let session = use_session();
    let address = Memo::new(move |_| public_address(session.address().with("view", links::SHEET)));
    let digest = Memo::new(move |_| Digest::of(session));
    // Nobody would type a longer one, and a PDF keeps the whole link behind it.
    let printed = move || match address.read().split_once('?') {
        Some((page, query)) if query.len() > LONGEST_PRINTED_QUERY => [page, "?…"].concat(),
        _ => address.get(),
    };
    view! {
        <section class="closing">
            <h3>{report::CONCLUSION}</h3>
            <Verdicts digest />
            {signed_by.map(|block| view! { <Signatures block /> })}
            <p class="source">{text::REOPEN} " " <a href=address>{printed}</a></p>
        </section>
    }
}

#[component]
fn OnePart(answer: Memo<Answer>, signed_by: Option<Memo<TitleBlock>>) -> impl IntoView {
    let session = use_session();
    // So that whoever signs can check the moment.
    let weights = Memo::new(move |_| session.sheet.with(|sheet| sheet.used_weights().cloned()));
    // The vendor asks that the readings be kept.
    let wear = move || {
        let (readings, wear) = session.wear_of(answer.read().subject().part?)?;
        Some(view! {
            <Section title=readings.form.title attr:data-wear="">
                <div class="stack"><TypedInputs draft=readings.draft /><WearAdvice wear /></div>
            </Section>
        })
    };
    let others =
        move || other_series(&*session.outcome.get().filter(|_| answer.read().named.is_none())?, &answer.read().series);
    view! {
        <div class="sections">
            <Verdict answer />
            <Inputs />
            <Present value=weights let:draft><Section title=BUILT_FROM attr:data-weights=""><TypedInputs draft /></Section></Present>
            <RingDrive part=move || answer.read().subject().part on_paper=true />
            {wear}
            <Reasoning answer><Closing signed_by /></Reasoning>
            {others}
        </div>
    }
}

#[component]
fn Inputs() -> impl IntoView {
    let session = use_session();
    let is_from_weights = Memo::new(move |_| session.sheet.with(|sheet| sheet.used_weights().is_some()));
    view! {
        <Section title=text::INPUTS>
            <TypedInputs draft=session.form.draft has_derived_rows=is_from_weights />
            <Show when=move || session.is_example.get()><p class="quiet">{text::EXAMPLE}</p></Show>
        </Section>
    }
}

fn other_series(outcome: &Outcome, shown: &Series) -> Option<AnyView> {
    let row = |series: &Series| {
        let usage = series.picked()?.governing().and_then(Check::usage);
        let (subject, status) = (Subject::new(&outcome.duty, series, None), series.status);
        Some(view! {
            <tr>
                <th scope="row" class="name">{subject.name()?}</th>
                <td>{series.table.marked(subject.title())}</td>
                <NumberCell value=usage.map(|share| percent_used(share).into()) />
                <td><StatusBadge status /></td>
            </tr>
        })
    };
    let others: Vec<_> = outcome.ranked().into_iter().filter(|series| series.table != shown.table).collect();
    let rows: Vec<_> = others.iter().filter_map(|series| row(series)).collect();
    let rest = Some(others.len() - rows.len()).filter(|count| *count > 0);
    let headings = vec![
        Heading::text(words::PART),
        Heading::text(SERIES),
        Heading::number(text::USED),
        Heading::text(words::VERDICT),
    ];
    (!rows.is_empty()).then(|| {
        view! {
            <Section title=text::OTHER_SERIES>
                <ScrollTable name=text::OTHER_SERIES headings attr:data-others="">{rows}</ScrollTable>
                {rest.map(|count| view! { <p class="quiet">{text::series_without_pick(count)}</p> })}
            </Section>
        }
        .into_any()
    })
}
