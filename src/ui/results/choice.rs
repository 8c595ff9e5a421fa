//! Taking another pick than the leading one, and going back on that.

use super::answer::Answer;
use crate::catalog::Row;
use crate::duty::excerpt;
use crate::project::Choice;
use crate::select::ranking::leading_index;
use crate::select::{Outcome, Status};
use crate::text::screen::results as text;
use crate::ui::prelude::*;

/// What takes the focus when a choice is made, since its button goes with it.
#[derive(Clone, Copy)]
struct LeadingPanel(NodeRef<html::Div>);

/// Give it to the panel of the leading card.
pub(super) fn provide_leading_panel() -> NodeRef<html::Div> {
    let panel = NodeRef::new();
    provide_context(LeadingPanel(panel));
    panel
}

fn chooser(position: &'static str) -> impl Fn(&str) + Copy + Send + Sync {
    let (session, panel) = (use_session(), use_context::<LeadingPanel>());
    move |series| {
        panel.inspect(|panel| browser::focus(panel.0));
        super::group::close_lines(session.shell);
        session.choose(position, series, "");
    }
}

#[component]
pub(super) fn UseThisOne(answer: Memo<Answer>, #[prop(optional)] is_main: bool) -> impl IntoView {
    let (position, series) = answer.with_untracked(|it| (it.position_id(), it.series().table.id()));
    let choose = chooser(position);
    // In the element, the main action is always the request for a quote.
    let look = if is_main && !use_shell().embedded { "primary" } else { "plain" };
    view! {
        <Button look on_click=move || choose(series)>
            {text::USE_THIS_ONE}
            <span class="spoken">" " {move || answer.with(Answer::part).map(Row::name)}</span>
        </Button>
    }
}

/// Says that the user's choice leads, or that it fails.
#[component]
pub(super) fn ChoiceNote(#[prop(optional)] position: &'static str) -> impl IntoView {
    let (session, choose) = (use_session(), chooser(position));
    let note = Memo::new(move |_| {
        let (choice, whole) = (session.settings().choice(position)?, session.outcome.get()?);
        note_on(&choice, whole.positions.iter().find(|it| it.id() == position).map_or(&whole, |it| &it.outcome))
    });
    move || {
        let (holds, words) = note.get()?;
        Some(view! {
            <p class="choice-note" data-choice=if holds { "holds" } else { "fails" }>
                <span>{words}</span>
                <Button look="quiet" on_click=move || choose("")>{text::FORGET_CHOICE}</Button>
            </p>
        })
    }
}

/// Whether the choice holds, and the words for that. None where it makes no difference.
fn note_on(choice: &Choice, outcome: &Outcome) -> Option<(bool, Arg)> {
    let index = outcome.series.iter().position(|series| series.table.id() == choice.series)?;
    if outcome.chosen.is_some() {
        let leads_anyway = choice.part.is_none() && leading_index(&outcome.duty, &outcome.series) == Some(index);
        return (!leads_anyway).then(|| (true, text::YOUR_CHOICE.into()));
    }
    let table = outcome.series[index].table;
    let name = choice.part.as_ref().map_or(table.title.into(), |part| excerpt(part).into());
    (outcome.series[index].status != Status::NeedsInput).then(|| (false, text::choice_fails(table.vendor, name).into()))
}
