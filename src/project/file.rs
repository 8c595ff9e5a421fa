//! The one format of exported files and of the browser's storage, documented in `docs/projects.md`.

use super::{Backstops, MAX_QUANTITY, Pick, Project, Selection};
use crate::duty::Json;
use crate::select::Status;
use serde::Serialize;

const FORMAT: &str = "shaftwise-projects";
/// Any new member needs a new version: an older release would drop it on saving.
const VERSION: usize = 1;
pub(crate) const MAX_FILE_BYTES: usize = 20_000_000;

#[derive(Serialize)]
pub(crate) struct File<'a> {
    format: &'static str,
    version: usize,
    projects: &'a [Project],
}

impl<'a> File<'a> {
    pub fn of(projects: &'a [Project]) -> Self {
        Self { format: FORMAT, version: VERSION, projects }
    }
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

/// All of the projects or none, so that nothing is dropped unnoticed. `json` is none if the text was not JSON.
pub(crate) fn read_file(json: Option<&Json>) -> Result<Vec<Project>, Unreadable> {
    let json = json.ok_or(Unreadable::NotJson)?;
    if json.get("format").and_then(Json::as_text) != Some(FORMAT) {
        return Err(Unreadable::Foreign);
    }
    let version = count(json, "version", usize::MAX).map_err(Unreadable::Damaged)?;
    if version > VERSION {
        return Err(Unreadable::Newer(version));
    }
    list(json, "projects", project).map_err(Unreadable::Damaged)
}

/// Fails with the path of the fault.
type Read<T> = Result<T, String>;

fn project(json: &Json) -> Read<Project> {
    Ok(Project { id: id(json)?, name: text(json, "name")?, selections: list(json, "selections", selection)? })
}

fn selection(json: &Json) -> Read<Selection> {
    Ok(Selection {
        id: id(json)?,
        tag: text(json, "tag")?,
        quantity: count(json, "quantity", MAX_QUANTITY)?,
        link: text(json, "link")?,
        backstops: Backstops::from_id(&text(json, "backstops")?).ok_or("backstops")?,
        picks: list(json, "picks", pick)?,
    })
}

fn pick(json: &Json) -> Read<Pick> {
    let status = text(json, "status")?;
    let statuses = [Status::Selected, Status::Consult, Status::None, Status::NeedsInput];
    Ok(Pick {
        position: text(json, "position")?,
        series: text(json, "series")?,
        part: text(json, "part")?,
        status: statuses.into_iter().find(|known| known.id() == status).ok_or("status")?,
        quantity: count(json, "quantity", MAX_QUANTITY)?,
    })
}

/// A link joins two ids with a dot.
fn id(json: &Json) -> Read<String> {
    Ok(Some(text(json, "id")?).filter(|id| !id.is_empty() && !id.contains('.')).ok_or("id")?)
}

fn text(json: &Json, key: &str) -> Read<String> {
    Ok(json.get(key).and_then(Json::as_text).ok_or(key)?.to_owned())
}

fn count(json: &Json, key: &str, max: usize) -> Read<usize> {
    match json.get(key) {
        Some(&Json::Number(number)) if number.fract() == 0.0 && (1.0..=max as f64).contains(&number) => {
            Ok(number as usize)
        }
        _ => Err(key.to_owned()),
    }
}

fn list<T>(json: &Json, key: &str, read: fn(&Json) -> Read<T>) -> Read<Vec<T>> {
    let mut items = Vec::new();
    for (index, item) in items_of(json, key)?.iter().enumerate() {
        items.push(read(item).map_err(|path| path_in(key, index, &path))?);
    }
    Ok(items)
}

/// The items of a list in which no id comes twice.
fn items_of<'a>(json: &'a Json, key: &str) -> Read<&'a [Json]> {
    let Some(Json::List(items)) = json.get(key) else { return Err(key.to_owned()) };
    let mut seen = Vec::new();
    for (index, item) in items.iter().enumerate() {
        let Some(id) = item.get("id").and_then(Json::as_text) else { continue };
        let place = seen.binary_search(&id).err().ok_or_else(|| path_in(key, index, "id"))?;
        seen.insert(place, id);
    }
    Ok(items)
}

fn path_in(list: &str, index: usize, rest: &str) -> String {
    [list, &index.to_string(), rest].join(".")
}
