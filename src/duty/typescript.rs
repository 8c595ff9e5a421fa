//! Writes `web/api/duty.d.ts` from the forms. The file is committed, so that editors and the type checker need no build.

use super::{Field, Input, Kind};
use crate::catalog::{OMEGA_APPLICATIONS, OMEGA_LOAD_CLASSES};
use crate::text::Text;
use crate::units::Locale;

const PATH: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/web/api/duty.d.ts");
const LINE_WIDTH: usize = 116;

const HEADER: &str = "// Generated from the forms by `make types`.
// A number is in the unit that ends its name. An absent field is no error: a series that needs it answers `needs-input`.
";

/// Released names for groups of fields, which the forms have no name for.
const GROUPS: &str = include_str!("released-types.d.ts.in");

fn pascal_case(id: &str) -> String {
    id.split(['-', '_']).map(|word| word[..1].to_uppercase() + &word[1..]).collect()
}

fn union<'a>(ids: impl Iterator<Item = &'a str>, indent: &str) -> String {
    let members: Vec<_> = ids.map(|id| format!("\"{id}\"")).collect();
    let one_line = members.join(" | ");
    if one_line.len() < LINE_WIDTH / 2 {
        return format!(" {one_line}");
    }
    let mut lines = vec![String::new()];
    for member in members {
        match lines.last_mut().filter(|line| line.len() + member.len() < LINE_WIDTH - indent.len()) {
            Some(line) => *line += &format!(" | {member}"),
            None => lines.push(format!(" | {member}")),
        }
    }
    lines.iter().map(|line| format!("\n{indent} {line}")).collect()
}

fn comment(field: &Field) -> String {
    let default = match &field.input {
        Input::Number(range) => range.default.map(|value| value.to_string()),
        Input::Choice { default, .. } => default.map(str::to_owned),
        Input::Flag { default } => default.then(|| "true".to_owned()),
        Input::Text { .. } | Input::Rows { .. } => None,
    };
    let words = [field.label, field.help].into_iter().filter(|text| *text != Text::EMPTY);
    let sentences = words.map(|text| text.get(Locale::En).trim_end_matches('.').to_owned());
    sentences.chain(default.map(|value| format!("Default `{value}`"))).map(|it| it + ". ").collect()
}

/// The interfaces of its tables' rows come first.
fn interface(name: &str, kind: Option<Kind>, fields: impl Iterator<Item = &'static Field>) -> String {
    let mut rows = String::new();
    let mut members = kind.map(|kind| format!("  kind: \"{}\";\n", kind.id())).unwrap_or_default();
    for field in fields {
        let of_type = match &field.input {
            Input::Number(_) => " number".to_owned(),
            Input::Flag { .. } => " boolean".to_owned(),
            Input::Text { .. } => " string".to_owned(),
            Input::Choice { choices, .. } => union(choices.all().iter().map(|choice| choice.id), "  "),
            Input::Rows { fields, .. } => {
                let row = pascal_case(field.key.trim_end_matches('s'));
                rows += &interface(&row, None, fields.iter().copied());
                format!(" {row}[]")
            }
        };
        members += &format!("  /** {}*/\n  {}?:{of_type};\n", comment(field), field.key);
    }
    format!("{rows}\nexport interface {name} {{\n{members}}}\n")
}

fn declarations() -> String {
    let name = |kind: &Kind| pascal_case(kind.id()) + "Duty";
    let names: Vec<_> = Kind::ALL.iter().map(name).collect();
    let mut file = format!("{HEADER}\nexport type Duty = {};\n", names.join(" | "));
    file.extend(Kind::ALL.iter().map(|kind| interface(&name(kind), Some(*kind), kind.form().fields())));
    for (name, table) in [("Application", &OMEGA_APPLICATIONS.table), ("LoadClass", &OMEGA_LOAD_CLASSES.table)] {
        file += &format!("\nexport type {name} ={};\n", union(table.rows().map(|row| row.name()), ""));
    }
    file + "\n" + GROUPS
}

#[test]
fn the_typescript_types_are_those_of_the_forms() {
    if std::env::var_os("WRITE_TYPES").is_some() {
        std::fs::write(PATH, declarations()).unwrap();
    }
    assert!(std::fs::read_to_string(PATH).unwrap() == declarations(), "run `make types`");
}
