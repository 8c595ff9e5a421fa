//! Small components that every screen uses.

mod boxes;
mod controls;
mod download;
mod each;
mod fold;
mod for_ids;
mod keyed;
mod marks;
mod search;
mod table;
mod words;

pub(crate) use boxes::{ChoiceBox, ErrandStatus, TextBox};
pub(crate) use controls::{Button, CopyButton, Dropdown, LinkTo};
pub(crate) use download::{Download, later_module, loading_line};
pub(crate) use each::{Each, Present, latest};
pub(crate) use fold::Fold;
pub(crate) use for_ids::ForIds;
pub(crate) use keyed::Keyed;
pub(crate) use marks::{
    Announcement, Badge, DerivedMark, Notice, OwnMark, StatusBadge, VerdictBadge, status_mark, verdict_word,
};
pub(crate) use search::search_query;
pub(crate) use table::{Fact, Heading, NumberCell, ScrollTable};
