//! The names of a chart's sizes, laid over its bars. Pointing at one gives its verdict, and pressing it chooses it.

use crate::catalog::Row;
use crate::chart::{Chart, Line, Size};
use crate::select::Verdict;
use crate::text::screen::chart as text;
use crate::ui::prelude::*;
use leptos::ev::KeyboardEvent;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};

/// Which size the pointer is over, and which has the focus.
#[derive(Clone, Copy, Default)]
pub(super) struct Attention {
    pointed: RwSignal<Option<Row>>,
    focused: RwSignal<Option<Row>>,
}

fn sizes(chart: &Chart) -> impl Iterator<Item = &Size> {
    chart.lines.iter().filter_map(Line::size)
}

/// The first of `wanted` that is in the chart, or else the size that the chart is about, or else its first.
fn attended<'a>(chart: &'a Chart, wanted: &[Option<Row>]) -> Option<&'a Size> {
    let found = wanted.iter().flatten().find_map(|part| sizes(chart).find(|size| size.part == *part));
    found.or_else(|| sizes(chart).find(|size| size.is_shown)).or_else(|| sizes(chart).next())
}

/// Without `attention`, as on paper, the lines are plain text.
#[component]
pub(super) fn Lines(
    chart: Signal<Chart>,
    attention: Option<Attention>,
    on_choose: Option<Callback<Row>>,
) -> impl IntoView {
    let line = move |line: Memo<Line>| {
        let first = match line.get_untracked() {
            Line::Heading(words) => return view! { <p class="heading">{words}</p> }.into_any(),
            Line::Size(size) => size,
        };
        let size = Memo::new(move |_| line.with(|it| it.size().unwrap_or(&first).clone()));
        match attention {
            Some(attention) => view! { <SizeButton chart size attention on_choose /> }.into_any(),
            None => {
                view! { <p class="size" class:shown=move || size.read().is_shown><Legend chart size /></p> }.into_any()
            }
        }
    };
    view! {
        <div class="size-lines" role="group" aria-label=text::SIZES on:keydown=move_focus>
            <Each items=move || chart.with(|it| it.lines.clone()) key=key_of children=line />
        </div>
    }
}

fn key_of(line: &Line) -> String {
    match line {
        Line::Heading(words) => (*words == text::OWN_PICKS).to_string(),
        Line::Size(size) => format!("{} {}", size.part.table.id(), size.part.index),
    }
}

#[component]
fn SizeButton(
    chart: Signal<Chart>,
    size: Memo<Size>,
    attention: Attention,
    on_choose: Option<Callback<Row>>,
) -> impl IntoView {
    let (Attention { pointed, focused }, part) = (attention, size.read_untracked().part);
    let button = NodeRef::<html::Button>::new();
    let chooser = move || on_choose.filter(|_| size.read().verdict != Verdict::Fail);
    let is_tab_stop = move || chart.with(|it| attended(it, &[focused.get()]).is_some_and(|size| size.part == part));
    let press = move |_| {
        pointed.set(Some(part));
        if let Some(choose) = untrack(chooser) {
            choose.run(part);
            // Another series' pick moves up among its own sizes, and an element that is moved loses the focus.
            browser::next_frame(move || _ = button.try_get_untracked().flatten().map(|it| it.focus()));
        }
    };
    let focus = move |_| {
        pointed.try_set(None);
        focused.try_set(Some(part));
    };
    view! {
        <button
            type="button"
            class="size"
            class:shown=move || size.read().is_shown
            data-size=part.name()
            aria-current=move || size.read().is_shown.then_some("true")
            aria-disabled=move || chooser().is_none().then_some("true")
            aria-description=move || size.read().remark.clone()
            tabindex=move || if is_tab_stop() { "0" } else { "-1" }
            node_ref=button
            on:click=press
            on:mouseenter=move |_| _ = pointed.try_set(Some(part))
            on:mouseleave=move |_| _ = pointed.try_set(None)
            on:focus=focus
            on:blur=move |_| _ = focused.try_set(None)
        >
            <Legend chart size />
        </button>
    }
}

/// The name on the left of the bar, and the figure and the verdict on its right.
#[component]
fn Legend(chart: Signal<Chart>, size: Memo<Size>) -> impl IntoView {
    let (format, verdict) = (use_shell().format, Memo::new(move |_| size.read().verdict));
    view! {
        <span class="name">{size.read_untracked().part.name()}</span>
        " " <span>{move || chart.with(|it| it.x.figure(size.read().value, format.get()))}</span> " "
        <Badge tone=move || verdict.get().id()><span class="spoken">{move || verdict_word(verdict.get())}</span></Badge>
    }
}

/// The verdict on the size that has the user's attention.
#[component]
pub(super) fn Readout(chart: Signal<Chart>, attention: Attention) -> impl IntoView {
    let wanted = move || [attention.pointed.get(), attention.focused.get()];
    let size = Memo::new(move |_| chart.with(|it| attended(it, &wanted()).cloned()));
    view! {
        <Present value=size let:size>
            <p class="readout">
                <b>{move || size.with(|it| it.part.marked_name())}</b>
                " " <VerdictBadge verdict=move || size.read().verdict /> " "
                <span class="quiet">{move || size.read().remark.clone()}</span>
            </p>
        </Present>
    }
}

/// The lines are one stop for Tab, and the arrows move among them.
fn move_focus(event: KeyboardEvent) {
    let (neighbour, to_the_end): (fn(&Element) -> Option<Element>, _) = match event.key().as_str() {
        "ArrowUp" => (Element::previous_element_sibling, false),
        "ArrowDown" => (Element::next_element_sibling, false),
        "Home" => (Element::previous_element_sibling, true),
        "End" => (Element::next_element_sibling, true),
        _ => return,
    };
    event.prevent_default();
    let first = neighbour(&event_target(&event));
    let mut buttons = std::iter::successors(first, neighbour).filter(|it| it.tag_name() == "BUTTON");
    if let Some(button) = if to_the_end { buttons.last() } else { buttons.next() } {
        _ = button.unchecked_into::<HtmlElement>().focus();
    }
}
