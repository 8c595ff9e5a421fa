//! The leading answer: pinned in view on a phone, and announced to screen readers.

use super::Session;
use crate::select::{Status, Verdict};
use crate::text::screen::calculator as text;
use crate::ui::prelude::*;
use crate::ui::results::{Sort, ranked, train};

/// Long enough for the next digit of a number to arrive first.
const ANNOUNCE_AFTER_MS: i32 = 800;

/// A tone for its badge, and its words.
fn leading(session: Session) -> (&'static str, Arg) {
    let Some(outcome) = session.outcome.get() else { return ("fail", text::CHECK_INPUT.into()) };
    if session.has_unused_weights.get() {
        return ("consult", crate::text::slewing::tools::weights_unused().into());
    }
    if let Some((_, doubt)) = session.doubt() {
        return ("consult", text::confirm_number(doubt.field.label).into());
    }
    if !outcome.positions.is_empty() {
        return train::leading(&outcome);
    }
    let worn = session.named_parts().first().and_then(|part| crate::ui::slewing::wear_concern(session, *part));
    let best = || ranked(&outcome, Sort::default()).first().and_then(|series| Some((*series, series.picked()?)));
    match if session.setting("part").is_some() { session.named_candidate(&outcome) } else { best() } {
        Some((series, candidate)) => {
            let verdict = series.verdict_on(candidate);
            let answer = text::leading_answer(series.table.vendor, candidate.row.name(), verdict_word(verdict));
            worn.filter(|_| verdict != Verdict::Fail).unwrap_or((verdict.id(), answer.into()))
        }
        None if outcome.series.iter().any(|series| series.status == Status::NeedsInput) => {
            ("unchecked", text::FILL_IN.into())
        }
        None => ("fail", text::NOTHING_FITS.into()),
    }
}

pub(super) fn pinned(session: Session) -> View {
    let answer = live(move || {
        let (tone, words) = leading(session);
        el("span.badge").attr("data-tone", tone).child(words)
    });
    // No tab stop: it comes last in the form, so the next Tab reaches the answers anyway.
    let show = button(answer, |event| browser::focus(&event, ".answers".to_owned())).attr("tabindex", "-1");
    el("div.pinned").child(show.child(el("span.more").child(text::SEE_ANSWERS)))
}

pub(super) fn announcer(session: Session) -> View {
    // An element gets its attributes after this, and its answer until then is the example's.
    let announced = RwSignal::new(if session.shell.embedded { "".into() } else { untrack(|| leading(session).1) });
    let timer = browser::Timer::default();
    browser::effect(move || {
        let words = leading(session).1;
        timer.start(ANNOUNCE_AFTER_MS, move || announced.set(words.clone()));
    });
    announcement(move || announced.get().into())
}
