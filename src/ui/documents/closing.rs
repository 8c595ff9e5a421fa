//! What a signature stands under: every verdict, its conditions, and the doubts about the duty.

use super::choice;
use crate::catalog::Row;
use crate::document::{Summary, conveyor_figures, ring_drive_figures};
use crate::duty::Kind;
use crate::duty::questionnaire::enquiry;
use crate::project::{Finding, MachineFigures, Worksheet};
use crate::select::{Level, Note};
use crate::ui::calculator::reservations;
use crate::ui::prelude::*;
use crate::ui::results::{Notes, percent_used};
use crate::ui::slewing::ring_drive;

/// One machine's sheet in brief.
#[derive(Clone, Default, PartialEq)]
pub(crate) struct Digest {
    /// One, or one for each position.
    pub summaries: Vec<Summary>,
    /// The installed part of another make.
    pub other_make: Option<Summary>,
    /// About the whole duty.
    pub reservations: Vec<Arg>,
    /// A tone and a sentence, if the ring in service is worn.
    pub wear: Option<(&'static str, Arg)>,
    pub figures: MachineFigures,
}

impl Digest {
    pub(super) fn of(session: Session) -> Self {
        let (outcome, answer) = (session.outcome.get(), choice::answer(session, None));
        let positions = outcome.iter().flat_map(|outcome| &outcome.positions).map(Summary::at);
        let summaries: Vec<_> = answer.iter().map(|answer| Summary::of(answer.subject())).chain(positions).collect();
        let part = answer.and_then(|answer| answer.subject().part);
        let wear = part.and_then(|part| session.wear_concern(part));
        let of_conveyor = outcome.as_ref().and_then(|outcome| outcome.conveyor.as_ref()?.figures).map(conveyor_figures);
        let figures = of_conveyor.or_else(|| ring_drive(session, part?).map(ring_drive_figures)).unwrap_or_default();
        // Such as a conveyor's need of a brake. Its reasons to consult stand with each position already.
        let of_machine = outcome.iter().flat_map(|outcome| &outcome.conveyor).flat_map(|sizing| &sizing.notes);
        let words = |note: &Note| Arg::from(note.message.clone());
        let of_machine = of_machine.filter(|note| note.level <= Level::Warning).map(words);
        let said: Vec<_> = summaries.iter().flat_map(|summary| &summary.conditions).map(words).collect();
        let reservations = of_machine.chain(reservations(session)).filter(|words| !said.contains(words)).collect();
        let other_make = outcome.and_then(|outcome| Summary::of_other_make(&outcome));
        Self { summaries, other_make, reservations, wear, figures }
    }

    /// By the session that its sheet would have, so that the two cannot differ.
    pub fn of_link(link: &Link) -> Self {
        let owner = Owner::new();
        let digest = owner.with(|| untrack(|| session_of(link).map(Self::of)));
        owner.cleanup();
        digest.unwrap_or_default()
    }

    pub fn findings(&self) -> Vec<Finding> {
        let finding = |summary: &Summary| Finding {
            position: summary.position.to_owned(),
            used_percent: summary.usage.map(|share| percent_used(share).value as u32),
            conditions: summary.conditions.iter().map(|note| note.message.code()).collect(),
            own_data: summary.part.and_then(own_data).unwrap_or_default(),
        };
        self.summaries.iter().map(finding).collect()
    }
}

/// All that a range says of one of its own parts.
fn own_data(part: Row) -> Option<String> {
    let mut series = part.table.traits.own?.series.clone();
    series.parts = vec![series.parts.swap_remove(part.index)];
    crate::js::to_json(&series)
}

/// One that is tied to no address. None if this release has no such calculator.
pub(super) fn session_of(link: &Link) -> Option<Session> {
    let kind = Kind::from_id(&link.route)?;
    Some(Session::new(kind, Worksheet::from_link(kind.form(), link, use_shell().format.get_untracked())))
}

#[component]
pub(crate) fn Verdicts(#[prop(into)] digest: Signal<Digest>) -> impl IntoView {
    move || {
        let Digest { summaries, other_make, reservations, wear, .. } = digest.get();
        let reservations = reservations.into_iter().map(|words| view! { <li data-level="warning">{words}</li> });
        view! {
            <div class="verdicts">
                {summaries.into_iter().chain(other_make).map(verdict).collect_view()}
                <ul class="notes">{reservations.collect_view()}</ul>
                {wear.map(|(tone, words)| view! { <Notice tone attr:data-worn=""><p>{words}</p></Notice> })}
            </div>
        }
    }
}

fn verdict(Summary { position, headline, verdict, causes, conditions, omissions, .. }: Summary) -> AnyView {
    view! {
        <div data-verdict-of=position>
            <p class="badge" data-tone=verdict.id()>{headline}</p>
            <ul class="notes">{causes.into_iter().map(|cause| view! { <li>{cause}</li> }).collect_view()}</ul>
            <Notes notes=conditions />
            {omissions.map(|words| view! { <p class="quiet">{words}</p> })}
        </div>
    }
    .into_any()
}

/// The whole address of a link that is passed on. It holds no price, no key to this browser's projects, and none of the
/// names and premises of the title block.
pub(super) fn public_address(link: Link) -> String {
    let mut link = link.with("saved", "").with_under("sheet.", Vec::new());
    link.pairs.retain(|(key, _)| enquiry::FIELDS.iter().all(|field| key.rsplit('.').next() != Some(field.key)));
    let page = window().location().href().unwrap_or_default();
    [page.split('#').next().unwrap_or_default(), &link.fragment()].concat()
}
