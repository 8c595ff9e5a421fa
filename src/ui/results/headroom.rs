//! The largest power or load that one part would take.

use crate::catalog::Row;
use crate::duty::Duty;
use crate::duty::backstop::MOTORS;
use crate::select::headroom::{Headroom, Lever};
use crate::select::{Candidate, Note};
use crate::text::screen::catalog as text;
use crate::ui::view::prelude::*;

/// `candidate` is the part in the duty as stated, whose notes are on show already.
pub(super) fn headroom(shell: Shell, duty: &Duty, part: Row, candidate: Option<&Candidate>) -> Option<View> {
    let Headroom { lever, limit } = crate::select::headroom::headroom(duty, part)?;
    let by_power = lever == Lever::Power;
    let card = el("div.card headroom");
    let limit = match limit {
        Ok(limit) => limit,
        Err(failures) => {
            let never = if by_power { text::NO_POWER_PASSES } else { text::NO_LOAD_PASSES };
            let causes = failures.iter().map(|check| el("li").child(check.shortfall()));
            let card = card.attr("data-headroom", "none").child(el("p.label").child(never));
            return Some(card.child(el("ul.notes").children(causes)));
        }
    };
    let value = limit.rounded_down(shell.format.get().units);
    let (label, value): (_, Arg) = match duty.record().number(&MOTORS) {
        _ if !by_power => (text::LARGEST_LOAD, text::times_the_loads(value).into()),
        Some(motors) if motors > 1.0 => (text::LARGEST_POWER_EACH, value.into()),
        _ => (text::LARGEST_POWER, value.into()),
    };
    let is_new =
        |note: &&Note| candidate.is_none_or(|it| it.notes.iter().all(|it| it.message.code() != note.message.code()));
    let notes = limit.notes.iter().filter(is_new).map(|note| {
        el("li").attr("data-level", note.level.id()).child(text::at_the_limit(note.message.clone().into()))
    });
    let answer = el("p").child(el("span.label").child(label)).child(el("b").child(value));
    Some(
        card.attr("data-headroom", if limit.provisional { "provisional" } else { "firm" })
            .child(answer.maybe(limit.provisional.then(|| badge("consult", text::PROVISIONAL))))
            .child(el("p.quiet").child(text::limit_set_by(limit.set_by)))
            .child(el("ul.notes").children(notes)),
    )
}
