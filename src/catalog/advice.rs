//! What a catalogue says of its parts in any duty, and which parts each fact concerns.

use super::{Catalog, Row, Table};
use crate::text::backstop::facts::{ALL_PARTS, OPTIONS};
use crate::text::{Arg, Text, outcome};

/// One entry in the `parts` of a `facts.csv`.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Scope {
    Series(&'static str),
    /// The first and the last part of a run in one table.
    Sizes(&'static str, &'static str),
}

impl Scope {
    pub fn covers(self, part: Row) -> bool {
        match self {
            Self::Series(id) => part.table.series == Some(id),
            Self::Sizes(first, last) => {
                let ends = part.table.find(first).zip(part.table.find(last));
                ends.is_some_and(|(first, last)| (first.index..=last.index).contains(&part.index))
            }
        }
    }

    fn shown(self) -> Option<Arg> {
        match self {
            Self::Series(id) => Some(Catalog::built_in().find_series(id).map_or(Text::same(id), short_name).into()),
            Self::Sizes(first, last) => Some(format!("{first} – {last}").into()),
        }
    }
}

/// What all its part names start with, such as `242` or `BAS`, or else its title.
fn short_name(series: &'static Table) -> Text {
    let mut starts = series.rows().filter_map(|part| part.name().split(['-', ' ']).next());
    let shared = starts.next().filter(|first| starts.all(|start| start == *first));
    shared.map_or(series.title, Text::same)
}

impl Table {
    pub fn holds_facts(&self) -> bool {
        self.path.ends_with("/facts")
    }
}

/// A row of a `facts.csv`.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Advice(pub Row);

impl Advice {
    /// What follows a slash only tells the wordings of one fact apart.
    pub fn id(self) -> &'static str {
        self.0.name().split('/').next().unwrap_or_default()
    }

    /// Its label and its text.
    pub fn words(self) -> Option<(Text, Text)> {
        self.0.cell("name").words().zip(self.0.cell("text").words())
    }

    pub fn scopes(self) -> impl Iterator<Item = Scope> {
        let scope = |entry: &'static str| {
            entry.split_once(" to ").map_or(Scope::Series(entry), |(first, last)| Scope::Sizes(first, last))
        };
        self.0.cell("parts").text().unwrap_or_default().split("; ").map(scope)
    }

    pub fn covers(self, part: Row) -> bool {
        self.scopes().any(|scope| scope.covers(part))
    }

    pub(super) fn shown_parts(self) -> Option<Arg> {
        let series = Catalog::built_in().series().filter(|table| table.traits.facts == Some(self.0.table));
        let mut parts = series.flat_map(Table::rows).peekable();
        if parts.peek().is_some() && parts.all(|part| self.covers(part)) {
            return Some(ALL_PARTS.into());
        }
        self.scopes().map(Scope::shown).collect::<Option<_>>().map(Arg::List)
    }

    pub fn group_title(self) -> Option<Text> {
        match self.0.cell("group").text()? {
            "mounting" => Some(outcome::MOUNTING),
            "care" => Some(outcome::CARE),
            "options" => Some(OPTIONS),
            _ => None,
        }
    }
}
