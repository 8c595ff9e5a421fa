//! The leading answer: pinned in view on a phone, and announced to screen readers.

use crate::catalog::OTHER_MAKE;
use crate::select::drive_train::Position;
use crate::select::{Status, Verdict};
use crate::text::screen::{calculator as text, conveyor, draft, drives::NOT_OFFERED};
use crate::text::slewing::tools::weights_unused;
use crate::ui::browser::Timer;
use crate::ui::prelude::*;

/// Long enough for the next digit of a number to arrive first.
const ANNOUNCE_AFTER_MS: u64 = 800;

#[component]
pub(super) fn Pinned(on_click: Callback<()>) -> impl IntoView {
    let session = use_session();
    let answer = Memo::new(move |_| leading(session));
    view! {
        <div class="pinned">
            // No tab stop: it comes last in the form, so the next Tab reaches the answers anyway.
            <Button on_click attr:tabindex="-1">
                <Badge tone=move || answer.with(|it| it.0)>{move || answer.get().1}</Badge>
                <span class="more">{text::SEE_ANSWERS}</span>
            </Button>
        </div>
    }
}

#[component]
pub(super) fn Announcer() -> impl IntoView {
    let (session, timer) = (use_session(), Timer::new());
    // An element gets its attributes after this, and its answer until then is the example's.
    let announced = RwSignal::new(if session.shell.embedded { "".into() } else { untrack(|| leading(session).1) });
    Effect::new(move || {
        let words = leading(session).1;
        timer.start(ANNOUNCE_AFTER_MS, move || announced.set(words));
    });
    view! { <Announcement words=announced /> }
}

/// A tone for its badge, and its words.
fn leading(session: Session) -> (&'static str, Arg) {
    let (tone, words) = answer(session);
    if session.is_example.get() { ("unchecked", draft::of_the_example(words).into()) } else { (tone, words) }
}

fn answer(session: Session) -> (&'static str, Arg) {
    let Some(outcome) = session.outcome.get() else { return ("fail", text::CHECK_INPUT.into()) };
    if session.has_unused_weights.get() {
        return ("consult", weights_unused().into());
    }
    if let Some((_, doubt)) = session.doubt() {
        return ("consult", text::confirm_number(doubt.field.label).into());
    }
    if !session.questions().is_empty() {
        return ("consult", text::CONFIRM_DUTY.into());
    }
    if !outcome.positions.is_empty() {
        let (tone, words) = of_train(&outcome.positions);
        let figures = outcome.conveyor.as_ref().and_then(|it| it.figures);
        return (tone, figures.map_or(words.clone(), |it| conveyor::with_power(it.required_power, words).into()));
    }
    // A green bar for our pick must not stand over an installed part that does not pass.
    if let Some(other) = outcome.series.iter().find(|series| series.table.id() == OTHER_MAKE)
        && let Some(verdict) = other.candidates.first().map(|it| other.verdict_on(it)).filter(|it| *it != Verdict::Pass)
    {
        return (verdict.id(), draft::position_is(other.table.title.into(), verdict_word(verdict)).into());
    }
    let worn = session.named_parts().first().and_then(|part| session.wear_concern(*part));
    match session.shown_candidate(&outcome) {
        Some((series, candidate)) => {
            let verdict = series.verdict_on(candidate);
            let answer = text::leading_answer(series.table.vendor, candidate.row.name(), verdict_word(verdict));
            worn.filter(|_| verdict != Verdict::Fail).unwrap_or((verdict.id(), series.table.marked(answer)))
        }
        None if outcome.shown().any(|series| series.status == Status::NeedsInput) => {
            ("unchecked", text::FILL_IN.into())
        }
        None => ("fail", text::NOTHING_FITS.into()),
    }
}

/// The worst verdict, and which positions have it. `series=` may leave a position with no series, which is no verdict.
fn of_train(positions: &[Position]) -> (&'static str, Arg) {
    let judged: Vec<_> = positions.iter().filter_map(|it| Some((it, it.leading()?.status))).collect();
    let Some(worst) = judged.iter().map(|(_, status)| *status).max() else { return ("unchecked", NOT_OFFERED.into()) };
    let (tone, word) = status_mark(worst);
    let concerned: Vec<_> = judged.iter().filter(|(_, status)| *status == worst).collect();
    let words = match (worst, &concerned[..]) {
        (Status::NeedsInput, _) => text::FILL_IN.into(),
        // With the name of its pulley, a position would not fit on the bar.
        (_, [(only, _)]) if only.pulley.title().is_none() => draft::position_is(only.title(), word).into(),
        _ => draft::positions_are(word, concerned.len(), judged.len()).into(),
    };
    (tone, words)
}
