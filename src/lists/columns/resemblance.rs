//! Columns whose headings are not known, and which may still change a verdict. No vocabulary knows every plant's words,
//! and a load that is left out in silence passes a part that is too small.

use super::{Heading, Target, fields_of};
use crate::duty::Kind;
use crate::lists::answers::Answers;
use crate::lists::file::Cell;
use crate::lists::values::{Glossary, Meaning};
use crate::select::find_parts;
use crate::units::Dimension::{self, Force, Speed, Temperature, Torque};

/// The choices that can rule a part out.
const DECISIVE: &[&str] = &["gear", "rotation", "axial_direction", "axis", "overrunning_ring", "driver", "release"];
/// Each is looked up in every catalogue.
const NAMES_TRIED: usize = 20;

/// Whether a heading measures something that loads this kind of part: by its unit, or without one by its words.
pub(super) fn measures_a_load(heading: &Heading, kind: Kind) -> bool {
    let (dimensions, words): (&[Dimension], &[&str]) = match kind {
        Kind::Slewing => (&[Force, Torque, Speed, Temperature], &["load", "force", "moment", "torque", "speed"]),
        Kind::Freewheel => (&[Torque, Speed, Temperature], &["torque", "speed", "strokes"]),
        _ => (&[Torque, Temperature], &["torque"]),
    };
    let says = |word: &&str| heading.name.split(' ').any(|own| own == *word);
    match heading.units.first() {
        // What a crane can lift describes the crane.
        _ if says(&"capacity") => false,
        Some(unit) => dimensions.iter().any(|dimension| dimension.find_unit(unit).is_some()),
        None => words.iter().any(says),
    }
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
    let has_parts = |_: &Target| names.any(|name| !find_parts(kind, name).is_empty());
    choice.map(Target::Field).or_else(|| Some(Target::Installed).filter(has_parts))
}
