//! Verdicts and notices. A tone is `pass`, `consult`, `fail` or `unchecked`, and for a notice also `info`.

use crate::select::{Status, Verdict};
use crate::text::{Arg, Text, screen::common as text};
use leptos::prelude::*;

/// An icon and a word.
#[component]
pub(crate) fn Badge(#[prop(into)] tone: Signal<&'static str>, children: Children) -> impl IntoView {
    view! { <span class="badge" data-tone=move || tone.get()>{children()}</span> }
}

#[component]
pub(crate) fn VerdictBadge(#[prop(into)] verdict: Signal<Verdict>) -> impl IntoView {
    view! { <Badge tone=move || verdict.get().id()>{move || verdict_word(verdict.get())}</Badge> }
}

#[component]
pub(crate) fn StatusBadge(#[prop(into)] status: Signal<Status>) -> impl IntoView {
    view! { <Badge tone=move || status_mark(status.get()).0>{move || status_mark(status.get()).1}</Badge> }
}

pub(crate) fn verdict_word(verdict: Verdict) -> Text {
    match verdict {
        Verdict::Pass => text::PASSES,
        Verdict::Unchecked => text::NOT_CHECKED,
        Verdict::Consult => text::CONSULT,
        Verdict::Fail => text::FAILS,
    }
}

/// Its tone and its word.
pub(crate) fn status_mark(status: Status) -> (&'static str, Text) {
    match status {
        Status::Selected => ("pass", text::SELECTED),
        Status::Consult => ("consult", text::CONSULT),
        Status::None => ("fail", text::NO_FIT),
        Status::NeedsInput => ("unchecked", text::NEEDS_INPUT),
    }
}

/// Marks a rule as ours and not the vendor's.
#[component]
pub(crate) fn DerivedMark() -> impl IntoView {
    view! { <span class="derived" title=text::DERIVED_MEANING>{text::DERIVED}</span> }
}

/// Marks a range's own series, wherever it or one of its parts is named.
#[component]
pub(crate) fn OwnMark(#[prop(into)] is_own: Signal<bool>) -> impl IntoView {
    use crate::text::screen::range::{OWN_DATA, OWN_DATA_MEANING};
    move || {
        is_own.get().then(|| view! { " " <span class="tag own" title=OWN_DATA_MEANING data-own="">{OWN_DATA}</span> })
    }
}

/// A boxed message.
#[component]
pub(crate) fn Notice(#[prop(into)] tone: Signal<&'static str>, children: Children) -> impl IntoView {
    view! { <div class="notice" data-tone=move || tone.get()>{children()}</div> }
}

/// Reads out each change of `words`. A region that comes with its first words would stay silent.
#[component]
pub(crate) fn Announcement(#[prop(into)] words: Signal<Arg>) -> impl IntoView {
    view! { <p class="spoken" role="status">{move || words.get()}</p> }
}
