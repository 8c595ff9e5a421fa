//! What a shop's visitor asks for: a part, its conditions and the duty, as text and as a link that opens the message.

use super::Subject;
use super::mail::{ESCAPED, LONGEST_LINK};
use super::request::{lines, push_indented};
use crate::duty::Draft;
use crate::project::{Channel, Destination};
use crate::range::is_email;
use crate::text::{Arg, Message, document as text};
use crate::units::Format;
use percent_encoding::utf8_percent_encode;

/// Web servers commonly refuse an address of 8 kB.
const LONGEST_WEB_LINK: usize = 7000;
const LEAST_PHONE_DIGITS: usize = 7;

#[derive(Clone, PartialEq)]
pub(crate) struct Enquiry {
    subject: Message,
    series: &'static str,
    part: &'static str,
    /// The part with its verdict, then what else is to be said of it.
    selection: Vec<Arg>,
    calculator: Arg,
    duty: Vec<Arg>,
    /// Opens the calculation.
    link: String,
}

#[derive(Clone, Default, PartialEq)]
pub(crate) struct Visitor {
    pub name: String,
    pub reply: String,
}

/// A link that opens the message.
#[derive(Clone, PartialEq)]
pub(crate) struct Opening {
    pub link: String,
    /// If not, the message has a place to paste the request into.
    pub is_whole: bool,
}

impl Visitor {
    pub fn has_name(&self) -> bool {
        !self.name.trim().is_empty()
    }

    pub fn can_be_answered(&self) -> bool {
        let digits = self.reply.chars().filter(char::is_ascii_digit).count();
        digits >= LEAST_PHONE_DIGITS || self.reply.split([' ', ',', ';', '<', '>']).any(is_email)
    }
}

impl Enquiry {
    /// `draft` is the duty as typed, which for a drive train's position is the train's.
    pub fn new(subject: Subject, remarks: Vec<Arg>, draft: &Draft, link: String) -> Self {
        let stated = lines(draft, draft.form.fields().filter(|field| draft.states(field)).collect());
        let duty = stated.into_iter().filter_map(|line| Some(text::labelled(line.label, line.answer?).into()));
        Self {
            subject: text::subject(subject.name().unwrap_or_default().into()),
            series: subject.series.table.id(),
            part: subject.part.map_or("", |part| part.name()),
            selection: std::iter::once(subject.headline().into()).chain(remarks).collect(),
            calculator: draft.form.title.into(),
            duty: duty.collect(),
            link,
        }
    }

    pub fn text(&self, visitor: &Visitor, format: Format) -> String {
        self.write(visitor, &self.duty, format)
    }

    /// A message that is too long leaves the duty to its link. It never goes without the part's conditions.
    pub fn opening(&self, to: &Destination, visitor: &Visitor, format: Format) -> Opening {
        let longest = if to.channel == Channel::Email { LONGEST_LINK } else { LONGEST_WEB_LINK };
        let link = |message: &str| self.link_with(message, to, visitor, format);
        let mut links = [&self.duty[..], &[]].into_iter().map(|duty| link(&self.write(visitor, duty, format)));
        let fitting = links.find(|link| link.len() <= longest);
        Opening {
            is_whole: fitting.is_some(),
            link: fitting.unwrap_or_else(|| link(text::PASTE_HERE.get(format.locale))),
        }
    }

    fn write(&self, visitor: &Visitor, duty: &[Arg], format: Format) -> String {
        let typed = [(text::PERSON, &visitor.name), (text::REPLY_TO, &visitor.reply)];
        let contact =
            typed.map(|(label, typed)| Arg::from(text::labelled(label.into(), typed.trim().to_owned().into())));
        let mut message = [text::PLEASE_QUOTE.get(format.locale), "\n"].concat();
        for (heading, lines) in [
            (text::SELECTION.into(), &self.selection[..]),
            (self.calculator.clone(), duty),
            (text::CONTACT.into(), &contact[..]),
            (text::CALCULATION.into(), &[self.link.clone().into()][..]),
        ] {
            if !lines.is_empty() {
                message.extend(["\n", &heading.render(format), "\n"]);
                lines.iter().for_each(|line| push_indented(&mut message, line, format));
            }
        }
        message
    }

    fn link_with(&self, message: &str, to: &Destination, visitor: &Visitor, format: Format) -> String {
        match to.channel {
            Channel::Email => {
                let (subject, body) = (self.subject.render(format), message.replace('\n', "\r\n"));
                with_query(&["mailto:", &to.address].concat(), &[("subject", &subject), ("body", &body)])
            }
            Channel::WhatsApp => {
                let digits: String = to.address.chars().filter(char::is_ascii_digit).collect();
                with_query(&["https://wa.me/", &digits].concat(), &[("text", message)])
            }
            Channel::Form => {
                let (name, reply) = (visitor.name.trim(), visitor.reply.trim());
                let pairs = [("name", name), ("reply", reply), ("series", self.series), ("part", self.part)];
                with_query(&to.address, &[&pairs[..], &[("message", message)]].concat())
            }
        }
    }
}

/// The address keeps its own query and fragment.
fn with_query(address: &str, pairs: &[(&str, &str)]) -> String {
    let (page, fragment) = address.split_at(address.find('#').unwrap_or(address.len()));
    let mut link = page.to_owned();
    for (key, value) in pairs {
        link.extend([if link.contains('?') { "&" } else { "?" }, key, "="]);
        link.extend(utf8_percent_encode(value, ESCAPED));
    }
    link + fragment
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::catalog::Catalog;
    use crate::duty::Kind;
    use crate::project::Link;
    use crate::select::{Depth, select_series};

    fn sent(channel: Channel, address: &str, condition: &str) -> Opening {
        let link = Link::parse("#/backstop?power_kw=150&speed_rpm=55&stall_torque_percent=200");
        let draft = link.draft(Kind::Backstop.form(), Format::default());
        let (duty, table) = (draft.duty().unwrap(), Catalog::built_in().find_series("marland-abc").unwrap());
        let series = select_series(&duty, table, Depth::Full);
        let subject = Subject::new(&duty, &series, table.find("ABC-900"));
        let enquiry =
            Enquiry::new(subject, vec![condition.to_owned().into()], &draft, "https://example.com/#/a".into());
        let visitor = Visitor { name: "A&bcc=b\nContact".into(), reply: "a@example.com".into() };
        enquiry.opening(&channel.to(address).unwrap(), &visitor, Format::default())
    }

    #[test]
    fn each_channel_gets_the_part_its_verdict_the_duty_and_a_link() {
        for (channel, address, start, key) in [
            (Channel::Email, "sales@example.com", "mailto:sales@example.com?subject=", "body"),
            (Channel::WhatsApp, "+55 11 90000-0000", "https://wa.me/5511900000000?text=", "text"),
            (Channel::Form, "https://example.com/q?id=7", "https://example.com/q?id=7&name=A%26bcc", "message"),
        ] {
            let Opening { link, is_whole } = sent(channel, address, "Too weak.");
            assert!(is_whole && link.starts_with(start), "{link}");
            let query = Link::parse(&link);
            let message = query.get(key).unwrap().replace('\r', "");
            for line in ["ABC-900: DOES NOT FIT", "Too weak.", "150 kW", "A&bcc=b\n    Contact", "example.com/#/a"] {
                assert!(message.contains(line), "{line} in {message}");
            }
            assert_eq!(query.get("bcc"), None);
        }
        assert!(sent(Channel::Form, "https://example.com/#quote", "").link.ends_with("%0A#quote"));
    }

    #[test]
    fn a_long_mail_drops_the_duty_before_it_asks_to_be_pasted() {
        let mail = |length| sent(Channel::Email, "sales@example.com", &"x".repeat(length));
        let room = LONGEST_LINK - mail(1).link.len() + 1;
        assert!(mail(room).link.contains("150%20kW"));
        assert!(mail(room + 1).is_whole && !mail(room + 1).link.contains("150%20kW"));
        assert!(!mail(LONGEST_LINK).is_whole && mail(LONGEST_LINK).link.contains("Paste"));
    }
}
