//! The words that the reader recognises: the `lists-words-` entries of every file under `locales/`, taken together.

use crate::text::Text;
use std::sync::OnceLock;

/// An entry written as `one|two|three`.
pub struct Words {
    entry: Text,
    all: OnceLock<Vec<&'static str>>,
}

impl Words {
    pub const fn new(entry: Text) -> Self {
        Self { entry, all: OnceLock::new() }
    }

    pub fn all(&self) -> &[&'static str] {
        self.all.get_or_init(|| self.entry.in_each_language().flat_map(|words| words.split('|')).collect())
    }

    pub fn has(&self, folded: &str) -> bool {
        self.all().contains(&folded)
    }
}

/// Each key and word of an entry whose lines are written as `key: one|two|three`.
pub fn keyed(entry: Text) -> impl Iterator<Item = (&'static str, &'static str)> {
    let lines = entry.in_each_language().flat_map(str::lines).filter_map(|line| line.split_once(": "));
    lines.flat_map(|(key, words)| words.split('|').map(move |word| (key, word)))
}
