//! Keeps the projects in a storage that other tabs write too, and that may refuse or hold something unreadable.
//!
//! A change is made to what is stored at that moment, never to an earlier copy. Changes that cannot be stored wait,
//! and are shown on top of whatever is.

use super::{Change, File, Library, Unreadable, read_file};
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

    pub fn has_unsaved(&self) -> bool {
        !self.waiting.is_empty()
    }

    fn load(&mut self, shelf: &dyn Shelf) -> Result<(), Trouble> {
        let text = shelf.read().ok_or(Trouble::Blocked)?;
        if self.seen.as_ref() != Some(&text) {
            let stored = if text.is_empty() { Ok(Vec::new()) } else { read_file(shelf.parse(&text).as_ref()) };
            self.library.projects = stored.map_err(Trouble::Unreadable)?;
            self.waiting.iter().for_each(|change| self.library.apply(change));
            self.seen = Some(text);
        }
        Ok(())
    }

    fn save(&mut self, shelf: &dyn Shelf) -> Result<(), Trouble> {
        if self.has_unsaved() {
            self.seen = Some(shelf.write(&File::of(&self.library.projects)).ok_or(Trouble::Full)?);
            self.waiting.clear();
        }
        Ok(())
    }
}
