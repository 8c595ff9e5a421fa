//! XLSX workbooks (ECMA-376). They are streamed here because the libraries hide the formats and fonts, which hold units
//! and withdraw values, and cannot be told how much to unpack.

mod runs;
mod sheet;
mod styles;

use super::Sheet;
use super::archive::Archive;
use super::limits::{SHEET_BYTES, Usage};
use super::look::Texts;
use super::style::Styles;
use super::xml::{Visitor, attribute, is_set};
use crate::text::{Message, lists::file as text};
use quick_xml::events::BytesStart;
use std::collections::HashMap;

/// What the cells of every sheet refer to.
struct Shared {
    texts: Texts,
    styles: Styles,
    /// A program that cannot calculate saves 0 for each formula, and leaves the rest to the spreadsheet that opens it.
    is_calculated: bool,
}

#[inline(never)]
pub fn read(archive: &mut Archive) -> Result<Vec<Sheet>, Message> {
    let usage = &mut Usage::default();
    let path = Links::of(archive, "", usage)?.find("officeDocument").unwrap_or("xl/workbook.xml").to_owned();
    if path.ends_with(".bin") || archive.has("xl/workbook.bin") {
        return Err(text::wrong_file_type(text::A_BINARY_WORKBOOK));
    }
    let mut contents = Contents { sheets: Vec::new(), dates_from_1904: false, is_calculated: false, usage };
    archive.walk_if_present(&path, &mut contents)?;
    let Contents { sheets: listed, dates_from_1904, is_calculated, .. } = contents;
    if listed.is_empty() {
        return Err(text::wrong_file_type(text::ANOTHER_DOCUMENT));
    }
    let links = Links::of(archive, &path, usage)?;
    let member = |kind: &str| links.find(kind).map_or_else(|| format!("{}{kind}.xml", links.folder), str::to_owned);
    let mut styles = Styles { dates_from_1904, ..Styles::default() };
    archive
        .walk_if_present(&member("styles"), &mut styles::Reader { styles: &mut styles, in_section: false, usage })?;
    let mut table = runs::Table { texts: Texts::default(), runs: Default::default(), usage };
    archive.walk_if_present(&member("sharedStrings"), &mut table)?;
    let shared = Shared { texts: table.texts, styles, is_calculated };
    let sheets = listed.into_iter().filter_map(|Listed { name, hidden, link }| {
        // Charts and macros have sheets too, and a macro's may lead nowhere.
        let grid = match links.by_id.get(&link) {
            Some(link) if link.kind == "worksheet" => sheet::read(archive, &link.path, &shared, usage),
            None if !link.is_empty() => Err(text::damaged_file()),
            _ => return None,
        };
        Some(Sheet { name, hidden, grid })
    });
    Ok(sheets.collect())
}

struct Contents<'a> {
    sheets: Vec<Listed>,
    dates_from_1904: bool,
    is_calculated: bool,
    usage: &'a mut Usage,
}

struct Listed {
    name: String,
    hidden: bool,
    link: String,
}

impl Visitor for Contents<'_> {
    fn open(&mut self, name: &str, element: &BytesStart) -> Result<(), Message> {
        let value = |name| attribute(element, name).unwrap_or_default();
        match name {
            "sheet" => {
                self.usage.add_entry(SHEET_BYTES + element.len())?;
                let hidden = matches!(value("state").as_str(), "hidden" | "veryHidden");
                self.sheets.push(Listed { name: value("name"), hidden, link: value("id") });
            }
            "workbookPr" => self.dates_from_1904 |= is_set(element, "date1904"),
            "calcPr" => self.is_calculated = !is_set(element, "fullCalcOnLoad"),
            _ => {}
        }
        Ok(())
    }
}

/// The members that one member refers to.
struct Links {
    /// Its own, ending in a slash unless it is the root.
    folder: String,
    by_id: HashMap<String, Link>,
}

struct Link {
    kind: String,
    path: String,
}

impl Links {
    /// An empty path stands for the whole file.
    fn of(archive: &mut Archive, path: &str, usage: &mut Usage) -> Result<Self, Message> {
        let (folder, name) = path.split_at(path.rfind('/').map_or(0, |slash| slash + 1));
        let mut reader = (Self { folder: folder.to_owned(), by_id: HashMap::new() }, usage);
        archive.walk_if_present(&format!("{folder}_rels/{name}.rels"), &mut reader)?;
        Ok(reader.0)
    }

    fn find(&self, kind: &str) -> Option<&str> {
        self.by_id.values().filter(|link| link.kind == kind).map(|link| link.path.as_str()).min()
    }
}

impl Visitor for (Links, &mut Usage) {
    fn open(&mut self, _name: &str, element: &BytesStart) -> Result<(), Message> {
        let (Links { folder, by_id }, usage) = self;
        if let [Some(id), Some(kind), Some(target)] = ["Id", "Type", "Target"].map(|name| attribute(element, name)) {
            usage.add_entry(4 * size_of::<Link>() + folder.len() + element.len())?;
            let kind = kind.rsplit('/').next().unwrap_or_default().to_owned();
            by_id.insert(id, Link { kind, path: resolve(folder, &target.replace('\\', "/")) });
        }
        Ok(())
    }
}

fn resolve(folder: &str, target: &str) -> String {
    let start = if target.starts_with('/') { "" } else { folder };
    let mut steps = Vec::new();
    for step in start.split('/').chain(target.split('/')) {
        match step {
            "" | "." => {}
            ".." => _ = steps.pop(),
            _ => steps.push(step),
        }
    }
    steps.join("/")
}
