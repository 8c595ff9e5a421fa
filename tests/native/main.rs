//! Tests of the public API, in one binary so that the library links once.

#[path = "../../codegen/wording/mod.rs"]
mod codegen_wording;
mod support;

mod backstop_cases;
mod backstop_fitting;
mod backstop_rules;
mod catalogue_facts;
mod coupling;
mod drive_train;
mod freewheel;
mod languages;
mod layers;
mod links;
mod quantities;
mod questionnaire_fields;
mod ranking;
mod shaft_and_key;
mod slewing_cases;
mod slewing_rules;
mod stated_facts;
mod validation;
mod warnings;
mod wording;
mod worked_cases;
