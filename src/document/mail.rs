//! A request as an e-mail draft. It has no recipient: the user knows whom they buy from.

use super::Request;
use crate::text::document as text;
use crate::units::Format;
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, utf8_percent_encode};

/// Some mail programs cut a longer link short without a word.
pub(super) const LONGEST_LINK: usize = 2000;
pub(super) const ESCAPED: &AsciiSet =
    &NON_ALPHANUMERIC.remove(b'-').remove(b'.').remove(b':').remove(b'(').remove(b')');

#[derive(PartialEq)]
pub(crate) struct Mail {
    pub link: String,
    /// Whether it holds every answer. If not, the draft holds only a place to paste the request into.
    pub is_whole: bool,
}

impl Mail {
    /// The subject holds none of the user's text, and the body is escaped, so neither can add a header.
    pub fn of(request: &Request, format: Format) -> Self {
        let link = |body: &str| {
            let mut link = String::from("mailto:?subject=");
            link.extend(utf8_percent_encode(&request.subject.render(format), ESCAPED).chain(["&body="]));
            link.extend(utf8_percent_encode(&body.replace('\n', "\r\n"), ESCAPED));
            link
        };
        let bodies = [request.text(format), request.short_text(format)];
        let fitting = bodies.iter().map(|body| link(body)).find(|link| link.len() <= LONGEST_LINK);
        let is_whole = fitting.is_some();
        Self { link: fitting.unwrap_or_else(|| link(text::PASTE_HERE.get(format.locale))), is_whole }
    }
}
