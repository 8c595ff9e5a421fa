//! The slewing-ring calculator's words.

pub(crate) mod facts;
pub(crate) mod fields;
pub(crate) mod figures;
pub(crate) mod method;
pub(crate) mod tools;
