//! A sentence kept as data until the language and units are known.

use super::Text;
use crate::units::{Format, Measure, Quantity};

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Message {
    template: &'static Template,
    arguments: Box<[Arg]>,
}

#[derive(Debug, PartialEq)]
pub(super) struct Template {
    pub code: &'static str,
    /// With each argument's position in braces.
    pub wording: Text,
}

/// Anything that can be shown: a message's argument, a label or a table cell.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Arg {
    Quantity(Quantity),
    /// With more digits: a bore to order by, or a value that only just misses its limit.
    Exact(Quantity),
    Text(Text),
    /// The user's own words, or a name built at run time.
    Verbatim(String),
    Message(Message),
    List(Vec<Arg>),
    /// Whole sentences, one after another.
    Sentences(Vec<Arg>),
}

impl Message {
    #[inline(never)]
    pub(super) fn new<const COUNT: usize>(template: &'static Template, arguments: [Arg; COUNT]) -> Self {
        Self { template, arguments: Box::new(arguments) }
    }

    /// The name that programs know the message by.
    pub fn code(&self) -> String {
        self.template.code.to_owned()
    }

    pub fn render(&self, format: Format) -> String {
        let mut pieces = self.template.wording.get(format.locale).split('{');
        let mut sentence = pieces.next().unwrap_or_default().to_owned();
        for (position, rest) in pieces.filter_map(|piece| piece.split_once('}')) {
            if let Some(argument) = position.parse().ok().and_then(|at: usize| self.arguments.get(at)) {
                sentence.push_str(&argument.render(format));
            }
            sentence.push_str(rest);
        }
        sentence
    }
}

impl Arg {
    pub fn render(&self, format: Format) -> String {
        match self {
            Self::Quantity(quantity) => format.quantity(*quantity),
            Self::Exact(quantity) => format.exact(*quantity),
            Self::Text(text) => text.get(format.locale).to_owned(),
            Self::Verbatim(text) => text.clone(),
            Self::Message(message) => message.render(format),
            Self::Sentences(items) => items.iter().map(|item| item.render(format)).collect::<Vec<_>>().join(" "),
            Self::List(items) => {
                // Commas would run into the marks of the numbers themselves.
                let has_numbers = items.iter().any(|item| matches!(item, Self::Quantity(_) | Self::Exact(_)));
                let items: Vec<_> = items.iter().map(|item| item.render(format)).collect();
                items.join(if has_numbers { "; " } else { ", " })
            }
        }
    }
}

impl From<Quantity> for Arg {
    fn from(quantity: Quantity) -> Self {
        Self::Quantity(quantity)
    }
}

impl<Q: Measure> From<Q> for Arg {
    fn from(value: Q) -> Self {
        Self::Quantity(value.into())
    }
}

impl From<usize> for Arg {
    fn from(count: usize) -> Self {
        Self::from(count as f64)
    }
}

impl From<Text> for Arg {
    fn from(text: Text) -> Self {
        Self::Text(text)
    }
}

impl From<&'static str> for Arg {
    fn from(name: &'static str) -> Self {
        Self::Text(Text::same(name))
    }
}

impl From<String> for Arg {
    fn from(text: String) -> Self {
        Self::Verbatim(text)
    }
}

impl From<Message> for Arg {
    fn from(message: Message) -> Self {
        Self::Message(message)
    }
}

impl<T: Into<Arg>> From<Vec<T>> for Arg {
    fn from(items: Vec<T>) -> Self {
        Self::List(items.into_iter().map(Into::into).collect())
    }
}
