//! "Does this part fit my duty?", for `part=` in a link or on the element.

use super::headroom::headroom;
use super::{card, figures};
use crate::catalog::Row;
use crate::select::Outcome;
use crate::select::replacement::replaced_as;
use crate::text::screen::{catalog, results as text};
use crate::ui::state::links;
use crate::ui::view::former as reasoning;
use crate::ui::view::ported::{wear_button, wear_warning};
use crate::ui::view::prelude::*;

pub(super) fn one_part(session: Session, outcome: &Outcome, name: &str) -> View {
    let parts = session.named_parts();
    let all = (!session.shell.embedded).then(|| link_to(&session.address().with("part", ""), text::SEE_ALL_SERIES));
    let title = parts.first().map_or_else(|| crate::duty::excerpt(name), |part| part.name().to_owned());
    let unknown = notice("fail").attr("role", "alert").child(el("p").child(text::unknown_part(title.clone())));
    el("div.stack")
        .child(el("div.bar").child(el("h2").child(text::does_it_fit(title))).maybe(all))
        .maybe(parts.is_empty().then_some(unknown))
        .maybe(parts.first().and_then(|part| wear_warning(session, *part)))
        .children(parts.iter().map(|part| judged(session, outcome, *part)))
        .maybe(parts.first().and_then(|part| figures::of_part(session, outcome, *part)))
}

fn judged(session: Session, outcome: &Outcome, part: Row) -> View {
    let Some(series) = outcome.series.iter().find(|series| series.table == part.table) else { return nothing() };
    let limit = headroom(session.shell, &outcome.duty, part, series.candidate(part));
    let Some(candidate) = series.candidate(part) else {
        // The largest power is known before the power is.
        let needs = card::mark(el("div.card"), series).child(reasoning::notes(series.notes.iter().collect()));
        return el("div.panel").child(needs).maybe(limit);
    };
    let pick = series.picked().filter(|pick| pick.row != part);
    let advice =
        pick.map(|pick| el("p").child(text::pick_of_series(pick.row.name(), verdict_word(series.verdict_on(pick)))));
    el("div.panel")
        .attr("data-judged", part.name())
        .child(card::card(session, outcome, series, candidate))
        .maybe(limit)
        .child(el("div.card").child(reasoning::checks(candidate)).maybe(advice).maybe(onward(session, part)))
}

fn onward(session: Session, part: Row) -> Option<View> {
    let replace = (replaced_as(part.table) == Some(session.kind))
        .then(|| link_to(&links::replace(part, &session.address()), catalog::REPLACE).attr("data-look", ""));
    let actions = el("div.actions")
        .maybe(replace)
        .maybe(wear_button(session))
        .child(link_to(&links::part(part), catalog::SEE_IN_CATALOGUE));
    (!session.shell.embedded).then_some(actions)
}
