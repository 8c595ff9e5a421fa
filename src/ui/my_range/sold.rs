//! Which series the company sells.

use super::Editor;
use crate::duty::Kind;
use crate::select::{kinds_of, series_of};
use crate::text::screen::my_range as text;
use crate::ui::prelude::*;

#[component]
pub(super) fn SoldSeries(editor: Editor) -> impl IntoView {
    let only = Memo::new(move |_| editor.range.read().only.clone());
    let tick = move |table: &'static crate::catalog::Table| {
        let id = table.id();
        let change = move |event| {
            editor.change(|range| {
                range.only.retain(|other| other != id);
                range.only.extend(event_target_checked(&event).then(|| id.to_owned()));
            });
        };
        view! {
            <label>
                <input type="checkbox" name="only" value=id prop:checked=move || only.read().iter().any(|it| it == id) on:change=change />
                <span>{table.vendor} " · " {table.title}<OwnMark is_own=table.is_own() /></span>
            </label>
        }
    };
    let catalog = Memo::new(|_| use_catalog());
    let group = move |kind: &Kind| {
        let tables = series_of(catalog.get(), *kind).into_iter().filter(|table| kinds_of(table).next() == Some(*kind));
        let ticks: Vec<_> = tables.map(tick).collect();
        let title = kind.form().title;
        (!ticks.is_empty()).then(|| view! { <fieldset><legend class="label">{title}</legend>{ticks}</fieldset> })
    };
    let title = move || match only.read().len() {
        0 => Arg::from(text::ALL_SOLD),
        count => text::some_sold(count).into(),
    };
    view! {
        <Fold id="range-sold" title=move || title>
            <div class="sold">{move || Kind::ALL.iter().map(group).collect_view()}</div>
        </Fold>
    }
}
