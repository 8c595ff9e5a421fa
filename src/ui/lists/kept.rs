//! The last few lists and their answers, on this device. The index is in `localStorage`, and each list's content on the shelf.

use crate::js::to_json;
use crate::list_messages::{Memory, Source};
use crate::text::screen::lists as text;
use crate::ui::browser::shelf;
use crate::ui::prelude::*;
use js_sys::JSON;
use js_sys::futures::spawn_local;
use serde::{Deserialize, Serialize};
use wasm_bindgen::JsValue;

const KEY: &str = "shaftwise.lists";
const MOST_KEPT: usize = 5;
/// In place of an id, in a tab that has closed its list.
const NONE_OPEN: &str = "-";

#[derive(Clone, PartialEq, Deserialize, Serialize)]
pub(super) struct KeptList {
    /// Also the key of its content.
    pub id: String,
    pub origin: Origin,
    /// Of the file, if it is one.
    pub name: String,
    pub memory: Memory,
}

#[derive(Clone, Copy, PartialEq, Deserialize, Serialize)]
#[serde(rename_all = "lowercase")]
pub(super) enum Origin {
    File,
    Pasted,
    Example,
}

impl KeptList {
    pub fn new(origin: Origin, name: String) -> Self {
        let id = ["list.", &((js_sys::Math::random() * 1e15) as u64).to_string()].concat();
        Self { id, origin, name, memory: Memory::default() }
    }

    pub fn title(&self) -> Arg {
        match self.origin {
            Origin::File => self.name.clone().into(),
            Origin::Pasted => text::PASTED.into(),
            Origin::Example => text::EXAMPLE.into(),
        }
    }

    /// `content` is the text of pasted rows, or the bytes of a file.
    pub fn source(&self, content: &JsValue) -> Source {
        match self.origin {
            Origin::File => Source::File { name: self.name.clone() },
            Origin::Pasted => Source::Pasted(content.as_string().unwrap_or_default()),
            Origin::Example => Source::Example,
        }
    }

    /// A new copy of a file takes the place of the old one, but not while the old one's answers are on offer.
    fn replaces(&self, old: &Self) -> bool {
        let is_answered_anew = !self.memory.answers.is_empty() && old.memory.suits(&self.memory);
        (self.origin, &self.name) == (old.origin, &old.name) && (old.memory.answers.is_empty() || is_answered_anew)
    }
}

#[derive(Clone, Default, PartialEq, Deserialize, Serialize)]
pub(super) struct Kept {
    /// The id of the list that was open last.
    open: String,
    /// The latest first.
    pub lists: Vec<KeptList>,
}

/// Each change starts from what is stored, since another tab may have made one.
impl Kept {
    pub fn read() -> Self {
        let text = browser::storage().and_then(|storage| storage.get_item(KEY).ok()?);
        text.and_then(|text| serde_wasm_bindgen::from_value(JSON::parse(&text).ok()?).ok()).unwrap_or_default()
    }

    /// This tab's own, or in a new tab the device's.
    pub fn left_open(&self) -> Option<KeptList> {
        let id = browser::tab_item(KEY).unwrap_or_else(|| self.open.clone());
        self.lists.iter().find(|list| list.id == id).cloned()
    }

    /// Makes `list` the open one. None if the storage is blocked or full.
    pub fn remember(list: &KeptList) -> Option<Self> {
        let mut lists = Self::read().lists;
        lists.retain(|old| old.id != list.id);
        let (mut dropped, mut lists): (Vec<_>, Vec<_>) = lists.into_iter().partition(|old| list.replaces(old));
        lists.insert(0, list.clone());
        dropped.append(&mut lists.split_off(lists.len().min(MOST_KEPT)));
        browser::set_tab_item(KEY, &list.id);
        let kept = Self { open: list.id.clone(), lists }.write()?;
        dropped.into_iter().for_each(|old| discard(old.id));
        Some(kept)
    }

    pub fn close() {
        browser::set_tab_item(KEY, NONE_OPEN);
        Self { open: String::new(), ..Self::read() }.write();
    }

    pub fn forget(id: String) {
        let mut kept = Self::read();
        kept.lists.retain(|list| list.id != id);
        kept.write();
        discard(id);
    }

    fn write(self) -> Option<Self> {
        browser::storage()?.set_item(KEY, &to_json(&self)?).ok()?;
        Some(self)
    }
}

fn discard(id: String) {
    spawn_local(async move { shelf::delete(&id).await });
}
