//! The wear check: tilt readings in, advice out.

use crate::catalog::Row;
use crate::duty::slewing::ELEMENT_DIAMETER;
use crate::duty::wear::{ELEMENT, FIRST, FORM, LATEST, RING};
use crate::select::slewing::wear::{Advice, Wear, assess, element_of_duty};
use crate::text::{outcome, screen::calculator::CHECK_INPUT, slewing::tools as text};
use crate::ui::calculator::Session;
use crate::ui::form::{FormState, control};
use crate::ui::prelude::*;
use crate::ui::results::{self, Sort, ranked};

pub(crate) fn wear_check(session: Session, readings: FormState) -> View {
    let content = move || {
        let fields = |fields: &mut dyn Iterator<Item = &'static crate::duty::Field>| {
            el("div.fields").children(fields.map(|field| control(readings, field, None)))
        };
        el("div.stack")
            .child(el("p.quiet").child(text::HOW_TO_MEASURE))
            .child(fields(&mut [&RING, &ELEMENT, &ELEMENT_DIAMETER].into_iter()))
            .child(live(move || offer_shown_ring(session, readings)))
            .child(fields(&mut FIRST.iter().chain(&LATEST)).attr("data-readings", ""))
            .child(live(move || advice(session, readings)))
            .child(announcement(move || {
                assessed(session, readings).map_or(Text::EMPTY, |wear| wear.advice.words()).into()
            }))
    };
    live(move || {
        el("div.tool panel").attr("data-tool", FORM.id).child(fold(session.folds, FORM.id.into(), FORM.title, &content))
    })
}

/// The ring in service need not be the pick, so the pick is offered and never assumed.
fn offer_shown_ring(session: Session, readings: FormState) -> View {
    let leading = || Some(ranked(&*session.outcome.get()?, Sort::default()).first()?.picked()?.row);
    let shown = session.named_parts().first().copied().or_else(leading).map(|part| part.name());
    let offer = shown.filter(|_| readings.draft.with(|draft| draft.entry(RING.key).is_blank())).map(|name| {
        button(text::use_ring(name), move |event| {
            readings.edit(&|draft| draft.set_text(RING.key, name));
            browser::focus(&event, ["[name='", FIRST[0].key, "']"].concat());
        })
    });
    el("div.actions").children(offer)
}

fn advice(session: Session, readings: FormState) -> View {
    let Ok(record) = readings.record.get() else { return results::problems(readings) };
    match assess(&record, session.form.draft.with(element_of_duty)) {
        Ok(wear) => wear_advice(wear),
        Err(missing) => el("p.quiet").child(outcome::needs_input(missing.iter().map(|it| it.label).collect())),
    }
}

pub(crate) fn wear_advice(wear: Wear) -> View {
    let tone = tone(wear.advice);
    notice(tone).child(badge(tone, wear.advice.words())).children(wear.reasons.into_iter().map(|it| el("p").child(it)))
}

fn tone(advice: Advice) -> &'static str {
    match advice {
        Advice::Keep => "pass",
        Advice::InspectMoreOften | Advice::MeasureAgain | Advice::CheckTheRing | Advice::Consult => "consult",
        Advice::Replace => "fail",
    }
}

fn assessed(session: Session, readings: FormState) -> Option<Wear> {
    assess(&readings.record.get().ok()?, session.form.draft.with(element_of_duty)).ok()
}

/// The readings and what follows from them, if they are of this ring.
pub(crate) fn readings_of(session: Session, part: Row) -> Option<(FormState, Wear)> {
    let readings = form_of(session, part)?;
    Some((readings, assessed(session, readings)?))
}

fn form_of(session: Session, part: Row) -> Option<FormState> {
    session.wear.filter(|it| it.draft.with(|draft| draft.entry(RING.key).text == part.name()))
}

/// A tone and a sentence for wherever a ring's verdict stands, since that is of a new ring.
pub(crate) fn wear_concern(session: Session, part: Row) -> Option<(&'static str, Arg)> {
    // A slip in one reading must not take the warning away.
    if !form_of(session, part)?.problems().is_empty() {
        return Some(("consult", text::wear_of(part.name(), CHECK_INPUT).into()));
    }
    let advice = Some(readings_of(session, part)?.1.advice).filter(|advice| *advice != Advice::Keep)?;
    Some((tone(advice), text::wear_of(part.name(), advice.words()).into()))
}

pub(crate) fn wear_warning(session: Session, part: Row) -> Option<View> {
    let (tone, words) = wear_concern(session, part)?;
    Some(notice(tone).attr("data-worn", "").child(el("p").child(words)))
}

/// The check is at the foot of a long page.
pub(crate) fn wear_button(session: Session) -> Option<View> {
    let open = move |event| {
        session.folds.update(|open| open.push(FORM.id.into()));
        browser::focus(&event, "[name='ring']".to_owned());
    };
    session.wear.map(|_| button(FORM.title, open))
}
