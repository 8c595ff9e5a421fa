//! The bill of materials: a project's saved parts, counted.

use super::{Backstops, Pick, Project, status_word};
use crate::catalog::Row;
use crate::duty::{Duty, coupling::GAP};
use crate::select::{Depth, Status, describe, select, select_series, title_of};
use crate::text::{Arg, Message, Text, project as text};
use crate::units::{Dimension, Format};

#[derive(PartialEq)]
pub(crate) struct Bill {
    pub lines: Vec<Line>,
}

/// Parts share a line only if one order would do for them all.
#[derive(Debug, PartialEq)]
pub(crate) struct Line {
    pub item: Item,
    pub quantity: usize,
    pub tags: Vec<String>,
    /// The checks that were not made for one or more of them.
    unchecked: Vec<Text>,
}

#[derive(Debug, PartialEq)]
pub(crate) struct Item {
    pub vendor: &'static str,
    pub series: Arg,
    /// Empty where there is none: the line stays, so that the gap is seen.
    pub part: String,
    /// None also if today's answer is not the saved one.
    pub row: Option<Row>,
    /// Their diameters, then a coupling's gap.
    pub shafts: Vec<Arg>,
    pub ordering_code: Option<Arg>,
    /// None if today's answer is not the saved one.
    pub status: Option<Status>,
    /// The warnings and the reasons to consult, such as a special cover to ask for.
    pub conditions: Vec<Message>,
    /// One of a drive train's two backstops, while the other is in the bill too.
    pub is_alternative: bool,
}

impl Bill {
    pub const HEADINGS: [Text; 8] = [
        text::QUANTITY,
        text::VENDOR,
        text::PART,
        text::STATUS,
        text::SERIES,
        text::SHAFTS,
        text::ORDERING_CODE,
        text::TAGS,
    ];

    pub fn of(project: &Project) -> Self {
        let mut bill = Self { lines: Vec::new() };
        for selection in &project.selections {
            let (duty, today) = (selection.duty(), selection.today().unwrap_or_default());
            let train = duty.as_ref().filter(|duty| duty.kind().has_positions());
            let machine = train.map(|train| select(super::catalog(), train, Depth::Picks));
            let questions = selection.questions();
            for pick in selection.picks.iter().filter(|pick| selection.backstops.includes(pick)) {
                let position =
                    machine.iter().flat_map(|it| &it.positions).find(|position| position.id() == pick.position);
                let duty = if train.is_some() { position.map(|it| &it.outcome.duty) } else { duty.as_ref() };
                let is_alternative = selection.backstops == Backstops::Both && pick.position.ends_with("backstop");
                let status = today.contains(pick).then_some(pick.status);
                let (mut item, unchecked) = Item::of(pick, duty, status, is_alternative);
                let warnings = machine.iter().zip(position).flat_map(|(machine, at)| machine.warnings_at(at));
                item.conditions.splice(..0, questions.iter().chain(warnings).cloned());
                // The whole machine may refer a part that its own duty passes.
                let series =
                    position.iter().flat_map(|it| &it.outcome.series).filter(|it| it.table.id() == pick.series);
                let referrals = series.flat_map(|it| it.referrals()).filter(|it| !item.conditions.contains(it));
                let referrals: Vec<_> = referrals.cloned().collect();
                item.conditions.splice(..0, referrals);
                bill.count((item, unchecked), pick.quantity * selection.quantity, &selection.tag);
            }
            // A position that the train has gained since it was saved.
            let is_new = |now: &&Pick| selection.picks.iter().all(|saved| saved.position != now.position);
            for pick in today.iter().filter(is_new).filter(|pick| selection.backstops.includes(pick)) {
                bill.count(Item::of(pick, None, None, false), pick.quantity * selection.quantity, &selection.tag);
            }
        }
        bill
    }

    fn count(&mut self, (item, unchecked): (Item, Vec<Text>), quantity: usize, tag: &str) {
        let at = self.lines.iter().position(|line| line.item == item).unwrap_or_else(|| {
            self.lines.push(Line { item, quantity: 0, tags: Vec::new(), unchecked: Vec::new() });
            self.lines.len() - 1
        });
        let line = &mut self.lines[at];
        line.quantity = line.quantity.saturating_add(quantity);
        if !tag.is_empty() && line.tags.last().is_none_or(|last| last != tag) {
            line.tags.push(tag.to_owned());
        }
        for label in unchecked {
            if !line.unchecked.contains(&label) {
                line.unchecked.push(label);
            }
        }
    }

    /// Rows of quoted cells, for a CSV file or the clipboard. The conditions, if there are any, are a last column.
    pub fn delimited(&self, separator: &str, format: Format) -> String {
        let has_conditions =
            self.lines.iter().any(|line| !line.item.conditions.is_empty() || line.omissions().is_some());
        let row = |cells: [Arg; 8], conditions: Arg| {
            let cells = cells.into_iter().chain(has_conditions.then_some(conditions));
            cells.map(|cell| inert(&cell.render(format))).collect::<Vec<_>>().join(separator) + "\r\n"
        };
        let conditions = |line: &Line| {
            Arg::Sentences(line.item.conditions.iter().cloned().chain(line.omissions()).map(Arg::from).collect())
        };
        let lines = self.lines.iter().map(|line| row(line.cells(), conditions(line)));
        std::iter::once(row(Self::HEADINGS.map(Arg::from), text::CONDITIONS.into())).chain(lines).collect()
    }
}

impl Item {
    /// With the checks that its duty leaves unmade, which do not change the order.
    fn of(pick: &Pick, duty: Option<&Duty>, status: Option<Status>, is_alternative: bool) -> (Self, Vec<Text>) {
        let table = pick.table();
        let length = |key| {
            let record = duty?.in_effect();
            let (_, value) = record.iter().find(|(field, _)| field.key == key)?;
            if let crate::duty::Value::Number(mm) = value { Some(Arg::Exact(Dimension::Length.of(*mm))) } else { None }
        };
        let shafts =
            length("shaft_mm").into_iter().chain(length("driven_shaft_mm").map(|it| text::driven_shaft(it).into()));
        let part = table.and_then(|table| table.find(&pick.part)).filter(|_| status.is_some());
        let ordering_code = duty.zip(part).and_then(|(duty, part)| {
            describe(duty, part).facts().find(|fact| fact.id == "ordering_code").map(|fact| fact.value.clone())
        });
        let judged = duty.zip(part).and_then(|(duty, part)| {
            let series = select_series(duty, part.table, Depth::Part(part.index));
            let candidate = series.candidate(part)?;
            Some((series.caveats(candidate).cloned().collect(), candidate.unchecked()))
        });
        let (conditions, unchecked) = judged.unwrap_or_default();
        let title = duty.zip(part).map(|(duty, part)| title_of(duty, part)).or(table.map(|table| table.title));
        let item = Self {
            conditions,
            vendor: table.map_or("", |table| table.vendor),
            series: table.zip(title).map_or_else(|| pick.series.clone().into(), |(table, title)| table.marked(title)),
            part: pick.part.clone(),
            row: part,
            shafts: shafts.chain(length(GAP.key).map(|gap| text::shaft_gap(gap).into())).collect(),
            ordering_code,
            status,
            is_alternative,
        };
        (item, unchecked)
    }
}

impl Line {
    pub fn omissions(&self) -> Option<Message> {
        (!self.unchecked.is_empty()).then(|| crate::text::document::checks_not_made(self.unchecked.clone()))
    }

    /// In the order of [`Bill::HEADINGS`].
    pub fn cells(&self) -> [Arg; 8] {
        let item = &self.item;
        let mut status = vec![item.status.map_or(text::TO_REVIEW, status_word)];
        status.extend(item.is_alternative.then_some(text::ALTERNATIVE));
        [
            // Without a thousands mark, which a spreadsheet in another language would take for a decimal one.
            self.quantity.to_string().into(),
            item.vendor.into(),
            item.part.clone().into(),
            status.into(),
            item.series.clone(),
            item.shafts.clone().into(),
            item.ordering_code.clone().unwrap_or("".into()),
            self.tags.clone().into(),
        ]
    }
}

/// Quotes a cell, with an apostrophe wherever a formula could start: at the beginning, or after a comma or a
/// semicolon, where a spreadsheet that expects the other separator would split it.
fn inert(cell: &str) -> String {
    let mut quoted = String::from('"');
    let mut at_start = true;
    for character in cell.chars().map(|character| if character.is_control() { ' ' } else { character }) {
        match character {
            '=' | '+' | '-' | '@' if at_start => quoted.push('\''),
            '"' => quoted.push('"'),
            _ => {}
        }
        quoted.push(character);
        at_start = matches!(character, ',' | ';') || (at_start && (character.is_whitespace() || character == '"'));
    }
    quoted + "\""
}
