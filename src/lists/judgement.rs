//! The selection for one row, and its status.

use super::List;
use super::audit::{Audit, exceeds_nameplate, stating};
use super::conveyor::{self, ConveyorRow};
use super::entry::{Entry, Finding};
use super::file::Line;
use super::row_status::RowStatus;
use crate::catalog::{Row, Table};
use crate::duty::backstop::EFFICIENCY;
use crate::duty::common::{SERVICE_FACTOR, SHAFT};
use crate::duty::conveyor::SECTION_LIFT;
use crate::duty::drive_train::PULLEY_SHAFT;
use crate::duty::{Duty, Field, Kind, excerpt, fields, other_make};
use crate::select::conveyor::Figures;
use crate::select::ranking::leading_index;
use crate::select::seat::Seat;
use crate::select::{Depth, Level, Note, Series, Status, Verdict, select_series};
use crate::text::lists::conveyor::{audited_on_our_motor, sized_apart};
use crate::text::{Message, document::checks_not_made, lists::rows as text, outcome};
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

pub struct Judgement {
    pub entry: Entry,
    pub row_status: RowStatus,
    /// One for each series of the kind; none without a duty.
    pub picks: Vec<Pick>,
    /// The duty of the picks, if they replace another make and take its bore for the shaft.
    pub picked_for: Option<Duty>,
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
    /// Why a conveyor's installed part is not sure to hold, though its backstop's duty alone may pass it.
    pub caveats: Vec<Message>,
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

    pub(super) fn note(&mut self, row_status: RowStatus, message: Message) {
        self.row_status = self.row_status.min(row_status);
        let of_installed = self.audit.as_ref().map(|audit| text::about_installed(audit.name.clone(), message.clone()));
        if !self.notes.contains(&message) && of_installed.is_none_or(|said| !self.notes.contains(&said)) {
            self.notes.push(message);
        }
    }

    fn take_picks(&mut self, duty: &Duty, all: &[Series]) {
        let pick =
            |series: &Series| Pick { status: series.status, part: series.picked().map(|it| it.row.index as u16) };
        self.picks = all.iter().map(pick).collect();
        self.required = all.iter().map(|series| series.required_torque).collect();
        self.leading = leading_index(duty, all);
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
            picked_for: None,
            leading: None,
            required: Vec::new(),
            audit: None,
            seats: Vec::new(),
            seats_series: None,
            figures: None,
            caveats: Vec::new(),
            notes: Vec::new(),
        };
        let mut unknown_name = Vec::new();
        let installed = self.installed(line, &mut unknown_name);
        // A nameplate stands in for a name that is in no catalogue. A maker's name alone is no nameplate.
        let ratings: &[&Field] = fields![other_make::TORQUE, other_make::MAX_SPEED, other_make::MAX_BORE];
        let telling = if installed.is_empty() { ratings } else { &ratings[..1] };
        let states = |duty: &Duty, field| duty.record().has(field) || judgement.entry.nameplate.has(field);
        let has_nameplate = duty.as_ref().is_some_and(|duty| telling.iter().any(|field| states(duty, field)));
        let records = duty.iter().map(Duty::record).chain([&judgement.entry.nameplate]);
        if let Some(make) =
            records.filter_map(other_make::name).next().filter(|_| installed.is_empty() && unknown_name.is_empty())
        {
            unknown_name.push(Finding::general(text::make_alone(excerpt(make))));
        }
        judgement.entry.findings.extend(unknown_name.into_iter().filter(|_| !has_nameplate));
        if let Some(duty) = &duty {
            let is_one_section =
                duty.kind() == Kind::Conveyor && self.cases.with(line).is_some_and(|rows| rows.len() > 1);
            let mut best_verdict = Verdict::Pass;
            let (backstop, all, conveyor_notes) = match ConveyorRow::of(&self.catalog, duty) {
                Some(ConveyorRow { figures, duty, series, mut notes, best_verdict: of_conveyor, assumed_motor }) => {
                    let audited_motor = assumed_motor.filter(|_| has_nameplate || !installed.is_empty());
                    let doubts =
                        is_one_section.then(sized_apart).into_iter().chain(audited_motor.map(audited_on_our_motor));
                    judgement.caveats = doubts.collect();
                    notes.extend(judgement.caveats.iter().map(|doubt| (RowStatus::Check, doubt.clone())));
                    let lift = || outcome::needs_input(vec![SECTION_LIFT.label]);
                    judgement.caveats.extend((of_conveyor == Verdict::Unchecked).then(lift));
                    // A part that holds one section of a belt may not hold them all, nor a load that was passed over.
                    let is_partial = is_one_section || !judgement.entry.findings.is_empty();
                    best_verdict = of_conveyor.max(if is_partial { Verdict::Unchecked } else { Verdict::Pass });
                    judgement.figures = figures;
                    (Some(conveyor::with_nameplate(duty, &judgement.entry.nameplate)), self.in_order(&series), notes)
                }
                None => (None, self.answers(duty), Vec::new()),
            };
            let (stated, duty) = (duty, backstop.as_ref().unwrap_or(duty));
            // The table has room for one note, and the installed part's matters most.
            if let Some(part) = installed.first() {
                judgement.audit(duty, &installed, part.name().into());
            }
            if has_nameplate || exceeds_nameplate(duty) {
                let shaft = judgement.audit_other_make(&self.catalog, duty, self.other_name(line, duty));
                let field = if backstop.is_some() { &PULLEY_SHAFT } else { &SHAFT };
                judgement.picked_for = shaft.and_then(|shaft| stating(stated, field, shaft));
            }
            let replacements = judgement.picked_for.as_ref().map(|duty| self.answers(duty));
            let offered = replacements.as_ref().unwrap_or(&all);
            judgement.take_picks(duty, offered);
            if let Some(audit) = &mut judgement.audit {
                audit.verdict = audit.verdict.max(best_verdict);
            }
            conveyor_notes.into_iter().for_each(|(row_status, message)| judgement.note(row_status, message));
            judgement.weigh(duty, offered);
            judgement.take_seats(all);
        }
        if !judgement.entry.findings.is_empty() {
            judgement.row_status = judgement.row_status.min(RowStatus::Check);
        }
        judgement.entry.duty = duty;
        judgement
    }

    /// Those of the list's series. A conveyor's are for its backstop.
    fn answers(&self, duty: &Duty) -> Vec<Series> {
        let placed =
            |table| Series { place: self.catalog.place_of(table), ..select_series(duty, table, Depth::Verdicts) };
        match ConveyorRow::of(&self.catalog, duty) {
            Some(conveyor) => self.in_order(&conveyor.series),
            None => self.series().iter().copied().map(placed).collect(),
        }
    }

    fn in_order(&self, answers: &[Series]) -> Vec<Series> {
        self.series().iter().filter_map(|table| answers.iter().find(|it| it.table == *table).cloned()).collect()
    }
}

pub(super) fn needs(series: &Series) -> Message {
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
