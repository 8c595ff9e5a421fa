//! The tables of results. Of a long one, only the rows in view and a few around them are in the page.

use super::worker::use_list;
use crate::list_messages::{Cell, Results};
use crate::ui::prelude::*;

/// The window moves this many rows at a time, and starts at least as many above the first in view.
const STEP: usize = 15;

#[component]
pub(super) fn ShortTable(results: Memo<Results>) -> impl IntoView {
    let headings = move || results.read().headings.iter().map(|it| Heading::text(it.text.clone())).collect::<Vec<_>>();
    view! {
        <ScrollTable name=crate::text::screen::lists::TITLE headings>
            {move || results.read().rows.iter().map(|row| view! { <tr>{cells(row.clone())}</tr> }).collect_view()}
        </ScrollTable>
    }
}

#[component]
pub(super) fn LongTable(results: Memo<Results>) -> impl IntoView {
    let total = Memo::new(move |_| results.read().total);
    let (list, frame) = (use_list(), NodeRef::<html::Div>::new());
    // New results start from the top, and a page that is visited again from where it was left.
    Effect::new(move || {
        results.with(|_| ());
        frame.get().inspect(|frame| frame.set_scroll_top(list.scrolled.get_value()));
    });
    let is_whole = move || list.window.read().rows.len() >= total.get();
    let scroll = move |event| {
        let frame = event_target::<web_sys::Element>(&event);
        // A row of the table and a card differ in height, but each is as tall as the next.
        let row = frame.query_selector("tbody tr:not(.gap)").ok().flatten();
        let height = row.map_or(1.0, |row| row.get_bounding_client_rect().height().max(1.0));
        let first = |top: i32| ((f64::from(top) / height) as usize / STEP).saturating_sub(1) * STEP;
        let (before, top) = (list.scrolled.get_value(), frame.scroll_top());
        list.scrolled.set_value(top);
        if !is_whole() && (first(before) != first(top) || first(top) != list.window.read().first) {
            list.scroll_to_row(first(top));
        }
    };
    let headings = Memo::new(move |_| results.read().headings.clone());
    let heading = |cell: Cell| view! { <th scope="col" data-role=cell.role.clone()>{content(cell.clone())}</th> };
    // Numbered as for a screen reader: from one, and after the headings.
    let rows = move || list.window.with(|it| (it.first + 2..).zip(it.rows.clone()).collect::<Vec<_>>());
    let below = move || list.window.with(|it| total.get().saturating_sub(it.first + it.rows.len()));
    view! {
        <div class="scroll long" class:whole=is_whole tabindex="0" role="group" aria-label=move || results.read().tabs.label.clone() node_ref=frame on:scroll=scroll>
            <table aria-rowcount=move || total.get() + 1>
                <thead><tr aria-rowindex="1">{move || headings.get().into_iter().map(heading).collect_view()}</tr></thead>
                <tbody>
                    <Gap rows=move || list.window.read().first />
                    <Each items=rows key={|row: &(usize, Vec<Cell>)| row.0.to_string()} let:row>
                        <tr aria-rowindex=row.read_untracked().0>{move || cells(row.get().1)}</tr>
                    </Each>
                    <Gap rows=below />
                </tbody>
            </table>
        </div>
    }
}

/// Stands for the rows that are not in the page.
#[component]
fn Gap(#[prop(into)] rows: Signal<usize>) -> impl IntoView {
    view! { <tr class="gap" aria-hidden="true"><td style:height=move || format!("calc({} * var(--row))", rows.get())></td></tr> }
}

fn cells(row: Vec<Cell>) -> Vec<AnyView> {
    let cell = |(at, cell): (usize, Cell)| match at {
        0 => view! { <th scope="row" data-role=cell.role.clone()>{content(cell.clone())}</th> }.into_any(),
        _ => {
            let label = Some(cell.label.clone()).filter(|label| !label.is_empty());
            view! { <td data-role=cell.role.clone() data-label=label>{content(cell.clone())}</td> }.into_any()
        }
    };
    row.into_iter().enumerate().map(cell).collect()
}

fn content(Cell { text, small, tone, link, role, .. }: Cell) -> AnyView {
    // These may be cut short.
    let title = ["tag", "duty"].contains(&role.as_str()).then(|| text.clone());
    let mut line = view! { <span title=title>{text}</span> }.into_any();
    if !link.is_empty() {
        line = view! { <a href=link>{line}</a> }.into_any();
    }
    if !tone.is_empty() {
        line = view! { <span class="badge" data-tone=tone>{line}</span> }.into_any();
    }
    (line, (!small.is_empty()).then(|| view! { <small title=small.clone()>{small.clone()}</small> })).into_any()
}
