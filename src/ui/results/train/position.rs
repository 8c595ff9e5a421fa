//! The card of one position: its leading pick, the other series, and the way to its own calculator.

use super::counted;
use crate::catalog::Row;
use crate::select::drive_train::Position;
use crate::select::ranking::is_made_for;
use crate::select::{Level, Note, Outcome, Series, Status};
use crate::text::outcome::needs_input;
use crate::text::screen::{drives as text, results};
use crate::ui::prelude::*;
use crate::ui::results::Notes;
use crate::ui::results::answer::{Answer, FoldedAway, WithPart, id_of, marks};
use crate::ui::results::card::{AnswerBadge, Head, NotChecked, PartName, Sizing, Usage};
use crate::ui::results::choice::{ChoiceNote, UseThisOne, provide_leading_panel};
use crate::ui::results::folds::Folds;
use crate::ui::results::group::Measures;
use crate::units::Speed;
use std::sync::Arc;

#[component]
pub(super) fn PositionPanel(outcome: Memo<Arc<Outcome>>, id: &'static str) -> impl IntoView {
    let (session, panel) = (use_session(), provide_leading_panel());
    let title = latest(move || outcome.with(|it| Some(find(it, id)?.title())))?;
    let is_offered = move || outcome.with(|it| find(it, id).is_some_and(|it| it.outcome.shown().next().is_some()));
    let link = latest(move || {
        outcome.with(|it| Some(links::position(&session.address(), find(it, id)?, session.shell.format.get())))
    });
    let link = link.filter(|_| !session.shell.embedded);
    let way_out = move || link.map(|link| view! { <LinkTo link look="plain">{text::OPEN_CALCULATOR}</LinkTo> });
    let content = move || {
        match Answer::of_position(id) {
        Some(answer) => view! {
            <PositionCard answer title>{way_out()}</PositionCard>
            <OtherSeries answer />
        }
        .into_any(),
        None => view! {
            <article class="card">
                <div class="head"><h3 class="quiet">{title}</h3> <Badge tone="unchecked">{text::NOT_OFFERED}</Badge></div>
                <div class="actions">{way_out()}</div>
            </article>
        }
        .into_any(),
    }
    };
    Some(view! {
        <div class="panel" data-position=id tabindex="-1" node_ref=panel>
            <ChoiceNote position=id />
            <Keyed key=move || is_offered().to_string() let:_>{content()}</Keyed>
        </div>
    })
}

fn find<'a>(train: &'a Outcome, id: &str) -> Option<&'a Position> {
    train.positions.iter().find(|position| position.id() == id)
}

/// Its children stand among its actions.
#[component]
fn PositionCard(answer: Memo<Answer>, title: Memo<Arg>, children: Children) -> impl IntoView {
    let (slots, id) = (use_slots(), answer.with_untracked(Answer::position_id));
    let count = move || answer.with(|it| it.position().map(|position| counted(position, "".into())));
    view! {
        <article {..marks(answer)} class="card">
            <div class="head"><h3 class="quiet">{title}</h3> <AnswerBadge answer /></div>
            <WithPart answer let:_>
                <p class="pick">{count} <PartName answer /></p>
                <crate::ui::results::Terms part=move || answer.with(Answer::part) />
                <Usage answer />
                <Sizing answer />
                <Comparables answer />
                <NotChecked answer />
            </WithPart>
            <Notes notes=move || answer.with(notes_of) />
            <div class="actions">
                <WithPart answer let:part>{(slots.quote)(id, part.into())}</WithPart>
                {children()}
            </div>
            <WithPart answer let:_><Folds answer /></WithPart>
        </article>
    }
}

fn notes_of(answer: &Answer) -> Vec<Note> {
    let Some(position) = answer.position() else { return Vec::new() };
    let lacking = (!position.missing.is_empty()).then(|| Note {
        level: Level::Warning,
        message: needs_input(position.missing.iter().map(|field| field.label).collect()),
    });
    // A series that lacks input would name the fields of its own calculator.
    let nothing_fits = answer.series().status == Status::None;
    let own = answer.notes(|note| note.level <= Level::Warning || (nothing_fits && note.level == Level::Reason));
    position.notes.iter().cloned().chain(lacking).chain(own).collect()
}

/// The same lines on every card, so that neighbours compare at a glance.
#[component]
fn Comparables(answer: Memo<Answer>) -> impl IntoView {
    let lines = Memo::new(move |_| answer.with(|it| Some(comparables(it.position()?, it.part()?))).unwrap_or_default());
    let line = |(label, value, is_derived): (Text, Arg, bool)| {
        view! { <Fact label>{value} {is_derived.then(DerivedMark)}</Fact> }
    };
    view! { <dl class="facts">{move || lines.get().into_iter().map(line).collect_view()}</dl> }
}

/// Each a label, a value, and whether the value is derived.
fn comparables(position: &Position, part: Row) -> Vec<(Text, Arg, bool)> {
    let diameter = part.cell("outer_diameter").shown().map(|diameter| (results::OUTER_DIAMETER, diameter, false));
    let weight = part.cell("weight").shown().or_else(|| weight_of_a_peer(position)).unwrap_or(text::NOT_PRINTED.into());
    let lowest_speed = position.role.is_backstop().then(|| match part.trusted::<Speed>("lift_off_speed") {
        Some(trusted) => (text::LOWEST_SPEED, trusted.into(), Some(trusted) > part.get("lift_off_speed")),
        None => (text::LOWEST_SPEED, text::ANY.into(), false),
    });
    [diameter, Some((results::WEIGHT, weight, false)), lowest_speed].into_iter().flatten().collect()
}

/// Not every catalogue prints weights, and the choice between two backstops should not go without one.
fn weight_of_a_peer(position: &Position) -> Option<Arg> {
    let duty = &position.outcome.duty;
    let peers =
        position.outcome.shown().filter(|series| series.status == Status::Selected && is_made_for(duty, series));
    peers
        .filter(|_| position.role.is_backstop())
        .filter_map(Series::picked)
        .find_map(|peer| Some(text::weight_of_another(peer.row.marked_name(), peer.row.cell("weight").shown()?).into()))
}

#[component]
fn OtherSeries(answer: Memo<Answer>) -> impl IntoView {
    let (folds, position) = (use_shell().folds, answer.with_untracked(Answer::position_id));
    let others = Memo::new(move |_| {
        let answer = answer.read();
        answer.outcome().ranked().into_iter().skip(1).filter(|it| it.pick.is_some()).map(id_of).collect::<Vec<_>>()
    });
    let id = move || format!("others:{position}");
    let is_open = Memo::new(move |_| folds.is_open(&id()));
    let line = move |answer| {
        view! {
            <li {..marks(answer)}>
                <Head answer><Measures answer designs=1 /></Head>
                <UseThisOne answer />
            </li>
        }
    };
    let title = move || move || text::other_series(others.with(Vec::len));
    view! {
        <Fold id=id() class="twins" title attr:hidden=move || others.with(Vec::is_empty)>
            <ul class="others"><ForIds ids=others let:series>{Answer::of_series(position, series).map(line)}</ForIds></ul>
        </Fold>
        <FoldedAway position series=move || if is_open.get() { Vec::new() } else { others.get() } />
    }
}
