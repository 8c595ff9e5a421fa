//! The one format of exported files and of the browser's storage, documented in `docs/projects.md`.

use super::salvage::salvage;
use super::{Backstops, MAX_QUANTITY, Project, Selection};
use crate::duty::Json;
use crate::select::Status;
use serde::de::{DeserializeOwned, Error};
use serde::{Deserialize, Deserializer, Serialize};

const FORMAT: &str = "shaftwise-projects";
/// A member added after a release needs a new version: that release would drop it on saving.
/// Version 2 added only optional members, so a version 1 file reads as one that has none of them.
const VERSION: usize = 2;
/// What a tab can read. A larger export is made as several files.
pub(crate) const MAX_FILE_BYTES: usize = 200_000_000;
/// For a file that does not start as an export does, and is likely the wrong one.
pub(crate) const MAX_OTHER_FILE_BYTES: usize = 20_000_000;

#[derive(Serialize)]
pub(crate) struct File<'a> {
    format: &'static str,
    version: usize,
    projects: &'a [Project],
    /// In the browser's storage only. See [`Store`](super::Store).
    #[serde(skip_serializing_if = "<[_]>::is_empty")]
    pub(super) writers: &'a [(String, usize)],
}

impl<'a> File<'a> {
    pub fn of(projects: &'a [Project]) -> Self {
        Self { format: FORMAT, version: VERSION, projects, writers: &[] }
    }
}

pub(crate) fn starts_as_export(start: &str) -> bool {
    start.split_whitespace().collect::<String>().starts_with(&format!(r#"{{"format":"{FORMAT}""#))
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Unreadable {
    NotJson,
    /// JSON of some other program.
    Foreign,
    Newer(usize),
    /// The path of the first member that is absent or wrong.
    Damaged(String),
}

/// All that could be read of a file.
#[derive(Debug, PartialEq)]
pub(crate) struct Contents {
    pub projects: Vec<Project>,
    /// The path of each value that was absent or wrong, and so was left out or given its default.
    pub faults: Vec<String>,
}

impl Contents {
    /// All of the projects or none, for where nothing may be dropped unasked.
    pub fn whole(self) -> Result<Vec<Project>, Unreadable> {
        self.faults.into_iter().next().map_or(Ok(self.projects), |path| Err(Unreadable::Damaged(path)))
    }
}

/// `json` is none if the text was not JSON.
pub(crate) fn read_file(json: Option<&Json>) -> Result<Contents, Unreadable> {
    let json = json.ok_or(Unreadable::NotJson)?;
    if json.get("format").and_then(Json::as_text) != Some(FORMAT) {
        return Err(Unreadable::Foreign);
    }
    let version = count(json.get("version"), usize::MAX).ok_or(Unreadable::Damaged("version".into()))?;
    if version > VERSION {
        return Err(Unreadable::Newer(version));
    }
    if !matches!(json.get("projects"), Some(Json::List(_))) {
        return Err(Unreadable::Damaged("projects".into()));
    }
    let mut reader = Reader::default();
    let projects = reader.list(json, "projects", Reader::project);
    Ok(Contents { projects, faults: reader.faults })
}

#[derive(Default)]
struct Reader {
    /// Of the object being read, with a dot after it.
    path: String,
    faults: Vec<String>,
}

impl Reader {
    fn project(&mut self, json: &Json, id: String) -> Project {
        Project {
            id,
            name: self.required(json, "name"),
            selections: self.list(json, "selections", Self::selection),
            // Since version 2.
            report: self.member(json, "report"),
            quotation: self.member(json, "quotation"),
        }
    }

    fn selection(&mut self, json: &Json, id: String) -> Selection {
        let backstops = json.get("backstops").and_then(Json::as_text).and_then(Backstops::from_id);
        Selection {
            id,
            tag: self.required(json, "tag"),
            quantity: self.or_default(count(json.get("quantity"), MAX_QUANTITY), "quantity", 1),
            link: self.required(json, "link"),
            backstops: self.or_default(backstops, "backstops", Backstops::Both),
            picks: self.required(json, "picks"),
            // Since version 2.
            wear: self.member(json, "wear"),
        }
    }

    /// An optional member, without whatever is wrong in it.
    fn member<T: DeserializeOwned + Default>(&mut self, json: &Json, key: &str) -> T {
        let Some(json) = json.get(key) else { return T::default() };
        let (value, faults) = salvage(json);
        faults.into_iter().for_each(|below| self.fault(&[key, &below].concat()));
        value.unwrap_or_default()
    }

    fn required<T: DeserializeOwned + Default>(&mut self, json: &Json, key: &str) -> T {
        if json.get(key).is_none() {
            self.fault(key);
        }
        self.member(json, key)
    }

    fn or_default<T>(&mut self, value: Option<T>, key: &str, default: T) -> T {
        if value.is_none() {
            self.fault(key);
        }
        value.unwrap_or(default)
    }

    /// Objects, each with an id of its own.
    fn list<T>(&mut self, json: &Json, key: &str, read: fn(&mut Self, &Json, String) -> T) -> Vec<T> {
        let Some(Json::List(items)) = json.get(key) else { return self.or_default(None, key, Vec::new()) };
        let (mut all, mut ids, outer) = (Vec::new(), Vec::new(), self.path.len());
        for (index, item) in items.iter().enumerate() {
            let place = format!("{key}.{index}");
            if !matches!(item, Json::Object(_)) {
                self.fault(&place);
                continue;
            }
            self.path += &(place + ".");
            let id = self.id(item, index, &mut ids);
            all.push(read(self, item, id));
            self.path.truncate(outer);
        }
        all
    }

    /// One that is not yet in `taken`, which is sorted. A link joins two ids with a dot.
    fn id(&mut self, json: &Json, index: usize, taken: &mut Vec<String>) -> String {
        let stated = json.get("id").and_then(Json::as_text).map(str::to_owned);
        let usable = stated.filter(|id| !id.is_empty() && !id.contains('.') && taken.binary_search(id).is_err());
        let mut id = self.or_default(usable, "id", format!("recovered-{index}"));
        loop {
            match taken.binary_search(&id) {
                Ok(_) => id.push('-'),
                Err(place) => break taken.insert(place, id.clone()),
            }
        }
        id
    }

    fn fault(&mut self, key: &str) {
        self.faults.push([&self.path, key].concat());
    }
}

fn count(json: Option<&Json>, max: usize) -> Option<usize> {
    let &Json::Number(number) = json? else { return None };
    (number.fract() == 0.0 && (1.0..=max as f64).contains(&number)).then_some(number as usize)
}

/// For `deserialize_with`.
pub(super) fn read_quantity<'de, D: Deserializer<'de>>(from: D) -> Result<usize, D::Error> {
    count(Some(&Json::Number(f64::deserialize(from)?)), MAX_QUANTITY).ok_or_else(|| D::Error::custom("quantity"))
}

/// For `deserialize_with`.
pub(super) fn read_status<'de, D: Deserializer<'de>>(from: D) -> Result<Status, D::Error> {
    let (id, statuses) =
        (String::deserialize(from)?, [Status::Selected, Status::Consult, Status::None, Status::NeedsInput]);
    statuses.into_iter().find(|known| known.id() == id).ok_or_else(|| D::Error::custom("status"))
}
