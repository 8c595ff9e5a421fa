//! Everything the user reads. The build writes this module's children from `locales/en.ftl`: a [`Text`] for each fixed
//! text, and a function that builds a [`Message`] from typed values for each of the others.

mod message;
mod pack;
mod search;

pub(crate) use message::{Arg, Message};
pub(crate) use pack::{add_language, is_loaded};
pub(crate) use search::{fold, matches_words};

use crate::units::Locale;

include!(concat!(env!("OUT_DIR"), "/texts.rs"));

/// What the generated items name, and so the types that `en.ftl` may give an argument.
mod signature {
    pub(super) use super::message::Template;
    pub(super) use super::{Arg, Message, Text};
    pub(super) use crate::units::Quantity;
}

/// Fixed words. Two texts are equal if they are the same entry, not if they happen to read alike.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Text(Words);

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum Words {
    Translated(u16),
    Verbatim(&'static str),
}

impl Text {
    pub const EMPTY: Self = Self::same("");

    /// By the id that the build gave it.
    pub const fn translated(id: u16) -> Self {
        Self(Words::Translated(id))
    }

    /// A name, a symbol, or words that exist in one language only.
    pub const fn same(text: &'static str) -> Self {
        Self(Words::Verbatim(text))
    }

    pub fn get(self, locale: Locale) -> &'static str {
        match self.0 {
            Words::Translated(id) => pack::text(id, locale),
            Words::Verbatim(text) => text,
        }
    }

    /// For recognising what people type. In the app, that is the languages fetched so far.
    pub fn in_each_language(self) -> impl Iterator<Item = &'static str> {
        Locale::LANGUAGES.into_iter().filter(|locale| is_loaded(*locale)).map(move |locale| self.get(locale))
    }

    /// Tells it from other texts in any language. It changes between builds, so it must not be stored.
    pub fn key(self) -> String {
        match self.0 {
            Words::Translated(id) => format!("#{id}"),
            Words::Verbatim(text) => text.to_owned(),
        }
    }
}
