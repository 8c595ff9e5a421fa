//! The texts of cells, which most workbooks keep in one table.

use super::xml::{Visitor, walk};
use crate::lists::file::archive::Archive;
use crate::text::Message;
use quick_xml::events::BytesStart;
use std::borrow::Cow;

#[derive(Default)]
pub struct Strings {
    joined: String,
    ends: Vec<u32>,
    runs: Runs,
}

impl Strings {
    pub fn read(archive: &mut Archive, path: &str) -> Result<Self, Message> {
        let mut strings = Self::default();
        walk(archive, path, &mut strings)?;
        Ok(strings)
    }

    pub fn get(&self, index: usize) -> Option<&str> {
        let end = *self.ends.get(index)?;
        let start = index.checked_sub(1).map_or(0, |before| self.ends[before]);
        Some(&self.joined[start as usize..end as usize])
    }
}

impl Visitor for Strings {
    fn open(&mut self, name: &str, _element: &BytesStart) -> Result<(), Message> {
        self.runs.pass(name, true);
        Ok(())
    }

    fn text(&mut self, text: &str) {
        if self.runs.is_shown() {
            self.joined.push_str(text);
        }
    }

    fn close(&mut self, name: &str) -> Result<(), Message> {
        self.runs.pass(name, false);
        if name == "si" {
            self.ends.push(self.joined.len() as u32);
        }
        Ok(())
    }
}

/// Where a reader stands in a text. It may have several runs, and a guide to its pronunciation that is no part of it.
#[derive(Default)]
pub struct Runs {
    in_run: bool,
    in_guide: bool,
}

impl Runs {
    pub fn pass(&mut self, name: &str, entering: bool) {
        match name {
            "t" => self.in_run = entering,
            "rPh" => self.in_guide = entering,
            _ => {}
        }
    }

    pub fn is_shown(&self) -> bool {
        self.in_run && !self.in_guide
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
