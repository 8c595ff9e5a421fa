//! A duty saved with the answer it had, and the answer it has today.

use super::{Link, WearLog, catalog};
use crate::catalog::{Row, Table};
use crate::duty::{Draft, Duty, Kind, REFERRAL};
use crate::select::drive_train::Position;
use crate::select::{
    Candidate, Depth, Level, Outcome, Series, Status, Verdict, find_parts, select, select_series, series_of,
};
use crate::text::{Message, Text, outcome, project as text};
use crate::units::Format;
use serde::{Deserialize, Serialize};

pub(crate) const MAX_QUANTITY: usize = 9999;

/// Names are kept as text, so a selection outlives the series, part or field it mentions.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub(crate) struct Selection {
    /// Unique in its project.
    pub id: String,
    pub tag: String,
    pub quantity: usize,
    /// The fragment that opens the duty; it has `part=` if the user chose the part.
    pub link: String,
    pub backstops: Backstops,
    /// One, or one for each position of a drive train.
    pub picks: Vec<Pick>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub wear: Option<WearLog>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Pick {
    /// Empty outside a drive train.
    pub position: String,
    pub series: String,
    /// Empty if the series had none.
    pub part: String,
    #[serde(deserialize_with = "super::file::read_status")]
    pub status: Status,
    #[serde(deserialize_with = "super::file::read_quantity")]
    pub quantity: usize,
}

/// Which of a drive train's two alternative backstops are to be ordered.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Backstops {
    Both,
    Fast,
    Slow,
}

impl Backstops {
    pub const ALL: [Self; 3] = [Self::Both, Self::Fast, Self::Slow];

    pub fn id(self) -> &'static str {
        match self {
            Self::Both => "both",
            Self::Fast => "fast",
            Self::Slow => "slow",
        }
    }

    pub fn from_id(id: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|choice| choice.id() == id)
    }

    pub fn includes(self, pick: &Pick) -> bool {
        match self {
            Self::Both => true,
            Self::Fast => !pick.position.ends_with("slow-backstop"),
            Self::Slow => !pick.position.ends_with("fast-backstop"),
        }
    }
}

impl Selection {
    /// The duty of `link` with today's answer in `series`, or in the leading series if that is empty.
    /// None if the duty is not valid, or its calculator has no such series or part. It gets its id when it is added.
    pub fn new(tag: &str, link: &Link, series: &str) -> Option<Self> {
        // The one setting that changes the answer.
        let key = if Kind::from_id(&link.route)?.has_positions() { "series" } else { "part" };
        let link = link.without_settings().with(key, link.get(key).unwrap_or_default());
        Some(Self {
            id: String::new(),
            tag: tag.to_owned(),
            quantity: 1,
            link: link.fragment(),
            backstops: Backstops::Both,
            picks: answer(&link, series)?,
            wear: None,
        })
    }

    pub fn duty(&self) -> Option<Duty> {
        duty_of(&Link::parse(&self.link))
    }

    /// What the list or the machine that it came from left open.
    pub fn questions(&self) -> Vec<Message> {
        draft_of(&Link::parse(&self.link)).map(|draft| draft.questions()).unwrap_or_default()
    }

    /// The series that the user chose. A drive train chooses its own.
    pub fn series(&self) -> &str {
        self.picks.first().map_or("", |pick| &pick.series)
    }

    /// Its link, made to lead with the series that was saved.
    pub fn leading_link(&self) -> Link {
        let link = Link::parse(&self.link);
        match &self.picks[..] {
            [pick] if !pick.part.is_empty() && link.get("part").is_none() => link.choosing(&pick.series),
            _ => link,
        }
    }

    /// What would be saved now; none if this release cannot answer the duty.
    pub fn today(&self) -> Option<Vec<Pick>> {
        answer(&Link::parse(&self.link), self.series())
    }

    /// The id of a series that it needs, and that neither the catalogues nor the range have.
    pub fn absent_series(&self) -> Option<&str> {
        self.picks.iter().find(|pick| !pick.series.is_empty() && pick.table().is_none()).map(|pick| &*pick.series)
    }

    /// With today's picks. None if this release cannot answer the duty.
    pub fn updated(&self) -> Option<Self> {
        Some(Self { picks: self.today()?, ..self.clone() }.or_leading())
    }

    /// If its series has no part for the duty, the pick that leads instead.
    pub fn or_leading(self) -> Self {
        let has_no_part = |picks: &[Pick]| matches!(picks, [pick] if pick.part.is_empty() && pick.position.is_empty());
        let link = Link::parse(&self.link).choosing("");
        match has_no_part(&self.picks).then(|| answer(&link, "")).flatten().filter(|picks| !has_no_part(picks)) {
            Some(picks) => Self { link: link.fragment(), picks, ..self },
            None => self,
        }
    }

    pub fn is_current(&self) -> bool {
        self.today().as_ref() == Some(&self.picks)
    }
}

/// What today's rules say against the parts that were saved, where the answer is no longer the saved one.
pub(crate) fn reasons_for_change(selection: &Selection) -> Vec<Message> {
    let (Some(duty), Some(today)) = (selection.duty(), selection.today()) else { return Vec::new() };
    let outcome = select(catalog(), &duty, Depth::Full);
    let mut reasons = Vec::new();
    for saved in selection.picks.iter().filter(|saved| !today.contains(saved)) {
        let position = outcome.positions.iter().find(|position| position.id() == saved.position);
        let all = position.map_or(&outcome.series, |position| &position.outcome.series);
        let Some(series) = all.iter().find(|series| series.table.id() == saved.series) else { continue };
        let part = series.candidates.iter().find(|candidate| candidate.row.name() == saved.part);
        let failures = part.into_iter().flat_map(Candidate::failures).map(|check| outcome::sentence(check.shortfall()));
        let notes = || series.notes.iter().chain(part.into_iter().flat_map(|part| &part.notes));
        let at = |level| notes().filter(move |note| note.level == level).map(|note| note.message.clone());
        let mut found: Vec<_> = failures.chain(at(Level::Consult)).collect();
        if found.is_empty() {
            // Nothing is wrong with the saved part, so what changed is why another is preferred.
            found = at(Level::Reason).collect();
        }
        found.retain(|reason| !reasons.contains(reason));
        reasons.append(&mut found);
    }
    reasons
}

impl Pick {
    fn of(series: &Series) -> Self {
        Self {
            series: series.table.id().to_owned(),
            part: series.picked().map_or("", |pick| pick.row.name()).to_owned(),
            status: series.status,
            ..Self::absent()
        }
    }

    fn at(position: &Position) -> Self {
        let pick = position.leading().map_or_else(Self::absent, Self::of);
        Self { position: position.id().to_owned(), quantity: position.quantity, ..pick }
    }

    fn absent() -> Self {
        Self { position: String::new(), series: String::new(), part: String::new(), status: Status::None, quantity: 1 }
    }

    /// A part that the user chose stands or falls by its own verdict, whatever the series would pick.
    fn judged(series: &Series, part: Row) -> Self {
        let status = match series.candidate(part).map(|candidate| series.verdict_on(candidate)) {
            Some(Verdict::Pass) => Status::Selected,
            Some(Verdict::Consult | Verdict::Unchecked) => Status::Consult,
            Some(Verdict::Fail) => Status::None,
            None => series.status.max(Status::None),
        };
        Self { part: part.name().to_owned(), status, ..Self::of(series) }
    }

    pub fn table(&self) -> Option<&'static Table> {
        catalog().find_series(&self.series)
    }
}

fn draft_of(link: &Link) -> Option<Draft> {
    Some(link.draft(Kind::from_id(&link.route)?.form(), Format::default()))
}

fn duty_of(link: &Link) -> Option<Duty> {
    draft_of(link)?.duty().ok()
}

fn answer(link: &Link, series: &str) -> Option<Vec<Pick>> {
    let duty = duty_of(link)?;
    if duty.kind().has_positions() {
        let mut outcome = select(catalog(), &duty, Depth::Picks);
        link.apply_choices(&mut outcome);
        return Some(outcome.positions.iter().map(Pick::at).collect());
    }
    let wanted = |table: &Table| series.is_empty() || table.id() == series;
    let pick = match link.get("part") {
        Some(name) => {
            let part = find_parts(catalog(), duty.kind(), name).into_iter().find(|part| wanted(part.table))?;
            Pick::judged(&select_series(&duty, part.table, Depth::Full), part)
        }
        None => {
            let tables = series_of(catalog(), duty.kind()).into_iter().filter(|table| wanted(table));
            // A series that was saved answers even if the range no longer shows it.
            let place = |table| if series.is_empty() { catalog().place_of(table) } else { Some(0) };
            let judged = |table| Series { place: place(table), ..select_series(&duty, table, link.depth_of_choices()) };
            let series = tables.map(judged).collect();
            let mut outcome = Outcome { duty, series, positions: Vec::new(), chosen: None, conveyor: None };
            link.apply_choices(&mut outcome);
            Pick::of(outcome.ranked().first()?)
        }
    };
    // The machine that it is a position of may refer a part that its own duty passes.
    let best = if link.get(REFERRAL).is_some() { Status::Consult } else { Status::Selected };
    Some(vec![Pick { status: pick.status.max(best), ..pick }])
}

pub(crate) fn status_word(status: Status) -> Text {
    match status {
        Status::Selected => text::SELECTED,
        Status::Consult => text::CONSULT,
        Status::None => text::NO_FIT,
        Status::NeedsInput => text::NEEDS_INPUT,
    }
}
