//! What stands in place of the answers while the input is wrong.

use crate::duty::excerpt;
use crate::text::problem;
use crate::ui::view::prelude::*;

/// Names an id in `series=` that no catalogue has.
pub(super) fn unknown_series(session: Session) -> Option<View> {
    let known: Vec<_> = session.kind.method().tables.iter().map(|table| table.id()).collect();
    let link = session.settings();
    // A distributor may list all it sells, whichever calculator is shown.
    let unknown = link.series().find(|id| crate::catalog::find_series(id).is_none());
    let none_apply = link.series().next().filter(|_| !known.is_empty() && link.series().all(|id| !known.contains(&id)));
    let cause = problem::in_field(Text::same("series"), problem::not_one_of(excerpt(unknown.or(none_apply)?), known));
    Some(notice("consult").attr("role", "alert").child(el("p").child(cause)))
}
