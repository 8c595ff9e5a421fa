//! What a link says of the answers: which series are on offer, and which the user chose.

use super::Link;
use super::worksheet::USE_WEIGHTS;
use crate::catalog::OTHER_MAKE;
use crate::duty::REFERRAL;
use crate::select::drive_train::Position;
use crate::select::{Depth, Outcome, named_in};
use crate::text::screen::calculator::referred_by_machine;

const CHOSEN_SERIES: &str = "use.series";
const CHOSEN_PART: &str = "use.part";

/// A series to lead with, and one of its parts if not its own pick.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Choice {
    pub series: String,
    pub part: Option<String>,
}

impl Choice {
    /// The settings that hold a choice, or with empty values take it back. `position` is the id of a drive train's
    /// position, which chooses a series only, or "".
    pub fn settings<'a>(position: &str, series: &'a str, part: &'a str) -> Vec<(String, &'a str)> {
        match position {
            "" => vec![(CHOSEN_SERIES.to_owned(), series), (CHOSEN_PART.to_owned(), part)],
            _ => vec![(position_key(position), series)],
        }
    }
}

fn position_key(position: &str) -> String {
    format!("use.{position}")
}

impl Link {
    /// Whether or not it passes. `position` is as for [`Choice::settings`].
    pub fn choice(&self, position: &str) -> Option<Choice> {
        let value = |key: &str| self.get(key).filter(|value| !value.is_empty()).map(str::to_owned);
        Some(match position {
            "" => Choice { series: value(CHOSEN_SERIES)?, part: value(CHOSEN_PART) },
            _ => Choice { series: value(&position_key(position))?, part: None },
        })
    }

    /// Leads with `series`, and keeps the part that was chosen in it.
    pub fn choosing(self, series: &str) -> Self {
        if self.choice("").is_some_and(|choice| choice.series == series) {
            return self;
        }
        self.with(CHOSEN_SERIES, series).with(CHOSEN_PART, "")
    }

    /// Leads with what the user chose for a position, in that position's own calculator.
    pub fn choosing_as(self, position: &Position) -> Self {
        self.choosing(position.outcome.chosen.as_deref().unwrap_or_default())
    }

    /// The series that it leads with or makes a document for.
    pub fn named_series(&self) -> impl Iterator<Item = &str> {
        let names_one =
            |key: &str| key == "pick" || (key.starts_with("use.") && ![CHOSEN_PART, USE_WEIGHTS].contains(&key));
        self.pairs.iter().filter(move |(key, id)| names_one(key) && !id.is_empty()).map(|(_, id)| id.as_str())
    }

    /// The least that an outcome needs for [`Self::apply_choices`].
    pub fn depth_of_choices(&self) -> Depth {
        if self.get(CHOSEN_PART).is_some() { Depth::Full } else { Depth::Picks }
    }

    /// Drops the series that are not on offer, and lets those that were chosen lead.
    pub fn apply_choices(&self, outcome: &mut Outcome) {
        // The machine that the duty is a position of may refer a part that the duty alone passes.
        if let Some(reason) = self.get(REFERRAL).map(|reasons| referred_by_machine(reasons.to_owned())) {
            outcome.series.iter_mut().for_each(|series| series.refer(&reason));
        }
        self.apply_at("", outcome);
        for position in &mut outcome.positions {
            self.apply_at(position.id(), &mut position.outcome);
        }
    }

    fn apply_at(&self, position: &str, outcome: &mut Outcome) {
        outcome.series.retain(|series| self.offers(series.table.id()) || series.table.id() == OTHER_MAKE);
        // A part that is asked about by name is answered, whether or not a range shows its series.
        for series in outcome.series.iter_mut().filter(|it| it.place.is_none() && it.table.id() != OTHER_MAKE) {
            let has_part = self.get("part").is_some_and(|name| !named_in(&[series.table], name).is_empty());
            series.place = has_part.then_some(usize::MAX);
        }
        if let Some(Choice { series, part }) = self.choice(position) {
            outcome.choose(&series, part.as_deref());
        }
    }
}
