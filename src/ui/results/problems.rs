//! What stands in place of the answers while the input is wrong.

use crate::duty::excerpt;
use crate::text::{problem, screen::results as text};
use crate::ui::calculator::Session;
use crate::ui::form::FormState;
use crate::ui::prelude::*;

/// Each problem leads to its field. Those of a link's unknown keys can be dismissed.
pub(crate) fn problems(form: FormState) -> View {
    let items = form.problems().into_iter().map(|problem| {
        el("li").child(match form.form.locate(&problem.path) {
            Some(_) => quiet_button(problem.sentence, move |event| {
                browser::focus(&event, ["[name='", &problem.path, "'], [data-add='", &problem.path, "']"].concat());
            }),
            None => el("span").attr("role", "alert").child(problem.sentence),
        })
    });
    let dismiss = button(text::DISMISS_STRAYS, move |event| {
        browser::focus(&event, ".answers, h1[tabindex]".to_owned());
        form.edit(&|draft| draft.dismiss_strays());
    });
    notice("fail")
        .attr("data-problems", "")
        .child(el("h2").child(text::NO_ANSWER_YET))
        .child(el("ul").children(items))
        .maybe(form.draft.with(|draft| draft.has_strays()).then_some(dismiss))
}

/// Names an id in `series=` that no catalogue has.
pub(super) fn unknown_series(session: Session) -> Option<View> {
    let known: Vec<_> = session.kind.method().tables.iter().map(|table| table.id()).collect();
    let link = session.shell.link.get();
    // A distributor may list all it sells, whichever calculator is shown.
    let unknown = link.series().find(|id| crate::catalog::find_series(id).is_none());
    let none_apply = link.series().next().filter(|_| !known.is_empty() && link.series().all(|id| !known.contains(&id)));
    let cause = problem::in_field(Text::same("series"), problem::not_one_of(excerpt(unknown.or(none_apply)?), known));
    Some(notice("consult").attr("role", "alert").child(el("p").child(cause)))
}
