//! The calculation sheet.

use super::choice::{self, Answer, Chooser, NoAnswer};
use super::contact::{WhereKept, use_contact};
use super::frame::{DocumentPage, PrintButton, Section, TitleFields, heading_lines, keep_page_footer};
use super::inputs::TypedInputs;
use super::part::{Caveats, Reasoning, Verdict};
use super::train;
use crate::document::Subject;
use crate::duty::contact::AUTHOR;
use crate::duty::questionnaire::enquiry;
use crate::select::{Check, Outcome, Series};
use crate::text::document::SERIES;
use crate::text::screen::{documents as text, frame, results as words};
use crate::text::slewing::tools::BUILT_FROM;
use crate::ui::calculator::Reservations;
use crate::ui::form::{AddedFields, FieldControl};
use crate::ui::prelude::*;
use crate::ui::results::percent_used;
use crate::ui::slewing::{RingDrive, WearAdvice, WearWarning};
use std::sync::Arc;

#[component]
pub(super) fn SheetPage() -> impl IntoView {
    let session = use_session();
    let answer = Memo::new(move |_| choice::answer(session, None));
    let train = Memo::new(move |_| {
        session.outcome.get().filter(|outcome| !outcome.positions.is_empty() && session.setting("part").is_none())
    });
    view! {
        <DocumentPage view=links::SHEET title=text::CALCULATION_SHEET>
            <div class="panel padded stack side">
                <Chooser />
                <TitleFields />
                <div><FieldControl state=use_contact().form field=&AUTHOR /><WhereKept /></div>
                <AddedFields state=session.form is_wanted=move |field| session.form.has_problem(field) />
                <PrintButton />
            </div>
            <Show when=move || answer.read().is_some() || train.read().is_some() fallback=NoAnswer>
                <Paper answer train />
            </Show>
        </DocumentPage>
    }
}

/// Of one part, or of a whole train.
#[component]
fn Paper(answer: Memo<Option<Answer>>, train: Memo<Option<Arc<Outcome>>>) -> impl IntoView {
    let (session, contact) = (use_session(), use_contact());
    let title = session.kind.form().title;
    keep_page_footer(session, move || answer.with(|it| it.as_ref()?.subject().name()).map_or(title.into(), Arg::from));
    let title_block = move || {
        let mut lines = heading_lines(session);
        lines.insert(2, (AUTHOR.label, Some(contact.form.draft.read().entry(AUTHOR.key).text.into())));
        lines.into_iter().map(|(label, value)| view! { <Fact label>{value}</Fact> }).collect_view()
    };
    let build = document().document_element().and_then(|root| root.get_attribute("data-build"));
    view! {
        <article class="paper sections">
            <div>
                <div class="bar">
                    <h2>{text::CALCULATION_SHEET} " · " {title}</h2>
                    <p class="quiet">{concat!("Shaftwise ", env!("CARGO_PKG_VERSION"), " ")}{build}</p>
                </div>
                <dl class="title-block">{title_block}</dl>
            </div>
            <Present value=answer let:answer><OnePart answer /></Present>
            <Present value=train let:outcome><train::Overview outcome><Inputs /></train::Overview></Present>
            <Closing answer />
            <train::PositionSheets />
        </article>
    }
}

#[component]
fn OnePart(answer: Memo<Answer>) -> impl IntoView {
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
            <Reasoning answer />
            {others}
        </div>
    }
}

#[component]
fn Inputs() -> impl IntoView {
    let session = use_session();
    view! {
        <Section title=text::INPUTS>
            <TypedInputs draft=session.form.draft />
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

/// The signature lines, the disclaimer and the link back. The page that is signed repeats the verdict and its conditions.
#[component]
fn Closing(answer: Memo<Option<Answer>>) -> impl IntoView {
    let session = use_session();
    let part = Memo::new(move |_| answer.read().as_ref()?.subject().part);
    // A sheet is passed on, so its link holds no price, and no key to this browser's projects.
    let address = Memo::new(move |_| {
        let mut link = session.address().with("saved", "");
        link.pairs.retain(|(key, _)| enquiry::FIELDS.iter().all(|field| key.rsplit('.').next() != Some(field.key)));
        let page = window().location().href().unwrap_or_default();
        [page.split('#').next().unwrap_or_default(), &link.fragment()].concat()
    });
    let signature = |role: Text| view! { <p><b>{role}</b> " · " {text::SIGNATURE}</p> };
    view! {
        <div class="closing">
            <Present value=answer let:answer>
                <p class="label">{move || answer.read().subject().headline()}</p>
                <Caveats answer />
            </Present>
            <Reservations />
            <Present value=part let:part><WearWarning part /></Present>
            <div class="signatures">{signature(text::PREPARED_BY)}{signature(text::CHECKED_BY)}</div>
            <p class="quiet">{frame::DISCLAIMER}</p>
            <p class="source">{text::REOPEN} " " <a href=address>{address}</a></p>
        </div>
    }
}
