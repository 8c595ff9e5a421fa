//! A link that offers series which the catalogues do not have.

use crate::duty::excerpt;
use crate::select::series_of;
use crate::text::problem;
use crate::ui::prelude::*;

#[component]
pub(super) fn UnknownSeries() -> impl IntoView {
    let session = use_session();
    let cause = Memo::new(move |_| {
        let known: Vec<_> = series_of(use_catalog(), session.kind).iter().map(|table| table.id()).collect();
        let link = session.settings();
        // A distributor may list all it sells, whichever calculator is shown.
        let unknown = link.series().find(|id| use_catalog().find_series(id).is_none());
        let none_apply = !known.is_empty() && link.series().all(|id| !known.contains(&id));
        let culprit = unknown.or(link.series().next().filter(|_| none_apply))?;
        Some(problem::in_field(Text::same("series"), problem::not_one_of(excerpt(culprit), known)))
    });
    move || {
        cause.get().map(|cause| view! { <Notice tone="consult" attr:role="alert"><p>{cause}</p><p>{crate::text::screen::range::MAY_BE_OWN}</p></Notice> })
    }
}
