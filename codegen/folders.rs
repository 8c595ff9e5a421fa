//! Finds the vendors' folders and hands their files to the reader.

use crate::source::{self, Table};
use std::collections::BTreeMap;
use std::error::Error;
use std::fs;
use std::path::Path;

pub fn tables(root: &Path) -> Result<Vec<Table>, Box<dyn Error>> {
    let mut folders = BTreeMap::new();
    for folder in fs::read_dir(root)?.flatten().map(|entry| entry.path()).filter(|path| path.is_dir()) {
        let mut files = BTreeMap::new();
        for file in fs::read_dir(&folder)?.flatten().map(|entry| entry.path()) {
            if file.extension().is_some_and(|it| it == "csv") {
                files.insert(stem(&file), fs::read_to_string(&file).map_err(|it| format!("{}: {it}", file.display()))?);
            }
        }
        folders.insert(stem(&folder), files);
    }
    let mut tables = Vec::new();
    for (name, files) in &folders {
        tables.extend(source::folder(name, files).map_err(|fault| format!("{}/{fault}", root.display()))?);
    }
    Ok(tables)
}

fn stem(path: &Path) -> String {
    path.file_stem().unwrap_or_default().to_string_lossy().into_owned()
}
