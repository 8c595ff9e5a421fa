//! The results: their tabs and filters, their table, and the way into a project.

use super::controls::Controls;
use super::table::{LongTable, ShortTable};
use super::worker::use_list;
use crate::list_messages::{Results, SavedRow};
use crate::project::Selection;
use crate::ui::prelude::*;
use crate::ui::projects::{SaveButton, SaveRows};

#[component]
pub(super) fn ResultsPanel(results: Memo<Results>) -> impl IntoView {
    let selections = Signal::derive(move || results.read().selections.iter().filter_map(selection).collect());
    view! {
        <div class="stack panel padded">
            <div class="filters">
                <Tabs results />
                <Controls controls=move || results.read().filters.clone() is_live=true />
            </div>
            <p class="quiet">{move || results.read().caption.clone()}</p>
            <Show when=move || results.read().total != 0><LongTable results /></Show>
            <Show when=move || !results.read().rows.is_empty()><ShortTable results /></Show>
            <div class="actions">
                <Show when=move || !results.read().selections.is_empty()>
                    <SaveButton id=links::LISTS let:saver><SaveRows saver selections /></SaveButton>
                </Show>
                <p class="quiet">{move || results.read().saving.clone()}</p>
            </div>
        </div>
    }
}

fn selection(row: &SavedRow) -> Option<Selection> {
    Some(Selection { quantity: row.quantity, ..Selection::new(&row.tag, &Link::parse(&row.link), &row.series)? })
}

#[component]
fn Tabs(results: Memo<Results>) -> impl IntoView {
    let (list, tabs) = (use_list(), Memo::new(move |_| results.read().tabs.clone()));
    let tab = move |tab: Memo<(String, String)>| {
        let choose = move || list.answer(tabs.get_untracked().name, tab.get_untracked().0);
        let is_pressed = move || (tabs.read().value == tab.read().0).to_string();
        view! { <Button on_click=choose attr:aria-pressed=is_pressed>{move || tab.get().1}</Button> }
    };
    view! {
        <div class="switch" role="group" aria-label=move || tabs.get().label>
            <Each items=move || tabs.get().options key={|tab: &(String, String)| tab.0.clone()} children=tab />
        </div>
    }
}
