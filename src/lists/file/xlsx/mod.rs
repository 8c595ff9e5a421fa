//! XLSX workbooks (ECMA-376). They are streamed here because calamine hides the number formats, which hold units and
//! percentages, and cannot be told how much to unpack.

mod sheet;
mod strings;
mod styles;
mod xml;

use super::Sheet;
use super::archive::Archive;
use super::grid::Usage;
use super::number_format::NumberFormat;
use crate::text::{Message, lists::file as text};
use quick_xml::events::BytesStart;
use std::collections::HashMap;
use strings::Strings;
use xml::{Visitor, attribute, walk};

/// What the cells of every sheet refer to.
struct Shared {
    strings: Strings,
    /// By style.
    formats: Vec<NumberFormat>,
    dates_from_1904: bool,
}

#[inline(never)]
pub fn read(archive: &mut Archive) -> Result<Vec<Sheet>, Message> {
    let path = Links::of(archive, "")?.find("officeDocument").unwrap_or("xl/workbook.xml").to_owned();
    let mut contents = Contents::default();
    walk(archive, &path, &mut contents)?;
    let links = Links::of(archive, &path)?;
    let present = |kind: &str| {
        let path = links.find(kind).map_or_else(|| format!("{}{kind}.xml", links.folder), str::to_owned);
        archive.has(&path).then_some(path)
    };
    let (strings, styles) = (present("sharedStrings"), present("styles"));
    let shared = Shared {
        strings: strings.map(|path| Strings::read(archive, &path)).transpose()?.unwrap_or_default(),
        formats: styles.map(|path| styles::read(archive, &path)).transpose()?.unwrap_or_default(),
        dates_from_1904: contents.dates_from_1904,
    };
    let (mut sheets, mut usage) = (Vec::new(), Usage::default());
    for Listed { name, hidden, link } in contents.sheets {
        let link = links.by_id.get(&link).ok_or_else(text::damaged_file)?;
        // Charts and macros have sheets too.
        if link.kind == "worksheet" {
            sheets.push(Sheet { name, hidden, grid: sheet::read(archive, &link.path, &shared, &mut usage) });
        }
    }
    Ok(sheets)
}

#[derive(Default)]
struct Contents {
    sheets: Vec<Listed>,
    dates_from_1904: bool,
}

struct Listed {
    name: String,
    hidden: bool,
    link: String,
}

impl Visitor for Contents {
    fn open(&mut self, name: &str, element: &BytesStart) -> Result<(), Message> {
        let value = |name| attribute(element, name).unwrap_or_default();
        match name {
            "sheet" => {
                let hidden = matches!(value("state").as_str(), "hidden" | "veryHidden");
                self.sheets.push(Listed { name: value("name"), hidden, link: value("id") });
            }
            "workbookPr" => self.dates_from_1904 |= matches!(value("date1904").as_str(), "1" | "true"),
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
    fn of(archive: &mut Archive, path: &str) -> Result<Self, Message> {
        let (folder, name) = path.split_at(path.rfind('/').map_or(0, |slash| slash + 1));
        let mut links = Self { folder: folder.to_owned(), by_id: HashMap::new() };
        let list = format!("{folder}_rels/{name}.rels");
        if archive.has(&list) {
            walk(archive, &list, &mut links)?;
        }
        Ok(links)
    }

    fn find(&self, kind: &str) -> Option<&str> {
        self.by_id.values().filter(|link| link.kind == kind).map(|link| link.path.as_str()).min()
    }
}

impl Visitor for Links {
    fn open(&mut self, _name: &str, element: &BytesStart) -> Result<(), Message> {
        if let [Some(id), Some(kind), Some(target)] = ["Id", "Type", "Target"].map(|name| attribute(element, name)) {
            let kind = kind.rsplit('/').next().unwrap_or_default().to_owned();
            self.by_id.insert(id, Link { kind, path: resolve(&self.folder, &target.replace('\\', "/")) });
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
