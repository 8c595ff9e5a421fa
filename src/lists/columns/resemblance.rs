//! Columns that no field claims, and which may still change a verdict. No vocabulary knows every plant's words, and a
//! load that is left out in silence passes a part that is too small.

use super::vocabulary::canonical;
use super::{Heading, Target, fields_of};
use crate::catalog::Catalog;
use crate::duty::Kind::{self, Backstop, Conveyor, Coupling, Freewheel, Slewing};
use crate::lists::answers::Answers;
use crate::lists::conveyor::judged_as;
use crate::lists::file::Cell;
use crate::lists::values::{Glossary, Meaning, is_missing};
use crate::select::find_parts;
use crate::text::fold;
use crate::units::Dimension::{self, *};

/// Which cells of a column must not pass unnoticed.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Suspicion {
    #[default]
    None,
    /// Those with one of these words.
    Words(&'static str),
    All,
}

/// A heading over numbers that may matter. Words are in the vocabulary's spelling.
struct Sign {
    kinds: &'static [Kind],
    /// What its unit measures, if it has one.
    dimension: Dimension,
    /// It needs one of them, unless the unit is enough.
    words: &'static str,
    unit_is_enough: bool,
    /// With one of these it is about something else.
    harmless: &'static str,
    /// Once columns give all these fields, it has nothing to add.
    unless_given: &'static [&'static str],
}

const fn by_words(kinds: &'static [Kind], dimension: Dimension, words: &'static str, harmless: &'static str) -> Sign {
    Sign { kinds, dimension, words, unit_is_enough: false, harmless, unless_given: &[] }
}

const fn by_unit(kinds: &'static [Kind], dimension: Dimension, words: &'static str, harmless: &'static str) -> Sign {
    Sign { unit_is_enough: true, ..by_words(kinds, dimension, words, harmless) }
}

const EVERY_KIND: &[Kind] = &[Backstop, Freewheel, Coupling, Slewing];
const KEYED: &[Kind] = &[Backstop, Freewheel, Coupling];
const SHAFT_WORDS: &str = "shaft bore";

const SIGNS: &[Sign] = &[
    by_unit(EVERY_KIND, Torque, "torque moment", "bolt tightening motor gearbox capacity"),
    by_unit(EVERY_KIND, Temperature, "temperature", "fluid liquid material product oil"),
    by_unit(&[Slewing], Force, "load force", "capacity"),
    by_unit(&[Slewing, Freewheel], Speed, "speed strokes", ""),
    by_unit(KEYED, Stress, "yield tensile", "pressure belt"),
    by_words(KEYED, Length, "key keys keyway", ""),
    by_words(&[Coupling, Conveyor], Number, "ratio", ""),
    by_unit(&[Conveyor], Throughput, "capacity peak surge", "min average"),
    by_unit(&[Conveyor], SurfaceSpeed, "", ""),
    Sign { unless_given: &["lift_m"], ..by_words(&[Conveyor], Length, "lift elevation height drop fall", "") },
    Sign { unless_given: &["min_speed_rpm"], ..by_words(&[Backstop], Speed, "min creep", "") },
    Sign { unless_given: &["motors"], ..by_words(&[Backstop], Number, "drive motors", "power factor speed") },
    Sign {
        unless_given: &["motors"],
        ..by_unit(&[Backstop], Power, "power", "factor absorbed consumed demand required")
    },
    Sign { unless_given: &["service_factor"], ..by_words(EVERY_KIND, Number, "factor sf fs", "power motor") },
    Sign { unless_given: &["shaft_mm"], ..by_words(&[Backstop, Freewheel], Length, SHAFT_WORDS, "") },
    Sign { unless_given: &["shaft_mm", "driven_shaft_mm"], ..by_words(&[Coupling], Length, SHAFT_WORDS, "") },
    Sign { unless_given: &["gap_mm"], ..by_words(&[Coupling], Length, "spacer shafts", "") },
];

/// In a list of installed parts, these may be of a part's nameplate.
const NAMEPLATE_SIGNS: &[Sign] = &[
    Sign {
        unless_given: &["other_torque_nm"],
        ..by_unit(&[Backstop, Coupling], Torque, "torque", "bolt tightening gearbox")
    },
    Sign { unless_given: &["other_max_speed_rpm"], ..by_words(&[Backstop, Coupling], Speed, "max limit", "motor") },
    Sign { unless_given: &["other_max_bore_mm"], ..by_words(&[Backstop, Coupling], Length, "bore", "") },
];

/// Words that call for a larger part wherever in a row they stand, and the field that would have said so. The first line
/// that applies is used.
const TELLTALES: &[(Kind, &str, &str)] = &[
    (Backstop, "dual tandem", "motors"),
    (Conveyor, "dual tandem downhill", "layout"),
    (Conveyor, "downhill", ""),
    (Coupling, "diesel engine reciprocating shock", ""),
    (Slewing, "continuous suspended", ""),
];

/// The choices that can rule a part out.
const DECISIVE: &[&str] = &["gear", "rotation", "axial_direction", "axis", "overrunning_ring", "driver"];
/// Each is looked up in every catalogue.
const NAMES_TRIED: usize = 20;

impl Suspicion {
    #[inline(never)]
    pub fn falls_on(self, cell: Cell<&str>) -> bool {
        match self {
            Self::None => false,
            Self::Words(words) => cell.text().is_some_and(|text| has_any(&fold(text), words)),
            Self::All => !is_missing(cell),
        }
    }
}

pub(super) fn has_any(text: &str, words: &str) -> bool {
    let mut own = text.split(|c: char| !c.is_ascii_alphanumeric()).filter_map(canonical);
    own.any(|word| words.split(' ').any(|wanted| wanted == word))
}

/// Whether the numbers under a heading may bear on this kind of part. `is_given` tells the keys that have a column.
pub(super) fn may_matter(heading: &Heading, kind: Kind, is_given: &dyn Fn(&str) -> bool) -> bool {
    let signs = SIGNS.iter().chain(NAMEPLATE_SIGNS.iter().filter(|_| audits(is_given)));
    signs.filter(|sign| sign.kinds.contains(&kind) || sign.kinds.contains(&judged_as(kind))).any(|sign| {
        let is_settled = !sign.unless_given.is_empty() && sign.unless_given.iter().all(|key| is_given(key));
        let is_named = has_any(&heading.name, sign.words);
        let is_alike = match heading.units.first() {
            Some(unit) => sign.dimension.find_unit(unit).is_some() && (is_named || sign.unit_is_enough),
            None => is_named,
        };
        is_alike && !is_settled && !has_any(&heading.name, sign.harmless)
    })
}

/// A bare "Make" may be the installed part's, which is then none of ours whatever its name.
pub(super) fn may_be_make(heading: &Heading, is_given: &dyn Fn(&str) -> bool) -> bool {
    is_given("installed_part") && !is_given("other_make") && canonical(&heading.name).is_some_and(|word| word == "make")
}

fn audits(is_given: &dyn Fn(&str) -> bool) -> bool {
    is_given("installed_part") || is_given("other_torque_nm")
}

pub(super) fn telltales(kind: Kind, is_given: &dyn Fn(&str) -> bool) -> Suspicion {
    let words = TELLTALES.iter().find(|(own, _, key)| *own == kind && !is_given(key));
    words.map_or(Suspicion::None, |(_, words, _)| Suspicion::Words(words))
}

/// What some cells of a column look like: the options of a choice, or the names of parts.
#[inline(never)]
pub(super) fn by_content(cells: &[Cell<&str>], kind: Kind) -> Option<Target> {
    let is_worded = |cell: &Cell<&str>| cell.text().is_some_and(|text| text.contains(char::is_alphabetic));
    let texts: Vec<_> = cells.iter().copied().filter(is_worded).collect();
    let is_most = |count: usize, of: usize| 2 * count > of;
    if !is_most(texts.len(), cells.len()) {
        return None;
    }
    let choice = fields_of(kind).into_iter().filter(|field| DECISIVE.contains(&field.key)).find(|field| {
        let glossary = Glossary::new(field, texts.iter().copied(), &Answers::default());
        is_most(texts.iter().filter(|cell| matches!(glossary.meaning(**cell), Meaning::Exact(_))).count(), texts.len())
    });
    let mut names = texts.iter().take(NAMES_TRIED).filter_map(|cell| cell.text());
    let has_parts = |_: &Target| names.any(|name| !find_parts(Catalog::built_in(), judged_as(kind), name).is_empty());
    choice.map(Target::Field).or_else(|| Some(Target::Installed).filter(has_parts))
}
