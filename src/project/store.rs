//! Keeps the projects in a storage that other tabs write too, and that may refuse or hold something unreadable.
//!
//! A change is made to what is stored at that moment, never to an earlier copy. Changes that cannot be stored wait,
//! and are shown on top of whatever is.
//!
//! The storage has no lock, and a tab may read it before another's write has reached it, so two tabs can write from the
//! same text. That text therefore numbers the last write of each tab that it holds. A tab that has made later ones
//! makes them again.

use super::salvage::salvage;
use super::{Change, Contents, File, Library, Unreadable, read_file};
use crate::duty::Json;

/// How many tabs' counts are stored. So many do not write within [`WATCHED_SECONDS`].
const MOST_WRITERS: usize = 16;
/// How long a write is kept, to be made again. A clash is heard of within milliseconds.
const WATCHED_SECONDS: f64 = 60.0;

/// The browser's storage and its JSON.
pub(crate) trait Shelf {
    /// Empty if nothing is stored; none if the storage is blocked.
    fn read(&self) -> Option<String>;
    /// The text that was stored; none if it was refused.
    fn write(&self, file: &File) -> Option<String>;
    fn parse(&self, text: &str) -> Option<Json>;
    /// The time, from any start.
    fn seconds(&self) -> f64;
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
    /// Tells this tab from the others.
    id: String,
    /// Each tab's id and the last of its writes that `seen` holds, the latest writer first.
    writers: Vec<(String, usize)>,
    /// How many writes this tab has made. Each holds all of its changes up to then.
    count: usize,
    /// This tab's latest, the last last.
    writes: Vec<Write>,
}

struct Write {
    number: usize,
    seconds: f64,
    changes: Vec<Change>,
}

impl Store {
    pub fn new(id: String) -> Self {
        Self { id, ..Self::default() }
    }

    pub fn change(&mut self, shelf: &dyn Shelf, changes: Vec<Change>) {
        changes.iter().for_each(|change| self.library.apply(change));
        self.waiting.extend(changes);
        self.sync(shelf);
    }

    /// Takes in what is stored now, and stores the waiting changes if it can.
    pub fn sync(&mut self, shelf: &dyn Shelf) {
        self.writes.retain(|write| shelf.seconds() - write.seconds < WATCHED_SECONDS);
        self.trouble = self.load(shelf).and_then(|()| self.save(shelf)).err();
    }

    pub fn has_unsaved(&self) -> bool {
        !self.waiting.is_empty()
    }

    fn load(&mut self, shelf: &dyn Shelf) -> Result<(), Trouble> {
        let text = shelf.read().ok_or(Trouble::Blocked)?;
        if self.seen.as_ref() == Some(&text) {
            return Ok(());
        }
        let json = shelf.parse(&text);
        let stored = if text.is_empty() { Ok(Vec::new()) } else { read_file(json.as_ref()).and_then(Contents::whole) };
        self.library.projects = stored.map_err(Trouble::Unreadable)?;
        self.writers = json.and_then(|json| salvage(json.get("writers")?).0).unwrap_or_default();
        self.retry_lost_writes();
        self.waiting.iter().for_each(|change| self.library.apply(change));
        self.seen = Some(text);
        Ok(())
    }

    fn retry_lost_writes(&mut self) {
        // No tab wrote it: the storage was cleared or replaced on purpose.
        if self.writers.is_empty() {
            return self.writes.clear();
        }
        let held = self.writers.iter().find(|(id, _)| *id == self.id).map_or(0, |(_, count)| *count);
        let lost = self.writes.split_off(self.writes.partition_point(|write| write.number <= held));
        self.waiting.splice(..0, lost.into_iter().flat_map(|write| write.changes));
    }

    fn save(&mut self, shelf: &dyn Shelf) -> Result<(), Trouble> {
        if !self.has_unsaved() {
            return Ok(());
        }
        let number = self.count + 1;
        let others = self.writers.iter().filter(|(id, _)| *id != self.id).cloned();
        let writers: Vec<_> = [(self.id.clone(), number)].into_iter().chain(others).take(MOST_WRITERS).collect();
        let mut file = File::of(&self.library.projects);
        file.writers = &writers;
        self.seen = Some(shelf.write(&file).ok_or(Trouble::Full)?);
        (self.writers, self.count) = (writers, number);
        self.writes.push(Write { number, seconds: shelf.seconds(), changes: std::mem::take(&mut self.waiting) });
        Ok(())
    }
}
