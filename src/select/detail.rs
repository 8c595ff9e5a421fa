//! What is reported about one part, and is too costly or too wordy to work out for all of them.

use super::Step;
use crate::text::{Arg, Text};

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Detail {
    /// The steps that depend on the part; they follow the series' own.
    pub steps: Vec<Step>,
    pub groups: Vec<FactGroup>,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct FactGroup {
    pub title: Text,
    pub facts: Vec<Fact>,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Fact {
    /// Its name in the API.
    pub id: &'static str,
    pub label: Text,
    pub value: Arg,
    /// Ours, not the vendor's.
    pub derived: bool,
}

impl Fact {
    pub fn new(id: &'static str, label: Text, value: impl Into<Arg>) -> Self {
        Self { id, label, value: value.into(), derived: false }
    }

    pub fn derived(self) -> Self {
        Self { derived: true, ..self }
    }
}

impl Detail {
    /// Adds a group, unless it has no facts.
    pub fn group(&mut self, title: Text, facts: Vec<Fact>) {
        if !facts.is_empty() {
            self.groups.push(FactGroup { title, facts });
        }
    }

    pub fn facts(&self) -> impl Iterator<Item = &Fact> {
        self.groups.iter().flat_map(|group| &group.facts)
    }
}
