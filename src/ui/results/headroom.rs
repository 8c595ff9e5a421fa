//! The largest power or load that one part would take.

use super::answer::Answer;
use crate::catalog::Row;
use crate::duty::backstop::MOTORS;
use crate::select::{Check, Lever, Note, headroom};
use crate::text::screen::catalog as text;
use crate::ui::prelude::*;
use crate::units::UnitSystem;

#[derive(Clone, PartialEq)]
struct Wording {
    /// `firm`, `provisional` or `none`.
    standing: &'static str,
    label: Text,
    /// With what sets it.
    limit: Option<(Arg, Message)>,
    /// Each with its level, if it has one.
    notes: Vec<(Option<&'static str>, Message)>,
}

#[component]
pub(super) fn Headroom(answer: Memo<Answer>, part: Row) -> impl IntoView {
    let format = use_shell().format;
    let wording = Memo::new(move |_| answer.with(|it| wording(it, part, format.get().units)));
    move || {
        let Wording { standing, label, limit, notes } = wording.get()?;
        let (value, set_by) = limit.unzip();
        let note = |(level, words)| view! { <li data-level=level>{words}</li> };
        Some(view! {
            <div class="card headroom" data-headroom=standing>
                <p>
                    <span class="label">{label}</span>
                    {value.map(|value| view! { <b>{value}</b> })}
                    {(standing == "provisional").then(|| view! { <Badge tone="consult">{text::PROVISIONAL}</Badge> })}
                </p>
                {set_by.map(|words| view! { <p class="quiet">{words}</p> })}
                <ul class="notes">{notes.into_iter().map(note).collect_view()}</ul>
            </div>
        })
    }
}

fn wording(answer: &Answer, part: Row, units: UnitSystem) -> Option<Wording> {
    let headroom::Headroom { lever, limit } = headroom::headroom(answer.duty(), part)?;
    let by_power = lever == Lever::Power;
    let limit = match limit {
        Ok(limit) => limit,
        Err(failures) => {
            let label = if by_power { text::NO_POWER_PASSES } else { text::NO_LOAD_PASSES };
            let notes = failures.iter().map(Check::shortfall).map(|words| (None, words)).collect();
            return Some(Wording { standing: "none", label, limit: None, notes });
        }
    };
    let value = limit.rounded_down(units);
    let (label, value) = match answer.duty().record().number(&MOTORS) {
        _ if !by_power => (text::LARGEST_LOAD, text::times_the_loads(value).into()),
        Some(motors) if motors > 1.0 => (text::LARGEST_POWER_EACH, value.into()),
        _ => (text::LARGEST_POWER, value.into()),
    };
    // Those of the duty as stated are on show already.
    let shown = answer.candidate().map_or(&[][..], |candidate| &candidate.notes);
    let is_new = |note: &&Note| shown.iter().all(|it| it.message.code() != note.message.code());
    let notes = limit.notes.iter().filter(is_new);
    Some(Wording {
        standing: if limit.provisional { "provisional" } else { "firm" },
        label,
        limit: Some((value, text::limit_set_by(limit.set_by))),
        notes: notes.map(|note| (Some(note.level.id()), text::at_the_limit(note.message.clone().into()))).collect(),
    })
}
