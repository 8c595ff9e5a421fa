//! Which series and part a document concerns.

use crate::catalog::{Row, Table};
use crate::document::Subject;
use crate::duty::{Duty, excerpt};
use crate::select::{Series, series_of};
use crate::text::screen::{documents as text, results};
use crate::ui::form::Problems;
use crate::ui::prelude::*;

/// A [`Subject`] that owns its data, so that a signal can hold it.
#[derive(Clone, PartialEq)]
pub(super) struct Answer {
    pub duty: Duty,
    pub series: Series,
    /// None for the series' own pick.
    pub named: Option<Row>,
}

impl Answer {
    pub fn subject(&self) -> Subject<'_> {
        Subject::new(&self.duty, &self.series, self.named)
    }
}

/// The series of the part that `part=` names, or else the one that `pick=` does.
pub(super) fn asked_for(session: Session) -> Option<&'static Table> {
    let pick = session.setting("pick");
    let is_picked = |table: &&Table| pick.as_deref() == Some(table.id());
    let named: Vec<_> = session.named_parts().iter().map(|part| part.table).collect();
    let tables = if session.setting("part").is_some() { named.clone() } else { series_of(use_catalog(), session.kind) };
    tables.iter().copied().find(is_picked).or(named.first().copied())
}

/// What was asked for, or else the leading answer, of `vendor` if there is one. None if the link names nothing on offer.
pub(super) fn answer(session: Session, vendor: Option<&str>) -> Option<Answer> {
    let (outcome, asked) = (session.outcome.get()?, asked_for(session));
    let is_open = session.setting("part").is_none() && session.setting("pick").is_none();
    let series = outcome.ranked().into_iter().find(|series| match asked {
        Some(table) => series.table == table,
        None => is_open && vendor.is_none_or(|vendor| vendor == series.table.vendor),
    })?;
    let named = session.named_parts().into_iter().find(|part| part.table == series.table);
    Some(Answer { duty: outcome.duty.clone(), series: series.clone(), named })
}

/// Stands in place of a document: the input is wrong, or the link names nothing on offer.
#[component]
pub(super) fn NoAnswer() -> impl IntoView {
    let session = use_session();
    let named = move || ["part", "pick", "series"].into_iter().find_map(|key| session.setting(key)).unwrap_or_default();
    view! {
        <Show when=move || session.outcome.with(Option::is_some) fallback=move || view! { <Problems state=session.form /> }>
            <Notice tone="fail" attr:role="alert">
                <p>{move || results::unknown_part(excerpt(&named()))}</p>
                <p>{crate::text::screen::range::MAY_BE_OWN}</p>
            </Notice>
        </Show>
    }
}

/// Choosing a series lets go of a named part.
#[component]
pub(super) fn Chooser() -> impl IntoView {
    let session = use_session();
    let series = Memo::new(move |_| {
        let Some(outcome) = session.outcome.get() else { return Vec::new() };
        let option = |series: &Series| {
            let name = Subject::new(&outcome.duty, series, None).name().unwrap_or([series.table.vendor, "–"].join(" "));
            (
                series.table.id().to_owned(),
                Arg::Sentences(vec![name.into(), "·".into(), series.table.marked(series.table.title)]),
            )
        };
        outcome.ranked().into_iter().map(option).collect()
    });
    let options = move || {
        let first = session.setting("part").map_or(text::LEADING_PICK.into(), |part| excerpt(&part).into());
        [vec![(String::new(), first)], series.get()].concat()
    };
    let value = move || session.setting("pick").filter(|_| session.setting("part").is_none()).unwrap_or_default();
    view! {
        <Show when=move || series.with(|all| !all.is_empty())>
            <div class="fields">
                <div class="field wide">
                    <label for="pick">{results::PART}</label>
                    <Dropdown options value on_change=move |id: String| follow(session, &id) attr:id="pick" attr:name="pick" />
                </div>
            </div>
        </Show>
    }
}

/// From here on the document concerns whichever part the series picks.
pub(super) fn follow(session: Session, series: &str) {
    session.change_setting("part", "");
    session.change_setting("pick", series);
}
