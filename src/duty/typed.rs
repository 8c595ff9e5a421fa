//! A field that knows its type, and the enums that a choice is made from.

use super::{Choice, Choices, Field, Input, Range, Record, Value};
use crate::text::Text;
use crate::units::Measure;
use std::marker::PhantomData;
use std::ops::Deref;

/// A field of a duty whose value is a `T`.
#[derive(Debug, PartialEq)]
pub struct FieldOf<T> {
    pub(crate) field: Field,
    value: PhantomData<fn() -> T>,
}

/// The descriptions of typed fields, for a list that holds fields of several types.
macro_rules! fields {
    ($($field:expr),* $(,)?) => {
        const { &[$(&$field.field),*] }
    };
}
pub(crate) use fields;

/// What a choice is read as: an enum, or the id of a table's row.
pub(crate) trait Chosen: Copy {
    fn from_id(id: &'static str) -> Option<Self>;
}

impl Chosen for &'static str {
    fn from_id(id: &'static str) -> Option<Self> {
        Some(id)
    }
}

/// An enum that `choices!` declared.
pub(crate) trait FixedChoice: Chosen {
    const ALL: &[Choice];
}

/// Declares enums whose variants each have an id, for links and the API, and a label.
macro_rules! choices {
    ($($(#[$doc:meta])* $name:ident { $($variant:ident = $id:literal, $label:expr;)* })*) => {$(
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        #[non_exhaustive]
        pub enum $name {
            $(#[doc = concat!("`", $id, "`")] $variant,)*
        }

        impl $crate::duty::typed::Chosen for $name {
            fn from_id(id: &'static str) -> Option<Self> {
                match id {
                    $($id => Some(Self::$variant),)*
                    _ => None,
                }
            }
        }

        impl $crate::duty::typed::FixedChoice for $name {
            const ALL: &[$crate::duty::Choice] = &[$($crate::duty::Choice::new($id, $label)),*];
        }

        impl From<$name> for $crate::duty::Value {
            fn from(choice: $name) -> Self {
                Self::Choice(<$name as $crate::duty::typed::FixedChoice>::ALL[choice as usize].id)
            }
        }
    )*};
}
pub(crate) use choices;

/// The type of a table of rows, such as the load cases.
#[derive(Debug)]
pub struct Rows;

impl<T> FieldOf<T> {
    const fn new(key: &'static str, label: Text, help: Text, input: Input) -> Self {
        Self { field: Field { key, label, help, input }, value: PhantomData }
    }

    pub(crate) const fn number(key: &'static str, label: Text, help: Text, range: Range) -> Self
    where
        T: Measure,
    {
        assert!(range.dimension as u8 == T::DIMENSION as u8, "the range is of another dimension than the field");
        Self::new(key, label, help, Input::Number(range))
    }

    pub(crate) const fn choice(key: &'static str, label: Text, help: Text) -> Self
    where
        T: FixedChoice,
    {
        Self::new(key, label, help, Input::Choice { choices: Choices::Fixed(T::ALL), default: None })
    }

    /// A choice whose first option is its default.
    pub(crate) const fn switch(key: &'static str, label: Text, help: Text) -> Self
    where
        T: FixedChoice,
    {
        Self::new(key, label, help, Input::Choice { choices: Choices::Fixed(T::ALL), default: Some(T::ALL[0].id) })
    }
}

impl FieldOf<&'static str> {
    /// A choice among the rows of a table.
    pub(crate) const fn listed(key: &'static str, label: Text, help: Text, list: fn() -> Vec<Choice>) -> Self {
        Self::new(key, label, help, Input::Choice { choices: Choices::Listed(list), default: None })
    }
}

impl FieldOf<bool> {
    /// False unless stated.
    pub(crate) const fn flag(key: &'static str, label: Text, help: Text) -> Self {
        Self::new(key, label, help, Input::Flag { default: false })
    }

    pub(crate) const fn ticked(key: &'static str, label: Text, help: Text) -> Self {
        Self::new(key, label, help, Input::Flag { default: true })
    }
}

impl FieldOf<String> {
    pub(crate) const fn text(key: &'static str, label: Text, help: Text, max_chars: usize) -> Self {
        Self::new(key, label, help, Input::Text { max_chars })
    }
}

impl FieldOf<Rows> {
    /// `noun` names one row.
    pub(crate) const fn rows(
        key: &'static str,
        [label, help, noun]: [Text; 3],
        fields: &'static [&'static Field],
        max: usize,
    ) -> Self {
        Self::new(key, label, help, Input::Rows { noun, fields, max })
    }
}

/// Forms, links and lists treat all fields alike.
#[doc(hidden)]
impl<T> Deref for FieldOf<T> {
    type Target = Field;

    fn deref(&self) -> &Field {
        &self.field
    }
}

impl<T> PartialEq<FieldOf<T>> for Field {
    fn eq(&self, other: &FieldOf<T>) -> bool {
        *self == other.field
    }
}

impl<Q: Measure> From<Q> for Value {
    fn from(value: Q) -> Self {
        Self::Number(value.base())
    }
}

impl From<bool> for Value {
    fn from(flag: bool) -> Self {
        Self::Flag(flag)
    }
}

impl From<String> for Value {
    fn from(words: String) -> Self {
        Self::Text(words)
    }
}

impl From<&'static str> for Value {
    fn from(id: &'static str) -> Self {
        Self::Choice(id)
    }
}

/// Each getter falls back on the field's default.
impl Record {
    pub fn number<Q: Measure>(&self, field: &FieldOf<Q>) -> Option<Q> {
        self.base_number(field).map(Q::from_base)
    }

    pub fn choice<C: Chosen>(&self, field: &FieldOf<C>) -> Option<C> {
        self.choice_id(field).and_then(C::from_id)
    }

    pub fn flag(&self, field: &FieldOf<bool>) -> bool {
        match self.get(field) {
            Some(Value::Flag(flag)) => *flag,
            _ => matches!(field.input, Input::Flag { default: true }),
        }
    }

    pub fn rows(&self, field: &FieldOf<Rows>) -> &[Record] {
        self.rows_in(field)
    }

    /// States the value, if there is one.
    pub fn put<T: Into<Value>>(&mut self, field: &'static FieldOf<T>, value: impl Into<Option<T>>) {
        if let Some(value) = value.into() {
            self.set(field, value.into());
        }
    }
}
