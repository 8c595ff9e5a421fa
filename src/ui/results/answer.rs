//! One series' answer, as a handle that follows the duty while it is typed.

use crate::catalog::Row;
use crate::duty::Duty;
use crate::select::drive_train::Position;
use crate::select::{Candidate, Note, Outcome, Series, Verdict};
use crate::ui::prelude::*;
use leptos::attr::Attribute;
use std::sync::Arc;

/// It points into the outcome, so a keystroke copies and compares none of it.
#[derive(Clone)]
pub(super) struct Answer {
    outcome: Arc<Outcome>,
    position: Option<usize>,
    series: usize,
    /// The part that was asked about, in place of the series' pick.
    named: Option<Row>,
}

impl PartialEq for Answer {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.outcome, &other.outcome) && (self.position, self.series) == (other.position, other.series)
    }
}

impl Answer {
    /// `position` is the id of a drive train's position, or "".
    pub fn of_series(position: &'static str, id: String) -> Option<Memo<Self>> {
        Self::follow(position, None, Box::new(move |it| it.series.iter().position(|series| series.table.id() == id)))
    }

    pub fn of_part(part: Row) -> Option<Memo<Self>> {
        Self::follow("", Some(part), Box::new(move |it| it.series.iter().position(|it| it.table == part.table)))
    }

    /// Of whichever series is shown in that position.
    pub fn of_position(position: &'static str) -> Option<Memo<Self>> {
        let shown = |outcome: &Outcome| {
            let table = outcome.ranked().first()?.table;
            outcome.series.iter().position(|series| series.table == table)
        };
        Self::follow(position, None, Box::new(shown))
    }

    fn follow(place: &'static str, named: Option<Row>, find: Box<Finder>) -> Option<Memo<Self>> {
        let outcome = use_session().outcome;
        latest(move || {
            let outcome = outcome.get()?;
            let position = outcome.positions.iter().position(|position| position.id() == place);
            let series = find(position.map_or(&outcome, |index| &outcome.positions[index].outcome))?;
            Some(Self { outcome, position, series, named })
        })
    }

    pub fn position(&self) -> Option<&Position> {
        self.outcome.positions.get(self.position?)
    }

    pub fn position_id(&self) -> &'static str {
        self.position().map_or("", Position::id)
    }

    /// The one that its series belongs to.
    pub fn outcome(&self) -> &Outcome {
        self.position().map_or(&self.outcome, |position| &position.outcome)
    }

    pub fn duty(&self) -> &Duty {
        &self.outcome().duty
    }

    /// For a position, that of the whole train.
    pub fn typed_duty(&self) -> &Duty {
        &self.outcome.duty
    }

    pub fn series(&self) -> &Series {
        &self.outcome().series[self.series]
    }

    pub fn candidate(&self) -> Option<&Candidate> {
        self.named.map_or(self.series().picked(), |part| self.series().candidate(part))
    }

    pub fn part(&self) -> Option<Row> {
        Some(self.candidate()?.row)
    }

    pub fn is_pick(&self) -> bool {
        self.part() == self.series().picked().map(|pick| pick.row)
    }

    pub fn verdict(&self) -> Verdict {
        self.candidate().map_or(Verdict::Fail, |candidate| self.series().verdict_on(candidate))
    }

    /// The tone and the word of its badge.
    pub fn badge(&self) -> (&'static str, Text) {
        let verdict = self.verdict();
        if self.is_pick() { status_mark(self.series().status) } else { (verdict.id(), verdict_word(verdict)) }
    }

    /// Those of the series and of the part that are `wanted`.
    pub fn notes(&self, wanted: impl Fn(&Note) -> bool) -> Vec<Note> {
        let of_part = self.candidate().into_iter().flat_map(|candidate| &candidate.notes);
        self.series().notes.iter().chain(of_part).filter(|note| wanted(note)).cloned().collect()
    }
}

type Finder = dyn Fn(&Outcome) -> Option<usize> + Send + Sync;

/// The attributes by which pages and tests find a series' result.
pub(super) fn marks(answer: Memo<Answer>) -> impl Attribute {
    view! {
        <{..}
            data-series=move || answer.with(|it| it.series().table.id())
            data-status=move || answer.with(|it| it.series().status.id())
            data-part=move || answer.with(|it| it.series().picked().map(|pick| pick.row.name()))
            data-verdict=move || answer.with(|it| it.verdict().id())
        />
    }
}

/// Folded away, a series keeps only those attributes.
#[component]
pub(super) fn FoldedAway(
    #[prop(optional)] position: &'static str,
    #[prop(into)] series: Signal<Vec<String>>,
) -> impl IntoView {
    view! {
        <ForIds ids=series let:id>
            {Answer::of_series(position, id).map(|answer| view! { <div {..marks(answer)} hidden></div> })}
        </ForIds>
    }
}

/// Builds its children for the answer's part, while it has one.
#[component]
pub(super) fn WithPart<F, V>(answer: Memo<Answer>, children: F) -> impl IntoView
where
    F: Fn(Memo<Row>) -> V + Send + Sync + 'static,
    V: IntoView + 'static,
{
    with_part(answer, Callback::new(move |part| children(part).into_any()))
}

fn with_part(answer: Memo<Answer>, content: Callback<Memo<Row>, AnyView>) -> AnyView {
    let part = move || answer.with(Answer::part);
    view! { <Show when=move || part().is_some()>{latest(part).map(|part| untrack(|| content.run(part)))}</Show> }
        .into_any()
}

pub(super) fn id_of(series: &Series) -> String {
    series.table.id().to_owned()
}
