//! Reads and checks the files that `catalogs/README.md` describes.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};

/// The printed unit, with the `Dimension` and the `Unit` static it stands for.
const UNITS: [(&str, &str, &str); 21] = [
    ("number", "Number", "ONE"),
    ("%", "Percent", "PERCENT"),
    ("deg", "Angle", "DEGREE"),
    ("rpm", "Speed", "RPM"),
    ("kW", "Power", "KW"),
    ("kW/rpm", "PowerPerSpeed", "KW_PER_RPM"),
    ("N·m", "Torque", "NM"),
    ("lbf·in", "Torque", "LBF_IN"),
    ("lbf·ft", "Moment", "LBF_FT"),
    ("mm", "Length", "MM"),
    ("in", "Length", "INCH"),
    ("kg", "Mass", "KG"),
    ("lb", "Mass", "POUND"),
    ("kgf", "Force", "KGF"),
    ("lbf", "Force", "LBF"),
    ("kg·m²", "Inertia", "KG_M2"),
    ("°C", "Temperature", "CELSIUS"),
    ("°F", "Temperature", "FAHRENHEIT"),
    ("MPa", "Stress", "MPA"),
    ("h", "Time", "HOUR"),
    ("ft/min", "SurfaceSpeed", "FT_PER_MIN"),
];
const HEADINGS: [&str; 6] = ["vendor", "catalogue", "edition", "section", "row", "title"];

pub struct Table {
    /// Such as `marland/abc`.
    pub path: String,
    pub headings: BTreeMap<String, String>,
    pub columns: Vec<Column>,
    /// With the errata applied.
    pub rows: Vec<Vec<String>>,
    /// Row, column, printed, used and the reason.
    pub errata: Vec<Vec<String>>,
}

pub struct Column {
    pub key: String,
    /// The symbol and the label.
    pub label: Vec<String>,
    /// The dimension and the unit; none for text.
    pub measure: Option<(&'static str, &'static str)>,
    pub list: bool,
    /// Whether its cells are English words, which `locales/` translates.
    pub translated: bool,
    pub optional: bool,
}

pub fn catalogs(root: &Path) -> Result<Vec<Table>, String> {
    let mut tables = Vec::new();
    for folder in entries(root)?.into_iter().filter(|path| path.is_dir()) {
        let labels = body(&folder.join("columns.csv"), "key,symbol,label")?;
        let mut errata = body(&folder.join("errata.csv"), "table,row,column,printed,used,reason")?;
        for file in entries(&folder)?.into_iter().filter(|path| path.extension().is_some_and(|it| it == "csv")) {
            let name = stem(&file);
            if name == "columns" || name == "errata" {
                continue;
            }
            let own = errata.extract_if(.., |erratum| erratum[0] == name).map(|erratum| erratum[1..].to_vec());
            let path = format!("{}/{name}", stem(&folder));
            let table = table(path, &read(&file)?, &labels, own.collect());
            tables.push(table.map_err(|fault| format!("{}: {fault}", file.display()))?);
        }
        if let Some(erratum) = errata.first() {
            return Err(format!("{}: an erratum names the unknown table {}", folder.display(), erratum[0]));
        }
    }
    Ok(tables)
}

pub fn table(path: String, text: &str, labels: &[Vec<String>], errata: Vec<Vec<String>>) -> Result<Table, String> {
    let headings: BTreeMap<_, _> = text
        .lines()
        .filter_map(|line| line.strip_prefix("# ")?.split_once(": "))
        .map(|(name, value)| (name.to_owned(), value.trim().to_owned()))
        .collect();
    if let Some(name) = HEADINGS.iter().find(|name| !headings.contains_key(**name)) {
        return Err(format!("the line `# {name}:` is missing"));
    }
    let records = records(text)?;
    let [keys, units, rows @ ..] = records.as_slice() else { return Err("the keys or units are missing".into()) };
    let columns = keys.iter().zip(units).map(|(key, unit)| column(key, unit, labels)).collect::<Result<_, _>>()?;
    let mut table = Table { path, headings, columns, rows: rows.to_vec(), errata };
    check_cells(&table)?;
    apply_errata(&mut table)?;
    check_cells(&table)?;
    Ok(table)
}

fn column(key: &str, unit: &str, labels: &[Vec<String>]) -> Result<Column, String> {
    let optional = unit.ends_with('?');
    let list = unit.contains("[]");
    let measure = match unit.trim_end_matches(['?', '[', ']']) {
        "text" | "words" => None,
        name => {
            let known =
                UNITS.iter().find(|known| known.0 == name).ok_or(format!("{key} has the unknown unit {unit}"))?;
            Some((known.1, known.2))
        }
    };
    let label = labels.iter().find(|label| label[0] == key).ok_or(format!("columns.csv lacks {key}"))?;
    let translated = unit.starts_with("words");
    Ok(Column { key: key.to_owned(), label: label[1..].to_vec(), measure, list, translated, optional })
}

fn check_cells(table: &Table) -> Result<(), String> {
    let mut ids = BTreeSet::new();
    for row in &table.rows {
        if !ids.insert(&row[0]) {
            return Err(format!("{} appears twice", row[0]));
        }
        for (cell, column) in row.iter().zip(&table.columns) {
            let valid = match column.measure {
                _ if cell.is_empty() => column.optional,
                None => true,
                Some(_) if column.list => cell.split(' ').all(is_number),
                Some(_) => is_number(cell),
            };
            if !valid {
                return Err(format!("{} has \"{cell}\" under {}", row[0], column.key));
            }
        }
    }
    if ids.is_empty() { Err("there are no rows".into()) } else { Ok(()) }
}

fn is_number(cell: &str) -> bool {
    cell.parse::<f64>().is_ok() && cell.chars().all(|c| c.is_ascii_digit() || ".-".contains(c))
}

fn apply_errata(table: &mut Table) -> Result<(), String> {
    for erratum in table.errata.iter().filter(|erratum| !erratum[0].is_empty()) {
        let [id, key, printed, used, ..] = erratum.as_slice() else { return Err("an erratum is too short".into()) };
        let row = table.rows.iter_mut().find(|row| row[0] == *id).ok_or(format!("an erratum names no row: {id}"))?;
        if key.is_empty() {
            continue;
        }
        let at = table.columns.iter().position(|column| column.key == *key);
        let at = at.ok_or(format!("an erratum names no column: {key}"))?;
        if row[at] != *printed {
            return Err(format!("an erratum says {id} prints {printed} under {key}, but the table has {}", row[at]));
        }
        row[at] = used.clone();
        table.columns[at].optional |= used.is_empty();
    }
    Ok(())
}

fn records(text: &str) -> Result<Vec<Vec<String>>, String> {
    let mut reader = csv::ReaderBuilder::new().has_headers(false).comment(Some(b'#')).from_reader(text.as_bytes());
    let cells = |record: csv::StringRecord| record.iter().map(str::to_owned).collect();
    reader.records().map(|record| record.map(cells).map_err(|fault| fault.to_string())).collect()
}

/// The records of a file after its fixed header.
fn body(file: &Path, header: &str) -> Result<Vec<Vec<String>>, String> {
    match records(&read(file)?).map_err(|fault| format!("{}: {fault}", file.display()))?.split_first() {
        Some((first, rest)) if first.join(",") == header => Ok(rest.to_vec()),
        _ => Err(format!("{}: the header must be {header}", file.display())),
    }
}

fn read(file: &Path) -> Result<String, String> {
    fs::read_to_string(file).map_err(|fault| format!("{}: {fault}", file.display()))
}

fn entries(folder: &Path) -> Result<Vec<PathBuf>, String> {
    let listing = fs::read_dir(folder).map_err(|fault| format!("{}: {fault}", folder.display()))?;
    let mut paths: Vec<_> = listing.flatten().map(|entry| entry.path()).collect();
    paths.sort();
    Ok(paths)
}

fn stem(path: &Path) -> String {
    path.file_stem().unwrap_or_default().to_string_lossy().into_owned()
}
