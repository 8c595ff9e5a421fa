//! Keeps the projects in a storage that other tabs write too, and that may refuse or hold something unreadable.
//!
//! A change is made to what is stored at that moment, never to an earlier copy. Changes that cannot be stored wait,
//! and are shown on top of whatever is. The storage has no lock, so two tabs can still write from the same text: the one
//! that hears of it joins the two writes.

use super::{Change, Contents, File, Library, Unreadable, read_file};
use crate::duty::Json;

/// The browser's storage and its JSON.
pub(crate) trait Shelf {
    /// Empty if nothing is stored; none if the storage is blocked.
    fn read(&self) -> Option<String>;
    /// The text that was stored; none if it was refused.
    fn write(&self, file: &File) -> Option<String>;
    fn parse(&self, text: &str) -> Option<Json>;
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Trouble {
    Blocked,
    Full,
    /// What is stored is left as it is.
    Unreadable(Unreadable),
}

#[derive(Default)]
pub(crate) struct Store {
    /// What is stored, with the waiting changes made.
    pub library: Library,
    pub trouble: Option<Trouble>,
    waiting: Vec<Change>,
    /// The stored text that `library` rests on, which need not be parsed again.
    seen: Option<String>,
    /// The text that this tab last wrote over, and the changes it made, until another tab writes.
    last_write: Option<(String, Vec<Change>)>,
}

impl Store {
    pub fn change(&mut self, shelf: &dyn Shelf, changes: Vec<Change>) {
        changes.iter().for_each(|change| self.library.apply(change));
        self.waiting.extend(changes);
        self.sync(shelf);
    }

    /// Takes in what is stored now, and stores the waiting changes if it can.
    pub fn sync(&mut self, shelf: &dyn Shelf) {
        self.trouble = self.load(shelf).and_then(|()| self.save(shelf)).err();
    }

    /// Another tab changed the text from `before` to `after`. If this tab's last write also started from `before`, one of
    /// the two is lost, so this tab's changes are made again on the other's.
    pub fn hear(&mut self, shelf: &dyn Shelf, before: &str, after: String) {
        let Some((_, mut changes)) = self.last_write.take_if(|(base, _)| base == before) else {
            return self.sync(shelf);
        };
        changes.append(&mut self.waiting);
        self.waiting = changes;
        if shelf.read() == self.seen && self.rest_on(shelf, after).is_ok() {
            self.trouble = self.save(shelf).err();
        } else {
            self.sync(shelf);
        }
        // Once only, or two tabs that disagree could take turns for ever.
        self.last_write = None;
    }

    pub fn has_unsaved(&self) -> bool {
        !self.waiting.is_empty()
    }

    fn load(&mut self, shelf: &dyn Shelf) -> Result<(), Trouble> {
        let text = shelf.read().ok_or(Trouble::Blocked)?;
        if self.seen.as_ref() == Some(&text) { Ok(()) } else { self.rest_on(shelf, text) }
    }

    fn rest_on(&mut self, shelf: &dyn Shelf, text: String) -> Result<(), Trouble> {
        self.last_write = None;
        let stored = if text.is_empty() {
            Ok(Vec::new())
        } else {
            read_file(shelf.parse(&text).as_ref()).and_then(Contents::whole)
        };
        self.library.projects = stored.map_err(Trouble::Unreadable)?;
        self.waiting.iter().for_each(|change| self.library.apply(change));
        self.seen = Some(text);
        Ok(())
    }

    fn save(&mut self, shelf: &dyn Shelf) -> Result<(), Trouble> {
        if self.has_unsaved() {
            let written = shelf.write(&File::of(&self.library.projects)).ok_or(Trouble::Full)?;
            self.last_write = self.seen.replace(written).zip(Some(std::mem::take(&mut self.waiting)));
        }
        Ok(())
    }
}
