//! Which series and part a document concerns.

use crate::catalog::{Catalog, Table};
use crate::document::Subject;
use crate::select::{Outcome, Series, series_of};
use crate::text::screen::{documents as text, results};
use crate::ui::view::prelude::*;

/// The series of the part that `part=` names, or else the one that `pick=` does.
pub(super) fn asked_for(session: Session) -> Option<&'static Table> {
    let pick = session.setting("pick");
    let is_picked = |table: &&Table| pick.as_deref() == Some(table.id());
    let named: Vec<_> = session.named_parts().iter().map(|part| part.table).collect();
    let tables =
        if session.setting("part").is_some() { named.clone() } else { series_of(Catalog::built_in(), session.kind) };
    tables.iter().copied().find(is_picked).or(named.first().copied())
}

/// Those with a pick, in the order of the cards, then the rest.
pub(super) fn in_order(outcome: &Outcome) -> Vec<&Series> {
    outcome.ranked()
}

/// What was asked for, or else the leading answer, of `vendor` if there is one. None if the link names nothing on offer.
pub(super) fn subject<'a>(session: Session, outcome: &'a Outcome, vendor: Option<&str>) -> Option<Subject<'a>> {
    let asked = asked_for(session);
    let is_open = session.setting("part").is_none() && session.setting("pick").is_none();
    let series = in_order(outcome).into_iter().find(|series| match asked {
        Some(table) => series.table == table,
        None => is_open && vendor.is_none_or(|vendor| vendor == series.table.vendor),
    })?;
    let named = session.named_parts().into_iter().find(|part| part.table == series.table);
    Some(Subject::new(&outcome.duty, series, named))
}

/// Stands in place of a document whose link names nothing on offer.
pub(super) fn unknown(session: Session) -> View {
    let named = ["part", "pick", "series"].into_iter().find_map(|key| session.setting(key)).unwrap_or_default();
    notice("fail").attr("role", "alert").child(el("p").child(results::unknown_part(crate::duty::excerpt(&named))))
}

/// Choosing a series lets go of a named part.
pub(super) fn chooser(session: Session, outcome: &Outcome) -> View {
    let named = session.setting("part");
    let first = named.as_ref().map_or(text::LEADING_PICK.into(), |part| crate::duty::excerpt(part).into());
    let mut options = vec![(String::new(), first)];
    options.extend(in_order(outcome).into_iter().map(|series| {
        let name = Subject::new(&outcome.duty, series, None).name().unwrap_or([series.table.vendor, "–"].join(" "));
        (series.table.id().to_owned(), Arg::Sentences(vec![name.into(), "·".into(), series.table.title.into()]))
    }));
    let chosen = session.setting("pick").filter(|_| named.is_none()).unwrap_or_default();
    let select = dropdown(options, &chosen, move |id| follow(session, &id)).attr("id", "pick").attr("name", "pick");
    el("div.field wide").child(el("label").attr("for", "pick").child(results::PART)).child(select)
}

/// From here on the document concerns whichever part the series picks.
pub(super) fn follow(session: Session, series: &str) {
    session.change_setting("part", "");
    session.change_setting("pick", series);
}
