//! A row that is a conveyor of one section. Its picks are those of the backstop on its drive pulley.

use super::columns::{Fit, Heading, Target, recognise};
use super::judgement::Judgement;
use super::row_status::RowStatus;
use crate::catalog::Catalog;
use crate::duty::common::SPEED;
use crate::duty::conveyor::{BELT_SPEED, CAPACITY, LENGTH, LIFT, OWN_MOTOR_POWER, RUN, SECTION_LIFT, SECTIONS, SLOPE};
use crate::duty::{Duty, Field, Kind, Record};
use crate::project::{Choice, Link};
use crate::select::conveyor::Figures;
use crate::select::drive_train::{Position, Pulley, Role};
use crate::select::{Depth, Level, Note, Outcome, Series, Status, Verdict, select};
use crate::text::lists::conveyor as text;
use crate::text::{Arg, Message, Text};
use crate::units::{Dimension, Format, Measure, Power, Quantity};

/// The id of the position whose picks a row shows.
const POSITION: &str = "slow-backstop";

/// The calculator whose series a kind's rows are judged in.
pub fn judged_as(kind: Kind) -> Kind {
    if kind == Kind::Conveyor { Kind::Backstop } else { kind }
}

/// Lists of backstops often describe their belts too, so a shaft's speed keeps a list among the backstops.
pub fn suits(headings: &[Heading]) -> bool {
    let names = |kind, field: &'static Field| {
        let mut known = headings.iter().filter_map(|heading| recognise(heading, kind));
        known.any(|(target, fit)| target == Target::Field(field) && fit != Fit::Doubtful)
    };
    let has = |field| names(Kind::Conveyor, field);
    has(&BELT_SPEED) && has(&CAPACITY) && (has(&LENGTH) || has(&RUN) || has(&LIFT)) && !names(Kind::Backstop, &SPEED)
}

pub struct ConveyorRow {
    pub figures: Option<Figures>,
    /// The backstop's.
    pub duty: Duty,
    /// Those that lack input name the conveyor's fields.
    pub series: Vec<Series>,
    pub notes: Vec<(RowStatus, Message)>,
    /// The best that an installed part can get: its duty is only as sure as the conveyor's.
    pub best_verdict: Verdict,
    /// Its power, unless the row states it.
    pub assumed_motor: Option<Power>,
}

impl ConveyorRow {
    /// None for any other kind of duty.
    #[inline(never)]
    pub fn of(catalog: &Catalog, duty: &Duty) -> Option<Self> {
        let conveyor = (duty.kind() == Kind::Conveyor).then(|| select(catalog, duty, Depth::Verdicts))?;
        let Outcome { mut positions, conveyor: Some(sizing), .. } = conveyor else { return None };
        let backstop = positions.remove(positions.iter().position(|position| position.id() == POSITION)?);
        let of_note = |note: &Note| match note.level {
            Level::Consult => Some((RowStatus::Consult, note.message.clone())),
            Level::Warning => Some((RowStatus::Check, note.message.clone())),
            Level::Reason | Level::Info => None,
        };
        let mut notes: Vec<_> = sizing.notes.iter().chain(&backstop.notes).filter_map(of_note).collect();
        notes.extend((backstop.pulley == Pulley::Primary).then(|| (RowStatus::Check, text::primary_pulley_only())));
        let fits_nothing = |it: &&Position| {
            it.role != Role::FastBackstop && it.leading().is_some_and(|series| series.status == Status::None)
        };
        let unfitted = positions.iter().filter(fits_nothing);
        notes.extend(unfitted.map(|it| (RowStatus::Check, text::nothing_fits_at(it.title()))));

        let best_verdict = if sizing.notes.iter().any(|note| note.level == Level::Consult) {
            Verdict::Consult
        } else if sizing.is_elevator || duty.record().rows(&SECTIONS).iter().all(states_rise) {
            Verdict::Pass
        } else {
            Verdict::Unchecked
        };
        let assumed_motor = sizing.figures.map(|it| it.motor).filter(|_| !duty.record().has(&OWN_MOTOR_POWER));

        let Position { missing, outcome: Outcome { duty, mut series, .. }, .. } = backstop;
        series.iter_mut().filter(|it| it.status == Status::NeedsInput).for_each(|it| it.missing.clone_from(&missing));
        Some(Self { figures: sizing.figures, duty, series, notes, best_verdict, assumed_motor })
    }
}

/// In a list, a blank lift is as likely unknown as level.
fn states_rise(section: &Record) -> bool {
    section.has(&SECTION_LIFT) || section.has(&SLOPE)
}

/// The duty of a row's backstop, with the nameplate of the one that is installed.
pub fn with_nameplate(backstop: Duty, nameplate: &Record) -> Duty {
    let mut record = backstop.record().clone();
    nameplate.iter().for_each(|(field, value)| record.set(field, value.clone()));
    Duty::from_record(backstop.kind(), record).unwrap_or(backstop)
}

/// Opens that backstop in its own calculator, since a conveyor's judges no named part. `link` is the row's.
pub fn to_backstop(catalog: &Catalog, judged: &Judgement, link: &Link, format: Format) -> Option<Link> {
    let entry = &judged.entry;
    let duty = entry.duty.as_ref().filter(|duty| duty.kind() == Kind::Conveyor)?;
    let mut backstop = select(catalog, duty, Depth::Verdicts).positions.into_iter().find(|it| it.id() == POSITION)?;
    backstop.outcome.duty = with_nameplate(backstop.outcome.duty, &entry.nameplate);
    backstop.referrals.extend(judged.caveats.iter().cloned());
    Some(Link::to_position(catalog, link, &backstop, format).with_quantity(entry.quantity).with("tag", &entry.tag))
}

/// A conveyor's link, made to lead with a row's pick. Any other kind's series is saved beside its link.
pub fn choosing(link: Link, series: &str) -> Link {
    let settings = Choice::settings(POSITION, series, "");
    let chosen = settings.first().filter(|_| link.route == Kind::Conveyor.id());
    chosen.into_iter().fold(link, |link, (key, value)| link.with(key, value))
}

/// For the row's notes.
pub fn in_words(figures: Figures) -> Message {
    let backstop: Arg = match figures.runback_torque.filter(|torque| torque.base() > 0.0) {
        Some(torque) => text::runs_back(torque).into(),
        None if figures.forces.needs_backstop => text::NEEDS_BACKSTOP.into(),
        None => text::NEEDS_NO_BACKSTOP.into(),
    };
    text::figures(figures.required_power, figures.motor, backstop)
}

type Figure = (Text, Dimension, fn(Figures) -> Option<Quantity>);

const EXPORTED: [Figure; 4] = [
    (text::REQUIRED_POWER, Dimension::Power, |it| Some(it.required_power.into())),
    (text::MOTOR, Dimension::Power, |it| Some(it.motor.into())),
    (text::PULLEY_SPEED, Dimension::Speed, |it| it.pulley_speed.map(Quantity::from)),
    (text::RUNBACK_TORQUE, Dimension::Torque, |it| it.runback_torque.map(Quantity::from)),
];

fn exported(kind: Kind) -> impl Iterator<Item = Figure> {
    EXPORTED.into_iter().filter(move |_| kind == Kind::Conveyor)
}

/// The columns that an export adds, which for any other kind are none.
pub fn figure_headings(kind: Kind, format: Format) -> impl Iterator<Item = Arg> {
    let heading = move |(label, dimension, _): Figure| text::in_unit(label, dimension.unit_in(format.units).symbol());
    exported(kind).map(heading).map(Arg::from)
}

/// To a tenth of their unit.
pub fn figure_values(kind: Kind, figures: Option<Figures>, format: Format) -> impl Iterator<Item = Option<f64>> {
    exported(kind).map(move |(_, dimension, figure)| {
        Some((10.0 * dimension.to_unit(figure(figures?)?.value, dimension.unit_in(format.units))).round() / 10.0)
    })
}
