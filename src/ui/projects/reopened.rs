//! Above the answers of a calculator opened from a project: what was saved, and whether it still holds.

use super::{files, link_to_project, name_of, picks, state};
use crate::project::{Edit, Project, Selection};
use crate::select::Status;
use crate::text::screen::projects as text;
use crate::ui::view::prelude::*;

pub(crate) fn reopened(session: Session) -> View {
    let link = session.settings();
    state::read(|store| store.library.opened(&link).map_or_else(nothing, |(it, saved)| banner(session, it, saved)))
}

fn banner(session: Session, project: &Project, saved: &Selection) -> View {
    let now = Selection::new("", &session.address(), saved.series());
    // Through links, which round both duties alike whatever units they were typed in.
    let duty = |selection: &Selection| selection.duty().as_ref().map(Link::to_duty);
    let is_edited = now.as_ref().is_some_and(|now| duty(now) != duty(saved) || now.picks != saved.picks);
    let words =
        picks::difference(saved, saved.today().as_deref()).or_else(|| is_edited.then(|| text::DUTY_EDITED.into()));
    // A duty that is half typed would replace one that is whole.
    let is_whole = |now: &Selection| now.picks.iter().any(|pick| pick.status != Status::NeedsInput);
    let update = now.filter(|now| words.is_some() && (is_whole(now) || !is_whole(saved) || !is_edited)).map(|now| {
        let ids = (project.id.clone(), saved.id.clone());
        button(text::UPDATE, move |event| {
            browser::focus(&event, ".answers".to_owned());
            state::edit(&ids.0, &ids.1, Edit::Answer(now.link.clone(), now.picks.clone()));
        })
    });
    let title = el("p.saved-pick")
        .child(link_to(&link_to_project(&project.id), name_of(project)))
        .child(el("b").child(saved.tag.clone()))
        .child(el("span.quiet").child(text::saved_as(picks::summary(&saved.picks))));
    let notice = notice(if words.is_some() { "consult" } else { "info" })
        .child(title)
        .maybe(words.map(|words| el("p").child(words)))
        .maybe(update);
    el("div.stack reopened").child(notice).child(files::trouble())
}
