//! Compiles `locales/`: typed Rust items from `en.ftl`, and each language's wording, checked against English.

mod declaration;
mod file;
mod items;
mod locales;
mod packs;
mod table_texts;

pub use packs::Product;
pub use table_texts::TableTexts;

use declaration::Declaration;
use file::{Language, Piece};
use std::collections::BTreeSet;
use std::fs;
use std::path::Path;

const ENGLISH: &str = "en";

/// Every text in every language. A text's id is its place here: the tables' come first, then those of `en.ftl`.
pub struct Wording {
    /// English comes first.
    languages: Vec<Language>,
    declarations: Vec<Declaration>,
    table_text_count: usize,
    /// By language, then by id. An argument is written as its position: `{0}`.
    texts: Vec<Vec<String>>,
}

/// The tag and the content of each `.ftl` file in a folder.
pub fn sources(folder: &Path) -> std::io::Result<Vec<(String, String)>> {
    let mut sources = Vec::new();
    for entry in fs::read_dir(folder)? {
        let path = entry?.path();
        if let Some(tag) = path.file_name().and_then(|name| name.to_str()?.strip_suffix(".ftl")) {
            sources.push((tag.to_owned(), fs::read_to_string(&path)?));
        }
    }
    Ok(sources)
}

impl Wording {
    /// Fails with every fault at once, one to a line.
    pub fn new(sources: &[(String, String)], tables: &TableTexts) -> Result<Self, String> {
        let mut faults = Vec::new();
        let mut languages: Vec<_> = sources.iter().map(|(tag, text)| Language::parse(tag, text, &mut faults)).collect();
        languages.sort_by_key(|it| (it.tag != ENGLISH, !it.is_always_at_hand(), it.tag.clone()));
        let english = languages.first().filter(|it| it.tag == ENGLISH).ok_or("locales/en.ftl is missing")?;
        for (at, language) in languages.iter().enumerate() {
            if let Some(twin) = languages[..at].iter().find(|it| it.subtag() == language.subtag()) {
                faults.push(language.fault(format!("{}.ftl is already the file of this language", twin.tag)));
            }
        }
        let declare = |(key, entry): (&String, &file::Entry)| {
            Declaration::read(key, &entry.comment).map_err(|cause| faults.push(english.fault_in(key, cause))).ok()
        };
        let declarations: Vec<_> = english.entries.iter().filter_map(declare).collect();
        // Past this point a broken entry would be reported again, as missing.
        all_clear(&faults)?;
        let texts = languages.iter().map(|it| texts_of(it, &declarations, tables, &mut faults)).collect();
        all_clear(&faults)?;
        Ok(Self { languages, declarations, table_text_count: tables.iter().count(), texts })
    }

    /// The texts of `en.ftl`, each with its id.
    fn declared(&self) -> impl Iterator<Item = (usize, &Declaration)> {
        (self.table_text_count..).zip(&self.declarations)
    }
}

fn all_clear(faults: &[String]) -> Result<(), String> {
    if faults.is_empty() { Ok(()) } else { Err(faults.join("\n")) }
}

fn texts_of(
    language: &Language,
    declared: &[Declaration],
    tables: &TableTexts,
    faults: &mut Vec<String>,
) -> Vec<String> {
    let mut known = BTreeSet::new();
    let mut texts = Vec::new();
    for text in tables.iter() {
        texts.push(if language.tag == ENGLISH {
            Ok(text.english.clone())
        } else {
            known.extend(&text.keys);
            let mut given = text.keys.iter().filter(|key| language.entries.contains_key(*key));
            match (given.next(), given.next()) {
                (Some(key), None) => filled(language, key, &[]),
                (Some(key), Some(again)) => Err(language.fault_in(again, format!("{key} translates the same text"))),
                (None, _) => Err(language.fault(format!("{} is missing: “{}”", text.keys[0], text.english))),
            }
        });
    }
    for declaration in declared {
        known.insert(&declaration.key);
        let names: Vec<_> = declaration.arguments().iter().map(|argument| argument.name.as_str()).collect();
        texts.push(filled(language, &declaration.key, &names));
    }
    let surplus = language.entries.keys().filter(|key| !known.contains(key));
    faults.extend(surplus.map(|key| language.fault_in(key, "neither en.ftl nor a table has this text")));
    texts.into_iter().filter_map(|text| text.map_err(|fault| faults.push(fault)).ok()).collect()
}

/// An entry's wording, which must use each of `arguments` and no other.
fn filled(language: &Language, key: &str, arguments: &[&str]) -> Result<String, String> {
    let entry = language.entries.get(key).ok_or_else(|| language.fault(format!("{key} is missing")))?;
    let is_used = |name: &&&str| entry.pieces.iter().any(|piece| matches!(piece, Piece::Argument(it) if it == **name));
    let wording: Result<String, String> = (entry.pieces.iter())
        .map(|piece| match piece {
            Piece::Words(words) => Ok(words.clone()),
            Piece::Argument(name) => match arguments.iter().position(|known| known == name) {
                Some(at) => Ok(format!("{{{at}}}")),
                None => Err(language.fault_in(key, format!("en.ftl declares no argument ${name}"))),
            },
        })
        .collect();
    match arguments.iter().find(|name| !is_used(name)) {
        Some(name) if wording.is_ok() => {
            Err(language.fault_in(key, format!("the placeholder {{ ${name} }} is missing")))
        }
        _ => wording,
    }
}
