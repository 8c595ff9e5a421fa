//! Reads and checks the files that `catalogs/README.md` describes. The build compiles this module too, so a folder
//! that is loaded at run time is held to the same rules as a built-in one.

pub mod design;

use design::Design;
use std::collections::{BTreeMap, BTreeSet};

/// The printed unit, with the `Dimension` that it measures.
const UNITS: [(&str, &str); 23] = [
    ("number", "Number"),
    ("%", "Percent"),
    ("deg", "Angle"),
    ("rpm", "Speed"),
    ("kW", "Power"),
    ("kW/rpm", "PowerPerSpeed"),
    ("N·m", "Torque"),
    ("lbf·in", "Torque"),
    ("lbf·ft", "Moment"),
    ("mm", "Length"),
    ("in", "Length"),
    ("m", "Distance"),
    ("kg/m", "LinearMass"),
    ("kg", "Mass"),
    ("lb", "Mass"),
    ("kgf", "Force"),
    ("lbf", "Force"),
    ("kg·m²", "Inertia"),
    ("°C", "Temperature"),
    ("°F", "Temperature"),
    ("MPa", "Stress"),
    ("h", "Time"),
    ("ft/min", "SurfaceSpeed"),
];
const HEADINGS: [&str; 6] = ["vendor", "catalogue", "edition", "section", "row", "title"];

pub struct Table {
    /// Such as `marland/abc`.
    pub path: String,
    pub headings: BTreeMap<String, String>,
    pub columns: Vec<Column>,
    /// With the errata applied.
    pub rows: Vec<Vec<String>>,
    /// Row, column, printed, used, trusted and the reason.
    pub errata: Vec<Vec<String>>,
    /// Only a table of parts has them.
    pub traits: Option<Traits>,
}

/// A line of `series.csv`.
pub struct Traits {
    /// The ids of those that judge the series, separated by spaces.
    pub calculators: String,
    pub design: Option<Design>,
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

/// The tables of one folder: its series in the order of `series.csv`, then the others. `files` are by name, without `.csv`.
pub fn folder(name: &str, files: &BTreeMap<String, String>) -> Result<Vec<Table>, String> {
    let at = |file: &str, fault: String| format!("{name}/{file}.csv: {fault}");
    let body = |file: &str, header| body(files.get(file).map_or("", String::as_str), header).map_err(|it| at(file, it));
    let labels = body("columns", "key,symbol,label")?;
    let mut errata = body("errata", "table,row,column,printed,used,trusted,reason")?;
    let mut others = Vec::new();
    for (file, text) in files {
        // With headings, `series.csv` holds printed data too, and is a table like any other.
        if matches!(file.as_str(), "columns" | "errata") || (file == "series" && !text.starts_with('#')) {
            continue;
        }
        let own = errata.extract_if(.., |erratum| erratum[0] == *file).map(|erratum| erratum[1..].to_vec());
        others.push(table(format!("{name}/{file}"), text, &labels, own.collect()).map_err(|fault| at(file, fault))?);
    }
    if let Some(erratum) = errata.first() {
        return Err(at("errata", format!("an erratum names the unknown table {}", erratum[0])));
    }
    let mut tables = Vec::new();
    for (id, traits) in series(files.get("series").map_or("", String::as_str)).map_err(|fault| at("series", fault))? {
        let found = others.iter().position(|table| table.headings.get("series") == Some(&id));
        let found = found.ok_or_else(|| at("series", format!("no table is headed `# series: {id}`")))?;
        tables.push(Table { traits: Some(traits), ..others.remove(found) });
    }
    if let Some(id) = others.iter().find_map(|table| table.headings.get("series")) {
        return Err(at("series", format!("{id} is missing")));
    }
    tables.append(&mut others);
    Ok(tables)
}

fn series(text: &str) -> Result<Vec<(String, Traits)>, String> {
    let mut reader = csv::ReaderBuilder::new().comment(Some(b'#')).from_reader(text.as_bytes());
    let keys = reader.headers().map_err(|fault| fault.to_string())?.clone();
    let mut all = Vec::new();
    // A table's second row holds its units.
    for record in reader.records().skip(usize::from(text.starts_with('#'))) {
        let record = record.map_err(|fault| fault.to_string())?;
        let (Some("calculators"), Some(calculators)) = (keys.get(1), record.get(1)) else {
            return Err("the columns must start with id,calculators".into());
        };
        let (id, calculators) = (record[0].to_owned(), calculators.to_owned());
        let locks_one_way = calculators.split(' ').any(|it| it == "backstop" || it == "freewheel");
        let design = locks_one_way.then(|| record.deserialize(Some(&keys))).transpose();
        let design = design.map_err(|fault| format!("{id}: {fault}"))?;
        all.push((id, Traits { calculators, design }));
    }
    Ok(all)
}

fn table(path: String, text: &str, labels: &[Vec<String>], errata: Vec<Vec<String>>) -> Result<Table, String> {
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
    let mut columns: Vec<_> =
        keys.iter().zip(units).map(|(key, unit)| column(key, unit, labels)).collect::<Result<_, _>>()?;
    for pair in headings.get("letters").into_iter().flat_map(|letters| letters.split(' ')) {
        let fault = || format!("`# letters:` has {pair}, which is not one of its columns, = and a letter");
        let (key, letter) = pair.split_once('=').ok_or_else(fault)?;
        columns.iter_mut().find(|column| column.key == key).ok_or_else(fault)?.label[0] = letter.to_owned();
    }
    let mut table = Table { path, headings, columns, rows: rows.to_vec(), errata, traits: None };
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
            Some((known.1, known.0))
        }
    };
    if list && measure != Some(("Length", "mm")) {
        return Err(format!("{key} is a list, and lists are in mm"));
    }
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
        let [id, key, printed, used, trusted, ..] = erratum.as_slice() else {
            return Err("an erratum is too short".into());
        };
        let row = table.rows.iter_mut().find(|row| row[0] == *id).ok_or(format!("an erratum names no row: {id}"))?;
        if key.is_empty() {
            continue;
        }
        let at = table.columns.iter().position(|column| column.key == *key);
        let at = at.ok_or(format!("an erratum names no column: {key}"))?;
        if row[at] != *printed {
            return Err(format!("an erratum says {id} prints {printed} under {key}, but the table has {}", row[at]));
        }
        if !trusted.is_empty() && !is_number(trusted) {
            return Err(format!("an erratum trusts {id} up to \"{trusted}\", which is not a number"));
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
fn body(text: &str, header: &str) -> Result<Vec<Vec<String>>, String> {
    match records(text)?.split_first() {
        Some((first, rest)) if first.join(",") == header => Ok(rest.to_vec()),
        _ => Err(format!("the header must be {header}")),
    }
}
