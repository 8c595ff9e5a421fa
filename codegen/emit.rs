//! Writes the tables as Rust: one static for each, and one type for each kind of row.

use crate::pack::{self, Pools};
use crate::source::design::Design;
use crate::source::{Column, Table};
use crate::wording::TableTexts;
use std::collections::BTreeMap;

pub fn module(tables: &[Table], texts: &mut TableTexts) -> Result<String, String> {
    let mut by_row_type: BTreeMap<&str, Vec<&Table>> = BTreeMap::new();
    for table in tables {
        by_row_type.entry(&table.headings["row"]).or_default().push(table);
    }
    let mut code = String::new();
    let mut pools = Pools::default();
    let all_tables = tables;
    for (name, tables) in by_row_type {
        let mut slots: Vec<&Column> = Vec::new();
        for (table, column) in tables.iter().flat_map(|table| table.columns.iter().map(move |column| (table, column))) {
            let shape =
                |column: &Column| (column.measure.map(|(dimension, _)| dimension), column.list, column.translated);
            match slots.iter().find(|known| known.key == column.key) {
                None => slots.push(column),
                Some(known) if shape(known) == shape(column) => {}
                Some(_) => return Err(format!("{}: {} differs from other {name} tables", table.path, column.key)),
            }
        }
        code += &row_type(name, &tables, &slots);
        for table in tables {
            let facts_path = [table.path.split('/').next().unwrap_or_default(), "facts"].join("/");
            let facts = all_tables.iter().find(|other| other.path == facts_path);
            code += &table_static(table, facts, &slots, &mut pools, texts)
                .map_err(|fault| format!("{}: {fault}", table.path))?;
        }
    }
    let lists = joined(&pools.lists, |list| {
        format!("&[{}]", joined(list.split(' '), |item| format!("Length::mm({item}_f64)")))
    });
    let all = joined(tables, |table| format!("&{}.table", static_name(table)));
    code += &format!("pub(super) static TEXT_LINES: &str = {:?};\n", pools.texts.join("\n"));
    code += &format!("pub(super) static LISTS: &[&[Length]] = &[{lists}];\n");
    code += &format!("pub(super) static TABLES: &[&Table] = &[{all}];\n");
    Ok(code)
}

fn row_type(name: &str, tables: &[&Table], slots: &[&Column]) -> String {
    let mut methods = String::new();
    for (slot, column) in slots.iter().enumerate() {
        let required_in = |table: &&Table| table.columns.iter().any(|own| own.key == column.key && !own.optional);
        let key = &column.key;
        let (value, read, blank) = match column.measure {
            None if column.translated => ("Text", format!("words_at({slot})"), "Text::EMPTY"),
            None => ("&'static str", format!("text_at({slot})"), "\"\""),
            Some(_) if column.list => {
                methods += &format!("pub fn {key}(self) -> &'static [Length] {{ self.0.list_at({slot}) }}\n");
                continue;
            }
            Some(("Number", _)) => ("f64", format!("number_at({slot})"), "f64::NAN"),
            Some((dimension, _)) => (dimension, format!("number_at({slot})"), "Measure::from_base(f64::NAN)"),
        };
        methods += &if tables.iter().all(required_in) {
            format!("pub fn {key}(self) -> {value} {{ self.0.{read}.unwrap_or({blank}) }}\n")
        } else {
            format!("pub fn {key}(self) -> Option<{value}> {{ self.0.{read} }}\n")
        };
    }
    format!(
        "#[derive(Clone, Copy, Debug, PartialEq)]\npub struct {name}(pub Row);\n\
         impl RowType for {name} {{ const NAME: &str = {name:?}; fn wrap(row: Row) -> Self {{ Self(row) }} }}\n\
         impl {name} {{\n{methods}}}\n"
    )
}

fn table_static(
    table: &Table,
    facts: Option<&Table>,
    slots: &[&Column],
    pools: &mut Pools,
    texts: &mut TableTexts,
) -> Result<String, String> {
    let (folder, file) = table.path.split_once('/').unwrap_or_default();
    let heading = |name: &str| &table.headings[name];
    let [title, catalogue, edition, section] =
        ["title", "catalogue", "edition", "section"].map(|name| texts.expression(folder, &[file, name], heading(name)));
    // Column by column, which compresses better.
    let mut cells = Vec::new();
    for (at, column) in table.columns.iter().enumerate() {
        for row in &table.rows {
            cells.push(if column.translated && !row[at].is_empty() {
                pack::words(texts.id(folder, &[file, &row[0], &column.key], &row[at]))
            } else {
                pools.pack(&row[at], column)?
            });
        }
    }
    let position =
        |slot: &&Column| table.columns.iter().position(|own| own.key == slot.key).map_or(u8::MAX, |at| at as u8);
    let columns = joined(&table.columns, |Column { key, label, measure, .. }| {
        let measure =
            measure.map_or("None".into(), |(dimension, unit)| format!("Some((Dimension::{dimension}, {unit:?}))"));
        let (symbol, label) = (&label[0], texts.expression(folder, &["columns", key], &label[1]));
        format!("&Column {{ key: {key:?}, symbol: {symbol:?}, label: {label}, printed: {measure} }}")
    });
    let errata = joined(&table.errata, |cells| {
        let [row, column, printed, used, trusted, reason] = [0, 1, 2, 3, 4, 5].map(|at| &cells[at]);
        let reason = texts.expression(folder, &["errata", file, row, column], reason);
        format!(
            "Erratum {{ row: {row:?}, column: {column:?}, printed: {printed:?}, used: {used:?}, \
             trusted: {:?}, reason: {reason} }}",
            trusted.parse::<f64>().ok()
        )
    });
    Ok(format!(
        "pub static {}: Typed<{row_type}> = Typed::new(Table {{ path: {:?}, series: {:?}, traits: {}, row_type: {row_type:?}, \
         title: {title}, vendor: {:?}, catalogue: {catalogue}, edition: {edition}, section: {section}, \
         columns: &[{columns}], errata: &[{errata}], slots: &{:?}, row_count: {}, packed: &{cells:?}, \
         cells: std::sync::OnceLock::new() }});\n",
        static_name(table),
        table.path,
        table.headings.get("series"),
        traits(table, facts),
        heading("vendor"),
        slots.iter().map(position).collect::<Vec<_>>(),
        table.rows.len(),
        row_type = heading("row"),
    ))
}

fn traits(table: &Table, facts: Option<&Table>) -> String {
    let Some(traits) = &table.traits else { return "Traits::NONE".into() };
    let facts = facts.map_or("None".into(), |facts| format!("Some(&{}.table)", static_name(facts)));
    let design = traits.design.map_or("None".into(), |design| {
        let Design { own_bearings, torque_arm, through_shaft, lifts_off, release_pin, slips_with_additives, .. } =
            design;
        format!(
            "Some(Design {{ own_bearings: {own_bearings}, torque_arm: {torque_arm}, through_shaft: {through_shaft}, \
             lifts_off: {lifts_off}, release_pin: {release_pin}, slips_with_additives: {slips_with_additives}, \
             dust: Dust::{:?}, vertical_shaft: VerticalShaft::{:?}, keyway: Keyway::{:?} }})",
            design.dust, design.vertical_shaft, design.keyway
        )
    });
    format!("Traits {{ calculators: {:?}, design: {design}, facts: {facts}, own: None }}", traits.calculators)
}

fn static_name(table: &Table) -> String {
    table.path.replace(['/', '-'], "_").to_uppercase()
}

fn joined<T>(items: impl IntoIterator<Item = T>, code: impl FnMut(T) -> String) -> String {
    items.into_iter().map(code).collect::<Vec<_>>().join(", ")
}
