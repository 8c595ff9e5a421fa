//! What a ring's readings say: each one's wear, and the advice that stands today.

use super::{Inspection, WearLog};
use crate::duty::inspection::RING_FORM;
use crate::duty::wear::{self, FIRST, LATEST};
use crate::duty::{Draft, Field, Kind, Record, Value};
use crate::project::{Link, Selection};
use crate::select::vendors::kaydon::wear::{Advice, Wear, assess, element_of_duty};
use crate::text::screen::inspections as text;
use crate::units::{Format, Length, within};

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct History {
    /// Of rings that were replaced, oldest first.
    pub earlier: Vec<Inspection>,
    /// Of the installed ring, oldest first. Its wear is counted from the first.
    pub inspections: Vec<Inspection>,
    /// One for each of `inspections`, or the ring's fields that are missing or wrong.
    pub wear: Result<Vec<Wear>, Vec<&'static Field>>,
    ring: Record,
}

impl History {
    /// None while there is no inspection.
    pub fn of(selection: &Selection) -> Option<Self> {
        let log = selection.wear.as_ref().filter(|log| !log.inspections.is_empty())?;
        let mut earlier = log.inspections.clone();
        earlier.sort_by_key(|inspection| inspection.date);
        let inspections = earlier.split_off(earlier.iter().rposition(|it| it.when_new).unwrap_or(0));
        let of_duty = element_of_duty(&Link::parse(&selection.link).draft(Kind::Slewing.form(), Format::default()));
        let ring = log.ring_draft(Format::default()).read();
        let wear = match &ring {
            Ok(ring) => inspections.iter().map(|it| assess(&readings(ring, &inspections[0], it), of_duty)).collect(),
            Err(problems) => Err(problems.iter().filter_map(|problem| RING_FORM.field(&problem.path)).collect()),
        };
        Some(Self { earlier, inspections, wear, ring: ring.unwrap_or_default() })
    }

    /// Without the tilt of the new ring, the wear that is counted is only a part of the whole.
    pub fn starts_when_new(&self) -> bool {
        self.inspections[0].when_new
    }

    pub fn latest(&self) -> &Inspection {
        &self.inspections[self.inspections.len() - 1]
    }

    /// The wear that stands today.
    pub fn standing(&self) -> Option<Wear> {
        let (wear, at) = (self.wear.as_ref().ok()?, self.governing()?);
        let mut standing = wear[at].clone();
        if at + 1 < wear.len() {
            standing.reasons.insert(0, text::rests_on_earlier(self.inspections[at].date.shown()));
        }
        if !self.starts_when_new() {
            standing.reasons.insert(0, text::counted_from(self.inspections[0].date.shown()));
            if standing.advice == Advice::Keep {
                standing.advice = Advice::TiltWhenNewUnknown;
            }
        }
        Some(standing)
    }

    /// The latest inspection, unless an earlier one found more. Wear does not heal, so a lower reading clears nothing.
    fn governing(&self) -> Option<usize> {
        let wear = self.wear.as_ref().ok()?;
        let last = wear.len() - 1;
        let worst = (0..last)
            .rev()
            .fold(last, |worst, at| if within(wear[at].increase, wear[worst].increase) { worst } else { at });
        let is_mild = wear[worst].advice == Advice::Keep && wear[last].advice != Advice::Keep;
        Some(if is_mild { last } else { worst })
    }

    /// What the calculator's wear check needs to give the same advice. None if it would clear what is not cleared here.
    fn as_wear_check(&self) -> Option<Draft> {
        self.standing().filter(|wear| wear.advice != Advice::TiltWhenNewUnknown)?;
        let record = readings(&self.ring, &self.inspections[0], &self.inspections[self.governing()?]);
        Some(Draft::from_record(&wear::FORM, &record, Format::default()))
    }
}

fn readings(ring: &Record, first: &Inspection, latest: &Inspection) -> Record {
    let mut record = ring.clone();
    for (field, mm) in FIRST.iter().zip(first.tilt_mm).chain(LATEST.iter().zip(latest.tilt_mm)) {
        record.set(field, Value::Number(mm));
    }
    record
}

const WEAR_KEYS: &str = "wear.";

impl WearLog {
    pub fn ring_draft(&self, format: Format) -> Draft {
        Link::parse(&["?", &self.ring].concat()).draft(&RING_FORM, format)
    }

    /// As [`Self::ring`] holds it.
    pub fn ring_text(draft: &Draft) -> String {
        Link::to_draft(draft).fragment().split_once('?').map(|(_, query)| query.to_owned()).unwrap_or_default()
    }

    /// The ring that the wear check in `link` names.
    pub fn ring_in(link: &Link, format: Format) -> Draft {
        let is_of_ring = |(key, _): &(&str, &str)| key.split('.').next().and_then(|key| RING_FORM.field(key)).is_some();
        Draft::from_pairs(&RING_FORM, link.under(WEAR_KEYS).filter(is_of_ring), format)
    }

    /// The readings of the wear check in `link` that are not here, each with whether it is of the new ring.
    pub fn unrecorded(&self, link: &Link) -> Vec<([Option<f64>; 4], bool)> {
        let draft = Draft::from_pairs(&wear::FORM, link.under(WEAR_KEYS), Format::default());
        let number = |field: &Field| Some(draft.entry(field.key).reading(field.range()?, draft.format()).ok()?.value);
        let is_recorded = |tilt: &[Option<f64>; 4]| {
            let agrees = |(typed, kept): (&Option<f64>, f64)| typed.is_none_or(|typed| (typed - kept).abs() < 1e-6);
            *tilt == [None; 4] || self.inspections.iter().any(|it| tilt.iter().zip(it.tilt_mm).all(agrees))
        };
        let sets = [(&FIRST, true), (&LATEST, false)]
            .map(|(fields, when_new)| (fields.each_ref().map(|it| number(it)), when_new));
        sets.into_iter().filter(|(tilt, _)| !is_recorded(tilt)).collect()
    }
}

impl Selection {
    /// `link` with the recorded readings in its wear check, unless that holds others.
    pub(in crate::project) fn with_readings(&self, link: Link) -> Link {
        let is_free = self.wear.as_ref().is_some_and(|log| log.unrecorded(&link).is_empty());
        match History::of(self).filter(|_| is_free).and_then(|history| history.as_wear_check()) {
            Some(check) => link.with_under(WEAR_KEYS, check.to_pairs()),
            None => link,
        }
    }
}

impl Inspection {
    pub fn tilt(&self) -> [Length; 4] {
        self.tilt_mm.map(Length::mm)
    }
}
