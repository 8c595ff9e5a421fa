//! The results. Of a long table, only the rows in view and a few around them are in the page.

use super::controls::control;
use super::data::Data;
use super::store::{self, SCROLLED, Slot};
use crate::project::Selection;
use crate::ui::projects::add_to_project;
use crate::ui::view::prelude::*;
use leptos::prelude::document;
use wasm_bindgen::JsCast;
use web_sys::{Event, HtmlElement};

/// In pixels, as in lists.css.
const ROW_HEIGHT: usize = 52;
/// The window moves this many rows at a time, and starts at least as many above the first in view.
const STEP: usize = 15;

pub(super) fn results() -> View {
    let results = store::get(Slot::Results);
    if !results.is_some() {
        return nothing();
    }
    let (tabs, total) = (results.get("tabs"), results.count("total"));
    let tab = |option: &Data| {
        let value = option.text("0");
        let pressed = if value == tabs.text("value") { "true" } else { "false" };
        button(option.text("1"), move |_| store::answer("tab", &value)).attr("aria-pressed", pressed)
    };
    let switch = el("div.switch").attr("role", "group").attr("aria-label", tabs.text("label"));
    let filters = el("div.filters")
        .child(switch.children(tabs.list("options").iter().map(tab)))
        .children(results.list("filters").iter().map(|filter| control(filter, "input")));
    let headings = results.list("headings").iter().map(|heading| content(el("th"), heading)).collect();
    let rows: Vec<_> = results.list("rows").iter().map(|cells| row(cells, 0)).collect();
    let table = match total {
        0 => (!rows.is_empty()).then(|| table(tabs.text("label"), headings, rows)),
        _ => Some(long_table(tabs.text("label"), headings, total)),
    };
    let caption = el("p.quiet").child(results.text("caption"));
    el("div.stack panel padded").child(filters).child(caption).maybe(table).child(saver(&results))
}

fn saver(results: &Data) -> View {
    let selections = || {
        let selection = |row: &Data| {
            let one = Selection::new(&row.text("0"), &Link::parse(&row.text("1")), &row.text("2"))?;
            Some(Selection { quantity: row.count("3"), ..one })
        };
        store::get(Slot::Results).list("selections").iter().filter_map(selection).collect()
    };
    el("div.actions")
        .maybe(results.get("selections").get("0").is_some().then(|| add_to_project(selections)))
        .child(el("p.quiet").child(results.text("saving")))
}

fn long_table(name: String, headings: Vec<View>, total: usize) -> View {
    let head = el("tr").attr("aria-rowindex", "1").children(headings.into_iter().map(|it| it.attr("scope", "col")));
    let table = el("table")
        .attr("aria-rowcount", (total + 1).to_string())
        .child(el("thead").child(head))
        .child(live(move || window(total)));
    el("div.scroll long")
        .attr("tabindex", "0")
        .attr("role", "group")
        .attr("aria-label", name)
        .child(table)
        .on("scroll", scrolled)
        .after_render(|frame| {
            let frame = frame.clone();
            browser::next_frame(move || frame.set_scroll_top(SCROLLED.get()));
        })
}

fn scrolled(event: Event) {
    let first = |top: i32| (top.max(0) as usize / ROW_HEIGHT / STEP).saturating_sub(1) * STEP;
    let top = browser::target_property(&event, "scrollTop").as_f64().unwrap_or_default() as i32;
    if first(SCROLLED.replace(top)) != first(top) {
        store::send(&["window".into(), (first(top) as f64).into()]);
    }
}

fn window(total: usize) -> View {
    let window = store::get(Slot::Window);
    let (first, rows) = (window.count("first"), window.list("rows"));
    // The attribute, since the content security policy forbids a style.
    let gap = |rows: usize| {
        el("tr.gap").attr("aria-hidden", "true").child(el("td").attr("height", (rows * ROW_HEIGHT).to_string()))
    };
    keep_focus();
    el("tbody")
        .child(gap(first))
        .children(rows.iter().zip(first + 2..).map(|(cells, index)| row(cells, index)))
        .child(gap(total.saturating_sub(first + rows.len())))
}

/// The same elements show other rows once the window moves, so the focus must follow its row.
fn keep_focus() {
    let row = document().active_element().and_then(|focused| focused.closest("[aria-rowindex]").ok()?);
    let Some(index) = row.and_then(|row| row.get_attribute("aria-rowindex")) else { return };
    browser::next_frame(move || {
        let link = document().query_selector(&["[aria-rowindex='", &index, "'] a"].concat()).ok().flatten();
        let options = web_sys::FocusOptions::new();
        options.set_prevent_scroll(true);
        link.map(|link| link.unchecked_ref::<HtmlElement>().focus_with_options(&options));
    });
}

/// `index` is its place in a long table, or else zero.
fn row(cells: &Data, index: usize) -> View {
    let cell = |(at, cell)| content(if at == 0 { el("th").attr("scope", "row") } else { el("td") }, cell);
    let row = el("tr").children(cells.items().iter().enumerate().map(cell));
    if index == 0 { row } else { row.attr("aria-rowindex", index.to_string()) }
}

fn content(cell: View, data: &Data) -> View {
    let (tone, link, small) = (data.text("tone"), data.text("link"), data.text("small"));
    let mut line = el("span").child(data.text("text"));
    if !link.is_empty() {
        line = el("a").attr("href", link).child(line);
    }
    if !tone.is_empty() {
        line = el("span.badge").attr("data-tone", tone).child(line);
    }
    let small = (!small.is_empty()).then(|| el("small").attr("title", small.clone()).child(small));
    cell.attr("data-role", data.text("role")).child(line).maybe(small)
}
