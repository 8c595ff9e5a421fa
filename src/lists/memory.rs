//! A list's answers, given to the page to keep, and taken back for the same list or for one with the same headings.

use super::List;
use super::answers::{HEADING_ROW, SHEET};
use crate::list_messages::{KeptAnswer, Memory};
use crate::text::{Message, fold, lists::screen as text};

impl List {
    /// As they are read now, without regard to case or accents.
    pub(super) fn headings(&self) -> Vec<String> {
        let mut headings: Vec<_> = self.layout.headings.iter().map(|heading| fold(&heading.text)).collect();
        headings.truncate(headings.iter().rposition(|heading| !heading.is_empty()).map_or(0, |last| last + 1));
        headings
    }

    /// Adds the answers to what `opened` says of how the list was first read.
    pub(super) fn memory(&self, opened: &Memory) -> Memory {
        Memory { answered_headings: self.headings(), answers: self.answers.to_keep(), ..opened.clone() }
    }

    /// Replaces the answers.
    pub(super) fn restore(&mut self, answers: &[KeptAnswer]) {
        self.answers = answers.iter().collect();
        self.answer(&[], Default::default());
    }

    /// Takes the answers of another list, if they find here the headings that they were given for.
    pub(super) fn reuse(&mut self, other: &Memory) -> Result<(), Message> {
        let (sheet, own) = (self.sheet, self.answers.to_keep());
        // The same headings may stand in another row or sheet of this file.
        for left_out in [&[SHEET, HEADING_ROW][..], &[HEADING_ROW], &[]] {
            let answers = other.answers.iter().filter(|it| it.is_reusable() && !left_out.contains(&it.name.as_str()));
            self.sheet = sheet;
            self.restore(&answers.cloned().collect::<Vec<_>>());
            if self.headings() == other.answered_headings {
                return Ok(());
            }
        }
        self.sheet = sheet;
        self.restore(&own);
        Err(text::other_headings())
    }
}
