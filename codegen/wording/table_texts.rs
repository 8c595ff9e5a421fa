//! The English texts of the tables, which the other languages' files translate.

/// In the order of their ids.
#[derive(Default)]
pub struct TableTexts(Vec<TableText>);

pub struct TableText {
    folder: String,
    pub english: String,
    /// One for each place in the folder that has this text. A language translates it once, under any of them.
    pub keys: Vec<String>,
}

impl TableTexts {
    /// The id of the text at a place in a folder of `catalogs/`, such as a table, a row and a column.
    pub fn id(&mut self, folder: &str, place: &[&str], english: &str) -> usize {
        let parts = ["table", folder].into_iter().chain(place.iter().copied()).filter(|part| !part.is_empty());
        let first_key =
            parts.collect::<Vec<_>>().join("-").replace(|c: char| !c.is_ascii_alphanumeric() && c != '-', "_");
        let id = self.0.iter().position(|it| it.folder == folder && it.english == english).unwrap_or_else(|| {
            self.0.push(TableText { folder: folder.to_owned(), english: english.to_owned(), keys: Vec::new() });
            self.0.len() - 1
        });
        // One cell can have several errata.
        let mut key = first_key.clone();
        for count in 2.. {
            match self.0.iter().position(|it| it.keys.contains(&key)) {
                None => self.0[id].keys.push(key),
                Some(owner) if owner == id => {}
                Some(_) => {
                    key = format!("{first_key}-{count}");
                    continue;
                }
            }
            break;
        }
        id
    }

    /// The Rust expression of that text. One with no letter, such as a date, is the same in every language.
    pub fn expression(&mut self, folder: &str, place: &[&str], english: &str) -> String {
        if english.contains(char::is_alphabetic) {
            format!("Text::translated({})", self.id(folder, place, english))
        } else {
            format!("Text::same({english:?})")
        }
    }

    pub(super) fn iter(&self) -> impl Iterator<Item = &TableText> {
        self.0.iter()
    }
}
