//! The text of a heading, taken apart into a name and units.

use super::vocabulary::canonical;
use crate::duty::Kind;
use crate::duty::common::{POWER, SERVICE_FACTOR};
use crate::lists::file::RESULT_PREFIX;
use crate::lists::values::means_pieces;
use crate::text::{fold, lists::export::ASSUMED};
use crate::units::Dimension::{self, *};
use crate::units::spelling;
use std::collections::HashSet;
use std::sync::LazyLock;

/// Every dimension whose units a heading may name, if only to show that it is not ours.
const DIMENSIONS: &[Dimension] = &[
    Stress,
    Percent,
    Power,
    Speed,
    Length,
    Torque,
    Force,
    Temperature,
    Angle,
    Throughput,
    Time,
    Mass,
    SurfaceSpeed,
    Frequency,
    LinearMass,
];

/// Their units in every spelling. The last words of each name in the vocabulary are looked up here.
static UNIT_NAMES: LazyLock<HashSet<&str>> =
    LazyLock::new(|| DIMENSIONS.iter().flat_map(|it| it.units()).flat_map(|unit| unit.spellings()).collect());

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Heading {
    pub text: String,
    /// Its words in the vocabulary's spelling, sorted, so that neither language nor order matters.
    pub(super) name: String,
    /// The same without what stands in brackets.
    pub(super) bare_name: String,
    /// Two in `kW (cv)`.
    pub units: Vec<String>,
    /// Whether it has any word beside its units.
    worded: bool,
}

impl Heading {
    pub fn parse(text: &str) -> Self {
        let text = text.split_whitespace().collect::<Vec<_>>().join(" ");
        let (mut outside, mut inside, mut units) = (Vec::new(), Vec::new(), Vec::new());
        let mut bracketed = false;
        // No real heading is this long, and a paragraph is not worth taking apart.
        let name = text.strip_prefix(RESULT_PREFIX).unwrap_or(&text);
        for piece in name[..name.floor_char_boundary(200)].split_inclusive(['(', ')', '[', ']']) {
            let words = if bracketed { &mut inside } else { &mut outside };
            take_apart(piece.trim_end_matches(['(', ')', '[', ']']), bracketed, words, &mut units);
            bracketed = piece.ends_with(['(', '[']);
        }
        let worded = !outside.is_empty() || !inside.is_empty();
        // "Motor (kW)" and "rpm" name what they measure only by their unit.
        for (dimension, word) in
            [(Power, "power"), (Speed, "speed"), (Frequency, "frequency"), (Throughput, "capacity")]
        {
            outside.extend(units.iter().any(|unit| dimension.find_unit(unit).is_some()).then(|| word.to_owned()));
        }
        inside.extend(outside.iter().cloned());
        Self { text, name: sorted(inside), bare_name: sorted(outside), units, worded }
    }

    /// Whether it is a unit and nothing else, as in a row of units.
    pub(super) fn is_unit(text: &str) -> bool {
        let heading = Self::parse(text);
        !heading.units.is_empty() && !heading.worded
    }

    /// With the unit that a cell names, as `250 kW` does, if it has none of its own.
    pub(super) fn with_unit_of(&self, cell: &str) -> Option<Self> {
        let unit = format!("({})", cell.trim_start_matches(|c: char| c.is_ascii_digit() || " .,".contains(c)));
        let is_measure = cell.starts_with(|c: char| c.is_ascii_digit()) && Self::is_unit(&unit);
        (self.units.is_empty() && is_measure).then(|| Self::parse(&[&self.text, " ", &unit].concat()))
    }

    pub(super) fn is_in_rpm(&self) -> bool {
        self.units.iter().any(|unit| Speed.find_unit(unit).is_some()) && !self.name.contains("unused")
    }

    /// "Qty" or "Qty (pcs)", without saying of what.
    pub fn is_bare_quantity(&self) -> bool {
        self.name.split(' ').filter(|word| !means_pieces(word)).eq(["quantity"])
    }

    /// Of a service factor: a motor has one too, and only our own label and key cannot mean that.
    pub fn may_be_the_motors_factor(&self, kind: Kind) -> bool {
        let is_ours = |name: &str| Self::parse(name).name == self.name;
        let is_ours = self.text == SERVICE_FACTOR.key || SERVICE_FACTOR.label.in_each_language().any(is_ours);
        !is_ours && kind.form().field(POWER.key).is_some()
    }

    /// Whether an export added this column, or marked it as one that the user left out.
    pub(super) fn is_set_aside(&self) -> bool {
        self.is_result() || self.name.split(' ').any(|word| word == "unused")
    }

    /// Whether an export added this column, other than for a value that was assumed, which is read like any other.
    pub fn is_result(&self) -> bool {
        let is_assumed = |word| self.text.strip_suffix(')').is_some_and(|text| text.ends_with(word));
        self.text.get(..RESULT_PREFIX.len()).is_some_and(|start| start.eq_ignore_ascii_case(RESULT_PREFIX))
            && !ASSUMED.in_each_language().any(is_assumed)
    }
}

fn take_apart(piece: &str, bracketed: bool, words: &mut Vec<String>, units: &mut Vec<String>) {
    let spaced = split_camel_case(piece);
    let mut tokens: Vec<&str> =
        spaced.split([' ', '_', ',', ':', '*', '?']).filter(|token| !token.is_empty()).collect();
    // Alone and outside brackets, a letter is a symbol such as "n" or "T", not a unit.
    let symbol = !bracketed && matches!(tokens[..], [only] if only.len() == 1 && only != "%");
    let trailing = (1..=tokens.len().min(3)).rev().filter(|_| !symbol).find_map(|length| {
        let start = tokens.len() - length;
        Some((start, read_units(&tokens[start..].join(" "))?))
    });
    let last = trailing.map(|(start, found)| {
        tokens.truncate(start);
        found
    });
    // At either end, "e" is no "and" but a symbol: `E_eixo` is the length of a motor's shaft.
    let mut parts = tokens.iter().flat_map(|token| token.split(['-', '.'])).filter(|part| !part.is_empty());
    if [parts.next(), parts.next_back()].iter().flatten().any(|part| part.eq_ignore_ascii_case("e")) {
        words.push("e".to_owned());
    }
    for token in tokens {
        // Inside a name, as in "HP motor" or "Power-kW", only units that cannot be words count.
        for part in fold(token).split(['-', '/']) {
            if ["kw", "cv", "hp", "rpm", "mm", "%"].contains(&part) {
                units.push(part.to_owned());
            } else {
                words.extend(words_of(part));
            }
        }
    }
    units.extend(last.into_iter().flatten());
}

#[inline(never)]
fn read_units(text: &str) -> Option<Vec<String>> {
    if UNIT_NAMES.contains(spelling(text).as_str()) {
        return Some(vec![text.to_owned()]);
    }
    let (first, second) = text.split_once('/')?;
    let alike = |dimension: &Dimension| dimension.find_unit(first).and(dimension.find_unit(second)).is_some();
    DIMENSIONS.iter().any(alike).then(|| vec![first.trim().to_owned(), second.trim().to_owned()])
}

/// `ShaftSpeed` is two words; `kW` and `daN` are one.
#[inline(never)]
fn split_camel_case(text: &str) -> String {
    let (mut spaced, mut lower_case_run) = (String::new(), 0);
    for c in text.chars() {
        spaced.extend((c.is_uppercase() && lower_case_run >= 3).then_some(' '));
        spaced.push(c);
        lower_case_run = if c.is_lowercase() { lower_case_run + 1 } else { 0 };
    }
    spaced
}

#[inline(never)]
fn words_of(folded: &str) -> Vec<String> {
    let spelt = folded.replace(['ø', 'Ø', '⌀', 'φ', 'Φ'], " diameter ").replace('#', " count ");
    spelt.split(|c: char| !c.is_ascii_alphanumeric()).filter_map(canonical).map(str::to_owned).collect()
}

fn sorted(mut words: Vec<String>) -> String {
    words.sort_unstable();
    words.dedup();
    words.join(" ")
}
