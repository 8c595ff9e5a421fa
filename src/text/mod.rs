//! Everything the user reads, in English and Brazilian Portuguese.
//!
//! `words!` declares fixed [`Text`]s and `messages!` declares functions that build a [`Message`] from typed values.
//! Both take the two languages together, so a missing translation or a misspelt placeholder does not compile.

/// `NAME => "English", "Portuguese";` declares a [`Text`].
macro_rules! words {
    ($($name:ident => $en:literal, $pt:literal;)*) => {
        $(pub(crate) const $name: $crate::text::Text = $crate::text::Text::joined(concat!($en, "\u{1f}", $pt));)*
    };
}

/// `too_hot(limit: Quantity) => "Over {limit}.", "Acima de {limit}.";` declares a [`Message`] with the code `too-hot`.
macro_rules! messages {
    ($($name:ident($($arg:ident: $type:ty),*) => $en:literal, $pt:literal;)*) => {$(
        pub(crate) fn $name($($arg: $type),*) -> $crate::text::Message {
            use $crate::text::{Message, Template};
            const _: () = Template::check(concat!($(stringify!($arg), " "),*), $en, $pt);
            let template = concat!(stringify!($name), $(" ", stringify!($arg),)* "\u{1e}", $en, "\u{1f}", $pt);
            Message::new(Template(template), [$($arg.into()),*])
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
pub(crate) mod seat;
pub(crate) mod slewing;

pub(crate) use message::{Arg, Message};
pub(crate) use search::{fold, matches_words};
pub(crate) use template::Template;

use crate::units::Locale;

/// Fixed words in both languages. They share one string, which halves the pointers that the wasm has to carry.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Text(&'static str);

impl Text {
    pub const EMPTY: Self = Self::same("");

    /// English, a unit separator (U+001F), then Portuguese.
    pub const fn joined(both: &'static str) -> Self {
        Self(both)
    }

    /// A name or a symbol that is not translated.
    pub const fn same(text: &'static str) -> Self {
        Self(text)
    }

    pub fn get(self, locale: Locale) -> &'static str {
        let (en, pt) = self.0.split_once('\u{1f}').unwrap_or((self.0, self.0));
        match locale {
            Locale::En => en,
            Locale::PtBr => pt,
        }
    }

    pub fn en(self) -> &'static str {
        self.get(Locale::En)
    }

    pub fn pt(self) -> &'static str {
        self.get(Locale::PtBr)
    }
}
