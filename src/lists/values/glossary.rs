//! The words of a column into the options of a field.

use super::is_missing;
use crate::duty::{Choice, Field, Input};
use crate::lists::answers::Answers;
use crate::lists::file::Cell;
use crate::lists::words::{Words, keyed};
use crate::text::{fold, lists::words};
use crate::units::Locale;
use std::borrow::Cow;
use std::collections::HashMap;
use std::sync::LazyLock;

static FILLERS: Words = Words::new(words::OPTION_FILLERS);
static ALIASES: LazyLock<Vec<(&str, &str)>> = LazyLock::new(|| keyed(words::OPTIONS).collect());

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Meaning {
    Exact(Choice),
    /// The text holds the option's name among other words.
    Likely(Choice),
    /// The user said so.
    Answered(Choice),
    Unknown,
}

impl Meaning {
    pub fn choice(self) -> Option<Choice> {
        match self {
            Self::Exact(choice) | Self::Likely(choice) | Self::Answered(choice) => Some(choice),
            Self::Unknown => None,
        }
    }
}

#[derive(Default)]
pub struct Glossary {
    places: HashMap<String, usize>,
    /// Each different text, in the order of the list.
    entries: Vec<(String, Meaning)>,
}

impl Glossary {
    #[inline(never)]
    pub fn new<'a>(field: &'static Field, cells: impl Iterator<Item = Cell<&'a str>>, answers: &Answers) -> Self {
        let mut glossary = Self::default();
        let Input::Choice { choices, .. } = field.input else { return glossary };
        let names: Vec<_> = choices.all().into_iter().flat_map(names_of).collect();
        for cell in cells.filter(|cell| !is_missing(*cell)) {
            let text = cell.text().map_or_else(|| Cow::Owned(cell.shown(Locale::En)), Cow::Borrowed);
            if !glossary.places.contains_key(&*text) {
                let text = text.into_owned();
                let answered = answers.word(field, &text).and_then(|id| choices.find(id));
                glossary.places.insert(text.clone(), glossary.entries.len());
                let meaning = answered.map_or_else(|| interpret(&text, &names), Meaning::Answered);
                glossary.entries.push((text, meaning));
            }
        }
        glossary
    }

    pub fn meaning(&self, cell: Cell<&str>) -> Meaning {
        let place = cell.text().map_or_else(|| self.places.get(&cell.shown(Locale::En)), |text| self.places.get(text));
        place.and_then(|place| self.entries.get(*place)).map_or(Meaning::Unknown, |(_, meaning)| *meaning)
    }

    pub fn knows_any(&self) -> bool {
        self.entries.iter().any(|(_, meaning)| *meaning != Meaning::Unknown)
    }

    /// The texts that the user may need to explain, or has.
    pub fn unsure(&self) -> impl Iterator<Item = &(String, Meaning)> {
        self.entries.iter().filter(|(_, meaning)| !matches!(meaning, Meaning::Exact(_)))
    }
}

#[inline(never)]
fn names_of(choice: Choice) -> Vec<(Vec<String>, Choice)> {
    let aliases = ALIASES.iter().filter(|(id, _)| *id == choice.id).map(|(_, name)| *name);
    [choice.id]
        .into_iter()
        .chain(choice.label.in_each_language())
        .chain(aliases)
        .map(|name| (words(name), choice))
        .collect()
}

/// Sorted, and roughly in the singular.
fn words(text: &str) -> Vec<String> {
    let folded = fold(text);
    let meaningful = folded.split(|c: char| !c.is_ascii_alphanumeric()).filter(|it| !it.is_empty() && !FILLERS.has(it));
    let singular = |word: &str| if word.len() > 3 { word.trim_end_matches(['s', 'e']) } else { word }.to_owned();
    let mut words: Vec<_> = meaningful.map(singular).collect();
    words.sort_unstable();
    words
}

/// The option with the longest name among the words of `text`, unless another is named beside it.
#[inline(never)]
fn interpret(text: &str, names: &[(Vec<String>, Choice)]) -> Meaning {
    let said = words(text);
    let within = |name: &[String], words: &[String]| name.iter().all(|word| words.contains(word));
    let named: Vec<_> = names.iter().filter(|(name, _)| !name.is_empty() && within(name, &said)).collect();
    let Some((longest, choice)) = named.iter().max_by_key(|(name, _)| name.len()) else { return Meaning::Unknown };
    let is_rival = |name: &[String]| name.len() == longest.len() || !within(name, longest);
    if named.iter().any(|(name, other)| other != choice && is_rival(name)) {
        return Meaning::Unknown;
    }
    // A number or a short code after the name only tells one machine from the next.
    let is_label = |word: &String| word.len() <= 2 || word.contains(|c: char| c.is_ascii_digit());
    let exact = said.iter().all(|word| longest.contains(word) || is_label(word));
    if exact { Meaning::Exact(*choice) } else { Meaning::Likely(*choice) }
}
