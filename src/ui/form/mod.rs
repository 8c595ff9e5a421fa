//! Any form, drawn from the descriptions of its fields.

mod added;
mod choice;
mod control;
mod implied;
mod number;
mod problems;
mod rows;
mod section;

pub(crate) use added::AddedFields;
pub(crate) use control::{FieldControl, Fields};
pub(crate) use problems::Problems;
pub(crate) use section::{FoldedSection, WholeForm};
