//! What a method works out for a whole series, and the rule that makes the pick.

use super::seat::{Seat, check_hub};
use super::{Candidate, Depth, Judge, Level, Note, Series, Status, Step, Verdict, explain};
use crate::catalog::{Row, Table};
use crate::duty::common::SERVICE_FACTOR;
use crate::duty::{Field, FieldOf, Record, Value};
use crate::text::{Message, outcome as text};
use crate::units::{Mass, Torque, within};
use std::borrow::Borrow;

/// The order in which parts are preferred.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Order {
    Catalogue,
    /// By the `weight` column, with ties in catalogue order.
    Lightest,
}

#[derive(Clone, Default)]
pub(crate) struct Basis {
    pub required_torque: Option<Torque>,
    pub steps: Vec<Step>,
    pub notes: Vec<Note>,
    pub seats: Vec<Seat>,
    table_values: Vec<(&'static FieldOf<f64>, f64)>,
    /// Whether steps and mere information are dropped.
    terse: bool,
}

impl Basis {
    pub fn at(depth: Depth) -> Self {
        Self { terse: depth == Depth::Verdicts, ..Self::default() }
    }

    pub fn step(&mut self, step: Step) {
        if !self.terse {
            self.steps.push(step);
        }
    }

    /// The whole duty needs the vendor's word. The pick does not change.
    pub fn consult(&mut self, message: Message) {
        self.notes.push(Note { level: Level::Consult, message });
    }

    pub fn warn(&mut self, message: Message) {
        self.notes.push(Note { level: Level::Warning, message });
    }

    /// Shown with the reasons for the pick.
    pub fn explain(&mut self, message: Message) {
        if !self.terse {
            self.notes.push(Note { level: Level::Reason, message });
        }
    }

    pub fn inform(&mut self, message: Message) {
        if !self.terse {
            self.notes.push(Note { level: Level::Info, message });
        }
    }

    /// Warns of those of `fields` that are stated, since the method cannot take them into account.
    pub fn leave_unchecked(&mut self, duty: &Record, fields: &[&'static Field]) {
        let stated = fields.iter().filter(|field| duty.get(field).is_some_and(|value| *value != Value::Flag(false)));
        let labels: Vec<_> = stated.map(|field| field.label).collect();
        if !labels.is_empty() {
            self.warn(crate::text::questionnaire::stated_but_not_checked(labels));
        }
    }

    /// Warns if the user's service factor is below the table's, which it replaces.
    pub fn compare_factors(&mut self, own: f64, tabulated: Option<f64>) {
        if let Some(tabulated) = tabulated.filter(|tabulated| !within(*tabulated, own)) {
            self.departs_from_table(&SERVICE_FACTOR, tabulated, text::service_factor_below_table(own, tabulated));
        }
    }

    /// The user's value of `field` is more lenient than `tabulated`. A part that passes only by it is referred.
    pub fn departs_from_table(&mut self, field: &'static FieldOf<f64>, tabulated: f64, warning: Message) {
        self.table_values.push((field, tabulated));
        self.warn(warning);
    }

    /// Judges the parts by `rules`. The pick is the first that passes, or else the first that needs consulting.
    pub fn conclude(
        self,
        table: &'static Table,
        order: Order,
        depth: Depth,
        rules: &dyn Fn(Row, &mut Judge),
    ) -> Series {
        let mut notes = self.notes;
        let mut why_this_size = None;
        let rules = &|row: Row, judge: &mut Judge| {
            rules(row, judge);
            if !judge.is_done() {
                check_hub(judge, &self.seats, row);
            }
        };
        let (candidates, pick) = match depth {
            Depth::Full => {
                let ranking = ranking(table, order);
                let candidates: Vec<_> = table.rows().map(|row| Judge::run(row, true, rules)).collect();
                let ranked: Vec<&Candidate> = ranking.iter().map(|row| &candidates[row.index]).collect();
                let pick = best(&mut ranked.iter().copied()).map(|pick| pick.row);
                why_this_size = pick.and_then(|pick| explain::in_brief(&ranked, pick));
                let reasons = explain::reasons(&ranked, pick).into_iter();
                notes.extend(reasons.map(|message| Note { level: Level::Reason, message }));
                (candidates, pick.map(|row| row.index))
            }
            Depth::Picks | Depth::Verdicts => {
                let pick = best(&mut ranking(table, order).into_iter().map(|row| Judge::run(row, false, rules)));
                match pick {
                    Some(pick) if depth == Depth::Picks => (vec![Judge::run(pick.row, true, rules)], Some(0)),
                    Some(pick) => (vec![pick], Some(0)),
                    None => (Vec::new(), None),
                }
            }
            Depth::Part(index) => (vec![Judge::run(Row { table, index }, true, rules)], None),
        };
        let Self { required_torque, steps, seats, table_values, .. } = self;
        let mut series = Series {
            table,
            status: Status::None,
            place: Some(0),
            required_torque,
            pick,
            candidates,
            steps,
            notes,
            why_this_size,
            missing: Vec::new(),
            seats,
            table_values,
        };
        if let Some(verdict) = series.picked().map(|pick| series.verdict_on(pick)) {
            series.status = if verdict == Verdict::Pass { Status::Selected } else { Status::Consult };
        }
        series
    }
}

impl Series {
    /// Adds where else to look, if no size passes.
    pub fn or_else_try(mut self, referral: impl FnOnce(&Self) -> Option<Message>) -> Self {
        if self.status == Status::None {
            let note = referral(&self).map(|message| Note { level: Level::Reason, message });
            self.notes.extend(note);
        }
        self
    }
}

fn ranking(table: &'static Table, order: Order) -> Vec<Row> {
    let mut rows: Vec<_> = table.rows().collect();
    if order == Order::Lightest {
        // What is not printed sorts last.
        rows.sort_by_cached_key(|row| row.get("weight").map_or(u64::MAX, |it: Mass| (it.in_kg() * 1000.0) as u64));
    }
    rows
}

fn best<T: Borrow<Candidate>>(ranked: &mut dyn Iterator<Item = T>) -> Option<T> {
    let mut provisional = None;
    for candidate in ranked {
        match candidate.borrow().verdict {
            Verdict::Pass => return Some(candidate),
            Verdict::Consult => provisional = provisional.or(Some(candidate)),
            Verdict::Fail | Verdict::Unchecked => {}
        }
    }
    provisional
}
