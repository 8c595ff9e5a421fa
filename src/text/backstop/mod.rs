//! The backstop calculator's words.

pub(crate) mod cautions;
pub(crate) mod facts;
pub(crate) mod fields;
pub(crate) mod method;
