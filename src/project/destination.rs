//! Where a visitor's request for a quote goes.

use crate::range::{Company, is_email, is_web_address};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Channel {
    Email,
    WhatsApp,
    /// A page of the shop's own.
    Form,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Destination {
    pub channel: Channel,
    pub address: String,
}

impl Channel {
    pub const ALL: [Self; 3] = [Self::Email, Self::WhatsApp, Self::Form];

    /// The element's attribute, and the builder's setting.
    pub fn attribute(self) -> &'static str {
        match self {
            Self::Email => "quote-email",
            Self::WhatsApp => "quote-whatsapp",
            Self::Form => "quote-url",
        }
    }

    /// Where a company takes such requests. Its site is no form.
    pub fn of(self, company: &Company) -> Option<Destination> {
        match self {
            Self::Email => self.to(&company.email),
            Self::WhatsApp => self.to(&company.whatsapp),
            Self::Form => None,
        }
    }

    /// For what a person types. Eleven bare digits may as well be a Brazilian mobile without its country code.
    pub fn is_sure_to_reach(self, typed: &str) -> bool {
        let is_unclear = self == Self::WhatsApp && !typed.contains('+') && typed.trim().len() == 11;
        self.to(typed).is_some() && !is_unclear
    }

    /// None unless a request could arrive there.
    pub fn to(self, address: &str) -> Option<Destination> {
        let address = address.trim();
        let is_valid = match self {
            Self::Email => is_email(address),
            Self::WhatsApp => is_international(address),
            Self::Form => is_web_address(address),
        };
        is_valid.then(|| Destination { channel: self, address: address.to_owned() })
    }
}

/// A number without its country code would reach a stranger abroad. Bare digits are how WhatsApp's links write one.
fn is_international(text: &str) -> bool {
    let digits: Vec<_> = text.chars().filter(char::is_ascii_digit).collect();
    let has_country = match text.strip_prefix('+') {
        Some(rest) => rest.chars().all(|c| c.is_ascii_digit() || " -.()".contains(c)),
        None => digits.len() == text.len() && digits.len() >= 11,
    };
    has_country && (8..=15).contains(&digits.len()) && digits[0] != '0'
}

#[cfg(test)]
mod tests {
    use super::Channel::*;

    #[test]
    fn only_an_address_that_a_request_could_reach_is_a_destination() {
        for (channel, good, bad) in [
            (Email, &[" a.b+c@example.com.br "][..], &["", "a@b", "a@b.", "@b.c", "a@b.c?cc=d@e.f", "a@b.c,d@e.f"][..]),
            (
                WhatsApp,
                &["+55 (11) 90000-0000", "5511900000000"],
                &["", "+", "(11) 90000-0000", "011900000000", "+55 x"],
            ),
            (
                Form,
                &["HTTPS://example.com", "http://example.com:8/a?b#c"],
                &["https://", "https:///a", "/a", "data://a"],
            ),
        ] {
            good.iter().for_each(|address| assert_eq!(channel.to(address).unwrap().address, address.trim()));
            bad.iter().for_each(|address| assert_eq!(channel.to(address), None, "{address}"));
        }
        let typed = ["51987654321", "+51987654321", "5551987654321"];
        assert_eq!(typed.map(|it| WhatsApp.is_sure_to_reach(it)), [false, true, true]);
    }
}
