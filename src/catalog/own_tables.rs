//! The tables of a range's own series, and the one that stands for a part of another make.
//!
//! Reports hand out part names as `&'static str`, so a table stays for the life of the program. One that is loaded
//! again is found, not copied.

use super::own::{Own, OwnKind, OwnSeries, PartDoubt};
use super::{Catalog, Cell, Column, Design, Dust, Keyway, Row, Table, Traits, VerticalShaft};
use crate::text::{Text, range as text};
use std::sync::{LazyLock, Mutex, OnceLock, PoisonError};

/// The id of the series, and the name of its one part.
pub(crate) const OTHER_MAKE: &str = "other";

static TABLES: Mutex<Vec<&Table>> = Mutex::new(Vec::new());
static CATALOGS: Mutex<Vec<&Catalog>> = Mutex::new(Vec::new());

static PART: Column = Column { key: "part", symbol: "", label: text::ratings::PART, printed: None };

/// What is not stated restricts nothing here. The method refers a duty that asks for it.
const UNSTATED: Design = Design {
    own_bearings: true,
    torque_arm: true,
    through_shaft: true,
    lifts_off: false,
    release_pin: false,
    slips_with_additives: false,
    dust: Dust::Unstated,
    vertical_shaft: VerticalShaft::Unstated,
    keyway: Keyway::Standard,
};

impl Catalog {
    /// The built-in tables and those of `series`, which must be valid. `question` finds the doubts on a new one.
    pub fn with_own(
        series: &[OwnSeries],
        only: &[String],
        question: fn(&OwnSeries) -> Vec<PartDoubt>,
    ) -> &'static Self {
        let own = series.iter().map(|series| {
            let is_same = |table: &Table| table.traits.own.is_some_and(|own| own.series == *series);
            kept(&TABLES, is_same, || table(Own { series: series.clone(), doubts: question(series) }))
        });
        let mut catalog = Self { tables: Self::built_in().tables().chain(own).collect(), only: Vec::new() };
        catalog.only = only.iter().filter_map(|id| catalog.find_series(id)).collect();
        kept(&CATALOGS, |known| *known == catalog, || catalog.clone())
    }
}

fn kept<T>(all: &Mutex<Vec<&'static T>>, is_same: impl Fn(&T) -> bool, make: impl FnOnce() -> T) -> &'static T {
    let mut all = all.lock().unwrap_or_else(PoisonError::into_inner);
    all.iter().copied().find(|known| is_same(known)).unwrap_or_else(|| {
        let new = &*Box::leak(Box::new(make()));
        all.push(new);
        new
    })
}

fn table(own: Own) -> Table {
    let own = &*Box::leak(Box::new(own));
    let series = &own.series;
    let mut columns = vec![&PART];
    let mut cells: Vec<_> = series.parts.iter().map(|part| Cell::Text(&part.part)).collect();
    for rating in series.kind.ratings().filter(|rating| series.parts.iter().any(|part| (rating.get)(part).is_some())) {
        let (dimension, label) = (rating.dimension, rating.label);
        let printed = Some((dimension, dimension.base_unit().symbol()));
        columns.push(Box::leak(Box::new(Column { key: rating.column, symbol: "", label, printed })));
        let cell = |value: Option<f64>| value.map_or(Cell::Blank, |it| Cell::Number(dimension.of(it)));
        cells.extend(series.parts.iter().map(rating.get).map(cell));
    }
    let design = (series.kind == OwnKind::Backstop).then(|| Design {
        own_bearings: series.own_bearings.unwrap_or(UNSTATED.own_bearings),
        torque_arm: series.torque_arm.unwrap_or(UNSTATED.torque_arm),
        through_shaft: series.through_shaft.unwrap_or(UNSTATED.through_shaft),
        lifts_off: series.parts.iter().any(|part| part.lift_off_rpm.is_some()),
        ..UNSTATED
    });
    let stated = |words: &'static str, otherwise| if words.is_empty() { otherwise } else { words };
    let title = stated(&series.title, &series.id);
    Table {
        path: ["own/", &series.id].concat().leak(),
        series: Some(&series.id),
        traits: Traits { calculators: series.kind.id(), design, facts: None, own: Some(own) },
        title: Text::same(title),
        vendor: stated(&series.vendor, &series.id),
        catalogue: Text::same(stated(&series.source, title)),
        // So every citation says whose data it is.
        edition: text::AS_ENTERED,
        section: Text::same(title),
        columns: columns.leak(),
        errata: &[],
        row_type: "",
        slots: &[],
        row_count: series.parts.len(),
        packed: &[],
        cells: OnceLock::from(cells.into_boxed_slice()),
    }
}

/// It is in no catalogue, and has no ratings: those are in the duty.
pub(crate) fn other_make() -> Row {
    static COLUMNS: [&Column; 1] = [&PART];
    static TABLE: LazyLock<Table> = LazyLock::new(|| Table {
        path: OTHER_MAKE,
        series: Some(OTHER_MAKE),
        traits: Traits { calculators: "backstop coupling", design: Some(UNSTATED), facts: None, own: None },
        title: text::other::TITLE,
        vendor: "Shaftwise",
        catalogue: text::other::METHOD,
        edition: text::other::DERIVED,
        section: text::other::NAMEPLATE,
        columns: &COLUMNS,
        errata: &[],
        row_type: "",
        slots: &[],
        row_count: 1,
        packed: &[],
        cells: OnceLock::from(Box::from([Cell::Text(OTHER_MAKE)])),
    });
    Row { table: &TABLE, index: 0 }
}
