//! Sheets that are no equipment list, as they cross between a page and the list worker.

use crate::units::{Locale, plain_number};
use serde::{Deserialize, Serialize};

/// The key of the column that names the part.
pub(crate) const PART: &str = "part";

/// One that was read.
#[derive(Clone, Debug, PartialEq, Deserialize, Serialize)]
pub(crate) struct Table {
    /// Empty for a text file.
    pub name: String,
    pub columns: Vec<Column>,
    /// Those under the headings, each with its number in the sheet and a cell for each column.
    pub rows: Vec<(u32, Vec<Cell>)>,
}

#[derive(Clone, Debug, PartialEq, Deserialize, Serialize)]
pub(crate) struct Column {
    pub heading: String,
    /// The member of a part or an offer that the heading names, if any.
    pub key: String,
    /// What the heading adds to that, such as `kN·m` or `BRL`.
    pub unit: String,
    /// None unless its own numbers show it.
    pub decimal_mark: Option<char>,
}

#[derive(Clone, Debug, PartialEq, Deserialize, Serialize)]
pub(crate) enum Cell {
    Text(String),
    /// With the label that its format gives it, if any.
    Number(f64, String),
    /// A date, an error or a percentage, which is never taken for a number.
    Other(String),
}

/// A cell of one that is to be written.
#[derive(Clone, Debug, PartialEq, Deserialize, Serialize)]
pub(crate) enum Value {
    /// Alone in its row, it runs across the sheet.
    Text(String),
    Strong(String),
    /// Of a column.
    Heading(String),
    Number(f64),
    /// With the decimals of its currency.
    Money(f64, usize),
}

impl Cell {
    /// A dash is as good as a blank.
    pub fn text(&self) -> String {
        match self {
            Self::Text(text) if text.chars().all(|c| "-–—".contains(c)) => String::new(),
            Self::Text(text) | Self::Other(text) => text.clone(),
            Self::Number(number, label) => [&plain_number(*number, 15, Locale::En), " ", label].concat().trim().into(),
        }
    }
}

impl Value {
    pub fn text(text: &str) -> Self {
        Self::Text(text.to_owned())
    }
}
