//! A user's own factor may replace the catalogue's, but a part that passes only by it needs the vendor's word.

use super::{Depth, Level, Note, Series, Status, Verdict};
use crate::duty::Record;
use crate::text::outcome as text;

/// Judges the parts again with the catalogue's values, and refers those that fare worse. The pick does not change.
pub(super) fn refer(series: &mut Series, duty: &Record, judge: impl Fn(&Record, Depth) -> Series) {
    if series.table_values.is_empty() {
        return;
    }
    let mut by_the_book = duty.clone();
    series.table_values.iter().for_each(|(field, value)| by_the_book.put(field, *value));
    let again = match series.candidates.as_slice() {
        [] => return,
        [only] => judge(&by_the_book, Depth::Part(only.row.index)),
        _ => judge(&by_the_book, Depth::Full),
    };
    let note = text::passes_only_by_own_value(series.table_values.iter().map(|(field, _)| field.label).collect());
    for (index, strictly) in again.candidates.iter().enumerate() {
        if again.verdict_on(strictly) > series.verdict_on(&series.candidates[index]) {
            let candidate = &mut series.candidates[index];
            candidate.verdict = Verdict::Consult;
            candidate.notes.push(Note { level: Level::Consult, message: note.clone() });
        }
    }
    if series.picked().is_some_and(|pick| pick.verdict == Verdict::Consult) {
        series.status = Status::Consult;
    }
}
