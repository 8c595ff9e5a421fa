//! Each language's texts, in the order of their ids. The app compiles none in, and fetches the visitor's.

use crate::units::Locale;
use std::borrow::Cow;
use std::sync::OnceLock;

include!(concat!(env!("OUT_DIR"), "/packs.rs"));

/// By language.
static FETCHED: [OnceLock<Vec<String>>; Locale::LANGUAGES.len()] = [const { OnceLock::new() }; _];
/// By locale, with its marks in the numbers.
static PACKS: [OnceLock<Vec<Cow<str>>>; Locale::COUNT] = [const { OnceLock::new() }; _];

/// Takes the texts of a language that is not compiled in. False if they are not this build's.
pub(crate) fn add_language(locale: Locale, texts: Vec<String>) -> bool {
    let fits = texts.len() == TEXT_COUNT;
    if fits {
        FETCHED[locale.language() as usize].get_or_init(|| texts);
    }
    fits
}

pub(crate) fn is_loaded(locale: Locale) -> bool {
    let language = locale.language() as usize;
    COMPILED_IN[language].is_some() || FETCHED[language].get().is_some()
}

/// A language that could not be downloaded borrows the words of one that was.
pub(super) fn text(id: u16, locale: Locale) -> &'static str {
    let loaded = [locale].into_iter().chain(Locale::LANGUAGES).find(|it| is_loaded(*it));
    loaded.map_or("", |locale| &PACKS[locale as usize].get_or_init(|| pack(locale))[usize::from(id)])
}

fn pack(locale: Locale) -> Vec<Cow<'static, str>> {
    let language = locale.language() as usize;
    let compiled_in = COMPILED_IN[language].into_iter().flat_map(|joined| joined.split('\u{1e}'));
    let fetched = FETCHED[language].get().into_iter().flatten().map(String::as_str);
    compiled_in.chain(fetched).map(|text| with_marks(text, locale)).collect()
}

fn with_marks(text: &str, locale: Locale) -> Cow<'_, str> {
    let mark = |c| match c {
        GROUP_MARK => locale.group_mark(),
        DECIMAL_MARK => locale.decimal_mark(),
        other => other,
    };
    if text.contains(GROUP_MARK) || text.contains(DECIMAL_MARK) {
        text.chars().map(mark).collect()
    } else {
        text.into()
    }
}
