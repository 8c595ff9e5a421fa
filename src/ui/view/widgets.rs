//! Small pieces that every screen uses.

use super::prelude::*;
use crate::select::{Status, Verdict};
use crate::text::screen::common as text;
use web_sys::Event;

pub(crate) fn button(label: impl Into<View>, click: impl Fn(Event) + 'static) -> View {
    el("button").attr("type", "button").child(label).on("click", click)
}

/// The one action that matters most in its place.
pub(crate) fn primary_button(label: impl Into<View>, click: impl Fn(Event) + 'static) -> View {
    button(label, click).attr("data-look", "primary")
}

/// A button that looks like a link.
pub(crate) fn quiet_button(label: impl Into<View>, click: impl Fn(Event) + 'static) -> View {
    button(label, click).attr("data-look", "quiet")
}

/// Not for use inside the embedded element, where it would change the host's address.
pub(crate) fn link_to(link: &Link, label: impl Into<View>) -> View {
    el("a").attr("href", link.fragment()).child(label)
}

/// A drop-down of `(value, label)`. Give it a label or an `aria-label`.
pub(crate) fn dropdown(options: Vec<(String, Arg)>, chosen: &str, choose: impl Fn(String) + 'static) -> View {
    let options = options.into_iter().map(|(value, label)| option(value, label, chosen));
    el("select")
        .children(options)
        .prop("value", chosen)
        .on("change", move |event| choose(browser::target_value(&event)))
}

pub(crate) fn option(value: String, label: Arg, chosen: &str) -> View {
    el("option").attr_if(value == chosen, "selected", "").attr("value", value).child(label)
}

/// An icon and a word. `tone` is `pass`, `consult`, `fail` or `unchecked`.
pub(crate) fn badge(tone: &'static str, word: Text) -> View {
    el("span.badge").attr("data-tone", tone).child(word)
}

pub(crate) fn verdict_badge(verdict: Verdict) -> View {
    badge(verdict.id(), verdict_word(verdict))
}

pub(crate) fn verdict_word(verdict: Verdict) -> Text {
    match verdict {
        Verdict::Pass => text::PASSES,
        Verdict::Unchecked => text::NOT_CHECKED,
        Verdict::Consult => text::CONSULT,
        Verdict::Fail => text::FAILS,
    }
}

pub(crate) fn status_badge(status: Status) -> View {
    match status {
        Status::Selected => badge("pass", text::SELECTED),
        Status::Consult => badge("consult", text::CONSULT),
        Status::None => badge("fail", text::NO_FIT),
        Status::NeedsInput => badge("unchecked", text::NEEDS_INPUT),
    }
}

/// Marks a rule as ours and not the vendor's.
pub(crate) fn derived_mark() -> View {
    el("span.derived").attr("title", text::DERIVED_MEANING).child(text::DERIVED)
}

/// A boxed message. `tone` is as for [`badge`], or `info`.
pub(crate) fn notice(tone: &'static str) -> View {
    el("div.notice").attr("data-tone", tone)
}

/// Read out, but not shown.
pub(crate) fn spoken(words: impl Into<View>) -> View {
    el("span.spoken").child(words)
}

/// Reads out each change of `words`. A region that comes with its first words would stay silent.
pub(crate) fn announcement(words: impl Fn() -> View + 'static) -> View {
    el("p.spoken").attr("role", "status").child(live(words))
}

/// A `<details>` whose content is built only while it is open. `open` lists the ids of the open folds.
pub(crate) fn fold(
    open: RwSignal<Vec<String>>,
    id: String,
    title: impl Into<View>,
    content: &dyn Fn() -> View,
) -> View {
    let is_open = open.with(|ids| ids.contains(&id));
    let toggle = move |event: Event| {
        event.prevent_default();
        open.update(|ids| if is_open { ids.retain(|known| *known != id) } else { ids.push(id.clone()) });
    };
    el("details.fold")
        .prop("open", is_open)
        .child(el("summary").child(title).on("click", toggle))
        .maybe(is_open.then(content))
}

/// A table that scrolls sideways within its box. Build its rows from [`cell`]s and [`number_cell`]s.
pub(crate) fn table(name: impl Into<Arg>, headings: Vec<View>, rows: Vec<View>) -> View {
    let head = el("thead").child(el("tr").children(headings.into_iter().map(|heading| heading.attr("scope", "col"))));
    let table = el("table").child(head).child(el("tbody").children(rows));
    el("div.scroll").attr("tabindex", "0").attr("role", "group").attr("aria-label", name).child(table)
}

pub(crate) fn heading(label: impl Into<View>) -> View {
    el("th").child(label)
}

pub(crate) fn number_heading(label: impl Into<View>) -> View {
    el("th.number").child(label)
}

pub(crate) fn row_heading(label: impl Into<View>) -> View {
    heading(label).attr("scope", "row")
}

pub(crate) fn cell(content: impl Into<View>) -> View {
    el("td").child(content)
}

/// A dash if there is no value.
pub(crate) fn number_cell(value: Option<Arg>) -> View {
    el("td.number").child(value.unwrap_or("–".into()))
}

/// One entry of an `el("dl.facts")`.
pub(crate) fn fact(label: impl Into<View>, value: impl Into<View>) -> View {
    el("div").child(el("dt").child(label)).child(el("dd").child(value))
}

/// What a search box holds. It is read again as each other language arrives, since a search finds their words too.
pub(crate) fn searched(query: RwSignal<String>) -> String {
    let typed = query.get();
    if !typed.trim().is_empty() {
        crate::js::language::load_others(move || _ = query.try_update(|_| {}));
    }
    typed
}
