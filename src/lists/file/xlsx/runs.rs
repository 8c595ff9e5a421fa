//! The texts of cells, which may have several runs, each with a font of its own.

use crate::lists::file::limits::Usage;
use crate::lists::file::look::{Look, Script, Texts};
use crate::lists::file::xml::{Visitor, attribute};
use crate::text::Message;
use quick_xml::events::BytesStart;
use std::borrow::Cow;

/// Reads the table that most workbooks keep their texts in.
pub struct Table<'a> {
    pub texts: Texts,
    pub runs: Runs,
    pub usage: &'a mut Usage,
}

impl Visitor for Table<'_> {
    fn open(&mut self, name: &str, element: &BytesStart) -> Result<(), Message> {
        self.runs.open(name, element);
        if name == "t" && self.runs.in_run { self.texts.start_run(self.runs.look, self.usage) } else { Ok(()) }
    }

    fn text(&mut self, text: &str) -> Result<(), Message> {
        if self.runs.is_shown() { self.texts.push(&unescaped(text), self.usage) } else { Ok(()) }
    }

    fn close(&mut self, name: &str) -> Result<(), Message> {
        self.runs.close(name);
        if name == "si" { self.texts.end_text(self.usage) } else { Ok(()) }
    }
}

/// Where a reader stands in a text. A guide to its pronunciation is no part of it.
#[derive(Default)]
pub struct Runs {
    in_run: bool,
    in_text: bool,
    in_guide: bool,
    /// A run with no font has the cell's.
    pub look: Option<Look>,
}

impl Runs {
    pub fn open(&mut self, name: &str, element: &BytesStart) {
        match (name, &mut self.look) {
            ("t", _) => self.in_text = true,
            ("r", _) => self.in_run = true,
            ("rPh", _) => self.in_guide = true,
            ("rPr", look) => *look = Some(Look::default()),
            (_, Some(look)) => restyle(look, name, element),
            _ => {}
        }
    }

    pub fn close(&mut self, name: &str) {
        match name {
            "t" => self.in_text = false,
            "r" => (self.in_run, self.look) = (false, None),
            "rPh" => self.in_guide = false,
            _ => {}
        }
    }

    pub fn is_shown(&self) -> bool {
        self.in_text && !self.in_guide
    }
}

/// Applies one property of a font.
pub fn restyle(look: &mut Look, name: &str, element: &BytesStart) {
    match name {
        "strike" => look.is_struck = !matches!(attribute(element, "val").as_deref(), Some("0" | "false")),
        "vertAlign" => {
            look.script = match attribute(element, "val").as_deref() {
                Some("superscript") => Script::Raised,
                Some("subscript") => Script::Lowered,
                _ => Script::Level,
            }
        }
        _ => {}
    }
}

/// Restores the characters that Excel writes as `_x000D_`.
pub fn unescaped(text: &str) -> Cow<'_, str> {
    if text.as_bytes().contains(&b'_') { Cow::Owned(restore(text)) } else { Cow::Borrowed(text) }
}

#[inline(never)]
fn restore(mut rest: &str) -> String {
    let mut restored = String::new();
    while let Some((before, after)) = rest.split_once("_x") {
        restored.push_str(before);
        let digits = after.get(..5).and_then(|it| it.strip_suffix('_')).filter(|it| !it.starts_with('+'));
        match digits.and_then(|digits| char::from_u32(u32::from_str_radix(digits, 16).ok()?)) {
            Some(character) => {
                restored.push(character);
                rest = &after[5..];
            }
            None => {
                restored.push_str("_x");
                rest = after;
            }
        }
    }
    restored + rest
}
