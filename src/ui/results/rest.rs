//! The series that have no pick, folded into a line for each cause.

use super::card;
use crate::select::{Bound, Candidate, Level, Outcome, Series, Status, nearest};
use crate::text::screen::results as text;
use crate::ui::view::former as reasoning;
use crate::ui::view::prelude::*;

/// Among the open folds once any of the lines has been opened.
const OPENED: &str = "rest";

/// `alone` opens them, when there is no card to read instead.
pub(super) fn rest(session: Session, outcome: &Outcome, alone: bool) -> View {
    let mut causes: Vec<(Status, Vec<Text>, Vec<&Series>)> = Vec::new();
    for series in outcome.series.iter().filter(|series| series.pick.is_none()) {
        // No other size or speed gets round a condition, so that is the cause to name.
        let failures = nearest(series.candidates.iter()).into_iter().flat_map(Candidate::failures);
        let cause = match failures.min_by_key(|check| check.rule.bound != Bound::Condition) {
            Some(check) => vec![check.rule.label],
            None => series.missing.iter().map(|field| field.label).collect(),
        };
        match causes.iter_mut().find(|(status, known, _)| *status == series.status && *known == cause) {
            Some((_, _, group)) => group.push(series),
            None => causes.push((series.status, cause, vec![series])),
        }
    }
    let was_opened = session.shell.folds.0.with(|open| open.iter().any(|id| id == OPENED));
    let note_opening = move |_| {
        if !was_opened {
            session.shell.folds.0.update(|open| open.push(OPENED.to_owned()));
        }
    };
    el("div.rest").children(causes.into_iter().map(|(status, cause, group)| {
        let line = if status == Status::None { text::stopped_by } else { text::waiting_for };
        let count = if group.len() == 1 { text::one_series() } else { text::several_series(group.len()) };
        el("details")
            .attr_if(alone && status == Status::None, "open", "")
            .on("toggle", note_opening)
            .child(el("summary").child(status_badge(status)).child(el("span").child(line(count, cause))))
            .children(group.into_iter().map(|series| entry(session, series, alone || was_opened)))
    }))
}

/// Until it `can_be_seen`, it goes without the controls that every keystroke would have to update.
fn entry(session: Session, series: &Series, can_be_seen: bool) -> View {
    let (id, has_controls) = (series.table.id(), can_be_seen && series.status == Status::None);
    let notes = series.notes.iter().filter(|note| matches!(note.level, Level::Reason | Level::Consult)).collect();
    let folds = has_controls.then(|| {
        let fold = |title: Text, content: &dyn Fn() -> View| {
            fold(session.shell.folds.0, [id, &title.key()].concat(), title, content)
        };
        el("div.folds")
            .child(fold(text::CALCULATION, &|| reasoning::steps(session.shell, series, &Default::default())))
            .child(fold(text::ALL_SIZES, &|| reasoning::all_sizes(session, series)))
    });
    // The vendor may have an answer that its catalogue lacks.
    let documents = has_controls.then(|| crate::ui::documents::links(session, id));
    let documents = el("div.actions").children(documents.unwrap_or_default());
    let name = el("h3").child(el("span.vendor").child(series.table.vendor)).child(" ").child(series.table.title);
    card::mark(el("article.card"), series).child(name).child(reasoning::notes(notes)).maybe(folds).child(documents)
}
