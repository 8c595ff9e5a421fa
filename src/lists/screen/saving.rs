//! Which of the rows shown can be saved to a project. A project shows a bare pick, so a doubt must not enter it.

use super::View;
use crate::duty::{Duty, Value};
use crate::list_messages::SavedRow;
use crate::lists::List;
use crate::lists::columns::case_table;
use crate::lists::entry::Entry;
use crate::lists::judgement::Judgement;
use crate::lists::notices::some_of;
use crate::project::Link;
use crate::text::Arg;
use crate::text::lists::screen as text;
use std::collections::HashSet;

/// At one time. The page selects each again as it saves it, and a browser's storage holds only a few thousand.
const MOST_SAVED: usize = 1000;
const TAG_CHARACTERS: usize = 200;

impl View {
    /// What saving would add, and a sentence that says so.
    pub(in crate::lists) fn savable(&self, list: &List) -> (Vec<SavedRow>, Arg) {
        if self.rows.len() > MOST_SAVED {
            return (Vec::new(), text::too_many_to_save(MOST_SAVED).into());
        }
        let (mut saved, mut held_back, mut no_pick, mut seen) = (Vec::new(), Vec::new(), Vec::new(), HashSet::new());
        for (index, line) in self.rows.iter().filter_map(|index| Some((index, list.line(*index)?))) {
            let rows = list.cases.with(line).unwrap_or(std::slice::from_ref(index));
            if !seen.insert(rows[0]) {
                continue;
            }
            let Some(judged) = list.judge_together(rows) else {
                held_back.push(line.number().to_string());
                continue;
            };
            let (part, Entry { tag, duty, quantity, .. }) = (self.leading(list, &judged), judged.entry);
            let tag = tag.chars().take(TAG_CHARACTERS).collect();
            match part.zip(duty) {
                Some(((part, _), duty)) => {
                    let link = crate::lists::conveyor::choosing(Link::to_duty(&duty), part.table.id()).fragment();
                    saved.push(SavedRow { tag, link, series: part.table.id().to_owned(), quantity });
                }
                None => no_pick.push(line.number().to_string()),
            }
        }
        let mut sentences = vec![text::rows_saved(saved.len()).into()];
        sentences.extend((!held_back.is_empty()).then(|| text::rows_held_back(some_of(held_back)).into()));
        sentences.extend((!no_pick.is_empty()).then(|| text::rows_without_pick(some_of(no_pick)).into()));
        (saved, Arg::Sentences(sentences))
    }
}

impl List {
    /// One duty with the load cases of all `rows`. None if a row is in doubt, or they disagree on anything else.
    fn judge_together(&self, rows: &[usize]) -> Option<Judgement> {
        let settled = |index: &usize| {
            let line = self.line(*index)?;
            Some((self.entry(line), line)).filter(|(entry, _)| entry.findings.is_empty())
        };
        let (mut whole, line) = settled(rows.first()?)?;
        for index in &rows[1..] {
            // Rows that name different parts are of different machines.
            if self.installed(self.line(*index)?, &mut Vec::new()) != self.installed(line, &mut Vec::new()) {
                return None;
            }
            let (case, _) = settled(index)?;
            whole.quantity = whole.quantity.max(case.quantity);
            whole.duty = Some(joined(&whole.duty?, &case.duty?)?);
        }
        Some(self.judge_entry(whole, line))
    }
}

fn joined(one: &Duty, other: &Duty) -> Option<Duty> {
    let (table, _) = case_table(one.kind())?;
    let mut record = one.record().clone();
    for (field, value) in other.record().iter().filter(|(field, _)| *field != table) {
        if record.get(field).is_some_and(|known| known != value) {
            return None;
        }
        record.set(field, value.clone());
    }
    record.set(table, Value::Rows([one.record().rows_in(table), other.record().rows_in(table)].concat()));
    Duty::from_record(one.kind(), record).ok()
}
