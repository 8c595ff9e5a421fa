//! Tests of the public API, in one binary so that the library links once.

#[path = "../../codegen/load.rs"]
mod load;
mod support;

mod backstop_cases;
mod backstop_fitting;
mod backstop_rules;
mod catalogue_facts;
mod coupling;
mod drive_train;
mod freewheel;
mod further_fields;
mod links;
mod quantities;
mod slewing_cases;
mod slewing_rules;
mod table_loading;
mod validation;
