//! A spreadsheet into a range's offers or a series' parts, with all that the user should see before saving them.
//!
//! The list reader makes the table. The user may correct its [`Mapping`], and what cannot be told is asked.

mod mapping;
mod offers;
mod series;

pub(crate) use mapping::Mapping;
pub(crate) use offers::{OFFER_COLUMNS, offer_rows, read_offers, with_offers};
pub(crate) use series::{check_series, new_series_id, part_rows, read_factors, read_parts};

use crate::text::{Arg, Text, document::labelled};

/// What was made of a table.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Import<T> {
    /// Each with the number of its row.
    pub items: Vec<(u32, T)>,
    pub findings: Vec<Finding>,
    /// Whether a number such as 1.750 turned up in a column that does not settle it.
    pub has_ambiguous_number: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Finding {
    pub row: Option<u32>,
    pub words: Arg,
    /// Whether nothing may be saved while it stands.
    pub stops: bool,
}

impl Finding {
    fn on(row: Option<u32>, column: Text, cause: impl Into<Arg>, stops: bool) -> Self {
        Self { row, words: labelled(column.into(), cause.into()).into(), stops }
    }
}

/// People write `www.example.com`. Anything else that is no web address stays as it is, to be refused.
pub(crate) fn with_scheme(typed: &str) -> String {
    let host = typed.split(['/', '?', '#']).next().unwrap_or_default();
    let is_label = |label: &str| !label.is_empty() && label.chars().all(|c| c.is_alphanumeric() || c == '-');
    let is_host = host.split('.').all(is_label) && host.to_lowercase().starts_with("www.");
    [if is_host { "https://" } else { "" }, typed].concat()
}
