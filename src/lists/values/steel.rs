//! The name of a steel, where a yield strength is expected.

use crate::duty::Range;
use crate::lists::file::Cell;
use crate::lists::words::Words;
use crate::text::{Text, fold, lists::words};
use crate::units::Locale;

static FILLERS: Words = Words::new(words::STEEL_FILLERS);
/// No plain steel is stronger, in MPa. A grade that is owes it to a heat treatment, which its bare name does not promise.
const UNTREATED: f64 = 350.0;

/// One of the steels that a form offers.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Steel {
    pub name: Text,
    pub yield_strength: f64,
    /// Whether the cell leaves out a condition that the strength depends on.
    pub is_guess: bool,
}

/// The weakest of the range's steels whose name has every word of the cell. A heading that `has_unit` makes a bare
/// `304` a strength.
#[inline(never)]
pub fn read_steel(cell: Cell<&str>, range: &Range, has_unit: bool) -> Option<Steel> {
    let presets = Some((range.presets)()).filter(|presets| !presets.is_empty())?;
    let said = words(&cell.shown(Locale::En));
    let is_bare = cell.shown(Locale::En).bytes().all(|byte| byte.is_ascii_digit());
    let strength = said.first().and_then(|word| word.parse::<f64>().ok()).filter(|_| is_bare && has_unit);
    // Under "MPa", 1045 is likelier the grade than a strength past that of every usual steel.
    if strength.is_some_and(|strength| presets.iter().any(|preset| strength <= preset.value)) {
        return None;
    }
    let names_grade = said.iter().any(|word| word.contains(|c: char| c.is_ascii_digit()));
    let named = presets.iter().filter_map(|preset| {
        let names = || preset.label.in_each_language();
        let known: Vec<_> = names().flat_map(words).collect();
        let mut condition = names().filter_map(|name| name.split_once(',')).flat_map(|it| words(it.1));
        let is_unproven = preset.value > UNTREATED && !condition.any(|word| said.contains(&word));
        let is_guess = is_unproven || strength.is_some();
        let steel = Steel { name: preset.label, yield_strength: preset.value, is_guess };
        (names_grade && said.iter().all(|word| known.contains(word))).then_some(steel)
    });
    named.min_by(|a, b| a.yield_strength.total_cmp(&b.yield_strength))
}

/// `SAE1045` is `1045`.
fn words(text: &str) -> Vec<String> {
    let folded = fold(text);
    let word = |word: &str| {
        let number = word.trim_start_matches(|c: char| c.is_ascii_alphabetic());
        let word = if FILLERS.has(&word[..word.len() - number.len()]) { number } else { word };
        (!word.is_empty()).then(|| word.replace("ized", "ised"))
    };
    folded.split(|c: char| !c.is_ascii_alphanumeric()).filter_map(word).collect()
}
