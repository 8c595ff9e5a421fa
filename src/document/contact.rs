//! Contact details and the firm's as they are kept on the device: a version, then the query of a link.

use crate::duty::{Draft, Form};
use crate::project::Link;
use crate::units::Format;

const VERSION: u32 = 1;

pub(crate) fn write(contact: &Draft) -> String {
    let link = Link { route: VERSION.to_string(), pairs: contact.to_pairs() };
    link.fragment().trim_start_matches("#/").to_owned()
}

/// None if a newer version wrote it, which must not be overwritten. Of a damaged text, what can be read is kept.
pub(crate) fn read(form: &'static Form, stored: &str, format: Format) -> Option<Draft> {
    let link = Link::parse(stored);
    let mut contact = link.draft(form, format);
    contact.dismiss_strays();
    (link.route.parse().unwrap_or(VERSION) <= VERSION).then_some(contact)
}
