//! The selection for one row, and the audit of the part that is installed.

use super::List;
use super::conveyor::{self, ConveyorRow};
use super::entry::{Entry, Finding};
use super::file::Line;
use super::row_status::RowStatus;
use crate::catalog::{Catalog, Row, Table};
use crate::duty::backstop::EFFICIENCY;
use crate::duty::common::SERVICE_FACTOR;
use crate::duty::{Duty, Field, Kind, fields, other_make};
use crate::select::conveyor::Figures;
use crate::select::ranking::leading_index;
use crate::select::replacement::in_place_of_other_make;
use crate::select::seat::Seat;
use crate::select::{Candidate, Depth, Level, Note, Series, Status, Verdict, select_series};
use crate::text::{Arg, Message, Text, document::checks_not_made, lists::range, lists::rows as text, outcome};
use crate::units::Torque;

/// A series' answer in the few bytes that are kept for every row.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Pick {
    pub status: Status,
    part: Option<u16>,
}

impl Pick {
    pub fn part(self, table: &'static Table) -> Option<Row> {
        self.part.map(|index| Row { table, index: index.into() })
    }
}

pub struct Audit {
    pub part: Row,
    /// The part's, or what the row calls one of another make.
    pub name: Arg,
    pub verdict: Verdict,
    /// The share of its limit that the governing load takes.
    pub usage: Option<f64>,
    /// The checks that the row gives no value for.
    unchecked: Vec<Text>,
}

pub struct Judgement {
    pub entry: Entry,
    pub row_status: RowStatus,
    /// One for each series of the kind; none without a duty.
    pub picks: Vec<Pick>,
    /// The index in `picks` of the one that leads.
    pub leading: Option<usize>,
    /// The torque that each of those series requires.
    pub required: Vec<Option<Torque>>,
    pub audit: Option<Audit>,
    /// Each stated shaft with its key, at the torque that `seats_series` requires.
    pub seats: Vec<Seat>,
    pub seats_series: Option<&'static Table>,
    /// Of a conveyor.
    pub figures: Option<Figures>,
    /// What the selection adds to the entry's findings.
    pub notes: Vec<Message>,
}

impl Judgement {
    /// Findings, notes, a conveyor's figures, what the audit left out, and assumptions, in that order.
    pub fn sentences(&self) -> Vec<Message> {
        let Entry { findings, assumed, .. } = &self.entry;
        let assumed = (!assumed.is_empty()).then(|| text::assumed(assumed.iter().map(|field| field.label).collect()));
        let audit = self.audit.as_ref().filter(|audit| audit.verdict != Verdict::Fail && !audit.unchecked.is_empty());
        let omitted = audit.map(|it| text::about_installed(it.name.clone(), checks_not_made(it.unchecked.clone())));
        findings
            .iter()
            .map(Finding::sentence)
            .chain(self.notes.iter().cloned())
            .chain(self.figures.map(conveyor::in_words))
            .chain(omitted)
            .chain(assumed)
            .collect()
    }

    /// The installed part's load, in whole percent of its limit. A low one says nothing of a part that fails otherwise.
    pub fn percent_used(&self) -> Option<f64> {
        let usage = self.audit.as_ref()?.usage.filter(|_| self.row_status != RowStatus::Unsuitable)?;
        Some((100.0 * usage).ceil())
    }

    fn note(&mut self, row_status: RowStatus, message: Message) {
        self.row_status = self.row_status.min(row_status);
        let of_installed = self.audit.as_ref().map(|audit| text::about_installed(audit.name.clone(), message.clone()));
        if !self.notes.contains(&message) && of_installed.is_none_or(|said| !self.notes.contains(&said)) {
            self.notes.push(message);
        }
    }

    fn weigh(&mut self, duty: &Duty, all: &[Series]) {
        let Some(best) = all.iter().min_by_key(|series| (series.status, series.missing.len())) else {
            return self.note(RowStatus::None, crate::text::range::none_shown());
        };
        let neediest =
            all.iter().filter(|series| series.status == Status::NeedsInput).min_by_key(|it| it.missing.len());
        match (best.status, neediest) {
            (Status::Selected, _) => {
                // A warning that one series with a firm pick escapes is a reason to prefer it, not to doubt the row.
                let firm = all.iter().filter(|series| series.status == Status::Selected);
                let calmest = firm.min_by_key(|series| warnings(series).count()).unwrap_or(best);
                warnings(calmest).for_each(|warning| self.note(RowStatus::Check, warning.clone()));
                // A design whose key is not checked does not answer for a key that crushes in the others.
                if !all.iter().any(|series| series.status == Status::Selected && has_checked_keys(series)) {
                    let crushed = all.iter().flat_map(consultations).find(|reason| reason.code() == "key-crushes");
                    crushed.into_iter().for_each(|reason| self.note(RowStatus::Check, reason));
                }
            }
            (Status::Consult, _) => {
                self.row_status = self.row_status.min(RowStatus::Consult);
                // The reasons are those of the pick that the row shows.
                let shown = self.leading.map_or(best, |index| &all[index]);
                let explained = select_series(duty, shown.table, Depth::Picks);
                consultations(&explained).for_each(|reason| self.note(RowStatus::Consult, reason));
            }
            // "Nothing fits" would be wrong while a series has yet to answer.
            (_, Some(series)) => {
                self.row_status = self.row_status.min(RowStatus::NeedsInput);
                self.entry.findings.push(Finding::general(needs(series)));
            }
            (_, None) => self.note(RowStatus::None, text::nothing_fits()),
        }
        // A motor's own service factor or efficiency, taken for the machine's, would make every pick too small.
        if duty.record().has(&SERVICE_FACTOR) || duty.record().has(&EFFICIENCY) {
            for warning in all.iter().flat_map(warnings).filter(|warning| warning.code().ends_with("below-table")) {
                self.note(RowStatus::Check, warning.clone());
            }
        }
    }

    /// Those of the installed part's series. Or else the hardest among the series with the best status, so that its
    /// steels serve whichever of their picks is ordered.
    fn take_seats(&mut self, all: Vec<Series>) {
        let installed = self.audit.as_ref().map(|audit| audit.part.table);
        let rank = |series: &Series| (installed != Some(series.table), series.status, !has_checked_keys(series));
        let torque = |series: &Series| series.required_torque.unwrap_or_default().in_nm();
        let seated = all.into_iter().filter(|series| !series.seats.is_empty());
        if let Some(series) = seated.min_by(|a, b| rank(a).cmp(&rank(b)).then(torque(b).total_cmp(&torque(a)))) {
            (self.seats_series, self.seats) = (Some(series.table), series.seats);
        }
    }

    /// Where the row also names a part of ours, the worse verdict of the two stands.
    fn audit_other_make(&mut self, catalog: &Catalog, duty: &Duty, name: Arg) {
        let of_ours = self.audit.take();
        self.audit(duty, &[crate::catalog::other_make()], name);
        let verdict = self.audit.as_ref().map(|audit| audit.verdict);
        let needs_replacing = verdict >= Some(Verdict::Consult);
        if let Some(found) = needs_replacing.then(|| in_place_of_other_make(catalog, duty, &|_| true)).flatten() {
            let (table, is_firm) = (found.part.table, found.status == Status::Selected);
            let words = if is_firm { range::replacement } else { range::provisional_replacement };
            self.notes.push(words(table.marked([table.vendor, found.part.name()].join(" "))));
            self.notes.extend(found.remarks);
        }
        self.audit = of_ours.filter(|audit| Some(audit.verdict) > verdict).or(self.audit.take());
    }

    #[inline(never)]
    fn audit(&mut self, duty: &Duty, parts: &[Row], name: Arg) {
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

impl List {
    pub(super) fn judge(&self, line: Line) -> Judgement {
        self.judge_entry(self.entry(line), line)
    }

    /// `line` names the installed part.
    pub(super) fn judge_entry(&self, mut entry: Entry, line: Line) -> Judgement {
        let duty = entry.duty.take();
        let row_status = if duty.is_some() { RowStatus::Selected } else { RowStatus::Invalid };
        let mut judgement = Judgement {
            entry,
            row_status,
            picks: Vec::new(),
            leading: None,
            required: Vec::new(),
            audit: None,
            seats: Vec::new(),
            seats_series: None,
            figures: None,
            notes: Vec::new(),
        };
        let mut unknown_name = Vec::new();
        let installed = self.installed(line, &mut unknown_name);
        // A nameplate stands in for a name that is in no catalogue. A maker's name alone is no nameplate.
        let ratings: &[&Field] = fields![other_make::TORQUE, other_make::MAX_SPEED, other_make::MAX_BORE];
        let telling = if installed.is_empty() { ratings } else { &ratings[..1] };
        let states = |duty: &Duty, field| duty.record().has(field) || judgement.entry.nameplate.has(field);
        let has_nameplate = duty.as_ref().is_some_and(|duty| telling.iter().any(|field| states(duty, field)));
        judgement.entry.findings.extend(unknown_name.into_iter().filter(|_| !has_nameplate));
        if let Some(duty) = &duty {
            let placed =
                |table| Series { place: self.catalog.place_of(table), ..select_series(duty, table, Depth::Verdicts) };
            let is_one_section =
                duty.kind() == Kind::Conveyor && self.cases.with(line).is_some_and(|rows| rows.len() > 1);
            let (backstop, all, conveyor_notes) = match ConveyorRow::of(&self.catalog, duty) {
                Some(ConveyorRow { figures, duty, series, mut notes }) => {
                    notes.extend(
                        is_one_section.then(|| (RowStatus::Check, crate::text::lists::conveyor::sized_apart())),
                    );
                    judgement.figures = figures;
                    let listed = |table: &&Table| series.iter().find(|it| it.table == *table).cloned();
                    let all: Vec<_> = self.series().iter().filter_map(listed).collect();
                    (Some(conveyor::with_nameplate(duty, &judgement.entry.nameplate)), all, notes)
                }
                None => (None, self.series().iter().copied().map(placed).collect(), Vec::new()),
            };
            let duty = backstop.as_ref().unwrap_or(duty);
            judgement.required = all.iter().map(|series| series.required_torque).collect();
            let pick =
                |series: &Series| Pick { status: series.status, part: series.picked().map(|it| it.row.index as u16) };
            judgement.picks = all.iter().map(pick).collect();
            judgement.leading = leading_index(duty, &all);
            // The table has room for one note, and the installed part's matters most.
            if let Some(part) = installed.first() {
                judgement.audit(duty, &installed, part.name().into());
            }
            if has_nameplate {
                judgement.audit_other_make(&self.catalog, duty, self.other_name(line, duty));
            }
            // A part that holds one section of a belt may not hold them all.
            if let Some(audit) = judgement.audit.as_mut().filter(|_| is_one_section) {
                audit.verdict = audit.verdict.max(Verdict::Unchecked);
            }
            conveyor_notes.into_iter().for_each(|(row_status, message)| judgement.note(row_status, message));
            judgement.weigh(duty, &all);
            judgement.take_seats(all);
        }
        if !judgement.entry.findings.is_empty() {
            judgement.row_status = judgement.row_status.min(RowStatus::Check);
        }
        judgement.entry.duty = duty;
        judgement
    }
}

fn needs(series: &Series) -> Message {
    outcome::needs_input(series.missing.iter().map(|field| field.label).collect())
}

fn has_checked_keys(series: &Series) -> bool {
    series.seats.iter().all(|seat| seat.key.is_some())
}

/// The series' own, and its pick's.
fn notes(series: &Series) -> impl Iterator<Item = &Note> {
    series.notes.iter().chain(series.picked().into_iter().flat_map(|pick| &pick.notes))
}

fn warnings(series: &Series) -> impl Iterator<Item = &Message> {
    notes(series).filter(|note| note.level == Level::Warning).map(|note| &note.message)
}

/// Why the vendor must be asked about a series' pick.
fn consultations(series: &Series) -> impl Iterator<Item = Message> {
    notes(series).filter(|note| note.level == Level::Consult).map(|note| note.message.clone())
}
