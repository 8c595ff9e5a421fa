//! What outlives a visit: links.

mod link;

pub(crate) use link::Link;
