//! The offer to take back deletions and updates. It outlasts a reload, in the tab's own storage.

use super::store::use_projects;
use crate::duty::Json;
use crate::js::{parse_json, to_json};
use crate::project::{Loss, Undo};
use crate::text::screen::projects as text;
use crate::ui::prelude::*;

const KEY: &str = "shaftwise.undo";
/// How many are named beside the latest.
const NAMED: usize = 3;

/// The latest last.
pub(super) fn read_stored() -> Vec<Undo> {
    match browser::tab_item(KEY).and_then(|text| parse_json(&text)) {
        Some(Json::List(items)) => items.iter().filter_map(Undo::read).collect(),
        _ => Vec::new(),
    }
}

/// As many of the latest as there is room for.
pub(super) fn store(mut all: &[Undo]) {
    loop {
        let text = to_json(&all).unwrap_or_default();
        browser::set_tab_item(KEY, if all.is_empty() { "" } else { &text });
        if all.is_empty() || browser::tab_item(KEY).is_some() {
            return;
        }
        all = &all[all.len().div_ceil(2)..];
    }
}

/// Everything that can be taken back is named or counted.
fn words(all: &[Undo]) -> Option<Arg> {
    let (last, earlier) = all.split_last()?;
    let latest = if last.loss == Loss::Answer { text::updated } else { text::deleted }(last.name.clone().into());
    let names = earlier.iter().rev().take(NAMED).map(|undo| Arg::from(undo.name.clone()));
    let others = (earlier.len() > NAMED).then(|| text::others(earlier.len() - NAMED).into());
    let before = (!earlier.is_empty()).then(|| text::before_that(names.chain(others).collect()));
    Some(Arg::Sentences([latest].into_iter().chain(before).map(Arg::from).collect()))
}

#[component]
pub(super) fn UndoOffer(#[prop(into)] on_closed: Callback<()>) -> impl IntoView {
    let (projects, undo) = (use_projects(), NodeRef::new());
    let said = Memo::new(move |_| projects.undoable.with(|all| words(all)));
    // The button that was pressed has gone with what it deleted or brought back.
    let follow = move |count: &usize, _: Option<&usize>, _| match count {
        0 => on_closed.run(()),
        _ => browser::next_frame(move || browser::focus(undo)),
    };
    Effect::watch(move || projects.undoable.with(Vec::len), follow, false);
    view! {
        <div class="undo no-print" role="status">
            <Present value=said let:said>
                <Notice tone="info">
                    <p>{move || said.get()}</p>
                    <Button node_ref=undo on_click=move || projects.undo()>{text::UNDO}</Button>
                    <Button look="quiet" on_click=move || projects.forget_undoable() attr:aria-label=text::DISMISS>"✕"</Button>
                </Notice>
            </Present>
        </div>
    }
}
