//! The headings that people give their columns.
//!
//! A heading is recognised only if all its words are: "Power factor" has the word "power" and is not a power.

use super::{Heading, Scale, Target, kinds};
use crate::duty::Kind;
use crate::lists::words::{Words, keyed};
use crate::text::lists::words;
use crate::units::Dimension;
use std::collections::HashMap;
use std::sync::LazyLock;

/// How surely a heading names a target, from best to worst.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Fit {
    Sure,
    Weak,
    /// The user is asked, and the column is left out until then.
    Doubtful,
}

static FILLERS: Words = Words::new(words::HEADING_FILLERS);

/// The English word that each other spelling stands for.
static WORDS: LazyLock<HashMap<&str, &str>> = LazyLock::new(|| {
    let spellings = keyed(words::HEADING_WORDS).map(|(english, spelling)| (spelling, english));
    spellings.chain(FILLERS.all().iter().map(|word| (*word, ""))).collect()
});

type Meaning = (Kind, Target, Fit);

/// By the name of a heading.
static MEANINGS: LazyLock<HashMap<String, Vec<Meaning>>> = LazyLock::new(|| {
    let mut meanings: HashMap<_, Vec<_>> = HashMap::new();
    let names: Vec<_> = keyed(words::HEADINGS).collect();
    for (kind, target) in kinds().flat_map(|kind| Target::all(kind).into_iter().map(move |target| (kind, target))) {
        let scoped = [kind.id(), target.key()].join(" ");
        let listed = names.iter().filter(|(key, _)| *key == target.key() || *key == scoped).map(|(_, name)| *name);
        for name in target.label().in_each_language().chain([target.key()]).chain(listed) {
            let fit = match name.chars().next() {
                Some('~') => Fit::Weak,
                Some('?') => Fit::Doubtful,
                _ => Fit::Sure,
            };
            meanings.entry(Heading::parse(name).name).or_default().push((kind, target, fit));
        }
    }
    meanings.remove("");
    meanings
});

/// A folded word in the vocabulary's spelling; none for one that carries no meaning.
pub(super) fn canonical(word: &str) -> Option<&str> {
    Some(WORDS.get(word).copied().unwrap_or(word)).filter(|word| !word.is_empty())
}

/// Whether any calculator knows this heading. A quantity takes its meaning from the heading above it, so it is none.
pub fn is_heading(text: &str) -> bool {
    // Most texts that are tried are numbers.
    let meanings = || MEANINGS.get(&Heading::parse(text).name);
    // A conveyor's own words, such as "belt" and "pulley", head groups of columns in the lists of other kinds.
    let counts = |(kind, target, _): &Meaning| *target != Target::Quantity && *kind != Kind::Conveyor;
    !text.starts_with(|c: char| c.is_ascii_digit()) && meanings().is_some_and(|all| all.iter().any(counts))
}

/// What a heading may stand for, in any calculator.
pub(super) fn keys_of(heading: &Heading) -> impl Iterator<Item = &'static str> {
    MEANINGS.get(&heading.name).into_iter().flatten().map(|(_, target, _)| target.key())
}

pub fn recognise(heading: &Heading, kind: Kind) -> Option<(Target, Fit)> {
    if heading.is_set_aside() {
        return None;
    }
    let meaning = |name: &str| {
        let meanings = MEANINGS.get(name)?.iter().filter(|(known, ..)| *known == kind);
        meanings.map(|(_, target, fit)| (*target, *fit)).min_by_key(|(_, fit)| *fit)
    };
    let whole = meaning(if heading.is_bare_quantity() { "quantity" } else { &heading.name });
    // The brackets after a quantity say what it counts.
    let (target, fit) = whole.or_else(|| meaning(&heading.bare_name).filter(|(it, _)| *it != Target::Quantity))?;
    let Some(field) = target.field().filter(|field| field.range().is_some()) else { return Some((target, fit)) };
    match heading.units.first() {
        // The speed of a belt is in nearly every conveyor list, and is never the shaft's.
        Some(unit) if Dimension::SurfaceSpeed.find_unit(unit).is_some() && Scale::find(field, unit).is_none() => None,
        Some(unit) if Scale::find(field, unit).is_none() => Some((target, Fit::Doubtful)),
        // What stands in brackets may be a unit that is not known, or may change the meaning.
        _ => Some((target, if whole.is_some() { fit } else { Fit::Doubtful })),
    }
}
