//! The verdict on the part that a row says is installed.

use super::judgement::{Judgement, needs};
use super::row_status::RowStatus;
use crate::catalog::{Catalog, Row};
use crate::duty::{Duty, FieldOf, Value, other_make};
use crate::select::replacement::in_place_of_other_make;
use crate::select::{Candidate, Depth, Level, Series, Status, Verdict, select_series};
use crate::text::{Arg, Text, lists::range, lists::rows as text, outcome};
use crate::units::{Length, Measure};

pub struct Audit {
    pub part: Row,
    /// The part's, or what the row calls one of another make.
    pub name: Arg,
    pub verdict: Verdict,
    /// The share of its limit that the governing load takes.
    pub usage: Option<f64>,
    /// The checks that the row gives no value for.
    pub(super) unchecked: Vec<Text>,
}

impl Judgement {
    /// Where the row also names a part of ours, the worse verdict of the two stands. Gives the shaft that was assumed
    /// for a replacement.
    pub(super) fn audit_other_make(&mut self, catalog: &Catalog, duty: &Duty, name: Arg) -> Option<Length> {
        let of_ours = self.audit.take();
        self.audit(duty, &[crate::catalog::other_make()], name);
        let verdict = self.audit.as_ref().map(|audit| audit.verdict);
        let needs_replacing = verdict >= Some(Verdict::Consult);
        self.audit = of_ours.filter(|audit| Some(audit.verdict) > verdict).or(self.audit.take());
        let found = needs_replacing.then(|| in_place_of_other_make(catalog, duty, &|_| true))??;
        let (table, is_firm) = (found.part.table, found.status == Status::Selected);
        let words = if is_firm { range::replacement } else { range::provisional_replacement };
        self.notes.push(words(table.marked([table.vendor, found.part.name()].join(" "))));
        self.notes.extend(found.remarks);
        found.assumed_shaft
    }

    #[inline(never)]
    pub(super) fn audit(&mut self, duty: &Duty, parts: &[Row], name: Arg) {
        let judged = parts.iter().map(|part| (*part, select_series(duty, part.table, Depth::Part(part.index))));
        let verdict =
            |part: Row, series: &Series| series.candidate(part).map_or(Verdict::Unchecked, |it| series.verdict_on(it));
        let Some((part, series)) = judged.min_by_key(|(part, series)| verdict(*part, series)) else { return };
        let candidate = series.candidate(part);
        let usage = candidate.and_then(|candidate| candidate.governing()?.usage());
        let unchecked = candidate.map(Candidate::unchecked).unwrap_or_default();
        self.audit = Some(Audit { part, name: name.clone(), verdict: verdict(part, &series), usage, unchecked });
        let Some(candidate) = candidate else {
            return self.note(RowStatus::NeedsInput, text::about_installed(name.clone(), needs(&series)));
        };
        for check in candidate.failures() {
            let row_status = if check.rule.is_load { RowStatus::Undersized } else { RowStatus::Unsuitable };
            self.note(row_status, text::about_installed(name.clone(), outcome::sentence(check.shortfall())));
        }
        if candidate.verdict != Verdict::Fail {
            for note in candidate.notes.iter().chain(&series.notes).filter(|note| note.level <= Level::Warning) {
                let row_status = if note.level == Level::Consult { RowStatus::Consult } else { RowStatus::Check };
                self.note(row_status, text::about_installed(name.clone(), note.message.clone()));
            }
        }
    }
}

/// A row may give a part of ours a lower speed or a smaller bore than its catalogue does.
pub(super) fn exceeds_nameplate(duty: &Duty) -> bool {
    let judged = || select_series(duty, crate::catalog::other_make().table, Depth::Part(0));
    let has_limit = duty.record().has(&other_make::MAX_SPEED) || duty.record().has(&other_make::MAX_BORE);
    has_limit && judged().candidates.iter().any(|it| it.failures().any(|check| !check.rule.is_load))
}

pub(super) fn stating<T: Measure>(duty: &Duty, field: &'static FieldOf<T>, value: T) -> Option<Duty> {
    let mut record = duty.record().clone();
    record.set(field, Value::Number(value.base()));
    Duty::from_record(duty.kind(), record).ok()
}
