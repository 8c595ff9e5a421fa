//! Each language's texts, in the order of their ids. The app compiles none in, and fetches the visitor's.

use crate::units::Locale;
use std::sync::OnceLock;

include!(concat!(env!("OUT_DIR"), "/packs.rs"));

static PACKS: [OnceLock<Vec<&str>>; Locale::LANGUAGES.len()] = [const { OnceLock::new() }; _];

/// Takes the texts of a language that is not compiled in. False if they are not this build's.
pub(crate) fn add_language(locale: Locale, texts: Vec<String>) -> bool {
    let fits = texts.len() == TEXT_COUNT;
    if fits && !is_loaded(locale) {
        PACKS[locale.language() as usize].get_or_init(|| texts.into_iter().map(|text| &*text.leak()).collect());
    }
    fits
}

pub(crate) fn is_loaded(locale: Locale) -> bool {
    pack(locale).is_some()
}

/// A language that could not be downloaded borrows the words of one that was.
pub(super) fn text(id: u16, locale: Locale) -> &'static str {
    let texts = pack(locale).or_else(|| Locale::LANGUAGES.into_iter().find_map(pack));
    texts.map_or("", |texts| texts[usize::from(id)])
}

fn pack(locale: Locale) -> Option<&'static Vec<&'static str>> {
    let at = locale.language() as usize;
    match COMPILED_IN[at] {
        Some(joined) => Some(PACKS[at].get_or_init(|| joined.split('\0').collect())),
        None => PACKS[at].get(),
    }
}
