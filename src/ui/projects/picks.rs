//! Saved picks in words.

use crate::project::{Pick, Selection, reasons_for_change, status_word};
use crate::text::screen::projects as text;
use crate::ui::prelude::*;

/// A saved status is shown only while it `holds`.
#[component]
pub(super) fn SavedPick(holds: bool, pick: Pick) -> impl IntoView {
    let count = (pick.quantity > 1).then(|| pick.quantity.to_string() + " × ");
    let (tone, word) = if holds { status_mark(pick.status) } else { ("consult", crate::text::project::TO_REVIEW) };
    view! {
        <p class="saved-pick">
            {pick.position_title().map(|title| view! { <span class="quiet">{title}</span> })}
            <b>{count}{pick.name()}</b>
            <Badge tone>{word}</Badge>
        </p>
    }
}

/// Its tag, or else its picks.
pub(super) fn name(selection: &Selection) -> Arg {
    if selection.tag.is_empty() { summary(&selection.picks).into() } else { selection.tag.clone().into() }
}

/// Names the part that an update would save, if that is of another series than the saved one.
pub(super) fn other_series(saved: &Selection, update: &Selection) -> Option<Arg> {
    let is_other = update.series() != saved.series() && update.picks.iter().all(|pick| pick.position.is_empty());
    is_other.then(|| text::update_saves(summary(&update.picks)).into())
}

pub(super) fn summary(picks: &[Pick]) -> Vec<Arg> {
    only_in(picks, &[])
}

/// None if today's picks are the saved ones.
pub(super) fn difference(selection: &Selection, today: Option<&[Pick]>) -> Option<Arg> {
    if let Some(series) = selection.absent_series() {
        return Some(crate::text::screen::range::needs_range(crate::duty::excerpt(series)).into());
    }
    let Some(today) = today else { return Some(text::UNANSWERED.into()) };
    let saved = &selection.picks;
    let sentences = || {
        [text::differs(only_in(saved, today), only_in(today, saved))].into_iter().chain(reasons_for_change(selection))
    };
    (saved != today).then(|| Arg::Sentences(sentences().map(Arg::from).collect()))
}

fn only_in(picks: &[Pick], others: &[Pick]) -> Vec<Arg> {
    let words = |pick: &Pick| match pick.quantity {
        1 => text::pick(pick.name(), status_word(pick.status)).into(),
        quantity => text::picks(quantity, pick.name(), status_word(pick.status)).into(),
    };
    let listed: Vec<_> = picks.iter().filter(|pick| !others.contains(pick)).map(words).collect();
    if listed.is_empty() { vec![text::NO_PART.into()] } else { listed }
}
