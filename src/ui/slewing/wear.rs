//! The wear check: tilt readings in, advice out.

use crate::duty::slewing::ELEMENT_DIAMETER;
use crate::duty::wear::{ELEMENT, FIRST, FORM, LATEST, RING};
use crate::select::slewing::wear::{Advice, assess};
use crate::text::{outcome, slewing::tools as text};
use crate::ui::calculator::{Session, remembered_form};
use crate::ui::form::{FormState, control};
use crate::ui::prelude::*;
use crate::ui::results::{self, Sort, ranked};

pub(crate) fn wear_check(session: Session) -> View {
    let readings = remembered_form(session.shell, &FORM);
    let content = move || {
        let fields = |fields: &mut dyn Iterator<Item = &'static crate::duty::Field>| {
            el("div.fields").children(fields.map(|field| control(readings, field, None)))
        };
        el("div.stack")
            .child(el("p.quiet").child(text::HOW_TO_MEASURE))
            .child(fields(&mut [&RING, &ELEMENT, &ELEMENT_DIAMETER].into_iter()))
            .child(live(move || offer_shown_ring(session, readings)))
            .child(fields(&mut FIRST.iter().chain(&LATEST)).attr("data-readings", ""))
            .child(live(move || advice(readings)))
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

fn advice(readings: FormState) -> View {
    let Ok(record) = readings.record.get() else { return results::problems(readings) };
    let wear = match assess(&record) {
        Ok(wear) => wear,
        Err(missing) => return el("p.quiet").child(outcome::needs_input(missing.iter().map(|it| it.label).collect())),
    };
    let tone = match wear.advice {
        Advice::Keep => "pass",
        Advice::InspectMoreOften | Advice::MeasureAgain | Advice::Consult => "consult",
        Advice::Replace => "fail",
    };
    let verdict = badge(tone, wear.advice.words()).attr("role", "status");
    notice(tone).child(verdict).children(wear.reasons.into_iter().map(|reason| el("p").child(reason)))
}
