//! The CSS that changes what a person sees in a cell, in an element's own style or in the rule of its class.

use super::tokens::Tag;
use crate::lists::file::limits::Usage;
use crate::lists::file::look::{Look, Script};
use crate::text::Message;
use std::collections::HashMap;

#[derive(Clone, Copy, Default, PartialEq)]
pub struct Style {
    pub look: Look,
    pub is_hidden: bool,
}

impl Style {
    fn with(self, other: Self) -> Self {
        let script = if other.look.script == Script::Level { self.look.script } else { other.look.script };
        let look = Look { is_struck: self.look.is_struck || other.look.is_struck, script };
        Self { look, is_hidden: self.is_hidden || other.is_hidden }
    }

    fn declared(declarations: &str) -> Self {
        let mut style = Self::default();
        for (property, value) in declarations.split(';').filter_map(|it| it.split_once(':')) {
            let value = value.trim().to_ascii_lowercase();
            match property.trim().to_ascii_lowercase().as_str() {
                "text-decoration" | "text-decoration-line" => style.look.is_struck = value.contains("line-through"),
                "vertical-align" if value == "super" => style.look.script = Script::Raised,
                "vertical-align" if value == "sub" => style.look.script = Script::Lowered,
                "display" => style.is_hidden = value.starts_with("none"),
                _ => {}
            }
        }
        style
    }
}

#[derive(Default)]
pub struct Classes(HashMap<String, Style>);

impl Classes {
    pub fn add(&mut self, rules: &str, usage: &mut Usage) -> Result<(), Message> {
        for (selectors, declarations) in rules.split('}').filter_map(|rule| rule.split_once('{')) {
            // A rule inside `@media` is for paper or a phone.
            let style = if declarations.contains('{') { Style::default() } else { Style::declared(declarations) };
            let classes = selectors.split(',').filter_map(|selector| selector.trim().rsplit_once('.'));
            for (_, class) in classes.filter(|_| style != Style::default()) {
                usage.add_entry(4 * size_of::<(String, Style)>() + class.len())?;
                self.0.insert(class.to_owned(), style);
            }
        }
        Ok(())
    }

    /// The style inside an element, where `outer` holds around it.
    pub fn inside(&self, name: &str, tag: Tag, outer: Style) -> Style {
        let (classes, own) = (tag.get("class").unwrap_or_default(), tag.get("style").unwrap_or_default());
        let named = classes.split_whitespace().filter_map(|class| self.0.get(class).copied());
        let of_tag = Style { look: Look::default().within(name), is_hidden: tag.get("hidden").is_some() };
        named.chain([of_tag, Style::declared(&own)]).fold(outer, Style::with)
    }
}
