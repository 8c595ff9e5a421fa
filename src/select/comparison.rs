//! Parts side by side, with like against like.

use super::backstop::Ratings;
use super::{as_built, general_facts};
use crate::catalog::Row;
use crate::duty::Record;
use crate::text::backstop::facts;
use crate::text::{Arg, Text, catalog as text, outcome};
use crate::units::Speed;

/// One property of every part.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Line {
    /// The column it comes from.
    pub key: &'static str,
    pub label: Text,
    /// Empty unless the parts share a table.
    pub symbol: &'static str,
    pub values: Vec<Option<Arg>>,
}

impl Line {
    pub fn differs(&self) -> bool {
        self.values.iter().any(|value| Some(value) != self.values.first())
    }
}

/// Every property that one of the parts has, in the form that the `duty` orders.
pub(crate) fn compare(parts: &[Row], duty: &Record) -> Vec<Line> {
    let mut lines: Vec<Line> = Vec::new();
    let mut add = |key, label, symbol, value: &dyn Fn(Row) -> Option<Arg>| {
        let values: Vec<_> = parts.iter().map(|part| value(*part)).collect();
        if values.iter().any(Option::is_some) && lines.iter().all(|line| line.key != key) {
            lines.push(Line { key, label, symbol, values });
        }
    };
    // The backstop catalogues give the same ratings under different headings.
    if parts.iter().all(|part| Ratings::of(*part).is_some()) {
        let yes_or_no = |yes| Some(if yes { outcome::YES } else { outcome::NO }.into());
        let own = |part: Row| part.table.traits.own.map(|own| &own.series);
        add("torque", text::NOMINAL_TORQUE, "", &|part| Some(Ratings::of(part)?.torque.into()));
        add("peak_torque", text::PEAK_TORQUE, "", &|part| Some(Ratings::of(part)?.peak_torque?.into()));
        add("lift_off_speed", text::LIFT_OFF_SPEED, "", &|part| part.shown("lift_off_speed"));
        add("max_speed", text::MAX_SPEED, "", &|part| {
            Some(Ratings::of(part)?.max_speed).filter(|speed| *speed > Speed::ZERO).map(Arg::from)
        });
        add("max_bore", text::LARGEST_BORE, "", &|part| Some(Ratings::of(part)?.max_bore?.into()));
        add("own_bearings", text::OWN_BEARINGS, "", &|part| {
            yes_or_no(own(part).map_or(Some(part.table.traits.design?.own_bearings), |it| it.own_bearings)?)
        });
        add("torque_arm", facts::TORQUE_ARM, "", &|part| {
            yes_or_no(own(part).map_or(Some(part.table.traits.design?.torque_arm), |it| it.torque_arm)?)
        });
        add("arm_length", text::ARM_LENGTH, "", &|part| Some(Ratings::of(part)?.arm_length?.into()));
    }
    let one_table = parts.iter().all(|part| Some(part.table) == parts.first().map(|first| first.table));
    for column in parts.iter().flat_map(|part| as_built(duty, *part).table.shown_columns().skip(1)) {
        // A letter stands for another dimension on each design's drawing.
        let comparable = one_table || !column.key.starts_with("dim_");
        if comparable && !matches!(column.key, "size" | "inner_speed") {
            add(column.key, column.label, if one_table { column.symbol } else { "" }, &|part| {
                as_built(duty, part).shown(column.key)
            });
        }
    }
    add("lubricant", facts::LUBRICANT, "", &lubricant);
    lines
}

pub(super) fn lubricant(part: Row) -> Option<Arg> {
    general_facts(part).facts().find(|fact| fact.id == "lubricant").map(|fact| fact.value.clone())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::catalog::Catalog;
    use crate::select::find_any_parts;

    fn line(names: &[&str], key: &str) -> Option<String> {
        let lines = compare(
            &names.iter().map(|name| find_any_parts(Catalog::built_in(), name)[0]).collect::<Vec<_>>(),
            &Record::default(),
        );
        let shown = |value: &Option<Arg>| value.as_ref().map_or("–".to_owned(), |it| it.render(Default::default()));
        let values: Vec<_> = lines.iter().find(|line| line.key == key)?.values.iter().map(shown).collect();
        Some(values.join(" | ").replace('\u{a0}', " "))
    }

    #[test]
    fn ratings_under_different_headings_share_a_line() {
        let parts = ["ABC-1027", "261-7", "BAS 40", "210-4"];
        assert_eq!(line(&parts, "max_speed").unwrap(), "200 rpm | 135 rpm | 2,200 rpm | 3,500 rpm");
        assert_eq!(line(&parts, "peak_torque").unwrap(), "– | 70,000 N·m | 4,700 N·m | 260 N·m");
        assert_eq!(line(&parts, "max_bore").unwrap(), "180 mm | 200 mm | 60 mm | 16 mm");
        assert_eq!(line(&parts, "arm_length").unwrap(), "1,675 mm | 1,830 mm | – | –");
    }

    #[test]
    fn lettered_dimensions_are_compared_only_within_a_table() {
        assert_eq!(line(&["ABC-1027", "ABC-1300"], "dim_d").unwrap(), "187.5 mm | 325.5 mm");
        assert_eq!(line(&["ABC-1027", "257-1000"], "dim_b"), None);
        assert_eq!(line(&["RK6-16P1Z", "HS6-16N1Z"], "gear").unwrap(), "No gear | Internal");
    }
}
