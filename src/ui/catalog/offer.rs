//! One possible replacement, as a card.

use super::pieces::{PartLink, PropertyRow, mark, reasons};
use crate::catalog::Row;
use crate::select::backstop::Ratings;
use crate::select::comparison::{Line, compare};
use crate::select::replacement::Replacement;
use crate::select::{Note, Outcome, Verdict, title_of};
use crate::text::screen::catalog as text;
use crate::ui::prelude::*;
use crate::ui::results::{Notes, Terms};

/// The rest is one click away, in the comparison.
const BACKSTOP_LINES: &str = "torque peak_torque lift_off_speed max_speed max_bore arm_length outer_diameter length \
    weight bolt_circle bolt_count";

#[derive(Clone, PartialEq)]
pub(super) struct Offer {
    pub part: Row,
    /// Of the installed part, whatever the duty.
    pub falls_short: bool,
    is_best: bool,
    title: Text,
    conclusion: (Verdict, Text),
    judged: Option<Judged>,
    shortfalls: Vec<Message>,
    notes: Vec<Note>,
    differences: Vec<Line>,
    others: Vec<(Row, Option<Verdict>)>,
}

impl Offer {
    pub fn new(installed: Row, found: Replacement, outcome: &Outcome, is_best: bool) -> Self {
        let (part, judged) = (found.part, Judged::of(found.part, outcome, &found.notes));
        let conclusion = match found.conclusion() {
            // Its own method lacks an input that another's has.
            (Verdict::Pass, word) if found.in_duty.is_none() && judged.is_some() => (Verdict::Unchecked, word),
            conclusion => conclusion,
        };
        let is_brief = Ratings::of(part).is_some();
        let mut differences = compare(&[installed, part], outcome.duty.record());
        differences
            .retain(|line| line.differs() && (!is_brief || BACKSTOP_LINES.split(' ').any(|key| key == line.key)));
        let (falls_short, title) = (found.verdict() == Verdict::Fail, title_of(&outcome.duty, part));
        let Replacement { shortfalls, notes, others, .. } = found;
        Self { part, falls_short, is_best, title, conclusion, judged, shortfalls, notes, differences, others }
    }
}

/// The verdict by a part's own method, and why if it does not simply pass.
#[derive(Clone, PartialEq)]
pub(super) struct Judged {
    verdict: Verdict,
    mark: (&'static str, Text),
    why: Vec<Message>,
}

impl Judged {
    /// None while no series can judge the duty. It leaves out what is `said` already.
    pub fn of(part: Row, outcome: &Outcome, said: &[Note]) -> Option<Self> {
        let is_known = outcome.series.iter().any(|series| !series.candidates.is_empty());
        let series = outcome.series.iter().find(|series| is_known && series.table == part.table)?;
        let (verdict, mut why) = match series.candidate(part) {
            Some(candidate) => (series.verdict_on(candidate), reasons(series, candidate)),
            None => (Verdict::Unchecked, series.notes.iter().take(1).map(|note| note.message.clone()).collect()),
        };
        why.retain(|reason| said.iter().all(|note| note.message != *reason));
        Some(Self { verdict, mark: mark(series, part), why })
    }
}

#[component]
pub(super) fn InDuty(judged: Memo<Judged>) -> impl IntoView {
    view! {
        <span data-in-duty=move || judged.read().verdict.id()>
            <span class="label">{text::IN_THIS_DUTY}</span>
            <Badge tone=move || judged.read().mark.0>{move || judged.read().mark.1}</Badge>
            <span class="quiet">{move || Arg::Sentences(judged.get().why.into_iter().map(Arg::from).collect())}</span>
        </span>
    }
}

#[component]
pub(super) fn OfferCard(installed: Row, offer: Memo<Offer>) -> impl IntoView {
    let (session, part) = (use_session(), offer.read_untracked().part);
    let (judged, tone) = (Memo::new(move |_| offer.get().judged), move || offer.read().conclusion.0.id());
    let known_duty = move || if judged.read().is_some() { session.address() } else { Link::default() };
    let shortfall = |words: Message| view! { <li data-level="fail">{words}</li> };
    let other = |(other, verdict): (Row, Option<Verdict>)| {
        let badge = verdict.map(|verdict| view! { <VerdictBadge verdict /> });
        view! { <span><LinkTo link=links::part(other)>{other.name()}</LinkTo> " " {badge}</span> }
    };
    view! {
        <article class="panel card" data-replacement=part.name() data-verdict=tone>
            <div class="head">
                <div><h3><PartLink part /></h3><p class="quiet">{move || offer.read().title}</p></div>
                <Badge tone>{move || offer.read().conclusion.1}</Badge>
            </div>
            <Terms part=Some(part) />
            <Present value=judged let:judged><p class="in-duty"><InDuty judged /></p></Present>
            <ul class="notes">{move || offer.get().shortfalls.into_iter().map(shortfall).collect_view()}</ul>
            <Notes notes=move || offer.get().notes />
            <Show when=move || !offer.read().differences.is_empty()><Differences parts=[installed, part] offer /></Show>
            <Show when=move || !offer.read().others.is_empty()>
                <p class="also"><span>{text::ALSO_MATCH}</span>{move || offer.get().others.into_iter().map(other).collect_view()}</p>
            </Show>
            <div class="actions">
                <LinkTo link=move || links::compare(&[installed, part], &known_duty()) look="plain">{text::COMPARE}</LinkTo>
                <Show when=move || judged.read().is_some()>
                    <LinkTo link=move || links::check(part, &session.address()) look="plain">{text::SEE_THE_CHECKS}</LinkTo>
                </Show>
            </div>
        </article>
    }
}

#[component]
fn Differences(parts: [Row; 2], offer: Memo<Offer>) -> impl IntoView {
    let (is_best, lines) = (Memo::new(move |_| offer.read().is_best), Memo::new(move |_| offer.get().differences));
    let [old, new] = parts.map(|part| Heading::text(part.name()));
    let headings = vec![Heading::text(text::PROPERTY), old, new, Heading::text(text::CHANGE)];
    let row = move |line: Line| {
        let change = match &line.values[..] {
            [Some(Arg::Quantity(old)), Some(Arg::Quantity(new))] => Some(new.dimension.of(new.value - old.value)),
            _ => None,
        };
        let value = change.map(|it| if it.value > 0.0 { text::increase(it).into() } else { it.into() });
        view! { <PropertyRow line parts=parts.to_vec()><NumberCell value /></PropertyRow> }
    };
    view! {
        <details class="fold differences" open=is_best>
            <summary>{text::DIFFERENCES}</summary>
            <ScrollTable name=text::DIFFERENCES headings>{move || lines.get().into_iter().map(row).collect_view()}</ScrollTable>
        </details>
    }
}
