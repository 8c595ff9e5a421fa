//! What a report's reviewer signs: every pick, its conditions, and the signature lines.

use super::{Edition, Entry};
use crate::document::name_of;
use crate::duty::Kind;
use crate::project::{Pick, status_word};
use crate::select::Status;
use crate::text::screen::{documents::USED, report as text};
use crate::text::{document, project};
use crate::ui::documents::title_block::Signatures;
use crate::ui::documents::{Section, Verdicts};
use crate::ui::prelude::*;
use crate::units::Dimension::Percent;

#[component]
pub(super) fn Summary(edition: Edition) -> impl IntoView {
    let Edition { revision, entries, .. } = edition;
    let block = Memo::new(move |_| revision.read().title_block.clone());
    let is_draft = Memo::new(move |_| revision.read().is_draft());
    let headings = vec![
        Heading::text("#"),
        Heading::text(document::TAG),
        Heading::number(project::QUANTITY),
        Heading::text(project::PART),
        Heading::number(USED),
        Heading::text(project::STATUS),
    ];
    // The last of the conditions goes with the signatures, so that they do not start a page alone.
    let remarks = move || {
        let is_draft = is_draft.get();
        let mut all: Vec<_> = entries.read().iter().filter_map(|entry| conditions(entry, is_draft)).collect();
        let heading = || view! { <h3>{project::CONDITIONS}</h3> };
        let last = all.pop().map(|last| view! { <section>{all.is_empty().then(heading)}{last}</section> });
        let others = (!all.is_empty()).then(|| view! { <section>{heading()}{all}</section> });
        let (count, tally) = entries.with(|all| (all.len(), tally(all)));
        view! {
            {others}
            <div class="sections approval">
                {last}
                <Section title=text::APPROVAL>
                    <p>{text::what_is_signed(count)}</p>
                    <p class="tally">{tally}</p>
                    <Signatures block />
                </Section>
            </div>
        }
    };
    view! {
        <div class="leaf sections summary">
            <Section title=text::SUMMARY>
                <ScrollTable name=text::SUMMARY headings attr:data-picks="">
                    {move || entries.read().iter().flat_map(rows).collect::<Vec<_>>()}
                </ScrollTable>
            </Section>
            {remarks}
        </div>
    }
}

/// A tone and a word. A verdict that no longer holds is not shown as one.
fn mark(entry: &Entry, pick: &Pick) -> (&'static str, Text) {
    if entry.digest.is_some() {
        (status_mark(pick.status).0, status_word(pick.status))
    } else {
        ("consult", project::TO_REVIEW)
    }
}

fn rows(entry: &Entry) -> Vec<AnyView> {
    let frozen = &entry.frozen;
    let calculator = Kind::from_id(&Link::parse(&frozen.link).route).filter(|_| !frozen.tag.trim().is_empty());
    let row = |(at, pick): (usize, &Pick)| {
        let first = |words: Arg| (at == 0).then_some(words);
        let small = |words: Arg| view! { <small>{words}</small> };
        let (number, name, quantity) =
            (first(entry.number.into()), first(name_of(frozen)), first(frozen.quantity.into()));
        let calculator = calculator.and_then(|kind| first(kind.form().title.into())).map(small);
        let left_out = (!frozen.backstops.includes(pick)).then(|| Arg::from(text::NOT_ORDERED));
        let place: Vec<_> = pick.position_title().into_iter().chain(left_out).collect();
        let place = (!place.is_empty()).then(|| small(place.into()));
        let (count, part) = ((pick.quantity > 1).then(|| format!("{} × ", pick.quantity)), pick.name());
        let used = frozen.finding(pick).and_then(|it| it.used_percent).map(|it| Percent.of(it.into()).into());
        let (tone, word) = mark(entry, pick);
        view! {
            <tr data-first=at == 0>
                <td>{number}</td>
                <th scope="row">{name}{calculator}</th>
                <td class="number">{quantity}</td>
                <td><b>{count}{part}</b>{place}</td>
                <NumberCell value=used />
                <td><Badge tone>{word}</Badge></td>
            </tr>
        }
        .into_any()
    };
    frozen.picks.iter().enumerate().map(row).collect()
}

/// None if there is nothing to say beyond the table.
fn conditions(entry: &Entry, is_draft: bool) -> Option<AnyView> {
    let remarks = match entry.digest.clone() {
        None => view! { <Outdated is_draft /> }.into_any(),
        Some(mut digest) => {
            digest.summaries.retain(crate::document::Summary::has_remarks);
            digest.figures.clear();
            if digest == Default::default() {
                return None;
            }
            view! { <Verdicts digest /> }.into_any()
        }
    };
    let heading = entry.heading();
    Some(view! { <div class="remarks"><p class="label">{heading}</p>{remarks}</div> }.into_any())
}

#[component]
pub(super) fn Outdated(is_draft: bool) -> impl IntoView {
    view! { <Notice tone="consult"><p>{if is_draft { text::TO_REVIEW } else { text::ANSWERED_OTHERWISE }}</p></Notice> }
}

/// How many positions have each verdict, so that the signed page shows a gap even when the table is on another.
fn tally(entries: &[Entry]) -> Vec<AnyView> {
    let marks: Vec<_> =
        entries.iter().flat_map(|entry| entry.frozen.picks.iter().map(move |pick| mark(entry, pick))).collect();
    let words = [Status::Selected, Status::Consult, Status::None, Status::NeedsInput].map(status_word);
    let badge = |word: Text| {
        let mut alike = marks.iter().filter(|(_, known)| *known == word);
        let (tone, count) = (alike.next()?.0, alike.count() + 1);
        Some(view! { <Badge tone>{document::labelled(word.into(), count.into())}</Badge> }.into_any())
    };
    words.into_iter().chain([project::TO_REVIEW]).filter_map(badge).collect()
}
