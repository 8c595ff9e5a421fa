//! Which rows are headings, and which column gives which field in which unit.

mod assignment;
mod decimal;
mod doubts;
mod heading;
mod layout;
mod mapping;
mod resemblance;
mod row_units;
mod target;
mod tiers;
mod vocabulary;

pub(super) use decimal::{Decimal, Marks};
pub(super) use doubts::Doubt;
pub(super) use heading::Heading;
pub(super) use layout::Layout;
pub(super) use mapping::{Column, Mapping};
pub(super) use resemblance::Suspicion;
pub(super) use target::{Scale, Target, case_table, fields_of, is_in_view, kinds};
pub(super) use vocabulary::{Fit, is_heading, recognise};
