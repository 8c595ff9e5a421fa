//! The coupling calculator's words.

pub(crate) mod facts;
pub(crate) mod fields;
pub(crate) mod method;
