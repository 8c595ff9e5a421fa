//! The vendors' methods: a catalogue and a duty in, an outcome out, and nothing else touched.
//!
//! A vendor's [`Method`] judges one series. It works out a [`Basis`] for the whole duty, then hands it a closure that
//! puts each part before a [`Judge`]. The pick, the status and the reasons follow from the checks in the same way for all.

pub(crate) mod backstop;
mod basis;
mod calculator;
mod catalogue_facts;
mod check;
pub(crate) mod comparison;
pub(crate) mod conveyor;
mod coverage;
mod detail;
pub(crate) mod drive_train;
mod explain;
pub(crate) mod headroom;
mod judge;
pub(crate) mod later;
pub(crate) mod load_builder;
pub(crate) mod motor;
pub(crate) mod omissions;
mod outcome;
mod own_values;
mod part_search;
mod parts;
#[cfg(test)]
mod properties;
pub(crate) mod ranking;
pub(crate) mod replacement;
pub(crate) mod seat;
mod step;
mod vendor;
pub(crate) mod vendors;

pub(crate) use basis::{Basis, Order};
pub(crate) use calculator::{all_series, describe, kinds_of, select, select_series, series_of};
pub(crate) use check::{Bound, Check, Criterion, Rule, Span};
pub(crate) use coverage::{Coverage, concerns};
pub(crate) use detail::{Detail, Fact, FactGroup};
pub(crate) use explain::nearest;
pub(crate) use judge::{Depth, Judge};
pub(crate) use outcome::{Candidate, Level, Note, Outcome, Series};
pub use outcome::{Status, Verdict};
pub(crate) use part_search::Found;
pub(crate) use parts::{find_any_parts, find_parts, named_in, search_parts};
pub(crate) use step::{Source, Step};
pub(crate) use vendor::{Lever, Method, Vendor, as_built, general_facts, questionnaire_for, title_of};
