//! The styles of an OpenDocument spreadsheet that change what a person sees.

use crate::lists::file::look::{Look, Script};
use crate::lists::file::xml::attribute;
use quick_xml::events::BytesStart;
use std::collections::HashMap;

/// What it leaves unsaid stays as it is around it.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Style {
    is_struck: Option<bool>,
    script: Option<Script>,
    pub hides_sheet: bool,
}

impl Style {
    pub fn over(self, look: Look) -> Look {
        Look { is_struck: self.is_struck.unwrap_or(look.is_struck), script: self.script.unwrap_or(look.script) }
    }
}

#[derive(Default)]
pub struct Styles {
    by_name: HashMap<String, Style>,
    open: Option<(String, Style)>,
}

impl Styles {
    /// The one that an attribute of the element names, if it has that attribute.
    pub fn named(&self, element: &BytesStart, key: &str) -> Option<Style> {
        attribute(element, key).map(|name| self.by_name.get(&name).copied().unwrap_or_default())
    }

    pub fn open(&mut self, name: &str, element: &BytesStart) {
        match (name, &mut self.open) {
            ("style", _) => {
                let parent = self.named(element, "parent-style-name").unwrap_or_default();
                self.open = attribute(element, "name").map(|name| (name, parent));
            }
            ("table-properties", Some((_, style))) => {
                style.hides_sheet = attribute(element, "display").as_deref() == Some("false");
            }
            ("text-properties", Some((_, style))) => {
                let line =
                    attribute(element, "text-line-through-style").or(attribute(element, "text-line-through-type"));
                style.is_struck = line.map(|it| it != "none").or(style.is_struck);
                style.script = attribute(element, "text-position").map(|it| script(&it)).or(style.script);
            }
            _ => {}
        }
    }

    /// Ends a style, and gives the bytes that are kept of it.
    pub fn close(&mut self) -> usize {
        let Some((name, style)) = self.open.take().filter(|(_, style)| *style != Style::default()) else { return 0 };
        let bytes = 4 * size_of::<(String, Style)>() + name.len();
        self.by_name.insert(name, style);
        bytes
    }
}

/// Of a position such as `super 58%` or `-33% 58%`.
fn script(position: &str) -> Script {
    match position.split([' ', '%']).next().unwrap_or_default() {
        "" | "0" => Script::Level,
        height if height == "sub" || height.starts_with('-') => Script::Lowered,
        _ => Script::Raised,
    }
}
