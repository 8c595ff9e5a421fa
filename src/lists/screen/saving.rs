//! Which of the rows shown can be saved to a project. A project shows a bare pick, so a doubt must not enter it.

use super::View;
use crate::duty::{Duty, Value};
use crate::list_messages::SavedRow;
use crate::lists::List;
use crate::lists::columns::case_table;
use crate::lists::conveyor;
use crate::lists::entry::Entry;
use crate::lists::judgement::Judgement;
use crate::lists::notices::some_of;
use crate::project::Link;
use crate::text::Arg;
use crate::text::lists::screen as text;
use std::collections::{BTreeMap, HashSet};

/// At one time. The page selects each again as it saves it, and a browser's storage holds only a few thousand.
const MOST_SAVED: usize = 1000;
const TAG_CHARACTERS: usize = 200;

#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum LeftOut {
    Question,
    /// Rows of one tag differ in more than their load case or their section.
    Disagreement,
    NoPick,
}

impl View {
    /// What saving would add, and a sentence that says so.
    pub(in crate::lists) fn savable(&self, list: &List) -> (Vec<SavedRow>, Arg) {
        if self.rows.len() > MOST_SAVED {
            return (Vec::new(), text::too_many_to_save(MOST_SAVED).into());
        }
        let (mut saved, mut left_out, mut seen) = (Vec::new(), BTreeMap::<_, Vec<_>>::new(), HashSet::new());
        for (index, line) in self.rows.iter().filter_map(|index| Some((index, list.line(*index)?))) {
            let rows = list.cases.with(line).unwrap_or(std::slice::from_ref(index));
            if !seen.insert(rows[0]) {
                continue;
            }
            match list.judge_together(rows).and_then(|judged| self.saved_row(list, judged).ok_or(LeftOut::NoPick)) {
                Ok(row) => saved.push(row),
                Err(why) => left_out.entry(why).or_default().push(line.number().to_string()),
            }
        }
        let reasons = left_out.into_iter().map(|(why, rows)| match why {
            LeftOut::Question => text::rows_held_back(some_of(rows)),
            LeftOut::Disagreement => text::rows_disagree(some_of(rows)),
            LeftOut::NoPick => text::rows_without_pick(some_of(rows)),
        });
        let audit = list.audits().then(|| text::AUDIT_NOT_SAVED.into());
        let sentences =
            [text::rows_saved(saved.len()).into()].into_iter().chain(audit).chain(reasons.map(Arg::from)).collect();
        (saved, Arg::Sentences(sentences))
    }

    fn saved_row(&self, list: &List, judged: Judgement) -> Option<SavedRow> {
        let series = self.leading(list, &judged)?.0.table.id();
        let Entry { tag, duty, quantity, .. } = judged.entry;
        let link = conveyor::choosing(Link::to_duty(&judged.picked_for.or(duty)?), series).fragment();
        Some(SavedRow { tag: tag.chars().take(TAG_CHARACTERS).collect(), link, series: series.to_owned(), quantity })
    }
}

impl List {
    /// One duty with the load cases or the sections of all `rows`.
    fn judge_together(&self, rows: &[usize]) -> Result<Judgement, LeftOut> {
        let settled = |index: &usize| {
            let line = self.line(*index).ok_or(LeftOut::NoPick)?;
            match self.entry(line) {
                Entry { duty: None, .. } => Err(LeftOut::NoPick),
                entry if entry.findings.is_empty() => Ok((entry, line)),
                _ => Err(LeftOut::Question),
            }
        };
        let (mut whole, line) = settled(&rows[0])?;
        for index in &rows[1..] {
            let (case, other) = settled(index)?;
            // Rows that name different parts are of different machines.
            let has_same_part = self.installed(other, &mut Vec::new()) == self.installed(line, &mut Vec::new());
            let both = whole.duty.as_ref().zip(case.duty.as_ref()).filter(|_| has_same_part);
            whole.duty = Some(both.and_then(|(one, other)| joined(one, other)).ok_or(LeftOut::Disagreement)?);
            whole.quantity = whole.quantity.max(case.quantity);
        }
        Ok(self.judge_entry(whole, line))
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
