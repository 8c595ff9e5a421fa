//! A project's calculation report: its title block, and the revisions that were issued.

use super::{Backstops, Date, Link, Pick, Project, Selection};
use crate::text::{Text, document, screen::report as text};
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Report {
    /// What the project itself says. The firm and the author are the device's until a revision freezes them.
    pub title_block: Box<TitleBlock>,
    /// The oldest first.
    pub revisions: Vec<Revision>,
}

macro_rules! title_block {
    ($($member:ident, $item:ident, $label:expr;)*) => {
        /// Who issues a document, for whom, and on what premises.
        #[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
        #[serde(default)]
        pub(crate) struct TitleBlock {
            $(#[serde(skip_serializing_if = "String::is_empty")] pub $member: String,)*
        }

        #[derive(Clone, Copy, Debug, PartialEq)]
        pub(crate) enum TitleItem { $($item,)* }

        impl TitleItem {
            pub const ALL: &[Self] = &[$(Self::$item,)*];

            pub fn key(self) -> &'static str {
                match self { $(Self::$item => stringify!($member),)* }
            }

            pub fn label(self) -> Text {
                match self { $(Self::$item => $label,)* }
            }
        }

        impl TitleBlock {
            pub fn get(&self, item: TitleItem) -> &str {
                match item { $(TitleItem::$item => &self.$member,)* }
            }

            pub fn set(&mut self, item: TitleItem, value: &str) {
                value.clone_into(match item { $(TitleItem::$item => &mut self.$member,)* });
            }
        }
    };
}

title_block! {
    firm, Firm, text::FIRM;
    firm_details, FirmDetails, text::FIRM_DETAILS;
    client, Client, text::CLIENT;
    project, Project, document::PROJECT;
    number, Number, text::NUMBER;
    author, Author, document::AUTHOR;
    registration, Registration, text::REGISTRATION;
    art, Art, text::ART;
    checker, Checker, text::CHECKER;
    approver, Approver, text::APPROVER;
    premises, Premises, text::PREMISES;
}

/// All that a report says, as it stood on one day. The draft is one with no id and no label.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Revision {
    pub id: String,
    /// Such as `0` or `B`.
    pub label: String,
    pub date: Date,
    #[serde(default)]
    pub description: String,
    /// The version and the build of the app that gave the answers.
    #[serde(default)]
    pub release: String,
    #[serde(default)]
    pub title_block: TitleBlock,
    pub selections: Vec<FrozenSelection>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct FrozenSelection {
    pub id: String,
    pub tag: String,
    #[serde(deserialize_with = "super::file::read_quantity")]
    pub quantity: usize,
    pub link: String,
    pub backstops: Backstops,
    pub picks: Vec<Pick>,
    #[serde(default)]
    pub findings: Vec<Finding>,
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub figures: MachineFigures,
}

/// The answers that are no part, such as a conveyor's motor: by name, in base units.
pub(crate) type MachineFigures = BTreeMap<String, f64>;

/// What was found of one pick beyond its name, by which a later release knows whether it still gives that answer.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Finding {
    pub position: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub used_percent: Option<u32>,
    /// The codes of its warnings and reasons to consult.
    pub conditions: Vec<String>,
    /// Of a range's own part: its series as JSON, with no other part. The range may be edited after the revision.
    #[serde(skip_serializing_if = "String::is_empty")]
    pub own_data: String,
}

impl Report {
    pub fn is_empty(&self) -> bool {
        *self == Self::default()
    }

    /// Once, however often it is asked: a change may be replayed on what another tab stored.
    pub fn issue(&mut self, revision: &Revision) {
        if self.revisions.iter().all(|known| known.id != revision.id) {
            self.revisions.push(revision.clone());
        }
    }

    pub fn has_label(&self, label: &str) -> bool {
        self.revisions.iter().any(|known| known.label.eq_ignore_ascii_case(label))
    }

    /// Counts on in the firm's own way: 0 then 1, A then B, R09 then R10. Empty if there is no telling.
    pub fn next_label(&self) -> String {
        let Some(Revision { label, .. }) = self.revisions.last() else { return "0".to_owned() };
        let stem = label.trim_end_matches(|c: char| c.is_ascii_digit());
        let digits = &label[stem.len()..];
        let next = match (digits.parse::<u32>(), label.as_bytes()) {
            (Ok(number), _) => format!("{stem}{:0width$}", u64::from(number) + 1, width = digits.len()),
            (_, [letter @ (b'A'..=b'Y' | b'a'..=b'y')]) => char::from(letter + 1).to_string(),
            _ => String::new(),
        };
        if self.has_label(&next) { String::new() } else { next }
    }
}

impl Revision {
    pub fn is_draft(&self) -> bool {
        self.id.is_empty()
    }
}

impl FrozenSelection {
    /// A ring's latest inspection goes into its link, and so is frozen with it.
    pub fn new(selection: &Selection) -> Self {
        let Selection { id, tag, quantity, link, backstops, picks, .. } = selection.clone();
        let link = selection.with_readings(Link::parse(&link)).fragment();
        Self { id, tag, quantity, link, backstops, picks, findings: Vec::new(), figures: MachineFigures::new() }
    }

    pub fn selection(&self) -> Selection {
        let Self { id, tag, quantity, link, backstops, picks, .. } = self.clone();
        Selection { id, tag, quantity, link, backstops, picks, wear: None }
    }

    /// The machine whose sheet concerns the saved series. It is tied to no project, which may have moved on.
    pub fn sheet_link(&self) -> Link {
        let selection = self.selection();
        let is_one_part = self.picks.iter().all(|pick| pick.position.is_empty());
        let link = Project::default().link_to(&selection).with("saved", "");
        link.with("pick", if is_one_part { selection.series() } else { "" })
    }

    pub fn finding(&self, pick: &Pick) -> Option<&Finding> {
        self.findings.iter().find(|finding| finding.position == pick.position)
    }
}
