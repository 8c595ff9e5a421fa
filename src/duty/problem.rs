//! Bad input, as data.

use super::{Field, Input};
use crate::text::{Message, Text, problem as text};

/// The table and the row that a field is in, if it is in one.
pub(crate) type Place = Option<(&'static Field, usize)>;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Problem {
    /// Such as `power_kw` or `load_cases.0.axial_kn`.
    pub path: String,
    /// What is wrong, to be shown beside the field.
    pub cause: Message,
    /// The cause with the field's name before it, to be shown anywhere else.
    pub sentence: Message,
    /// It only points a form's user to a blank cell. To a program, an absent field is not bad input.
    pub is_prompt: bool,
}

impl Problem {
    pub fn on(field: &'static Field, cause: Message) -> Self {
        Self::at(field, None, cause)
    }

    pub fn at(field: &'static Field, place: Place, cause: Message) -> Self {
        let mut sentence = text::in_field(field.label, cause.clone());
        if let Some((Field { input: Input::Rows { noun, .. }, .. }, index)) = place {
            sentence = text::in_row(*noun, index + 1, sentence);
        }
        Self { path: path(field.key, place), cause, sentence, is_prompt: false }
    }

    /// About an argument that is not a field.
    pub fn named(name: &'static str, cause: Message) -> Self {
        Self {
            path: name.to_owned(),
            sentence: text::in_field(Text::same(name), cause.clone()),
            cause,
            is_prompt: false,
        }
    }

    /// About a key that has no control; `cause` names it.
    pub fn stray(path: String, cause: Message) -> Self {
        Self { path, sentence: cause.clone(), cause, is_prompt: false }
    }

    pub fn unknown_key(path: String) -> Self {
        let cause = text::unknown_key(excerpt(&path));
        Self::stray(path, cause)
    }
}

pub(crate) fn path(key: &str, place: Place) -> String {
    place.map_or_else(|| key.to_owned(), |(table, index)| format!("{}.{index}.{key}", table.key))
}

/// Enough of the user's text to recognise it in a message.
pub(crate) fn excerpt(typed: &str) -> String {
    match typed.trim().char_indices().nth(40) {
        Some((end, _)) => [&typed.trim()[..end], "…"].concat(),
        None => typed.trim().to_owned(),
    }
}
