//! Tests of the public API, in one binary so that the library links once.

#[path = "../../codegen/load.rs"]
mod load;
mod support;

mod backstop_cases;
mod backstop_fitting;
mod backstop_rules;
mod coupling;
mod drive_train;
mod freewheel;
mod links;
mod quantities;
mod table_loading;
mod validation;
