//! The one order of the answers to a duty, wherever they are shown. Ours: no catalogue compares itself with another.

use super::{Level, Note, Outcome, Series, Status, Verdict};
use crate::catalog::OTHER_MAKE;
use crate::duty::common::SPEED;
use crate::duty::{Duty, Kind};
use crate::text::outcome as text;
use crate::units::Speed;
use std::cmp::Ordering;

/// From this speed a backstop's sprags should lift off.
const FAST_SHAFT: Speed = Speed::rpm(500.0);

/// Lower is better, member by member. Equal ranks keep the order of the catalogues.
#[derive(PartialEq, PartialOrd)]
struct Rank {
    has_no_pick: bool,
    is_out_of_place: bool,
    status: Status,
    place: Option<usize>,
    has_warning: bool,
    outer_diameter: f64,
}

impl Rank {
    fn of(duty: &Duty, series: &Series) -> Self {
        let diameter = series.picked().and_then(|pick| pick.row.number("outer_diameter"));
        Self {
            has_no_pick: series.pick.is_none(),
            is_out_of_place: !is_made_for(duty, series),
            status: series.status,
            place: series.place,
            has_warning: series.has_warning(),
            outer_diameter: diameter.unwrap_or(f64::INFINITY),
        }
    }

    fn compare(&self, other: &Self) -> Ordering {
        self.partial_cmp(other).unwrap_or(Ordering::Equal)
    }
}

/// A fast shaft wants sprags that lift off. A slow one has no housing to centre or to hold a backstop.
pub(crate) fn is_made_for(duty: &Duty, series: &Series) -> bool {
    let speed = duty.record().number(&SPEED).filter(|_| duty.kind() == Kind::Backstop);
    let Some((speed, design)) = speed.zip(series.table.traits.design) else { return true };
    if speed >= FAST_SHAFT { design.lifts_off } else { design.own_bearings && design.torque_arm }
}

/// The index in `all` of the series whose pick leads, if any has one.
pub(crate) fn leading_index(duty: &Duty, all: &[Series]) -> Option<usize> {
    let with_picks = all.iter().enumerate().filter(|(_, series)| series.pick.is_some() && series.place.is_some());
    let ranks = with_picks.map(|(index, series)| (index, Rank::of(duty, series)));
    ranks.min_by(|(_, a), (_, b)| a.compare(b)).map(|(index, _)| index)
}

impl Outcome {
    /// The series that are among the answers, in the order of the catalogues. One that the user chose always is.
    pub fn shown(&self) -> impl Iterator<Item = &Series> + Clone {
        self.series.iter().filter(|series| series.place.is_some() || self.is_chosen(series))
    }

    /// All of those: the user's choice, the other picks from best to worst, and then those with no pick.
    pub fn ranked(&self) -> Vec<&Series> {
        let mut ranks: Vec<_> = self.shown().map(|series| (series, Rank::of(&self.duty, series))).collect();
        ranks
            .sort_by(|(a, rank_a), (b, rank_b)| self.is_chosen(b).cmp(&self.is_chosen(a)).then(rank_a.compare(rank_b)));
        ranks.into_iter().map(|(series, _)| series).collect()
    }

    /// The first of those, if it has a pick.
    pub fn leading(&self) -> Option<&Series> {
        let chosen = self.series.iter().find(|series| self.is_chosen(series));
        chosen.or_else(|| self.series.get(leading_index(&self.duty, &self.series)?))
    }

    /// Whether it leads because the user said so.
    pub fn is_chosen(&self, series: &Series) -> bool {
        self.chosen.as_deref() == Some(series.table.id())
    }

    /// Lets a series lead, with its own pick or with `part`. A choice that fails changes nothing.
    /// Only [`super::Depth::Full`] has judged the parts that are not picks.
    pub fn choose(&mut self, series: &str, part: Option<&str>) {
        let Some(series) = self.series.iter_mut().find(|it| it.table.id() == series && series != OTHER_MAKE) else {
            return;
        };
        let index = part.map_or(series.pick, |name| series.candidates.iter().position(|it| it.row.name() == name));
        if let Some(index) = index.filter(|index| series.candidates[*index].verdict != Verdict::Fail) {
            series.pick_instead(index);
            self.chosen = Some(series.table.id().to_owned());
        }
    }
}

impl Series {
    /// On the duty or on its pick.
    pub fn has_warning(&self) -> bool {
        let of_pick = self.picked().into_iter().flat_map(|pick| &pick.notes);
        self.notes.iter().chain(of_pick).any(|note| note.level == Level::Warning)
    }

    fn pick_instead(&mut self, index: usize) {
        let Some(own) = self.picked().filter(|_| self.pick != Some(index)) else { return };
        let message = text::chosen_instead_of(own.row.name());
        let is_firm = self.verdict_on(&self.candidates[index]) == Verdict::Pass;
        self.pick = Some(index);
        self.status = if is_firm { Status::Selected } else { Status::Consult };
        self.notes.retain(|note| note.level != Level::Reason);
        self.notes.push(Note { level: Level::Reason, message: message.clone() });
        self.why_this_size = Some(message);
    }
}
