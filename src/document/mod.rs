//! What leaves the app on paper or as text: the vendors' questionnaires, and the contents of the calculation sheet.

mod changes;
pub(crate) mod contact;
mod enquiry;
mod fitting;
mod inputs;
mod machine_figures;
mod mail;
mod provenance;
#[cfg(feature = "chart")]
pub(crate) mod quotation;
mod request;
mod subject;
mod summary;
#[cfg(test)]
mod tests;

pub(crate) use changes::{Difference, differences, name_of};
pub(crate) use enquiry::{Enquiry, Visitor};
pub(crate) use fitting::Fitting;
pub(crate) use inputs::{as_typed, by_default, joined};
pub(crate) use machine_figures::{conveyor_figures, ring_drive_figures};
pub(crate) use mail::Mail;
pub(crate) use provenance::Provenance;
pub(crate) use request::{Block, Request};
pub(crate) use subject::Subject;
pub(crate) use summary::Summary;
