//! Everything the user reads, in English and Brazilian Portuguese.
//!
//! `words!` declares fixed [`Text`]s and `messages!` declares functions that build a [`Message`] from typed values.
//! Both take the two languages together, so a missing translation or a misspelt placeholder does not compile.

/// `NAME => "English", "Portuguese";` declares a [`Text`].
macro_rules! words {
    ($($name:ident => $en:literal, $pt:literal;)*) => {
        $(pub(crate) const $name: $crate::text::Text = $crate::text::Text::new($en, $pt);)*
    };
}

/// `too_hot(limit: Quantity) => "Over {limit}.", "Acima de {limit}.";` declares a [`Message`] with the code `too-hot`.
macro_rules! messages {
    ($($name:ident($($arg:ident: $type:ty),*) => $en:literal, $pt:literal;)*) => {$(
        pub(crate) fn $name($($arg: $type),*) -> $crate::text::Message {
            use $crate::text::{Message, Template, Text};
            static TEMPLATE: Template =
                Template::new(stringify!($name), concat!($(stringify!($arg), " "),*), Text::new($en, $pt));
            Message::new(&TEMPLATE, vec![$($arg.into()),*])
        }
    )*};
}

mod message;
mod search;
mod template;

pub(crate) mod backstop;
pub(crate) mod catalog;
pub(crate) mod coupling;
pub(crate) mod document;
pub(crate) mod drive_train;
pub(crate) mod fields;
pub(crate) mod freewheel;
pub(crate) mod further;
#[cfg(feature = "lists")]
pub(crate) mod lists;
pub(crate) mod outcome;
pub(crate) mod problem;
pub(crate) mod project;
#[cfg(feature = "chart")]
pub(crate) mod screen;
pub(crate) mod slewing;

pub(crate) use message::{Arg, Message};
pub(crate) use search::{fold, matches_words};
pub(crate) use template::Template;

use crate::units::Locale;

/// Fixed words in both languages.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Text {
    pub en: &'static str,
    pub pt: &'static str,
}

impl Text {
    pub const EMPTY: Self = Self::same("");

    pub const fn new(en: &'static str, pt: &'static str) -> Self {
        Self { en, pt }
    }

    /// A name or a symbol that is not translated.
    pub const fn same(text: &'static str) -> Self {
        Self::new(text, text)
    }

    pub fn get(self, locale: Locale) -> &'static str {
        match locale {
            Locale::En => self.en,
            Locale::PtBr => self.pt,
        }
    }
}
