//! "Does this part fit my duty?", for `part=` in a link or on the element.

use super::actions::Role;
use super::answer::{Answer, WithPart, marks};
use super::card::Card;
use super::folds::checks_of;
use super::headroom::Headroom;
use super::{Checks, Notes};
use crate::catalog::Row;
use crate::duty::excerpt;
use crate::select::replacement::replaced_as;
use crate::text::screen::{catalog, results as text};
use crate::ui::prelude::*;
use crate::ui::slewing::{WearButton, WearWarning};

/// `parts` are those of that `name`, in each series on offer that has one.
#[component]
pub(super) fn OnePart(name: String, parts: Vec<Row>) -> impl IntoView {
    let session = use_session();
    let first = parts.first().copied();
    let title = first.map_or_else(|| excerpt(&name), |part| part.name().to_owned());
    let unknown = text::unknown_part(title.clone());
    let all_series = Memo::new(move |_| session.address().with("part", ""));
    view! {
        <div class="stack">
            <div class="bar">
                <h2>{text::does_it_fit(title)}</h2>
                {(!session.shell.embedded).then(|| view! { <LinkTo link=all_series>{text::SEE_ALL_SERIES}</LinkTo> })}
            </div>
            {first.is_none().then(|| view! { <Notice tone="fail" attr:role="alert"><p>{unknown}</p><p>{crate::text::screen::range::MAY_BE_OWN}</p></Notice> })}
            {first.map(|part| view! { <WearWarning part /> })}
            {parts.into_iter().map(|part| view! { <Judged part /> }).collect_view()}
        </div>
    }
}

#[component]
fn Judged(part: Row) -> impl IntoView {
    let answer = Answer::of_part(part)?;
    let is_judged = Memo::new(move |_| answer.with(Answer::part).is_some());
    let advice = move || {
        let answer = answer.read();
        let pick = answer.series().picked().filter(|pick| pick.row != part)?;
        let words = text::pick_of_series(pick.row.name(), verdict_word(answer.series().verdict_on(pick)));
        Some(view! { <p>{words}</p> })
    };
    Some(view! {
        <div class="panel" data-judged=move || is_judged.get().then(|| part.name())>
            <WithPart answer let:_><Card answer role=Role::Subject /></WithPart>
            <Show when=move || !is_judged.get()>
                <div {..marks(answer)} class="card"><Notes notes=move || answer.with(|it| it.notes(|_| true)) /></div>
            </Show>
            // The largest power is known before the power is.
            <Headroom answer part />
            <WithPart answer let:_>
                <div class="card"><Checks checks=move || answer.with(checks_of) /> {advice} <Onward part /></div>
            </WithPart>
        </div>
    })
}

#[component]
fn Onward(part: Row) -> impl IntoView {
    let session = use_session();
    let replace = Memo::new(move |_| links::replace(part, &session.address()));
    let is_replaceable = replaced_as(part.table) == Some(session.kind);
    (!session.shell.embedded).then(|| {
        view! {
            <div class="actions">
                {is_replaceable.then(|| view! { <LinkTo link=replace look="plain">{catalog::REPLACE}</LinkTo> })}
                <WearButton />
                <LinkTo link=links::part(part) look="plain">{catalog::SEE_IN_CATALOGUE}</LinkTo>
            </div>
        }
    })
}
